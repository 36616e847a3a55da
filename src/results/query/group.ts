// The verb `group`: one row for each group, with what is computed for it. With nothing to group by, one row for all.
import { isPrimitive, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { counted } from "../../base/wording.js";
import { Column } from "./column.js";
import { type Accumulator, ACCUMULATORS, type Computed } from "./computed.js";
import { byItem, type Fields, firstAt, itemwise, someAt, startsWith, type Steps } from "./fields.js";
import { Mistake } from "./mistake.js";
import { keyAs, type Kind, KIND_NAMES } from "./order.js";
import { noted, type Table } from "./table.js";
import { fieldInNote, pathInNote, valueInNote } from "./wording.js";

const PERIOD = /^(year|month|day|date|hour)\((.+)\)$/is;
/** How much of a time in ISO 8601 names the period. */
const PERIOD_LENGTHS: Record<string, number> = { year: 4, month: 7, day: 10, date: 10, hour: 13 };

/** The field of an entry of `group`, which may be a period of it, such as `month(created)`. */
export const groupedField = (name: string, fields?: Fields): string =>
  fields?.find(name) ? name : (PERIOD.exec(name)?.[2]!.trim() ?? name);

interface Grouper {
  keyOf: (row: Value) => Value;
  notes: string[];
}

function periodGrouper(name: string, column: Column): Grouper {
  const { kind, values, field } = column;
  if (kind !== "time")
    throw new Mistake(`${fieldInNote(name)} needs times written as text. ${column.described()}.`);
  const length = PERIOD_LENGTHS[PERIOD.exec(name)![1]!.toLowerCase()];
  return {
    keyOf(row) {
      const value = firstAt(row, field.steps);
      const time = keyAs(kind, value)?.time;
      return time ? new Date(time.start * 1000).toISOString().slice(0, length) : value;
    },
    notes: values.some((value) => keyAs(kind, value)?.time!.offset) ? [`${fieldInNote(name)} is in UTC`] : [],
  };
}

function grouperOf(name: string, fields: Fields): Grouper {
  const field = fields.get(groupedField(name, fields));
  if (field.name !== name) return periodGrouper(name, new Column(field, fields.rows));
  return { keyOf: (row) => firstAt(row, field.steps), notes: [] };
}

/** The lists whose items are grouped, each inside the one before. */
function listsToOpen(names: readonly string[], fields: Fields): Steps[] {
  const chains = names.map((name) => fields.listsOn(groupedField(name, fields)));
  const longest = chains.reduce((best, chain) => (chain.length > best.length ? chain : best), []);
  const apart = chains.flat().find((list) => !startsWith(longest.at(-1)!, list));
  if (apart === undefined) return longest;
  throw new Mistake(
    `${pathInNote(apart)} and ${pathInNote(longest.at(-1)!)} are different lists. Group by one at a time.`,
  );
}

interface Group {
  keys: Value[];
  accumulators: Accumulator[];
  /** For each accumulator, the record or item that it last took from. */
  sources: number[];
}

/** One computed value, over all groups. It counts what it could not use. */
class Measure {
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
    this.column?.refuseObjects();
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
    if (calculation === "count") return [];
    const { used, missing, unusable, example } = this.tally;
    const kind = KIND_NAMES[this.kind];
    if (used === 0 && unusable > 0)
      throw new Mistake(
        `${fieldInNote(label)} needs ${kind}. ${new Column(this.fields.get(field!), this.fields.rows).described()}.`,
      );
    const skipped = [
      ...(missing > 0 ? [`${missing} null or missing`] : []),
      ...(unusable > 0 ? [`${unusable} other than ${kind}, such as ${valueInNote(example)}`] : []),
    ];
    return [
      ...(skipped.length > 0
        ? [`${fieldInNote(label)} skipped ${counted(missing + unusable, "value")}: ${skipped.join(", and ")}`]
        : []),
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

interface Branch {
  next?: Map<Value, Branch>;
  group?: Group;
}

class Grouping {
  /** In the order in which each was first met. */
  readonly groups: Group[] = [];
  private readonly root: Branch = {};
  /** For the record, and then for each opened list, a number that stands for its current item. */
  private readonly sources: number[] = [];
  private visits = 0;

  constructor(
    private readonly names: readonly string[],
    private readonly groupers: readonly Grouper[],
    private readonly measures: readonly Measure[],
    private readonly lists: readonly Steps[],
  ) {
    if (groupers.length === 0) this.groupOf(null);
  }

  add(row: Value, level = 0): void {
    this.sources[level] = ++this.visits;
    if (level < this.lists.length)
      return byItem(row, this.lists[level]!).forEach((item) => this.add(item, level + 1));
    const { accumulators, sources } = this.groupOf(row);
    for (let place = 0; place < accumulators.length; place++) {
      const measure = this.measures[place]!;
      const source = this.sources[measure.level]!;
      if (sources[place] !== source) measure.add(row, accumulators[place]!);
      sources[place] = source;
    }
  }

  private groupOf(row: Value): Group {
    let branch = this.root;
    for (let place = 0; place < this.groupers.length; place++) {
      const key = this.groupers[place]!.keyOf(row);
      if (!isPrimitive(key)) throw cannotGroup(this.names[place]!, key);
      const branches = (branch.next ??= new Map<Value, Branch>());
      branch = branches.get(key) ?? branches.set(key, {}).get(key)!;
    }
    if (branch.group) return branch.group;
    const keys = this.groupers.map(({ keyOf }) => keyOf(row));
    branch.group = {
      keys,
      accumulators: this.measures.map((measure) => measure.start()),
      sources: this.measures.map(() => 0),
    };
    this.groups.push(branch.group);
    return branch.group;
  }
}

function cannotGroup(name: string, object: object): Mistake {
  const keys = Object.keys(object)
    .slice(0, 8)
    .map((key) => fieldInNote(`${name}.${key}`));
  return new Mistake(`${fieldInNote(name)} holds objects. Group by one of their fields: ${keys.join(", ")}.`);
}

export function group(
  table: Table,
  names: readonly string[],
  computed: readonly Computed[],
  fields: Fields,
): Table {
  const groupers = names.map((name) => grouperOf(name, fields));
  const lists = listsToOpen(names, fields);
  const measures = computed.map((one) => new Measure(one, fields, lists));
  const grouping = new Grouping(names, groupers, measures, lists);
  for (const row of table.rows) grouping.add(row);
  const rows = grouping.groups.map(({ keys, accumulators }) => {
    const row: ValueObject = {};
    names.forEach((name, place) => setOwn(row, name, keys[place]!));
    computed.forEach(({ label }, place) => setOwn(row, label, accumulators[place]!.result()));
    return row;
  });
  return noted({ rows, notes: table.notes }, [
    ...(lists.length > 0
      ? [`the items of ${pathInNote(lists.at(-1)!)} are grouped, so a record may be in several groups`]
      : []),
    ...groupers.flatMap(({ notes }) => notes),
    ...measures.flatMap((measure) => measure.notes()),
  ]);
}
