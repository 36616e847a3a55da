import { tooLarge } from "../dialect/size.js";
import type { Value, ValueObject } from "../../base/values.js";
import type { OfGiven, OfTable, Tuple } from "../tree/ast.js";
import { refuseNode } from "../tree/check-tree.js";
import { expansionOf } from "../tree/default-weights.js";
import { isKeyed, isPositional } from "../tree/records.js";
import { checkCounts, checkLabels, checkRunFields } from "./check-records.js";
import { addByKey, type Reading } from "./inline.js";
import { evaluateOfValue, TupleReader } from "./tuples.js";

/** Counts expanded defaults against `maxItems`, before they are made. */
export function spendOnDefaults(reading: Reading, items: number, offset: number): void {
  // Written so that a sum which has overflowed to NaN is refused too.
  if (!((reading.expanded += items) <= reading.maxItems))
    throw tooLarge("maxItems", reading.maxItems, offset);
}

/** Checks the header, and returns what reads the rows below it. */
export function rowReader(table: OfTable, reading: Reading): TupleReader {
  const isLabel = (name: string): boolean =>
    table.fields.some((field) => field.name === name && isPositional(field));
  checkRunFields(table.by, isLabel, "positional");
  return new TupleReader(table.fields, reading, table.by, isKeyed(table) ? 1 : 0);
}

export function evaluateOfRow(row: Tuple | OfGiven, reader: TupleReader, reading: Reading): Value {
  if (row.kind === "tuple") return reader.record(row);
  return row.kind === "given" ? evaluateOfValue(row.value, undefined, reading) : refuseNode(row);
}

export function evaluateOfTable(table: OfTable, reading: Reading): Value {
  const { rows, runs, by } = table;
  spendOnDefaults(reading, expansionOf(table), table.offset);
  const reader = rowReader(table, reading);
  const values = new Array<Value>(rows.length);
  let index = 0;
  for (const run of runs) checkLabels(run, by);
  for (const { labels, span } of by.length > 0 ? runs : [{ labels: [], span: rows.length }]) {
    reader.startRun(labels);
    for (const end = index + span; index < end; index++)
      values[index] = evaluateOfRow(rows[index]!, reader, reading);
  }
  checkCounts(table);
  if (!isKeyed(table)) return values;
  const object: ValueObject = {};
  (rows as Tuple[]).forEach((row, place) => addByKey(object, row, values[place]!));
  return object;
}
