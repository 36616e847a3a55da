// When a reply may leave text or a name without quotes. The grammars allow just this.
import { stringifyJson } from "../../base/json.js";
import { lazyPattern } from "../../base/lazy-pattern.js";
import { STOCK_LEXICON } from "../../format/dialect/lexicon.js";
import type { Value } from "../../base/values.js";
import { isLiteral } from "../../format/print/speller.js";

/** Bare text holds none of these and no control character, and has no space at either end. */
export const NEVER_BARE = '",()=[]{}';
/** It does not start as a string, a fence, a comment, a placeholder or rows left out do. */
export const NEVER_FIRST = ["'", "``", "~~", "//", "/*", "# ", "##", "<", "..."];
/** Nor is it this, which is a value. */
export const NEVER_WHOLE = "null";

export function isBareText(text: string): boolean {
  const hasStop = /[\0-\x1f\ud800-\udfff]/u.test(text) || [...NEVER_BARE].some((stop) => text.includes(stop));
  const startsWrongly = NEVER_FIRST.some((start) => text.startsWith(start));
  return text !== "" && text === text.trim() && text !== NEVER_WHOLE && !hasStop && !startsWrongly;
}

const BY_NUMBER: Record<string, string> = { "\\b": "\\u0008", "\\f": "\\u000c" };
const BARE_NAME = lazyPattern("^[\\p{L}\\p{N}_$@](?: ?[\\p{L}\\p{M}\\p{N}_$@./+-])*$");

/** As JSON, but `\b` and `\f` are spelt by number, since in a reply they are nearly always a backslash that was meant. */
export function spellJson(value: Value): string {
  return stringifyJson(value).replace(/\\./g, (escape) => BY_NUMBER[escape] ?? escape);
}

/** The same in a header, before `=` and before `:`. */
export function spellName(name: string): string {
  return BARE_NAME.test(name) ? name : spellJson(name);
}

/** A member of an enum, which is shown between `<`, `|` and `>`. */
export function spellMember(member: Value): string {
  const isBare =
    typeof member === "string" &&
    isBareText(member) &&
    !isLiteral(member, STOCK_LEXICON) &&
    !/[|<>]/.test(member);
  return isBare ? member : spellJson(member);
}
