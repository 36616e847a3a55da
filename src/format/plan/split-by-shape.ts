import { isRecord, type ValueObject } from "../../base/values.js";
import { COST } from "./cost.js";
import type { Key, Shape, Survey } from "./shapes.js";

/** A guess at the tokens in a section's header, which each new group would have to repeat. */
const COST_PER_NESTED_KEY = 3;

function fieldCost({ name, cost }: Key, example: ValueObject): number {
  const value = example[name];
  const inner: unknown = Array.isArray(value) ? value[0] : value;
  return cost + COST.fieldMark + (isRecord(inner) ? Object.keys(inner).length * COST_PER_NESTED_KEY : 0);
}

/**
 * The records at which a new header costs less than the empty cells that it spares. The first is
 * always 0. Records stay in order.
 */
export function splitByShape({ records, shapes, shapeOf, keys }: Survey): number[] {
  if (shapes.length < 2) return [0];
  // A second group cannot pay for its line unless the empty cells cost more.
  const empty = keys.reduce((total, key) => total + records.length - key.records, 0);
  if (empty * COST.empty < COST.header + COST.group) return [0];
  const fieldCosts = keys.map(() => -1);
  const starts: number[] = [];
  /** By key: the number of the latest header that has it. */
  const headerWith = keys.map(() => -1);
  let headerSize = 0;
  let splitCost = 0;
  for (let start = 0, end = 0; start < records.length; start = end) {
    const shape: Shape = shapeOf[start]!;
    while (end < records.length && shapeOf[end] === shape) end++;
    const emptyAbove = start === 0 ? 0 : (start - starts[starts.length - 1]!) * COST.empty;
    let ownHeader = COST.header + COST.group;
    let widening = 0;
    let shared = 0;
    for (const key of shape.keys) {
      if (fieldCosts[key]! < 0) fieldCosts[key] = fieldCost(keys[key]!, records[start]!);
      ownHeader += fieldCosts[key]!;
      if (headerWith[key] === starts.length) shared++;
      else widening += fieldCosts[key]! + emptyAbove;
    }
    const joining = widening + (headerSize - shared) * (end - start) * COST.empty;
    if (start === 0 || ownHeader < joining) {
      starts.push(start);
      headerSize = shared = 0;
    }
    splitCost += start === 0 ? ownHeader : Math.min(ownHeader, joining);
    headerSize += shape.keys.length - shared;
    for (const key of shape.keys) headerWith[key] = starts.length;
  }
  const wholeCost = keys.reduce(
    (total, key, index) => total + (fieldCosts[index]! + (records.length - key.records) * COST.empty),
    0,
  );
  return splitCost < wholeCost ? starts : [0];
}
