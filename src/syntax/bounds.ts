// The default limits, and their faults. docs/limits.md gives the measurements behind them.
import { type Fault, fault } from "./fault.js";

export const DEFAULT_MAX_DEPTH = 500;
export const DEFAULT_MAX_LENGTH = 128_000_000;
export const DEFAULT_MAX_ITEMS = 20_000_000;

/** In items, of which a cell is one. */
export const CONTAINER_WEIGHT = 6;
export const KEY_WEIGHT = 8;

/** Every record of a run repeats its labels, so a bound on them keeps memory linear in the text. */
export const MAX_RUN_FIELDS = 16;

/** Converting digits to a bigint takes more than linear time. */
export const MAX_BIGINT_DIGITS = 10_000;

export function tooDeep(maxDepth: number, offset: number): Fault {
  return fault("LIMIT", `nesting is deeper than ${maxDepth} levels; raise maxDepth to allow it`, offset);
}

export function tooLarge(name: "maxLength" | "maxItems", limit: number, offset = 0): Fault {
  const size = `${limit.toLocaleString("en")} ${name === "maxLength" ? "characters" : "items"}`;
  const advice = `stream it in blocks (encodeStream, decodeStream; --stream, --to jsonl) or raise ${name}`;
  return fault("LIMIT", `the text has more than ${size} to hold at once; ${advice}`, offset);
}
