// Questions about a table, group or section that the printer, the evaluator, the mender and the legend all ask.
import type { Given, Group, KeyedTable, RecordSection, Row, Slot, Table } from "./ast.js";

export type RecordsNode = Table | KeyedTable | Group | RecordSection;
export type Item = Row | Given | Slot;

export function isKeyed({ kind }: RecordsNode): boolean {
  return kind === "keyedTable" || kind === "keyedSection";
}

export function isSection(node: RecordsNode): node is RecordSection {
  return node.kind === "objectSection" || node.kind === "arraySection" || node.kind === "keyedSection";
}

/** The cells in a whole row, a key among them. */
export function widthOf(node: RecordsNode): number {
  return node.fields.filter((field) => !field.dotted).length - node.by.length + (isKeyed(node) ? 1 : 0);
}

export function fitsWidth({ cells }: Row, width: number): boolean {
  return (
    cells.length === width ||
    cells.length === 0 ||
    (width === 0 && cells.length === 1 && cells[0] === undefined)
  );
}

function recordsIn(item: Item): number {
  if (item === undefined) return 0;
  return Array.isArray(item) ? item.length : item.kind === "row" ? 1 : 0;
}

export function countRecords(items: readonly Item[]): number {
  let count = 0;
  for (const item of items) count += recordsIn(item);
  return count;
}

/** What a count in a header stands for: a section's records, or a table's rows of any kind. */
export function countedIn(node: RecordsNode, start = 0, end = node.rows.length): number {
  if (!isSection(node)) return end - start;
  let count = 0;
  for (let index = start; index < end; index++) count += recordsIn(node.rows[index]);
  return count;
}

export function holdsArrays(section: RecordSection): boolean {
  return (
    section.kind === "arraySection" ||
    (section.kind === "objectSection" && section.rows.some((slot) => recordsIn(slot) > 1))
  );
}
