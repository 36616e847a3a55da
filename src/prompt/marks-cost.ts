// Settles a close call between HCE and JSON. Both hold the same values, so it weighs what stands between those: the
// difference of two results is meaningful, and one alone is not. The weights err on JSON's side.
import { borrowBytes } from "../base/utf8.js";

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
/** No byte of UTF-8 is this one. */
const END_BYTE = 0xff;
const KINDS = /* @__PURE__ */ new Uint8Array(256)
  .fill(MARK)
  .fill(LOWER, 97, 123)
  .fill(UPPER, 65, 91)
  .fill(DIGIT, 48, 58)
  .fill(BLANK, 32, 33)
  .fill(FOREIGN, 128)
  .fill(END, END_BYTE);

/** The mark at `index` and the next word's first three letters, as one number. */
function joinAt(bytes: Uint8Array, index: number): number {
  let join = bytes[index]!;
  for (let at = index + 1; at <= index + 3 && KINDS[bytes[at]!] === LOWER; at++)
    join = join * 128 + bytes[at]!;
  return join;
}

function runCost(bytes: Uint8Array, start: number, end: number): number {
  let run = LONG_RUN.plain;
  let cost = WEIGHT.marks;
  for (let index = start, last = 0; index < end; index++) {
    const code = bytes[index]!;
    if (code === QUOTE) run = LONG_RUN.quoted;
    else if (code === APOSTROPHE && (last === APOSTROPHE || last === BACKSLASH)) cost += WEIGHT.oddQuote;
    last = code;
  }
  return end - start > run.free ? cost + (end - start - run.free) * run.each : cost;
}

export function marksCost(text: string): number {
  // Bytes are several times quicker to read than a string's characters.
  const bytes = borrowBytes(text, END_BYTE);
  const kinds = KINDS;
  let joins: Set<number> | undefined;
  let cost = 0;
  for (let index = 0, next = kinds[bytes[0]!]; next !== END;) {
    const start = index;
    const kind = next;
    next = kinds[bytes[++index]!];
    if (kind === MARK) {
      if (next === LOWER && isJoining(bytes[start]!)) {
        joins ??= new Set();
        cost += joins.size < joins.add(joinAt(bytes, start)).size ? WEIGHT.joinedMark : WEIGHT.repeatedJoin;
      } else if (next !== MARK) cost += WEIGHT.marks;
      else {
        while (next === MARK) next = kinds[bytes[++index]!];
        cost += runCost(bytes, start, index);
      }
    } else if (kind === DIGIT) {
      while (next === DIGIT && index - start < 3) next = kinds[bytes[++index]!];
      cost += WEIGHT.word;
    } else if (kind === BLANK)
      cost += next === LOWER || next === UPPER || next === FOREIGN ? 0 : WEIGHT.loneSpace;
    else {
      if (kind === UPPER) while (next === UPPER) next = kinds[bytes[++index]!];
      while (next === LOWER || next === FOREIGN) next = kinds[bytes[++index]!];
      cost += WEIGHT.word;
    }
  }
  return cost;
}
