// A document's outline, and the note that gives as much of it as there is room for.
import { inertJson } from "../../../render/names.js";
import { sliceWhole } from "../lines.js";

export interface Entry {
  /** The index of its first line. */
  index: number;
  /** From 0. Where not all fit, the deepest go first. */
  level: number;
  /** From the text. */
  title: string;
  /** In our words. */
  detail?: string;
}

/** More than any budget shows. It bounds the memory of an outline. */
export const MOST_ENTRIES = 200_000;
const LONGEST_TITLE = 90;
const DEEPEST_INDENT = 3;

/** 0, ½, ¼, ¾ and so on: the first few in this order are spread evenly. */
function spread(place: number): number {
  let share = 0;
  for (let half = 0.5; place > 0; place >>= 1, half /= 2) share += (place & 1) * half;
  return share;
}

/** By level, and within a level so that any first few come from all over the text. */
export function byImportance(entries: readonly Entry[]): Entry[] {
  return entries
    .map((entry, place) => ({ entry, order: entry.level + spread(place) }))
    .sort((left, right) => left.order - right.order)
    .map(({ entry }) => entry);
}

function titleInNote(title: string): string {
  const short = title.length > LONGEST_TITLE ? `${sliceWhole(title, 0, LONGEST_TITLE)}…` : title;
  return inertJson(short);
}

export function outlineNote(heading: string, shown: readonly Entry[], total: number): string {
  const levels = [...new Set(shown.map(({ level }) => level))].sort((left, right) => left - right);
  const lines = [...shown]
    .sort((left, right) => left.index - right.index)
    .map(({ index, level, title, detail }) => {
      const indent = " ".repeat(Math.min(levels.indexOf(level), DEEPEST_INDENT));
      return `${indent}${index + 1} ${titleInNote(title)}${detail ? ` ${detail}` : ""}`;
    });
  return [
    `${heading}, by line${shown.length < total ? ` (${shown.length} of ${total})` : ""}:`,
    ...lines,
  ].join("\n");
}
