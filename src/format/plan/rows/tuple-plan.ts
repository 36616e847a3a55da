// Plans the fields of an `of` table, and those of the tuples in it.
import { isPrimitive, type Value, type ValueObject } from "../../../base/values.js";
import { isWord } from "../../dialect/is-word.js";
import type { NamedValue, OfField, OfValue, Tuple } from "../../tree/ast.js";
import * as build from "../../tree/builders.js";
import { COST } from "../cost.js";
import { headerOf } from "../key-order.js";
import { prefersKeyed } from "../keyed.js";
import { inlineNode, scalarNode } from "../nodes.js";
import { type Key, type Survey, survey } from "../shapes.js";
import { commonestValue, defaultSaving, isSame, namedCost } from "./defaults.js";
import { shapesApart, WIDEST_SPARSE_ROW } from "./plain-rows.js";

interface TupleRules {
  /** The field that runs are made of, which stays positional. */
  runField?: string;
  isKeyed?: boolean;
  /** Whether it is inside a field that has a default. Another default there would make a reader merge two layers. */
  isInDefault?: boolean;
}

/** The outermost objects in a value: for `[{a:{b:1}}]`, just `{a:{b:1}}`. */
function gatherObjects(value: Value, found: ValueObject[]): void {
  if (Array.isArray(value)) for (const item of value) gatherObjects(item, found);
  else if (!isPrimitive(value)) found.push(value);
}

/** The values that one key has, in the records that stand under the header. */
interface Column {
  values: Value[];
  size: number;
  /** Whether any of them is an array or object. */
  isNested: boolean;
}

function columnsOf(
  { records, shapeOf }: Survey,
  keys: readonly Key[],
  layouts: readonly (ShapeLayout | undefined)[],
): Column[] {
  const columns = new Array<Column>(keys.length);
  for (let column = 0; column < keys.length; column++)
    columns[column] = { values: new Array<Value>(keys[column]!.records), size: 0, isNested: false };
  for (let index = 0; index < records.length; index++) {
    const places = layouts[shapeOf[index]!.index]?.columns;
    if (places === undefined) continue;
    const record = records[index]!;
    let position = 0;
    for (const key in record) {
      if (position === places.length) break; // Inherited keys come last.
      const column = columns[places[position++]!]!;
      const value = record[key]!;
      column.values[column.size++] = value;
      if (typeof value === "object" && value !== null) column.isNested = true;
    }
  }
  for (const { values, size } of columns) if (values.length > size) values.length = size;
  return columns;
}

/** One field, and how its values are written. Savings are over writing the records inline. */
class FieldPlan {
  readonly name: string;
  saving: number;
  isPositional = true;
  fallback: Value | undefined = undefined;
  /** Its place among a tuple's cells, if it is positional. */
  cell = -1;
  hasObjects = false;
  readonly isWords: boolean;
  private inner: TuplePlan | undefined = undefined;
  /** The tuples of the objects in its values, and how many of them have been given out. */
  private tuples: (Tuple | undefined)[] | undefined = undefined;
  private written = 0;
  /** Whether its objects are maps whose values are the records, such as `{ann:(1,2),bo:(3,4)}`. */
  private holdsMaps = false;

  /** What it saves as an optional field, beyond what it does as a positional one. */
  private readonly gainIfOptional: number;
  readonly hasGaps: boolean;

  constructor(
    key: Key,
    { values, isNested }: Column,
    records: number,
    { runField, isInDefault }: TupleRules,
  ) {
    const { name, cost: ownCost } = key;
    this.name = name;
    this.isWords = isWord(values[values.length >> 1]);
    const mayBeNamed = name !== runField;
    const keyCost = ownCost + COST.keyMarks;
    const absent = records - values.length;
    const common = mayBeNamed && !isInDefault && values.length > 1 ? commonestValue(values) : undefined;
    const nameCost = absent === 0 ? COST.named : namedCost(name);
    this.hasGaps = mayBeNamed && absent > 0;
    this.saving = values.length * keyCost - absent * COST.emptyInTuple;
    this.gainIfOptional = -values.length * nameCost - COST.fieldMark - this.saving;
    if (mayBeNamed && this.gainIfOptional > 0) this.makeOptional();

    let written = values;
    const saving =
      common === undefined ? undefined : defaultSaving(key, common, values, records, this.saving);
    if (common !== undefined && saving !== undefined) {
      this.saving = saving;
      this.isPositional = false;
      this.fallback = common;
      if (isNested) written = [common, ...values.filter((value) => !isSame(value, common))];
    }
    this.saving -= ownCost + COST.fieldMark;
    if (isNested) this.planInside(written, isInDefault || this.fallback !== undefined);
  }

  makeOptional(): void {
    this.saving += this.gainIfOptional;
    this.isPositional = false;
  }

  private planInside(values: readonly Value[], isInDefault: boolean): void {
    const objects: ValueObject[] = [];
    for (const value of values) if (typeof value === "object") gatherObjects(value, objects);
    this.hasObjects = objects.length > 0;
    if (!this.hasObjects) return;
    this.holdsMaps = prefersKeyed(objects, objects.length);
    const inner = new TuplePlan(
      this.holdsMaps ? objects.flatMap((map) => Object.values(map) as ValueObject[]) : objects,
      { isInDefault },
    );
    if (inner.saving <= COST.brackets) return;
    this.inner = inner;
    this.saving += inner.saving - COST.brackets;
  }

  /** Its node in the header. */
  build(): OfField {
    const { name, isPositional, fallback } = this;
    const inner = this.inner?.build();
    this.tuples = inner?.tuples;
    const isOptional = !isPositional && fallback === undefined;
    return build.ofField(
      name,
      isOptional,
      inner?.fields ?? null,
      fallback === undefined ? fallback : this.nodeOf(fallback),
      0,
    );
  }

  /** After `build`, it must be given the field's values in the order in which they were planned. */
  nodeOf(value: Value, isMap = this.holdsMaps): OfValue {
    if (isPrimitive(value)) return scalarNode(value);
    if (this.tuples === undefined) return inlineNode(value);
    if (Array.isArray(value))
      return { kind: "array", offset: 0, items: value.map((item) => this.nodeOf(item, isMap)) };
    if (!isMap) return this.tuples[this.written++] ?? inlineNode(value);
    const members = Object.keys(value).map((key) => ({
      offset: 0,
      key,
      value: this.nodeOf(value[key]!, false),
    }));
    return { kind: "object", offset: 0, members };
  }
}

const NONE: readonly FieldPlan[] = [];

/** How the records of one shape are written. */
interface ShapeLayout {
  /** The column of each of its keys. */
  columns: number[];
  /** The fields with a default that this shape lacks. Its rows say so with `name=`. */
  removed: readonly FieldPlan[] | undefined;
}

export class TuplePlan {
  readonly survey: Survey;
  saving = 0;
  /** How many records are written inline to keep a key order of their own. */
  outOfOrder = 0;
  /** Whether rows start with a word, which takes the margin's space into its own token. */
  startsWithWord = false;
  isFlat = true;
  /** It has a gap for each key that only inline records have. */
  private readonly byColumn: (FieldPlan | undefined)[];
  /** By shape, unless its records are written inline. */
  private readonly layouts: (ShapeLayout | undefined)[];
  /** The number of positional fields. */
  private cells = 0;

  constructor(records: readonly ValueObject[], rules: TupleRules = {}) {
    const { shapes } = (this.survey = survey(records));
    const { keys, columns: shapeColumns } = headerOf(this.survey);
    const apart = shapesApart(this.survey, shapeColumns, rules.isKeyed === true);
    this.layouts = shapeColumns.map((columns, shape) => {
      if (!apart?.[shape]) return { columns, removed: undefined };
      this.outOfOrder += shapes[shape]!.records;
      return undefined;
    });
    const columns = columnsOf(this.survey, keys, this.layouts);
    this.byColumn = new Array<FieldPlan | undefined>(keys.length);
    let width = rules.isKeyed ? 1 : 0;
    for (let column = 0; column < keys.length; column++) {
      const key = keys[column]!;
      const isUsed = columns[column]!.size > 0 || key.name === rules.runField;
      const field = isUsed
        ? new FieldPlan(key, columns[column]!, records.length - this.outOfOrder, rules)
        : undefined;
      this.byColumn[column] = field;
      if (field?.isPositional) width++;
    }
    for (const field of this.byColumn) if (field !== undefined) this.add(field, width > WIDEST_SPARSE_ROW);
  }

  private add(field: FieldPlan, isWide: boolean): void {
    if (isWide && field.isPositional && field.hasGaps) field.makeOptional();
    if (field.isPositional && this.cells === 0) this.startsWithWord = field.isWords;
    if (field.isPositional) field.cell = this.cells++;
    if (field.hasObjects) this.isFlat = false;
    this.saving += field.saving;
  }

  /** The header's fields, and for each record its tuple, or nothing if it must be written inline. */
  build(): { fields: OfField[]; tuples: (Tuple | undefined)[] } {
    const fields: OfField[] = [];
    for (const field of this.byColumn) if (field !== undefined) fields.push(field.build());
    const { records, shapeOf } = this.survey;
    const tuples = new Array<Tuple | undefined>(records.length);
    for (let index = 0; index < records.length; index++) {
      const layout = this.layouts[shapeOf[index]!.index];
      tuples[index] = layout && this.tupleOf(records[index]!, layout);
    }
    return { fields, tuples };
  }

  /** The fields with a default that a record lacks. */
  private removedFrom(record: ValueObject, { columns }: ShapeLayout): readonly FieldPlan[] {
    if (columns.length === this.byColumn.length) return NONE;
    return this.byColumn.filter(
      (field): field is FieldPlan => field?.fallback !== undefined && !Object.hasOwn(record, field.name),
    );
  }

  private tupleOf(record: ValueObject, layout: ShapeLayout): Tuple {
    const { columns } = layout;
    const cells: Tuple["cells"] = new Array<undefined>(this.cells);
    if (columns.length < this.byColumn.length)
      for (let cell = 0; cell < cells.length; cell++) cells[cell] = undefined;
    const named: NamedValue[] = [];
    let position = 0;
    for (const key in record) {
      if (position === columns.length) break; // Inherited keys come last.
      const field = this.byColumn[columns[position++]!]!;
      const value = record[key]!;
      if (field.isPositional)
        cells[field.cell] =
          typeof value === "string" || typeof value === "number" ? value : field.nodeOf(value);
      else if (field.fallback === undefined || !isSame(value, field.fallback))
        named.push(build.named(key, field.nodeOf(value), 0));
    }
    layout.removed ??= this.removedFrom(record, layout);
    for (const { name } of layout.removed) named.push(build.named(name, undefined, 0));
    return { kind: "tuple", offset: 0, cells, named };
  }
}
