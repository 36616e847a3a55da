// What models and their clients put round an answer. Nothing here knows HCE.
import { WRAPPERS } from "../../format/dialect/slips.js";

/** The groups are the kinds of `WRAPPERS` in order, and then a fence. */
export const ANY_MARK = /* @__PURE__ */ (() =>
  new RegExp(`(${Object.values(WRAPPERS).join(")|(")})|(\`{3,}|~{3,})`, "gi"))();
export const END_OF_REASONING = /* @__PURE__ */ (() => new RegExp(WRAPPERS.closesReasoning, "gi"))();
/** What may stand before a fence on its line: a margin, `> `, `- ` or `1. `. */
export const CONTAINER_MARKS = /^\uFEFF?(?:[ \t>]|[-*+] |\d+[.)] ){0,24}$/;
/** Every mark is shorter than this. */
export const LONGEST_MARK = 200;

const END_TOKENS = /* @__PURE__ */ (() => new RegExp(`(?:\\s{0,4}(?:${WRAPPERS.endToken}))+$`, "i"))();
/** `</s>` is also HTML, and as a whole value it ends nothing. */
const HTML_END = /(?:[,|;]|: |.<s>[^<]*)<\/s>$/;
/** `[output truncated]`, `... (12 more lines)` or `Response was truncated.`, on a line of its own. */
const CLIENT_CUT =
  /(?<=[\r\n])(?!.*,[^\s\d])(?:(?:\.{3}|…|[[(<])[^\r\n"{}]{0,80}?|(?:the )?(?:output|response|result|content|message) (?:was |is |has been )?)(?:truncated|omitted|elided|cut off|more (?:lines|characters|bytes|tokens))[^\r\n"{}]{0,80}(?<!:)$/i;

const SAYS_CUT = /truncated|omitted|elided|cut off|more /i;

/** `CLIENT_CUT` is slow, and nearly all text lacks its words. */
const clientCutIn = (tail: string): RegExpExecArray | null =>
  SAYS_CUT.test(tail) ? CLIENT_CUT.exec(tail) : null;

/** Where an end token or a client's marker starts, if the text ends in one. */
export function endingOf(text: string): { start: number; isCut: boolean } | undefined {
  const whole = text.trimEnd();
  const tail = whole.slice(-LONGEST_MARK);
  const token = tail.endsWith(">") && !HTML_END.test(tail) ? END_TOKENS.exec(tail) : null;
  const found = token ?? (tail.includes("\n") || tail.includes("\r") ? clientCutIn(tail) : null);
  return found ? { start: whole.length - found[0].length, isCut: token === null } : undefined;
}

/** After a fence's marks: `[1,2]`, `t[2](a):`, `a: 1`, or anything that the fence closes on the same line. */
const DATA_AFTER_FENCE = /^\s*(?:[["']|\{(?![.\w])|\{\w+:)|`|[\])}]\s*(?:of\b|[(:])|:(?:\s|$)/;
/** A language with the data right after it, as in ```json {"a":1}```. */
export const LANGUAGE_BEFORE_DATA = /^ ?(json|hce) ?(?=\[|\{\s*["'])/i;

/** The language in what follows a fence's marks on their line, and how much of the line is not data. */
export function infoStringOf(line: string): { language: string; length: number } {
  const beforeData = LANGUAGE_BEFORE_DATA.exec(line);
  if (beforeData) return { language: beforeData[1]!.toLowerCase(), length: beforeData[0].length };
  if (DATA_AFTER_FENCE.test(line)) return { language: "", length: 0 };
  const language = /(?:\w+\/(?:x-)?)?([\w+#-]+)/.exec(line)?.[1] ?? "";
  return { language: language.toLowerCase(), length: line.length };
}
