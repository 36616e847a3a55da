import type { Block, Cell, OfField, OfTable, OfValue, Section } from "./ast.js";
import { holdsArrays, isOfTable, isSection, type Item, type RecordsNode, widthOf } from "./records.js";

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
  | "blankRecord"
  | "ofTable"
  | "keyedOfTable"
  | "tuple"
  | "default"
  | "optional"
  | "removed";

function addCell(cell: Cell, forms: Set<Form>): void {
  if (cell === undefined) forms.add("missing");
  else if (typeof cell === "object" && cell !== null && cell.kind !== "number")
    forms.add(cell.kind === "list" ? "list" : "inline");
}

function addItem(item: Item, width: number, forms: Set<Form>): void {
  if (item === undefined) forms.add("emptySlot");
  else if (Array.isArray(item)) for (const row of item) addItem(row, width, forms);
  else if (item.kind === "given") addCell(item.value, forms.add("given"));
  else if (item.cells.length <= 1 && item.cells[0] === undefined && (width > 0 || item.cells.length === 0))
    forms.add("blankRecord");
  else if (width > 0)
    for (const cell of item.cells) if (typeof cell === "object" || cell === undefined) addCell(cell, forms);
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

function addOfValue(node: OfValue | undefined, forms: Set<Form>): void {
  if (node === undefined) forms.add("missing");
  else if (typeof node !== "object" || node === null || node.kind === "number") return;
  else if (node.kind === "array") {
    if (node.items.length > 0) forms.add("inline");
    for (const item of node.items) if (typeof item === "object") addOfValue(item, forms);
  } else if (node.kind === "object")
    for (const { value } of node.members) addOfValue(value, forms.add("inline"));
  else {
    for (const cell of node.cells)
      if (typeof cell === "object" || cell === undefined) addOfValue(cell, forms);
    for (const { value } of node.named)
      if (value === undefined) forms.add("removed");
      else addOfValue(value, forms);
  }
}

function addOfFields(fields: readonly OfField[], forms: Set<Form>): void {
  for (const field of fields) {
    if (field.optional) forms.add("optional");
    if (field.default !== undefined) addOfValue(field.default, forms.add("default"));
    if (field.fields !== null) addOfFields(field.fields, forms.add("tuple"));
  }
}

function addOfTable({ kind, fields, by, rows }: OfTable, forms: Set<Form>): void {
  addOfFields(fields, forms.add(kind));
  if (by.length > 0) forms.add("runs");
  for (const row of rows) {
    if (row.kind === "given") addOfValue(row.value, forms.add("given"));
    else if (row.named.length === 0 && row.cells.length <= 1 && row.cells[0] === undefined)
      forms.add("blankRecord");
    else addOfValue(row, forms);
  }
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
  } else if (isOfTable(node)) addOfTable(node, forms);
  else addRecords(node, forms);
  return forms;
}
