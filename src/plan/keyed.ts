import { isRecord, type ValueObject } from "../base/values.js";
import { COST, textCost } from "./cost.js";

/** Enough entries to tell; reading them all would be a second survey. */
const SAMPLED_ENTRIES = 400;

/**
 * Whether the keys of these objects are better treated as data, each starting a row, than as fields,
 * each with a header of its own. It looks one level down, so that planning stays linear.
 */
export function prefersKeyed(objects: readonly ValueObject[], parents: number): boolean {
  for (const object of objects) for (const key in object) if (!isRecord(object[key])) return false;
  const fieldsByKey = new Map<string, Set<string>>();
  const allFields = new Set<string>();
  let entries = 0;
  let filled = 0;
  let keyedCost = 0;
  let fieldsCost = 0;
  for (const object of objects) {
    for (const key of entries < SAMPLED_ENTRIES ? Object.keys(object).slice(0, SAMPLED_ENTRIES) : []) {
      entries++;
      keyedCost += textCost(key) + 1;
      if (!fieldsByKey.has(key)) {
        fieldsByKey.set(key, new Set());
        fieldsCost += textCost(key) + COST.keyMarks + Math.min(parents - 1, SAMPLED_ENTRIES) * COST.empty;
      }
      const own = fieldsByKey.get(key)!;
      for (const field of Object.keys(object[key] as ValueObject)) {
        filled++;
        if (!own.has(field)) fieldsCost += textCost(field) + COST.keyMarks;
        if (!allFields.has(field)) keyedCost += textCost(field) + COST.fieldMark;
        own.add(field);
        allFields.add(field);
      }
    }
  }
  return entries > 1 && keyedCost + (allFields.size * entries - filled) * COST.empty < fieldsCost;
}
