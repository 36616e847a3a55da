// Whether a line is prose, a comment or data. Lenient reading and typed replies both ask here, so they agree.
import { lazyPattern } from "../../base/lazy-pattern.js";
import { isProseKey } from "../../format/dialect/slips.js";

/** `# sorted by name`, `// one more` or `<!-- x -->`. */
export const COMMENT_LINE = /^[ \t]*(?:#+ |\/\/ |\/\*|<!--)/;

/** `# of rooms` starts as a comment does, but indented among rows of one cell it is one of them. */
export function isCommentLikeCell(line: string, isIndented: boolean): boolean {
  return isIndented && line.trimStart().startsWith("#");
}

/** `{"a"`, `{a:` or `["`, and not a link or a footnote. */
export const OPENS_JSON = /\{\s*(?:["“']|[\w$\u00c0-\u1fff\u3040-\ud7ff]+\s*:)|\[\s*["[{\r\n]/;

/** `- Bo` or `1. Bo`. */
export const BULLET = /^(?:[-*•+]|\d{1,3}[.)]) /;

export const OPENS_WITH_BRACKET = /^[[{]/;

/** `Ann,Leeds`. Prose has a space after each comma. */
export const TIGHT_COMMA = /,\S/;

const STARTS_WITH_CAPITAL = /* @__PURE__ */ lazyPattern("^\\p{Lu}");
const STARTS_AS_PROSE = /* @__PURE__ */ lazyPattern("^[\\p{Lu}*_#>([-]");
const SENTENCE_END = /[.!?:。！？]$/;

export const endsAsSentence = (text: string): boolean => SENTENCE_END.test(text);

/** Whether a line starts as a sentence or as Markdown does, and has no comma as a row has. */
export function mayBeProse(line: string): boolean {
  return STARTS_AS_PROSE.test(line) && !TIGHT_COMMA.test(line);
}

/** Whether a line reads as `Thanks, bye` or `Hope that helps!` does, and not as `Ann,Leeds`. */
export function isSentence(line: string): boolean {
  return (
    STARTS_WITH_CAPITAL.test(line) && !TIGHT_COMMA.test(line) && (line.includes(", ") || endsAsSentence(line))
  );
}

/** `which is cheap`, or `built and ran billing`. */
const LINKED_CLAUSE = /* @__PURE__ */ lazyPattern(
  "^(?:\\p{Ll}+ )?(?:and|or|but|so|then|which|who|while|because|with|including)(?= )",
);

/** Whether the text after a comma goes on with the sentence before it. */
export function continuesSentence(before: string, after: string): boolean {
  return (
    LINKED_CLAUSE.test(after) || (endsAsSentence(after) && after.includes(" ") && !endsAsSentence(before))
  );
}

/** `Note: here it is` or `Answer: 42`. */
const REMARK_LABEL = /^(?:Notes?|NB|PS|Tip|Warning|Sure|Answer|Result|Output|Summary|Explanation):/;
/** `Sorry: that cannot be done.`, or `Data:` alone. */
const LABELLED_SENTENCE = /* @__PURE__ */ lazyPattern("^\\p{Lu}[^:]*:(?: \\S+ .*[.!?])?$");
/** `**Result:**` alone, or a link or time in a sentence. */
const SURELY_PROSE = /* @__PURE__ */ lazyPattern(
  "^\\*\\*[^*]*:\\*\\*$|^\\p{Lu}[^: ]* [^:]*(?:://|\\d:\\d\\d\\b)",
);

/** Whether a line that is a valid `key: value` is prose wherever it stands. */
export const isSurelyProse = (line: string): boolean => SURELY_PROSE.test(line);

export const hasRemarkLabel = (line: string): boolean => REMARK_LABEL.test(line);

/** Whether a line that is a valid `key: value` reads as a remark. It is left out if something sets it apart from the data. */
export function isRemark(line: string, key: string): boolean {
  return isSurelyProse(line) || hasRemarkLabel(line) || LABELLED_SENTENCE.test(line) || isProseKey(key);
}

/** `Here are the tags:` or `Keywords:`, and not `I cannot do that, because:`. */
const INTRODUCTION =
  /^(?:(?:Sure|Certainly|OK|Okay|Of course)\b[^\r\n]{0,3}\s*)?(?:Here(?: are| is|['’]s)\b[^\r\n]*|[#* ]*\S+(?: \S+)?:\**)?$/;

export const isIntroduction = (text: string): boolean => INTRODUCTION.test(text.trim());
