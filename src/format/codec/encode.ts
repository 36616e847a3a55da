import { choiceOption, givenOptions } from "../../base/options.js";
import { CompactPlanner } from "../plan/compact/planner.js";
import { RowsPlanner } from "../plan/rows/planner.js";
import type { Style } from "../print/spelling.js";
import { type EncodeOptions, resolveEncodeOptions } from "./encode-options.js";
import { resolveClassicOptions, writeClassic } from "./hce-encoder.js";
import { valueToText, type Written } from "./value-to-text.js";

export function writeValue(
  input: unknown,
  options: EncodeOptions,
  style = choiceOption<Style>("style", options.style, ["compact", "rows", "classic"]),
): Written {
  if (style === "classic") return writeClassic(input, resolveClassicOptions(options));
  const settings = resolveEncodeOptions(options, style);
  return valueToText(input, settings, (value) => {
    const planner = style === "rows" ? new RowsPlanner(settings) : new CompactPlanner(settings);
    return { root: planner.block(value), grouped: planner.grouped, saving: planner.saving };
  });
}

/** Any JSON value → HCE text, which `decode` reads back as the same value. */
export function encode(value: unknown, options?: EncodeOptions): string {
  return writeValue(value, givenOptions(options)).text;
}
