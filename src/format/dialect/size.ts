// What HCE text counts for against the limits. docs/limits.md gives the measurements behind the weights.
import { codeAt } from "../../base/code-at.js";
import { type Fault, fault } from "../../base/errors.js";
import type { Limits } from "../../base/limits.js";
import { type Delimiters, delimitersOf } from "./dialect.js";

/** What these count for against `maxItems`, where a cell counts 1. */
export const CONTAINER_WEIGHT = 6;
export const KEY_WEIGHT = 8;

/** Every record of a run repeats its labels, so a bound on them keeps memory linear in the text. */
export const MAX_RUN_FIELDS = 16;

export function tooLarge(name: "maxLength" | "maxItems", limit: number, offset = 0): Fault {
  const size = `${limit.toLocaleString("en")} ${name === "maxLength" ? "characters" : "items"}`;
  const advice = `stream it in blocks (encodeStream, decodeStream; --stream, --to jsonl) or raise ${name}`;
  return fault("LIMIT", `the text has more than ${size} to hold at once; ${advice}`, offset);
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
