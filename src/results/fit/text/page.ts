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

/** The share of a page that may stay empty, so that it ends after a whole line or word. */
const GIVEN_UP = { forLine: 0.15, forWord: 0.05 };

function endAfter(
  mark: string,
  text: string,
  from: number,
  limit: number,
  share: number,
): number | undefined {
  const earliest = limit - Math.floor((limit - from) * share);
  const at = text.slice(earliest, limit).lastIndexOf(mark);
  return at < 0 ? undefined : earliest + at + 1;
}

/** As much as fits from `start` on, or nothing if not one character does. */
export function pageOf(text: string, start: number, room: Room, frame: Frame): TextView | undefined {
  const from = start - Number(SURROGATE_PAIR.test(text.slice(start - 1, start + 1)));
  const pageAt = (count: number): TextView => {
    const limit = endOfCharacters(text, count, from);
    const end =
      limit < text.length
        ? (endAfter("\n", text, from, limit, GIVEN_UP.forLine) ??
          endAfter(" ", text, from, limit, GIVEN_UP.forWord) ??
          limit)
        : limit;
    const isAll = from === 0 && end === text.length;
    const notes = isAll ? [] : [`characters ${from} to ${end - 1} of ${text.length}, counting from 0`];
    return { body: text.slice(from, end), notes, next: end };
  };
  const loadAt = (count: number): number => room.load(frame(pageAt(count)));
  if (loadAt(1) > 1) return undefined;
  return pageAt(greatest(1, loadAt, (count) => pageAt(count).next === text.length));
}
