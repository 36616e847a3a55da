import type { DialectOptions } from "../dialect/dialect.js";
import { type LimitOptions, type Limits, resolveLimits } from "../../base/limits.js";
import { type Replacer, replacerOption } from "../../base/normalise.js";
import { countOption, flagOption, NO_OPTIONS, textOption } from "../../base/options.js";
import type { LayoutOptions } from "../plan/plan.js";
import { type PrintSettings, resolvePrintOptions } from "../print/print-settings.js";
import type { Style } from "../print/spelling.js";

export interface EncodeOptions extends DialectOptions, LimitOptions {
  /** `"rows"` keeps each record whole, and needs a reader of HCE 2. Default `"compact"`. */
  style?: Style;
  /** As in `JSON.stringify`: a function that changes or drops values, or a list of the keys to keep. */
  replacer?: Replacer | null;
  /** Groups the arrays whose records have this field by its values. */
  groupBy?: string;
  /** Lets records move so that equal values come together. Nothing else changes their order. */
  reorder?: boolean;
  /** Writes a longer array as groups of at most this many records, each with its own sections. By default only a table with sections is split, at 20. */
  blockSize?: number;
}

export interface EncodeSettings extends PrintSettings, LayoutOptions {
  limits: Limits;
  replacer: Replacer | undefined;
}

/** For each style, the settings of a call with no options, which most calls are. */
const usual: Partial<Record<Style, EncodeSettings>> = {};

export function resolveEncodeOptions(options: EncodeOptions, style: Style): EncodeSettings {
  return options === NO_OPTIONS
    ? (usual[style] ??= settingsFrom(options, style))
    : settingsFrom(options, style);
}

function settingsFrom(options: EncodeOptions, style: Style): EncodeSettings {
  const { dialect, indent, unwritable } = resolvePrintOptions(options, style);
  // A spread here costs as much as writing a small record.
  return {
    dialect,
    style,
    indent,
    unwritable,
    limits: resolveLimits(options),
    groupBy: textOption("groupBy", options.groupBy, undefined),
    reorder: flagOption("reorder", options.reorder, false),
    blockSize: countOption("blockSize", options.blockSize, Infinity),
    hasBlockSize: options.blockSize !== undefined,
    replacer: replacerOption(options.replacer),
  };
}
