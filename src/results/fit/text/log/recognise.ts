// Tells a log from other text.
import { indentOf, Lines, shareOf } from "../lines.js";
import { isStamped, TERMINAL_CODE, withoutCodes } from "./clean.js";
import type { LogSurvey } from "./survey.js";
import { TROUBLE, troubleOf } from "./trouble.js";

const FEWEST_LINES = 5;
const LAST_LINES = 10;
const LAST_CHARACTERS = 2000;
/** A level, a test's result, a step under way, a time of day, or a stack frame. */
const LOG_LINE =
  /^.{0,60}?(?:\b(?:INFO|DEBUG|TRACE|WARN(?:ING)?|ERROR|PASS(?:ED)?|FAIL(?:ED)?)\b|\d\d:\d\d:\d\d.* HTTP\/|\blevel=)|^\s*(?:[✓✔√]|ok \d|at \S.*:\d|\[ *\d+(?:%|\/\d+)\]|[A-Z][a-z]+ing \S+(?: \S+){0,3}$)| \.\.\. ok$/;
const SENTENCES = /(?:\p{L}+,? ){8}\p{L}+.*[.?!:]["')]?$|(?:\p{Ll}+,? ){10}|[。！？]$/u;
/** Markup, a comment, or a line of wrapped prose. */
const WRITING = /^\s*(?:<\/?\w|\/?\*|\/\/|# ?define)|<\/\w+>|(?:\b\p{Ll}+,? ){7}/u;
const INDENT_OF_CODE = 4;
/** `path:12:` and then any text, as a search of files prints it. */
const SEARCH_HIT = /^[\w./][^\s:]*[a-z](?::\d+:|-\d+-)(?!(?:\d+:)? (?:fatal|error|warning|note|[A-Z]+\d+)\b)/;

/** By what most of its lines look like. */
export function isSurelyLog(lines: Lines, sample: readonly string[]): boolean {
  const plain = sample.map(withoutCodes);
  if (lines.count < FEWEST_LINES || shareOf(plain, SEARCH_HIT) > 0.9) return false;
  return isStamped(sample) || shareOf(plain, LOG_LINE) >= 0.4;
}

/** Whether it could be a program's output: neither prose nor the hits of a search. */
export function mayBeLog(lines: Lines, sample: readonly string[]): boolean {
  return (
    lines.count >= FEWEST_LINES && shareOf(sample, SENTENCES) < 0.4 && shareOf(sample, SEARCH_HIT) <= 0.9
  );
}

/** For a text whose lines do not look like a log's: whether one of them reports trouble as a program would. */
export function reportsTrouble(survey: LogSurvey, sample: readonly string[]): boolean {
  const isColoured = shareOf(sample, TERMINAL_CODE) > 0.05;
  const isWriting = shareOf(sample, WRITING) >= 0.25;
  return survey.troubles.some((trouble, index) => {
    if (isColoured || trouble < TROUBLE.report) return isColoured && trouble >= TROUBLE.mention;
    return !isWriting && (trouble > TROUBLE.report || indentOf(survey.at(index)) < INDENT_OF_CODE);
  });
}

/** Whether it ends as a failed run does. That holds even if most of it is source code or a diff that the run printed. */
export function endsInFailure(lines: Lines): boolean {
  const last = Array.from({ length: Math.min(LAST_LINES, lines.count) }, (_, back) =>
    lines.at(lines.count - 1 - back),
  );
  const isUnquoted = (line: string): boolean =>
    !/^[+-]|^\s{4}|["'`;{(,|]$|["'`]\)$/.test(line) && !SENTENCES.test(line);
  return last
    .map((line) => withoutCodes(line.slice(0, 400)))
    .some((line) => troubleOf(line) >= TROUBLE.verdict && isUnquoted(line));
}

/** By its end alone, which is quick enough for each of many texts. */
export function isFailedLog(text: string): boolean {
  const end = new Lines(text.slice(-LAST_CHARACTERS));
  return endsInFailure(end) && mayBeLog(end, end.sample(LAST_CHARACTERS));
}
