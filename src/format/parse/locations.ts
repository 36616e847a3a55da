// Gives a tree its locations, from the parser's own report of what each rule matched.
import { optionError } from "../../base/errors.js";
import { factsOf } from "../dialect/generated-parser.js";
import { refuseOption } from "../../base/options.js";
import { placeOf, type Position } from "../../base/place.js";
import type { Match } from "../dialect/trace.js";
import type { Document, GroupName, Location, Member, Row, Run } from "../tree/ast.js";
import { cellsOf, walkTree } from "../tree/walk.js";
import { parseDocument, type ParseSettings, traceParser } from "./run-parser.js";
import { PLACE_RULES } from "./traced-rules.js";

type Locatable = Pick<Member, "location" | "nameLocation" | "valueLocation"> & Pick<Row, "cellLocations">;

function isNode(value: unknown): value is Locatable {
  return typeof value === "object" && value !== null && ("offset" in value || "header" in value);
}

function withoutPadding(source: string, { start, end }: Match): Location {
  while (start < end && source[start] === " ") start++;
  while (end > start && source[end - 1] === " ") end--;
  return { start, end, text: source.slice(start, end) };
}

function fillIn(node: Locatable, location: Location, parts: Location[]): void {
  const { kind, name, value, default: fallback } = node as Record<string, unknown>;
  const cells = cellsOf(node);
  node.location = location;
  if (cells !== undefined) node.cellLocations = parts.slice(0, cells.length);
  if (kind === "group" && name !== null) (name as GroupName).location = parts[0];
  else if (typeof name === "string" || "key" in node) node.nameLocation = parts[0];
  if (fallback !== undefined || (value !== undefined && kind !== "entry")) node.valueLocation = parts.at(-1);
}

/** Throws faults. */
export function parseLocated(text: string, settings: ParseSettings): Document {
  if (factsOf(settings.parser) === undefined)
    throw optionError("locations need a parser from this release of the generator; generate yours again");
  // The quick parser goes first, for its checks and its errors.
  parseDocument(text, settings);
  const traced = traceParser(text, settings, (rule, value) => isNode(value) || PLACE_RULES.test(rule));
  if ("error" in traced) throw traced.error;
  const open: { location: Location; value: unknown }[] = [];
  /** A run is copied from its header, and shares only its labels with it. */
  const runs = new Map<unknown, Locatable>();
  for (const match of traced.matches) {
    const { value } = match;
    const first = open.findLastIndex(({ location }) => location.start < match.start) + 1;
    const isSameAgain = first === open.length - 1 && Object.is(open[first]!.value, value);
    if (isSameAgain || (isNode(value) && value.location !== undefined)) continue;
    const location = withoutPadding(text, match);
    const parts = open.splice(first, Infinity, { location, value }).map((part) => part.location);
    if (!isNode(value)) continue;
    if (!("header" in value)) fillIn(value, location, parts);
    else
      runs.set((value.header as Run).labels, {
        location,
        cellLocations: (value.header as Run).cellLocations,
      });
  }
  const document = traced.value as Document;
  document.location = { start: 0, end: text.length, text };
  walkTree(document, (node) => node.kind === "run" && Object.assign(node, runs.get(node.labels)));
  return document;
}

/** The line and column of an offset in a text, as errors count them. */
export function positionAt(source: string, offset: number): Position {
  if (typeof source !== "string" || !(offset >= 0 && offset <= source.length))
    refuseOption("the offset", "within a text", offset);
  const { line, column } = placeOf(source, offset);
  return { line, column };
}
