import type { Document } from "./ast.js";
import { type Dialect, type DialectOptions, resolveDialect } from "./dialect.js";
import { locating } from "./errors.js";
import { type Fault, isFault } from "./fault.js";
import { checkSize, type LimitOptions, type Limits, resolveLimits } from "./limits.js";
import { refuseOption } from "./options.js";
import * as builtInParser from "./parser.generated.js";
import { asSyntaxFault } from "./syntax-fault.js";

/** A module written by `hce generate` or `generateParser`. */
export interface GeneratedParser {
  parse(text: string, options: Record<string, unknown>): unknown;
}

export interface ParseOptions extends DialectOptions, LimitOptions {
  /** Reads the text in place of the built-in parser. */
  parser?: GeneratedParser;
}

export interface ParseSettings {
  dialect: Dialect;
  limits: Limits;
  parser: GeneratedParser;
}

export function resolveParseOptions(options: ParseOptions): ParseSettings {
  const parser = options.parser ?? { parse: builtInParser.parse };
  if (typeof parser.parse !== "function") refuseOption("parser", "a module that exports parse", parser);
  return { dialect: resolveDialect(options), limits: resolveLimits(options), parser };
}

export function requireText(text: unknown): void {
  if (typeof text !== "string") refuseOption("the text to read", "a string", text);
}

/** Throws faults, for callers that read one piece of a larger input. */
export function parseDocument(text: string, { dialect, limits, parser }: ParseSettings): Document {
  checkSize(text, dialect, limits);
  let tree: unknown;
  try {
    tree = parser.parse(text, { ...dialect, ...limits });
  } catch (error) {
    throw asSyntaxFault(error, text, dialect);
  }
  const document = tree as Document | null | undefined;
  return document?.kind === "document"
    ? document
    : refuseOption("the parser's result", "an HCE document", tree);
}

/** For callers that ask the parser about a piece of text, to whom a fault is an answer. */
export function tryParse(text: string, settings: ParseSettings): Document | Fault {
  try {
    return parseDocument(text, settings);
  } catch (error) {
    if (isFault(error)) return error;
    throw error;
  }
}

/** Text → syntax tree. Counts and sections are left to `evaluate`. */
export function parse(text: string, options: ParseOptions = {}): Document {
  const settings = resolveParseOptions(options);
  requireText(text);
  return locating(text, () => parseDocument(text, settings));
}
