// Where the rows of a table are in a document.
import { getOwn, isPrimitive, isRecord, type Value, type ValueObject } from "../base/values.js";
import { survey } from "../format/plan/shapes.js";

function isObjectOfRecords(value: Value): value is Record<string, ValueObject> {
  return isRecord(value) && Object.keys(value).length > 1 && Object.values(value).every(isRecord);
}

/** Tells `{ann:{age:1},bo:{age:2}}` from `{data:{users:[]},meta:{page:1}}`: most of its values share a key. */
function isKeyedRows(value: Value): boolean {
  if (!isObjectOfRecords(value)) return false;
  const records = Object.values(value);
  return survey(records).keys.some((key) => key.records > records.length / 2);
}

/** The paths of the arrays of records. Any other array is only a cell, unless the document holds nothing else. */
export function arraysIn(value: Value, steps: string[] = [], isAlone = true): string[][] {
  if (Array.isArray(value)) return isAlone || value.some(isRecord) ? [steps] : [];
  if (!isRecord(value) || isKeyedRows(value)) return [];
  const entries = Object.entries(value);
  return entries.flatMap(([key, item]) => arraysIn(item, [...steps, key], isAlone && entries.length === 1));
}

/** The keys beside the way to `steps`, which an export of what is there leaves out. */
export function pathsBeside(value: Value, steps: readonly string[]): string[][] {
  const [step, ...rest] = steps;
  if (step === undefined || isPrimitive(value)) return [];
  const others = Object.keys(value)
    .filter((key) => key !== step)
    .map((key) => [key]);
  return [
    ...others,
    ...pathsBeside(getOwn(value as ValueObject, step) ?? null, rest).map((path) => [step, ...path]),
  ];
}

/** An array as it is, an object of records with a column for its keys, or anything else as one record. */
export function asRecords(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (!isObjectOfRecords(value)) return [value];
  let column = "key";
  while (Object.values(value).some((record) => Object.hasOwn(record, column))) column = `_${column}`;
  return Object.entries(value).map(([key, record]) => ({ [column]: key, ...record }));
}
