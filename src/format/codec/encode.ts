import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_ITEMS } from "../../base/limits.js";
import { choiceOption, givenOptions } from "../../base/options.js";
import type { Value } from "../../base/values.js";
import { STOCK_DIALECT } from "../dialect/dialect.js";
import { checkSize } from "../dialect/size.js";
import { CompactPlanner } from "../plan/compact/planner.js";
import { planFlatList } from "../plan/flat-list.js";
import { RowsPlanner } from "../plan/rows/planner.js";
import { FlatPrinter } from "../print/flat-printer.js";
import type { Style } from "../print/spelling.js";
import { type EncodeOptions, type EncodeSettings, resolveEncodeOptions } from "./encode-options.js";
import { resolveClassicOptions, writeClassic } from "./hce-encoder.js";
import { valueToText, writePlanned, type Written } from "./value-to-text.js";

const STYLES = ["compact", "rows", "classic"] as const;

/** Whether nothing was asked for that only a tree can honour. */
function allowsFlatList({
  dialect,
  indent,
  groupBy,
  reorder,
  hasBlockSize,
  limits,
}: EncodeSettings): boolean {
  const hasRoom = limits.maxDepth >= DEFAULT_MAX_DEPTH && limits.maxItems >= DEFAULT_MAX_ITEMS;
  return (
    hasRoom && dialect === STOCK_DIALECT && indent === 1 && groupBy === undefined && !reorder && !hasBlockSize
  );
}

function write(value: Value, settings: EncodeSettings): Written {
  const { style } = settings;
  const list = allowsFlatList(settings) ? planFlatList(value, style === "rows") : undefined;
  if (list !== undefined) {
    const text = new FlatPrinter(style).text(list);
    checkSize(text, settings.dialect, settings.limits);
    return { value, root: list, text, saving: list.saving };
  }
  const planner = style === "rows" ? new RowsPlanner(settings) : new CompactPlanner(settings);
  return writePlanned(value, settings, {
    root: planner.block(value),
    grouped: planner.grouped,
    saving: planner.saving,
  });
}

export function writeValue(
  input: unknown,
  options: EncodeOptions,
  style = choiceOption<Style>("style", options.style, STYLES),
): Written {
  if (style === "classic") return writeClassic(input, resolveClassicOptions(options));
  return valueToText(input, resolveEncodeOptions(options, style), write);
}

/** Any JSON value → HCE text, which `decode` reads back as the same value. */
export function encode(value: unknown, options?: EncodeOptions): string {
  return writeValue(value, givenOptions(options)).text;
}
