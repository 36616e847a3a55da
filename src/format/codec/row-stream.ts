import { boundary } from "../../base/boundary.js";
import { fault, textError } from "../../base/errors.js";
import type { Value } from "../../base/values.js";
import { checkLabels, wrongCount } from "../evaluate/check-records.js";
import { evaluateOfRow, rowReader, spendOnDefaults } from "../evaluate/of-table.js";
import { TupleReader } from "../evaluate/tuples.js";
import { hinted } from "../parse/likely-cause.js";
import { runParser } from "../parse/run-parser.js";
import type { OfGiven, OfTable, Tuple } from "../tree/ast.js";
import { DefaultWeights, weightsOf } from "../tree/default-weights.js";
import type { RunWithRows } from "../tree/records.js";
import { belowHead, type BodyReader, type Head, refuseLine, type StreamLine } from "./stream-body.js";

/** Reads the rows of an `of` table, each as its line ends. */
export class RowStream implements BodyReader {
  private readonly reader: TupleReader;
  private readonly weights: DefaultWeights;
  private records = 0;
  private run: { line: StreamLine; count: number; records: number } | undefined;

  constructor(
    private readonly head: Head,
    private readonly header: OfTable,
  ) {
    this.weights = weightsOf(header);
    this.reader = boundary({ text: head.text }, () => {
      const reading = { ...head.settings.reading };
      spendOnDefaults(reading, this.weights.header, header.offset);
      return rowReader(header, reading);
    });
  }

  add(line: StreamLine): void {
    const { text, origin, margin, ending } = line;
    const { head, header, run } = this;
    if (margin === null) return;
    // A line that is not below the header can only be a second key or a fault, and this reports either.
    if (margin <= head.margin) return belowHead(head, text, origin, () => undefined);
    const startsRun = header.by.length > 0 && (run === undefined || margin <= run.line.margin!);
    if (startsRun) this.endRun(line);
    const values = boundary({ ...hinted(text, head.settings), origin }, () => {
      const rows = startsRun
        ? this.startRun(line)
        : [runParser(text, head.inner, "StreamRow") as Tuple | OfGiven];
      return rows.map((row) => this.read(row));
    });
    // A last line with no ending may have lost part of its last cell, unless nothing more was due.
    if (ending === "") this.end();
    for (const value of values) head.emit(value);
  }

  end(): void {
    const { header, records } = this;
    this.endRun();
    if (!header.uncounted && records !== header.count)
      throw textError(wrongCount("the header", header.count, records, header.offset), this.head.text);
  }

  /** Nothing is held back. */
  salvage(): void {}

  private read(row: Tuple | OfGiven): Value {
    const { header, run } = this;
    const owner = run && run.records++ === run.count ? "its run" : undefined;
    if (owner ?? (!header.uncounted && this.records === header.count))
      throw fault("RECORD_COUNT", `found a record beyond the count of ${owner ?? "the header"}`, row.offset);
    this.records++;
    const reading = { ...this.head.settings.reading };
    if (row.kind === "tuple") spendOnDefaults(reading, this.weights.of(row), row.offset);
    return evaluateOfRow(row, this.reader, reading);
  }

  private startRun(line: StreamLine): (Tuple | OfGiven)[] {
    const { header, rows } = runParser(line.text, this.head.inner, "StreamRun") as RunWithRows<
      Tuple | OfGiven
    >;
    checkLabels(header, this.header.by);
    this.reader.startRun(header.labels);
    this.run = { line, count: header.count, records: 0 };
    return rows;
  }

  private endRun(next?: StreamLine): void {
    if (this.run === undefined) return;
    const { line, count, records } = this.run;
    if (next && next.margin !== line.margin)
      refuseLine(next, "expected this line to line up with the runs above it");
    if (count !== null && records !== count)
      throw textError(wrongCount("the run", count, records, line.margin!), line.text, line.origin);
  }
}
