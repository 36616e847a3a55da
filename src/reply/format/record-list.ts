// The one array of a schema, whose elements are its records.
import { getOwn, isPrimitive, type Path, type Value, type ValueObject } from "../../base/values.js";
import type { ObjectShape, ValueShape } from "./shape.js";

export interface RecordList {
  path: string[];
  shape: Extract<ValueShape, { type: "array" }>;
}

function arraysOf(shape: ValueShape, path: string[]): RecordList[] {
  if (shape.type === "array") return [{ path, shape }];
  return shape.type === "object"
    ? shape.fields.flatMap((field) => arraysOf(field.shape, [...path, field.name]))
    : [];
}

/** The arrays that stand in no other. */
export function recordListsOf(shape: ValueShape): RecordList[] {
  return arraysOf(shape, []);
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce(
    (part, step) => (isPrimitive(part) ? undefined : getOwn(part as ValueObject, `${step}`)),
    value,
  );
}

/** The index of the record that a path leads into. */
export function recordIndex(path: Path, list: RecordList): number | undefined {
  const step = path[list.path.length];
  return typeof step === "number" && list.path.every((key, depth) => path[depth] === key) ? step : undefined;
}

/** Some value of a shape, to stand in for one that has not come yet. */
function exampleOf(shape: ValueShape): Value {
  if (shape.nullable) return null;
  if (shape.type === "object")
    return Object.fromEntries(
      shape.fields.filter((field) => !field.optional).map((field) => [field.name, exampleOf(field.shape)]),
    );
  if (shape.type === "array")
    return Array.from({ length: Math.min(shape.least, 100) }, () => exampleOf(shape.item));
  if (shape.type === "tuple") return shape.items.map(exampleOf);
  if (shape.type === "union") return exampleOf(shape.options[0]!);
  if (shape.type === "enum") return shape.values[0]!;
  return shape.type === "string"
    ? "example"
    : shape.type === "boolean"
      ? true
      : shape.type === "null"
        ? null
        : 1;
}

/** A whole reply's value round one record, since a schema validates only the whole. `known` is what came above the table. */
export function around(record: Value, shape: ValueShape, path: readonly string[], known: unknown): Value {
  const [key, ...rest] = path;
  if (shape.type === "array")
    return Array.from({ length: Math.max(Math.min(shape.least, 100), 1) }, () => record);
  const inner = (shape as ObjectShape).fields.find(({ name }) => name === key)!.shape;
  const others = { ...(exampleOf({ ...shape, nullable: false }) as ValueObject), ...(known as ValueObject) };
  return { ...others, [key!]: around(record, inner, rest, valueAt(known, [key!])) };
}
