// What a line below a table's header is: a row, a comment, or whatever follows the table.
import { type Fault, fault } from "../../base/errors.js";
import { shown } from "../../base/wording.js";
import {
  COMMENT_LINE,
  endsAsSentence,
  isCommentLikeCell,
  isSentence,
  TIGHT_COMMA,
} from "../extract/prose.js";
import type { Note } from "../extract/repairs.js";
import type { ValueShape } from "../schema/shape.js";
import { repeatsHeader } from "./bind-row.js";
import type { Line } from "./pieces.js";
import { RULE } from "./suspect-text.js";
import {
  type Column,
  type Head,
  isBare,
  type List,
  type TableHead,
  type Written,
  requiredOf,
} from "./written.js";

export interface Table {
  kind: "table";
  /** The margin of its header. */
  margin: number;
  /** The shape of its records. */
  shape: ValueShape;
  node: List & { head: TableHead };
  /** The margin of its first row. */
  rowMargin?: number;
  /** Whether its first row has a comma with no space after it. */
  isTight?: boolean;
  /** Whether the next line is the one below a Markdown table's header. */
  awaitsRule: boolean;
  /** How many of its rows could not be read. */
  broken: number;
  /** The text of each line of rows. */
  lines: string[];
  /** Once its header has come again. */
  again?: Repetition;
}

interface Repetition {
  /** The lines above the last header, and how many there are with any that are alike. */
  above: Set<string>;
  linesAbove: number;
  /** How many lines have come since. */
  count: number;
  /** Whether those began with the table's first row. */
  isCopy: boolean;
  /** The count of records, if they are more of the table. */
  total: number | null;
}

/** What can be found out about a line. Few lines are in doubt, so most of it is worked out only on demand. */
export interface Evidence {
  isFenced: boolean;
  head(): Head | undefined;
  /** Whether an object that is open has this field. */
  isField(key: string): boolean;
  /** Whether the line is a record of the table, by its count and types. */
  fits(): boolean;
}

const MARKDOWN_RULE = /^:?-+:?$/;

const isIndented = ({ margin, rowMargin = margin }: Table): boolean => rowMargin > margin;
const isFull = ({ node: { head, items } }: Table): boolean =>
  head.count !== null && head.count <= items.length;
const hasOneCell = ({ node }: Table): boolean => requiredOf(node.head.columns).length === 1;

const namesOf = (columns: readonly Column[] = []): unknown =>
  columns.map(({ name, isNamed, fallback, columns: inner }) => [
    name,
    isNamed,
    fallback?.offset,
    namesOf(inner),
  ]);

function isSameHeader(head: Head | undefined, { node: { head: first } }: Table): boolean {
  if (head?.kind !== "table" || head.key !== first.key || head.rowRule !== first.rowRule) return false;
  return JSON.stringify(namesOf(head.columns)) === JSON.stringify(namesOf(first.columns));
}

/** A line that is not indented is still a row, such as `Dune: Part One,1965`, unless it is a key of the schema or prose. */
function endsTable(
  { text, offset, followsBlank }: Line,
  table: Table,
  notes: Note[],
  evidence: Evidence,
): boolean {
  const head = evidence.head();
  const key = head?.key;
  if (head?.kind === "table") return head.rowRule !== "ReadCsvRow" || followsBlank;
  const hasNoFlushRow = isIndented(table) || table.lines.length === 0;
  if (hasNoFlushRow && (head?.kind === "block" || (head?.kind === "entry" && isFull(table)))) return true;
  if (table.node.head.rowRule === "ReadMarkdownRow") return !text.includes("|");
  if (typeof key === "string" && evidence.isField(key)) {
    const message = `took ${shown(text)} for a key, but it could be a row`;
    if (!isIndented(table) && text.includes(",") && evidence.fits())
      notes.push({ code: "SUSPECT", reason: "indentation", offset, message });
    return true;
  }
  if (!evidence.isFenced && isSentence(text) && (table.isTight || endsAsSentence(text))) return true;
  const isApart = evidence.isFenced
    ? isIndented(table) && typeof key === "string"
    : isIndented(table) || followsBlank;
  return isApart && !(TIGHT_COMMA.test(text) && evidence.fits());
}

function isComment(line: Line, table: Table, evidence: Evidence): boolean {
  const { text, margin, followsBlank } = line;
  if (!COMMENT_LINE.test(text) || (followsBlank && !evidence.isFenced)) return false;
  const mayBeRow =
    TIGHT_COMMA.test(text) || (hasOneCell(table) && isCommentLikeCell(text, margin > table.margin));
  return !(mayBeRow && evidence.fits());
}

/** Notes what makes a line that is taken for a row look like something else. */
function noteDoubts({ text, offset, margin, isFirst }: Line, table: Table, notes: Note[]): void {
  const doubt = (reason: string, what: string): void =>
    void notes.push({
      code: "SUSPECT",
      reason,
      offset,
      message: `took ${shown(text)} for a row, but it ${what}`,
    });
  // Below `Ann,Leeds`, a line such as `Thanks, bye` has the right number of cells by chance.
  if (
    (table.isTight ??= TIGHT_COMMA.test(text)) &&
    text.includes(", ") &&
    !text.includes('"') &&
    isSentence(text)
  )
    doubt("sentence", "looks like a sentence");
  if (!isFirst || table.node.head.rowRule === "ReadMarkdownRow") return;
  const mayRunOn = margin > (table.rowMargin ??= margin) && (hasOneCell(table) || !TIGHT_COMMA.test(text));
  if (mayRunOn)
    doubt("indentation", "is indented as if it continued the row above; write each record on one line");
  // With no comma, a line that is not indented could as well be a remark.
  else if (margin <= table.margin && (isIndented(table) || !text.includes(",")))
    notes.push({
      code: "SLIP",
      reason: "indentation",
      offset,
      message: "took a line that is not indented for a row",
    });
}

export function roleOf(
  line: Line,
  table: Table,
  notes: Note[],
  evidence: Evidence,
): "row" | "comment" | "header" | "other" {
  if (isComment(line, table, evidence)) return "comment";
  const isFlush = line.isFirst && line.margin <= table.margin;
  const mayBeHeader = line.isFirst && line.margin >= table.margin && (isFlush || line.text.endsWith("):"));
  if (mayBeHeader && isSameHeader(evidence.head(), table)) return "header";
  if (isFlush && endsTable(line, table, notes, evidence)) return "other";
  noteDoubts(line, table, notes);
  return "row";
}

/** The rows below a header that comes again are more of the table, or the same rows once more. */
export function repeatHeader(table: Table, { count, offset }: TableHead, notes: Note[]): void {
  const { head } = table.node;
  const { above = new Set<string>(), linesAbove = 0 } = table.again ?? {};
  for (const text of table.lines.slice(linesAbove)) above.add(text);
  const total = isFull(table) ? count && head.count! + count : head.count;
  table.awaitsRule = head.rowRule === "ReadMarkdownRow";
  table.again = { above, linesAbove: table.lines.length, count: 0, isCopy: false, total };
  notes.push({ code: "SLIP", reason: "repeated", offset, message: "left out a header that came again" });
}

/** `Bo` in `Bo,York` or `| Bo | York |`. */
const FIRST_CELL = /[^,|]+/;

const firstCellOf = (line: string): string | undefined => FIRST_CELL.exec(line)?.[0];

/** What a line below a repeated header is. A table with only some of the first one's rows is another answer. */
function roleInRepeat(
  { text, offset }: Line,
  table: Table,
  again: Repetition,
  notes: Note[],
): "copy" | "new" | "changed" {
  const index = again.count++;
  const isSame = text === table.lines[index];
  if (index === 0) {
    again.isCopy = isSame;
    if (isSame)
      notes.push({ code: "SLIP", reason: "repeated", offset, message: "left out rows that came again" });
    else table.node.head.count = again.total;
    if (!isSame && firstCellOf(text) === firstCellOf(table.lines[0] ?? "")) {
      const message = `took ${shown(text)} for one more row, but it may correct the first; write the table once`;
      notes.push({ code: "SUSPECT", reason: "correction", offset, message });
    }
  }
  if (again.isCopy && index < again.linesAbove) return isSame ? "copy" : "changed";
  return again.above.has(text) ? "changed" : "new";
}

/** Leaves out `---,---`, and the names of the columns, unless a count vouches for the row. */
function isNoRecord(row: Written, table: Table, notes: Note[]): boolean {
  const { head } = table.node;
  if (row.kind !== "record" || head.count !== null) return false;
  const isAll = (pattern: RegExp): boolean =>
    row.cells.every((cell) => isBare(cell) && pattern.test(cell.text));
  if (table.awaitsRule) {
    table.awaitsRule = false;
    if (isAll(MARKDOWN_RULE)) return true;
  }
  const isRule = isAll(RULE);
  if (head.columns.length < 2 || !(isRule || (row.cells.length > 1 && repeatsHeader(row, head.columns))))
    return false;
  const message = `left out a row that ${isRule ? "rules a line" : "repeats the header"}; if it is a record, put its text in double quotes`;
  notes.push({ code: "SUSPECT", reason: "header-row", offset: row.offset, message });
  return true;
}

const isEmpty = (row: Written): boolean =>
  row.kind === "record" && row.cells.length === 1 && row.cells[0] === undefined;

/** A line is one row, or under a header with no `of`, several. */
export function addRows(
  table: Table,
  line: Line,
  rows: Written | Written[],
  notes: Note[],
): Fault | undefined {
  const { node, again } = table;
  if (!Array.isArray(rows) && isNoRecord(rows, table, notes)) return undefined;
  const role = again && roleInRepeat(line, table, again, notes);
  if (role === "copy") return undefined;
  if (role === "changed")
    return fault(
      "SEVERAL_DOCUMENTS",
      "found the table again, with some rows changed; give only the one that is meant",
      line.offset,
    );
  table.lines.push(line.text);
  if (!Array.isArray(rows)) return void node.items.push(rows);
  for (const row of rows) {
    if (row === rows.at(-1) && isEmpty(row))
      notes.push({
        code: "SLIP",
        offset: row.offset,
        message: "left out the delimiter at the end of a line",
      });
    else node.items.push(row);
  }
  return undefined;
}

/** Whether a row of a Markdown table lacks the bar that closes the others. */
export function lacksLastBar({ text }: Line, { node, lines }: Table): boolean {
  const isClosed = (row: string): boolean => row.trimEnd().endsWith("|");
  const isMarkdown = node.head.rowRule === "ReadMarkdownRow";
  return isMarkdown && text.startsWith("|") && !isClosed(text) && isClosed(lines.at(-1) ?? "|");
}

/** Whether a row that the text stops in has fewer cells than its header wants. */
export function isUnfinished(row: Written, { columns }: TableHead, isSurelyCut: boolean): boolean {
  if (row.kind !== "record") return row.kind === "broken" && isSurelyCut;
  const isPlain = row.cells.every(
    (cell) => cell === undefined || (cell.kind !== "named" && (row.cells.length > 1 || cell.kind === "word")),
  );
  return isPlain && row.cells.length < requiredOf(columns).length;
}
