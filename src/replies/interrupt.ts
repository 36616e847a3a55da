// Ends a wait at once, on a signal or when the consumer stops, however long the source stalls.
import { refuseOption } from "../base/options.js";
import { type Items, openSource, type Source } from "../base/source.js";

const CONSUMER_STOPPED = new Error("the consumer stopped");

export function signalOption(signal: unknown): AbortSignal | undefined {
  if (signal === undefined || signal === null) return undefined;
  return typeof (signal as AbortSignal).addEventListener === "function"
    ? (signal as AbortSignal)
    : refuseOption("signal", "an AbortSignal", signal);
}

export async function unlessAborted<Result>(
  signal: AbortSignal | undefined,
  task: () => Result | PromiseLike<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  let abort = (): void => {};
  const aborted = new Promise<never>((_, reject) => (abort = () => reject(signal!.reason as Error)));
  signal?.addEventListener("abort", abort);
  try {
    return await Promise.race([task(), aborted]);
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

/** Runs a generator over a source, which is closed however the generator ends. */
export function interruptible<Result>(
  given: Source<unknown>,
  signal: AbortSignal | undefined,
  generate: (items: Items<unknown>) => AsyncGenerator<Result>,
): AsyncGenerator<Result> {
  // A web stream's reader can be cancelled in the middle of a read, and its iterator cannot.
  const web = given as Partial<ReadableStream> | null;
  const source = openSource<unknown>(
    typeof web?.getReader === "function" ? { getReader: () => (given as ReadableStream).getReader() } : given,
    "chunks",
  );
  const { items } = source;
  let iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  let interrupt: ((reason: unknown) => void) | undefined;
  let closing: Promise<unknown> | undefined;
  let isDone = false;

  function close(): Promise<unknown> {
    signal?.removeEventListener("abort", onAbort);
    const ask = async (): Promise<unknown> =>
      isDone ? undefined : iterator && !("destroy" in given) ? iterator.return?.() : source.abandon();
    // A generator that is stalled cannot close until it moves, so that is waited for only for a moment.
    return (closing ??= isDone
      ? Promise.resolve()
      : Promise.race([ask().catch(() => {}), new Promise((resolve) => setTimeout(resolve))]));
  }

  function onAbort(): void {
    interrupt?.(signal!.reason);
    void close();
  }

  function next(): Promise<IteratorResult<unknown>> | IteratorResult<unknown> {
    signal?.throwIfAborted();
    if (closing) throw CONSUMER_STOPPED;
    iterator ??= Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
    const heard = (result: IteratorResult<unknown>): IteratorResult<unknown> => (
      (isDone = result.done === true),
      result
    );
    // An item that is already there has no wait to interrupt.
    if (!(Symbol.asyncIterator in items)) return heard(iterator.next() as IteratorResult<unknown>);
    return new Promise((resolve, reject) => {
      interrupt = reject;
      Promise.resolve(iterator!.next()).then((result) => resolve(heard(result)), reject);
    });
  }

  async function* run(): AsyncGenerator<Result> {
    try {
      for await (const result of generate({
        [Symbol.asyncIterator]: () => ({ next }) as AsyncIterator<unknown>,
      })) {
        signal?.throwIfAborted();
        yield result;
      }
    } catch (error) {
      if (error !== CONSUMER_STOPPED) throw error;
    } finally {
      await close();
    }
  }

  signal?.addEventListener("abort", onAbort);
  const results = run();
  for (const ending of ["return", "throw"] as const) {
    const end = results[ending].bind(results);
    results[ending] = (value: unknown) => {
      interrupt?.(CONSUMER_STOPPED);
      const closed = close();
      return end(value).finally(() => closed);
    };
  }
  return results;
}
