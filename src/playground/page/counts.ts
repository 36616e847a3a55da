import type { Counted, Counts } from "../messages.js";
import { element } from "./dom.js";

const COUNTED: Counted[] = ["indented", "compact", "toon", "hce", "prompt"];
const NO_COUNT = "–";

function savingOf({ hce, compact }: Counts): string {
  if (hce === undefined || compact === undefined) return NO_COUNT;
  const saving = Math.round(100 * (1 - hce / compact));
  return `${Math.abs(saving)}% ${saving >= 0 ? "fewer" : "more"}`;
}

/** Without counts, the card shows that it is waiting for them. */
export function showCounts(counts: Counts | undefined): void {
  element("tokens").classList.toggle("stale", counts === undefined);
  const most = Math.max(...Object.values(counts ?? {}), 1);
  for (const name of COUNTED) {
    element(`count-${name}`).textContent = counts ? (counts[name]?.toLocaleString("en") ?? NO_COUNT) : "…";
    if (counts) element(`bar-${name}`).style.width = `${(100 * (counts[name] ?? 0)) / most}%`;
  }
  element("saving").textContent = counts ? savingOf(counts) : "…";
}
