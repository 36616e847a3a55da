import type { Block, Cell, Section } from "./ast.js";
import { holdsArrays, isSection, type Item, type RecordsNode, widthOf } from "./records.js";

export type Form =
  | "entries"
  | "nestedEntries"
  | "table"
  | "keyedTable"
  | "runs"
  | "typedGroups"
  | "byGroups"
  | "plainGroups"
  | "stream"
  | "objectSection"
  | "classicArraySection"
  | "arraySection"
  | "keyedSection"
  | "listSection"
  | "list"
  | "inline"
  | "missing"
  | "emptySlot"
  | "given"
  | "blankRecord";

function addCell(cell: Cell, forms: Set<Form>): void {
  if (cell === undefined) forms.add("missing");
  else if (typeof cell === "object" && cell !== null && cell.kind !== "number")
    forms.add(cell.kind === "list" ? "list" : "inline");
}

function addItem(item: Item, width: number, forms: Set<Form>): void {
  if (item === undefined) forms.add("emptySlot");
  else if (Array.isArray(item)) for (const row of item) addItem(row, width, forms);
  else if (item.kind === "given") addCell(item.value, forms.add("given"));
  else if (item.cells.length === 0) forms.add("blankRecord");
  else if (width > 0) for (const cell of item.cells) addCell(cell, forms);
}

function addSection({ content }: Section, forms: Set<Form>): void {
  if (content.kind !== "listSection") return addRecords(content, forms);
  forms.add("listSection");
  for (const slot of content.rows) if (slot?.kind !== "list") addItem(slot, 0, forms);
}

function addRecords(node: RecordsNode, forms: Set<Form>): void {
  if (node.kind !== "group")
    forms.add(
      node.kind === "objectSection" && isSection(node) && holdsArrays(node)
        ? "classicArraySection"
        : node.kind,
    );
  if (node.by.length > 0) forms.add("runs");
  for (const { labels } of node.runs) for (const label of labels) addCell(label, forms);
  const width = widthOf(node);
  for (const item of node.rows) addItem(item, width, forms);
  for (const section of node.sections) addSection(section, forms);
}

/** The forms that a tree uses. */
export function formsOf(node: Block, forms = new Set<Form>()): Set<Form> {
  if (node.kind === "given") addCell(node.value, forms);
  else if (node.kind === "entries") {
    for (const { value } of node.entries) {
      if (value.kind === "given") forms.add("entries");
      if (value.kind === "entries") forms.add("nestedEntries");
      formsOf(value, forms);
    }
  } else if (node.kind === "groups") {
    if (node.types.length > 0) forms.add("typedGroups");
    if (node.by !== null) forms.add("byGroups");
    if (node.types.length === 0 && node.by === null) forms.add("plainGroups");
    if (node.count === null) forms.add("stream");
    for (const group of node.groups) addRecords(group, forms);
  } else addRecords(node, forms);
  return forms;
}
