import type { Lexicon } from "../dialect/lexicon.js";
import { unicodeEscape } from "../../base/wording.js";

/** These cannot be seen, or cannot be saved as UTF-8, so text that holds one is quoted. */
export const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\ud800-\udfff\u2028\u2029\uFEFF]/u;
const ESCAPES: Record<string, string> = {
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\\": "\\\\",
};
/** No more than JSON escapes, since an escape costs several tokens. */
const TO_ESCAPE = /[\\\ud800-\udfff]|[^ -\u{10ffff}]/gu;
/** One `replace` keeps every match in memory, so a long string goes in pieces. */
const ESCAPE_PIECE = /[^]{1,65536}/gu;
const LONG_STRING = 65_536;
/** Enough quotes to tell which kind is the rarer. */
const QUOTES_COUNTED = 64;

export function quoteMarkFor(text: string, { Apostrophe, QuotationMark }: Lexicon): string {
  if (!text.includes(Apostrophe)) return Apostrophe;
  const isCommoner =
    text.split(Apostrophe, QUOTES_COUNTED).length > text.split(QuotationMark, QUOTES_COUNTED).length;
  return isCommoner ? QuotationMark : Apostrophe;
}

export function escapeFor(mark: string, text: string): string {
  // Only the stock marks have an escape of their own.
  const escapedMark = mark === "'" || mark === '"' ? `\\${mark}` : unicodeEscape(mark);
  const escaped = (piece: string): string =>
    piece
      .replace(TO_ESCAPE, (character) => ESCAPES[character] ?? unicodeEscape(character))
      .replaceAll(mark, escapedMark);
  return text.length > LONG_STRING ? text.replace(ESCAPE_PIECE, escaped) : escaped(text);
}
