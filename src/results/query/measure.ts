import { startsWith, type Value } from "../../base/values.js";
import { counted } from "../../base/wording.js";
import { Column } from "./column.js";
import { type Accumulator, ACCUMULATORS, type Computed } from "./computed.js";
import { type Fields, itemwise, someAt, type Steps } from "./fields.js";
import { Mistake } from "./mistake.js";
import { type Kind, KIND_NAMES } from "./order.js";
import { fieldInNote, valueInNote } from "./wording.js";

/** One computed value, over all groups. It counts what it could not use. */
export class Measure {
  /** How many of the opened lists its field lies in. A field outside a list counts once, however many items there are. */
  readonly level: number;
  private readonly steps: Steps | undefined;
  private readonly column: Column | undefined;
  private readonly tally = { used: 0, missing: 0, unusable: 0, example: null as Value };

  constructor(
    private readonly computed: Computed,
    private readonly fields: Fields,
    lists: readonly Steps[],
  ) {
    const field = computed.field === undefined ? undefined : fields.get(computed.field);
    this.steps = field?.steps;
    this.level = lists.filter((list) => !field || startsWith(field.steps, list)).length;
    if (computed.calculation === "min" || computed.calculation === "max")
      this.column = new Column(field!, fields.rows);
    this.column?.refuseUnordered();
  }

  start(): Accumulator {
    return ACCUMULATORS[this.computed.calculation](this.kind);
  }

  add(row: Value, accumulator: Accumulator): void {
    if (this.steps === undefined) return void accumulator.add(row);
    this.target = accumulator;
    const before = this.tally.used + this.tally.unusable;
    someAt(row, this.steps, this.take);
    if (this.tally.used + this.tally.unusable === before) this.tally.missing++;
  }

  notes(): string[] {
    const { calculation, label, field } = this.computed;
    const column = (): Column => new Column(this.fields.get(field!), this.fields.rows);
    if (calculation === "count") return field === undefined ? [] : column().emptyNotes();
    const { used, missing, unusable, example } = this.tally;
    const kind = KIND_NAMES[this.kind];
    if (used === 0 && unusable > 0)
      throw new Mistake(`${fieldInNote(label)} needs ${kind}. ${column().described()}.`);
    if (unusable > 0 && this.kind === "number") column().refuseCommas();
    const skipped = [
      ...(missing > 0 ? [counted(missing, "null or missing value")] : []),
      ...(unusable > 0
        ? [`${counted(unusable, "value")} other than ${kind}, such as ${valueInNote(example)}`]
        : []),
    ];
    return [
      ...(skipped.length > 0 ? [`${fieldInNote(label)} skipped ${skipped.join(" and ")}`] : []),
      ...(this.column?.orderNotes() ?? []),
    ];
  }

  private get kind(): Kind {
    return this.column?.kind ?? "number";
  }

  // One visitor serves every row, since making one for each would take most of the time.
  private target: Accumulator | undefined;
  private readonly take = itemwise((value) => {
    if (value === null) return;
    if (this.target!.add(value)) this.tally.used++;
    else if (this.tally.unusable++ === 0) this.tally.example = value;
  });
}
