// Settles a close call between HCE and JSON. Both hold the same values, so it weighs what stands between those: the
// difference of two results is meaningful, and one alone is not. The weights err on JSON's side.
import { codeAt } from "../base/code-at.js";

const WEIGHT = {
  /** Letters up to a change of case, or up to three digits. */
  word: 1.35,
  /** A run of punctuation. */
  marks: 0.6,
  /** A mark before a word, as in `,name`. It joins only some words, so a word that comes again is trusted less. */
  joinedMark: 0.05,
  repeatedJoin: 0.52,
  /** A space that no word takes in. */
  loneSpace: 1.1,
  /** `''` or `\'`, which break up the tokens round them. */
  oddQuote: 3,
};
/** Each mark of a run past the free ones. Tokenizers know JSON's runs, such as `":[],"`, far better than ours. */
const LONG_RUN = { quoted: { free: 6, each: 0.4 }, plain: { free: 2, each: 0.17 } };
const QUOTE = 34;
const APOSTROPHE = 39;
const BACKSLASH = 92;

/** `(`, `,` and `:` */
const isJoining = (code: number): boolean => code === 40 || code === 44 || code === 58;

const END = 0;
const LOWER = 1;
const UPPER = 2;
const DIGIT = 3;
const BLANK = 4;
const MARK = 5;
const FOREIGN = 6;
const KINDS = /* @__PURE__ */ new Uint8Array(128)
  .fill(MARK)
  .fill(LOWER, 97, 123)
  .fill(UPPER, 65, 91)
  .fill(DIGIT, 48, 58)
  .fill(BLANK, 32, 33);

function kindAt(text: string, index: number): number {
  if (index >= text.length) return END;
  const code = codeAt(text, index);
  return code > 127 ? FOREIGN : KINDS[code]!;
}

/** The mark at `index` and the next word's first three letters, as one number. */
function joinAt(text: string, index: number): number {
  let join = codeAt(text, index);
  for (let at = index + 1; at <= index + 3 && kindAt(text, at) === LOWER; at++)
    join = join * 128 + codeAt(text, at);
  return join;
}

function runCost(text: string, start: number, end: number): number {
  let run = LONG_RUN.plain;
  let cost = WEIGHT.marks;
  for (let index = start, last = 0; index < end; index++) {
    const code = codeAt(text, index);
    if (code === QUOTE) run = LONG_RUN.quoted;
    else if (code === APOSTROPHE && (last === APOSTROPHE || last === BACKSLASH)) cost += WEIGHT.oddQuote;
    last = code;
  }
  return cost + Math.max(end - start - run.free, 0) * run.each;
}

export function marksCost(text: string): number {
  const joins = new Set<number>();
  let cost = 0;
  for (let index = 0, next = kindAt(text, 0); next !== END;) {
    const start = index;
    const kind = next;
    next = kindAt(text, ++index);
    if (kind === BLANK) cost += next === LOWER || next === UPPER || next === FOREIGN ? 0 : WEIGHT.loneSpace;
    else if (kind === DIGIT) {
      while (next === DIGIT && index - start < 3) next = kindAt(text, ++index);
      cost += WEIGHT.word;
    } else if (kind !== MARK) {
      while (kind === UPPER && next === UPPER) next = kindAt(text, ++index);
      while (next === LOWER || next === FOREIGN) next = kindAt(text, ++index);
      cost += WEIGHT.word;
    } else if (next === LOWER && isJoining(codeAt(text, start)))
      cost += joins.size < joins.add(joinAt(text, start)).size ? WEIGHT.joinedMark : WEIGHT.repeatedJoin;
    else {
      while (next === MARK) next = kindAt(text, ++index);
      cost += index - start === 1 ? WEIGHT.marks : runCost(text, start, index);
    }
  }
  return cost;
}
