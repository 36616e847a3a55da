// Runs any generated parser. What these throw are faults.
import { asFault } from "../../base/boundary.js";
import type { Dialect } from "../dialect/dialect.js";
import { type Fault, optionError } from "../../base/errors.js";
import { factsOf, type GeneratedParser } from "../dialect/generated-parser.js";
import type { Limits } from "../../base/limits.js";
import { checkSize } from "../dialect/size.js";
import { refuseOption } from "../../base/options.js";
import type { MatchFilter, Trace } from "../dialect/trace.js";
import type { Document } from "../tree/ast.js";
import type { Forgiveness } from "../tree/parse-state.js";
import { asSyntaxFault } from "./expectations.js";
import { parse as parseBuiltIn } from "./parser.generated.js";
import type { TraceStart } from "./traced-rules.js";

export interface ParseSettings {
  dialect: Dialect;
  limits: Limits;
  parser: GeneratedParser;
  forgives?: Forgiveness;
  /** Gathers what long lists hold between their first and last items. A parser that does so explains no failure. */
  middles?: Span[];
}

export type Span = [start: number, end: number];

export const BUILT_IN_PARSER: GeneratedParser = { parse: parseBuiltIn };

function parserOptions(
  { dialect, limits, forgives, middles }: ParseSettings,
  startRule: string | undefined,
): Record<string, unknown> {
  const { fieldDelimiter, recordDelimiter, nestedDelimiter, missingValue, typeField } = dialect;
  const { maxDepth, maxLength, maxItems } = limits;
  // Written out, since spreading them would take as long as parsing a small text.
  const options = {
    fieldDelimiter,
    recordDelimiter,
    nestedDelimiter,
    missingValue,
    typeField,
    maxDepth,
    maxLength,
    maxItems,
    forgives,
    middles,
  };
  return startRule === undefined ? options : Object.assign(options, { startRule });
}

/** For part of a text whose size has been checked. */
export function withoutSizeLimits<Settings extends ParseSettings>(settings: Settings): Settings {
  return { ...settings, limits: { ...settings.limits, maxLength: Infinity, maxItems: Infinity } };
}

export function runParser(text: string, settings: ParseSettings, startRule?: string): unknown {
  checkSize(text, settings.dialect, settings.limits);
  try {
    return settings.parser.parse(text, parserOptions(settings, startRule));
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof ReferenceError))
      throw asSyntaxFault(error, text, settings.dialect);
    const facts = factsOf(settings.parser);
    const lines = facts?.lines ?? {};
    const rule = facts
      ?.trace(text, parserOptions(settings, startRule))
      .open.findLast((name) => name in lines);
    throw optionError(
      `the parser failed${rule ? ` in the rule ${rule}, at line ${lines[rule]} of its grammar` : ""}: ${error.message}`,
    );
  }
}

/** Parses slowly, and reports what the rules matched. A parser from release 1 cannot, so the built-in one stands in. */
export function traceParser(
  text: string,
  settings: ParseSettings,
  keeps?: MatchFilter,
  startRule?: TraceStart,
): Trace {
  const own = factsOf(settings.parser);
  const facts = own && (startRule === undefined || own.hasRule(startRule)) ? own : factsOf(BUILT_IN_PARSER)!;
  return facts.trace(text, parserOptions(settings, startRule), keeps);
}

export function parseDocument(text: string, settings: ParseSettings): Document {
  const document = runParser(text, settings) as Document | null | undefined;
  return document?.kind === "document"
    ? document
    : refuseOption("the parser's result", "an HCE document", document);
}

/** For callers to whom a fault is an answer. */
export function orFault<Result>(step: () => Result): Result | Fault {
  try {
    return step();
  } catch (error) {
    return asFault(error);
  }
}

export function tryParse(text: string, settings: ParseSettings): Document | Fault {
  return orFault(() => parseDocument(text, settings));
}
