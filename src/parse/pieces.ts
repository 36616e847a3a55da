// Parses part of a document, from one of the grammar's other start rules. A grammar from release 1 has none.
import { isFault } from "../base/errors.js";
import { factsOf } from "./generated-parser.js";
import { BUILT_IN_PARSER } from "./parse.js";
import { orFault, type ParseSettings, runParser, tryParse, withoutSizeLimits } from "./run-parser.js";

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
