// Finds the value that a column holds most often.
import { NameCache } from "../../../base/name-cache.js";
import { isPrimitive, isSameScalar, type Value, type ValueObject } from "../../../base/values.js";
import { cellCost, COST } from "../cost.js";
import type { Key } from "../shapes.js";

/**
 * A deeper value is never a default. So a value is compared for at most this many of the fields above
 * it, which keeps planning linear; the fields inside it can still have defaults.
 */
const DEEPEST_DEFAULT = 8;
const SAMPLES = 48;

/** A default is one more thing for a reader to hold in mind, so it must save at least this. */
const LEAST_DEFAULT_SAVING = 3;
const BARE_NAME = /^[\w$@-]+$/;

const bareNames = /* @__PURE__ */ new NameCache<boolean>();
const isBareName = (name: string): boolean =>
  bareNames.get(name) ?? bareNames.keep(name, BARE_NAME.test(name));

/** What `name=` costs in a row, beyond the name. */
export const namedCost = (name: string): number => COST.named + (isBareName(name) ? 0 : COST.quotes);

/** Equal, with keys in the same order. */
export function isSame(left: Value, right: Value, depth = DEEPEST_DEFAULT): boolean {
  if (isPrimitive(left)) return isSameScalar(left, right);
  return !isPrimitive(right) && depth > 0 && holdsSame(left, right, depth);
}

function holdsSame(left: Value[] | ValueObject, right: Value[] | ValueObject, depth: number): boolean {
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

function countOf(value: Value, values: readonly Value[]): number {
  let count = 0;
  for (let index = 0; index < values.length; index++) if (isSame(value, values[index]!)) count++;
  return count;
}

/** The value that half of a column may hold, judged by values spread over it. */
export function commonestValue(values: readonly Value[]): Value | undefined {
  // Even steps could land on the same place of a repeating pattern each time. Steps of the golden ratio cannot.
  const sample =
    values.length <= SAMPLES
      ? values
      : Array.from(
          { length: SAMPLES },
          (_, step) => values[Math.floor(((step * 0.6180339887) % 1) * values.length)]!,
        );
  let winner: Value | undefined;
  let most = Math.max(sample.length / 3, 1);
  // Such a value must somewhere come again within two places, which most others never do.
  for (let place = 0; place < sample.length - 1 && most * 2 <= sample.length; place++) {
    const value = sample[place]!;
    const isNear =
      isSame(value, sample[place + 1]!) || (place + 2 < sample.length && isSame(value, sample[place + 2]!));
    if (!isNear || value === winner) continue;
    const hits = countOf(value, sample);

    if (hits <= most) continue;
    winner = value;
    most = hits;
  }
  return winner;
}

/** What a value costs with the comma before it. Keys are left out, since a tuple would spare them too. */
function valueCost(value: Value): number {
  if (isPrimitive(value)) return cellCost(value);
  let cost = COST.brackets;
  if (Array.isArray(value)) for (const item of value) cost += valueCost(item);
  else for (const key in value) cost += valueCost(value[key]!);
  return cost;
}

/** What a field saves with `common` as its default, if that is clearly more than `otherwise`. Some records may lack it. */
export function defaultSaving(
  key: Key,
  common: Value,
  values: readonly Value[],
  records: number,
  otherwise: number,
): number | undefined {
  const hits = countOf(common, values);
  // A default that fewer than half of the records hold would mislead.
  if (hits * 2 < records) return undefined;
  const keyCost = key.cost + COST.keyMarks;
  const nameCost = namedCost(key.name);
  const cost = valueCost(common);
  const absent = records - values.length;
  const saving =
    hits * (keyCost + cost) - cost - (values.length - hits) * nameCost - absent * (keyCost + nameCost + 1);
  return saving > otherwise + LEAST_DEFAULT_SAVING ? saving : undefined;
}
