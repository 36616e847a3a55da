import { create, element } from "./dom.js";

export interface Exported {
  readonly text: string;
  readonly isEmpty: boolean;
}

const CONFIRMATION_TIME = 1500;

function download(text: string, name: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** A pane's Copy and Download. */
export class ExportButtons {
  private readonly copy: HTMLButtonElement;
  private readonly download: HTMLButtonElement;
  private confirmation: ReturnType<typeof setTimeout> | undefined;

  constructor(pane: string) {
    this.copy = element(`copy-${pane}`);
    this.download = element(`download-${pane}`);
  }

  /** Call it whenever the pane changes. A text that is out of date is not offered. */
  offer(source: Exported | undefined, fileName: string): void {
    this.copy.textContent = "Copy";
    this.copy.disabled = this.download.disabled = source?.isEmpty ?? true;
    this.copy.onclick = () => void this.copyText(source!.text);
    this.download.onclick = () => download(source!.text, fileName);
  }

  private async copyText(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.copy.textContent = "Copied";
    } catch {
      this.copy.textContent = "Not allowed";
    }
    clearTimeout(this.confirmation);
    this.confirmation = setTimeout(() => (this.copy.textContent = "Copy"), CONFIRMATION_TIME);
  }
}
