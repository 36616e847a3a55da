import { isRecord, type ValueObject } from "../base/values.js";
import { COST, textCost } from "./cost.js";
import { keyCounts, type Shape, type Survey } from "./shapes.js";

/** A group's own line, beyond its header. */
const GROUP_COST = COST.header + 2;
/** Stands for the header of a section that a new group would have to repeat. */
const COST_PER_NESTED_KEY = 3;

function fieldCost(key: string, example: ValueObject): number {
  const value = example[key];
  const inner: unknown = Array.isArray(value) ? value[0] : value;
  return (
    textCost(key) + COST.fieldMark + (isRecord(inner) ? Object.keys(inner).length * COST_PER_NESTED_KEY : 0)
  );
}

/**
 * The records at which a new header costs less than the empty cells that it spares. The first is
 * always 0. Records stay in order.
 */
export function splitByShape({ records, shapes, shapeOf }: Survey): number[] {
  if (shapes.length < 2) return [0];
  const fieldCosts = new Map<string, number>();
  const starts: number[] = [];
  let header = new Set<string>();
  let splitCost = 0;
  for (let start = 0, end = 0; start < records.length; start = end) {
    const shape: Shape = shapeOf[start]!;
    while (shapeOf[end] === shape) end++;
    let ownHeader = GROUP_COST;
    let widening = 0;
    let shared = 0;
    for (const key of shape.keys) {
      if (!fieldCosts.has(key)) fieldCosts.set(key, fieldCost(key, records[start]!));
      ownHeader += fieldCosts.get(key)!;
      if (header.has(key)) shared++;
      else widening += fieldCosts.get(key)! + (start - (starts.at(-1) ?? 0)) * COST.empty;
    }
    const joining = widening + (header.size - shared) * (end - start) * COST.empty;
    if (start === 0 || ownHeader < joining) {
      starts.push(start);
      header = new Set();
    }
    splitCost += start === 0 ? ownHeader : Math.min(ownHeader, joining);
    for (const key of shape.keys) header.add(key);
  }
  let wholeCost = 0;
  for (const [key, count] of keyCounts(shapes))
    wholeCost += fieldCosts.get(key)! + (records.length - count) * COST.empty;
  return splitCost < wholeCost ? starts : [0];
}
