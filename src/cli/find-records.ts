// Which part of a document `hce csv` exports.
import { parsePath, pathReader, spellPath } from "../csv/paths.js";
import { shown } from "../syntax/fault.js";
import { isPrimitive, isRecord, type Value, type ValueObject } from "../syntax/values.js";
import { CliError } from "./failure.js";

const MOST_LISTED = 20;

function isObjectOfRecords(value: Value): value is Record<string, ValueObject> {
  return isRecord(value) && Object.keys(value).length > 1 && Object.values(value).every(isRecord);
}

/** The paths of the arrays outside other arrays. A keyed record's list of scalars is only one of its cells. */
function arraysIn(value: Value, steps: string[], inKeyedRecord: boolean): string[][] {
  if (Array.isArray(value)) return inKeyedRecord && value.every(isPrimitive) ? [] : [steps];
  if (!isRecord(value)) return [];
  const isKeyed = inKeyedRecord || isObjectOfRecords(value);
  return Object.entries(value).flatMap(([key, item]) => arraysIn(item, [...steps, key], isKeyed));
}

function asRecords(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (!isObjectOfRecords(value)) return [value];
  let column = "key";
  while (Object.values(value).some((record) => Object.hasOwn(record, column))) column = `_${column}`;
  return Object.entries(value).map(([key, record]) => ({ [column]: key, ...record }));
}

/** The path `.` is the whole document. */
export function findRecords(document: Value, path: string | undefined, name: string): Value[] {
  if (path === ".") return asRecords(document);
  const arrays = arraysIn(document, [], false);
  const choices =
    arrays
      .slice(0, MOST_LISTED)
      .map((steps) => spellPath(steps) || ".")
      .join(", ") + (arrays.length > MOST_LISTED ? ", …" : "");
  if (path === undefined && arrays.length > 1) {
    throw new CliError(
      `${name} has ${arrays.length} arrays; choose one with --path: ${choices} (or . for the whole document)`,
    );
  }
  const steps =
    path === undefined
      ? (arrays[0] ?? [])
      : isRecord(document) && Object.hasOwn(document, path)
        ? [path]
        : parsePath(path.replace(/^\$?\./, ""));
  const found = (steps.length === 0 ? document : pathReader(steps)(document)) as Value | undefined;
  if (path === undefined || !isPrimitive(found)) return asRecords(found!);
  throw new CliError(
    `${name} has no records at ${shown(path)}${arrays.length > 0 ? `; its arrays are: ${choices}` : ""}`,
  );
}
