import { HCEError } from "../base/errors.js";
import { stringifyJson } from "../base/json.js";
import { DEFAULT_MAX_DEPTH } from "../base/limits.js";
import { normalise } from "../base/normalise.js";
import { flagOption, refuseOption, textOption } from "../base/options.js";
import { copyOf, type Value } from "../base/values.js";
import { ChosenColumns, type CsvColumn } from "./chosen-columns.js";
import { CsvFormat, CsvText } from "./csv-text.js";
import { FoundColumns } from "./found-columns.js";

export interface CsvOptions {
  /** Picks, orders and renames columns. By default they come from all the records. */
  columns?: readonly CsvColumn[];
  /** Default `,`. */
  delimiter?: string;
  /** Default `"\n"`. */
  lineEnd?: "\n" | "\r\n";
  /** Starts with a byte-order mark, so that Excel reads the file as UTF-8. Default `false`. */
  bom?: boolean;
  /** Default `true`. */
  header?: boolean;
  /** Puts `'` before text that a spreadsheet would run. Default `true`. */
  escapeFormulas?: boolean;
}

export const ROWS_PER_CHUNK = 256;

type Columns = FoundColumns | ChosenColumns;

/** A record that cannot be read whole, as with a cycle, says nothing about titles. */
function surveyable(record: unknown): Value {
  try {
    return normalise(record, DEFAULT_MAX_DEPTH) ?? null;
  } catch (error) {
    if (error instanceof HCEError) return null;
    throw error;
  }
}

function convert(value: unknown): string {
  return typeof value === "object" ? stringifyJson(value as Value) : `${value as number}`;
}

/** Takes records one at a time, and holds the first of them back until the columns are known. */
export class CsvEncoder {
  private readonly start: { bom: boolean; header: boolean };
  private readonly format: Omit<CsvFormat["options"], "quoteEmpty">;
  readonly chosen: ChosenColumns | undefined;
  private held: unknown[] = [];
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
    this.chosen = options.columns === undefined ? undefined : new ChosenColumns(options.columns);
  }

  add(input: unknown): void {
    const { output, chosen } = this;
    const record = chosen ? input : (normalise(input, DEFAULT_MAX_DEPTH, [this.count++]) ?? null);
    if (output !== undefined) return void output.text.row(output.columns.cellsOf(record as Value));
    // Copied, because a source may reuse one object for every record.
    this.held.push(
      chosen && !chosen.needsRecords
        ? record
        : (copyOf(chosen ? surveyable(record) : (record as Value)) ?? record),
    );
  }

  /** For records that are all at hand. */
  addAll(records: unknown[]): void {
    this.held = this.chosen ? records : (normalise(records, DEFAULT_MAX_DEPTH) as Value[]);
  }

  /** Whether the columns can be settled, and are not yet. The caller must then drain before it adds more. */
  get isDue(): boolean {
    return (
      this.output === undefined && (this.chosen?.needsRecords === false || this.held.length >= this.lookahead)
    );
  }

  /** The text that is ready, in pieces, since sparse records can make far more of it than they hold. */
  *drain(isLast: boolean): Generator<string, void> {
    if (this.output === undefined && (isLast || this.isDue)) yield* this.open();
    const text = this.output?.text.take();
    if (text) yield text;
  }

  private *open(): Generator<string, void> {
    const { held, start } = this;
    const columns = this.chosen ?? new FoundColumns(held as Value[]);
    if (this.chosen?.needsRecords) this.chosen.settle(Array.from(held, surveyable));
    // A lone empty cell would be a blank line, which readers skip.
    const text = new CsvText(
      new CsvFormat({ ...this.format, quoteEmpty: columns.titles.length === 1, convert }),
    );
    [this.output, this.held] = [{ columns, text }, []];
    if (start.bom) yield "\uFEFF";
    if (start.header && columns.titles.length + held.length > 0) text.row(columns.titles);
    for (let index = 0; index < held.length; index++) {
      if (index % ROWS_PER_CHUNK === ROWS_PER_CHUNK - 1) yield text.take();
      text.row(columns.cellsOf(held[index] as Value));
    }
  }
}
