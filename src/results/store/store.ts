// The results that were cut, kept so that a model can read on.
import { countOption, refuseOption } from "../../base/options.js";
import { ID_PATTERN, type Kept, keptFrom, type Stored } from "./kept.js";

/** A `Map` will do. Its values are JSON text, and it decides what to drop. */
export interface ResultStore {
  get(id: string): string | undefined | null;
  set(id: string, json: string): unknown;
}

export interface StoreOptions {
  /** Holds the results in place of this process's memory. */
  store?: ResultStore;
  /** How much is kept in memory, as JSON text. The latest result is always kept. Default 20,000,000. */
  maxStoredCharacters?: number;
}

/** What keeping a result costs besides its text, in characters. */
const OVERHEAD = 500;

export class Store {
  /** The least recently read first. A result is decoded when it is first read. */
  private readonly held = new Map<string, { json: string; kept?: Kept }>();
  private size = 0;
  private readonly maxSize: number;
  private readonly outer: ResultStore | undefined;

  constructor({ store, maxStoredCharacters }: StoreOptions) {
    this.maxSize = countOption("maxStoredCharacters", maxStoredCharacters, 20_000_000);
    if (store !== undefined && (typeof store?.get !== "function" || typeof store.set !== "function"))
      refuseOption("store", "an object with get and set", store);
    this.outer = store;
  }

  add(stored: Stored): void {
    if (this.outer) this.outer.set(stored.id, stored.json);
    else this.hold(stored);
  }

  get(id: string): Kept | undefined {
    if (!ID_PATTERN.test(id)) return undefined;
    const json = this.outer ? this.outer.get(id) : this.held.get(id)?.json;
    if (json === undefined || json === null) return undefined;
    if (typeof json !== "string")
      refuseOption("what the store's get gives", "a string, and not a promise", json);
    return (this.hold({ id, json }).kept ??= keptFrom({ id, json }));
  }

  private hold({ id, json }: Stored): { json: string; kept?: Kept } {
    const { held } = this;
    const entry = held.get(id) ?? { json };
    if (!held.delete(id)) this.size += json.length + OVERHEAD;
    for (const [oldest, { json }] of held) {
      if (this.size <= this.maxSize) break;
      held.delete(oldest);
      this.size -= json.length + OVERHEAD;
    }
    held.set(id, entry);
    return entry;
  }
}
