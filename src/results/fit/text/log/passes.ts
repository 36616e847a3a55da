// Finds the lines that seem to report trouble, but only name a test or a group of tests that then passes.
import { indentOf } from "../lines.js";
import { isPassed, JUDGED_LENGTH, TROUBLE, type Trouble, troubleOf } from "./trouble.js";

/** How many troubled lines back a test may have been announced. */
const REACH = 40;
/** In columns: how much further in a test stands than its group's heading. */
const NESTED = 2;
const UP_TO_NAME = /^.*?(?:[✓✔√]|\b(?:ok|OK|PASS(?:ED)?|SKIP(?:PED)?)\b[ :\]]*(?:\d+ (?:- )?)?)\s*/;
const AFTER_NAME = / (?:\(\d[^()]*\)|\d+ ?m?s|# .*)$/;
/** A short label, as in `# Subtest: ` or `=== RUN `. */
const LABEL = /^\W*(?:\w+\W+){1,2}$|^\s*▶ $/;

interface Troubled {
  index: number;
  line: string;
  trouble: Trouble;
}

function announces({ line }: Troubled, name: string): boolean {
  if (!line.endsWith(name)) return false;
  const label = line.slice(0, -name.length);
  return LABEL.test(label) && troubleOf(`${label}name`) === TROUBLE.none;
}

export class Passes {
  private readonly recent: Troubled[] = [];

  /** Takes each line in turn. If it is a pass, it returns the index of the earlier line that it clears, if there is one. */
  read(index: number, line: string, trouble: Trouble): number | undefined {
    const { recent } = this;
    if (trouble !== TROUBLE.none) {
      if (trouble < TROUBLE.exit && line.length < JUDGED_LENGTH) recent.push({ index, line, trouble });
      if (recent.length > REACH) recent.shift();
      return undefined;
    }
    if (recent.length === 0 || !isPassed(line)) return undefined;
    const last = recent.at(-1)!;
    const isHeading =
      last.index === index - 1 &&
      last.trouble <= TROUBLE.mention &&
      indentOf(line) - indentOf(last.line) >= NESTED;
    if (isHeading) return recent.pop()!.index;
    const name = line.slice(0, JUDGED_LENGTH).replace(UP_TO_NAME, "").replace(AFTER_NAME, "");
    const place = name === "" ? -1 : recent.findLastIndex((earlier) => announces(earlier, name));
    return place < 0 ? undefined : recent.splice(place, 1)[0]!.index;
  }
}
