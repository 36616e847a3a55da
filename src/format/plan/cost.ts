// Token costs as byte-pair tokenizers charge them, estimated without one. Forms are compared by what
// they save over inline text, since the values themselves cost the same in all of them.
import { codeAt } from "../../base/code-at.js";
import { NameCache } from "../../base/name-cache.js";
import type { Value } from "../../base/values.js";

export const COST = {
  /** The colon and comma round an inline key, less the part that merges into its letters. */
  keyMarks: 0.7,
  /** A comma that merges into the field's name about half the time. */
  fieldMark: 0.5,
  /** Runs of delimiters merge, so an empty cell or slot is a fraction of a token. */
  empty: 0.35,
  /** `[n](`, `):` and the line break after them. */
  header: 5,
  /** A group's own line, beyond its header. */
  group: 2,
  /** A section also repeats its name, on a line of its own. */
  section: 3,
  /** A line break, `[n]:` and a margin, less the record delimiter that they replace. */
  run: 4,
  /** ` by` and the colon. */
  by: 2,
  /** `key: ` and a line break, beyond `key:` and a comma. */
  entry: 1.6,
  /** The `=` before a value in a row or slot. */
  given: 0.6,
  /** ` of ` in a header. */
  of: 2,
  /** A line break and a margin, less the record delimiter that they replace; before a word, nothing. */
  line: 1,
  /** An empty cell in an `of` table. */
  emptyInTuple: 0.3,
  /** `name=`, beyond `key:`. */
  named: 0.2,
  quotes: 1,
  brackets: 1,
} as const;

const LETTERS_PER_TOKEN = 7;
const DIGITS_PER_TOKEN = 3;
const JOINED_MARK = 0.2;
const SAMPLED_LENGTH = 200;

/** A word, a group of digits and a change of case each start a token; a mark joins the word after it. */
export function textCost(text: string): number {
  const length = Math.min(text.length, SAMPLED_LENGTH);
  // Counted apart, since whole numbers are quicker to add.
  let tokens = 0;
  let joinedMarks = 0;
  let letters = 0;
  let digits = 0;
  for (let index = 0; index < length; index++) {
    const code = codeAt(text, index);
    // Accented Latin, Greek and Cyrillic letters go on with their word.
    const isLower = (code >= 97 && code <= 122) || (code >= 0xc0 && code < 0x530);
    if (isLower || (code >= 65 && code <= 90)) {
      if (!isLower && letters > 1) letters = 0;
      if (letters++ % LETTERS_PER_TOKEN === 0) tokens++;
      digits = 0;
    } else if (code >= 48 && code <= 57) {
      if (digits++ % DIGITS_PER_TOKEN === 0) tokens++;
      letters = 0;
    } else {
      const next = index + 1 < length ? codeAt(text, index + 1) | 32 : 0;
      if (code > 127 || next < 97 || next > 122) tokens++;
      else if (code !== 32) joinedMarks++;
      letters = digits = 0;
    }
  }
  const cost = length === 0 ? 1 : tokens + joinedMarks * JOINED_MARK;
  return length === text.length ? cost : (cost * text.length) / length;
}

const nameCosts = /* @__PURE__ */ new NameCache<number>();

/** As `textCost`, for the name of a field. */
export function fieldNameCost(name: string): number {
  return nameCosts.get(name) ?? nameCosts.keep(name, textCost(name));
}

/** A scalar with the delimiter before it. */
export function cellCost(value: Value | undefined): number {
  if (value === undefined) return COST.empty;
  if (typeof value === "number" && value >= 0 && value < 1e6 && Number.isInteger(value))
    return value < 1e3 ? 2 : 3;
  if (typeof value === "number" || typeof value === "bigint") return textCost(`${value}`) + 1;
  return typeof value === "string" ? textCost(value) + 0.7 : 1.2;
}
