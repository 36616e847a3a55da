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
import { commonestValue, isSame, valueCost } from "./defaults.js";
import { shapesApart, WIDEST_SPARSE_ROW } from "./plain-rows.js";

/** A default is one more thing for a reader to hold in mind, so it must save at least this. */
const LEAST_DEFAULT_SAVING = 3;
const BARE_NAME = /^[\w$@-]+$/;

interface TupleRules {
  /** The field that runs are made of, which stays positional. */
  runField?: string;
  isKeyed?: boolean;
  /** Whether it is inside a field that has a default. Another default there would make a reader merge two layers. */
  isInDefault?: boolean;
}

/** Makes the nodes of one field's values, which it must be given in the order in which they were planned. */
type NodeWriter = (value: Value) => OfValue;

/** The outermost objects in a value: for `[{a:{b:1}}]`, just `{a:{b:1}}`. */
function gatherObjects(value: Value, found: ValueObject[]): void {
  if (Array.isArray(value)) for (const item of value) gatherObjects(item, found);
  else if (!isPrimitive(value)) found.push(value);
}

/** One field, and how its values are written. Savings are over writing the records inline. */
class FieldPlan {
  readonly name: string;
  saving: number;
  isPositional = true;
  fallback: Value | undefined;
  /** Its place among a tuple's cells, if it is positional. */
  cell = -1;
  hasObjects = false;
  readonly isWords: boolean;
  private inner: TuplePlan | undefined;
  /** Whether its objects are maps whose values are the records, such as `{ann:(1,2),bo:(3,4)}`. */
  private holdsMaps = false;

  /** What it saves as an optional field, beyond what it does as a positional one. */
  private readonly gainIfOptional: number;
  readonly hasGaps: boolean;

  constructor(
    { name, cost: ownCost }: Key,
    values: Value[],
    records: number,
    { runField, isInDefault }: TupleRules,
  ) {
    this.name = name;
    this.isWords = isWord(values[values.length >> 1]);
    const mayBeNamed = name !== runField;
    const keyCost = ownCost + COST.keyMarks;
    const absent = records - values.length;
    const common = mayBeNamed && !isInDefault && values.length > 1 ? commonestValue(values) : undefined;
    const nameCost =
      COST.named + ((absent === 0 && common === undefined) || BARE_NAME.test(name) ? 0 : COST.quotes);
    this.hasGaps = mayBeNamed && absent > 0;
    this.saving = values.length * keyCost - absent * COST.emptyInTuple;
    this.gainIfOptional = -values.length * nameCost - COST.fieldMark - this.saving;
    if (mayBeNamed && this.gainIfOptional > 0) this.makeOptional();

    let written = values;
    if (common !== undefined) {
      let hits = 0;
      for (const value of values) if (isSame(value, common)) hits++;
      const cost = valueCost(common);
      const saving =
        hits * (keyCost + cost) -
        cost -
        (values.length - hits) * nameCost -
        absent * (keyCost + nameCost + 1);
      // A default that fewer than half of the records hold would mislead.
      if (hits * 2 >= records && saving > this.saving + LEAST_DEFAULT_SAVING) {
        [this.saving, this.isPositional, this.fallback] = [saving, false, common];
        written = [common, ...values.filter((value) => !isSame(value, common))];
      }
    }
    this.saving -= ownCost + COST.fieldMark;
    this.planInside(written, isInDefault || this.fallback !== undefined);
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

  /** Its node in the header, and what writes its values. */
  build(): [OfField, NodeWriter] {
    const { name, isPositional, fallback, holdsMaps } = this;
    const inner = this.inner?.build();
    let next = 0;
    const nodeOf = (value: Value, isMap: boolean): OfValue => {
      if (isPrimitive(value)) return scalarNode(value);
      if (Array.isArray(value))
        return { kind: "array", offset: 0, items: value.map((item) => nodeOf(item, isMap)) };
      if (!isMap) return inner!.tuples[next++] ?? inlineNode(value);
      const members = Object.keys(value).map((key) => ({
        offset: 0,
        key,
        value: nodeOf(value[key]!, false),
      }));
      return { kind: "object", offset: 0, members };
    };
    const write: NodeWriter = inner ? (value) => nodeOf(value, holdsMaps) : inlineNode;
    const isOptional = !isPositional && fallback === undefined;
    return [
      build.ofField(
        name,
        isOptional,
        inner?.fields ?? null,
        fallback === undefined ? fallback : write(fallback),
        0,
      ),
      write,
    ];
  }
}

/** How the records of one shape are written. */
interface ShapeLayout {
  /** The column of each of its keys. */
  columns: number[];
  /** The fields with a default that this shape lacks. Its rows say so with `name=`. */
  removed: FieldPlan[] | undefined;
}

export class TuplePlan {
  readonly survey: Survey;
  saving = 0;
  /** How many records are written inline to keep a key order of their own. */
  outOfOrder = 0;
  private readonly fields: FieldPlan[] = [];
  /** The same, with a gap for each key that only inline records have. */
  private readonly byColumn: FieldPlan[] = [];
  private readonly defaulted: FieldPlan[];
  /** By shape, unless its records are written inline. */
  private readonly layouts: (ShapeLayout | undefined)[];
  private readonly blankCells: undefined[] = [];

  constructor(records: readonly ValueObject[], rules: TupleRules = {}) {
    const { shapes, shapeOf } = (this.survey = survey(records));
    const { keys, columns: shapeColumns } = headerOf(this.survey);
    const apart = shapesApart(this.survey, shapeColumns, rules.isKeyed === true);
    this.layouts = shapeColumns.map((columns, shape) => {
      if (!apart?.[shape]) return { columns, removed: undefined };
      this.outOfOrder += shapes[shape]!.records;
      return undefined;
    });
    const values = keys.map((): Value[] => []);
    for (let index = 0; index < records.length; index++) {
      const columns = this.layouts[shapeOf[index]!.index]?.columns ?? [];
      const record = records[index]!;
      let position = 0;
      for (const key in record)
        if (position < columns.length) values[columns[position++]!]!.push(record[key]!);
    }
    let width = rules.isKeyed ? 1 : 0;
    keys.forEach((key, column) => {
      if (values[column]!.length === 0 && key.name !== rules.runField) return;
      const field = (this.byColumn[column] = new FieldPlan(
        key,
        values[column]!,
        records.length - this.outOfOrder,
        rules,
      ));
      this.fields.push(field);
      if (field.isPositional) width++;
    });
    for (const field of this.fields) {
      if (width > WIDEST_SPARSE_ROW && field.isPositional && field.hasGaps) field.makeOptional();
      if (field.isPositional) field.cell = this.blankCells.push(undefined) - 1;
      this.saving += field.saving;
    }
    this.defaulted = this.fields.filter((field) => field.fallback !== undefined);
  }

  /** Whether rows start with a word, which takes the margin's space into its own token. */
  get startsWithWord(): boolean {
    return this.fields.find((field) => field.isPositional)?.isWords ?? false;
  }

  get isFlat(): boolean {
    return !this.fields.some((field) => field.hasObjects);
  }

  /** The header's fields, and for each record its tuple, or nothing if it must be written inline. */
  build(): { fields: OfField[]; tuples: (Tuple | undefined)[] } {
    const fields: OfField[] = [];
    const writers: NodeWriter[] = [];
    this.byColumn.forEach((field, column) => {
      const [node, write] = field.build();
      fields.push(node);
      writers[column] = write;
    });
    const { records, shapeOf } = this.survey;
    const tuples = records.map((record, index) => {
      const layout = this.layouts[shapeOf[index]!.index];
      return layout && this.tupleOf(record, layout, writers);
    });
    return { fields, tuples };
  }

  private tupleOf(record: ValueObject, layout: ShapeLayout, writers: readonly NodeWriter[]): Tuple {
    const { columns } = layout;
    const cells: Tuple["cells"] = this.blankCells.slice();
    const named: NamedValue[] = [];
    let position = 0;
    for (const key in record) {
      if (position === columns.length) break; // Inherited keys come last.
      const column = columns[position++]!;
      const field = this.byColumn[column]!;
      const value = record[key]!;
      if (field.isPositional)
        cells[field.cell] =
          typeof value === "string" || typeof value === "number" ? value : writers[column]!(value);
      else if (field.fallback === undefined || !isSame(value, field.fallback))
        named.push(build.named(key, writers[column]!(value), 0));
    }
    layout.removed ??= this.defaulted.filter(({ name }) => !Object.hasOwn(record, name));
    for (const { name } of layout.removed) named.push(build.named(name, undefined, 0));
    return { kind: "tuple", offset: 0, cells, named };
  }
}
