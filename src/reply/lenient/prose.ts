// Tells a reply's prose from its data. The parser says what a line would be as HCE; the patterns here
// recognise Markdown and sentences, and guess whether a line that it refuses was meant as a header.
import { isFault } from "../../base/errors.js";
import { type ParseSettings, tryParse } from "../../parse/run-parser.js";
import type { Line } from "../lines.js";

export type LineKind =
  /** The header of a table or groups, after a key or not. */
  | "keyedHeader"
  | "rootHeader"
  /** `key: value`, or `key:` over indented lines. */
  | "entry"
  /** Reads as an entry, but like a sentence: `Note: here it is`. */
  | "remark"
  | "bracket"
  | "prose";

const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})(.*)$/;
/** These parse as entries, but no writer spells one so: a time or link in a sentence, bold text, inline code. */
const NEVER_WRITTEN = /^(?:[A-Z][^:([{ ]{0,80} [^:([{]{0,200}:\S|\*\*[^:]{0,200}:\*\*|[^'":([{]{0,200}`)/;
const REMARKS = {
  neverWritten: NEVER_WRITTEN,
  markdown: /^(?:[-*>#]{1,6} |\*\*|\d{1,3}\. )/,
  stockWord: /^(?:Notes?|NB|PS|Tip|Warning|Answer|Result|Output|Summary|Explanation): +[^\s[{'"]/,
  sentenceBeforeColon: /^[A-Z][\w']*(?: [\w']+){2,20}:/,
  sentenceAfterColon: /^[A-Z][\w' ]{0,40}: +\w\S{0,40} \S{1,40} \S/,
  inlineCode: /^[A-Z][^:]{0,80}: .{0,200}`/,
};
const SENTENCE = /^[A-Z*_#>][^]*(?:[.!?]$| \S+ )/;
const SENTENCE_SAMPLE = 400;
/** Only for a line that does not parse. */
const HEADER_END = /[\])](?: by [^:]{1,400})? ?:/;

export function fenceOf({ content }: Line): { mark: string; info: string } | undefined {
  const match = FENCE.exec(content);
  return match ? { mark: match[1]!, info: match[2]!.trim() } : undefined;
}

export function isRemark({ content }: Line): boolean {
  return Object.values(REMARKS).some((pattern) => pattern.test(content));
}

export function isSurelyRemark({ content }: Line): boolean {
  return NEVER_WRITTEN.test(content);
}

export function isSentence({ content }: Line): boolean {
  return SENTENCE.test(content.slice(0, SENTENCE_SAMPLE));
}

export function kindOf(line: Line, hasChildren: boolean, settings: ParseSettings): LineKind {
  const { content } = line;
  const isKeyless = /^[[{(]/.test(content);
  // A section is never the start of a document.
  if (!isKeyless && (!content.includes(":") || content.startsWith("."))) return "prose";
  let isHeader: boolean;
  const parsed = tryParse(content, settings);
  if (!isFault(parsed)) {
    const { root } = parsed;
    if (root.kind === "given") return isKeyless ? "bracket" : "prose";
    isHeader = (root.kind === "entries" ? root.entries[0]!.value : root).kind !== "given";
  } else {
    if (parsed.code === "MISSING_ROOT") return "prose";
    // Rows on the header's line may be cut or wrong, which is for the reader to say.
    const headerEnd = content.search(HEADER_END);
    isHeader = headerEnd >= 0 && headerEnd < parsed.offset && (isKeyless || headerEnd < content.indexOf(":"));
    if (!isHeader && isKeyless) return content.startsWith("(") ? "prose" : "bracket";
    if (!isHeader && !hasChildren) return "prose";
  }
  if (isRemark(line)) return "remark";
  return !isHeader ? "entry" : isKeyless ? "rootHeader" : "keyedHeader";
}
