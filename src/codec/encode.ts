import { givenOptions } from "../base/options.js";
import { CompactPlanner } from "../plan/compact/planner.js";
import { type EncodeOptions, resolveEncodeOptions } from "./encode-options.js";
import { valueToText } from "./value-to-text.js";

/** Any JSON value → HCE text in the compact style, which `decode` reads back as the same value. */
export function encode(value: unknown, options: EncodeOptions = {}): string {
  const settings = resolveEncodeOptions(givenOptions(options), "compact");
  return valueToText(value, settings, (writable) => {
    const planner = new CompactPlanner(settings);
    return { root: planner.block(writable), grouped: planner.grouped };
  });
}
