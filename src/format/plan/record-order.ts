// `groupBy` and `reorder`: the only code that may move a record.
import { valueError } from "../../base/errors.js";
import {
  formatPath,
  getOwn,
  isPrimitive,
  isRecord,
  type Path,
  type Value,
  type ValueObject,
} from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { meanCost, runSaving } from "./choose-runs.js";
import { headerSaving, makeGrid } from "./grid.js";
import { survey } from "./shapes.js";

const NEGATIVE_ZERO = Symbol("-0");

/** A Map takes 0 and -0 for one key. */
function identityOf(value: Value | undefined): unknown {
  return Object.is(value, -0) ? NEGATIVE_ZERO : value;
}

/** Brings equal values of `field` together, in order of first appearance. */
export function gatherBy(records: readonly ValueObject[], field: string): ValueObject[] {
  const gathered = new Map<unknown, ValueObject[]>();
  for (const record of records) {
    const identity = identityOf(getOwn(record, field));
    const group = gathered.get(identity);
    if (group === undefined) gathered.set(identity, [record]);
    else group.push(record);
  }
  return [...gathered.values()].flat();
}

/** Cuts records wherever the value of `field` changes. */
export function stretchesOf(records: readonly ValueObject[], field: string): ValueObject[][] {
  const stretches: ValueObject[][] = [];
  records.forEach((record, index) => {
    if (index > 0 && Object.is(getOwn(record, field), getOwn(records[index - 1]!, field)))
      stretches.at(-1)!.push(record);
    else stretches.push([record]);
  });
  return stretches;
}

/** The field that would save the most as runs, if the records were gathered by it. */
export function bestFieldToGather(records: readonly ValueObject[]): string | undefined {
  const found = survey(records);
  if (headerSaving(found) === undefined) return undefined;
  const { keys, rows, nested } = makeGrid(found);
  let best: { field?: string; saving: number } = { saving: 0 };
  keys.forEach(({ name: field }, column) => {
    if (nested[column]) return;
    const distinct = new Set(rows.map((row) => row[column])).size;
    const saving = runSaving(rows.length, distinct, meanCost(rows, column));
    if (saving > best.saving) best = { field, saving };
  });
  return best.field;
}

/** Whether `groupBy` applies to this array. It is an error if it does and cannot be honoured. */
export function isGroupable(items: readonly Value[], field: string, path: Path, firstIndex = 0): boolean {
  if (!items.some((item) => isRecord(item) && Object.hasOwn(item, field))) return false;
  const index = items.findIndex((item) => !isRecord(item) || !isPrimitive(getOwn(item, field)));
  if (index < 0) return true;
  const found = isRecord(items[index]) ? "an array or object there" : "an element that is not a record";
  throw valueError(
    "OPTION",
    `groupBy ${shown(field)} needs scalars in records, found ${found}`,
    formatPath([...path, firstIndex + index]),
  );
}
