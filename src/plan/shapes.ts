import { isPrimitive, isRecord, type Value, type ValueObject } from "../base/values.js";

/** The keys that some records have, in their order. */
export interface Shape {
  keys: string[];
  records: number;
}

export interface Survey {
  records: readonly ValueObject[];
  shapes: Shape[];
  /** Each record's shape. */
  shapeOf: Shape[];
}

function hasKeys(record: ValueObject, keys: readonly string[]): boolean {
  let index = 0;
  for (const key in record) if (key !== keys[index++]) return false;
  return index === keys.length;
}

/** Neighbours mostly share a shape, so only a change of shape costs a lookup. */
export function survey(records: readonly ValueObject[]): Survey {
  const known = new Map<string, Shape>();
  const shapeOf = new Array<Shape>(records.length);
  let shape: Shape | undefined;
  let earlier: Shape | undefined;
  for (let index = 0; index < records.length; index++) {
    const record = records[index]!;
    if (shape === undefined || !hasKeys(record, shape.keys)) {
      [earlier, shape] = [shape, earlier];
      if (shape === undefined || !hasKeys(record, shape.keys)) {
        const keys = Object.keys(record);
        const signature = JSON.stringify(keys);
        shape = known.get(signature) ?? { keys, records: 0 };
        known.set(signature, shape);
      }
    }
    shape.records++;
    shapeOf[index] = shape;
  }
  return { records, shapes: [...known.values()], shapeOf };
}

/** How many records have each key, in order of first appearance. */
export function keyCounts(shapes: readonly Shape[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { keys, records } of shapes)
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + records);
  return counts;
}

/** Whether any of these records has an object in it, at any depth. */
export function holdsObjects(records: readonly Value[]): boolean {
  const isOrHolds = (value: Value): boolean =>
    !isPrimitive(value) && (!Array.isArray(value) || value.some(isOrHolds));
  for (const record of records) {
    if (isRecord(record)) for (const key in record) if (isOrHolds(record[key]!)) return true;
  }
  return false;
}
