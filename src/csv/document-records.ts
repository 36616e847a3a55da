// Where the rows of a table are in a document.
import { isPrimitive, isRecord, type Value, type ValueObject } from "../base/values.js";

function isObjectOfRecords(value: Value): value is Record<string, ValueObject> {
  return isRecord(value) && Object.keys(value).length > 1 && Object.values(value).every(isRecord);
}

/** The paths of the arrays outside other arrays. A keyed record's list of scalars is only one of its cells. */
export function arraysIn(value: Value, steps: string[] = [], inKeyedRecord = false): string[][] {
  if (Array.isArray(value)) return inKeyedRecord && value.every(isPrimitive) ? [] : [steps];
  if (!isRecord(value)) return [];
  const isKeyed = inKeyedRecord || isObjectOfRecords(value);
  return Object.entries(value).flatMap(([key, item]) => arraysIn(item, [...steps, key], isKeyed));
}

/** An array as it is, an object of records with a column for its keys, or anything else as one record. */
export function asRecords(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (!isObjectOfRecords(value)) return [value];
  let column = "key";
  while (Object.values(value).some((record) => Object.hasOwn(record, column))) column = `_${column}`;
  return Object.entries(value).map(([key, record]) => ({ [column]: key, ...record }));
}
