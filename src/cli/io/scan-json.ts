// One quick pass over JSON text, for what `JSON.parse` would lose or choke on.
import { tooDeep } from "../../base/limits.js";
import { number } from "../../tree/scalars.js";
import { isRounded } from "./rounding.js";

const SAFE_NUMBER_LENGTH = 15;

const codeOf = (character: string): number => character.charCodeAt(0);
export const [QUOTE, BACKSLASH, COMMA] = [codeOf('"'), codeOf("\\"), codeOf(",")];
const [COLON, POINT, ZERO, NINE] = [codeOf(":"), codeOf("."), codeOf("0"), codeOf("9")];

// "[" and "{", "]" and "}", and "E" and "e" differ in one bit.
export const isOpening = (code: number): boolean => (code | 0x20) === 0x7b;
export const isClosing = (code: number): boolean => (code | 0x20) === 0x7d;
const isExponent = (code: number): boolean => (code | 0x20) === 0x65;
const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

/** Where the string whose opening quote is at `start` has its closing one, or -1. */
function closingQuote(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return -1;
}

const NUMBER = /[\d.eE+-]+/y;

/** Counts the keys, refuses deep nesting before anything recurses, and looks for numbers that need care. */
export function scan(text: string, maxDepth: number): { keys: number; hasHardNumber: boolean } {
  let [keys, depth, hasHardNumber] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE && (at = closingQuote(text, at)) < 0) break;
    if (code === COLON) keys++;
    else if (isClosing(code)) depth--;
    else if (isOpening(code) && ++depth > maxDepth) throw tooDeep(maxDepth, at);
    else if (isDigit(code)) {
      let end = at + 1;
      while (isDigit(text.charCodeAt(end)) || text.charCodeAt(end) === POINT) end++;
      if (end - at > SAFE_NUMBER_LENGTH || isExponent(text.charCodeAt(end))) {
        NUMBER.lastIndex = at;
        end = at + NUMBER.exec(text)![0].length;
        hasHardNumber ||=
          typeof number(text, { start: at, end }) !== "number" || isRounded(text.slice(at, end));
      }
      at = end - 1;
    }
  }
  return { keys, hasHardNumber };
}
