import { delimitersOf } from "./dialect.js";
import { type Fault, fault } from "./fault.js";
import { DEFAULT_MAX_DEPTH } from "./layout.js";
import type { Marks } from "./marks.js";
import { countOption } from "./options.js";

export interface LimitOptions {
  /** The deepest nesting, in text and in values. Default 500. */
  maxDepth?: number;
  /** The longest text held whole, in characters. Default 128,000,000. */
  maxLength?: number;
  /** The most items in a text held whole: a cell is 1; a row, line or bracket is 6. Default 32,000,000. */
  maxItems?: number;
}

export type Limits = Required<LimitOptions>;

// docs/limits.md gives the measurements behind these.
const DEFAULT_MAX_LENGTH = 128_000_000;
const DEFAULT_MAX_ITEMS = 32_000_000;
const CONTAINER_WEIGHT = 6;

/** Every record of a run repeats its labels, so a bound on them keeps memory linear in the text. */
export const MAX_RUN_FIELDS = 16;

export function resolveLimits(options: LimitOptions): Limits {
  return {
    maxDepth: countOption("maxDepth", options.maxDepth, DEFAULT_MAX_DEPTH),
    maxLength: countOption("maxLength", options.maxLength, DEFAULT_MAX_LENGTH),
    maxItems: countOption("maxItems", options.maxItems, DEFAULT_MAX_ITEMS),
  };
}

export function tooLarge(limits: Limits, name: "maxLength" | "maxItems"): Fault {
  const size = `${limits[name].toLocaleString("en")} ${name === "maxLength" ? "characters" : "items"}`;
  const advice = `stream it in blocks (encodeStream, decodeStream; --stream, --to jsonl) or raise ${name}`;
  return fault("LIMIT", `the text has more than ${size} to hold at once; ${advice}`, 0);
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
  if (items > limits.maxItems) throw tooLarge(limits, "maxItems");
}

export function checkSize(text: string, dialect: Marks, limits: Limits): void {
  if (text.length > limits.maxLength) throw tooLarge(limits, "maxLength");
  if (text.length * CONTAINER_WEIGHT <= limits.maxItems) return;
  const [field, ...others] = delimitersOf(dialect);
  checkItems(text, { cells: [",", field!], containers: ["[", "{", "\n", "\r", ...others] }, limits);
}
