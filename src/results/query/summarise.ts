// A request with `group` or `compute`: which records and items count, what is computed, and how the groups are ordered.
import { startsWith } from "../../base/values.js";
import type { Request } from "./arguments.js";
import { type Computed, computedOf, parseComputed } from "./computed.js";
import { type Condition, renamed, testsIn } from "./conditions.js";
import { EACH_RECORD, Fields, type Steps } from "./fields.js";
import { find } from "./find.js";
import { group } from "./group.js";
import { groupedField } from "./groupers.js";
import { Mistake } from "./mistake.js";
import { sort, type SortKey, sortKeysOf } from "./sort.js";
import { noted, type Table } from "./table.js";
import { conjunctsOf, where } from "./where.js";
import { fieldInNote, firstFew, pathInNote } from "./wording.js";

/** The columns of the groups. One that `sort` or `where` names is computed too. */
class Outputs {
  readonly computed: Computed[] = [];

  constructor(
    readonly groups: readonly string[],
    compute: readonly string[] = ["count"],
  ) {
    for (const computed of computedOf(compute)) this.add(computed);
  }

  has(name: string): boolean {
    return (
      this.groups.includes(name) ||
      this.computed.some(({ label }) => label === name) ||
      parseComputed(name) !== undefined
    );
  }

  /** The label of what a name asks for: `SUM(total)`, or `sum` or `total` where that leaves no doubt. */
  labelOf(name: string): string {
    const { groups, computed } = this;
    if (groups.includes(name) || computed.some(({ label }) => label === name)) return name;
    // A field may be named like a calculation, as in `sum(count)`.
    const asked = computed.some(({ field }) => field === name) ? undefined : parseComputed(name);
    const fitting = computed.filter(({ calculation, field }) =>
      asked
        ? calculation === asked.calculation && (field === asked.field || asked.field === "")
        : field === name,
    );
    if (fitting.length === 1) return fitting[0]!.label;
    if (asked && asked.field !== "") return this.add(asked);
    const labels = [...groups, ...computed.map(({ label }) => label)].map(fieldInNote);
    throw new Mistake(
      `The groups have no ${fieldInNote(name)}. They have: ${firstFew(labels, 30)}. Add it to group, or compute it, as in max(f). For the record with the greatest f, use sort and limit alone.`,
    );
  }

  private add(computed: Computed): string {
    const isTaken = (label: string): boolean =>
      this.groups.includes(label) ||
      this.computed.some(
        (one) =>
          one.label === label && (one.calculation !== computed.calculation || one.field !== computed.field),
      );
    const label = isTaken(computed.label)
      ? `${computed.calculation}(${computed.field ?? "*"})`
      : computed.label;
    this.computed.push({ ...computed, label });
    return label;
  }
}

/** With `items.sku=A`, `sum(items.qty)` is of the items that are A, and not of all in the orders that have one. */
function matchingItems(table: Table, conditions: Condition[], outputs: Outputs, fields: Fields): Table {
  const listsOf = (name: string): Steps[] => fields.listsOn(groupedField(name, fields));
  const used = [...outputs.groups, ...outputs.computed.flatMap(({ field }) => field ?? [])].flatMap(listsOf);
  const tested = conditions.flatMap(testsIn).flatMap(({ field }) => fields.listsOn(field));
  const shared = tested.filter((list) => used.some((one) => startsWith(one, list)));
  const lists = [...new Map(shared.map((list) => [JSON.stringify(list), list])).values()];
  lists.sort((left, right) => left.length - right.length);
  if (!lists.every((list) => startsWith(lists.at(-1)!, list)))
    throw new Mistake("where and compute both name several lists. Ask about one list at a time.");
  const matching = where(table, conditions, fields, lists);
  const countsRecords =
    outputs.computed.some(({ field }) => field === undefined) &&
    !outputs.groups.some((name) => listsOf(name).length > 0);
  return noted(matching, [
    ...(lists.length > 0 ? [`only the items of ${pathInNote(lists.at(-1)!)} that match are used`] : []),
    ...(tested.length > 0 && countsRecords
      ? [`count is of records; to count the items of ${pathInNote(tested.at(-1)!)}, add that to path`]
      : []),
  ]);
}

export interface Summary {
  table: Table;
  /** How many records went into it. */
  matches: number;
}

export function summarise(table: Table, request: Request, conditions: Condition[], fields: Fields): Summary {
  const outputs = new Outputs([...new Set(request.group)], request.compute);
  if (outputs.groups.length === 0 && request.sort !== undefined)
    throw new Mistake(
      "Without group, compute gives one row for all the records that match, so there is nothing to sort. Leave out sort, or add group.",
    );
  // A test of something computed is about the groups, as in SQL's `having`.
  const isOfGroups = (condition: Condition): boolean =>
    testsIn(condition).some(({ field }) => !fields.find(field) && outputs.has(field));
  const conjuncts = conditions.flatMap(conjunctsOf);
  const having = conjuncts
    .filter(isOfGroups)
    .map((condition) => renamed(condition, (name) => outputs.labelOf(name)));
  const [tested] = having.flatMap(testsIn);
  if (tested && outputs.groups.length === 0)
    throw new Mistake(
      `Without group, ${fieldInNote(tested.field)} is one value for all the records, so it cannot choose among them. ${EACH_RECORD}`,
    );
  const asked = sortKeysOf(request.sort, (name) => outputs.has(name));
  const keys = asked.map((key): SortKey => ({ ...key, name: outputs.labelOf(key.name) }));
  // The groups have few columns, so all are shown. `fields` may add to them, or name one that they cannot have.
  for (const name of request.fields ?? []) outputs.labelOf(name);

  const before = having.length === 0 ? conditions : conjuncts.filter((condition) => !isOfGroups(condition));
  const matching = matchingItems(find(table, request.find), before, outputs, fields);
  const groups = group(matching, outputs.groups, outputs.computed, fields);
  const summary = { table: groups, matches: matching.rows.length };
  if (groups.rows.length === 0) return summary;
  const columns = new Fields(groups.rows, [], "group");
  const kept = noted(
    where(groups, having, columns),
    tested
      ? [
          `${fieldInNote(tested.field)} is tested for each of the ${groups.rows.length} groups, not for each record`,
        ]
      : [],
  );
  if (keys.length > 0 || kept.rows.length < 2) return { ...summary, table: sort(kept, keys, columns) };
  const { label } = outputs.computed[0]!;
  const sorted = sort(kept, [{ name: label, isDescending: true }], columns);
  return {
    ...summary,
    table: noted(
      sorted,
      request.compute || request.limit ? [`sorted by ${fieldInNote(label)}, descending`] : [],
    ),
  };
}
