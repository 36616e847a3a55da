// Plans a column of nested values as a dotted section.
import { isRecord, isRecordList, isScalarList, type Value, type ValueObject } from "../../base/values.js";
import type { ListSection, RecordSection, Run, Section, Slot } from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { COST } from "./cost.js";
import { prefersKeyed } from "./keyed.js";
import { givenNode, listNode } from "./nodes.js";
import type { Plan, PlanRules } from "./plan.js";
import { planRecords } from "./records.js";
import { type Key, survey } from "./shapes.js";

type Column = readonly (Value | undefined)[];

/** The records that a column's values break into. */
interface Contents {
  kind: RecordSection["kind"];
  records: ValueObject[];
  /** By parent: how many of the records are its own. With none, its value is written inline. */
  sizes: number[];
  rowKeys?: string[];
}

function gather(
  kind: Contents["kind"],
  column: Column,
  recordsOf: (value: Value | undefined) => readonly ValueObject[],
): Contents {
  const records: ValueObject[] = [];
  const sizes = column.map((value) => {
    const own = recordsOf(value);
    for (const record of own) records.push(record);
    return own.length;
  });
  return { kind, records, sizes };
}

function contentsOf(column: Column, rules: PlanRules): Contents | undefined {
  const objects = column.filter(isRecord);
  let listed = 0;
  for (const value of column) if (isRecordList(value)) listed += value.length;
  if (listed > objects.length)
    return gather("arraySection", column, (value) => (isRecordList(value) ? value : []));
  if (objects.length === 0) return undefined;
  if (rules.sections === "cheaper" && prefersKeyed(objects, column.length)) {
    const contents = gather("keyedSection", column, (value) =>
      isRecord(value) ? (Object.values(value) as ValueObject[]) : [],
    );
    contents.rowKeys = objects.flatMap(Object.keys);
    return contents;
  }
  return { kind: "objectSection", records: objects, sizes: column.map((value) => (isRecord(value) ? 1 : 0)) };
}

/** Makes each run span slots instead of records. A slot with no record joins the run before it. */
function spanSlots(runs: Run[], sizes: readonly number[]): Run[] {
  let slot = 0;
  return runs.map((run) => {
    const start = slot;
    for (let records = 0; slot < sizes.length && records + sizes[slot]! <= run.count; slot++)
      records += sizes[slot]!;
    return { offset: 0, labels: run.labels, count: run.count, span: slot - start };
  });
}

function planListSection(name: string, column: Column): Plan<Section> | undefined {
  if (!column.some(isScalarList)) return undefined;
  const slot = (value: Value | undefined): ListSection["rows"][number] =>
    value === undefined ? value : isScalarList(value) ? listNode(value) : givenNode(value);
  return { saving: 0, build: () => build.section(name, build.listSection(column.map(slot), 0), 0) };
}

/** There is no plan where the column is better left in its rows. */
export function planSection(
  { name, cost }: Key,
  column: Column,
  rules: PlanRules,
): Plan<Section> | undefined {
  const always = rules.sections === "always";
  const contents = contentsOf(column, rules);
  // A list section saves nothing over lists in cells; it is there for the classic style.
  if (contents === undefined) return always ? planListSection(name, column) : undefined;
  const { records, sizes, rowKeys } = contents;
  // A run holds whole slots, so runs fit only where no slot has two records.
  const singles = sizes.every((size) => size <= 1);
  const body = planRecords(survey(records), rules, { inSection: true, runs: singles, rowKeys });
  if (body === undefined) return undefined;
  let saving = body.saving - COST.section - cost;
  column.forEach((value, parent) => {
    if (sizes[parent] === 0 && value !== undefined) saving -= COST.given;
  });
  if (saving <= 0 && !always) return undefined;
  // Under `.f(a)[n]` the slots are arrays only if one of them has two records, as in `1;2`.
  const kind = always && !singles ? "objectSection" : contents.kind;
  return {
    saving,
    build() {
      const { fields, by, runs, rows, sections } = body.build();
      let next = 0;
      const slots = column.map((value, parent): Slot => {
        const size = sizes[parent]!;
        if (size === 0) return value === undefined ? value : givenNode(value);
        return size === 1 ? [rows[next++]!] : rows.slice(next, (next += size));
      });
      const below = { by, runs: spanSlots(runs, sizes), rows: slots, sections };
      return build.section(name, build.records(kind, rows.length, fields, below, 0), 0);
    },
  };
}
