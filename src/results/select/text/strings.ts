// The strings of JSON, Python and JavaScript, as they stand in a text.
import type { Coding } from "./edits.js";

const ESCAPES = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|["'\\/bfnrt])/g;
const ESCAPED: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const AFTER_VALUE = /\s*(?:[,)}\]]|$)/y;
/** Python's `pprint` and Node write a long string as several, each on its line. */
const BEFORE_NEXT_PIECE = /(?: \+)?\r?\n +(?=['"`])/y;

/** Just past what a sticky pattern matches there, if it does. */
export function past(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function decode(escape: string): string {
  if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return ESCAPED[escape[1]!] ?? escape[1]!;
}

export const unescaped = (text: string): string => text.replace(ESCAPES, decode);

export const escapesIn = (quote: string): Coding => ({
  codes: ESCAPES,
  decode,
  encode: (text) =>
    JSON.stringify(text)
      .slice(1, -1)
      .replaceAll("'", quote === "'" ? "\\'" : "'"),
});

/** Just past its closing quote. One that is cut ends with its line. */
function endOfPiece(text: string, start: number): number {
  const triple = text[start]!.repeat(3);
  const quote = text.startsWith(triple, start) ? triple : text[start]!;
  let lineEnd: number | undefined;
  let at = start + quote.length;
  for (; at < text.length && !text.startsWith(quote, at); at += text[at] === "\\" ? 2 : 1)
    if (quote !== triple && (text[at] === "\n" || text[at] === "\r")) lineEnd ??= at;
  const end = Math.min(at + quote.length, text.length);
  const isClosed = at < text.length && past(AFTER_VALUE, text, end) !== undefined;
  return lineEnd === undefined || isClosed ? end : lineEnd;
}

export function endOfString(text: string, start: number): number {
  let end = endOfPiece(text, start);
  for (let next; (next = past(BEFORE_NEXT_PIECE, text, end));) end = endOfPiece(text, next);
  return end;
}
