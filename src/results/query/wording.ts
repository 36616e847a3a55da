// How a result's names and values, and a request's, appear in an answer's notes and in its mistakes.
import { isPrimitive, type Value } from "../../base/values.js";
import { firstFew, inertJson, nameInNote, pathInNote } from "../render/names.js";

export { firstFew, inertJson, nameInNote, pathInNote };

const MOST_KEYS = 30;
const MOST_VALUES = 12;
const LONGEST_QUOTE = 60;
const PLAIN_NAME = /^[\w.$@*()-]{1,60}$/;

export const keysInNote = (keys: readonly string[]): string => firstFew(keys.map(nameInNote), MOST_KEYS);

export const quote = (text: string): string =>
  inertJson(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);

/** A field, or something computed, as the request names it. */
export const fieldInNote = (name: string): string =>
  name === "" ? "the list" : PLAIN_NAME.test(name) ? name : quote(name);

export function valueInNote(value: Value): string {
  if (typeof value === "string") return quote(value);
  return isPrimitive(value) ? `${value}` : Array.isArray(value) ? "a list" : "an object";
}

/** The commonest values, each with its count if any occurs twice. */
export function tallyInNote(values: readonly Value[]): string {
  const counts = new Map<Value, number>();
  const [list, object] = [[], {}];
  for (const value of values) {
    const key = isPrimitive(value) ? value : Array.isArray(value) ? list : object;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const commonest = [...counts].sort(([, left], [, right]) => right - left);
  const hasRepeats = counts.size < values.length;
  const shown = commonest
    .slice(0, counts.size > MOST_VALUES ? MOST_VALUES / 2 : MOST_VALUES)
    .map(([value, count]) => valueInNote(value) + (hasRepeats ? ` (${count})` : ""));
  return shown.join(", ") + (counts.size > shown.length ? ` and ${counts.size - shown.length} more` : "");
}
