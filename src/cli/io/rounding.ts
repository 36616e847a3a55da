// Warnings for numbers that a double cannot hold as they are written.
import { factsOf, type GeneratedParser } from "../../format/dialect/generated-parser.js";
import { placeOf } from "../../base/place.js";
import { isRounded } from "../../base/scan-json.js";
import { shown } from "../../base/wording.js";
import { BUILT_IN_PARSER } from "../../format/parse/run-parser.js";
import { NUMBER_RULE } from "../../format/parse/traced-rules.js";
import { isNumberText } from "../../format/print/speller.js";
import { tell } from "../failure.js";

const MOST_WARNINGS = 20;
/** Any number that could be rounded has one of these. */
const LONG_NUMBER = /(?<![\d.])[\d.]{16,}(?:[eE][+-]?\d+)?|(?<![\d.])[\d.]+[eE]-\d{3,}/g;

export function roundingMessage(text: string): string {
  return `${shown(text)} is rounded to ${Number(text)}; quote it to keep it`;
}

/** The same parser, which also warns of each number that it rounds. `whole` is the input, if that is read at once. */
export function warningParser(parser: GeneratedParser, name: string, whole?: string): GeneratedParser {
  const facts = factsOf(parser);
  const warned = new Set<string>();
  const parse = (text: string, options: Record<string, unknown>): unknown => {
    const tree = parser.parse(text, options);
    const mayRound =
      warned.size < MOST_WARNINGS &&
      (text.match(LONG_NUMBER) ?? []).some((number) => /\D/.test(number) && isRounded(number));
    const trace =
      mayRound &&
      (facts ?? factsOf(BUILT_IN_PARSER)!).trace(
        text,
        options,
        (rule, value) => rule === NUMBER_RULE && typeof value === "number",
      );
    for (const { start, end } of trace ? trace.matches : []) {
      const number = text.slice(start, end);
      if (warned.size >= MOST_WARNINGS || warned.has(number) || !isNumberText(number) || !isRounded(number))
        continue;
      warned.add(number);
      const place = text === whole ? placeOf(text, start) : undefined;
      tell(
        `hce: ${name}${place ? `:${place.line}:${place.column}` : ""}: warning: ${roundingMessage(number)}`,
      );
    }
    return tree;
  };
  return { parse: Object.assign(parse, { grammar: facts }) };
}
