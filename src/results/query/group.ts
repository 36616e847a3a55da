// The verb `group`: one row for each group, with what is computed for it. With nothing to group by, one row for all.
import { isPrimitive, setOwn, startsWith, type Value, type ValueObject } from "../../base/values.js";
import type { Accumulator, Computed } from "./computed.js";
import { byItem, type Fields, type Steps } from "./fields.js";
import { groupedField, type Grouper, grouperOf } from "./groupers.js";
import { Measure } from "./measure.js";
import { Mistake } from "./mistake.js";
import { noted, type Table } from "./table.js";
import { fieldInNote, pathInNote } from "./wording.js";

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
