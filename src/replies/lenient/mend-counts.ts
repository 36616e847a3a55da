// Corrects a tree's counts and drops what was cut off, so that the strict evaluator can read it.
// Whatever would take a guess is left as it is, for the evaluator to refuse.
import { fault } from "../../base/errors.js";
import { isEllipsis } from "../../format/dialect/slips.js";
import { isSentence } from "../extract/prose.js";
import { counted, shown } from "../../base/wording.js";
import type { Block, Groups, OfTable, RecordSection, Row, Section, Tuple } from "../../format/tree/ast.js";
import {
  countedIn,
  countRecords,
  holdsArrays,
  isKeyed,
  isOfTable,
  isPositional,
  isSection,
  type RecordsNode,
  widthOf,
} from "../../format/tree/records.js";
import type { Note, RepairCode } from "../extract/repairs.js";

/** How the text ends: where its writer meant it to, or perhaps early, at the end of an item or inside one. */
export type Ending = "closed" | "afterItem" | "anywhere";

type AnyTable = RecordsNode | OfTable;

function dropLastItem({ rows, runs }: AnyTable): void {
  rows.pop();
  const run = runs.findLast(({ span }) => span > 0);
  if (run) run.span--;
}

/** Whether a row that the text ends in cannot be the whole row. */
function isUnfinished(node: AnyTable, row: Row | Tuple, isShort: boolean): boolean {
  const { length } = row.cells;
  const named = isOfTable(node) ? node.fields.filter((field) => !isPositional(field)).length : 0;
  const width = widthOf(node as RecordsNode) - named;
  // A named value may be still to come, or be cut before its `=` and so count as a cell.
  if (named > 0 && (isShort || length === width + 1)) return true;
  // An empty row, a lone "~" and a lone key can each be the start of something else.
  const mayBeOther = length <= 1 && (row.cells[0] === undefined || isKeyed(node));
  return (
    (length > 0 && length < width) || (mayBeOther && (isShort || node.fields.some((field) => field.dotted)))
  );
}

export class CountMender {
  readonly notes: Note[] = [];
  /** Whether the counts show that more was due. */
  isCut = false;
  /** Whether the text's last item is left out of the tree. */
  droppedLast = false;
  /** Whether the text ends in a table with no count. */
  isOpenEnded = false;
  /** Whether any table has no count. */
  hasUncounted = false;
  lastSectionOffset = -1;

  constructor(
    private readonly text: string,
    readonly ending: Ending,
    private readonly missingValue: string,
  ) {}

  private note(code: RepairCode, offset: number, message: string): void {
    this.notes.push({ code, offset, message });
  }

  /** `atEnd` says that the text may have been cut inside this node. */
  block(node: Block, atEnd = this.ending !== "closed"): void {
    if (node.kind === "entries")
      node.entries.forEach(({ value }, index) =>
        this.block(value, atEnd && index === node.entries.length - 1),
      );
    else if (node.kind === "groups") this.groups(node, atEnd && node.total === null);
    else if (node.kind !== "given") this.records(node, atEnd);
  }

  private recount(
    node: { count: number; offset: number; uncounted?: true },
    found: number,
    what: string,
    atEnd: boolean,
  ): void {
    if (node.count !== found && !node.uncounted) {
      this.isCut ||= atEnd && found < node.count;
      this.note(
        "WRONG_COUNT",
        node.offset,
        `${what} declares ${counted(node.count, "record")}, and ${found} came`,
      );
    }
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

  /** The line that a row starts, unless something stands before it there. */
  private lineOf({ offset }: Row): string {
    const startsLine = /[\r\n][ \t]*$/.test(this.text.slice(Math.max(offset - 200, 0), offset));
    return startsLine ? /.*/.exec(this.text.slice(offset, offset + 200))![0].trim() : "";
  }

  /** With a count that is wrong or absent, a row may be no record: nothing after a last `|`, the header again, `...` or thanks. */
  private siftRows(node: Exclude<AnyTable, RecordSection>): void {
    const endsLine = /[ \t]*[\r\n]/y;
    const isStray = (row: Row): boolean =>
      row.kind === "row" &&
      row.cells.length === 1 &&
      row.cells[0] === undefined &&
      ((endsLine.lastIndex = row.offset),
      endsLine.test(this.text) || (row.offset === this.text.length && countedIn(node) > node.count));
    const rows = (node.rows as Row[]).filter((row) => node.runs.length > 0 || !isStray(row));
    if (rows.length < node.rows.length)
      this.note("SLIP", node.offset, "left out the delimiter at the end of a line");
    node.rows = rows;
    rows.forEach(({ cells, offset }, index) => {
      const isHeader =
        node.fields.length > 1 && node.fields.every(({ name }, cell) => cells?.[cell] === name);
      if (isHeader || (cells?.length > 0 && cells.every(isEllipsis)))
        throw fault(
          "SYNTAX",
          `expected a record, found ${isHeader ? "the header again" : "dots in place of rows"}`,
          offset,
        );
      const isExtra = !node.uncounted && index >= node.count;
      if (isExtra && isSentence(this.lineOf(rows[index]!)) && !isSentence(this.lineOf(rows[0]!)))
        throw fault(
          "RECORD_COUNT",
          `the header declares ${counted(node.count, "record")}, and this line is one more, which reads like a sentence`,
          offset,
        );
    });
  }

  private dropCutRow(node: AnyTable): void {
    const last = node.rows.at(-1);
    const found = countedIn(node);
    const row = Array.isArray(last) ? last.at(-1) : last;
    // The `N` of an empty slot's `N/A` reads as one record too many.
    const isCutMarker =
      isSection(node) &&
      found === node.count + 1 &&
      row &&
      this.missingValue.startsWith(this.text.slice(row.offset));
    const isCalledFor = node.uncounted || found <= node.count || isCutMarker;
    if (this.ending !== "anywhere" || !isCalledFor || node.runs.at(-1)?.span === 0 || node.rows.length === 0)
      return;
    // Of a section that stops early, the last slot may lack records or be about to start.
    const isCutSlot = isCutMarker || (isSection(node) && found < node.count);
    if (!isCutSlot && !(row && row.kind !== "given" && isUnfinished(node, row, found < node.count))) return;
    dropLastItem(node);
    this.isCut = this.droppedLast = true;
    if (row) this.note("CUT_OFF", row.offset, "dropped the last record, which is unfinished");
  }

  private records(node: AnyTable, atEnd: boolean): void {
    const endsInRows = atEnd && node.sections.length === 0;
    if (endsInRows) this.dropCutRow(node);
    this.isOpenEnded = endsInRows && node.uncounted === true;
    this.hasUncounted ||= node.uncounted === true;
    if (node.uncounted && !isOfTable(node))
      this.note("WRONG_COUNT", node.offset, "the header states no count");
    if (!isSection(node) && (node.uncounted || countedIn(node) !== node.count)) this.siftRows(node);
    const wasMiscounted = countedIn(node) !== node.count;
    let start = 0;
    for (const run of node.runs)
      this.recount(
        run,
        countedIn(node, start, (start += run.span)),
        "the run",
        endsInRows && run === node.runs.at(-1),
      );
    this.recount(node, countedIn(node), "the header", endsInRows);
    if (isOfTable(node)) return;

    const parents = countRecords(node.rows);
    const last = node.sections.at(-1);
    this.lastSectionOffset = Math.max(this.lastSectionOffset, last?.offset ?? -1);
    node.sections = node.sections.filter((section) =>
      this.section(section, parents, atEnd && section === last, wasMiscounted),
    );
    const kept = new Set(node.sections.map((section) => section.name));
    node.fields = node.fields.filter(({ name, dotted, offset }) => {
      if (!dotted || kept.has(name)) return true;
      this.isCut ||= atEnd;
      this.note(
        "MISSING_SECTION",
        offset,
        `the section ${shown(name)} never came, or too little of it, so no record has that key`,
      );
      return false;
    });
  }

  /** Returns whether the section can be kept. With the parents miscounted, too few slots prove nothing. */
  private section(
    { name, content, offset }: Section,
    parents: number,
    atEnd: boolean,
    parentsInDoubt: boolean,
  ): boolean {
    if (content.kind !== "listSection") {
      const [declared, earlierNotes, slotsLeft] = [
        content.count,
        this.notes.length,
        parents - content.rows.length,
      ];
      if (content.kind === "objectSection" && (holdsArrays(content) || (declared > parents && slotsLeft > 0)))
        content.kind = "arraySection";
      // With every slot there and a whole last one, nothing was cut: the count is just wrong.
      const isCut = atEnd && (slotsLeft > 0 || this.ending === "anywhere" || content.sections.length > 0);
      this.records(content, isCut);
      // When every record came, what is missing is an empty slot, and it could be any parent's.
      if (!isCut || content.sections.length > 0 || content.count >= declared) return true;
      // A classic section shows arrays only by a slot with two records, which may be in the part that was cut.
      if (content.kind === "objectSection" && declared - content.count > 1) {
        this.notes.length = earlierNotes;
        this.droppedLast = true;
        return false;
      }
    }
    const due = parents - content.rows.length;
    if (!atEnd || parentsInDoubt || due <= 0) return true;
    this.isCut = true;
    this.note(
      "MISSING_SECTION",
      offset,
      `the section ${shown(name)} stops early, so the last ${counted(due, "record")} lack that key`,
    );
    while (content.rows.length < parents) content.rows.push(undefined);
    if (content.kind !== "listSection" && content.runs.length > 0) content.runs.at(-1)!.span += due;
    return true;
  }
}
