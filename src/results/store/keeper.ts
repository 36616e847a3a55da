// Keeps results in memory or in the caller's store. A store may fail in any way, and the caller is told.
import { optionError } from "../../base/errors.js";
import { refuseOption } from "../../base/options.js";
import { after, attempt, type Eventually, isPromise } from "./eventually.js";
import { ID_PATTERN, type Kept, type Stored } from "./kept.js";
import { type MemoryOptions, Store } from "./store.js";

/** A `Map` will do. Its values are JSON text, and it decides what to drop. */
export interface ResultStore {
  get(id: string): string | undefined | null;
  set(id: string, json: string): unknown;
}

/** A Redis client will do. Its values are JSON text, and it decides what to drop. */
export interface AsyncResultStore {
  get(id: string): PromiseLike<string | undefined | null>;
  set(id: string, json: string): PromiseLike<unknown>;
}

export interface StoreCall {
  operation: "get" | "set";
  id: string;
}

export interface StoreOptions extends MemoryOptions {
  /** Holds the results in place of this process's memory. */
  store?: ResultStore;
  /** Called when a store's `get` or `set` fails. By default, `console.warn` reports it. */
  onStoreError?: (error: unknown, call: StoreCall) => unknown;
}

export interface KeeperOptions extends StoreOptions {
  asyncStore?: AsyncResultStore;
}

export type Found = Kept | "absent" | "failed";

function warn(error: unknown, { operation, id }: StoreCall): void {
  console.warn(`hce-format: the store's ${operation} failed for the result ${id}:`, error);
}

function checkStores({ store, asyncStore, onStoreError }: KeeperOptions): void {
  for (const [name, given] of Object.entries({ store, asyncStore }))
    if (given !== undefined && (typeof given?.get !== "function" || typeof given.set !== "function"))
      refuseOption(name, "an object with get and set", given);
  if (store && asyncStore) throw optionError("give store or asyncStore, not both");
  if (onStoreError !== undefined && typeof onStoreError !== "function")
    refuseOption("onStoreError", "a function", onStoreError);
}

export class Keeper {
  private readonly memory: Store;
  private readonly outer: ResultStore | AsyncResultStore | undefined;

  constructor(private readonly options: KeeperOptions) {
    checkStores(options);
    this.memory = new Store(options);
    this.outer = options.asyncStore ?? (options.store && this.neverWaiting(options.store));
  }

  /** Whether it was kept. */
  add(stored: Stored): Eventually<boolean> {
    const { outer } = this;
    return attempt(
      () => after(outer ? outer.set(stored.id, stored.json) : this.memory.add(stored), () => true),
      (error) => (this.report(error, { operation: "set", id: stored.id }), false),
    );
  }

  /** An id comes from a model, so only one of our own form reaches the caller's store. */
  get(id: string): Eventually<Found> {
    const { outer } = this;
    if (!ID_PATTERN.test(id)) return "absent";
    if (outer === undefined) return this.memory.get(id) ?? "absent";
    return attempt<Found>(
      () => after<unknown, Found>(outer.get(id), (json) => this.found(id, json)),
      (error) => (this.report(error, { operation: "get", id }), "failed"),
    );
  }

  private found(id: string, json: unknown): Found {
    if (json === undefined || json === null) return "absent";
    if (typeof json !== "string")
      refuseOption("what the store's get gives", "the text that set was given", json);
    return this.memory.decoded({ id, json });
  }

  /** Nothing can wait for `store`, but a promise from it must still be heard: one that rejects unheard ends the process. */
  private neverWaiting(store: ResultStore): ResultStore {
    const get = (id: string): ReturnType<ResultStore["get"]> => {
      const json = store.get(id);
      if (!isPromise(json)) return json;
      json.then(undefined, () => undefined);
      throw optionError("the store's get gave a promise; pass it as asyncStore");
    };
    const set = (id: string, json: string): void => {
      const written = store.set(id, json);
      if (!isPromise(written)) return;
      written.then(undefined, (error) => this.report(error, { operation: "set", id }));
      // A store that only writes in the background works, as long as it can be read at once.
      get(id);
    };
    return { get, set };
  }

  private report(error: unknown, call: StoreCall): void {
    const { onStoreError = warn } = this.options;
    void attempt(
      () => onStoreError(error, call),
      (second) => warn(second, call),
    );
  }
}
