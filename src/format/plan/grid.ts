import type { Value } from "../../base/values.js";
import { COST } from "./cost.js";
import { headerOf } from "./key-order.js";
import { isOwnNode } from "./nodes.js";
import type { Key, Survey } from "./shapes.js";

export type GridRow = (Value | undefined)[];

export interface Grid {
  keys: Key[];
  rows: GridRow[];
  /** By column: whether it holds an array or object. */
  nested: (true | undefined)[];
  /** Whether every value is a cell as it stands. */
  isAllCells: boolean;
}

/** Below this many cells, a sparse grid is cheap enough to try for what its sections may save. */
const SMALL_GRID = 100_000;
const SPARSEST = { small: 40, large: 8 };

/** What stating the keys once saves over inline objects, or `undefined` if the grid is too sparse to make. */
export function headerSaving({ records, keys }: Pick<Survey, "records" | "keys">): number | undefined {
  const cells = keys.length * records.length;
  let filled = 0;
  let saving = -COST.header;
  for (const { records: count, cost } of keys) {
    filled += count;
    saving += count * (cost + COST.keyMarks) - (cost + COST.fieldMark);
  }
  // This bound keeps time and memory linear when every record has keys of its own.
  if (cells > (filled + records.length) * (cells < SMALL_GRID ? SPARSEST.small : SPARSEST.large))
    return undefined;
  return saving - (cells - filled) * COST.empty;
}

/** Lays records out under one header. */
export function makeGrid(found: Survey): Grid {
  const { records, shapeOf } = found;
  const { keys, columns } = headerOf(found);
  const nested = new Array<true | undefined>(keys.length);
  let isAllCells = true;
  const rows = new Array<GridRow>(records.length);
  for (let index = 0; index < records.length; index++) {
    const places = columns[shapeOf[index]!.index]!;
    const record = records[index]!;
    const row: GridRow = new Array<undefined>(keys.length);
    if (places.length < keys.length)
      for (let column = 0; column < keys.length; column++) row[column] = undefined;
    let position = 0;
    for (const key in record) {
      if (position === places.length) break; // Inherited keys come last.
      const column = places[position++]!;
      const value = record[key]!;
      row[column] = value;
      if (isOwnNode(value)) continue;
      isAllCells = false;
      if (typeof value === "object") nested[column] = true;
    }
    rows[index] = row;
  }
  return { keys, rows, nested, isAllCells };
}
