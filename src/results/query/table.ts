// What each verb of a query takes and gives.
import type { Path, Value } from "../../base/values.js";

export interface Table {
  rows: readonly Value[];
  /** Where a row stands in the result. Groups come from nowhere, and have none. */
  originOf?: (row: number) => Path;
  /** Whether the rows are the members of an object, so that an origin ends in a row's key. */
  isKeyed?: boolean;
  /** What a reader must know so as not to misread the rows. */
  notes: readonly string[];
}

/** The rows at these places, in this order. */
export function rowsAt(table: Table, places: readonly number[]): Table {
  const { rows, originOf } = table;
  return {
    ...table,
    rows: places.map((place) => rows[place]!),
    originOf: originOf && ((row) => originOf(places[row]!)),
  };
}

export function filtered(table: Table, keeps: (row: Value, place: number) => boolean): Table {
  const places: number[] = [];
  table.rows.forEach((row, place) => keeps(row, place) && places.push(place));
  return rowsAt(table, places);
}

export const noted = (table: Table, notes: readonly string[]): Table => ({
  ...table,
  notes: [...new Set([...table.notes, ...notes])],
});
