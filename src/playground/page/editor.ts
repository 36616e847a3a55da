import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Remark } from "../messages.js";
import { create } from "./dom.js";
import { askBeforeLeaving } from "./leaving.js";

const MOST_MARKS = 100;
const USUAL_MARK = 4;
const LONGEST_MARK = 40;

/** Without this, the editor turns each carriage return into a line feed. */
export const exactLineEnds: Extension = EditorState.lineSeparator.of("\n");

/** A read-only editor. */
export class Editor {
  protected readonly view: EditorView;
  protected readonly extensions: Extension[];

  constructor(parent: HTMLElement, label: string, extension: Extension) {
    this.extensions = [
      extension,
      EditorState.readOnly.of(true),
      lineNumbers(),
      highlightSpecialChars(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      keymap.of(defaultKeymap),
    ];
    const frame = parent.appendChild(create("div", { className: "frame" }));
    this.view = new EditorView({ parent: frame, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get isEmpty(): boolean {
    return this.view.state.doc.length === 0;
  }

  /** It takes a new state. After a change that replaces all of the text, an editor that is out of sight draws every line. */
  show(text: string): void {
    if (text !== this.text)
      this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  scrollToStart(): void {
    this.view.scrollDOM.scrollTop = 0;
  }
}

/** An editor to type in. Typed text that the page replaces is kept, and a button brings it back. */
export class Input extends Editor {
  private isTyped = false;
  private readonly replaced: string[] = [];
  private readonly restoreButton = create("button", {
    className: "restore",
    textContent: "Restore what you typed",
    hidden: true,
  });

  constructor(
    parent: HTMLElement,
    label: string,
    extension: Extension,
    private readonly onEdit: () => void,
  ) {
    super(parent, label, extension);
    this.extensions.unshift(
      EditorState.readOnly.of(false),
      history(),
      keymap.of(historyKeymap),
      lintGutter(),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.edited()),
    );
    this.view.setState(EditorState.create({ extensions: this.extensions }));
    this.restoreButton.onclick = () => this.restore();
    parent.append(this.restoreButton);
    askBeforeLeaving(() => this.holdsTypedText || this.replaced.length > 0);
  }

  override show(text: string): void {
    if (text === this.text) return;
    if (this.holdsTypedText) this.replaced.push(this.text);
    this.isTyped = false;
    this.restoreButton.hidden = this.replaced.length === 0;
    super.show(text);
  }

  /** Underlines the remarks' places, instead of whatever was marked. */
  mark(remarks: readonly Remark[]): void {
    const { doc } = this.view.state;
    const marks = remarks.slice(0, MOST_MARKS).map(({ level, message, place }): Diagnostic => {
      const from = Math.min(place!.offset, doc.length);
      const length = Math.min(place!.length ?? USUAL_MARK, LONGEST_MARK);
      const to = Math.min(from + length, doc.lineAt(from).to);
      return { from, to, severity: level === "error" ? "error" : "warning", message };
    });
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  goTo(offset: number): void {
    const anchor = Math.min(offset, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  private get holdsTypedText(): boolean {
    return this.isTyped && !this.isEmpty;
  }

  private edited(): void {
    this.isTyped = true;
    this.onEdit();
  }

  /** The latest first. Typed text that it replaces goes to the back, so that pressing again reaches every one. */
  private restore(): void {
    const text = this.replaced.pop()!;
    if (this.holdsTypedText) this.replaced.unshift(this.text);
    this.restoreButton.hidden = this.replaced.length === 0;
    super.show(text);
    this.view.focus();
    this.edited();
  }
}
