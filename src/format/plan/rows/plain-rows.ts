// What the rows style gives up a few tokens for, so that a record reads as it is.
import { isPrimitive, type Value } from "../../../base/values.js";
import { headerOf, isInOrder } from "../key-order.js";
import type { Survey } from "../shapes.js";

/** A reader miscounts a run of commas, so a row of more cells than this has no empty one. */
export const WIDEST_SPARSE_ROW = 32;

/** Records that contradict a header's key order are written apart from it, unless they have more keys than this. */
const MOST_KEYS_APART = 200;
const CHARACTERS_PER_KEY = 8;

/** What is left of `budget` after counting a value's keys. Long text counts as several keys. It stops early below zero. */
function spend(value: Value, budget: number): number {
  if (isPrimitive(value))
    return budget - (typeof value === "string" ? Math.floor(value.length / CHARACTERS_PER_KEY) : 0);
  let left = budget;
  for (const item of Array.isArray(value) ? value : Object.values(value))
    if ((left = spend(item, Array.isArray(value) ? left : left - 1)) < 0) break;
  return left;
}

/**
 * By shape: whether its records are written apart from the header to keep their key order, as `{b,a}` is among `{a,b}`.
 * Nothing, if none is. A keyed row cannot be inline, so there one such record takes all with it.
 */
export function shapesApart(
  { records, shapeOf }: Survey,
  shapeColumns: number[][],
  isKeyed: boolean,
): boolean[] | undefined {
  if (shapeColumns.every(isInOrder)) return undefined;
  const dissents = shapeColumns.map((columns) => !isInOrder(columns));
  const apart = records.filter((_, index) => isKeyed || dissents[shapeOf[index]!.index]);
  return spend(apart, MOST_KEYS_APART) >= 0 ? dissents : undefined;
}

/** Whether a flat table of these records would keep both rules. */
export function isPlainTable(found: Survey, extraCells: number): boolean {
  const { keys, records, shapes } = found;
  if (shapes.length === 1) return true;
  if (keys.length + extraCells > WIDEST_SPARSE_ROW && keys.some((key) => key.records < records.length))
    return false;
  return shapesApart(found, headerOf(found).columns, false) === undefined;
}
