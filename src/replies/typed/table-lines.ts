// What a line below a table's header is: a row, a comment, or whatever follows the table.
import { COMMENT_LINE, isSentence } from "../../format/dialect/slips.js";
import { shown } from "../../base/wording.js";
import type { Note } from "../extract/repairs.js";
import type { ValueShape } from "../schema/shape.js";
import type { Line } from "./pieces.js";
import type { Head, List, TableHead, Written } from "./written.js";

export interface Table {
  kind: "table";
  /** The margin of its header. */
  margin: number;
  /** The shape of its records. */
  shape: ValueShape;
  node: List;
  /** Whether its first row is indented. */
  isIndented?: boolean;
  /** Whether its first row has a comma with no space after it. */
  isTight?: boolean;
}

/** What can be found out about a line. Few lines are in doubt, so most of it is worked out only on demand. */
interface Evidence {
  isFenced: boolean;
  head(): Head | undefined;
  /** Whether an object that is open has this field. */
  isField(key: string): boolean;
  /** Whether the line is a record of the table, by its count and types. */
  fits(): boolean;
}

/** Prose has a space after each comma, and `Ann,Leeds` has none. */
const TIGHT_COMMA = /,\S/;

/** A line that is not indented is still a row, such as `Dune: Part One,1965`, unless it is a key of the schema or prose. */
function endsTable(
  { text, offset, followsBlank }: Line,
  table: Table,
  notes: Note[],
  evidence: Evidence,
): boolean {
  const head = evidence.head();
  const key = head?.key;
  if (head?.kind === "table") return true;
  if (typeof key === "string" && evidence.isField(key)) {
    const message = `took ${shown(text)} for a key, but it could be a row`;
    if (!table.isIndented && text.includes(",") && evidence.fits())
      notes.push({ code: "SUSPECT", reason: "indentation", offset, message });
    return true;
  }
  if (!evidence.isFenced && isSentence(text) && (table.isTight || /[.!?:]$/.test(text))) return true;
  const isApart = evidence.isFenced
    ? table.isIndented && typeof key === "string"
    : table.isIndented || followsBlank;
  return isApart === true && !(TIGHT_COMMA.test(text) && evidence.fits());
}

export function roleOf(
  line: Line,
  table: Table,
  notes: Note[],
  evidence: Evidence,
): "row" | "comment" | "other" {
  const { text, offset } = line;
  const mayBeComment = COMMENT_LINE.test(text) && (evidence.isFenced || !line.followsBlank);
  if (mayBeComment && !(TIGHT_COMMA.test(text) && evidence.fits())) return "comment";
  const isFlush = line.isFirst && line.margin <= table.margin;
  if (isFlush && endsTable(line, table, notes, evidence)) return "other";
  if (line.isFirst) table.isIndented ??= !isFlush;
  // Below `Ann,Leeds`, a line such as `Thanks, bye` has the right number of cells by chance.
  if ((table.isTight ??= TIGHT_COMMA.test(text)) && text.includes(", ") && isSentence(text))
    notes.push({
      code: "SUSPECT",
      reason: "sentence",
      offset,
      message: `took ${shown(text)} for a row, but it looks like a sentence`,
    });
  // With no comma, a line that is not indented could as well be a remark.
  if (isFlush && (table.isIndented || !text.includes(",")))
    notes.push({
      code: "SLIP",
      reason: "indentation",
      offset,
      message: "took a line that is not indented for a row",
    });
  return "row";
}

/** A line is one row, or under a header with no `of`, several. */
export function addRows({ items }: List, rows: Written | Written[], notes: Note[]): void {
  if (!Array.isArray(rows)) return void items.push(rows);
  for (const row of rows) {
    const isStray =
      row === rows.at(-1) && row.kind === "record" && row.cells.length === 1 && row.cells[0] === undefined;
    if (isStray)
      notes.push({
        code: "SLIP",
        offset: row.offset,
        message: "left out the delimiter at the end of a line",
      });
    else items.push(row);
  }
}

/** Whether a row that the text stops in has fewer cells than its header wants. */
export function isUnfinished(row: Written, { columns }: TableHead, isSurelyCut: boolean): boolean {
  if (row.kind !== "record") return row.kind === "broken" && isSurelyCut;
  const isPlain = row.cells.every(
    (cell) => cell === undefined || (cell.kind !== "named" && (row.cells.length > 1 || cell.kind === "word")),
  );
  return isPlain && row.cells.length < columns.filter(({ isNamed }) => !isNamed).length;
}
