import { givenOptions } from "../../base/options.js";
import { consume, type Items } from "../../base/source.js";
import { type Chunks, openChunks, textChunks } from "../../base/text-chunks.js";
import type { Value } from "../../base/values.js";
import { type DecodeOptions, type DecodeSettings, resolveDecodeOptions } from "./decode.js";
import { StreamReader } from "./stream-reader.js";

/** The records in batches, for callers to whom an `await` for each record would matter. */
export async function* decodeBatches(
  chunks: Items<unknown>,
  settings: DecodeSettings,
): AsyncGenerator<Value[], void> {
  const reader = new StreamReader(settings);
  try {
    for await (const text of textChunks(chunks)) {
      reader.push(text);
      yield reader.ready.splice(0);
    }
    reader.end();
  } catch (error) {
    const failure = reader.interrupt(error);
    yield reader.ready;
    throw failure;
  }
  yield reader.ready;
}

/**
 * Yields the elements of a document that is one array, alone or under one key. Groups, which
 * `encodeStream` and `blockSize` write, are read one at a time, and an `of` table a line at a time; any
 * other form is read whole.
 */
export function decodeStream<T = Value>(chunks: Chunks, options?: DecodeOptions): AsyncGenerator<T>;
export function decodeStream(chunks: Chunks, options?: DecodeOptions): AsyncGenerator<Value>;
export function decodeStream(chunks: Chunks, options?: DecodeOptions): AsyncGenerator<Value> {
  const settings = resolveDecodeOptions(givenOptions(options));
  return consume(openChunks(chunks), async function* (items) {
    for await (const batch of decodeBatches(items, settings)) for (const record of batch) yield record;
  });
}
