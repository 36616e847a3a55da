// The results that were cut, kept so that a model can read on.
import { stringifyJson } from "../base/json.js";
import { countOption, refuseOption } from "../base/options.js";
import { copyOf, type Value } from "../base/values.js";
import { decode } from "../format/codec/decode.js";
import { KeyLists } from "./survey.js";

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

/** Where a list or a text goes on. */
export interface Continuation {
  steps: readonly (string | number)[];
  from: number;
}

export interface Kept {
  id: string;
  value: Value;
  keyLists: KeyLists;
  /** What its first view left to read, in order. */
  continuations?: Continuation[];
  /** The latest query, which its next page will ask again. */
  query?: { key: string; positions: number[] };
}

/** What keeping a result costs besides its text, in characters. */
const OVERHEAD = 500;

/** 48 bits of two multiplying hashes, after a letter, so that a model does not take it for a number. */
export function idOf(json: string): string {
  let [low, high] = [0x1b873593, json.length];
  for (let index = 0; index < json.length; index++) {
    const code = json.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high + code, 0x2c1b3c6d) ^ (high >>> 13);
  }
  const hex = (bits: number): string =>
    (Math.imul(bits ^ (bits >>> 15), 0x297a2d39) >>> 8).toString(16).padStart(6, "0");
  return `r${hex(high)}${hex(low)}`;
}

export class Store {
  /** The least recently read first. */
  private readonly held = new Map<string, { kept: Kept; size: number }>();
  private size = 0;
  private readonly maxSize: number;
  private readonly outer: ResultStore | undefined;

  constructor({ store, maxStoredCharacters }: StoreOptions) {
    this.maxSize = countOption("maxStoredCharacters", maxStoredCharacters, 20_000_000);
    if (store !== undefined && (typeof store?.get !== "function" || typeof store.set !== "function"))
      refuseOption("store", "an object with get and set", store);
    this.outer = store;
  }

  /** Keeps a copy, since the caller may change its own. */
  add(value: Value): Kept {
    const json = stringifyJson(value);
    const id = idOf(json);
    this.outer?.set(id, json);
    return this.hold(id, json.length, () => copyOf(value));
  }

  get(id: string): Kept | undefined {
    if (this.outer === undefined) return this.held.has(id) ? this.hold(id, 0, () => null) : undefined;
    const json = this.outer.get(id);
    if (json === undefined || json === null) return undefined;
    if (typeof json !== "string")
      refuseOption("what the store's get gives", "a string, and not a promise", json);
    return this.hold(id, json.length, () => decode(json, { maxLength: Infinity, maxItems: Infinity }));
  }

  private hold(id: string, length: number, make: () => Value): Kept {
    const { held } = this;
    const entry = held.get(id) ?? {
      kept: { id, value: make(), keyLists: new KeyLists() },
      size: length + OVERHEAD,
    };
    if (!held.delete(id)) this.size += entry.size;
    for (const [oldest, { size }] of held) {
      if (this.size <= this.maxSize) break;
      held.delete(oldest);
      this.size -= size;
    }
    held.set(id, entry);
    return entry.kept;
  }
}
