// Blanks a table's columns where they stand. Unlike the reader of tables, it goes on past a row that is wrong.
import { mayBeHeader } from "../../ingest/records/header.js";
import { isFilled, rowAt, type Spacing } from "../../ingest/records/rows.js";
import { type Cursor, type Pass, stays } from "../paths.js";
import { BLANK, blank, type Coding, type Edit, type FindEdits, shifted, through } from "./edits.js";
import { past } from "./strings.js";

const SEPARATORS = [",", ";", "\t"] as const;
const REST_OF_LINE = /[^\r\n]*/y;
const BLANK_LINES = /(?:[ \t\ufeff]*[\r\n])*\ufeff?/y;
const FILLED_LINES = /[^\r\n\ufeff]+/g;
const CLOSING_LINE = /\s*(?:```|~~~|<\/)/y;
const DOUBLED_QUOTES: Coding = { codes: /""/g, decode: () => '"' };
const LONGEST_HEADER = 100_000;

interface Header {
  start: number;
  end: number;
  names: string[];
  spacing: Spacing;
}

interface PlacedRow {
  start: number;
  end: number;
  /** None, if its quotes are wrong. */
  cells: Edit[];
  isAfterGap: boolean;
}

function headerAt(text: string, start: number): Header {
  const near = text.slice(start, start + LONGEST_HEADER);
  const readings = SEPARATORS.map((separator): Header => {
    const spacing = { separator, isSpaced: separator !== "\t" };
    const { cells = [], end = 0 } = rowAt(near, 0, spacing) ?? {};
    return { start, end: start + end, names: cells.map((cell) => cell.trim()), spacing };
  });
  return readings.reduce((widest, one) => (one.names.length > widest.names.length ? one : widest));
}

function rowAfter(text: string, end: number, spacing: Spacing): PlacedRow | undefined {
  const start = past(BLANK_LINES, text, end)!;
  if (start >= text.length || past(CLOSING_LINE, text, start)) return undefined;
  const cells: Edit[] = [];
  const row = rowAt(text, start, spacing, cells);
  const isAfterGap = /\n\s*\n|\r\r/.test(text.slice(end - 1, start));
  return { start, end: row?.end ?? past(REST_OF_LINE, text, start)!, cells: row ? cells : [], isAfterGap };
}

/** A line that is not like the rows ends the table, unless rows go on right after it. */
function* rowsUnder(text: string, { end, names, spacing }: Header): Generator<PlacedRow> {
  for (let row = rowAfter(text, end, spacing); row;) {
    const next = rowAfter(text, row.end, spacing);
    const isLikeRow = row.isAfterGap ? row.cells.length === names.length : row.cells.length !== 1;
    const rowsGoOn = next?.cells.length === names.length && !next.isAfterGap;
    if (!isLikeRow && !rowsGoOn) return;
    yield row;
    row = next;
  }
}

/** Sentences and source code have commas too, but with spaces after them. */
function headsTable(text: string, header: Header, line: string): boolean {
  const { names, spacing } = header;
  if (/^\s/.test(line) || !mayBeHeader(names)) return false;
  const [first] = rowsUnder(text, header);
  if (first === undefined || !line.includes(`${spacing.separator} `)) return first !== undefined;
  return names.every((name) => isFilled(name) && !name.includes(" "));
}

export class Columns {
  readonly edits: Edit[] = [];
  /** Just past the last table. */
  private done = 0;

  constructor(
    private readonly text: string,
    private readonly cursors: readonly Cursor[],
    private readonly pass: Pass,
    private readonly inText: FindEdits,
  ) {}

  /** For a table that is known to start here. */
  table(from: number): void {
    this.select(headerAt(this.text, past(BLANK_LINES, this.text, from)!));
  }

  /** Looks for a header with a column that a path names. Stretches must come in order. */
  search(from: number, to: number): void {
    const steps = this.cursors.map(({ step }) => step);
    for (const { index, 0: line } of this.text.slice(from, to).matchAll(FILLED_LINES)) {
      const start = from + index;
      const isLineStart = start === 0 || /[\r\n\ufeff]/.test(this.text[start - 1]!);
      if (start < this.done || !isLineStart || !steps.some((step) => line.includes(step))) continue;
      const header = headerAt(this.text, start);
      if (header.names.some((name) => steps.includes(name)) && headsTable(this.text, header, line))
        this.select(header);
    }
  }

  private select(header: Header): void {
    const { names } = header;
    const deeper: (readonly Cursor[] | undefined)[] = [];
    const isLost = names.map(
      (name, index) => !stays(name, this.cursors, this.pass, (cursors) => (deeper[index] = cursors)),
    );
    const losesAny = isLost.includes(true);
    this.edits.push({ start: header.start, end: header.end });
    for (const { start, end, cells } of rowsUnder(this.text, header)) {
      this.done = end;
      if (cells.length === 0 && losesAny) this.edits.push({ start, end, text: BLANK });
      // In a row of the wrong width, a cell may belong to any of several columns.
      const lack = names.length - cells.length;
      cells.forEach((cell, index) => {
        const [first, last] = [Math.max(index + Math.min(lack, 0), 0), index + Math.max(lack, 0)];
        if (cell.start === cell.end) return;
        if (isLost.slice(first, last + 1).includes(true))
          this.edits.push(blank(this.text, cell.start, cell.end));
        else if (deeper[index]) this.inCell(cell, deeper[index]);
      });
    }
  }

  private inCell({ start, end }: Edit, cursors: readonly Cursor[]): void {
    const find = (plain: string): Edit[] => this.inText(plain, cursors, { ...this.pass, blanks: true });
    const margin = Number(this.text[start] === '"');
    const cell = this.text.slice(start + margin, end - margin);
    const edits = margin ? through(cell, DOUBLED_QUOTES, find) : find(cell);
    for (const edit of shifted(edits, start + margin)) this.edits.push(edit);
  }
}
