import { boundary } from "../base/boundary.js";
import { HCEError, valueError } from "../base/errors.js";
import { DEFAULT_MAX_DEPTH } from "../base/limits.js";
import { normalise } from "../base/normalise.js";
import { flagOption, givenOptions } from "../base/options.js";
import { spellPath } from "../base/paths.js";
import { isPrimitive, type Path, type Value, type ValueObject } from "../base/values.js";
import { toPrompt } from "../prompt/to-prompt.js";
import { Budget, type BudgetOptions } from "./budget.js";
import type { Omission } from "./cut.js";
import { fit, framed } from "./fit.js";
import { firstFew, inertJson, NOTES_HEADING, notesOf } from "./notes.js";
import { Selection, type SelectionOptions } from "./selection.js";
import { KeyLists } from "./survey.js";

export interface ViewOptions extends BudgetOptions, SelectionOptions {
  /** As in `toPrompt`. Default `true`. */
  legend?: boolean;
}

/** One thing that a view lacks. `path` is dotted, as in `items.3.body`, and empty for the whole value. */
export type LeftOut =
  | { kind: "field"; path: string }
  /** The first `shown` of a list's or an object's `total` items, or of a text's UTF-16 units, are there. */
  | { kind: "items" | "text"; path: string; shown: number; total: number };

export interface View {
  text: string;
  /** What the text holds. */
  value: Value;
  leftOut: LeftOut[];
  /** The paths in `pick` and `omit` that match nothing, if there are any. */
  unmatched?: string[];
}

export function jsonValueOf(input: unknown): Value {
  const value = boundary({ path: "$" }, () => normalise(input, DEFAULT_MAX_DEPTH));
  if (value === undefined) throw valueError("UNSUPPORTED_VALUE", `${typeof input} has no JSON form`, "$");
  return value;
}

const listed = (paths: readonly string[]): string =>
  firstFew(
    paths.map((path) => (/^[\w.*$@-]{1,80}$/.test(path) ? path : inertJson(path.slice(0, 80)))),
    8,
  );

/** What `pick` and `omit` took from the original. */
export function askedNotes({ matched }: Selection, selected: Value, original: Value): string[] {
  const lacksFields = unselected(selected, selected, original).next().done !== true;
  return [
    ...(lacksFields && matched.hasPick
      ? [`only these fields, as asked: ${listed(matched.pick) || "none"}`]
      : []),
    ...(matched.omit.length > 0 ? [`left out, as asked: ${listed(matched.omit)}`] : []),
  ];
}

export const asNotes = (notes: readonly string[]): string[] =>
  notes.length > 0 ? [NOTES_HEADING, ...notes.map((note) => `- ${note}`)] : [];

/** `toPrompt`'s text, unless the value is past its limits. */
export function wholePrompt(value: Value, legend: boolean, lines: readonly string[]): string | undefined {
  try {
    return lines.length > 0 ? framed(value, legend, lines) : toPrompt(value, { legend });
  } catch (error) {
    if (error instanceof HCEError && error.code === "LIMIT") return undefined;
    throw error;
  }
}

const dotted = (path: Path): string => spellPath(path.map(String));

/** The fields that the selection removed, within what is shown. */
function* unselected(shown: Value, selected: Value, original: Value, path: Path = []): Generator<LeftOut> {
  if (isPrimitive(shown) || selected === original) return;
  const [kept, whole] = [selected, original] as [ValueObject, ValueObject];
  for (const key of Array.isArray(shown) ? [] : Object.keys(whole))
    if (!Object.hasOwn(kept, key)) yield { kind: "field", path: dotted([...path, key]) };
  for (const [key, item] of Object.entries(shown))
    yield* unselected(item, kept[key]!, whole[key]!, [...path, key]);
}

function leftOutOf(omission: Omission): LeftOut {
  const path = dotted(omission.path);
  return omission.kind === "field"
    ? { kind: "field", path }
    : { kind: omission.kind, path, shown: omission.shown, total: omission.total };
}

/** Any value within a budget. What is shown is true, and whatever is missing is said. If all fits, the text is `toPrompt`'s. */
export function view(input: unknown, given?: ViewOptions): View {
  const options = givenOptions(given);
  const [budget, selection] = [new Budget(options), new Selection(options)];
  const legend = flagOption("legend", options.legend, true);
  const original = jsonValueOf(input);
  const value = selection.apply(original);
  const asked = askedNotes(selection, value, original);
  if (selection.unmatched.length > 0) asked.push(`nothing is at: ${listed(selection.unmatched)}`);
  const result = (text: string, shown: Value, omissions: Omission[]): View => ({
    text,
    value: shown,
    leftOut: [...omissions.map(leftOutOf), ...unselected(shown, value, original)],
    ...(selection.unmatched.length > 0 && { unmatched: selection.unmatched }),
  });

  const whole = (): string | undefined => wholePrompt(value, legend, asNotes(asked));
  const all = budget.isSurelyOver(value) ? undefined : whole();
  if (all !== undefined && budget.fits(all)) return result(all, value, []);
  const { fitted, smallest } = fit({
    value,
    budget,
    legend,
    keyLists: new KeyLists(),
    chosen: options.pick?.length ? "kept" : undefined,
    linesBelow: (omissions, most) => asNotes([...notesOf(omissions, most), ...asked]),
  });
  // The tokenizer may have shown that the estimate was far too high, so that nothing had to go.
  const again = fitted?.omissions.length === 0 ? whole() : undefined;
  if (again !== undefined && budget.fits(again)) return result(again, value, []);
  if (fitted) return result(fitted.text, fitted.value, fitted.omissions);
  const [{ text }, full] = [smallest(), whole()];
  return budget.refuse(full !== undefined && full.length < text.length * 4 ? [text, full] : [text]);
}
