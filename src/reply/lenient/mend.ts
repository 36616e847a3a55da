// Corrects a syntax tree's counts and drops what was cut off, so that the strict evaluator can read it.
// Whatever would take a guess is left as it is, for the evaluator to refuse.
import { counted, shown } from "../../base/wording.js";
import type { Block, Groups, ListSection, RecordSection, Row, Section } from "../../tree/ast.js";
import {
  countedIn,
  countRecords,
  fitsWidth,
  holdsArrays,
  isKeyed,
  isOfTable,
  type Item,
  type RecordsNode,
  widthOf,
} from "../../tree/records.js";
import type { Note, RepairCode } from "./repairs.js";

/** How the text ends: where its writer meant it to, or perhaps early, at the end of an item or inside one. */
export type Ending = "closed" | "afterItem" | "anywhere";

function dropLastItem({ rows, runs }: RecordsNode): void {
  rows.pop();
  const run = runs.findLast(({ span }) => span > 0);
  if (run) run.span--;
}

/**
 * A classic section shows arrays only by a slot with two records, which may be in the part that was cut.
 * Returns whether the counts settle it.
 */
function settleKind(
  content: RecordSection,
  declared: number,
  parents: number,
  lastSlotIsWhole: boolean,
): boolean {
  if (content.kind !== "objectSection") return true;
  const due = declared - content.count;
  const slotsLeft = parents - content.rows.length;
  // With every slot there and whole, nothing was cut: the count is just wrong.
  if (slotsLeft <= 0 && lastSlotIsWhole) return true;
  if (due > slotsLeft && slotsLeft > 0) content.kind = "arraySection";
  return content.kind === "arraySection" || (due === 1 && lastSlotIsWhole);
}

export class Mender {
  readonly notes: Note[] = [];
  /** Whether anything shows that the text stops early. */
  isCut = false;
  /** Whether the text's last item is left out of the tree. */
  droppedLast = false;
  lastSectionOffset = -1;

  constructor(readonly ending: Ending) {}

  private note(code: RepairCode, offset: number, message: string): void {
    this.notes.push({ code, offset, message });
  }

  /** `atEnd` says that the text may have been cut inside this node. */
  block(node: Block, atEnd = this.ending !== "closed"): void {
    if (node.kind === "entries") {
      node.entries.forEach(({ value }, index) =>
        this.block(value, atEnd && index === node.entries.length - 1),
      );
    } else if (node.kind === "groups") this.groups(node, atEnd && node.total === null);
    else if (node.kind !== "given" && !isOfTable(node)) this.records(node, atEnd);
  }

  private recount(
    node: { count: number; offset: number },
    found: number,
    what: string,
    atEnd: boolean,
  ): void {
    if (node.count === found) return;
    this.isCut ||= atEnd && found < node.count;
    this.note(
      "WRONG_COUNT",
      node.offset,
      `${what} declares ${counted(node.count, "record")}, and ${found} came`,
    );
    node.count = found;
  }

  private groups(node: Groups, atEnd: boolean): void {
    node.groups.forEach((group, index) => this.records(group, atEnd && index === node.groups.length - 1));
    const declared = node.count === null ? node.total : { count: node.count, offset: node.offset };
    node.count = node.groups.reduce((total, group) => total + group.count, 0);
    if (declared !== null)
      return this.recount(declared, node.count, node.total ? "the last line" : "the header", atEnd);
    this.isCut ||= atEnd;
    this.note("CUT_OFF", node.offset, "the stream's total never came, so more records may have followed");
  }

  /** Drops the last row if the cut took cells from it, or may have changed its key. */
  private dropCutRow(node: RecordsNode): void {
    const items: Item[] = node.rows;
    const last = items.at(-1);
    const row: Row | undefined = Array.isArray(last) ? last.at(-1) : last?.kind === "row" ? last : undefined;
    if (row === undefined || this.ending !== "anywhere" || node.runs.at(-1)?.span === 0) return;
    const width = widthOf(node);
    const moreWereDue = countedIn(node) < node.count || node.fields.some((field) => field.dotted);
    // An empty row, a lone "~" and a lone key can each be the start of something else.
    const mayBeOther = row.cells.length <= 1 && (row.cells[0] === undefined || isKeyed(node));
    if (!(row.cells.length < width && !fitsWidth(row, width)) && !(mayBeOther && moreWereDue)) return;
    if (Array.isArray(last) && last.length > 1) last.pop();
    else dropLastItem(node);
    this.isCut = this.droppedLast = true;
    this.note("CUT_OFF", row.offset, "dropped the last record, which is unfinished");
  }

  private records(node: RecordsNode, atEnd: boolean): void {
    const endsInRows = atEnd && node.sections.length === 0;
    if (endsInRows) this.dropCutRow(node);
    const wasMiscounted = countedIn(node) !== node.count;
    let start = 0;
    for (const run of node.runs) {
      this.recount(
        run,
        countedIn(node, start, (start += run.span)),
        "the run",
        endsInRows && run === node.runs.at(-1),
      );
    }
    this.recount(node, countedIn(node), "the header", endsInRows);

    const parents = countRecords(node.rows);
    const last = node.sections.at(-1);
    this.lastSectionOffset = Math.max(this.lastSectionOffset, last?.offset ?? -1);
    const came = new Set(node.sections.map((section) => section.name));
    node.sections = node.sections.filter((section) =>
      this.section(section, parents, atEnd && section === last, wasMiscounted),
    );
    const kept = new Set(node.sections.map((section) => section.name));
    node.fields = node.fields.filter(({ name, dotted, offset }) => {
      if (!dotted || kept.has(name)) return true;
      this.isCut ||= atEnd;
      const fate = came.has(name) ? "stops before it shows whether it holds objects or arrays" : "never came";
      this.note("MISSING_SECTION", offset, `the section ${shown(name)} ${fate}, so no record has that key`);
      return false;
    });
  }

  /** Returns whether the section can be kept. With the parents miscounted, too few slots prove nothing. */
  private section(section: Section, parents: number, atEnd: boolean, parentsInDoubt: boolean): boolean {
    const { content } = section;
    if (content.kind === "listSection") {
      if (atEnd && !parentsInDoubt) this.padSlots(section, content, parents);
      return true;
    }
    const {
      count: declared,
      rows: { length: slots },
    } = content;
    if (holdsArrays(content)) content.kind = "arraySection";
    const earlierNotes = this.notes.length;
    this.records(content, atEnd);
    // When every record came, what is missing is an empty slot, and it could be any parent's.
    if (!atEnd || content.sections.length > 0 || content.count >= declared) return true;
    // A last slot that is empty may only have been about to start.
    if (
      this.ending === "anywhere" &&
      content.rows.length === slots &&
      slots > 0 &&
      content.rows.at(-1) === undefined
    )
      dropLastItem(content);
    const lastSlotIsWhole =
      this.ending === "afterItem" || content.rows.length < slots || !Array.isArray(content.rows.at(-1));
    if (!settleKind(content, declared, parents, lastSlotIsWhole)) {
      this.notes.length = earlierNotes;
      this.droppedLast = true;
      return false;
    }
    if (!parentsInDoubt) this.padSlots(section, content, parents);
    return true;
  }

  private padSlots({ name, offset }: Section, content: RecordsNode | ListSection, parents: number): void {
    const slots: unknown[] = content.rows;
    const due = parents - slots.length;
    if (due <= 0) return;
    this.isCut = true;
    this.note(
      "MISSING_SECTION",
      offset,
      `the section ${shown(name)} stops early, so the last ${counted(due, "record")} lack that key`,
    );
    while (slots.length < parents) slots.push(undefined);
    if (content.kind !== "listSection" && content.runs.length > 0) content.runs.at(-1)!.span += due;
  }
}
