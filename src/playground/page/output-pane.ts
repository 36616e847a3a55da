import type { Extension } from "@codemirror/state";
import type { Output } from "../messages.js";
import { create } from "./dom.js";
import { Editor, exactLineEnds } from "./editor.js";

/** A read-only text. The notes that end a view stand below the editor, where they are in sight without scrolling. */
export class OutputPane {
  private readonly editor: Editor;
  private readonly notes = create("pre", { className: "notes", hidden: true, tabIndex: 0 });
  private shown = "";

  constructor(parent: HTMLElement, label: string, colours: Extension = []) {
    this.editor = new Editor(parent, label, [exactLineEnds, colours]);
    parent.append(this.notes);
  }

  get text(): string {
    return this.shown;
  }

  get isEmpty(): boolean {
    return this.shown === "";
  }

  show(output: Output | undefined): void {
    const { text = "", notesStart } = output ?? {};
    this.shown = text;
    this.editor.show(notesStart === undefined ? text : text.slice(0, Math.max(notesStart - 1, 0)));
    this.notes.textContent = text.slice(notesStart ?? text.length);
    this.notes.hidden = notesStart === undefined;
  }

  scrollToStart(): void {
    this.editor.scrollToStart();
  }
}
