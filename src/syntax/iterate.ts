import { refuseOption } from "./options.js";

/** The part of a web `ReadableStream` that every browser has. */
interface ReaderSource<Item> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Item }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** An array, a generator, or a Node or web stream. */
export type Source<Item> = Iterable<Item> | AsyncIterable<Item> | ReaderSource<Item>;

async function* read<Item>(source: ReaderSource<Item>): AsyncGenerator<Item> {
  const reader = source.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value as Item;
  } finally {
    await reader.cancel();
    reader.releaseLock();
  }
}

export function iterate<Item>(source: Source<Item>, name: string): Iterable<Item> | AsyncIterable<Item> {
  if (typeof source === "object" && source !== null) {
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source;
    if ("getReader" in source) return read(source);
  }
  return refuseOption(name, "an iterable or a stream", source);
}
