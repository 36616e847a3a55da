import { pipeline, Readable, Transform } from "node:stream";

interface RowSource {
  getHeaders(): string;
  getRow(item: unknown): string;
}

function streamError(reason: string): Error {
  return new Error(`CsvBuilderTransformStream: ${reason}`);
}

function itemOf(chunk: unknown): unknown {
  let item = chunk;
  if (typeof chunk === "string" || Buffer.isBuffer(chunk)) {
    try {
      item = JSON.parse(chunk.toString());
    } catch {
      throw streamError("Failed to parse JSON.");
    }
  }
  if (typeof item !== "object") throw streamError(`Received "${typeof item}" from stream. Expected Object.`);
  return item;
}

export function transformStream(rows: RowSource, writableObjectMode: boolean): Transform {
  let isFirst = true;
  return new Transform({
    writableObjectMode,
    transform(chunk: unknown, _encoding, done) {
      let row: string;
      try {
        row = rows.getRow(itemOf(chunk));
        if (isFirst) this.push(rows.getHeaders());
      } catch (error) {
        return done(error as Error);
      }
      isFirst = false;
      done(null, row);
    },
  });
}

export function readStream(rows: RowSource, items: ArrayLike<unknown>): Transform {
  const { length } = items;
  if (!Number.isInteger(length))
    throw new TypeError("createReadStream takes an array; pipe other sources into createTransformStream()");
  let index = 0;
  const source = new Readable({
    objectMode: true,
    read() {
      // A null would end the stream, so it travels as its JSON text.
      this.push(index < length ? (items[index++] ?? "null") : null);
    },
  });
  // A failure destroys the stream that is returned, which reports it.
  return pipeline(source, transformStream(rows, true), () => undefined);
}
