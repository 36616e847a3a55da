import { fault, type Fault } from "../../base/errors.js";
import { copyOf, defineOwn, FAST_ASSIGNED_KEYS, type Value, type ValueObject } from "../../base/values.js";
import { listed, shown } from "../../base/wording.js";
import type { Field, NamedValue, OfField, OfValue, Run, Tuple } from "../tree/ast.js";
import { isPositional } from "../tree/records.js";
import { wrongWidth } from "./check-records.js";
import { duplicateKey, evaluateInline, evaluatePairs, type Reading } from "./inline.js";

/** One key of the records being built. */
interface Column {
  name: string;
  /** Its place in the header. */
  index: number;
  /** Its place among a tuple's cells, or -1. */
  cell: number;
  /** Its default, or its run's label. */
  shared: Value | undefined;
  /** Reads the tuples in its values. */
  inner: TupleReader | undefined;
}

interface GivenValue {
  column: Column;
  /** Absent where the record takes a default away. */
  value: Value | undefined;
  offset: number;
}

/** Few enough that records which all differ soon stop counting as new. */
const HASH_BITS = 0x3ff;

export function evaluateOfValue(node: OfValue, fields: TupleReader | undefined, reading: Reading): Value {
  if (typeof node !== "object" || node === null) return node;
  switch (node.kind) {
    case "tuple":
      if (fields !== undefined) return fields.record(node);
      throw fault(
        "FIELD_COUNT",
        "found a record in parentheses, but its field lists no fields; if it is text, quote it",
        node.offset,
      );
    case "array":
      return node.items.map((item) => evaluateOfValue(item, fields, reading));
    case "object":
      return evaluatePairs(node.members, (value) => evaluateOfValue(value, fields, reading), reading);
    default:
      return evaluateInline(node, reading);
  }
}

/** Builds the records of one list of fields. A record costs time for the keys that it has, not for the header's. */
export class TupleReader {
  /** The keys that a record has unless it says otherwise. */
  private readonly usual: Column[] = [];
  private readonly cellLess: Column[];
  private readonly byName = new Map<string, Column>();
  private readonly namedFields = new Set<string>();
  private width: number;
  private readonly hasProtoKey: boolean;
  /** Hashes of the sets of keys that wide records have had. */
  private shapes: Set<number> | undefined;

  /** `by` names the fields that runs give, and `firstCell` allows for a row's key. */
  constructor(
    fields: readonly OfField[],
    private readonly reading: Reading,
    private readonly by: readonly Field[] = [],
    private readonly firstCell = 0,
  ) {
    this.width = firstCell;
    fields.forEach((field, index) => {
      const { name, offset } = field;
      if (this.byName.has(name)) throw duplicateKey(name, offset);
      const inner = field.fields === null ? undefined : new TupleReader(field.fields, reading);
      const hasCell = isPositional(field) && !by.some((label) => label.name === name);
      const shared = field.default === undefined ? undefined : evaluateOfValue(field.default, inner, reading);
      const column = { name, index, cell: hasCell ? this.width++ : -1, shared, inner };
      this.byName.set(name, column);
      if (!isPositional(field)) this.namedFields.add(name);
      if (!field.optional) this.usual.push(column);
    });
    this.cellLess = this.usual.filter((column) => column.cell < 0);
    this.hasProtoKey = this.byName.has("__proto__");
  }

  startRun(labels: Run["labels"]): void {
    this.by.forEach(({ name }, index) => {
      const label = labels[index];
      this.byName.get(name)!.shared = label === undefined ? undefined : evaluateInline(label, this.reading);
    });
  }

  record(tuple: Tuple): ValueObject {
    const { cells, named } = tuple;
    const isBlank = cells.length === 0 && named.length === 0;
    const given = named.length === 0 ? undefined : this.given(named);
    if (cells.length !== this.width && !isBlank) throw this.wrongWidth(tuple);
    const columns = isBlank ? this.cellLess : this.usual;
    const record: ValueObject = {};
    const defines =
      this.hasProtoKey || (columns.length > FAST_ASSIGNED_KEYS && this.isNewShape(cells, given));
    for (let place = 0, next = 0; ;) {
      let column = place < columns.length ? columns[place] : undefined;
      let value: OfValue | Value | undefined;
      if (
        given !== undefined &&
        next < given.length &&
        (column === undefined || given[next]!.column.index <= column.index)
      ) {
        if (given[next]!.column === column) place++;
        ({ column, value } = given[next++]!);
      } else if (column === undefined) return record;
      else {
        place++;
        value = column.cell < 0 ? column.shared : cells[column.cell];
        if (typeof value === "object" && value !== null)
          value =
            column.cell < 0
              ? copyOf(value as Value)
              : evaluateOfValue(value as OfValue, column.inner, this.reading);
      }
      if (value === undefined) continue;
      if (defines) defineOwn(record, column.name, value);
      else record[column.name] = value;
    }
  }

  /** Defining keys is slow, and is needed once for each set of them. A wrong answer costs only time. */
  private isNewShape(cells: Tuple["cells"], given: readonly GivenValue[] = []): boolean {
    let hash = 0;
    for (let cell = 0; cell < cells.length; cell++)
      if (cells[cell] === undefined) hash = (hash * 31 + cell + 1) & HASH_BITS;
    for (const { column, value } of given)
      if (value === undefined || column.shared === undefined)
        hash = (hash * 37 + column.index + 1) & HASH_BITS;
    const shapes = (this.shapes ??= new Set());
    return shapes.size < shapes.add(hash).size;
  }

  /** A tuple's named values, in the header's order. */
  private given(named: readonly NamedValue[]): GivenValue[] {
    let isInOrder = true;
    let last = -1;
    const given = named.map(({ name, value, offset }) => {
      if (!this.namedFields.has(name)) throw this.wrongName(name, offset);
      const column = this.byName.get(name)!;
      isInOrder &&= last < (last = column.index);
      return {
        column,
        offset,
        value: value === undefined ? value : evaluateOfValue(value, column.inner, this.reading),
      };
    });
    if (isInOrder) return given;
    given.sort((left, right) => left.column.index - right.column.index);
    const repeat = given.find(({ column }, index) => column === given[index - 1]?.column);
    if (repeat) throw duplicateKey(repeat.column.name, repeat.offset);
    return given;
  }

  private wrongName(name: string, offset: number): Fault {
    const cause = this.byName.has(name)
      ? "that field takes its value by position"
      : "the header has no such field";
    const names =
      this.namedFields.size === 0 ? "" : ` (the named fields are ${listed([...this.namedFields])})`;
    return fault(
      "FIELD_COUNT",
      `found a value named ${shown(name)}, but ${cause}${names}; if it is text, quote it`,
      offset,
    );
  }

  private wrongWidth({ cells, offset }: Tuple): Fault {
    const names = this.usual.filter(({ cell }) => cell >= 0).map(({ name }) => name);
    return wrongWidth(names, this.firstCell > 0, cells.length, "this record", offset);
  }
}
