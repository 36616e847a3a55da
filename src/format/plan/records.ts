import type { Cell, Field, Records, Row, Run, Section } from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { chooseRuns, type RunChoice, startsOf } from "./choose-runs.js";
import { type Grid, type GridRow, headerSaving, makeGrid } from "./grid.js";
import { cellNode, isOwnNode } from "./nodes.js";
import type { Plan, PlanRules } from "./plan.js";
import { planSection } from "./sections.js";
import type { Survey } from "./shapes.js";

/** One row for each record. A run's `span` counts records here; a section, whose items are slots, recounts it. */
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

/** The cells of some columns, after `first` empty places. */
function pickCells(row: GridRow, columns: readonly number[], first: number): Cell[] {
  const cells = new Array<Cell>(first + columns.length);
  for (let place = 0; place < columns.length; place++) cells[first + place] = row[columns[place]!] as Cell;
  return cells;
}

function runNodes({ columns, starts }: RunChoice, { rows }: Grid): Run[] {
  const runs = new Array<Run>(starts.length);
  for (let index = 0; index < starts.length; index++) {
    const count = (index + 1 < starts.length ? starts[index + 1]! : rows.length) - starts[index]!;
    const labels = pickCells(rows[starts[index]!]!, columns, 0) as Run["labels"];
    runs[index] = { offset: 0, labels, count, span: count };
  }
  return runs;
}

/** The grid is the planner's own, so its values become cells in place. */
function convertCells({ rows }: Grid, columns: readonly number[], allowsList: boolean): void {
  for (const row of rows)
    for (const column of columns) {
      const value = row[column];
      if (value !== undefined && !isOwnNode(value)) (row as Cell[])[column] = cellNode(value, allowsList);
    }
}

function rowNodes({ keys, rows }: Grid, columns: readonly number[], rowKeys: Owner["rowKeys"]): Row[] {
  const keepsAll = rowKeys === undefined && columns.length === keys.length;
  const nodes = new Array<Row>(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const cells = keepsAll
      ? (rows[index] as Cell[])
      : pickCells(rows[index]!, columns, rowKeys === undefined ? 0 : 1);
    if (rowKeys !== undefined) cells[0] = rowKeys[index];
    nodes[index] = build.row(cells, 0);
  }
  return nodes;
}

/** For each column, its section if it is to have one. */
type Sections = (Plan<Section> | undefined)[];

const sectionsIn = (plans: Sections | undefined): number =>
  plans === undefined ? 0 : plans.reduce((count, plan) => count + (plan ? 1 : 0), 0);

function bodyOf(
  grid: Grid,
  sectionPlans: Sections | undefined,
  runs: RunChoice | undefined,
  rules: PlanRules,
  owner: Owner,
): Body {
  const { keys } = grid;
  const fields = new Array<Field>(keys.length);
  const by: Field[] = [];
  const sections: Section[] = [];
  const inRows = new Array<number>(keys.length - (runs?.columns.length ?? 0) - sectionsIn(sectionPlans));
  let cells = 0;
  for (let column = 0; column < keys.length; column++) {
    const section = sectionPlans?.[column];
    const field = (fields[column] = build.field(keys[column]!.name, section !== undefined, 0));
    if (section !== undefined) sections.push(section.build());
    else if (runs !== undefined && by.length < runs.columns.length && runs.columns[by.length] === column)
      by.push(field);
    else inRows[cells++] = column;
  }
  if (!grid.isAllCells)
    convertCells(grid, runs ? inRows.concat(runs.columns) : inRows, !owner.inSection && rules.allowsLists);
  return {
    fields,
    by,
    runs: runs ? runNodes(runs, grid) : [],
    rows: rowNodes(grid, inRows, owner.rowKeys),
    sections,
  };
}

/** Plans records under one header. There is no plan for records with too few keys in common. */
export function planRecords(survey: Survey, rules: PlanRules, owner: Owner): Plan<Body> | undefined {
  let saving = headerSaving(survey);
  if (saving === undefined || rules.allowsHeader?.(survey, owner.rowKeys ? 1 : 0) === false) return undefined;
  const grid = makeGrid(survey);
  const { keys, rows, nested } = grid;
  const maySection = !grid.isAllCells && rules.sections !== "never" && rows.length <= rules.sectionRows;
  const sections: Sections | undefined = maySection ? new Array<undefined>(keys.length) : undefined;
  for (let column = 0; sections !== undefined && column < keys.length; column++) {
    if (!nested[column]) continue;
    sections[column] = planSection(
      keys[column]!,
      rows.map((row) => row[column]),
      rules,
    );
    saving += sections[column]?.saving ?? 0;
  }
  const runs = runsFor(grid, rules, owner);
  return { saving: saving + (runs?.saving ?? 0), build: () => bodyOf(grid, sections, runs, rules, owner) };
}
