// What a field holds over all the rows. A test is checked against it, so that one with no meaning is not answered.
import { isPrimitive, isRecord, type Value } from "../../base/values.js";
import { counted } from "../../base/wording.js";
import { Extreme } from "./computed.js";
import { columnOf, type Field } from "./fields.js";
import { Mistake } from "./mistake.js";
import {
  areTwoParts,
  isNumberWithCommas,
  type Kind,
  mainKindOf,
  misleadAsText,
  namesVersion,
} from "./order.js";
import { fieldInNote, keysInNote, tallyInNote, valueInNote } from "./wording.js";

const FEW_VALUES = 12;
const SAMPLED_VALUES = 50;

export class Column {
  /** The field's name, for a note. */
  readonly name: string;
  /** With lists opened, and without nulls. */
  readonly values: readonly Value[];
  /** None if it holds no scalar. */
  readonly kind: Kind | undefined;

  constructor(
    readonly field: Field,
    rows: readonly Value[],
  ) {
    this.name = fieldInNote(field.name);
    this.values = columnOf(rows, field.steps).filter((value) => value !== null);
    const kind = mainKindOf(this.values);
    const isVersion = kind === "number" && namesVersion(field.steps.at(-1) ?? "") && areTwoParts(this.values);
    this.kind = isVersion ? "version" : kind;
  }

  /** A sentence on its values: their range if they are many and have one, or else the commonest. */
  described(): string {
    const { name, values, kind } = this;
    if (values.length === 0) return `${name} is null or empty in every record`;
    const hasRange = (kind === "number" || kind === "time") && new Set(values).size > FEW_VALUES;
    if (!hasRange) return `${name} holds ${tallyInNote(values)}`;
    const ends = [new Extreme(kind, -1), new Extreme(kind, 1)];
    for (const end of ends) for (const value of values) end.add(value);
    return `${name} holds ${ends.map((end) => valueInNote(end.result())).join(" to ")}`;
  }

  /** Objects have no order, and equal no value. */
  refuseObjects(): void {
    const [first] = this.values;
    if (!isRecord(first) || this.values.some(isPrimitive)) return;
    const keys = keysInNote([
      ...new Set(this.values.slice(0, SAMPLED_VALUES).filter(isRecord).flatMap(Object.keys)),
    ]);
    const owner = this.field.steps.length === 0 ? "their fields" : `their fields, as ${this.name}.FIELD`;
    throw new Mistake(`${this.name} holds objects, which cannot be compared. Name one of ${owner}: ${keys}.`);
  }

  /** Numbers written with commas are only text. They are also the largest, so an answer that skipped them would be far out. */
  refuseCommas(): void {
    const example = this.values.find(isNumberWithCommas);
    if (example === undefined) return;
    throw new Mistake(
      `${this.name} has numbers written with commas, such as ${valueInNote(example)}, which cannot be ordered or added. To read those records, use where with ${this.name}~",".`,
    );
  }

  /** Refuses to order values that have no order, or that would get a wrong one. */
  refuseUnordered(): void {
    this.refuseObjects();
    if (this.kind === "number") this.refuseCommas();
  }

  /** A warning, if its order is likely to be taken for another. */
  orderNotes(): string[] {
    const { name, kind, values } = this;
    if (kind === "text" && misleadAsText(values.slice(0, SAMPLED_VALUES)))
      return [`${name} is ordered as text, character by character, and not as numbers or dates`];
    if (kind !== "number" || !areTwoParts(values)) return [];
    // Decimals have either a fixed number of places or no last zero, so 3.9 beside 3.10 suggests versions.
    const [short, padded] = [/\.[1-9]$/, /\.\d+0$/].map((end) => values.find((value) => end.test(value)));
    return short && padded
      ? [
          `${name} is ordered as decimals, where 3.10 is less than 3.9; to compare versions, write ${name}>=${padded}.0`,
        ]
      : [];
  }

  /** An empty text, as a CSV has for no value, is not null. */
  emptyNotes(): string[] {
    const count = this.values.filter((value) => value === "").length;
    return count > 0
      ? [
          `${this.name} is empty text in ${counted(count, "place")}, which is not null; ${this.name}="" finds those`,
        ]
      : [];
  }
}
