import type { Remark } from "../messages.js";
import { element } from "./dom.js";

const SHOWN_REMARKS = 6;
const GRAVEST_FIRST: Remark["level"][] = ["error", "warning", "ok"];

/** The footer of one part of the page. */
export class Status {
  private readonly footer: HTMLElement;
  private readonly text: HTMLElement;

  constructor(id: string) {
    this.footer = element(id);
    this.text = element(`${id}-text`);
  }

  showBusy(): void {
    this.footer.dataset.kind = "busy";
    this.text.textContent = "Working…";
  }

  show(remarks: readonly Remark[]): void {
    const lines = remarks.slice(0, SHOWN_REMARKS).map(({ message }) => message);
    if (remarks.length > SHOWN_REMARKS) lines.push(`… and ${remarks.length - SHOWN_REMARKS} more`);
    this.footer.dataset.kind = GRAVEST_FIRST.find((kind) => remarks.some(({ level }) => level === kind));
    this.text.textContent = lines.join("\n");
  }
}
