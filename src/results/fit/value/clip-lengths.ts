// Clipped texts must still differ where the originals do.
import { grouped } from "../../../base/grouped.js";

export interface TextLengths {
  /** The characters that a text in a record keeps. */
  textLength: number;
  /** A text that stands in no list keeps this many times as many. */
  loneFactor: number;
}

/** What is shown past the first character that differs, so that the difference can be read. */
const PAST_DIFFERENCE = 16;

function sharedLength(left: string, right = ""): number {
  let length = 0;
  while (length < left.length && left.charCodeAt(length) === right.charCodeAt(length)) length++;
  return length;
}

/** For each text that would look like another if clipped to `length`, the UTF-16 units that it needs. */
export function lengthsToDiffer(texts: Iterable<string>, length: number): Map<string, number> {
  const needs = new Map<string, number>();
  for (const [, alike] of grouped(new Set(texts), (text) => text.slice(0, length))) {
    if (alike.length < 2) continue;
    alike.sort().forEach((text, place) => {
      const shared = Math.max(sharedLength(text, alike[place - 1]), sharedLength(text, alike[place + 1]));
      needs.set(text, shared + PAST_DIFFERENCE);
    });
  }
  return needs;
}
