// Which lines of a log are alike.
import { codeAt } from "../../../../base/code-at.js";
import { countBelow } from "../lines.js";
import { JUDGED_LENGTH, type Trouble } from "./trouble.js";

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isHexLetter = (code: number): boolean => code >= 97 && code <= 102;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

/** Past a run of hexadecimal digits with a decimal one among them, or `start` if there is none. */
function endOfNumber(line: string, start: number): number {
  let [end, hasDigit] = [start, false];
  for (let code; isHexLetter((code = codeAt(line, end))) || isDigit(code); end++) hasDigit ||= isDigit(code);
  return hasDigit ? end : start;
}

/** A 52-bit hash, the same for lines that differ only in their numbers, hashes and spacing. */
export function patternOf(line: string, trouble: Trouble): number {
  let [low, high] = [0x811c9dc5 + trouble, 0x9e3779b9];
  let isInWord = false;
  for (let at = 0; at < Math.min(line.length, JUDGED_LENGTH);) {
    const code = codeAt(line, at);
    const end = isDigit(code) || (!isInWord && isHexLetter(code)) ? endOfNumber(line, at) : at;
    isInWord = isLetter(code);
    if (end === at && code !== 32)
      [low, high] = [Math.imul(low ^ code, 0x01000193), Math.imul(high + code, 0x5bd1e995) ^ (high >>> 15)];
    at = Math.max(end, at + 1);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** Says how many lines have a pattern, as they are now. */
export function counterOf(patterns: Float64Array): (pattern: number) => number {
  const sorted = patterns.slice().sort();
  return (pattern) => countBelow(sorted, pattern + 1) - countBelow(sorted, pattern);
}

/** One word in quotes, within a sentence. A quoted key or value of a record is no such name. */
const QUOTED_NAME =
  /(?<=\w:? )(?:'[^\s']{1,100}'|`[^\s`']{1,100}[`']|‘[^\s’]{1,100}’)|(?<=\w )"[^\s"]{1,100}"/g;
/** Each failed test is news, however many there are. */
const NAMES_A_TEST = /(?<![\w/.])(?:test|spec|scenario|failed(?! to)|fail|not ok)(?![\w/.])|[✕✗✘×●]/i;
/** Up to so many names are each worth a line. */
const MOST_NAMES_APART = 20;

/** Gives one pattern to the troubles that say the same thing of very many quoted names. */
export class NamedTroubles {
  /** For each line, its pattern without its names, or 0. */
  private readonly families: Float64Array;

  constructor(count: number) {
    this.families = new Float64Array(count);
  }

  add(index: number, line: string, trouble: Trouble): void {
    const start = line.slice(0, JUDGED_LENGTH);
    const nameless = start.replace(QUOTED_NAME, "''");
    if (nameless !== start && !NAMES_A_TEST.test(nameless))
      this.families[index] = patternOf(nameless, trouble);
  }

  joinIn(patterns: Float64Array): void {
    const sizeOf = counterOf(this.families);
    const members = new Map<number, Set<number>>();
    this.families.forEach((family, index) => {
      if (family === 0 || sizeOf(family) <= MOST_NAMES_APART) return;
      const seen = members.get(family) ?? members.set(family, new Set()).get(family)!;
      if (seen.size <= MOST_NAMES_APART) seen.add(patterns[index]!);
    });
    this.families.forEach((family, index) => {
      if ((members.get(family)?.size ?? 0) > MOST_NAMES_APART) patterns[index] = family;
    });
  }
}
