import { valueError } from "../base/errors.js";
import { countOption, givenOptions, refuseOption } from "../base/options.js";
import { consume, type Items, openSource, type Source } from "../base/source.js";
import { formatPath } from "../base/values.js";
import { CsvEncoder, type CsvOptions, ROWS_PER_CHUNK } from "./csv-encoder.js";

export interface CsvStreamOptions extends CsvOptions {
  /** How many records are read to find the columns before the header is written. Default 1000. */
  lookahead?: number;
}

/** Just under the longest string that V8 can make. */
const LONGEST_TEXT = 500_000_000;

/** Records → CSV. Nested objects become dotted columns, arrays JSON text, and dates ISO text. */
export function toCsv(records: Iterable<unknown>, options: CsvOptions = {}): string {
  if (typeof records !== "object" || records === null || !(Symbol.iterator in records)) {
    refuseOption("records", "an array or other iterable (toCsvStream takes an async one)", records);
  }
  const encoder = new CsvEncoder(givenOptions(options), Infinity);
  const pieces: string[] = [];
  let length = 0;
  const gather = (isLast: boolean): void => {
    for (const piece of encoder.drain(isLast)) {
      length += piece.length;
      if (length > LONGEST_TEXT)
        throw valueError("LIMIT", "the CSV is too long for one string; use toCsvStream", formatPath([]));
      pieces.push(piece);
    }
  };
  if (Array.isArray(records)) encoder.addAll(records);
  else {
    let rows = 0;
    for (const record of records) {
      encoder.add(record);
      if (++rows % ROWS_PER_CHUNK === 0 || encoder.isDue) gather(false);
    }
  }
  gather(true);
  return pieces.join("");
}

export function streamEncoder(options: CsvStreamOptions): CsvEncoder {
  return new CsvEncoder(options, countOption("lookahead", options.lookahead, 1000));
}

async function* write(records: Items<unknown>, encoder: CsvEncoder): AsyncGenerator<string> {
  // An async source may be slow, so its rows are not held back to make larger chunks.
  const rowsPerChunk = Symbol.asyncIterator in records ? 1 : ROWS_PER_CHUNK;
  let rows = 0;
  for await (const record of records) {
    encoder.add(record);
    if (++rows % rowsPerChunk === 0 || encoder.isDue) for (const text of encoder.drain(false)) yield text;
  }
  yield* encoder.drain(true);
}

/** As `toCsv`, in constant memory. A key that first appears after the header is an error, unless `columns` is given. */
export function toCsvStream(
  records: Source<unknown>,
  options: CsvStreamOptions = {},
): AsyncGenerator<string> {
  const encoder = streamEncoder(givenOptions(options));
  return consume(openSource(records, "records"), (items) => write(items, encoder));
}
