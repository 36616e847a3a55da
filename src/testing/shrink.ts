import { isPrimitive, isRecord, type Primitive, type Value, type ValueObject } from "../base/values.js";
import { objectOf } from "./random-values.js";

function* withoutParts<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let size = items.length; size >= 1; size >>= 1) {
    for (let start = 0; start < items.length; start += size) yield items.toSpliced(start, size);
  }
}

function* smallerScalars(value: Primitive): Generator<Value, void> {
  if (Object.is(value, 0)) return;
  yield 0;
  if (Object.is(value, 1)) return;
  yield 1;
  if (typeof value === "string") for (const characters of withoutParts([...value])) yield characters.join("");
}

function* smallerArrays(items: Value[]): Generator<Value> {
  yield* withoutParts(items);
  // A whole column at once, since a record unlike its neighbours may hide the fault.
  const columns = new Set(items.filter(isRecord).flatMap(Object.keys));
  for (const column of items.length > 1 ? columns : []) {
    yield items.map((item) =>
      isRecord(item) ? objectOf(Object.entries(item).filter(([key]) => key !== column)) : item,
    );
  }
  for (const [index, item] of items.entries())
    for (const smaller of smallerValues(item)) yield items.with(index, smaller);
}

function* smallerObjects(object: ValueObject): Generator<Value> {
  const entries = Object.entries(object);
  for (const rest of withoutParts(entries)) yield objectOf(rest);
  const freeLetter = [..."abcdefgh"].find((letter) => !Object.hasOwn(object, letter));
  for (const [index, [key, item]] of entries.entries()) {
    for (const smaller of smallerValues(item)) yield objectOf(entries.with(index, [key, smaller]));
    if (freeLetter !== undefined && !/^[a-z]+$/.test(key))
      yield objectOf(entries.with(index, [freeLetter, item]));
  }
}

/** Values that are one step simpler, the boldest steps first. */
export function* smallerValues(value: Value): Generator<Value> {
  if (isPrimitive(value)) return yield* smallerScalars(value);
  yield* Object.values(value);
  yield* Array.isArray(value) ? smallerArrays(value) : smallerObjects(value);
  yield 0;
}
