import { isPrimitive, isRecord, type Value, type ValueObject } from "../../base/values.js";
import { fieldNameCost } from "./cost.js";

/** The keys that some records have, in their order. */
export interface Shape {
  /** Its place among the survey's shapes. */
  index: number;
  names: string[];
  /** The same, as indexes of the survey's keys. */
  keys: number[];
  records: number;
}

export interface Key {
  name: string;
  /** How many records have it. */
  records: number;
  /** The tokens in its name. */
  cost: number;
}

export interface Header {
  keys: Key[];
  /** For each shape, the column of each of its keys. */
  columns: number[][];
}

export interface Survey {
  records: readonly ValueObject[];
  shapes: Shape[];
  /** Each record's shape. */
  shapeOf: Shape[];
  /** In order of first appearance. */
  keys: Key[];
  /** Kept by `headerOf`, since each form that is weighed asks for it. */
  header: Header | undefined;
}

/** Up to this many shapes, a search is quicker than a map. */
const FEW_SHAPES = 8;

function hasKeys(record: ValueObject, names: readonly string[]): boolean {
  let index = 0;
  for (const key in record) if (key !== names[index++]) return false;
  return index === names.length;
}

function areSameNames(left: readonly string[], right: readonly string[]): boolean {
  if (left.length !== right.length) return false;
  for (let place = 0; place < left.length; place++) if (left[place] !== right[place]) return false;
  return true;
}

function findShapes(records: readonly ValueObject[], shapes: Shape[]): Shape[] {
  const shapeOf = new Array<Shape>(records.length);
  let later: Map<string, Shape> | undefined;
  let shape: Shape | undefined;
  for (let index = 0; index < records.length; index++) {
    const record = records[index]!;
    // Neighbours mostly share a shape, so only a change of shape costs a lookup.
    if (shape === undefined || !hasKeys(record, shape.names)) {
      const names = Object.keys(record);
      shape = undefined;
      for (let known = 0; known < shapes.length && known < FEW_SHAPES; known++)
        if (areSameNames(shapes[known]!.names, names)) shape = shapes[known];
      const signature =
        shape === undefined && shapes.length >= FEW_SHAPES ? JSON.stringify(names) : undefined;
      if (signature !== undefined) shape = (later ??= new Map<string, Shape>()).get(signature);
      if (shape === undefined) {
        shapes.push(
          (shape = { index: shapes.length, names, keys: new Array<number>(names.length), records: 0 }),
        );
        if (signature !== undefined) later!.set(signature, shape);
      }
    }
    shape.records++;
    shapeOf[index] = shape;
  }
  return shapeOf;
}

/** The keys of records that all have one shape. */
function keysOf({ names, keys: indexes, records }: Shape): Key[] {
  const keys = new Array<Key>(names.length);
  for (let place = 0; place < names.length; place++) {
    const name = names[place]!;
    keys[place] = { name, records, cost: fieldNameCost(name) };
    indexes[place] = place;
  }
  return keys;
}

export function survey(records: readonly ValueObject[]): Survey {
  const shapes: Shape[] = [];
  const shapeOf = findShapes(records, shapes);
  if (shapes.length === 1) return { records, shapes, shapeOf, keys: keysOf(shapes[0]!), header: undefined };
  const keys: Key[] = [];
  const indexes = new Map<string, number>();
  for (const shape of shapes) {
    for (let place = 0; place < shape.names.length; place++) {
      const name = shape.names[place]!;
      let index = indexes.get(name);
      if (index === undefined) {
        index = keys.push({ name, records: 0, cost: fieldNameCost(name) }) - 1;
        indexes.set(name, index);
      }
      keys[index]!.records += shape.records;
      shape.keys[place] = index;
    }
  }
  return { records, shapes, shapeOf, keys, header: undefined };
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
