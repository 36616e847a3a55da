// The columns that a caller names. Only their values are read, so the rest of a record may hold anything.
import { DEFAULT_MAX_DEPTH } from "../base/limits.js";
import { classOf, isSettled, normalise } from "../base/normalise.js";
import { refuseOption } from "../base/options.js";
import { isRecord, type Value } from "../base/values.js";
import { FoundColumns, hasKeys, LONE_VALUE } from "./found-columns.js";
import { parsePath } from "../base/paths.js";
import { dataProperty, follow } from "./paths.js";

/** A path such as `address.city` or `tags[0]`, with a title of its own if it needs one. */
export type CsvColumn = string | { path: string | readonly (string | number)[]; title?: string };

type Reader = (record: unknown) => unknown;

/** An object as `JSON.stringify` would see it, with a Map as an object and a Set as an array. */
function viewOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === "function") return toJSON.call(value, "");
  const kind = value.constructor === Object ? "" : classOf(value);
  return kind === "Map"
    ? Object.fromEntries(value as Map<string, unknown>)
    : kind === "Set"
      ? [...(value as Set<unknown>)]
      : value;
}

/** What a path gives through an empty list. It does not show that the path is spelled right. */
const NO_VALUES: unknown[] = [];

/** A key's value in each item of a list. An item that lacks it gives null, so that two such columns line up. */
function throughList(items: unknown[], key: PropertyKey): unknown {
  const values = Array.from(items, (item) => (typeof item === "object" ? member(item, key) : undefined));
  return values.length === 0 ? NO_VALUES : values.some((value) => value !== undefined) ? values : undefined;
}

/** What `toJSON` gives, or failing that the object's own property or getter. */
function member(parent: unknown, key: PropertyKey): unknown {
  const view = viewOf(parent);
  if (
    Array.isArray(view) &&
    key !== "length" &&
    !/^\d+(?![^.[])/.test(String(key)) &&
    !Object.hasOwn(view, key)
  )
    return throughList(view, key);
  const value = dataProperty(view, key);
  return value === undefined && view !== parent ? dataProperty(parent, key) : value;
}

/** A dotted title does not show which dots are inside keys, so each way of splitting it is tried, longest key first. */
function dottedReader(path: string): Reader {
  const splits = [...path.matchAll(/\./g)].reverse().map(({ index }) => ({
    key: path.slice(0, index),
    rest: path.slice(index + 1),
    read: undefined as Reader | undefined,
  }));
  return (record) => {
    let value = member(record, path);
    for (let index = 0; value === undefined && index < splits.length; index++) {
      const split = splits[index]!;
      const inner = member(record, split.key);
      if (inner !== undefined) value = (split.read ??= dottedReader(split.rest))(inner);
    }
    return value;
  };
}

function readerOf(path: string | readonly (string | number)[]): Reader {
  if (typeof path !== "string")
    return (record) => (path.length === 0 ? undefined : follow(record, path, member));
  if (!/[.[]/.test(path)) return (record) => member(record, path);
  const [asTitle, asPath] = [dottedReader(path), readerOf(parsePath(path))];
  return path.includes("]")
    ? (record) => [asTitle(record), asPath(record)].find((value) => value !== undefined)
    : asTitle;
}

/** Whether one name could mean another's column, or a part of it, so that only the records can say what each means. */
function overlap(paths: readonly string[]): boolean {
  const names = paths.flatMap((path) =>
    [...new Set([path, parsePath(path.replace(/'+$/, "")).join(".")])].filter(
      (name) => name !== "" || path === "",
    ),
  );
  const all = new Set(names);
  const holdsAnother = (name: string): boolean =>
    [...name.matchAll(/[.[]/g)].some(({ index }) => all.has(name.slice(0, index)));
  return all.size < names.length || names.some(holdsAnother) || paths.includes(`(${LONE_VALUE})`);
}

export class ChosenColumns {
  readonly titles: string[];
  /** Whether `settle` must see records before any row is written. */
  readonly needsRecords: boolean;
  private readonly paths: (string | readonly (string | number)[])[];
  private readers: Reader[];
  /** The column of an element that is not a record, or -1. */
  private loneColumn: number;
  private readonly cells: unknown[];
  private readonly isSeen: boolean[];
  private recordIndex = 0;

  constructor(columns: readonly CsvColumn[]) {
    const isList: boolean = Array.isArray(columns);
    const isColumn = (column: CsvColumn): boolean =>
      typeof column === "string" || typeof column?.path === "string" || Array.isArray(column?.path);
    if (!isList || columns.length === 0 || !columns.every(isColumn))
      refuseOption("columns", "a list of paths or of { path, title }", columns);
    const full = columns.map((column) => (typeof column === "string" ? { path: column } : column));
    this.paths = full.map(({ path }) => path);
    this.titles = full.map(({ path, title }) => title ?? (typeof path === "string" ? path : path.join(".")));
    this.readers = this.paths.map(readerOf);
    this.loneColumn = this.paths.indexOf(LONE_VALUE);
    this.needsRecords =
      this.paths.every((path) => typeof path === "string") && overlap([...new Set(this.paths)]);
    this.cells = full.map(() => undefined);
    this.isSeen = full.map(() => false);
  }

  /** The paths that no record has had. */
  get unseen(): string[] {
    return this.recordIndex === 0 ? [] : this.paths.filter((_, column) => !this.isSeen[column]).map(String);
  }

  /** If every name is a title that these records would be given, each means just that column. */
  settle(records: readonly Value[]): void {
    const found = new FoundColumns(records);
    const byTitle = new Map(found.titles.map((title, column) => [title, found.paths[column]!]));
    const chosen = this.paths.flatMap((title) =>
      byTitle.has(title as string) ? [byTitle.get(title as string)!] : [],
    );
    if (chosen.length < this.paths.length) return;
    const parents = new Set(
      chosen.flatMap((steps) => steps.map((_, length) => JSON.stringify(steps.slice(0, length)))),
    );
    const inRecord = (parent: unknown, key: string): unknown =>
      isRecord(viewOf(parent)) ? member(parent, key) : undefined;
    this.loneColumn = chosen.findIndex((steps) => steps.length === 0);
    this.readers = chosen.map((steps) => {
      // An object whose keys have columns of their own is not written again whole.
      const isSpread = steps.length === 0 || parents.has(JSON.stringify(steps));
      return (record) => {
        const value = follow(record, steps, inRecord);
        return steps.length === 0 || (isSpread && hasKeys(viewOf(value) as Value)) ? undefined : value;
      };
    });
  }

  /** The next record's cells, in an array that is reused. */
  cellsOf(record: unknown): readonly unknown[] {
    const { cells, readers, loneColumn, isSeen } = this;
    const isLone = loneColumn >= 0 && !isRecord(viewOf(record));
    for (let column = 0; column < cells.length; column++) {
      const value = !isLone ? readers[column]!(record) : column === loneColumn ? record : undefined;
      if (value !== undefined && value !== NO_VALUES) isSeen[column] = true;
      cells[column] =
        value === undefined || isSettled(value)
          ? value
          : normalise(value, DEFAULT_MAX_DEPTH, [this.recordIndex, ...[this.paths[column]!].flat()]);
    }
    this.recordIndex++;
    return cells;
  }
}
