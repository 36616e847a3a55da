import { boundary } from "../../base/boundary.js";
import { type DialectOptions, resolveDialect } from "../dialect/dialect.js";
import { factsOf } from "../dialect/generated-parser.js";
import { type LimitOptions, resolveLimits } from "../../base/limits.js";
import { flagOption, givenOptions, refuseOption } from "../../base/options.js";
import type { Document, WithLocations } from "../tree/ast.js";
import { walkTree } from "../tree/walk.js";
import { hinted } from "./likely-cause.js";
import { parseLocated } from "./locations.js";
import { BUILT_IN_PARSER, parseDocument, type ParseSettings } from "./run-parser.js";

export interface ParseOptions extends DialectOptions, LimitOptions {
  /** Makes `parse` give every node, name and cell its start, end and spelling. It is much slower. */
  locations?: boolean;
}

export function resolveParseOptions(options: ParseOptions): ParseSettings {
  const dialect = resolveDialect(options);
  return { dialect, limits: resolveLimits(options), parser: dialect.parser ?? BUILT_IN_PARSER };
}

export function requireText(text: unknown): void {
  if (typeof text !== "string") refuseOption("the text to read", "a string", text);
}

/** Text → syntax tree. Counts and sections are left to `evaluate`. */
export function parse(text: string, options: ParseOptions & { locations: true }): WithLocations<Document>;
export function parse(text: string, options?: ParseOptions): Document;
export function parse(text: string, given?: ParseOptions): Document {
  const options = givenOptions(given);
  const settings = resolveParseOptions(options);
  requireText(text);
  return boundary(hinted(text, settings), () => {
    if (flagOption("locations", options.locations, false)) return parseLocated(text, settings);
    const document = parseDocument(text, settings);
    // A parser from release 1 leaves some nodes without a kind, and a walk fills those in.
    if (!factsOf(settings.parser)) walkTree(document);
    return document;
  });
}
