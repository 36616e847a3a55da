// The parts of the page outside the editors. Text goes in only as textContent.
import type { Counts } from "./messages.js";

export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function showCounts(counts: Counts | undefined): void {
  element("tokens").classList.toggle("stale", counts === undefined);
  if (counts === undefined) return;
  const most = Math.max(...Object.values(counts), 1);
  for (const [name, count] of Object.entries(counts)) {
    element(`count-${name}`).textContent = count.toLocaleString("en");
    element(`bar-${name}`).style.width = `${(100 * count) / most}%`;
  }
  const saving = Math.round(100 * (1 - counts.hce / counts.compact));
  element("saving").textContent = `${Math.abs(saving)}% ${saving >= 0 ? "fewer" : "more"}`;
}

export function showStatus(kind: "ok" | "repaired" | "error", lines: string[], goTo?: () => void): void {
  element("status").dataset.kind = kind;
  element("status-text").textContent = lines.join("\n");
  element("go-to").hidden = goTo === undefined;
  element("go-to").onclick = goTo ?? null;
}

export async function copy(text: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Not allowed";
  }
  setTimeout(() => (button.textContent = "Copy"), 1500);
}

export function download(text: string, name: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
