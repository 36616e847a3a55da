import { boundary } from "../base/boundary.js";
import { type DialectOptions, resolveDialect } from "../base/dialect.js";
import { type LimitOptions, resolveLimits } from "../base/limits.js";
import { flagOption, givenOptions, refuseOption } from "../base/options.js";
import type { Document } from "../tree/ast.js";
import { visit } from "../tree/visit.js";
import { factsOf, type GeneratedParser, parserOption } from "./generated-parser.js";
import { parseLocated } from "./locations.js";
import { BUILT_IN_PARSER, parseDocument, type ParseSettings } from "./run-parser.js";

export interface ParseOptions extends DialectOptions, LimitOptions {
  /** Reads the text in place of the built-in parser. */
  parser?: GeneratedParser;
  /** Makes `parse` give every node, name and cell its start, end and spelling. It is much slower. */
  locations?: boolean;
}

export function resolveParseOptions(options: ParseOptions): ParseSettings {
  const parser = parserOption(options.parser) ?? BUILT_IN_PARSER;
  return { dialect: resolveDialect(options), limits: resolveLimits(options), parser };
}

export function requireText(text: unknown): void {
  if (typeof text !== "string") refuseOption("the text to read", "a string", text);
}

/** Text → syntax tree. Counts and sections are left to `evaluate`. */
export function parse(text: string, given?: ParseOptions): Document {
  const options = givenOptions(given);
  const settings = resolveParseOptions(options);
  requireText(text);
  return boundary({ text }, () => {
    if (flagOption("locations", options.locations, false)) return parseLocated(text, settings);
    const document = parseDocument(text, settings);
    // A parser from release 1 leaves some nodes without a kind, and a walk fills those in.
    return factsOf(settings.parser) ? document : visit(document, {});
  });
}
