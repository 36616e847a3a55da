// Text that fits the schema, and that no writer is likely to have meant.
import { slipIn } from "../../format/dialect/slips.js";

/** `<string>`, copied from the instructions. */
export const PLACEHOLDER = /^<(?:string|number|integer|boolean|JSON value)(?:\|null)?>$/;
/** `---`, `===` or `:--:`. */
export const RULE = /^(?::?-{3,}:?|:-+:?|-+:|={3,}|_{3,})$/;
/** `a; b`, `a|b` or `甲，乙`, as the only item of a list. */
export const OTHER_SEPARATOR = /\S ?[;|，、；،•·] ?\S/;

/** `'90s`, `'tis` or the Dutch `'s Morgens`. */
const ELISION = /^'(?:\d\d(?:s\b| )|[stnkr][ -]|(?:tis|twas|til|em|cause|bout|round|n')(?!\w))/i;

export const startsElided = (text: string): boolean => ELISION.test(text);

/** `src\new\table.py`, `C:\temp` or `App\Models\node`. */
const WINDOWS_PATH = /^(?:[A-Za-z]:\\|\\\\|\.{1,2}\\)|^[\w .\\-]+\.\w{1,5}$|\\[^ntru"\\]/;
const ESCAPE = /\\(?:[nt]|u[\da-fA-F]{4})/;
const hasEscape = (text: string): boolean =>
  text.includes('\\"') || (ESCAPE.test(text) && !WINDOWS_PATH.test(text));

/** `A) Lima`, `:)`, `(0, 1]` and `27"` are whole. */
const LONE_BY_CUSTOM = /(?:^|\s)\w{1,2}\)(?=\s)|[:;]-?[()]|[[(]-?[\d.]+, ?-?[\d.]+[\])]/g;
const INCHES = /\d"/;

function hasStrayMark(text: string): boolean {
  const isUneven = (rest: string): boolean =>
    ["()", "[]", "{}"].some(([open, close]) => rest.split(open!).length !== rest.split(close!).length);
  const hasOddQuote = text.split('"').length % 2 === 0 && !INCHES.test(text);
  return hasOddQuote || (isUneven(text) && isUneven(text.replace(LONE_BY_CUSTOM, "")));
}

/** `x = 1;`, `return x;` or `&amp;`. */
const CODE = /[=(){}[\]]|^[a-z]+[ ;]|(?:\+\+|--|&#?\w+);$/;

interface Suspicion {
  looksLike: string;
  example: string;
  test: Pick<RegExp, "test">;
}

export const SUSPICIONS: readonly Suspicion[] = [
  { looksLike: "an item of a list", example: "- Chop", test: /^(?:[-*•+]|\d{1,3}[.)]) / },
  { looksLike: "an item of a checklist", example: "[x] Chop", test: /^\[[ xX]\] / },
  { looksLike: "a placeholder", example: "<name>", test: /^<.*>$/ },
  { looksLike: "Markdown", example: "**Ann**", test: /^\*\*|\S\*\*$|^\*[^*\s][^*]*\*$|^`[^`]*`$|<br ?\/?>/ },
  { looksLike: "the edge of a Markdown table", example: "Oslo |", test: /^\| [^|]*$|^[^|]* \|$/ },
  { looksLike: "text with a comment after it", example: "Oslo # a guess", test: / # [A-Za-z]/ },
  { looksLike: "a line that is ruled", example: "---", test: RULE },
  { looksLike: "the start of a text that never came", example: "|", test: /^[|>][+-]?$/ },
  {
    looksLike: "a sign that something was left out",
    example: "... (12 more)",
    test: /^(?:\.{3}|…)(?: |\()|^\(?(?:and |\+ ?)?\d+ (?:more|others)\b[\w ]{0,12}[.)…]*$|^(?:etc\.?|and so on\.*)$/,
  },
  {
    looksLike: "text with an escape, which counts only inside double quotes",
    example: "one\\ntwo",
    test: { test: hasEscape },
  },
  { looksLike: "text with a stray quote or bracket", example: "See you.}", test: { test: hasStrayMark } },
  {
    looksLike: "text with a stray semicolon",
    example: "Ann Lee;",
    test: { test: (text) => text.endsWith(";") && !CODE.test(text) },
  },
];

/** One quick pattern that ordinary text fails, and that each of the above passes. */
const MAY_BE_SUSPECT = /^[^A-Za-z\d]|^\d+(?:\. | more| others)|^etc|^and |[\\"()[\]{}*<;|#]/;

/** What bare text looks like, if not itself. */
export function suspicionOf(text: string): string | undefined {
  if (!MAY_BE_SUSPECT.test(text)) return slipIn(text);
  return SUSPICIONS.find(({ test }) => test.test(text))?.looksLike ?? slipIn(text);
}

/** `\b`, `\f`, or a command of LaTeX that starts as an escape does. A pair of backslashes is matched, to pass over it. */
const MEANT_BACKSLASH =
  /\\\\|(\\(?:[bf]|(?:theta|times|tau|tanh?|tilde|triangle|rho|rightarrow|rangle|nu|neq|nabla|notin)(?![A-Za-z])|text\w*\{|right[)\]|\\]))/g;
/** `"C:\temp"`. */
const DRIVE_BEFORE_ESCAPE = /^["'][C-H]:(\\[ntr])[a-z]/;
const INDENTED_LINE = /[\r\n][ \t]/;

/** What a quoted null is taken for where null is allowed. */
export const QUOTED_NULL = "it may be null, which has no quotes";

/** Why text in quotes may not be what its writer meant. `source` has the quotes and escapes as they were written. */
export function doubtInQuotes(source: string): string | undefined {
  if (source === '"null"') return QUOTED_NULL;
  if (source.startsWith('"""') && source.endsWith('"""') && source.length > 5)
    return "three quotation marks are no quote here, so two were kept as one";
  if (INDENTED_LINE.test(source)) return "the indentation after its line break may be no part of it";
  if (startsElided(source) && source.includes(",")) return "its single quotes may be apostrophes";
  if (!source.includes("\\")) return undefined;
  const escape =
    DRIVE_BEFORE_ESCAPE.exec(source)?.[1] ??
    [...source.matchAll(MEANT_BACKSLASH)].find((found) => found[1])?.[1];
  return escape && `${escape.slice(0, 2)} was read as an escape; for a backslash, write \\\\`;
}

export function doubtInCsvQuotes(text: string): string | undefined {
  if (text === "null") return QUOTED_NULL;
  return hasEscape(text) ? "its backslash was kept, since CSV has no escapes" : undefined;
}
