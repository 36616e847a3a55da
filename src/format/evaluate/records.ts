import { defineOwn, FAST_ASSIGNED_KEYS, type Value, type ValueObject } from "../../base/values.js";
import type { Cell, Row, Section } from "../tree/ast.js";
import { holdsArrays, isKeyed, isSection, type Item, type RecordsNode } from "../tree/records.js";
import { checkRecords, checkSlots, matchSections } from "./check-records.js";
import { addByKey, evaluateInline, type Reading } from "./inline.js";

/** One key of the records being built, and where its values come from. */
interface Column {
  key: string;
  /** The place in a row, or -1. */
  cell: number;
  /** A section's values, by record. */
  values: (Value | undefined)[] | undefined;
  /** A value that the whole group or run shares. */
  shared: Value | undefined;
}

export type Inherited = readonly (readonly [key: string, value: Value])[];

/** Builds the records of one table, group or section, in order. */
class RecordBuilder {
  private readonly columns: Column[] = [];
  /** What `~` can hold, kept apart so that it costs nothing under a wide header. */
  private readonly cellLess: Column[] = [];
  private readonly labelled: Column[] = [];
  private hasProtoKey = false;
  private built = 0;

  constructor(
    node: RecordsNode,
    inherited: Inherited,
    private readonly reading: Reading,
  ) {
    const records = checkRecords(
      node,
      inherited.map(([key]) => key),
    );
    const sections = matchSections(node);
    let nextCell = isKeyed(node) ? 1 : 0;
    for (const [key, shared] of inherited) this.add({ key, cell: -1, values: undefined, shared });
    for (const { name, dotted } of node.fields) {
      const label = node.by.findIndex((field) => field.name === name);
      const values = dotted ? evaluateSection(sections!.get(name)!, records, reading) : undefined;
      const column = { key: name, cell: dotted || label >= 0 ? -1 : nextCell++, values, shared: undefined };
      this.add(column);
      if (label >= 0) this.labelled[label] = column;
    }
  }

  private add(column: Column): void {
    this.columns.push(column);
    if (column.cell < 0) this.cellLess.push(column);
    this.hasProtoKey ||= column.key === "__proto__";
  }

  startRun(labels: readonly Cell[]): void {
    labels.forEach((label, index) => {
      this.labelled[index]!.shared = label === undefined ? undefined : evaluateInline(label, this.reading);
    });
  }

  record({ cells }: Row): ValueObject {
    const columns = cells.length === 0 ? this.cellLess : this.columns;
    const index = this.built++;
    const record: ValueObject = {};
    const defines = this.hasProtoKey || (index === 0 && columns.length > FAST_ASSIGNED_KEYS);
    for (const column of columns) {
      let value: Value | undefined;
      if (column.cell >= 0) {
        const cell = cells[column.cell];
        value = typeof cell === "object" && cell !== null ? evaluateInline(cell, this.reading) : cell;
      } else value = column.values === undefined ? column.shared : column.values[index];
      if (value === undefined) continue;
      if (defines) defineOwn(record, column.key, value);
      else record[column.key] = value;
    }
    return record;
  }
}

/** One value for each row of a table or group, or for each slot of a section. */
function evaluateItems(
  node: RecordsNode,
  inherited: Inherited,
  reading: Reading,
  keyed?: ValueObject,
): (Value | undefined)[] {
  const builder = new RecordBuilder(node, inherited, reading);
  const asArrays = isSection(node) && holdsArrays(node);
  const items: readonly Item[] = node.rows;
  const values = new Array<Value | undefined>(items.length);
  let index = 0;
  for (const { labels, span } of node.by.length > 0 ? node.runs : [{ labels: [], span: items.length }]) {
    builder.startRun(labels);
    for (const end = index + span; index < end; index++) {
      const item = items[index];
      if (item === undefined) values[index] = undefined;
      else if (!Array.isArray(item)) {
        if (item.kind === "given") values[index] = evaluateInline(item.value, reading);
        else
          values[index] =
            keyed === undefined ? builder.record(item) : addByKey(keyed, item, builder.record(item));
      } else if (asArrays) values[index] = item.map((row) => builder.record(row));
      else if (node.kind === "objectSection") values[index] = builder.record(item[0]!);
      else
        values[index] = item.reduce<ValueObject>(
          (target, row) => addByKey(target, row, builder.record(row)),
          {},
        );
    }
  }
  return values;
}

function evaluateSection(section: Section, parents: number, reading: Reading): (Value | undefined)[] {
  const { content } = section;
  checkSlots(section, parents);
  if (content.kind !== "listSection") return evaluateItems(content, [], reading);
  return content.rows.map(
    (slot) => slot && evaluateInline(slot.kind === "given" ? slot.value : slot, reading),
  );
}

export function evaluateRows(node: RecordsNode, inherited: Inherited, reading: Reading): Value[] {
  return evaluateItems(node, inherited, reading) as Value[];
}

export function evaluateKeyedRows(node: RecordsNode, reading: Reading): ValueObject {
  const object: ValueObject = {};
  evaluateItems(node, [], reading, object);
  return object;
}
