// The limits on depth and size. docs/limits.md gives the measurements behind them.
import { type Fault, fault } from "./errors.js";
import { countOption } from "./options.js";

export const DEFAULT_MAX_DEPTH = 500;
export const DEFAULT_MAX_LENGTH = 128_000_000;
export const DEFAULT_MAX_ITEMS = 20_000_000;

/** Converting digits to a bigint takes more than linear time. */
export const MAX_BIGINT_DIGITS = 10_000;

export function tooDeep(maxDepth: number, offset: number): Fault {
  return fault("LIMIT", `nesting is deeper than ${maxDepth} levels; raise maxDepth to allow it`, offset);
}

export interface LimitOptions {
  /** The deepest nesting, in text and in values. Default 500. */
  maxDepth?: number;
  /** The longest text held whole, in characters. Default 128,000,000. */
  maxLength?: number;
  /** The most items in a text held whole: a cell is 1; a row, line or bracket 6; a key 8. Default 20,000,000. */
  maxItems?: number;
}

export type Limits = Required<LimitOptions>;

export function resolveLimits(options: LimitOptions): Limits {
  return {
    maxDepth: countOption("maxDepth", options.maxDepth, DEFAULT_MAX_DEPTH),
    maxLength: countOption("maxLength", options.maxLength, DEFAULT_MAX_LENGTH),
    maxItems: countOption("maxItems", options.maxItems, DEFAULT_MAX_ITEMS),
  };
}
