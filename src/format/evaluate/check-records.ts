// Every check that a table, group or section must pass before its records are built.
import { type Fault, fault } from "../../base/errors.js";
import type { WidthFault } from "../dialect/width-fault.js";
import { MAX_RUN_FIELDS } from "../dialect/size.js";
import { counted, listed, shown } from "../../base/wording.js";
import type { Field, OfTable, Row, Run, Section } from "../tree/ast.js";
import { countedIn, fitsWidth, isKeyed, type RecordsNode, widthOf } from "../tree/records.js";
import { duplicateKey } from "./inline.js";

export function wrongCount(what: string, declared: number, found: number, offset: number): Fault {
  return fault("RECORD_COUNT", `${what} declares ${counted(declared, "record")}, found ${found}`, offset);
}

/** Up to this many, names are quicker to search than to put in a set. */
const FEW_FIELDS = 24;

function checkFields({ fields, by }: RecordsNode, inherited: readonly string[]): void {
  const names = inherited.slice();
  const many = fields.length > FEW_FIELDS ? new Set(names) : undefined;
  for (const { name, offset } of fields) {
    if (many ? many.has(name) : names.includes(name)) throw duplicateKey(name, offset);
    if (many) many.add(name);
    else names.push(name);
  }
  if (by.length > 0)
    checkRunFields(by, (name) => fields.some((field) => field.name === name && !field.dotted), "undotted");
}

export function checkRunFields(by: readonly Field[], isLabel: (name: string) => boolean, sort: string): void {
  by.forEach(({ name, offset }, index) => {
    if (index === MAX_RUN_FIELDS) throw fault("LIMIT", `runs take at most ${MAX_RUN_FIELDS} fields`, offset);
    if (by.findIndex((field) => field.name === name) < index) throw duplicateKey(name, offset);
    if (!isLabel(name))
      throw fault(
        "SYNTAX",
        `expected one of the header's ${sort} fields to make runs of, found ${shown(name)}`,
        offset,
      );
  });
}

export function wrongWidth(
  names: string[],
  keyed: boolean,
  found: number,
  where: string,
  offset: number,
): WidthFault {
  const expected = names.length + (keyed ? 1 : 0);
  const cells = [keyed ? "its key" : "", listed(names)].filter(Boolean).join(", ");
  const reason = `expected ${counted(expected, "cell")}${cells && ` (${cells})`} in ${where}, found ${found}`;
  return Object.assign(fault("FIELD_COUNT", reason, offset), { expected, found });
}

function wrongRow(node: RecordsNode, { cells, offset }: Row, position: number): WidthFault {
  const inRows = node.fields.filter(
    ({ name, dotted }) => !dotted && !node.by.some((field) => field.name === name),
  );
  return wrongWidth(
    inRows.map((field) => field.name),
    isKeyed(node),
    cells.length,
    `record ${position}`,
    offset,
  );
}

function checkRows(node: RecordsNode): number {
  const width = widthOf(node);
  let records = 0;
  let position = 0;
  for (const item of node.rows) {
    if (Array.isArray(item)) {
      for (const row of item) {
        records++;
        if (!fitsWidth(row, width)) throw wrongRow(node, row, records);
      }
    } else if (item !== undefined) {
      position++;
      if (item.kind !== "row") continue;
      records++;
      if (!fitsWidth(item, width)) throw wrongRow(node, item, position);
    }
  }
  return records;
}

export function checkLabels({ labels, offset }: Omit<Run, "span">, by: readonly Field[]): void {
  if (labels.length === by.length) return;
  const wanted = `${counted(by.length, "label")} (${listed(by.map((field) => field.name))})`;
  throw fault("FIELD_COUNT", `expected ${wanted} for this run, found ${labels.length}`, offset);
}

export function checkCounts(node: RecordsNode | OfTable): void {
  let start = 0;
  for (const run of node.runs) {
    const { count, span, offset } = run;
    checkLabels(run, node.by);
    const found = countedIn(node, start, (start += span));
    if (found !== count) throw wrongCount("the run", count, found, offset);
  }
  const found = countedIn(node, 0, node.by.length > 0 ? start : node.rows.length);
  if (found !== node.count) throw wrongCount("the header", node.count, found, node.offset);
}

/** The sections by name, if the header has any. */
export function matchSections({ fields, sections }: RecordsNode): Map<string, Section> | undefined {
  const dotted = fields.filter((field) => field.dotted);
  if (dotted.length + sections.length === 0) return undefined;
  const declared = new Set(dotted.map((field) => field.name));
  const byName = new Map<string, Section>();
  for (const section of sections) {
    const { name, offset } = section;
    if (!declared.has(name)) {
      throw fault(
        "SECTION",
        `found a section ${shown(name)}, but the header above has no such dotted field`,
        offset,
      );
    }
    if (byName.has(name)) throw duplicateKey(name, offset);
    byName.set(name, section);
  }
  const missing = dotted.find(({ name }) => !byName.has(name));
  if (missing)
    throw fault(
      "SECTION",
      `expected a section for ${shown(missing.name)} below the rows, found none`,
      missing.offset,
    );
  return byName;
}

/** Returns the number of records. `inherited` names the keys that a group's header has already given to its records. */
export function checkRecords(node: RecordsNode, inherited: readonly string[]): number {
  checkFields(node, inherited);
  const records = checkRows(node);
  checkCounts(node);
  return records;
}

export function checkSlots({ name, content, offset }: Section, parents: number): void {
  if (content.rows.length === parents) return;
  const wanted = `${counted(parents, "slot")} in section ${shown(name)}, one for each parent record`;
  throw fault("SLOT_COUNT", `expected ${wanted}, found ${content.rows.length}`, offset);
}
