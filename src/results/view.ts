import { flagOption, givenOptions } from "../base/options.js";
import { spellPath } from "../base/paths.js";
import { isPrimitive, type Path, type Value, type ValueObject } from "../base/values.js";
import { Budget, type BudgetOptions } from "./budget.js";
import { FirstView, joined } from "./fit/first-view.js";
import type { Omission } from "./fit/value/cut.js";
import { jsonValueOf } from "./ingest/json-value.js";
import type { ValuePart } from "./ingest/parts.js";
import { rememberView } from "./own-views.js";
import { selectInText } from "./select/text/in-text.js";
import { selectParts } from "./select/select-parts.js";
import { Selection, type SelectionOptions } from "./select/selection.js";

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
  const [budget, selection] = [new Budget(options), new Selection(options, selectInText)];
  const settings = {
    legend: flagOption("legend", options.legend, true),
    hasPick: selection.hasPick,
    canAsk: false,
  };
  const original = jsonValueOf(input);
  // The caller gets the cut value, so the input is one part as it stands, and no text in it is opened.
  const { parts, unmatched } = selectParts([{ kind: "value", value: original }], selection);
  const [part] = parts as [ValuePart];
  const result = (text: string, value: Value, omissions: readonly Omission[]): View => {
    const leftOut = [...omissions.map(leftOutOf), ...unselected(value, part.value, original)];
    if (leftOut.length + unmatched.length > 0) rememberView(text, selection);
    return { text, value, leftOut, ...(unmatched.length > 0 && { unmatched }) };
  };

  const first = new FirstView([part], budget, settings);
  const whole = first.whole();
  if (whole) return result(joined(whole), part.value, []);
  const cut = budget.best((room) => {
    const tried = first.within(room, () => []);
    return tried && { ...tried.fitted!, text: joined(tried.pieces) };
  });
  return cut ? result(cut.text, cut.value, cut.omissions) : budget.refuse(first.smallest());
}
