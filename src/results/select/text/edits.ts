// Changes to a text that leave every other character as it is.
import { countBelow } from "../../fit/text/lines.js";
import type { Cursor, Pass } from "../paths.js";

export interface Edit {
  start: number;
  end: number;
  /** What takes its place. Without one, the stretch is only claimed, so that no other edit starts in it. */
  text?: string | typeof BLANK;
}

export type FindEdits = (text: string, cursors: readonly Cursor[], pass: Pass) => Edit[];

/** An ellipsis, and the line breaks of what it stands for. */
export const BLANK = Symbol("blank");
const LINE_BREAKS = /\r\n?|\n/g;
const QUOTED = /^(["'`])[^]*\1$/;

/** A string keeps its quotes. */
export function blank(text: string, start: number, end: number): Edit {
  const margin = Number(QUOTED.test(text.slice(start, end)));
  return { start: start + margin, end: end - margin, text: BLANK };
}

/** Of edits that overlap, the one that starts first counts, and then the one that was found first. */
export function edited(text: string, edits: readonly Edit[]): string {
  let [result, copied, claimed] = ["", 0, 0];
  for (const { start, end, text: instead } of edits.toSorted((left, right) => left.start - right.start)) {
    if (start < claimed) continue;
    claimed = end;
    if (instead === undefined) continue;
    const breaks = instead === BLANK ? (text.slice(start, end).match(LINE_BREAKS) ?? []) : [];
    result += text.slice(copied, start) + (instead === BLANK ? `…${breaks.join("")}` : instead);
    copied = end;
  }
  return result + text.slice(copied);
}

export const shifted = (edits: readonly Edit[], by: number): Edit[] =>
  edits.map((edit) => ({ ...edit, start: edit.start + by, end: edit.end + by }));

/** A way in which a text hides another, such as escapes or colours. */
export interface Coding {
  codes: RegExp;
  /** At most one UTF-16 unit. */
  decode(code: string): string;
  encode?(text: string): string;
}

/** Finds edits in the decoded text, and gives their places in the text itself. */
export function through(text: string, coding: Coding, find: (plain: string) => Edit[]): Edit[] {
  // For each code: its place in the plain text, and how much longer the text is once it has passed.
  const [places, gains] = [[] as number[], [0]];
  const plain = text.replace(coding.codes, (code: string, at: number) => {
    const decoded = coding.decode(code);
    places.push(at - gains.at(-1)!);
    gains.push(gains.at(-1)! + code.length - decoded.length);
    return decoded;
  });
  const placeOf = (at: number): number => at + gains[countBelow(places, at)]!;
  return find(plain).map(({ start, end, text: instead }) => ({
    start: placeOf(start),
    end: placeOf(end),
    text: typeof instead === "string" && coding.encode ? coding.encode(instead) : instead,
  }));
}
