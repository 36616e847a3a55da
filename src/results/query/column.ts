// What a field holds over all the rows. A test is checked against it, so that one with no meaning is not answered.
import { isPrimitive, isRecord, type Value } from "../../base/values.js";
import { Extreme } from "./computed.js";
import { columnOf, type Field } from "./fields.js";
import { Mistake } from "./mistake.js";
import { type Kind, mainKindOf, misleadAsText } from "./order.js";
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
    this.kind = mainKindOf(this.values);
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

  /** A warning, if its order as text is likely to be taken for another. */
  orderNotes(): string[] {
    return this.kind === "text" && misleadAsText(this.values.slice(0, SAMPLED_VALUES))
      ? [`${this.name} is ordered as text, character by character, and not as numbers or dates`]
      : [];
  }
}
