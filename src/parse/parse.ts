import { boundary } from "../base/boundary.js";
import { type DialectOptions, resolveDialect } from "../base/dialect.js";
import { type LimitOptions, resolveLimits } from "../base/limits.js";
import { givenOptions, refuseOption } from "../base/options.js";
import type { Document } from "../tree/ast.js";
import { type GeneratedParser, parserOption } from "./generated-parser.js";
import * as builtInParser from "./parser.generated.js";
import { parseDocument, type ParseSettings } from "./run-parser.js";

export interface ParseOptions extends DialectOptions, LimitOptions {
  /** Reads the text in place of the built-in parser. */
  parser?: GeneratedParser;
}

export const BUILT_IN_PARSER: GeneratedParser = { parse: builtInParser.parse };

export function resolveParseOptions(options: ParseOptions): ParseSettings {
  const parser = parserOption(options.parser) ?? BUILT_IN_PARSER;
  return { dialect: resolveDialect(options), limits: resolveLimits(options), parser };
}

export function requireText(text: unknown): void {
  if (typeof text !== "string") refuseOption("the text to read", "a string", text);
}

/** Text → syntax tree. Counts and sections are left to `evaluate`. */
export function parse(text: string, options?: ParseOptions): Document {
  const settings = resolveParseOptions(givenOptions(options));
  requireText(text);
  return boundary({ text }, () => parseDocument(text, settings));
}
