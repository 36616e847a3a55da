import { normalise } from "../encode/normalise.js";
import { iterate, type Source } from "../syntax/iterate.js";
import { stringifyJson } from "../syntax/json.js";
import { DEFAULT_MAX_DEPTH } from "../syntax/bounds.js";
import { countOption, flagOption, refuseOption, textOption } from "../syntax/options.js";
import { copyOf, type Value } from "../syntax/values.js";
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

export interface CsvStreamOptions extends CsvOptions {
  /** How many records are read to find the columns before the header is written. Default 1000. */
  lookahead?: number;
}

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
    else if (this.held.push(copyOf(record)) >= this.lookahead || this.chosen) this.open(this.held);
  }

  /** For records that are all at hand. */
  addAll(records: readonly unknown[]): void {
    this.open(normalise(records, DEFAULT_MAX_DEPTH) as Value[]);
  }

  private open(records: readonly Value[]): void {
    const columns = this.chosen ?? new FoundColumns(records);
    // A lone empty cell would be a blank line, which readers skip.
    const text = new CsvText(
      new CsvFormat({ ...this.format, quoteEmpty: columns.titles.length === 1, convert }),
    );
    if (this.start.header && columns.titles.length + records.length > 0) text.row(columns.titles);
    for (const record of records) text.row(columns.cellsOf(record));
    [this.output, this.held] = [{ columns, text }, []];
  }

  /** The text so far. */
  take(): string {
    if (this.output === undefined) return "";
    const mark = this.start.bom ? "\uFEFF" : "";
    this.start.bom = false;
    return mark + this.output.text.take();
  }

  end(): string {
    if (this.output === undefined) this.open(this.held);
    return this.take();
  }
}

/** Records → CSV. Nested objects become dotted columns, arrays JSON text, and dates ISO text. */
export function toCsv(records: Iterable<unknown>, options: CsvOptions = {}): string {
  if (typeof records !== "object" || records === null || !(Symbol.iterator in records)) {
    refuseOption("records", "an array or other iterable (toCsvStream takes an async one)", records);
  }
  const encoder = new CsvEncoder(options, Infinity);
  if (Array.isArray(records)) encoder.addAll(records);
  else for (const record of records) encoder.add(record);
  return encoder.end();
}

export function streamEncoder(options: CsvStreamOptions): CsvEncoder {
  return new CsvEncoder(options, countOption("lookahead", options.lookahead, 1000));
}

const ROWS_PER_CHUNK = 256;

async function* write(
  records: Iterable<unknown> | AsyncIterable<unknown>,
  encoder: CsvEncoder,
): AsyncGenerator<string> {
  let rows = 0;
  for await (const record of records) {
    encoder.add(record);
    const text = ++rows % ROWS_PER_CHUNK === 0 ? encoder.take() : "";
    if (text !== "") yield text;
  }
  const rest = encoder.end();
  if (rest !== "") yield rest;
}

/** As `toCsv`, in constant memory. A key that first appears after the header is an error, unless `columns` is given. */
export function toCsvStream(
  records: Source<unknown>,
  options: CsvStreamOptions = {},
): AsyncGenerator<string> {
  return write(iterate(records, "records"), streamEncoder(options));
}
