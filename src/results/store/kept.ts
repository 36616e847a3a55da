// A result that was cut, as it is kept so that a model can read on.
import { stringifyJson } from "../../base/json.js";
import type { Value } from "../../base/values.js";
import { decode } from "../../format/codec/decode.js";
import type { Continuation } from "../fit/continuations.js";

/** What goes into a store. */
export interface Stored {
  id: string;
  json: string;
}

export interface Kept {
  id: string;
  value: Value;
  /** The hash of its value's JSON. */
  digest: string;
  /** The lists and texts that its first view cut, in the order in which `More:` leads through them. Release 3 kept none. */
  next: readonly Continuation[] | undefined;
}

export const ID_PATTERN = /^r[\da-f]{12}$/;
/** No id costs more tokens, so a view that fits with this one fits with its own. */
export const DEAREST_ID = "r1a1a1a1a1a1a";

/**
 * Stored results 1 are a value's JSON, under the hash of that. Stored results 2 are the same, under an id that also depends
 * on the first view. If that cut several lists or texts, the JSON is `{"hce-stored":2,"next":[…],"value":…}`.
 */
const ENVELOPE = '{"hce-stored":2,"next":';
const VALUE_KEY = ',"value":';
const NO_LIMITS = { maxLength: Infinity, maxItems: Infinity, maxDepth: 1100 };

/** 48 bits of two multiplying hashes, after a letter, so that a model does not take it for a number. */
export function hashOf(text: string): string {
  let [low, high] = [0x1b873593, text.length];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high + code, 0x2c1b3c6d) ^ (high >>> 13);
  }
  const hex = (bits: number): string =>
    (Math.imul(bits ^ (bits >>> 15), 0x297a2d39) >>> 8).toString(16).padStart(6, "0");
  return `r${hex(high)}${hex(low)}`;
}

/** `view` is the first view, written with `DEAREST_ID`. So an id also shows whether a text is that view, under that selection. */
export const idOf = (digest: string, view: string, selection: string): string =>
  hashOf(digest + view + selection);

export function storedJson(json: string, next: readonly Continuation[]): string {
  if (next.length < 2 && !json.startsWith(ENVELOPE)) return json;
  return `${ENVELOPE}${JSON.stringify(next)}${VALUE_KEY}${json}}`;
}

export function keptFrom({ id, json }: Stored): Kept {
  const [digest, value] = [hashOf(json), decode(json, NO_LIMITS)];
  if (digest === id || !json.startsWith(ENVELOPE))
    return { id, value, digest, next: digest === id ? undefined : [] };
  const inner = value as unknown as { next: Continuation[]; value: Value };
  return { id, value: inner.value, digest: hashOf(stringifyJson(inner.value)), next: inner.next };
}
