// A record is spread over a tree: its row, its run, the counts above it and its slots below. When rows change, the rest follows.
import type { Given, Groups, ListSection, OfTable, Row, Run, Section, Tuple } from "./ast.js";
import * as build from "./builders.js";
import { countedIn, holdsArrays, isSection, type Item, type RecordsNode } from "./records.js";

export type Owner = RecordsNode | OfTable;

/** One of an owner's rows or slots after an edit. `from` is its place before, and -1 if it is new. */
export interface Placed {
  item: Item;
  from: number;
}

/** The row that an edited one was. */
export type OriginOf = (row: Row | Tuple) => object;

export const isOwner = (node: object): node is Owner => "runs" in node;

const recordsIn = (items: readonly unknown[]): Row[] =>
  (items.flat() as Item[]).filter((item): item is Row => (item as Row | undefined)?.kind === "row");

/** A count that was wrong stays as wrong, so that an edit cannot make a text that was cut short look whole. */
const recounted = (count: number, before: number, after: number): number => count - before + after;

function runsOf(before: Owner, after: Owner, placed: readonly Placed[]): Run[] {
  const runAt = before.runs.flatMap((run) => new Array<Run>(run.span).fill(run));
  let start = 0;
  const excess = new Map(
    before.runs.map((run) => [run, run.count - countedIn(before, start, (start += run.span))]),
  );
  const unlabelled: Run = {
    kind: "run",
    offset: before.offset,
    labels: before.by.map(() => undefined),
    count: 0,
    span: 0,
  };
  const runs: Run[] = [];
  let current: Run | undefined;
  for (const [index, { item, from }] of placed.entries()) {
    // Any run will do for an empty slot. A new row has no labels, so it is left outside, which is an error.
    const run = runAt[from] ?? (item === undefined ? (current ?? unlabelled) : undefined);
    if (run === undefined) return before.runs;
    if (run !== current) runs.push({ ...run, count: excess.get(run) ?? 0, span: 0 });
    current = run;
    runs.at(-1)!.span++;
    runs.at(-1)!.count += countedIn(after, index, index + 1);
  }
  return runs;
}

function sectionsOf(before: Owner, after: Owner, originOf: OriginOf): Section[] {
  const records = recordsIn(before.rows);
  const placeOf = new Map<object, number>(records.map((row, place) => [row, place]));
  const places = recordsIn(after.rows).map((row) => placeOf.get(originOf(row)) ?? -1);
  if (places.length === records.length && places.every((from, place) => from === place))
    return before.sections;
  return before.sections.map((section) => {
    const { content } = section;
    if (content.rows.length !== records.length) return section;
    const placed = places.map((from) => ({ item: content.rows[from] as Item, from }));
    const rows = placed.map(({ item }) => item) as ListSection["rows"];
    return {
      ...section,
      content:
        content.kind === "listSection" ? { ...content, rows } : withItems(content, placed, (row) => row),
    };
  });
}

/** What a slot says once its last record is gone. */
function emptySlot({ kind, offset }: Owner): Given | undefined {
  if (kind === "objectSection") return undefined;
  return build.given(
    kind === "keyedSection" ? build.inlineObject([], offset) : build.inlineArray([], offset),
    offset,
  );
}

/** `before` with other rows or slots. */
export function withItems<Node extends Owner>(
  before: Node,
  placed: readonly Placed[],
  originOf: OriginOf,
): Node {
  // `.f(a)[2]` holds arrays only while some slot has several records, so it becomes `.f[2](a)`, which always does.
  const after: Owner =
    isSection(before) && holdsArrays(before) ? { ...before, kind: "arraySection" } : { ...before };
  after.rows = placed.map(({ item }) =>
    Array.isArray(item) && item.length === 0 ? emptySlot(after) : item,
  ) as never;
  after.count = recounted(before.count, countedIn(before), countedIn(after));
  if (before.runs.length > 0 || (before.by.length > 0 && placed.length > 0))
    after.runs = runsOf(before, after, placed);
  if (before.sections.length > 0) after.sections = sectionsOf(before, after, originOf);
  return after as Node;
}

/** For each of `after`, its place in `before`: as the same object, as a copy with its offset, or by position. */
function placesIn(before: readonly unknown[], after: readonly unknown[]): number[] {
  const offsetOf = (item: unknown): number | undefined => ([item].flat()[0] as Row | undefined)?.offset;
  const byObject = new Map(before.map((item, place) => [item, place]));
  const byOffset = new Map(before.map((item, place) => [offsetOf(item), place]));
  const found = (item: unknown): number | undefined =>
    item === undefined
      ? undefined
      : (byObject.get(item) ?? (offsetOf(item) ? byOffset.get(offsetOf(item)) : undefined));
  return after.map((item, place) => found(item) ?? (before.length === after.length ? place : -1));
}

function ownerFollows(before: Owner, after: Owner): Owner {
  const [old, edited] = [recordsIn(before.rows), recordsIn(after.rows)];
  const origins = new Map<object, Row | undefined>(
    placesIn(old, edited).map((from, place) => [edited[place]!, old[from]]),
  );
  const placed = placesIn(before.rows, after.rows).map((from, place) => ({
    item: after.rows[place] as Item,
    from,
  }));
  const followed = withItems(before, placed, (row) => origins.get(row) ?? row);
  const kept = (["kind", "count", "runs", "sections"] as const).filter((key) => after[key] !== before[key]);
  return Object.assign(
    {},
    after,
    followed,
    { fields: after.fields, by: after.by },
    "name" in after && { name: after.name },
    ...kept.map((key) => ({ [key]: after[key] })),
  ) as Owner;
}

function groupsFollow(before: Groups, after: Groups): Groups {
  const [was, is] = [before, after].map(({ groups }) =>
    groups.reduce((sum, group) => sum + group.rows.length, 0),
  ) as [number, number];
  const { count, total } = after;
  return {
    ...after,
    count: count !== null && count === before.count ? recounted(count, was, is) : count,
    total:
      total && total.count !== null && total.count === before.total?.count
        ? { ...total, count: recounted(total.count, was, is) }
        : total,
  };
}

/** `after`, which takes the place of `before`, with whatever its maker left alone brought in line with its rows. */
export function following(before: object, after: object): object {
  if (isOwner(before) && isOwner(after))
    return after.rows === before.rows ? after : ownerFollows(before, after);
  if (!("groups" in before && "groups" in after) || after.groups === before.groups) return after;
  return groupsFollow(before as Groups, after as Groups);
}
