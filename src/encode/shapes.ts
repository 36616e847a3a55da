import type { ValueObject } from "../syntax/values.js";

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

/** One order for all the keys, which agrees with every shape unless the shapes contradict each other. */
export function mergeKeys(shapes: readonly Shape[]): string[] {
  if (shapes.length === 1) return shapes[0]!.keys;
  const before = new Map<string, string[]>();
  for (const { keys } of shapes) {
    keys.forEach((key, index) => {
      if (!before.has(key)) before.set(key, []);
      if (index > 0) before.get(key)!.push(keys[index - 1]!);
    });
  }
  // Depth first, with a stack of its own, since a header can have tens of thousands of keys.
  const order: string[] = [];
  const visited = new Set<string>();
  for (const first of before.keys()) {
    if (visited.has(first)) continue;
    visited.add(first);
    const path = [{ key: first, next: 0 }];
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const key = before.get(top.key)![top.next++];
      if (key === undefined) order.push(path.pop()!.key);
      else if (!visited.has(key)) {
        visited.add(key);
        path.push({ key, next: 0 });
      }
    }
  }
  return order;
}
