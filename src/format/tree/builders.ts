// What the grammar's actions call as `build`. Parsers from edited grammars embed a copy.
import { fault } from "../../base/errors.js";
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_ITEMS, type Limits } from "../../base/limits.js";
import { shown } from "../../base/wording.js";
import type * as ast from "./ast.js";
import { type Forgiveness, type LineOpening, ParseState } from "./parse-state.js";
import { countedIn, type RecordsNode, type RunWithRows } from "./records.js";

export { unpadded as marks } from "../dialect/dialect.js";
export { decimal, integer, number, string } from "./scalars.js";

type Body<Item> = Pick<ast.Records<string, Item>, "by" | "runs" | "rows" | "sections">;
type RunHeader = Omit<ast.Run, "span">;
type GroupsHeader = Pick<ast.Groups, "types" | "by">;

export function layout(options: Partial<Limits> & { forgives?: Forgiveness }): ParseState {
  const { maxDepth = DEFAULT_MAX_DEPTH, maxItems = DEFAULT_MAX_ITEMS, forgives } = options;
  return new ParseState(maxDepth, maxItems, forgives !== undefined, forgives === "margins");
}

export function opening(key: string | null, rest: string | null): LineOpening {
  return { key, rest };
}

export function document(source: string, root: ast.Block): ast.Document {
  return { kind: "document", source, root };
}

export function entries(entries: ast.Entry[], offset: number): ast.Entries {
  return { kind: "entries", offset, entries };
}

export function entry(key: string, value: ast.Block, offset: number): ast.Entry {
  return { kind: "entry", offset, key, value };
}

export function given(value: ast.Inline, offset: number): ast.Given {
  return { kind: "given", offset, value };
}

export function records<Kind extends string, Item>(
  kind: Kind,
  count: number | null,
  fields: ast.Field[],
  { by, runs, rows, sections }: Body<Item>,
  offset: number,
): ast.Records<Kind, Item> {
  const node = { kind, offset, count: count ?? 0, fields, by, runs, rows, sections };
  if (count !== null && runs.every((run) => run.count !== null)) return node;
  // In a dialect any count may be left out, and is then the number that came.
  const found = (start?: number, end?: number): number => countedIn(node as RecordsNode, start, end);
  let start = 0;
  for (const run of runs) {
    const inRun = found(start, (start += run.span));
    run.count ??= inRun;
  }
  return count === null ? Object.assign(node, { count: found(), uncounted: true as const }) : node;
}

export function body<Item>(rows: Item[], sections: ast.Section[]): Body<Item> {
  return { by: [], runs: [], rows, sections };
}

export function runs<Item>(by: ast.Field[], below: [RunWithRows<Item>[], ast.Section[]] | null): Body<Item> {
  const [found, sections] = below ?? [[], []];
  const rows: Item[] = [];
  const runs = found.map(({ header: { offset, labels, count }, rows: own }) => {
    for (const item of own) rows.push(item);
    return { kind: "run" as const, offset, labels, count, span: own.length };
  });
  return { by, runs, rows, sections };
}

export function run<Item>(header: RunHeader, rows: Item[]): RunWithRows<Item> {
  return { header, rows };
}

export function runHeader(labels: ast.Run["labels"], count: number, offset: number): RunHeader {
  return { offset, labels, count };
}

export function groups(
  { types, by }: GroupsHeader,
  count: number | null,
  below: [ast.Group[], ast.Total | null] | null,
  offset: number,
): ast.Groups {
  const [groups, total] = below ?? [[], null];
  if (count !== null && total !== null) {
    throw fault("SYNTAX", "a total belongs only under a header whose count is empty, []", total.offset);
  }
  return { kind: "groups", offset, types, by, count, groups, total };
}

export function groupsHeader(types: string[], by: ast.Field | null): GroupsHeader {
  return { types, by };
}

export function group(
  name: ast.GroupName | null,
  count: number | null,
  fields: ast.Field[],
  body: Body<ast.Row | ast.Given>,
  offset: number,
): ast.Group {
  return Object.assign(records("group", count, fields, body, offset), { name });
}

export function groupName(value: ast.Scalar, text: string): ast.GroupName {
  return { kind: "groupName", text: typeof value === "string" ? value : text, value };
}

export function total(count: number, offset: number): ast.Total {
  return { kind: "total", offset, count };
}

export function section(name: string, content: ast.Section["content"], offset: number): ast.Section {
  return { kind: "section", offset, name, content };
}

export function listSection(rows: ast.ListSection["rows"], offset: number): ast.ListSection {
  return { kind: "listSection", offset, rows };
}

export function field(name: string, dotted: boolean, offset: number): ast.Field {
  return { kind: "field", offset, name, dotted };
}

export function row(cells: ast.Cell[], offset: number): ast.Row {
  return { kind: "row", offset, cells };
}

export function keyedRow(key: string, cells: ast.Cell[], offset: number): ast.Row {
  return row([key, ...cells], offset);
}

export function ofField(
  name: string,
  optional: boolean,
  fields: ast.OfField[] | null,
  fallback: ast.OfValue | undefined,
  offset: number,
): ast.OfField {
  return { kind: "field", offset, name, dotted: false, optional, fields, default: fallback };
}

/** `()` has no cell, not one that is empty. */
export function tuple(cells: ast.Tuple["cells"], named: ast.NamedValue[], offset: number): ast.Tuple {
  const isBlank = cells.length === 1 && cells[0] === undefined && named.length === 0;
  return { kind: "tuple", offset, cells: isBlank ? [] : cells, named };
}

export function keyedTuple(
  key: string,
  cells: ast.Tuple["cells"],
  named: ast.NamedValue[],
  offset: number,
): ast.Tuple {
  return tuple([key, ...cells], named, offset);
}

export function named(name: string, value: ast.OfValue | undefined, offset: number): ast.NamedValue {
  return { kind: "named", offset, name, value };
}

export function list(items: ast.Scalar[], offset: number): ast.List {
  return { kind: "list", offset, items };
}

export function scalarOrList(head: ast.Scalar, tail: ast.Scalar[] | null, offset: number): ast.Cell {
  return tail === null ? head : list([head, ...tail], offset);
}

export function inlineArray(items: ast.Inline[], offset: number): ast.InlineArray {
  return { kind: "array", offset, items };
}

export function inlineObject(members: ast.Member[], offset: number): ast.InlineObject {
  return { kind: "object", offset, members };
}

export function member(key: string, value: ast.Inline, offset: number): ast.Member {
  return { kind: "member", offset, key, value };
}

export function missingRoot(line: string, offset: number): never {
  const found = line === "" ? "no text" : shown(line);
  throw fault("MISSING_ROOT", `expected a header such as key[2](a,b): or a value, found ${found}`, offset);
}

export function malformedGroup(line: string, offset: number): never {
  throw fault("GROUP_HEADER", `expected name(fields)[count]:, found ${shown(line)}`, offset);
}

export function noEntries(offset: number): never {
  const reason =
    "expected a value or indented entries after the colon, found neither (the empty object is {})";
  throw fault("SYNTAX", reason, offset);
}

export function bracketInList(offset: number): never {
  const reason =
    "a list section holds scalars, found a bracket; write the whole slot inline after =, as in =[[1],2]";
  throw fault("SYNTAX", reason, offset);
}
