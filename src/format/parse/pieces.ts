// Parses part of a document, from one of the grammar's other start rules. A grammar from release 1 has none.
import { isFault } from "../../base/errors.js";
import { factsOf } from "../dialect/generated-parser.js";
import type { Trace } from "../dialect/trace.js";
import type { LineOpening } from "../tree/parse-state.js";
import type { AbridgedFault } from "./abridge.js";
import {
  BUILT_IN_PARSER,
  orFault,
  type ParseSettings,
  runParser,
  traceParser,
  tryParse,
  withoutSizeLimits,
} from "./run-parser.js";
import { REST_OF_LINE_RULE, SEPARATOR_RULES } from "./traced-rules.js";

function hasRule(rule: string, { parser }: ParseSettings): boolean {
  return factsOf(parser)?.startRules.includes(rule) === true;
}

/** Nothing, if the parser lacks the rule or refuses the text. */
export function parsePiece<Node>(rule: string, text: string, settings: ParseSettings): Node | undefined {
  const node = hasRule(rule, settings) ? orFault(() => runParser(text, settings, rule)) : undefined;
  return isFault(node) ? undefined : (node as Node | undefined);
}

/** The width of a line's margin, or null if the line means nothing. */
export function marginOf(line: string, settings: ParseSettings): number | null {
  const unsized = withoutSizeLimits(settings);
  if (hasRule("StreamLine", settings)) return runParser(line, unsized, "StreamLine") as number | null;
  const margin = runParser(line, { ...unsized, parser: BUILT_IN_PARSER }, "StreamLine") as number | null;
  // Only a line that means nothing, such as a dialect's comment, can stand above a whole value.
  return isFault(tryParse(`${line}\n0`, unsized)) ? margin : null;
}

/** Enough of a line to tell what it opens. */
const OPENING_LENGTH = 2000;

/** Nothing, for a line that is neither an entry nor anything like a header. */
export function openingOf(line: string, settings: ParseSettings): LineOpening | undefined {
  return traceParser(line.slice(0, OPENING_LENGTH), settings, undefined, "Opening").value as
    LineOpening | undefined;
}

const ranOutOfText = ({ error, ranOutIn }: Trace): boolean =>
  error !== undefined && [...ranOutIn].some((rule) => rule !== REST_OF_LINE_RULE);

const isSeparator = (rule: string): boolean => SEPARATOR_RULES.test(rule);

/** Whether a line is no entry, and fails only for want of more text, before any row. */
export function endsInHeader(line: string, settings: ParseSettings): boolean {
  if (typeof openingOf(line, settings)?.rest === "string") return false;
  const trace = traceParser(line.slice(0, OPENING_LENGTH), settings, isSeparator);
  return ranOutOfText(trace) && trace.farthest === undefined;
}

/** For a parser that cannot trace: how far before a cut it may fail, and how many delimiters are tried. */
const LONGEST_TOKEN = 8;
const MOST_STEPS_BACK = 32;

/** Where the last whole row or line ends, if the parse failed only for want of more text. */
export function endOfLastRecord(
  text: string,
  problem: AbridgedFault,
  settings: ParseSettings,
): number | undefined {
  if (factsOf(settings.parser) !== undefined) {
    // An action's fault, such as a bad header, is cut short only on the last line.
    if (!problem.abridged && problem.code !== "SYNTAX" && /[\r\n]\s*\S/.test(text.slice(problem.offset)))
      return undefined;
    const { abridged } = problem;
    const trace = traceParser(abridged?.text ?? text, settings, isSeparator);
    const { farthest } = trace;
    if (!farthest || !ranOutOfText(trace)) return undefined;
    return abridged?.restore(farthest.start) ?? farthest.start;
  }
  const lineEnd = text.lastIndexOf("\n");
  if (!isFault(tryParse(text, settings))) return undefined;
  if (problem.offset < (problem.code === "GROUP_HEADER" ? lineEnd : text.length - LONGEST_TOKEN))
    return undefined;
  const { recordDelimiter } = settings.dialect;
  for (let steps = 0, end = text.length; steps < MOST_STEPS_BACK; steps++) {
    end = text.lastIndexOf(recordDelimiter, end - 1);
    if (end <= lineEnd) return lineEnd < 0 ? undefined : lineEnd;
    if (!isFault(tryParse(text.slice(0, end), settings))) return end;
  }
  return undefined;
}
