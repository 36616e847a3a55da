// The lines of a log that are worth showing for their own sake, and how much.
import type { LogSurvey } from "./survey.js";
import { isPassed, JUDGED_LENGTH, saysWhat, TROUBLE } from "./trouble.js";

/** By trouble. A quiet line counts for a little, since it may be the only one of its pattern. */
const WORTH = [0.05, 0.16, 0.42, 0.85, 1.1, 1.1];
/** A quiet line with a number far outside its pattern's. It beats other quiet lines, and no error. */
const OUTLIER_WORTH = 0.15;
/** For each level of trouble, and from each end of the log. */
const MOST_SEEDS = 1500;
export const MOST_OF_A_PATTERN = 5;
/** In lines: how far before the end the cause of a failure mostly is. */
const NEAR_THE_END = 200;
const QUIET_BEFORE_FIRST = 30;
const GOOD_SIGN = 1.12;

const NAMES_A_THING = /[/\\\d'"`_]|\w\.\w|::/;
export const PLACE = /\w\.[a-z]\w{0,5}(?::\[?\d|\(\d|", line \d|::\w| line \d)/;

/** The first and the last few lines of each pattern, and the outliers. */
function candidatesOf({ troubles, patterns, outliers }: LogSurvey): Set<number> {
  const candidates = new Set(outliers);
  const gather = (first: number, step: number, mostAlike: number): void => {
    const taken = WORTH.map(() => 0);
    const seen = new Map<number, number>();
    for (let index = first; index >= 0 && index < troubles.length; index += step) {
      const trouble = troubles[index]!;
      const alike = taken[trouble]! < MOST_SEEDS ? (seen.get(patterns[index]!) ?? 0) : Infinity;
      if (alike >= (trouble === TROUBLE.none ? 1 : mostAlike)) continue;
      seen.set(patterns[index]!, alike + 1);
      taken[trouble]!++;
      candidates.add(index);
    }
  };
  gather(0, 1, 2);
  gather(troubles.length - 1, -1, MOST_OF_A_PATTERN - 2);
  return candidates;
}

/** A trouble that a run got over is followed by more work, and one that stopped it by a verdict or the end. */
function lateness({ end, troubles }: LogSurvey, index: number): number {
  if (index > end) return 0.35;
  const ahead = troubles.subarray(index, Math.min(index + 3 * NEAR_THE_END, end));
  const toVerdict = ahead.findIndex((trouble) => trouble >= TROUBLE.verdict);
  const nearness = (distance: number): number => Math.exp(-distance / NEAR_THE_END);
  const place = (index + 1) / (end + 1);
  return (
    0.45 +
    0.2 * place +
    0.2 * nearness(toVerdict < 0 ? end - index : toVerdict) +
    0.15 * nearness(end - index)
  );
}

/** The first error of several is often the cause of the others. */
function isFirstOfSeveral({ troubles }: LogSurvey, index: number): boolean {
  const before = troubles.subarray(Math.max(index - QUIET_BEFORE_FIRST, 0), index);
  return before.every((trouble) => trouble < troubles[index]!);
}

/** A line without its paths, quoted names and numbers, which is the same for one message about many things. */
export function messageOf(line: string): string {
  return line
    .split(/\s+/)
    .filter((word) => !NAMES_A_THING.test(word))
    .join(" ");
}

function worthOf(survey: LogSurvey, index: number, messages: Set<string>): number {
  const trouble = survey.troubles[index]!;
  const worth = (WORTH[trouble]! * lateness(survey, index)) / (1 + Math.log(survey.countLike(index)) / 12);
  if (trouble < TROUBLE.mention) return survey.outliers.has(index) ? Math.max(worth, OUTLIER_WORTH) : worth;
  const line = survey.at(index).slice(0, JUDGED_LENGTH);
  const isNew = messages.size < messages.add(messageOf(line)).size;
  const signs = [PLACE.test(line), saysWhat(line), isFirstOfSeveral(survey, index), isNew];
  return worth * GOOD_SIGN ** (signs.filter(Boolean).length - 1);
}

/** A test that passed is no news, though its name is like no other line. */
function isPlainPass(survey: LogSurvey, index: number): boolean {
  if (survey.troubles[index] !== TROUBLE.none || survey.outliers.has(index)) return false;
  return survey.cleared.has(index) || isPassed(survey.at(index));
}

export function seedsOf(survey: LogSurvey): { index: number; worth: number }[] {
  const messages = new Set<string>();
  return [...candidatesOf(survey)]
    .filter((index) => !isPlainPass(survey, index))
    .sort((left, right) => left - right)
    .map((index) => ({ index, worth: worthOf(survey, index, messages) }));
}
