import { isFault } from "../syntax/fault.js";
import type { Value } from "../syntax/values.js";
import { BlockReader } from "./block-reader.js";
import { type DecodeOptions, type DecodeSettings, resolveDecodeOptions } from "./decode.js";
import { type Chunks, textChunks } from "./text-chunks.js";

/** The records in batches, for callers to whom an `await` for each record would matter. */
export async function* decodeBatches(
  chunks: Chunks,
  settings: DecodeSettings,
): AsyncGenerator<Value[], void> {
  const reader = new BlockReader(settings);
  try {
    for await (const text of textChunks(chunks)) yield reader.push(text);
    yield reader.end();
  } catch (error) {
    // The source's own errors pass through as they are.
    throw isFault(error) ? reader.locate(error) : error;
  }
}

async function* flatten(batches: AsyncIterable<Value[]>): AsyncGenerator<Value> {
  for await (const batch of batches) for (const record of batch) yield record;
}

/**
 * Yields the elements of a document that is one array, alone or under one key. Groups, which
 * `encodeStream` and `blockSize` write, are read one at a time; any other form is read whole.
 */
export function decodeStream(chunks: Chunks, options: DecodeOptions = {}): AsyncGenerator<Value> {
  return flatten(decodeBatches(chunks, resolveDecodeOptions(options)));
}
