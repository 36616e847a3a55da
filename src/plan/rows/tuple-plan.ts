// Plans the fields of an `of` table, and those of the tuples in it.
import { isPrimitive, isWord, type Value, type ValueObject } from "../../base/values.js";
import type { NamedValue, OfField, OfValue, Tuple } from "../../tree/ast.js";
import * as build from "../../tree/builders.js";
import { COST } from "../cost.js";
import { headerOf, isInOrder } from "../key-order.js";
import { prefersKeyed } from "../keyed.js";
import { inlineNode, scalarNode } from "../nodes.js";
import { type Key, type Survey, survey } from "../shapes.js";
import { commonestValue, isSame, valueCost } from "./defaults.js";

/** A default is one more thing for a reader to hold in mind, so it must save at least this. */
const LEAST_DEFAULT_SAVING = 3;
const BARE_NAME = /^[\w$@-]+$/;

/** Records that contradict a header's key order are written inline, unless they are larger than this. */
const MOST_INLINE = 200;
const CHARACTERS_PER_KEY = 8;

/** What is left of `budget` after counting a value's keys, and its text as so many more. It stops early below zero. */
function spend(value: Value, budget: number): number {
  if (isPrimitive(value))
    return budget - (typeof value === "string" ? Math.floor(value.length / CHARACTERS_PER_KEY) : 0);
  let left = budget;
  for (const item of Array.isArray(value) ? value : Object.values(value))
    if ((left = spend(item, Array.isArray(value) ? left : left - 1)) < 0) break;
  return left;
}

/** The objects in a value that stand in no other object. */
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

  constructor({ name, cost: ownCost }: Key, values: Value[], records: number, mayBeNamed: boolean) {
    this.name = name;
    this.isWords = isWord(values[values.length >> 1]);
    const keyCost = ownCost + COST.keyMarks;
    const nameCost = COST.named + (BARE_NAME.test(name) ? 0 : COST.quotes);
    const absent = records - values.length;
    this.saving = values.length * keyCost - absent * COST.emptyInTuple;
    const ifOptional = -values.length * nameCost - COST.fieldMark;
    if (mayBeNamed && ifOptional > this.saving) [this.saving, this.isPositional] = [ifOptional, false];

    let written = values;
    const common = mayBeNamed && values.length > 1 ? commonestValue(values) : undefined;
    if (common !== undefined) {
      let hits = 0;
      for (const value of values) if (isSame(value, common)) hits++;
      const cost = valueCost(common);
      const saving =
        hits * (keyCost + cost) -
        cost -
        (values.length - hits) * nameCost -
        absent * (keyCost + nameCost + 1);
      // A default that most records must take away would mislead.
      if (absent <= hits && saving > this.saving + LEAST_DEFAULT_SAVING) {
        [this.saving, this.isPositional, this.fallback] = [saving, false, common];
        written = [common, ...values.filter((value) => !isSame(value, common))];
      }
    }
    this.saving -= ownCost + COST.fieldMark;
    this.planInside(written);
  }

  private planInside(values: readonly Value[]): void {
    const objects: ValueObject[] = [];
    for (const value of values) if (typeof value === "object") gatherObjects(value, objects);
    this.hasObjects = objects.length > 0;
    if (!this.hasObjects) return;
    this.holdsMaps = prefersKeyed(objects, objects.length);
    const inner = new TuplePlan(
      this.holdsMaps ? objects.flatMap((map) => Object.values(map) as ValueObject[]) : objects,
    );
    if (inner.saving <= COST.brackets) return;
    this.inner = inner;
    this.saving += inner.saving - COST.brackets;
  }

  /** Values must come in the order in which they were planned, the default first. */
  nodeOf(value: Value, isMap = this.holdsMaps): OfValue {
    if (isPrimitive(value)) return scalarNode(value);
    if (this.inner === undefined) return inlineNode(value);
    if (Array.isArray(value))
      return { kind: "array", offset: 0, items: value.map((item) => this.nodeOf(item, isMap)) };
    if (!isMap) return this.inner.nextRecord(value) ?? inlineNode(value);
    const members = Object.keys(value).map((key) => ({
      offset: 0,
      key,
      value: this.nodeOf(value[key]!, false),
    }));
    return { kind: "object", offset: 0, members };
  }

  fieldNode(): OfField {
    const { name, isPositional, fallback } = this;
    const fields = this.inner?.fieldNodes() ?? null;
    return build.ofField(
      name,
      !isPositional && fallback === undefined,
      fields,
      fallback === undefined ? fallback : this.nodeOf(fallback),
      0,
    );
  }
}

/** How the records of one shape are written. */
interface ShapeLayout {
  /** The column of each of its keys. */
  columns: number[];
  /** The fields with a default that it lacks, and so must take away. */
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
  private next = 0;

  /** `runField` stays positional. A keyed row cannot be inline, so there one record out of order takes all with it. */
  constructor(records: readonly ValueObject[], runField?: string, isKeyed = false) {
    const { shapes, shapeOf } = (this.survey = survey(records));
    const { keys, columns: shapeColumns } = headerOf(this.survey);
    const dissents = shapeColumns.map((columns) => !isInOrder(columns));
    const keepsOrder =
      dissents.includes(true) &&
      spend(
        records.filter((_, index) => isKeyed || dissents[shapeOf[index]!.index]),
        MOST_INLINE,
      ) >= 0;
    this.layouts = shapeColumns.map((columns, shape) => {
      if (!keepsOrder || !dissents[shape]) return { columns, removed: undefined };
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
    keys.forEach((key, column) => {
      if (values[column]!.length === 0 && key.name !== runField) return;
      const field = (this.byColumn[column] = new FieldPlan(
        key,
        values[column]!,
        records.length - this.outOfOrder,
        key.name !== runField,
      ));
      this.fields.push(field);
      if (field.isPositional) field.cell = this.blankCells.push(undefined) - 1;
      this.saving += field.saving;
    });
    this.defaulted = this.fields.filter((field) => field.fallback !== undefined);
  }

  /** Whether rows start with a word, which takes the margin's space into its own token. */
  get startsWithWord(): boolean {
    return this.fields.find((field) => field.isPositional)?.isWords ?? false;
  }

  get isFlat(): boolean {
    return !this.fields.some((field) => field.hasObjects);
  }

  fieldNodes(): OfField[] {
    return this.fields.map((field) => field.fieldNode());
  }

  /** The tuple for the next of the records that were planned, unless it must be written inline. */
  nextRecord(record: ValueObject): Tuple | undefined {
    const shape = this.survey.shapeOf[this.next++]!;
    const layout = this.layouts[shape.index];
    if (layout === undefined) return undefined;
    const { columns } = layout;
    const cells: Tuple["cells"] = this.blankCells.slice();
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
    layout.removed ??= this.defaulted.filter(({ name }) => !Object.hasOwn(record, name));
    for (const { name } of layout.removed) named.push(build.named(name, undefined, 0));
    return { kind: "tuple", offset: 0, cells, named };
  }
}
