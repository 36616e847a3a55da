import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Repair } from "../replies/extract/repairs.js";
import type { Problem } from "./messages.js";

const byProgram = Annotation.define<boolean>();
const MOST_MARKS = 100;

export class Editor {
  private readonly view: EditorView;

  /** With no `onEdit`, it is read-only. */
  constructor(parent: HTMLElement, label: string, colours: Extension, onEdit?: () => void) {
    const extensions = [
      lineNumbers(),
      highlightSpecialChars(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      onEdit ? [history(), lintGutter()] : EditorState.readOnly.of(true),
      colours,
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((transaction) => transaction.annotation(byProgram))) onEdit?.();
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    this.view.dispatch({ changes, annotations: byProgram.of(true) });
  }

  /** Underlines a problem or repairs, in place of whatever was marked. */
  mark(problem?: Problem, repairs: Repair[] = []): void {
    const { doc } = this.view.state;
    const marks = repairs.slice(0, MOST_MARKS).map(({ line, message }): Diagnostic => {
      const { from, to } = doc.line(Math.min(line, doc.lines));
      return { from, to: Math.min(to, from + 40), severity: "warning", message };
    });
    if (problem?.offset !== undefined) {
      const from = Math.min(problem.offset, doc.length);
      marks.push({
        from,
        to: Math.min(from + 4, doc.lineAt(from).to),
        severity: "error",
        message: problem.message,
      });
    }
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  goTo(offset: number): void {
    this.view.dispatch({
      selection: { anchor: Math.min(offset, this.view.state.doc.length) },
      scrollIntoView: true,
    });
    this.view.focus();
  }
}
