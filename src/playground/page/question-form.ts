// A field for each argument of `read_result`.
import { ARGUMENT_NAMES, ARGUMENTS } from "../../results/query/arguments.js";
import type { Question } from "../messages.js";
import { create, element } from "./dom.js";
import { askBeforeLeaving } from "./leaving.js";

/** A model gives `where` as a list of tests. Here it is one field, so its tests are joined by words. */
const WHERE = {
  placeholder: "state=open and n>=5",
  description:
    "Tests joined by “and” or “or”, as state=open and n>=5. Others are title~crash (contains), a in (x, y) and b!=null",
};

export class QuestionForm {
  private readonly fields: HTMLInputElement[] = [];
  private isTyped = false;

  constructor(onAsk: (question: Question) => void) {
    const help = create("p", { id: "argument-help" });
    for (const name of ARGUMENT_NAMES.filter((argument) => argument !== "id")) {
      const { description } = name === "where" ? WHERE : ARGUMENTS[name];
      const placeholder = name === "where" ? WHERE.placeholder : description;
      const field = create("input", { name, type: "text", placeholder });
      Object.assign(field, { spellcheck: false, autocapitalize: "off", autocomplete: "off" });
      // The placeholder is clipped, and goes at the first key press.
      field.onfocus = () => (help.textContent = `${description}.`);
      const label = element("arguments").appendChild(create("label", { textContent: name }));
      this.fields.push(label.appendChild(field));
    }
    element("arguments").append(help);
    const form = element<HTMLFormElement>("question");
    form.oninput = () => (this.isTyped = this.filled.length > 0);
    // An `onreset` handler that returns false would cancel the reset.
    form.addEventListener("reset", () => (this.isTyped = false));
    askBeforeLeaving(() => this.isTyped);
    form.onsubmit = (event) => {
      event.preventDefault();
      onAsk(Object.fromEntries(this.filled.map(({ name, value }) => [name, value])));
    };
  }

  /** Shows how a question is written, in place of whatever the fields held. */
  show(question: Record<string, string>): void {
    for (const field of this.fields) field.value = question[field.name] ?? "";
    this.isTyped = false;
  }

  /** A question that was typed stays, so that it can be asked of another text. */
  clearExample(): void {
    if (!this.isTyped) this.show({});
  }

  private get filled(): HTMLInputElement[] {
    return this.fields.filter(({ value }) => value !== "");
  }
}
