// A document's outline, and the note that gives as much of it as there is room for.
import { counted } from "../../../../base/wording.js";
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
  /** What it is, where a document's parts are of several kinds that are counted apart. */
  kind?: string;
  /** Within its level, the lowest goes first. Entries of one rank are taken evenly. */
  rank?: number;
}

export interface Parts {
  entries: Entry[];
  /** A note on the whole document. */
  totals?: string;
}

/** More than any budget shows. It bounds the memory of an outline. */
export const MOST_ENTRIES = 200_000;
const LONGEST_TITLE = 90;
const DEEPEST_INDENT = 3;

/** 0, ½, ¼, ¾ and so on: the first few in this order are spread evenly. */
export function spread(place: number): number {
  let share = 0;
  for (let half = 0.5; place > 0; place >>= 1, half /= 2) share += (place & 1) * half;
  return share;
}

/** By level and rank, and then so that any first few come from all over the text. */
export function byImportance(entries: readonly Entry[]): Entry[] {
  return entries
    .map((entry, place) => ({ entry, order: (entry.rank ?? 0) + spread(place) }))
    .sort((left, right) => left.entry.level - right.entry.level || left.order - right.order)
    .map(({ entry }) => entry);
}

/** How many entries there are of each kind. */
type Tally = Map<string | undefined, number>;

export function tallyOf(entries: readonly Entry[]): Tally {
  const tally: Tally = new Map();
  for (const { kind } of entries) tally.set(kind, (tally.get(kind) ?? 0) + 1);
  return tally;
}

function titleInNote(title: string): string {
  const short = title.length > LONGEST_TITLE ? `${sliceWhole(title, 0, LONGEST_TITLE)}…` : title;
  // An apostrophe marks code as well as a backtick does, opens nothing, and needs no escape.
  return inertJson(short.replaceAll("`", "'"));
}

/** Such as `38 of 46 files`, for each kind of part that is shown, but not in full. */
function sharesOf(shown: readonly Entry[], totals: Tally): string[] {
  return [...tallyOf(shown)]
    .filter(([kind, count]) => count < totals.get(kind)!)
    .map(([kind, count]) => `${count} of ${kind ? counted(totals.get(kind)!, kind) : totals.get(kind)}`);
}

export function outlineNote(heading: string, shown: readonly Entry[], totals: Tally): string {
  const shares = sharesOf(shown, totals).join(", ");
  const levels = [...new Set(shown.map(({ level }) => level))].sort((left, right) => left - right);
  const lines = [...shown]
    .sort((left, right) => left.index - right.index)
    .map(({ index, level, title, detail }) => {
      const indent = " ".repeat(Math.min(levels.indexOf(level), DEEPEST_INDENT));
      return `${indent}${index + 1} ${titleInNote(title)}${detail ? ` ${detail}` : ""}`;
    });
  return [`${heading}, by line${shares && ` (${shares})`}:`, ...lines].join("\n");
}
