// --pick and --omit. A path passes through arrays, so `items.sku` is the `sku` of every item.
import { isPrimitive, setOwn, type Value, type ValueObject } from "../base/values.js";
import { shown } from "../base/wording.js";
import { parsePath, splitOutsidePaths } from "../base/paths.js";
import { tell } from "./failure.js";
import { type Format, type FormatFlags, readValue } from "./io/formats.js";
import { Input } from "./io/input.js";

export interface SelectionFlags {
  pick?: string;
  omit?: string;
}

interface FieldPath {
  text: string;
  steps: string[];
  isFound: boolean;
}

function pathsOf(list: string | undefined): FieldPath[] {
  const texts = list === undefined ? [] : splitOutsidePaths(list, ",").map((text) => text.trim());
  return texts.map((text) => ({ text, steps: parsePath(text.replaceAll("[]", "")), isFound: false }));
}

function select(value: Value, paths: FieldPath[], depth: number, keeps: boolean): Value {
  if (isPrimitive(value)) return value;
  if (Array.isArray(value)) return value.map((item) => select(item, paths, depth, keeps));
  const result: ValueObject = {};
  for (const [key, item] of Object.entries(value)) {
    const matching = paths.filter(({ steps }) => steps[depth] === key || steps[depth] === "*");
    const [ending, deeper] = [true, false].map((ends) =>
      matching.filter(({ steps }) => (steps.length === depth + 1) === ends),
    );
    for (const path of ending!) path.isFound = true;
    const inside = deeper!.length > 0 ? select(item, deeper!, depth + 1, keeps) : undefined;
    if (ending!.length === 0 && inside !== undefined) setOwn(result, key, inside);
    else if (ending!.length > 0 === keeps) setOwn(result, key, item);
  }
  return result;
}

export class Selection {
  private readonly picked: FieldPath[];
  private readonly omitted: FieldPath[];
  private hasSeenData = false;

  constructor({ pick, omit }: SelectionFlags) {
    [this.picked, this.omitted] = [pathsOf(pick), pathsOf(omit)];
  }

  apply(value: Value): Value {
    this.hasSeenData ||= !(Array.isArray(value) && value.length === 0);
    const picked = this.picked.length > 0 ? select(value, this.picked, 0, true) : value;
    return this.omitted.length > 0 ? select(picked, this.omitted, 0, false) : picked;
  }

  /** A misspelt path would drop a field, or leak one, in silence. */
  warnOfUnused(name: string): void {
    for (const { text, isFound } of this.hasSeenData ? [...this.picked, ...this.omitted] : [])
      if (!isFound) tell(`hce: ${name}: warning: nothing is at the path ${shown(text)}`);
  }
}

export async function readSelected(
  input: Input,
  flags: FormatFlags & SelectionFlags,
  fallback: Format,
): Promise<Value> {
  const selection = new Selection(flags);
  const value = selection.apply(await readValue(input, flags, fallback));
  selection.warnOfUnused(input.name);
  return value;
}
