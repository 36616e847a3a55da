import type { DialectOptions } from "../base/dialect.js";
import { type LimitOptions, type Limits, resolveLimits } from "../base/limits.js";
import { countOption, flagOption, textOption } from "../base/options.js";
import type { LayoutOptions } from "../plan/plan.js";
import { type PrintSettings, resolvePrintOptions } from "../print/print.js";
import type { Style } from "../print/spelling.js";

export interface EncodeOptions extends DialectOptions, LimitOptions {
  /** Groups the arrays whose records have this field by its values. */
  groupBy?: string;
  /** Lets records move so that equal values come together. Nothing else changes their order. */
  reorder?: boolean;
  /** Writes a longer array as groups of at most this many records, each with its own sections. */
  blockSize?: number;
}

export interface EncodeSettings extends PrintSettings, LayoutOptions {
  limits: Limits;
}

export function resolveEncodeOptions(options: EncodeOptions, style: Style): EncodeSettings {
  const printing = resolvePrintOptions(options, style);
  return {
    ...printing,
    limits: resolveLimits(options),
    groupBy: textOption("groupBy", options.groupBy, undefined),
    reorder: flagOption("reorder", options.reorder, false),
    blockSize: countOption("blockSize", options.blockSize, Infinity),
  };
}
