import type { Value } from "../base/values.js";
import { COST, textCost } from "./cost.js";
import { mergeKeys, positionsOf } from "./key-order.js";
import { keyCounts, type Shape, type Survey } from "./shapes.js";

export type GridRow = (Value | undefined)[];

export interface Grid {
  keys: string[];
  rows: GridRow[];
  /** By column: whether it holds an array or object. */
  nested: boolean[];
  /** By column: whether it holds anything that is not already a cell as it stands. */
  converted: boolean[];
}

/** Below this many cells, a sparse grid is cheap enough to try for what its sections may save. */
const SMALL_GRID = 100_000;
const SPARSEST = { small: 40, large: 8 };

/** What stating the keys once saves over inline objects, or `undefined` if the grid is too sparse to make. */
export function headerSaving({ records, shapes }: Survey): number | undefined {
  const counts = keyCounts(shapes);
  const cells = counts.size * records.length;
  let filled = 0;
  let saving = -COST.header;
  for (const [key, count] of counts) {
    const cost = textCost(key);
    filled += count;
    saving += count * (cost + COST.keyMarks) - (cost + COST.fieldMark);
  }
  // This bound keeps time and memory linear when every record has keys of its own.
  if (cells > (filled + records.length) * (cells < SMALL_GRID ? SPARSEST.small : SPARSEST.large))
    return undefined;
  return saving - (cells - filled) * COST.empty;
}

/** Lays records out under one header. */
export function makeGrid({ records, shapes, shapeOf }: Survey): Grid {
  const keys = mergeKeys(shapes);
  const columnOf = positionsOf(keys);
  const placesOf = new Map<Shape, number[]>(
    shapes.map((shape) => [shape, shape.keys.map((key) => columnOf.get(key)!)]),
  );
  const nested = keys.map(() => false);
  const converted = keys.map(() => false);
  const blank: GridRow = keys.map(() => undefined);
  const rows = new Array<GridRow>(records.length);
  let shape: Shape | undefined;
  let places: number[] = [];
  for (let index = 0; index < records.length; index++) {
    if (shapeOf[index] !== shape) places = placesOf.get((shape = shapeOf[index]!))!;
    const record = records[index]!;
    const row = blank.slice();
    let position = 0;
    for (const key in record) {
      const column = places[position++];
      if (column === undefined) break; // Inherited keys come last.
      const value = record[key]!;
      row[column] = value;
      if (typeof value === "object") {
        if (value !== null) nested[column] = converted[column] = true;
      } else if (typeof value === "bigint") converted[column] = true;
    }
    rows[index] = row;
  }
  return { keys, rows, nested, converted };
}
