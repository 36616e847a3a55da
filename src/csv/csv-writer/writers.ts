import { type Items, openSource } from "../../base/source.js";
import { CsvText } from "../csv-text.js";
import { FileSink } from "./file-sink.js";
import { arrayStringifier, objectStringifier, Stringifier } from "./stringifiers.js";
import type * as types from "./types.js";

const ROWS_PER_WRITE = 2000;

class Writer<T> implements types.CsvWriter<T> {
  private readonly file: FileSink;
  private readonly params: types.FileParams;
  private hasWritten = false;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly stringifier: Stringifier<T>,
    params: types.FileParams,
  ) {
    this.file = new FileSink(params);
    this.params = { ...params };
  }

  /** Calls that overlap are written in the order in which they were made. */
  async writeRecords(records: types.Records<T> | AsyncIterable<T>): Promise<void> {
    const header = this.stringifier.headerLine();
    const isAsync = Symbol.asyncIterator in Object(records) && !(Symbol.iterator in Object(records));
    // Made now, so that the caller may change the records as soon as the call returns.
    const text = isAsync ? "" : this.stringifier.stringifyRecords(records as types.Records<T>);
    // Opened now, so that a stream which fails while it waits its turn is heard.
    const source = isAsync ? openSource(records as AsyncIterable<T>, "records") : undefined;
    const turn = this.queue.then(() =>
      source ? this.writeEach(source.items, header) : this.write(text, header),
    );
    this.queue = turn.catch(() => undefined);
    await turn;
  }

  private async writeEach(records: Items<T>, header: string): Promise<void> {
    const text = new CsvText(this.stringifier.format);
    const cellsOf = this.stringifier.cellReader();
    let rows = 0;
    for await (const record of records) {
      text.row(cellsOf(record));
      if (++rows % ROWS_PER_WRITE === 0) await this.write(text.take(), header);
    }
    await this.write(text.take(), header);
  }

  private write(text: string, header: string): Promise<void> {
    return this.file.inTurn(async () => {
      const opening = this.hasWritten ? "" : await this.opening(header);
      await this.file.write(opening + text, this.hasWritten || Boolean(this.params.append));
      this.hasWritten = true;
    });
  }

  private async opening(header: string): Promise<string> {
    const { byteOrderMark, format } = this.stringifier;
    if (!this.params.append) return byteOrderMark + header;
    const end = await this.file.end();
    if (end === "empty" || end === "onlyMark")
      return (end === "empty" ? byteOrderMark : "") + (this.params.headerIfNew ? header : "");
    return end === "unterminated" ? format.options.lineEnd : "";
  }
}

export function createArrayCsvWriter(params: types.ArrayCsvWriterParams): types.CsvWriter<types.Field[]> {
  return new Writer(arrayStringifier(params), params);
}

export function createObjectCsvWriter(
  params: types.ObjectCsvWriterParams,
): types.CsvWriter<types.ObjectMap<types.Field>> {
  return new Writer(objectStringifier(params), params);
}
