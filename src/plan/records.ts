import type { Primitive } from "../base/values.js";
import type { Cell, Field, Records, Row, Run, Section } from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { chooseRuns, type RunChoice, startsOf } from "./choose-runs.js";
import { type Grid, headerSaving, makeGrid } from "./grid.js";
import { cellNode, rowNode, scalarNode } from "./nodes.js";
import type { Plan, PlanRules } from "./plan.js";
import { planSection } from "./sections.js";
import type { Survey } from "./shapes.js";

/** One row for each record. A run's `span` counts records, until an owner with other items corrects it. */
export type Body = Pick<Records<string, Row>, "fields" | "by" | "runs" | "rows" | "sections">;

/** Where the records stand. */
interface Owner {
  /** In a section the nested delimiter separates records, so cells hold no lists. */
  inSection: boolean;
  /** `true` leaves runs to the rules, and a name asks for runs of that field. */
  runs: boolean | string;
  /** For a keyed table or section, the key that starts each row. */
  rowKeys?: readonly string[];
}

function runsFor(grid: Grid, rules: PlanRules, { runs }: Owner): RunChoice | undefined {
  const column = typeof runs === "string" ? grid.keys.indexOf(runs) : -1;
  if (column >= 0) return { columns: [column], starts: startsOf(grid.rows, column), saving: 0 };
  return runs !== false && rules.findsRuns ? chooseRuns(grid) : undefined;
}

function runNodes({ columns, starts }: RunChoice, { rows }: Grid): Run[] {
  return starts.map((start, index) => {
    const count = (starts[index + 1] ?? rows.length) - start;
    const values = columns.map((column) => rows[start]![column] as Primitive | undefined);
    return {
      offset: 0,
      labels: values.map((value) => (value === undefined ? value : scalarNode(value))),
      count,
      span: count,
    };
  });
}

function rowNodes(
  { keys, rows, converted }: Grid,
  columns: readonly number[],
  rules: PlanRules,
  { inSection, rowKeys }: Owner,
): Row[] {
  const allowsList = !inSection && rules.allowsLists;
  const toConvert = columns.filter((column) => converted[column]);
  const keepsAll = rowKeys === undefined && columns.length === keys.length;
  const first = rowKeys === undefined ? 0 : 1;
  // The grid is the planner's own, so its rows become the cells in place.
  return (rows as Cell[][]).map((row, index) => {
    for (const column of toConvert) row[column] = cellNode(rows[index]![column], allowsList);
    if (keepsAll) return rowNode(row);
    const cells = new Array<Cell>(first + columns.length);
    if (rowKeys !== undefined) cells[0] = rowKeys[index];
    for (let place = 0; place < columns.length; place++) cells[first + place] = row[columns[place]!];
    return rowNode(cells);
  });
}

/** Plans records under one header. There is no plan for records with too few keys in common. */
export function planRecords(survey: Survey, rules: PlanRules, owner: Owner): Plan<Body> | undefined {
  let saving = headerSaving(survey);
  if (saving === undefined) return undefined;
  const grid = makeGrid(survey);
  const sections = new Map<number, Plan<Section>>();
  const maySection = rules.sections !== "never" && grid.rows.length <= rules.sectionRows;
  for (const [column, key] of maySection ? grid.keys.entries() : []) {
    if (!grid.nested[column]) continue;
    const section = planSection(
      key,
      grid.rows.map((row) => row[column]),
      rules,
    );
    if (section === undefined) continue;
    sections.set(column, section);
    saving += section.saving;
  }
  const runs = runsFor(grid, rules, owner);
  return {
    saving: saving + (runs?.saving ?? 0),
    build() {
      const fields: Field[] = grid.keys.map((key, column) => build.field(key, sections.has(column), 0));
      const inRows = [...grid.keys.keys()].filter(
        (column) => !sections.has(column) && !runs?.columns.includes(column),
      );
      return {
        fields,
        by: runs?.columns.map((column) => fields[column]!) ?? [],
        runs: runs ? runNodes(runs, grid) : [],
        rows: rowNodes(grid, inRows, rules, owner),
        sections: [...sections.values()].map((section) => section.build()),
      };
    },
  };
}
