import type { Cell, Records, Row, Run, Scalar, Section } from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { chooseRuns, type RunChoice, startsOf } from "./choose-runs.js";
import { type Grid, headerSaving, makeGrid } from "./grid.js";
import { cellNode, rowNode } from "./nodes.js";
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
  const column = typeof runs === "string" ? grid.keys.findIndex(({ name }) => name === runs) : -1;
  if (column >= 0) return { columns: [column], starts: startsOf(grid.rows, column), saving: 0 };
  return runs !== false && rules.findsRuns ? chooseRuns(grid) : undefined;
}

function runNodes({ columns, starts }: RunChoice, { rows }: Grid): Run[] {
  return starts.map((start, index) => {
    const count = (index + 1 < starts.length ? starts[index + 1]! : rows.length) - start;
    return {
      offset: 0,
      labels: columns.map((column) => cellNode(rows[start]![column], false) as Scalar | undefined),
      count,
      span: count,
    };
  });
}

function rowNodes(
  { keys, rows, holds }: Grid,
  columns: readonly number[],
  rules: PlanRules,
  { inSection, rowKeys }: Owner,
): Row[] {
  const allowsList = !inSection && rules.allowsLists;
  const toConvert = columns.filter((column) => holds[column] !== "cells");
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
  const { keys, rows, holds } = grid;
  /** By column. */
  const sections = new Array<Plan<Section> | undefined>(keys.length);
  const maySection = rules.sections !== "never" && rows.length <= rules.sectionRows;
  for (let column = 0; maySection && column < keys.length; column++) {
    if (holds[column] !== "nested") continue;
    sections[column] = planSection(
      keys[column]!,
      rows.map((row) => row[column]),
      rules,
    );
    saving += sections[column]?.saving ?? 0;
  }
  const runs = runsFor(grid, rules, owner);
  return {
    saving: saving + (runs?.saving ?? 0),
    build() {
      const body: Body = {
        fields: [],
        by: [],
        runs: runs ? runNodes(runs, grid) : [],
        rows: [],
        sections: [],
      };
      const inRows: number[] = [];
      body.fields = keys.map(({ name }, column) => {
        const section = sections[column];
        const field = build.field(name, section !== undefined, 0);
        if (section !== undefined) body.sections.push(section.build());
        else if (runs !== undefined && runs.columns[body.by.length] === column) body.by.push(field);
        else inRows.push(column);
        return field;
      });
      body.rows = rowNodes(grid, inRows, rules, owner);
      return body;
    },
  };
}
