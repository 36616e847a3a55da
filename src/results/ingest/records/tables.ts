// Finds CSV and TSV with a header. A table is read whole, with every row as wide as its header, or not at all.
import type { Value, ValueObject } from "../../../base/values.js";
import { headsRows, mayBeHeader } from "./header.js";
import { exactNumber, type Found, RecordBuilder, REMARKS } from "./records.js";
import { isFilled, type Row, rowAt, type Separator, type Spacing } from "./rows.js";

const SEPARATORS: Separator[] = ["\t", ";", ","];
const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/y;
/** A blank line, a fence or a tag, after which a table may start. */
const BOUNDARY = /^\s*(?:$|```|~~~|<[^<>]*>\s*$)/;
const MOST_TITLE_LINES = 8;
const LONGEST_HEADER = 100_000;
const JUDGED_ROWS = 50;
const NUMERAL = /^[+-]?\d+(?:\.\d+)?$/;
const PLAIN_NUMERAL = /^(?:0|-?[1-9]\d*|-?(?:0|[1-9]\d*)\.\d*[1-9])$/;

class TableReader {
  /** Just past the last row that was read. */
  end: number;
  /** Whether it had a header and rows, and then a row of another width. */
  isBroken = false;
  private readonly names: string[];
  private readonly remarks = new Set<string>();

  constructor(
    private readonly text: string,
    header: Row,
    private readonly spacing: Spacing,
  ) {
    this.names = header.cells.map((name) => name.trim());
    if (this.names.some((name, index) => name !== header.cells[index])) this.remarks.add(REMARKS.spacedNames);
    this.end = header.end;
    if (spacing.isSpaced) this.remarks.add(REMARKS.spacedCells);
  }

  read(): Found["records"] | undefined {
    // A title with a comma in it has a space after that, and the table below it has none.
    const firstRow = rowAt(this.text, this.end, { ...this.spacing, isSpaced: false });
    if (this.spacing.isSpaced && !firstRow?.cells.some((cell) => cell.startsWith(" "))) return undefined;
    const first: string[][] = [];
    for (let cells; first.length < JUDGED_ROWS && (cells = this.nextCells(first[0]));) first.push(cells);
    if (!headsRows(this.names, first, this.spacing.isSpaced)) return void (this.isBroken = false);
    const value = first.map((cells) => this.recordOf(cells));
    for (let cells; (cells = this.nextCells(first[0]));) value.push(this.recordOf(cells));
    const format = this.spacing.separator === "\t" ? "TSV" : "CSV";
    return this.isBroken ? undefined : { value, format, remarks: [...this.remarks] };
  }

  /** Nothing at the table's end. */
  private nextCells(firstRow: string[] | undefined): string[] | undefined {
    let row = this.rowAt(this.end);
    let isAfterGap = false;
    for (; row && !row.cells.some(isFilled); row = this.rowAt(row.end)) isAfterGap = true;
    if (row?.cells.length !== this.names.length) {
      this.isBroken = !this.endsBefore(row, isAfterGap);
      return undefined;
    }
    // Another table may follow a gap, and a title may stand before one.
    if (isAfterGap && mayBeHeader(row.cells) && !(firstRow && mayBeHeader(firstRow))) return undefined;
    if (isAfterGap) this.remarks.add(REMARKS.emptyRow);
    this.end = row.end;
    return row.cells;
  }

  /** Whether what follows the rows is something else, rather than a row gone wrong. */
  private endsBefore(row: Row | undefined, isAfterGap: boolean): boolean {
    if (!row) return isAfterGap || this.end === this.text.length;
    const next = this.rowAt(row.end)?.cells;
    const rowsGoOn = next?.length === this.names.length && !mayBeHeader(next);
    const isProse =
      row.cells.length === 1 || isAfterGap || row.cells.slice(1).every((cell) => /^ \p{L}/u.test(cell));
    return isProse && !rowsGoOn;
  }

  private rowAt(start: number): Row | undefined {
    return start < this.text.length ? rowAt(this.text, start, this.spacing) : undefined;
  }

  private recordOf(cells: string[]): ValueObject {
    const builder = new RecordBuilder();
    this.names.forEach((name, index) => {
      if (name !== "" || cells[index] !== "") builder.add(name, this.valueOf(cells[index]!));
    });
    if (builder.hasRepeatedKey) this.remarks.add(REMARKS.repeatedKey);
    return builder.record;
  }

  private valueOf(cell: string): Value {
    if (cell === "true" || cell === "false") return cell === "true";
    if (!NUMERAL.test(cell)) return cell;
    const number = PLAIN_NUMERAL.test(cell) ? exactNumber(cell) : undefined;
    if (number !== undefined && `${number}` === cell) return number;
    this.remarks.add(REMARKS.numberAsText);
    return cell;
  }
}

/** A reader for each way in which a line may be a header, the widest first. A row as wide above it would make it data. */
function readersAt(text: string, start: number, line: string, above: string): TableReader[] {
  const near = text.slice(start, start + LONGEST_HEADER);
  return SEPARATORS.filter((separator) => line.includes(separator) || line.startsWith('"'))
    .flatMap((separator) => {
      const isSpaced = line.includes(`${separator} `) && !line.includes('"') && separator !== "\t";
      const spacing = { separator, isSpaced };
      const header = rowAt(near, 0, spacing);
      if (!header || header.end === LONGEST_HEADER || !mayBeHeader(header.cells)) return [];
      const widthAbove = rowAt(above, 0, spacing)?.cells.filter(isFilled).length ?? 0;
      const isTitleAbove =
        widthAbove < header.cells.filter(isFilled).length || above.includes(", ") !== isSpaced;
      return isTitleAbove ? [{ header: { ...header, end: start + header.end }, spacing }] : [];
    })
    .sort((left, right) => right.header.cells.length - left.header.cells.length)
    .map(({ header, spacing }) => new TableReader(text, header, spacing));
}

export function tablesIn(text: string): Found[] {
  const found: Found[] = [];
  let [above, linesAbove] = ["", 0];
  for (let start = Number(text.startsWith("\ufeff")); start < text.length;) {
    LINE.lastIndex = start;
    const line = LINE.exec(text)![1]!;
    let end = LINE.lastIndex;
    for (const reader of linesAbove <= MOST_TITLE_LINES ? readersAt(text, start, line, above) : []) {
      const records = reader.read();
      if (records) found.push({ start, end: reader.end, records });
      if (!records && !reader.isBroken) continue;
      // No row of a broken table may pass for a header.
      [end, linesAbove] = [reader.end, records ? 0 : Infinity];
      break;
    }
    const isBoundary = BOUNDARY.test(line);
    [start, above, linesAbove] = [end, isBoundary ? "" : line, isBoundary ? 0 : linesAbove + 1];
  }
  return found;
}
