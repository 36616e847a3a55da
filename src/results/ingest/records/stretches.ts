// Cuts a text into prose and the records that stand in it.
import { literalsIn } from "./literals.js";
import type { Found, Records } from "./records.js";
import { tablesIn } from "./tables.js";

export type { Records };

export interface Stretch {
  text: string;
  /** A stretch with none is prose. */
  records?: Records;
}

const BLANK = /^\s*$/;

/** `between` cuts up what is left. White space alone is no prose, so it goes with the records beside it. */
function* cutAt(
  text: string,
  found: Iterable<Found>,
  between: (text: string) => Iterable<Stretch>,
): Generator<Stretch> {
  const lastFilled = text.trimEnd().length;
  let at = 0;
  for (const { start, end, records } of found) {
    const from = BLANK.test(text.slice(at, start)) ? at : start;
    if (from > at) yield* between(text.slice(at, from));
    at = end >= lastFilled ? text.length : end;
    yield { text: text.slice(from, at), records };
  }
  if (at < text.length || at === 0) yield* between(text.slice(at));
}

/** One at a time, so that the records of a long log need not all be held at once. */
export function eachStretch(text: string): Iterable<Stretch> {
  // Tables come first, since a cell may hold JSON.
  return cutAt(text, tablesIn(text), (rest) => cutAt(rest, literalsIn(rest), (prose) => [{ text: prose }]));
}

/** In order. Their texts, joined, are the text. It takes linear time, and never throws. */
export const stretchesOf = (text: string): Stretch[] => [...eachStretch(text)];
