// Guesses that only add a sentence to an error. They never change what is accepted.
import type { Subject } from "../../base/boundary.js";
import type { Fault } from "../../base/errors.js";
import type { WidthFault } from "../dialect/width-fault.js";
import { inLexicon } from "../dialect/lexicon.js";
import { counted, shown } from "../../base/wording.js";
import { nearMiss } from "./near-miss.js";
import type { ParseSettings } from "./run-parser.js";

const COMMON_DELIMITERS = ["\t", ";", ",", "|", "::", "^", "#", "/", ":"];
const LINE_SAMPLE = 2000;
const FENCE = /^[ \t]*(```|~~~)/m;
const TEXT_SAMPLE = 100_000;

function fenced(_problem: Fault, text: string): string | undefined {
  if (!FENCE.test(text)) return undefined;
  return "The text has a code fence: lenient mode (decodeLenient, --lenient) reads the document inside it";
}

function prose({ code }: Fault, text: string): string | undefined {
  const isAmongProse = code === "MISSING_ROOT" && /[\r\n][^\r\n]*[\])]:/.test(text.slice(0, TEXT_SAMPLE));
  return isAmongProse ? "Lenient mode (decodeLenient, --lenient) finds a document among prose" : undefined;
}

function lostIndentation(
  { code, offset }: Fault,
  text: string,
  { dialect }: ParseSettings,
): string | undefined {
  const { ColonMark, CountOpen, CountClose, FieldsClose } = dialect.lexicon;
  if (code === "LIMIT" || code === "NUMBER_RANGE" || code === "DUPLICATE_KEY") return undefined;
  const lines = text
    .slice(0, Math.min(offset + LINE_SAMPLE, TEXT_SAMPLE))
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== "");
  const margin = (line: string): number => line.search(/[^ \t]/);
  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1];
    const needsChildren =
      line.trimEnd().endsWith(ColonMark) &&
      !line.includes(`${CountOpen}0${CountClose}`) &&
      !line.includes("{0}") &&
      (index === 0 || [CountClose, FieldsClose].some((mark) => line.includes(mark + ColonMark)));
    if (next === undefined || !needsChildren) continue;
    if (/^[ \t]*[\u00a0\u2000-\u200a\u3000]/.test(next)) {
      return "Lines are indented with no-break or wide spaces, as after a paste from a web page; use plain spaces";
    }
    if (margin(next) <= margin(line)) {
      return `The line after ${shown(line.trim())} is not indented under it: indentation may have been lost in pasting`;
    }
  }
  return undefined;
}

function otherDialect(problem: Fault, text: string, { dialect }: ParseSettings): string | undefined {
  if (!("expected" in problem)) return undefined;
  const { expected, found, offset } = problem as WidthFault;
  const line = text.slice(offset, offset + LINE_SAMPLE).split(/[\r\n]/)[0]!;
  const others = (own: string): string[] => COMMON_DELIMITERS.filter((mark) => mark !== own);
  const suggest = (option: string, mark: string | undefined): string | undefined => {
    if (mark === undefined) return undefined;
    const taken = Object.entries(dialect).find(
      ([name, own]) => name.endsWith("Delimiter") && own === mark,
    )?.[0];
    const advice = `set ${option} to ${shown(mark)} (--${option.replace("D", "-d")})`;
    return `If the text is in another dialect, ${advice}${taken === undefined ? "" : `, and change ${taken}`}`;
  };
  if (found < expected) {
    const row = line.split(dialect.recordDelimiter)[0]!;
    const splitsRight = (mark: string): boolean =>
      [row, line].some((piece) => piece.split(mark).length === expected);
    return suggest("fieldDelimiter", others(dialect.fieldDelimiter).find(splitsRight));
  }
  const records = (found - 1) / (expected - 1);
  const joinsThem = (mark: string): boolean =>
    mark !== dialect.fieldDelimiter && line.split(mark).length === records;
  const suggestion = suggest("recordDelimiter", others(dialect.recordDelimiter).find(joinsThem));
  return suggestion && `This looks like ${counted(records, "record")} run together. ${suggestion}`;
}

export function withLikelyCause(
  problem: Fault,
  text: string,
  settings: ParseSettings,
  isLenient = false,
): Fault {
  const guesses = isLenient ? [nearMiss] : [fenced, nearMiss, prose];
  let cause: string | undefined;
  for (const guess of problem.code === "LIMIT" ? [] : [...guesses, lostIndentation, otherDialect])
    cause ??= guess(problem, text, settings);
  const message = cause === undefined ? problem.message : `${problem.message}. ${cause}`;
  return Object.assign(problem, { message: inLexicon(message, settings.dialect.lexicon) });
}

/** A text whose faults get a guess at their cause. */
export function hinted(text: string, settings: ParseSettings): Subject {
  return { text, hint: (problem) => withLikelyCause(problem, text, settings) };
}
