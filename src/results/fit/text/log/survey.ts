// A survey of a log, which keeps two numbers for each line: its trouble and its pattern.
import type { Lines } from "../lines.js";
import { cleaned } from "./clean.js";
import { splitOutliers } from "./outliers.js";
import { Passes } from "./passes.js";
import { counterOf, NamedTroubles, patternOf } from "./patterns.js";
import { isMarkedAsError, TROUBLE, troubleOf } from "./trouble.js";

const isReport = (text: string): boolean => troubleOf(text) >= TROUBLE.report;

export class LogSurvey {
  readonly troubles: Uint8Array;
  readonly patterns: Float64Array;
  /** The last line that gives a failed run's exit status, or else the last line. What follows it is tidying up. */
  readonly end: number;
  /** The lines whose words of trouble are only the name of a test that passed, each with the line that says so. */
  readonly cleared = new Map<number, number>();
  /** Of the lines with a number far outside their pattern's, the farthest of each kind. */
  readonly outliers: Set<number>;
  private readonly countOf: (pattern: number) => number;

  constructor(
    readonly lines: Lines,
    readonly hasStamps: boolean,
  ) {
    this.troubles = new Uint8Array(lines.count);
    this.patterns = new Float64Array(lines.count);
    this.readLines();
    this.outliers = splitOutliers(this.patterns, (index) => this.at(index));
    this.countOf = counterOf(this.patterns);
    this.end = this.findEnd();
  }

  private readLines(): void {
    const { lines, troubles, patterns } = this;
    const [passes, named] = [new Passes(), new NamedTroubles(lines.count)];
    for (let index = 0; index < lines.count; index++) {
      const raw = lines.at(index);
      const line = cleaned(raw, this.hasStamps, isReport);
      const trouble = (troubles[index] = troubleOf(line, raw));
      patterns[index] = patternOf(line, trouble);
      if (trouble !== TROUBLE.none) named.add(index, line, trouble);
      const harmless = passes.read(index, line, trouble);
      if (harmless === undefined) continue;
      troubles[harmless] = TROUBLE.none;
      this.cleared.set(harmless, index);
    }
    named.joinIn(patterns);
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
    return this.countOf(this.patterns[index]!);
  }
}
