// Writes chosen lines of a log, each run under its line number, with notes on what was left out of them.
import { grouped } from "../../../../base/grouped.js";
import { counted, unicodeEscape } from "../../../../base/wording.js";
import { looksLikeNote } from "../../../render/frame.js";
import { sliceWhole } from "../lines.js";
import { escapeMarks } from "../marks.js";
import { isRedrawn, stampOf, TERMINAL_CODE } from "./clean.js";
import type { LogSurvey } from "./survey.js";
import { JUDGED_LENGTH, TROUBLE } from "./trouble.js";

const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]/g;
const HAS_WORD = /\p{L}/u;
/** A quiet line is counted only if its pattern makes up this much of the log. */
const COMMON_SHARE = 0.04;
/** The few best lines may be this many times longer than the others. */
const BEST = { lines: 6, length: 2 };
/** A gap this small costs about as much to mark as to show. A lone line may be longer, since a mark there splits a message. */
const BRIDGE = { lines: 3, characters: 24, ofLoneLine: 60 };
/** Padding and underlining, which take few tokens however long they are. */
const RUN = /(\W|_)\1+/g;

export interface Excerpt {
  body: string;
  shown: number;
  /** What the lines have lost, in words. */
  losses: string[];
  hasEscapes: boolean;
}

/** The end of a long message often names the cause, so both ends stay. */
function clipped(line: string, longest: number): string[] {
  if (line.length <= longest * 1.2) return [line];
  const start = sliceWhole(line, 0, Math.floor(longest * 0.7));
  const end = sliceWhole(line, line.length - Math.floor(longest * 0.3), line.length);
  return [start, end];
}

/** Alone, a test's name with words of trouble would look like a failure. */
function withPasses({ cleared }: LogSurvey, chosen: readonly number[]): number[] {
  return [...new Set([...chosen, ...chosen.flatMap((index) => cleared.get(index) ?? [])])];
}

function isSmall(survey: LogSurvey, gap: readonly number[]): boolean {
  const text = gap.map((index) => survey.at(index).slice(0, JUDGED_LENGTH)).join("");
  return text.replace(RUN, "$1").length <= (gap.length === 1 ? BRIDGE.ofLoneLine : BRIDGE.characters);
}

function withBridges(survey: LogSurvey, chosen: readonly number[]): number[] {
  const sorted = [...chosen].sort((left, right) => left - right);
  return [...sorted, survey.lines.count].flatMap((index, place) => {
    const first = (sorted[place - 1] ?? -1) + 1;
    const gap =
      index - first > BRIDGE.lines ? [] : Array.from({ length: index - first }, (_, step) => first + step);
    return [...(isSmall(survey, gap) ? gap : []), ...(place < sorted.length ? [index] : [])];
  });
}

/** The quiet lines that run on from a trouble, or lead into one. A count there would read as a count of that trouble. */
function detailsAmong(survey: LogSurvey, indexes: readonly number[]): Set<number> {
  const isTrouble = (index: number): boolean => (survey.troubles[index] ?? TROUBLE.none) !== TROUBLE.none;
  const details = new Set<number>();
  for (const index of indexes) {
    const isJoined = isTrouble(index - 1) || details.has(index - 1) || isTrouble(index + 1);
    const isBackground = survey.countLike(index) > survey.lines.count / 2;
    if (isJoined && !isBackground && !isTrouble(index) && survey.at(index) !== "") details.add(index);
  }
  return details;
}

/** For the first line shown of each pattern that also has lines left out, how many it has in all. */
function countsOf(survey: LogSurvey, indexes: readonly number[]): Map<number, number> {
  const details = detailsAmong(survey, indexes);
  const counts = new Map<number, number>();
  for (const [, shown] of grouped(indexes, (index) => survey.patterns[index])) {
    const first = shown.find((index) => !details.has(index));
    if (first === undefined || !HAS_WORD.test(survey.at(first))) continue;
    const isOrdinary =
      survey.troubles[first] === TROUBLE.none && !shown.some((index) => survey.outliers.has(index));
    const fewest = isOrdinary
      ? Math.max(survey.lines.count * COMMON_SHARE, shown.length + 3)
      : shown.length + 2;
    if (survey.countLike(first) >= fewest) counts.set(first, survey.countLike(first));
  }
  return counts;
}

function lossesOf({ lines, hasStamps }: LogSurvey, indexes: readonly number[]): string[] {
  const raw = indexes.map((index) => lines.at(index));
  const stamps = hasStamps ? raw.map(stampOf).join("") : "";
  return [
    ...(stamps.includes("\t") ? ["leading labels"] : []),
    ...(stamps !== "" ? ["timestamps"] : []),
    ...(raw.some((line) => TERMINAL_CODE.test(line)) ? ["colour codes"] : []),
    ...(raw.some(isRedrawn) ? ["redrawn progress"] : []),
  ];
}

/** `longest` is about the most characters of one line. */
export function excerptOf(survey: LogSurvey, chosen: readonly number[], longest: number): Excerpt {
  const indexes = withBridges(survey, withPasses(survey, chosen));
  const counts = countsOf(survey, indexes);
  const best = chosen.slice(0, BEST.lines);
  let hasEscapes = false;
  const written = (index: number): string => {
    const line = survey.at(index);
    const parts = clipped(line, best.includes(index) ? longest * BEST.length : longest);
    const safe = parts.map((part) => escapeMarks(part.replace(CONTROLS, unicodeEscape)));
    const whole = safe.join(`[… ${line.length - parts.join("").length} characters]`);
    const isLikeNote = looksLikeNote(whole);
    hasEscapes ||= isLikeNote || safe.some((part, place) => part !== parts[place]);
    return isLikeNote ? `\\${whole}` : whole;
  };
  const body = indexes.flatMap((index, place) => [
    ...(index - 1 === indexes[place - 1] ? [] : [index === 0 ? "[line 1]" : `[… line ${index + 1}]`]),
    written(index) + (counts.has(index) ? ` [${counts.get(index)} like this]` : ""),
  ]);
  const rest = survey.lines.count - 1 - indexes.at(-1)!;
  if (rest > 0) body.push(`[… ${counted(rest, "more line")}]`);
  return { body: body.join("\n"), shown: indexes.length, losses: lossesOf(survey, indexes), hasEscapes };
}
