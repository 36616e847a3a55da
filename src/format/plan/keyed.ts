import { isRecord, type ValueObject } from "../../base/values.js";
import { COST, fieldNameCost, textCost } from "./cost.js";

/** Enough entries to tell; reading them all would be a second survey. */
const SAMPLED_ENTRIES = 400;

/**
 * Whether the keys of these objects are better treated as data, each starting a row, than as fields,
 * each with a header of its own. It looks one level down, so that planning stays linear.
 */
export function prefersKeyed(objects: readonly ValueObject[], parents: number): boolean {
  for (const object of objects) for (const key in object) if (!isRecord(object[key])) return false;
  /** The fields seen under each key. In one object no key comes twice. */
  const fieldsByKey = objects.length > 1 ? new Map<string, Set<string>>() : undefined;
  const fields = new Set<string>();
  /** The fields of the entry before, which most entries share. */
  let previous: string[] = [];
  let entries = 0;
  let filled = 0;
  let keyedCost = 0;
  let fieldsCost = 0;
  for (const object of objects) {
    for (const key of entries < SAMPLED_ENTRIES ? Object.keys(object).slice(0, SAMPLED_ENTRIES) : []) {
      const keyCost = textCost(key);
      entries++;
      keyedCost += keyCost + 1;
      let own = fieldsByKey?.get(key);
      if (own === undefined) {
        fieldsByKey?.set(key, (own = new Set()));
        fieldsCost += keyCost + COST.keyMarks + Math.min(parents - 1, SAMPLED_ENTRIES) * COST.empty;
      }
      const names = Object.keys(object[key] as ValueObject);
      for (let place = 0; place < names.length; place++) {
        const field = names[place]!;
        const cost = fieldNameCost(field);
        const isKnown = place < previous.length && field === previous[place];
        if (!isKnown && fields.size < fields.add(field).size) keyedCost += cost + COST.fieldMark;
        filled++;
        if (!own?.has(field)) fieldsCost += cost + COST.keyMarks;
        own?.add(field);
      }
      previous = names;
    }
  }
  return entries > 1 && keyedCost + (fields.size * entries - filled) * COST.empty < fieldsCost;
}
