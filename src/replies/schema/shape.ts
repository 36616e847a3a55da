// The one description of a reply, from which its instructions, its grammars and its reading all come.
import type { Value } from "../../base/values.js";

export interface ShapeField {
  name: string;
  shape: ValueShape;
  optional: boolean;
}

type Structure =
  | { type: "string" | "number" | "integer" | "boolean" | "null" | "any" | "never" }
  | { type: "enum"; values: Value[] }
  | { type: "array"; item: ValueShape; least: number; most: number }
  | { type: "tuple"; items: ValueShape[]; rest: ValueShape | undefined }
  /** `rest` is for keys that are no field. With no fields it is a map. */
  | { type: "object"; fields: ShapeField[]; rest: ValueShape | undefined; isStrict: boolean }
  | { type: "union"; options: ValueShape[] }
  /** A schema inside itself. */
  | { type: "recursion"; target: () => ValueShape };

export type Bounds = readonly [least: number, most: number];

export type ValueShape = Structure & {
  nullable?: boolean;
  description?: string;
  /** What validation also enforces, in words, such as "at least 1". */
  rules?: string[];
  /** For a number that has either bound. The other is infinite. */
  bounds?: Bounds;
};
export type ObjectShape = Extract<ValueShape, { type: "object" }>;
export type ArrayShape = Extract<ValueShape, { type: "array" }>;

export const ANY: ValueShape = { type: "any" };

export function partsOf(shape: ValueShape): ValueShape[] {
  if (shape.type === "array") return [shape.item];
  if (shape.type === "union") return shape.options;
  if (shape.type !== "object" && shape.type !== "tuple") return [];
  const listed = shape.type === "tuple" ? shape.items : shape.fields.map((field) => field.shape);
  return shape.rest ? [...listed, shape.rest] : listed;
}

/** Every shape in this one, each once. */
export function shapesIn(root: ValueShape): ValueShape[] {
  const found = new Set([root]);
  for (const shape of found) for (const part of partsOf(shape)) found.add(part);
  return [...found];
}

/** What a value may be, with unions and recursion looked through. */
export function optionsOf(shape: ValueShape): ValueShape[] {
  if (shape.type === "recursion") return optionsOf(shape.target());
  return shape.type === "union" ? shape.options.flatMap(optionsOf) : [shape];
}

export function allowsNull(shape: ValueShape): boolean {
  if (shape.nullable || shape.type === "any" || shape.type === "null") return true;
  return shape.type === "recursion"
    ? allowsNull(shape.target())
    : shape.type === "union" && shape.options.some(allowsNull);
}

/** An object whose keys are known, and so can stand in a header. */
export function hasFields(shape: ValueShape): shape is ObjectShape {
  return shape.type === "object" && shape.fields.length > 0;
}

/** Its fields as a record has them: the optional ones last. */
export function inRowOrder({ fields }: ObjectShape): ShapeField[] {
  return [...fields.filter((field) => !field.optional), ...fields.filter((field) => field.optional)];
}

/** The records that a field's tuples are, at any depth of arrays. */
export function recordsUnder(shape: ValueShape): ObjectShape | undefined {
  return shape.type === "array" ? recordsUnder(shape.item) : hasFields(shape) ? shape : undefined;
}

/** The records of an array that is written as a table. */
export function tableRecords(shape: ValueShape): ObjectShape | undefined {
  return shape.type === "array" && hasFields(shape.item) ? shape.item : undefined;
}

/** Whether an array's items may be objects, and so are asked for one a line. */
export function listsObjects(shape: ValueShape): shape is ArrayShape {
  return shape.type === "array" && optionsOf(shape.item).some(({ type }) => type === "object");
}

/** An array that stands in no other, whose elements are a reply's records. */
export interface RecordList {
  path: string[];
  shape: ArrayShape;
}

export function recordListsOf(shape: ValueShape, path: string[] = []): RecordList[] {
  if (shape.type === "array") return [{ path, shape }];
  return shape.type === "object"
    ? shape.fields.flatMap((field) => recordListsOf(field.shape, [...path, field.name]))
    : [];
}
