// Finds the value that a column holds most often.
import { isPrimitive, type Value } from "../../base/values.js";
import { cellCost, COST } from "../cost.js";

/**
 * A deeper value is never a default. So a value is compared for at most this many of the fields above
 * it, which keeps planning linear; the fields inside it can still have defaults.
 */
const DEEPEST_DEFAULT = 8;
const SAMPLES = 48;
const CANDIDATES = 6;

/** Equal, with keys in the same order. */
export function isSame(left: Value, right: Value, depth = DEEPEST_DEFAULT): boolean {
  if (isPrimitive(left) || isPrimitive(right))
    return left === right && (left !== 0 || Object.is(left, right));
  if (depth === 0) return false;
  if (Array.isArray(left) || Array.isArray(right)) {
    if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length) return false;
    for (let index = 0; index < left.length; index++)
      if (!isSame(left[index]!, right[index]!, depth - 1)) return false;
    return true;
  }
  // Values come first, since most objects that differ do so in their first value.
  let keys: string[] | undefined;
  let index = 0;
  for (const key in left) {
    const other = right[key];
    if (other === undefined || !isSame(left[key]!, other, depth - 1)) return false;
    if ((keys ??= Object.keys(right))[index++] !== key) return false;
  }
  return index === (keys ?? Object.keys(right)).length;
}

/** Votes among values spread over the column, keeping a few candidates at a time. */
export function commonestValue(values: readonly Value[]): Value | undefined {
  const samples = Math.min(values.length, SAMPLES);
  const candidates: Value[] = [];
  const votes: number[] = [];
  for (let sample = 0; sample < samples; sample++) {
    // Even steps could land on the same place of a repeating pattern each time. Steps of the golden ratio cannot.
    const value =
      values[samples === values.length ? sample : Math.floor(((sample * 0.6180339887) % 1) * values.length)]!;
    let place = 0;
    while (place < candidates.length && !isSame(candidates[place]!, value)) place++;
    if (place < candidates.length) votes[place]!++;
    else {
      // A new candidate replaces the one with the fewest votes, or the newest of those.
      if (place === CANDIDATES)
        place = votes.reduce((weakest, own, index) => (own <= votes[weakest]! ? index : weakest), 0);
      candidates[place] = value;
      votes[place] = 1;
    }
  }
  let winner = 0;
  for (let place = 1; place < votes.length; place++) if (votes[place]! > votes[winner]!) winner = place;
  return votes[winner]! > 1 ? candidates[winner] : undefined;
}

/** What a value costs with the comma before it. Keys are left out, since a tuple would spare them too. */
export function valueCost(value: Value): number {
  if (isPrimitive(value)) return cellCost(value);
  let cost = COST.brackets;
  if (Array.isArray(value)) for (const item of value) cost += valueCost(item);
  else for (const key in value) cost += valueCost(value[key]!);
  return cost;
}
