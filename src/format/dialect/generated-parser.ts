import type { Lexicon } from "./lexicon.js";
import { refuseOption } from "../../base/options.js";
import type { MatchFilter, Trace } from "./trace.js";

/** A module written by `hce generate` or `generateParser`. */
export interface GeneratedParser {
  parse(text: string, options: Record<string, unknown>): unknown;
}

/** What the generator attaches to `parse`. A parser from release 1, or one written by hand, has none. */
export interface GrammarFacts {
  /** The rules that `parse` can start from. `trace` can start from any that `hasRule` knows. */
  startRules: string[];
  hasRule(name: string): boolean;
  /** The marks that it spells differently. */
  lexicon?: Partial<Lexicon>;
  /** Short texts that its edited rules match. */
  samples?: string[];
  /** Where each edited rule is in its grammar. */
  lines?: Record<string, number>;
  /** Parses slowly, and reports the matches that `keeps` asks for. */
  trace(text: string, options: Record<string, unknown>, keeps?: MatchFilter): Trace;
}

export function factsOf(parser: GeneratedParser | undefined): GrammarFacts | undefined {
  return (parser as { parse: { grammar?: GrammarFacts } } | undefined)?.parse.grammar;
}

export function parserOption(parser: GeneratedParser | undefined): GeneratedParser | undefined {
  if (parser === undefined || parser === null) return undefined;
  return typeof parser.parse === "function"
    ? parser
    : refuseOption("parser", "a module that exports parse", parser);
}
