// The notes that say which of a table's rows a page holds, and where they came from.
import { type Path, startsWith, type Value } from "../../base/values.js";
import type { Continuation } from "../fit/continuations.js";
import type { Omission } from "../fit/value/cut.js";
import { firstAt, type Steps } from "../query/fields.js";
import type { Table } from "../query/table.js";
import { inertJson, nameInNote, pathInNote, valueInNote } from "../query/wording.js";
import type { Range } from "./range.js";

export interface Listing {
  table: Table;
  /** A plural, such as "records". */
  noun: string;
  /** What the rows are, such as "12 of 60 records match". A plain page of a list has none. */
  summary?: string;
  /** The list's path, which the rows' origins start with. */
  base: Path;
  /** The path that `More:` gives, if that is not the request's own. */
  steps?: Path;
  /** Where `More:` leads after the last row. */
  next?: Continuation;
  /** Leaves a row with the fields that were asked for. */
  pick?: (row: Value) => Value;
  /** The field that the rows are sorted by. Its values are given even if it has to be left out. */
  sortedBy?: Steps;
}

const MOST_POSITIONS = 20;
const LONGEST_KEY = 200;

export const originOf = ({ table }: Listing, row: number): Path => table.originOf?.(row) ?? [row];

/** A row's origin within its list. A gathered list has no place of its own, so its rows give their whole paths. */
export function positionOf(listing: Listing, row: number): Path {
  const [origin, { base }] = [originOf(listing, row), listing];
  return startsWith(origin, base) && origin.length === base.length + 1 ? origin.slice(-1) : origin;
}

const rowsIn = ({ start, end }: Range): number[] =>
  Array.from({ length: end - start }, (_, place) => start + place);

export function rangeNote({ table, noun, summary, pick }: Listing, { start, end }: Range): string {
  const total = table.rows.length;
  const range = `${start} to ${end - 1} of ${total}, counting from 0`;
  if (summary === undefined) return `${noun} ${range}${pick ? ", with only the fields asked for" : ""}`;
  return end - start === total
    ? summary
    : `${summary}; these are ${start === 0 ? `the first ${end}` : range}`;
}

/** A key is part of its record, so it is given whole, unless it is very long or room is short. */
export function keysNote(listing: Listing, shown: Range, isBrief: boolean): string {
  const spell = (key: string): string =>
    isBrief || key.length > LONGEST_KEY || nameInNote(key) === key ? nameInNote(key) : inertJson(key);
  const keys = rowsIn(shown).map((row) => spell(`${originOf(listing, row).at(-1)}`));
  return `their keys in the original: ${keys.join(",")}`;
}

/** Positions are given only when few rows were asked for. */
export function positionNotes(listing: Listing, asked: Range, shown: Range): string[] {
  const { table, summary } = listing;
  if (!table.originOf || summary === undefined || asked.end - asked.start > MOST_POSITIONS) return [];
  const positions = rowsIn(shown).map((row) => pathInNote(positionOf(listing, row)));
  return [
    `${positions.length === 1 ? "its position" : "their positions"} in the original: ${positions.join(",")}`,
  ];
}

/** `cuts` have their paths from a row. */
export function sortNotes({ sortedBy, table }: Listing, shown: Range, cuts: readonly Omission[]): string[] {
  const drops = ({ kind, path }: Omission): boolean => kind === "field" && startsWith(sortedBy!, path);
  if (sortedBy === undefined || !cuts.some(drops)) return [];
  const values = rowsIn(shown).map((row) => valueInNote(firstAt(table.rows[row]!, sortedBy)));
  return [`their ${pathInNote(sortedBy)}: ${values.join(",")}`];
}
