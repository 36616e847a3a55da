// A tree joins a row to its slots and its run by position alone. A snapshot says what was joined before an edit.
import type {
  Field,
  Given,
  Groups,
  List,
  ListSection,
  OfGiven,
  OfTable,
  Row,
  Run,
  Section,
  Tuple,
} from "../tree/ast.js";
import { countedIn, holdsArrays, isSection, type RecordsNode } from "../tree/records.js";
import { type CountSnapshot, countSnapshot } from "./counts.js";

/** A table, a group, or a section of records. */
export type Owner = RecordsNode | OfTable;
/** A node with `rows`. */
export type Holder = Owner | ListSection;
/** An entry of `rows`: a row, or in a section a slot. */
export type Item = Row | Tuple | Given | OfGiven | List | Row[] | undefined;

/** How rows were rearranged: for each one, its place among the `size` that there were, or `NEW`. */
export interface Move {
  places: number[];
  size: number;
}

/** Rows or slots as they stood. A slot's own rows are listed too, since a program may change a slot in place. */
export interface Lineup {
  items: readonly Item[];
  inner: readonly (readonly Row[] | undefined)[];
}

export interface RunSnapshot {
  node: Run;
  labels: Run["labels"];
  span: number;
  count: number;
  /** How much more it declares than it has. */
  excess: number;
}

export interface SectionSnapshot {
  node: Section;
  content: Snapshot;
  /** Its slots when the rows above last moved, which a program may have moved ahead of those rows. */
  atLastMove: Lineup;
}

export interface Snapshot extends Lineup {
  node: Holder;
  /** Shared by every version of one node. */
  family: Family;
  records: readonly (Row | Tuple)[];
  count: CountSnapshot;
  holdsArrays: boolean;
  runs: readonly RunSnapshot[];
  sections: readonly SectionSnapshot[];
  /** For a section, how its slots were moved on the program's behalf. */
  moved?: Move;
  /** Whether its records have moved since it was first seen. */
  wasEdited?: boolean;
}

interface Family {
  /** Whether its records have slots or labels, which stay behind if a row goes to another table. */
  isSpread: boolean;
  /** Its header when it was first seen. */
  fields: readonly Field[];
}

export const isSameList = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length === right.length && left.every((item, place) => item === right[place]);

export const isEmptied = (item: Item): boolean => Array.isArray(item) && item.length === 0;
export const isHolder = (node: object): node is Holder => "rows" in node;
export const isGroups = (node: object): node is Groups => "groups" in node;
export const isOwner = (node: object): node is Owner => "runs" in node;

export function recordsOf(items: readonly Item[]): (Row | Tuple)[] {
  const records: (Row | Tuple)[] = [];
  for (const item of items) {
    if (Array.isArray(item)) for (const row of item) records.push(row);
    else if (item?.kind === "row" || item?.kind === "tuple") records.push(item);
  }
  return records;
}

const lineupOf = (items: readonly Item[]): Lineup => ({
  items: items.slice(),
  inner: items.some(Array.isArray)
    ? items.map((item) => (Array.isArray(item) ? item.slice() : undefined))
    : [],
});

/** Its constructor returns its argument, so a subclass adds its private field to that object. */
class Stamp {
  constructor(target: object) {
    return target;
  }
}

/** Marks a row, or its list of cells, with its table. A WeakMap of every row would double the time to parse. */
class Home extends Stamp {
  readonly #family: Family;

  constructor(row: object, family: Family) {
    super(row);
    this.#family = family;
  }

  static of(row: object): Family | undefined {
    return #family in row ? row.#family : undefined;
  }
}

export const homeOf = (row: object): Family | undefined => Home.of(row);

/** The table of a row, or of the row that it was copied from if it still has that row's cells. */
export function sourceOf(row: object): Family | undefined {
  const { cells } = row as Partial<Row>;
  return Home.of(row) ?? (Array.isArray(cells) ? Home.of(cells) : undefined);
}

function markHome(part: unknown, family: Family): void {
  if (Object.isExtensible(part) && !Home.of(part as object)) new Home(part as object, family);
}

const snapshots = new WeakMap<object, Snapshot>();

/** The arrays that a copy of the node is likely to share with it. Those of a tree built by hand may be constants. */
function sharedParts(node: Holder): object[] {
  if (!isOwner(node)) return [];
  const parts = [node.sections, node.runs];
  return node.fields[0]?.offset ? [...parts, node.fields] : parts.filter((part) => part.length > 0);
}

/** The last snapshot of this node, or of the node that it was copied from. */
export function snapshotOf(node: Holder): Snapshot | undefined {
  return snapshots.get([node, ...sharedParts(node)].find((part) => snapshots.has(part)) ?? node);
}

function runSnapshots(node: Owner): RunSnapshot[] {
  let start = 0;
  return node.runs.map((run) => {
    const { labels, span, count } = run;
    const excess = count - countedIn(node, start, (start += span));
    return { node: run, labels: labels.slice(), span, count, excess };
  });
}

function sectionSnapshot(node: Section): SectionSnapshot {
  const content = snapshots.get(node.content) ?? remember(node.content);
  return { node, content, atLastMove: content };
}

/** Takes the node as it stands to be whole. `before` is the snapshot of its last version. */
export function remember(node: Holder, before?: Snapshot): Snapshot {
  const owner = isOwner(node) ? node : undefined;
  const isSpread = owner !== undefined && owner.runs.length + owner.sections.length > 0;
  const snapshot: Snapshot = {
    ...lineupOf(node.rows),
    node,
    family: before?.family ?? { isSpread, fields: owner?.fields ?? [] },
    records: recordsOf(node.rows),
    count: owner ? countSnapshot(owner.count, countedIn(owner)) : countSnapshot(0, 0),
    holdsArrays: owner !== undefined && isSection(owner) && holdsArrays(owner),
    runs: owner ? runSnapshots(owner) : [],
    sections: owner ? owner.sections.map(sectionSnapshot) : [],
  };
  for (const row of before ? [] : snapshot.records) {
    markHome(row, snapshot.family);
    // This doubles the cost of marking, so it is done only where a row has something to leave behind.
    if (isSpread) markHome(row.cells, snapshot.family);
  }
  for (const part of sharedParts(node))
    if ((snapshots.get(part)?.node ?? node) === node) snapshots.set(part, snapshot);
  snapshots.set(node, snapshot);
  return snapshot;
}

function hasRuns({ runs }: Owner, before: readonly RunSnapshot[]): boolean {
  const isSame = (run: Run, { node, span, count, labels }: RunSnapshot): boolean =>
    run === node && run.span === span && run.count === count && isSameList(run.labels, labels);
  return runs.length === before.length && runs.every((run, place) => isSame(run, before[place]!));
}

/** Most calls of a visitor change nothing, and this is far quicker than following. */
export function isAsRemembered(node: Holder, before: Snapshot): boolean {
  if (node !== before.node || !isSameList(node.rows, before.items)) return false;
  if (!before.inner.every((rows, place) => !rows || isSameList(rows, node.rows[place] as Row[])))
    return false;
  if (!isOwner(node)) return true;
  const hasSection = ({ node: section, content }: SectionSnapshot, place: number): boolean =>
    node.sections[place] === section && isAsRemembered(section.content, content);
  return (
    node.count === before.count.stated &&
    hasRuns(node, before.runs) &&
    node.sections.length === before.sections.length &&
    before.sections.every(hasSection)
  );
}

export interface GroupsSnapshot {
  count: CountSnapshot | undefined;
  total: CountSnapshot | undefined;
}

export const groupsSnapshots = new WeakMap<Groups, GroupsSnapshot>();

/** A node that takes another's place starts from that one's snapshot, unless it has its own. */
export function inherit(before: object, after: object): void {
  if (before === after) return;
  if (isHolder(before) && isHolder(after)) {
    const own = snapshots.get(after);
    const [copied, replaced] = [snapshotOf(after), snapshotOf(before)];
    const snapshot = own ?? (copied && copied.family !== replaced?.family ? copied : replaced);
    if (snapshot) snapshots.set(after, snapshot);
  } else if (isGroups(before) && isGroups(after)) {
    const snapshot = groupsSnapshots.get(after) ?? groupsSnapshots.get(before);
    if (snapshot) groupsSnapshots.set(after, snapshot);
  }
  for (const key of ["root", "value", "content"]) {
    const [was, is] = [Reflect.get(before, key), Reflect.get(after, key)] as unknown[];
    if (was && is && typeof was === "object" && typeof is === "object") inherit(was, is);
  }
}
