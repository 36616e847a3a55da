// A field for each argument of `read_result`.
import { ARGUMENT_NAMES, ARGUMENTS } from "../../results/query/arguments.js";
import type { Question } from "../messages.js";
import { create, element } from "./dom.js";

export class QuestionForm {
  private readonly fields: HTMLInputElement[] = [];
  private isTyped = false;

  constructor(onAsk: (question: Question) => void) {
    const help = create("p", { id: "argument-help" });
    for (const name of ARGUMENT_NAMES.filter((argument) => argument !== "id")) {
      const { description } = ARGUMENTS[name];
      const field = create("input", { name, type: "text", placeholder: description });
      Object.assign(field, { spellcheck: false, autocapitalize: "off", autocomplete: "off" });
      // The placeholder is clipped, and goes at the first key press.
      field.onfocus = () => (help.textContent = `${description}.`);
      const label = element("arguments").appendChild(create("label", { textContent: name }));
      this.fields.push(label.appendChild(field));
    }
    element("arguments").append(help);
    const form = element<HTMLFormElement>("question");
    form.oninput = () => (this.isTyped = this.filled.length > 0);
    form.onreset = () => (this.isTyped = false);
    form.onsubmit = (event) => {
      event.preventDefault();
      onAsk(Object.fromEntries(this.filled.map(({ name, value }) => [name, value])));
    };
  }

  /** Shows how a question is written, unless that would replace one that was typed. */
  suggest(question: Record<string, string>): void {
    if (!this.isTyped) for (const field of this.fields) field.value = question[field.name] ?? "";
  }

  private get filled(): HTMLInputElement[] {
    return this.fields.filter(({ value }) => value !== "");
  }
}
