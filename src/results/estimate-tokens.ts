// Counts tokens on the high side of o200k_base. It cuts a text into that vocabulary's commonest tokens, the longest first.
// The whole vocabulary seldom needs more of them, and a rare word falls into many. docs/benchmarks.md has how close it comes.
import { codeAt } from "../base/code-at.js";
import { BLOCK_COSTS } from "./common-tokens.generated.js";
import { codeOrZero, CommonTokens, isLower, isUpper } from "./common-tokens.js";

/** What every estimate adds once, for a text of at least this length. The rest adds up over a text's lines. */
export const TOKEN_MARGIN = 4;
const SAFETY_FACTOR = 1.02;
/** Added for each break inside a word, where the tokenizer's own merges may fall less well than the longest tokens do. */
const BREAK_COST = 0.1;
const DIGITS_IN_TOKEN = 3;
const SPACE = 32;
const TAB = 9;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => isLower(code) || isUpper(code);
const isBlank = (code: number): boolean => code === SPACE || code === TAB;
const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;
const startsEmoji = (code: number): boolean => code >= 0xd83c && code <= 0xd83e;

let common: CommonTokens | undefined;

/** A space joins a word or a mark. A mark joins a word, unless it belongs to a space or to other marks before it. */
function mayLead(text: string, start: number, lead: number): boolean {
  const after = codeOrZero(text, start + 1);
  if (after <= SPACE || isDigit(after)) return false;
  if (lead === SPACE) return true;
  const before = codeOrZero(text, start - 1);
  return before < SPACE || isLetter(before) || isDigit(before);
}

/** The end of the token that has `first` at `start`, or 0 if no common one is there. */
function tokenEnd(tokens: CommonTokens, text: string, start: number, first: number): number {
  const joined =
    tokens.isLead(first) && mayLead(text, start, first) && tokens.longestEnd(text, start + 1, first);
  if (joined) return joined;
  const end = tokens.longestEnd(text, start, 0);
  // The last of several blanks goes with what follows.
  const givesBack = first <= SPACE && end - start > 1 && isBlank(codeAt(text, end - 1));
  return givesBack && codeOrZero(text, end) > SPACE ? end - 1 : end;
}

function isInsideWord(text: string, index: number): boolean {
  const after = codeOrZero(text, index);
  if (!isLetter(after)) return false;
  const before = codeAt(text, index - 1);
  // A capital after a small letter starts a word.
  return isLower(after) ? isLetter(before) : isUpper(before);
}

/** A pair of surrogates is four bytes, of which an emoji's first two are one token. */
function rareUnitCost(code: number): number {
  if (isSurrogate(code)) return startsEmoji(code) ? 1 : 2;
  return codeAt(BLOCK_COSTS, code >> 6) - 48;
}

function digitsEnd(text: string, start: number): number {
  let end = start + 1;
  while (end < start + DIGITS_IN_TOKEN && isDigit(codeOrZero(text, end))) end++;
  return end;
}

/** It stops counting once it has passed `enough`. */
export function estimateTokens(text: string, enough = Infinity): number {
  const tokens = (common ??= new CommonTokens());
  let count = 0;
  for (let index = 0; index < text.length && count <= enough;) {
    const code = codeAt(text, index);
    const end = isDigit(code) ? digitsEnd(text, index) : tokenEnd(tokens, text, index, code);
    if (end === 0) count += rareUnitCost(code);
    else count += isInsideWord(text, end) ? 1 + BREAK_COST : 1;
    index = end || index + 1;
  }
  return Math.round(count * SAFETY_FACTOR) + Math.min(TOKEN_MARGIN, text.length);
}
