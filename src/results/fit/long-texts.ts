// Finds the few long texts that a value is largely made of, such as a job's log. They read far better as lines of their own.
import { isPrimitive, type Path, type Value } from "../../base/values.js";
import type { Room } from "../budget.js";
import { isFailedLog } from "./text/log/recognise.js";

export interface LongText {
  path: Path;
  text: string;
}

/** A text in a longer list is one record's detail, and no subject of the result. */
const LONGEST_LIST = 12;
const LEAST_SHARE = 0.2;
const LEAST_LINES = 5;
const TOKENS_FOR_EACH = 180;
const MOST_TEXTS = 8;
const SHORTEST_LOG = 500;
const TOKENS_FOR_A_FAILURE = 600;
const MOST_FAILURES = 2;

export function hasLines(text: string): boolean {
  let at = 0;
  for (let line = 1; line < LEAST_LINES; line++) if ((at = text.indexOf("\n", at) + 1) === 0) return false;
  return true;
}

/** About its length as JSON. A long list is judged by its first items. */
function lengthOf(value: Value): number {
  if (isPrimitive(value)) return typeof value === "string" ? value.length + 8 : 12;
  const items = Array.isArray(value) ? value : Object.values(value);
  const sample = items.slice(0, 50);
  return (
    2 + (sample.reduce((sum: number, item) => sum + lengthOf(item), 0) * items.length) / (sample.length || 1)
  );
}

/** Among many records that each hold a log, the logs that end in failure are the subject. */
function failedLogsIn(value: Value, most: number): LongText[] {
  const found: LongText[] = [];
  const path: (string | number)[] = [];
  const visit = (part: Value): void => {
    if (typeof part === "string" && part.length > SHORTEST_LOG && hasLines(part) && isFailedLog(part))
      found.push({ path: [...path], text: part });
    if (isPrimitive(part) || found.length >= most) return;
    const visitAt = (step: string | number, item: Value): void => {
      path.push(step);
      visit(item);
      path.pop();
    };
    if (Array.isArray(part)) part.forEach((item, index) => visitAt(index, item));
    else for (const key in part) visitAt(key, part[key]!);
  };
  visit(value);
  return found.slice(0, most);
}

export function longTextsIn(value: Value, room: Room): LongText[] {
  const found: LongText[] = [];
  const visit = (part: Value, path: Path): void => {
    if (typeof part === "string" && part.length > room.size) found.push({ path, text: part });
    if (isPrimitive(part) || (Array.isArray(part) && part.length > LONGEST_LIST)) return;
    const steps = Array.isArray(part) ? [...part.keys()] : Object.keys(part);
    if (steps.length <= LONGEST_LIST * 10)
      for (const step of steps) visit((part as Record<string, Value>)[step]!, [...path, step]);
  };
  visit(value, []);
  const length = found.reduce((sum, { text }) => sum + text.length, 0);
  const most = Math.min(Math.max(room.size / TOKENS_FOR_EACH, 1), MOST_TEXTS);
  const areSubject = found.length > 0 && found.length <= most && length >= lengthOf(value) * LEAST_SHARE;
  return areSubject
    ? found
    : failedLogsIn(value, Math.min(Math.floor(room.size / TOKENS_FOR_A_FAILURE), MOST_FAILURES));
}
