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

export type Items<Item> = Iterable<Item> | AsyncIterable<Item>;

/** A Node stream. */
interface Emitter {
  on(event: "error", listener: (error: unknown) => void): unknown;
  destroy(): unknown;
}

export interface OpenSource<Item> {
  items: Items<Item>;
  /** Lets go of a source whose items were never asked for. Once they are, the loop over them does that. */
  abandon(): Promise<unknown>;
}

function readerIterator<Item>(source: ReaderSource<Item>): AsyncIterator<Item> {
  const reader = source.getReader();
  return {
    async next() {
      const result = await reader.read().catch((error: unknown) => {
        reader.releaseLock();
        throw error;
      });
      if (result.done) reader.releaseLock();
      return result as IteratorResult<Item>;
    },
    async return() {
      await reader.cancel().finally(() => reader.releaseLock());
      return { done: true, value: undefined };
    },
  };
}

/** Listens at once: an error event that nobody hears kills the process. */
function openEmitter<Item>(source: AsyncIterable<Item> & Emitter): OpenSource<Item> {
  let failure: { error: unknown } | undefined;
  source.on("error", (error) => (failure ??= { error }));
  async function* items(): AsyncGenerator<Item> {
    if (failure) throw failure.error;
    yield* source;
  }
  return { items: items(), abandon: () => Promise.resolve(source.destroy()) };
}

export function openSource<Item>(source: Source<Item>, name: string): OpenSource<Item> {
  const parts = (typeof source === "object" && source !== null ? source : {}) as Partial<
    Emitter & ReaderSource<Item> & AsyncIterable<Item> & Iterable<Item>
  >;
  const isAsync = Symbol.asyncIterator in parts;
  if (isAsync && typeof parts.on === "function" && typeof parts.destroy === "function")
    return openEmitter(source as AsyncIterable<Item> & Emitter);
  if (!isAsync && Symbol.iterator in parts) {
    const items = source as Iterable<Item>;
    return { items, abandon: () => Promise.resolve(items[Symbol.iterator]().return?.()) };
  }
  if (!isAsync && parts.getReader === undefined) refuseOption(name, "an iterable or a stream", source);
  const items = isAsync
    ? (source as AsyncIterable<Item>)
    : { [Symbol.asyncIterator]: () => readerIterator(source as ReaderSource<Item>) };
  return { items, abandon: async () => items[Symbol.asyncIterator]().return?.() };
}

/** Runs a generator over a source, and closes the source even if it is ended before it has read anything. */
export function consume<Item, Result>(
  source: OpenSource<Item>,
  generate: (items: Items<Item>) => AsyncGenerator<Result>,
): AsyncGenerator<Result> {
  let isTaken = false;
  const { items } = source;
  const kind = Symbol.asyncIterator in items ? Symbol.asyncIterator : Symbol.iterator;
  const take = (): unknown => {
    isTaken = true;
    return (items as unknown as Record<symbol, () => unknown>)[kind]!();
  };
  const results = generate({ [kind]: take } as unknown as Items<Item>);
  for (const ending of ["return", "throw"] as const) {
    const end = results[ending].bind(results);
    results[ending] = (value: unknown) =>
      end(value).finally(async () => {
        const isOpen = !isTaken;
        isTaken = true;
        if (isOpen) await source.abandon();
      });
  }
  return results;
}
