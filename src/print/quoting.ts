import { unicodeEscape } from "../base/wording.js";

type QuoteMark = "'" | '"';

/** These cannot be seen, or cannot be saved as UTF-8, so text that holds one is quoted. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF]/u;
const ESCAPES: Record<string, string> = { "\b": "\\b", "\f": "\\f", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
/** No more than JSON escapes, since an escape costs several tokens. */
const TO_ESCAPE = {
  "'": /['\\\p{Cs}]|[^ -\u{10ffff}]/gu,
  '"': /["\\\p{Cs}]|[^ -\u{10ffff}]/gu,
};
/** One `replace` keeps every match in memory, so a long string goes in pieces. */
const ESCAPE_PIECE = /[^]{1,65536}/gu;
const LONG_STRING = 65_536;

function escape(character: string): string {
  return ESCAPES[character] ?? ("'\"\\".includes(character) ? `\\${character}` : unicodeEscape(character));
}

/** Enough quotes to tell which kind is the rarer. */
const QUOTES_COUNTED = 64;

export function quoteMarkFor(text: string): QuoteMark {
  if (!text.includes("'")) return "'";
  return text.split("'", QUOTES_COUNTED).length > text.split('"', QUOTES_COUNTED).length ? '"' : "'";
}

export function escapeFor(mark: QuoteMark, text: string): string {
  const escaped = (piece: string): string => piece.replace(TO_ESCAPE[mark], escape);
  return text.length > LONG_STRING ? text.replace(ESCAPE_PIECE, escaped) : escaped(text);
}

export function quote(text: string): string {
  const mark = quoteMarkFor(text);
  return mark + escapeFor(mark, text) + mark;
}
