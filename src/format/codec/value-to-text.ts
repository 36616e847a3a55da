// The steps that every writer shares, before and after its planner.
import { boundary } from "../../base/boundary.js";
import { optionError, valueError } from "../../base/errors.js";
import { type Limits, tooDeep } from "../../base/limits.js";
import { checkSize, KEY_WEIGHT, tooLarge } from "../dialect/size.js";
import { normalise } from "../../base/normalise.js";
import { formatNumber, formatPath, isPrimitive, type Path, type Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import type { LayoutOptions } from "../plan/plan.js";
import type { PrintSettings } from "../print/print-settings.js";
import { Printer } from "../print/printer.js";
import type { Block } from "../tree/ast.js";
import type { EncodeSettings } from "./encode-options.js";
import { printForParser } from "./print-for-parser.js";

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
export function writableValue(
  input: unknown,
  { unwritable, limits, replacer }: EncodeSettings,
  path: Path = [],
): Value {
  const value = normalise(input, limits.maxDepth, path, replacer);
  if (value === undefined && path.length === 0) {
    throw valueError("UNSUPPORTED_VALUE", `${typeof input} has no JSON form`, formatPath(path));
  }
  if (unwritable !== undefined) refuseSpelled(unwritable, value ?? null, [...path]);
  return value ?? null;
}

/** Prints, and refuses text that a reader with the same limits would. `depth` counts the entries above it. */
export function printWithinLimits(
  settings: PrintSettings,
  limits: Limits,
  print: (printer: Printer) => string,
  depth = 0,
): string {
  const { dialect } = settings;
  const printer = new Printer(settings);
  const text = print(printer);
  if (depth + printer.tally.deepest > limits.maxDepth) throw tooDeep(limits.maxDepth, 0);
  if (Math.max(printer.tally.keys * KEY_WEIGHT, printer.tally.expanded) > limits.maxItems)
    throw tooLarge("maxItems", limits.maxItems);
  checkSize(text, dialect, limits);
  return text;
}

/** What a planner made of a whole value. */
export interface Planned {
  root: Block;
  /** Whether any array had the `groupBy` field. */
  grouped: boolean;
}

const WHOLE_VALUE = { path: "$" };

/** Prints what a planner made of a value. */
export function writePlanned(value: Value, settings: EncodeSettings, { root, grouped }: Planned): string {
  checkGrouped(settings, grouped || settings.groupBy === undefined || holdsNoRecords(value));
  return printForParser(root, settings, (tree, using) =>
    printWithinLimits(using, settings.limits, (printer) => printer.rootText(tree)),
  );
}

export function valueToText<Text>(
  input: unknown,
  settings: EncodeSettings,
  write: (value: Value, settings: EncodeSettings) => Text,
): Text {
  return boundary(WHOLE_VALUE, () => write(writableValue(input, settings), settings));
}

/** A misspelt field must not pass in silence. */
export function checkGrouped({ groupBy }: LayoutOptions, isHonoured: boolean): void {
  if (groupBy === undefined || isHonoured) return;
  throw optionError(`groupBy names ${shown(groupBy)}, and no array of records has that field`);
}

/** A query that found nothing has no field to group by, and is no mistake. */
function holdsNoRecords(value: Value): boolean {
  return (
    isPrimitive(value) ||
    (Array.isArray(value) ? value.length === 0 : Object.values(value).every(holdsNoRecords))
  );
}
