// Every check that a table, group or section must pass before its records are built.
import { type Fault, fault, type WidthFault } from "../base/errors.js";
import { MAX_RUN_FIELDS } from "../base/limits.js";
import { counted, listed, shown } from "../base/wording.js";
import type { Row, Section } from "../tree/ast.js";
import { countedIn, fitsWidth, isKeyed, type RecordsNode, widthOf } from "../tree/records.js";
import { duplicateKey } from "./inline.js";

export function wrongCount(what: string, declared: number, found: number, offset: number): Fault {
  return fault("RECORD_COUNT", `${what} declares ${counted(declared, "record")}, found ${found}`, offset);
}

function checkFields({ fields, by }: RecordsNode, inherited: readonly string[]): void {
  const dottedByName = new Map<string, boolean>();
  for (const { name, dotted, offset } of fields) {
    if (dottedByName.has(name) || inherited.includes(name)) throw duplicateKey(name, offset);
    dottedByName.set(name, dotted);
  }
  by.forEach(({ name, offset }, index) => {
    if (index === MAX_RUN_FIELDS) throw fault("LIMIT", `"by" takes at most ${MAX_RUN_FIELDS} fields`, offset);
    if (by.findIndex((field) => field.name === name) < index) throw duplicateKey(name, offset);
    if (dottedByName.get(name) !== false) {
      throw fault(
        "SYNTAX",
        `expected one of the header's undotted fields after "by", found ${shown(name)}`,
        offset,
      );
    }
  });
}

function wrongWidth(node: RecordsNode, row: Row, position: number): WidthFault {
  const inRows = node.fields.filter(
    ({ name, dotted }) => !dotted && !node.by.some((field) => field.name === name),
  );
  const names = [isKeyed(node) ? "its key" : "", listed(inRows.map((field) => field.name))].filter(Boolean);
  const [expected, found] = [widthOf(node), row.cells.length];
  const wanted = counted(expected, "cell") + (expected > 0 ? ` (${names.join(", ")})` : "");
  const reason = `expected ${wanted} in record ${position}, found ${found}`;
  return Object.assign(fault("FIELD_COUNT", reason, row.offset), { expected, found });
}

/** Returns the number of records. */
function checkRows(node: RecordsNode): number {
  const width = widthOf(node);
  let records = 0;
  let position = 0;
  for (const item of node.rows) {
    if (Array.isArray(item)) {
      for (const row of item) {
        records++;
        if (!fitsWidth(row, width)) throw wrongWidth(node, row, records);
      }
    } else if (item !== undefined) {
      position++;
      if (item.kind !== "row") continue;
      records++;
      if (!fitsWidth(item, width)) throw wrongWidth(node, item, position);
    }
  }
  return records;
}

function checkCounts(node: RecordsNode): void {
  let start = 0;
  for (const { labels, count, span, offset } of node.runs) {
    if (labels.length !== node.by.length) {
      const wanted = `${counted(node.by.length, "label")} (${listed(node.by.map((field) => field.name))})`;
      throw fault("FIELD_COUNT", `expected ${wanted} for this run, found ${labels.length}`, offset);
    }
    const found = countedIn(node, start, (start += span));
    if (found !== count) throw wrongCount("the run", count, found, offset);
  }
  const found = countedIn(node);
  if (found !== node.count) throw wrongCount("the header", node.count, found, node.offset);
}

function matchSections({ fields, sections }: RecordsNode): Map<string, Section> {
  const declared = new Set(fields.filter((field) => field.dotted).map((field) => field.name));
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
  const missing = fields.find(({ name, dotted }) => dotted && !byName.has(name));
  if (missing)
    throw fault(
      "SECTION",
      `expected a section for ${shown(missing.name)} below the rows, found none`,
      missing.offset,
    );
  return byName;
}

/** `inherited` names the keys that a group's header has already given to its records. */
export function checkRecords(
  node: RecordsNode,
  inherited: readonly string[],
): { records: number; sections: Map<string, Section> } {
  checkFields(node, inherited);
  const records = checkRows(node);
  checkCounts(node);
  return { records, sections: matchSections(node) };
}

export function checkSlots({ name, content, offset }: Section, parents: number): void {
  if (content.rows.length === parents) return;
  const wanted = `${counted(parents, "slot")} in section ${shown(name)}, one for each parent record`;
  throw fault("SLOT_COUNT", `expected ${wanted}, found ${content.rows.length}`, offset);
}
