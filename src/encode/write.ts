// The steps that every way of encoding shares, before and after its planner.
import { KEY_WEIGHT, tooLarge } from "../syntax/bounds.js";
import type { DialectOptions } from "../syntax/dialect.js";
import { asFault, HCEError, optionError, valueError } from "../syntax/errors.js";
import { shown } from "../syntax/fault.js";
import { checkSize, type LimitOptions, type Limits, resolveLimits } from "../syntax/limits.js";
import { marks } from "../syntax/marks.js";
import { countOption, flagOption, textOption } from "../syntax/options.js";
import { Printer, type PrintSettings, resolvePrintOptions } from "../syntax/print.js";
import { isLiteral, type Style } from "../syntax/spelling.js";
import { formatNumber, formatPath, isPrimitive, type Value } from "../syntax/values.js";
import { normalise } from "./normalise.js";
import type { Path } from "./ordering.js";
import type { Grouping } from "./plan-compact.js";

export interface EncodeOptions extends DialectOptions, LimitOptions {
  /** Groups the arrays whose records have this field by its values. */
  groupBy?: string;
  /** Lets records move so that equal values come together. Nothing else changes their order. */
  reorder?: boolean;
  /** Writes a longer array as groups of at most this many records, each with its own sections. */
  blockSize?: number;
}

export interface EncodeSettings extends PrintSettings, Grouping {
  limits: Limits;
  /** The `missingValue`, if it spells a number, boolean or null, which then cannot be written. */
  unwritable: string | undefined;
}

export function resolveEncodeOptions(options: EncodeOptions, style: Style): EncodeSettings {
  const printing = resolvePrintOptions({ ...options, style });
  const missing = marks(printing.dialect).missingValue;
  return {
    ...printing,
    unwritable: missing !== "" && isLiteral(missing) ? missing : undefined,
    limits: resolveLimits(options),
    groupBy: textOption("groupBy", options.groupBy, undefined),
    reorder: flagOption("reorder", options.reorder, false),
    blockSize: countOption("blockSize", options.blockSize, Infinity),
  };
}

function refuseSpelled(missing: string, value: Value, path: (string | number)[]): void {
  if (!isPrimitive(value)) {
    for (const [step, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      path.push(step);
      refuseSpelled(missing, item, path);
      path.pop();
    }
  } else if (
    typeof value !== "string" &&
    (typeof value === "number" ? formatNumber(value) : `${value}`) === missing
  ) {
    const reason = `${missing} is also the missingValue, so it would read back as an absent key`;
    throw valueError("UNSUPPORTED_VALUE", reason, formatPath(path));
  }
}

/** Input → a value that this dialect can write. An element with no JSON form is null, as in an array. */
export function admit(input: unknown, { unwritable, limits }: EncodeSettings, path: Path = []): Value {
  const value = normalise(input, limits.maxDepth, path);
  if (value === undefined && path.length === 0) {
    throw valueError("UNSUPPORTED_VALUE", `${typeof input} has no JSON form`, formatPath(path));
  }
  if (unwritable !== undefined) refuseSpelled(unwritable, value ?? null, [...path]);
  return value ?? null;
}

/** Runs a step that makes text, and refuses text that a reader with the same limits would. */
export function writing(settings: EncodeSettings, step: (printer: Printer) => string): string {
  const { dialect, limits } = settings;
  try {
    const printer = new Printer(settings);
    const text = step(printer);
    if (printer.keys * KEY_WEIGHT > limits.maxItems) throw tooLarge("maxItems", limits.maxItems);
    checkSize(text, dialect, limits);
    return text;
  } catch (error) {
    // A RangeError from the caller's own toJSON or getter is theirs to see.
    if (
      error instanceof HCEError ||
      (error instanceof RangeError && !/call stack|string length/i.test(error.message))
    )
      throw error;
    const { code, message } = asFault(error);
    throw valueError(code, message, formatPath([]));
  }
}

/** A misspelt field must not pass in silence. */
export function checkGrouped({ groupBy }: Grouping, isHonoured: boolean): void {
  if (groupBy === undefined || isHonoured) return;
  throw optionError(`groupBy names ${shown(groupBy)}, and no array of records has that field`);
}

/** A query that found nothing has no field to group by, and is no mistake. */
export function holdsNoRecords(value: Value): boolean {
  return (
    isPrimitive(value) ||
    (Array.isArray(value) ? value.length === 0 : Object.values(value).every(holdsNoRecords))
  );
}
