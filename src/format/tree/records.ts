// Questions about a table, group or section that the printer, the evaluator, the mender and the legend all ask.
import type {
  Given,
  Group,
  KeyedTable,
  OfField,
  OfTable,
  RecordSection,
  Row,
  Run,
  Slot,
  Table,
} from "./ast.js";

export type RecordsNode = Table | KeyedTable | Group | RecordSection;
export type Item = Row | Given | Slot;

export function isKeyed({ kind }: RecordsNode | OfTable): boolean {
  return kind === "keyedTable" || kind === "keyedOfTable" || kind === "keyedSection";
}

export function isSection(node: RecordsNode | OfTable): node is RecordSection {
  return node.kind === "objectSection" || node.kind === "arraySection" || node.kind === "keyedSection";
}

export function isOfTable(node: { kind: string }): node is OfTable {
  return node.kind === "ofTable" || node.kind === "keyedOfTable";
}

export function isPositional(field: OfField): boolean {
  return !field.optional && field.default === undefined;
}

/** The cells in a whole row, a key among them. */
export function widthOf(node: RecordsNode): number {
  let width = (isKeyed(node) ? 1 : 0) - node.by.length;
  for (const { dotted } of node.fields) if (!dotted) width++;
  return width;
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
export function countedIn(node: RecordsNode | OfTable, start = 0, end = node.rows.length): number {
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

/** A run as the grammar gives it, before its rows join its owner's. */
export interface RunWithRows<Item> {
  header: Omit<Run, "span">;
  rows: Item[];
}
