// An exact page of a text.
import { greatest, type Room } from "../../budget.js";
import { endOfCharacters } from "../characters.js";

export interface TextView {
  /** What goes in the fence. */
  body: string;
  /** What it lacks. A note may have several lines. */
  notes: string[];
  /** The character from which `More:` goes on. It is the text's length if nothing is left. */
  next: number;
}

/** Gives the whole text that would be sent for a view. */
export type Frame = (view: TextView) => string;

const SURROGATE_PAIR = /^[\ud800-\udbff][\udc00-\udfff]$/;

/** As much as fits from `start` on, or nothing if not one character does. */
export function pageOf(text: string, start: number, room: Room, frame: Frame): TextView | undefined {
  const from = start - Number(SURROGATE_PAIR.test(text.slice(start - 1, start + 1)));
  const pageAt = (count: number): TextView => {
    const limit = endOfCharacters(text, count, from);
    // It ends after a line or a word, if one ends in its last twentieth.
    const tail = limit < text.length ? text.slice(limit - Math.floor((limit - from) / 20), limit) : "";
    const breakAt = tail.includes("\n") ? tail.lastIndexOf("\n") : tail.lastIndexOf(" ");
    const end = breakAt < 0 ? limit : limit - tail.length + breakAt + 1;
    const isAll = from === 0 && end === text.length;
    const notes = isAll ? [] : [`characters ${from} to ${end - 1} of ${text.length}, counting from 0`];
    return { body: text.slice(from, end), notes, next: end };
  };
  const loadAt = (count: number): number => room.load(frame(pageAt(count)));
  if (loadAt(1) > 1) return undefined;
  return pageAt(greatest(1, loadAt, (count) => pageAt(count).next === text.length));
}
