// Runs any generated parser. What these throw are faults.
import { asFault } from "../base/boundary.js";
import type { Dialect } from "../base/dialect.js";
import type { Fault } from "../base/errors.js";
import { checkSize, type Limits } from "../base/limits.js";
import { refuseOption } from "../base/options.js";
import type { Document } from "../tree/ast.js";
import { asSyntaxFault } from "./expectations.js";
import type { GeneratedParser } from "./generated-parser.js";

export interface ParseSettings {
  dialect: Dialect;
  limits: Limits;
  parser: GeneratedParser;
}

export function parserOptions(
  { dialect, limits }: ParseSettings,
  startRule?: string,
): Record<string, unknown> {
  const options = { ...dialect, ...limits };
  return startRule === undefined ? options : { ...options, startRule };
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
    throw asSyntaxFault(error, text, settings.dialect);
  }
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
