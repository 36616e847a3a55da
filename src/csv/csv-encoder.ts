import { stringifyJson } from "../base/json.js";
import { DEFAULT_MAX_DEPTH } from "../base/limits.js";
import { normalise } from "../base/normalise.js";
import { flagOption, refuseOption, textOption } from "../base/options.js";
import { copyOf, type Value } from "../base/values.js";
import { FoundColumns } from "./columns.js";
import { CsvFormat, CsvText } from "./csv-text.js";
import { pathReader } from "./paths.js";

/** A path such as `address.city` or `tags[0]`, with a title of its own if it needs one. */
export type CsvColumn = string | { path: string | readonly (string | number)[]; title?: string };

export interface CsvOptions {
  /** Picks, orders and renames columns. By default they come from all the records. */
  columns?: readonly CsvColumn[];
  /** Default `,`. */
  delimiter?: string;
  /** Default `"\n"`. */
  lineEnd?: "\n" | "\r\n";
  /** Starts with a byte-order mark, by which Excel knows UTF-8. Default `false`. */
  bom?: boolean;
  /** Default `true`. */
  header?: boolean;
  /** Puts `'` before text that a spreadsheet would run. Default `true`. */
  escapeFormulas?: boolean;
}

export const ROWS_PER_CHUNK = 256;

type Columns = Pick<FoundColumns, "titles" | "cellsOf">;

function chosenColumns(columns: readonly CsvColumn[]): Columns {
  const isList: boolean = Array.isArray(columns);
  const isColumn = (column: CsvColumn): boolean =>
    typeof column === "string" || typeof column?.path === "string" || Array.isArray(column?.path);
  if (!isList || columns.length === 0 || !columns.every(isColumn)) {
    refuseOption("columns", "a list of paths or of { path, title }", columns);
  }
  const full = columns.map((column) => (typeof column === "string" ? { path: column } : column));
  const cells: unknown[] = full.map(() => undefined);
  const readers = full.map(({ path }) => pathReader(path));
  return {
    titles: full.map(({ path, title }) => title ?? (typeof path === "string" ? path : path.join("."))),
    cellsOf(record) {
      for (let column = 0; column < cells.length; column++) cells[column] = readers[column]!(record);
      return cells;
    },
  };
}

function convert(value: unknown): string {
  return typeof value === "object" ? stringifyJson(value as Value) : `${value as number}`;
}

/** Takes records one at a time, and holds the first of them back until the columns are known. */
export class CsvEncoder {
  private readonly start: { bom: boolean; header: boolean };
  private readonly format: Omit<CsvFormat["options"], "quoteEmpty">;
  private readonly chosen: Columns | undefined;
  private held: Value[] = [];
  private output: { columns: Columns; text: CsvText } | undefined;
  private count = 0;

  constructor(
    options: CsvOptions,
    private readonly lookahead: number,
  ) {
    const delimiter = textOption("delimiter", options.delimiter, ",");
    if (!/^[^"\r\n]+$/.test(delimiter))
      refuseOption("delimiter", "text with no quote or line break", delimiter);
    const lineEnd = textOption("lineEnd", options.lineEnd, "\n");
    if (!/^\r?\n$/.test(lineEnd)) refuseOption("lineEnd", '"\\n" or "\\r\\n"', lineEnd);
    this.format = {
      delimiter,
      lineEnd,
      quote: "needed",
      escapeFormulas: flagOption("escapeFormulas", options.escapeFormulas, true),
    };
    this.start = {
      bom: flagOption("bom", options.bom, false),
      header: flagOption("header", options.header, true),
    };
    this.chosen = options.columns === undefined ? undefined : chosenColumns(options.columns);
  }

  add(input: unknown): void {
    const record = normalise(input, DEFAULT_MAX_DEPTH, [this.count++]) ?? null;
    if (this.output !== undefined) this.output.text.row(this.output.columns.cellsOf(record));
    // Copied, because a source may reuse one object for every record.
    else this.held.push(copyOf(record));
  }

  /** For records that are all at hand. */
  addAll(records: readonly unknown[]): void {
    this.held = normalise(records, DEFAULT_MAX_DEPTH) as Value[];
  }

  /** Whether the columns can be settled, and are not yet. */
  get isDue(): boolean {
    return this.output === undefined && (this.chosen !== undefined || this.held.length >= this.lookahead);
  }

  /** The text that is ready, in pieces, since sparse records can make far more of it than they hold. */
  *drain(isLast: boolean): Generator<string, void> {
    if (this.output === undefined && (isLast || this.isDue)) yield* this.open();
    const text = this.output?.text.take();
    if (text) yield text;
  }

  private *open(): Generator<string, void> {
    const { held, start } = this;
    const columns = this.chosen ?? new FoundColumns(held);
    // A lone empty cell would be a blank line, which readers skip.
    const text = new CsvText(
      new CsvFormat({ ...this.format, quoteEmpty: columns.titles.length === 1, convert }),
    );
    [this.output, this.held] = [{ columns, text }, []];
    if (start.bom) yield "\uFEFF";
    if (start.header && columns.titles.length + held.length > 0) text.row(columns.titles);
    for (let index = 0; index < held.length; index++) {
      if (index % ROWS_PER_CHUNK === ROWS_PER_CHUNK - 1) yield text.take();
      text.row(columns.cellsOf(held[index]!));
    }
  }
}
