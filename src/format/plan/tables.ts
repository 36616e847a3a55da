// Plans an array as one table, or as groups.
import { isRecord, type Value, type ValueObject } from "../../base/values.js";
import type { Group, GroupName, Groups, KeyedTable, Table } from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { COST } from "./cost.js";
import { givenNode } from "./nodes.js";
import type { Plan, PlanRules } from "./plan.js";
import { planRecords } from "./records.js";
import { type Survey, survey } from "./shapes.js";
import { splitByShape } from "./split-by-shape.js";

/** Elements with no common header, each written inline after `=`. */
export function planGivens(items: readonly Value[]): Plan<Table> {
  return {
    saving: -COST.header - items.length * COST.given,
    build: () => build.records("table", items.length, [], build.body(items.map(givenNode), []), 0),
  };
}

function planTable(
  items: readonly Value[],
  found: Survey,
  rules: PlanRules,
  runField: string | undefined,
): Plan<Table> | undefined {
  const others = items.length - found.records.length;
  const body = planRecords(found, rules, { inSection: false, runs: others === 0 && (runField ?? true) });
  return (
    body && {
      saving: body.saving - others * COST.given,
      build() {
        const built = body.build();
        let next = 0;
        const table: Table = build.records("table", items.length, built.fields, built, 0);
        if (others > 0)
          table.rows = items.map((item) => (isRecord(item) ? built.rows[next++]! : givenNode(item)));
        return table;
      },
    }
  );
}

function piecesOf<Item>(items: readonly Item[], starts: readonly number[]): Item[][] {
  return starts.map((start, index) => items.slice(start, starts[index + 1]));
}

/** Halves records until each part is dense enough for a header, as a lone record always is. */
function planParts(records: readonly ValueObject[], rules: PlanRules, runField?: string): Plan<Table>[] {
  const table = planTable(records, survey(records), rules, runField);
  return table
    ? [table]
    : piecesOf(records, [0, records.length >> 1]).flatMap((half) => planParts(half, rules, runField));
}

export function recordsAmong(items: readonly Value[]): readonly ValueObject[] {
  for (let index = 0; index < items.length; index++)
    if (!isRecord(items[index])) return items.filter(isRecord);
  return items as ValueObject[];
}

function planBlock(
  items: readonly Value[],
  rules: PlanRules,
  runField?: string,
  found = survey(recordsAmong(items)),
): Plan<Table>[] {
  const { records } = found;
  if (records.length < items.length)
    return [(records.length > 0 && planTable(items, found, rules, runField)) || planGivens(items)];
  const starts = rules.splits(found) ? splitByShape(found) : [0];
  const whole = starts.length === 1 ? planTable(items, found, rules, runField) : undefined;
  return whole ? [whole] : piecesOf(records, starts).flatMap((piece) => planParts(piece, rules, runField));
}

/** The elements in order, as tables that each have a header of their own. `found` is their survey, if one has been made. */
export function planTables(
  items: readonly Value[],
  rules: PlanRules,
  runField?: string,
  found?: Survey,
): Plan<Table>[] {
  if (items.length <= rules.blockSize)
    return items.length === 0 ? [] : planBlock(items, rules, runField, found);
  const starts = Array.from(
    { length: Math.ceil(items.length / rules.blockSize) },
    (_, block) => block * rules.blockSize,
  );
  return piecesOf(items, starts).flatMap((block) => planBlock(block, rules, runField));
}

export function asGroup(table: Plan<Table>, name: GroupName | null): Group {
  const body = table.build();
  return build.group(name, body.count, body.fields, body, 0);
}

export function groupsNode(groups: Group[], types: string[], by: string | undefined): Groups {
  const header = build.groupsHeader(types, by === undefined ? null : build.field(by, false, 0));
  return build.groups(
    header,
    groups.reduce((total, group) => total + group.count, 0),
    [groups, null],
    0,
  );
}

export function planArray(
  items: readonly Value[],
  rules: PlanRules,
  runField?: string,
  found?: Survey,
): Plan<Table | Groups> {
  const tables = planTables(items, rules, runField, found);
  if (tables.length === 1) return tables[0]!;
  return {
    // Each group starts a line, and so does the header above them all.
    saving: tables.reduce((total, table) => total + table.saving - COST.group, -COST.header),
    build: () =>
      groupsNode(
        tables.map((table) => asGroup(table, null)),
        [],
        undefined,
      ),
  };
}

export function planKeyedTable(
  rowKeys: string[],
  found: Survey,
  rules: PlanRules,
): Plan<KeyedTable> | undefined {
  const body = planRecords(found, rules, { inSection: false, runs: true, rowKeys });
  return (
    body && {
      saving: body.saving,
      build() {
        const built = body.build();
        return build.records("keyedTable", rowKeys.length, built.fields, built, 0);
      },
    }
  );
}
