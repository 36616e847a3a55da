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
function cutAt(text: string, found: Found[], between: (text: string) => Stretch[]): Stretch[] {
  const stretches: Stretch[] = [];
  const addProse = (prose: string): void => {
    if (prose !== "") for (const stretch of between(prose)) stretches.push(stretch);
  };
  let at = 0;
  found.forEach(({ start, end, records }, index) => {
    const from = BLANK.test(text.slice(at, start)) ? at : start;
    addProse(text.slice(at, from));
    at = index === found.length - 1 && BLANK.test(text.slice(end)) ? text.length : end;
    stretches.push({ text: text.slice(from, at), records });
  });
  addProse(text.slice(at));
  return stretches;
}

/** In order. Their texts, joined, are the text. It takes linear time, and never throws. */
export function stretchesOf(text: string): Stretch[] {
  if (text === "") return [{ text }];
  // Tables come first, since a cell may hold JSON.
  return cutAt(text, tablesIn(text), (rest) => cutAt(rest, literalsIn(rest), (prose) => [{ text: prose }]));
}
