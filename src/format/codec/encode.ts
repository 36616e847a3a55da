import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_ITEMS, DEFAULT_MAX_LENGTH } from "../../base/limits.js";
import { choiceOption, givenOptions } from "../../base/options.js";
import type { Value } from "../../base/values.js";
import { STOCK_DIALECT } from "../dialect/dialect.js";
import { checkSize } from "../dialect/size.js";
import { CompactPlanner } from "../plan/compact/planner.js";
import { planFlatList } from "../plan/flat-list.js";
import { RowsPlanner } from "../plan/rows/planner.js";
import { FlatPrinter } from "../print/flat-printer.js";
import type { Style } from "../print/spelling.js";
import type { FlatList } from "../tree/flat-list.js";
import { type EncodeOptions, type EncodeSettings, resolveEncodeOptions } from "./encode-options.js";
import { resolveClassicOptions, writeClassic } from "./hce-encoder.js";
import { type Planned, valueToText, writePlanned } from "./value-to-text.js";

const STYLES = ["compact", "rows", "classic"] as const;

/** A value's layout, before it is printed. `saving` is the tokens that it saves over inline text, by estimate. */
export type Draft = FlatList | (Planned & { saving: number });

/** Whether no dialect, layout or lower limit was asked for. */
export function isPlain({
  dialect,
  indent,
  groupBy,
  reorder,
  hasBlockSize,
  limits,
}: EncodeSettings): boolean {
  const hasRoom =
    limits.maxDepth >= DEFAULT_MAX_DEPTH &&
    limits.maxItems >= DEFAULT_MAX_ITEMS &&
    limits.maxLength >= DEFAULT_MAX_LENGTH;
  return (
    hasRoom && dialect === STOCK_DIALECT && indent === 1 && groupBy === undefined && !reorder && !hasBlockSize
  );
}

export function draftOf(value: Value, settings: EncodeSettings): Draft {
  const isRows = settings.style === "rows";
  const list = isPlain(settings) ? planFlatList(value, isRows) : undefined;
  if (list !== undefined) return list;
  const planner = isRows ? new RowsPlanner(settings) : new CompactPlanner(settings);
  return { root: planner.block(value), grouped: planner.grouped, saving: planner.saving };
}

export function printDraft(value: Value, settings: EncodeSettings, draft: Draft): string {
  if ("root" in draft) return writePlanned(value, settings, draft);
  const text = new FlatPrinter(settings.style).text(draft);
  checkSize(text, settings.dialect, settings.limits);
  return text;
}

const write = (value: Value, settings: EncodeSettings): string =>
  printDraft(value, settings, draftOf(value, settings));

/** Any JSON value → HCE text, which `decode` reads back as the same value. */
export function encode(value: unknown, options?: EncodeOptions): string {
  const given = givenOptions(options);
  const style = choiceOption<Style>("style", given.style, STYLES);
  if (style === "classic") return writeClassic(value, resolveClassicOptions(given));
  return valueToText(value, resolveEncodeOptions(given, style), write);
}
