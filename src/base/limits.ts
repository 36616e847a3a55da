// The limits on depth and size. docs/limits.md gives the measurements behind them.
import { codeAt } from "./code-at.js";
import { type Delimiters, delimitersOf } from "../format/dialect/dialect.js";
import { type Fault, fault } from "./errors.js";
import { countOption } from "./options.js";

export const DEFAULT_MAX_DEPTH = 500;
export const DEFAULT_MAX_LENGTH = 128_000_000;
export const DEFAULT_MAX_ITEMS = 20_000_000;

/** What these count for against `maxItems`, where a cell counts 1. */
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

/**
 * Length alone does not bound memory: one `|` can stand for a whole record. So the marks that could
 * open an item are counted, which overestimates where they stand inside quotes.
 */
export function checkItems(
  text: string,
  marks: Record<"cells" | "containers", string[]>,
  limits: Limits,
): void {
  if (text.length * CONTAINER_WEIGHT <= limits.maxItems) return;
  const weights = new Uint8Array(0x10000);
  for (const mark of marks.cells) weights[mark.charCodeAt(0)] = 1;
  for (const mark of marks.containers) weights[mark.charCodeAt(0)] = CONTAINER_WEIGHT;
  let items = 0;
  for (let index = 0; index < text.length; index++) items += weights[text.charCodeAt(index)]!;
  if (items > limits.maxItems) throw tooLarge("maxItems", limits.maxItems);
}

/** What a text with the stock delimiters counts for, by the same rule. */
export function itemsIn(text: string): number {
  let items = 0;
  for (let index = 0; index < text.length; index++) {
    const code = codeAt(text, index);
    // `,`, and then a line break or one of `[ { | ;`.
    if (code === 44) items++;
    else if (code === 10 || code === 13 || code === 91 || code === 123 || code === 124 || code === 59)
      items += CONTAINER_WEIGHT;
  }
  return items;
}

export function checkSize(text: string, dialect: Delimiters, limits: Limits): void {
  if (text.length > limits.maxLength) throw tooLarge("maxLength", limits.maxLength);
  if (text.length * CONTAINER_WEIGHT <= limits.maxItems) return;
  const [field, ...others] = delimitersOf(dialect);
  checkItems(text, { cells: [",", field!], containers: ["[", "{", "\n", "\r", ...others] }, limits);
}
