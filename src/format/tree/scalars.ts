// Converts text that the grammar has already matched.
import { codeAt } from "../../base/code-at.js";
import { fault } from "../../base/errors.js";
import { MAX_BIGINT_DIGITS } from "../../base/limits.js";
import type { NumberText } from "./ast.js";

const ZERO = 48;
const MINUS = 45;
const POINT = 46;
/** Up to here both the digits and their power of ten are exact, so one division rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];

function generalNumber(text: string, offset: number): number | NumberText {
  const value = Number(text);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  return Number.isFinite(value) && !/^-?\d+$/.test(text) ? value : { kind: "number", offset, text };
}

/** Short decimals, which most data is, are converted without making a string. */
export function decimal(input: string, start: number, end: number): number | NumberText {
  if (end - start > EXACT_DIGITS) return generalNumber(input.slice(start, end), start);
  const negative = codeAt(input, start) === MINUS;
  let digits = 0;
  let decimals = 0;
  for (let index = negative ? start + 1 : start; index < end; index++) {
    const code = codeAt(input, index);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT) decimals = end - index - 1;
    else return generalNumber(input.slice(start, end), start);
  }
  const size = decimals === 0 ? digits : digits / POWERS_OF_TEN[decimals]!;
  return negative ? -size : size;
}

/** As `decimal`, for an action that passes `range()`. */
export function number(input: string, { start, end }: { start: number; end: number }): number | NumberText {
  return decimal(input, start, end);
}

/** For dialects: an exact whole number in any base that `BigInt` reads, such as `-0xff`. */
export function integer(text: string, offset: number): number | NumberText {
  if (text.length > MAX_BIGINT_DIGITS)
    throw fault("LIMIT", `a whole number has more than ${MAX_BIGINT_DIGITS} digits`, offset);
  return generalNumber(
    text.replace(/[^-].*/, (digits) => `${BigInt(digits)}`),
    offset,
  );
}

const ESCAPED: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const PIECES_PER_JOIN = 4096;

export function string(body: string, quote: string): string {
  if (!body.includes("\\") && !body.includes(quote)) return body;
  // Joined in batches: a piece kept for every escape would take many times the text's memory.
  let text = "";
  let pieces: string[] = [];
  let copied = 0;
  for (let index = 0; index < body.length; index++) {
    if (body[index] !== "\\" && body[index] !== quote) continue;
    pieces.push(body.slice(copied, index));
    const letter = body[++index]!;
    if (letter === "u") {
      pieces.push(String.fromCharCode(parseInt(body.slice(index + 1, index + 5), 16)));
      index += 4;
    } else pieces.push(ESCAPED[letter] ?? letter);
    copied = index + 1;
    if (pieces.length >= PIECES_PER_JOIN) {
      text += pieces.join("");
      pieces = [];
    }
  }
  return text + pieces.join("") + body.slice(copied);
}
