// One pass over a log, which keeps two numbers for each line: its trouble and its pattern.
import { codeAt } from "../../../../base/code-at.js";
import { countBelow, type Lines } from "../lines.js";
import { cleaned } from "./clean.js";
import { isMarkedAsError, JUDGED_LENGTH, TROUBLE, type Trouble, troubleOf } from "./trouble.js";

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
function patternOf(line: string, trouble: Trouble): number {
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

const isReport = (text: string): boolean => troubleOf(text) >= TROUBLE.report;

export class LogSurvey {
  readonly troubles: Uint8Array;
  readonly patterns: Float64Array;
  /** The last line that gives a failed run's exit status, or else the last line. What follows it is tidying up. */
  readonly end: number;
  private readonly sortedPatterns: Float64Array;

  constructor(
    readonly lines: Lines,
    readonly hasStamps: boolean,
  ) {
    this.troubles = new Uint8Array(lines.count);
    this.patterns = new Float64Array(lines.count);
    for (let index = 0; index < lines.count; index++) {
      const raw = lines.at(index);
      const line = cleaned(raw, hasStamps, isReport);
      const trouble = (this.troubles[index] = troubleOf(line, raw));
      this.patterns[index] = patternOf(line, trouble);
    }
    this.sortedPatterns = this.patterns.slice().sort();
    this.end = this.findEnd();
  }

  /** Services that stop after the run have an exit status too, but do not call it an error. */
  private findEnd(): number {
    const { troubles } = this;
    let lastExit: number | undefined;
    for (let index = troubles.length - 1; index >= troubles.length / 2; index--) {
      if (troubles[index] !== TROUBLE.exit) continue;
      if (isMarkedAsError(this.at(index))) return index;
      lastExit ??= index;
    }
    return lastExit ?? troubles.length - 1;
  }

  at(index: number): string {
    return cleaned(this.lines.at(index), this.hasStamps, isReport);
  }

  /** How many lines have this one's pattern. */
  countLike(index: number): number {
    const pattern = this.patterns[index]!;
    return countBelow(this.sortedPatterns, pattern + 1) - countBelow(this.sortedPatterns, pattern);
  }
}
