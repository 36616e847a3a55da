// Plans an array as one table, or as groups.
import type { Group, GroupName, Groups, Table } from "../syntax/ast.js";
import * as build from "../syntax/builders.js";
import { isRecord, type Value, type ValueObject } from "../syntax/values.js";
import { COST } from "./cost.js";
import { givenNode } from "./nodes.js";
import { type Plan, type Policy } from "./plan.js";
import { planRecords } from "./plan-records.js";
import { survey, type Survey } from "./shapes.js";
import { splitByShape } from "./split-by-shape.js";

export interface ArraySetting {
  policy: Policy;
  /** The field to make runs of. */
  runs?: string;
  /** The most elements under one header. */
  blockSize: number;
  /** Whether records may be split by shape. */
  splits(found: Survey): boolean;
}

/** Elements with no common header, each written inline after `=`. */
function planGivens(items: readonly Value[]): Plan<Table> {
  return {
    saving: -COST.header - items.length * COST.given,
    build: () => build.records("table", items.length, [], build.body(items.map(givenNode), []), 0),
  };
}

function planTable(
  items: readonly Value[],
  found: Survey,
  { policy, runs }: ArraySetting,
): Plan<Table> | undefined {
  const others = items.length - found.records.length;
  const body = planRecords(found, { policy, inSection: false, runs: others === 0 && (runs ?? true) });
  return (
    body && {
      saving: body.saving - others * COST.given,
      build() {
        const built = body.build();
        let next = 0;
        const rows =
          others === 0
            ? built.rows
            : items.map((item) => (isRecord(item) ? built.rows[next++]! : givenNode(item)));
        return build.records("table", items.length, built.fields, { ...built, rows }, 0);
      },
    }
  );
}

function piecesOf<Item>(items: readonly Item[], starts: readonly number[]): Item[][] {
  return starts.map((start, index) => items.slice(start, starts[index + 1]));
}

/** Halves records until each part is dense enough for a header, as a lone record always is. */
function planParts(records: readonly ValueObject[], setting: ArraySetting): Plan<Table>[] {
  const table = planTable(records, survey(records), setting);
  return table
    ? [table]
    : piecesOf(records, [0, records.length >> 1]).flatMap((half) => planParts(half, setting));
}

function planBlock(items: readonly Value[], setting: ArraySetting): Plan<Table>[] {
  const records = items.every(isRecord) ? (items as ValueObject[]) : items.filter(isRecord);
  const found = survey(records);
  if (records.length < items.length)
    return [(records.length > 0 && planTable(items, found, setting)) || planGivens(items)];
  const starts = setting.splits(found) ? splitByShape(found) : [0];
  const whole = starts.length === 1 ? planTable(items, found, setting) : undefined;
  return whole ? [whole] : piecesOf(records, starts).flatMap((piece) => planParts(piece, setting));
}

/** The elements in order, as tables that each have a header of their own. */
export function planTables(items: readonly Value[], setting: ArraySetting): Plan<Table>[] {
  if (items.length <= setting.blockSize) return items.length === 0 ? [] : planBlock(items, setting);
  const starts = Array.from(
    { length: Math.ceil(items.length / setting.blockSize) },
    (_, block) => block * setting.blockSize,
  );
  return piecesOf(items, starts).flatMap((block) => planBlock(block, setting));
}

export function asGroup(table: Plan<Table>, name: GroupName | null): Group {
  const { count, fields, ...body } = table.build();
  return build.group(name, count, fields, body, 0);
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

export function planArray(items: readonly Value[], setting: ArraySetting): Plan<Table | Groups> {
  const tables = planTables(items, setting);
  if (tables.length === 1) return tables[0]!;
  return {
    // Each group starts a line, and so does the header above them all.
    saving: tables.reduce((total, table) => total + table.saving - 2, -COST.header),
    build: () =>
      groupsNode(
        tables.map((table) => asGroup(table, null)),
        [],
        undefined,
      ),
  };
}
