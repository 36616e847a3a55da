// `pick` and `omit`. A path passes through arrays, so `items.sku` is the `sku` of every item, and `*` is any key.
import { refuseOption } from "../base/options.js";
import { parsePath } from "../base/paths.js";
import { isPrimitive, setOwn, type Value, type ValueObject } from "../base/values.js";

export interface SelectionOptions {
  /** Keeps only these fields, such as `["id", "user.login"]`. None of them is left out to make room. */
  pick?: readonly string[];
  /** Leaves these fields out. */
  omit?: readonly string[];
}

interface FieldPath {
  text: string;
  steps: string[];
  isFound: boolean;
}

function pathsOf(name: string, list: unknown): FieldPath[] {
  if (list === undefined) return [];
  if (!Array.isArray(list) || !list.every((text) => typeof text === "string"))
    return refuseOption(name, "a list of dotted paths", list);
  return list.map((text) => ({ text, steps: parsePath(text.replaceAll("[]", "")), isFound: false }));
}

function select(value: Value, paths: FieldPath[], depth: number, keeps: boolean): Value {
  if (isPrimitive(value)) return value;
  if (Array.isArray(value)) return value.map((item) => select(item, paths, depth, keeps));
  const result: ValueObject = {};
  for (const key of Object.keys(value)) {
    let isNamed = false;
    let deeper: FieldPath[] | undefined;
    for (const path of paths) {
      if (path.steps[depth] !== key && path.steps[depth] !== "*") continue;
      if (path.steps.length === depth + 1) isNamed = path.isFound = true;
      else (deeper ??= []).push(path);
    }
    const inside = deeper && select(value[key]!, deeper, depth + 1, keeps);
    if (!isNamed && inside !== undefined) setOwn(result, key, inside);
    else if (isNamed === keeps) setOwn(result, key, value[key]!);
  }
  return result;
}

export class Selection {
  private readonly picked: FieldPath[];
  private readonly omitted: FieldPath[];
  private hasSeenData = false;

  constructor({ pick, omit }: SelectionOptions) {
    [this.picked, this.omitted] = [pathsOf("pick", pick), pathsOf("omit", omit)];
  }

  apply(value: Value): Value {
    this.hasSeenData ||= !(Array.isArray(value) && value.length === 0);
    const picked = this.picked.length > 0 ? select(value, this.picked, 0, true) : value;
    return this.omitted.length > 0 ? select(picked, this.omitted, 0, false) : picked;
  }

  /** The paths that no value so far has had. A misspelt one would drop a field, or leak one, in silence. */
  get unmatched(): string[] {
    return this.hasSeenData
      ? [...this.picked, ...this.omitted].filter(({ isFound }) => !isFound).map(({ text }) => text)
      : [];
  }

  /** The paths that have matched. */
  get matched(): Required<SelectionOptions> & { hasPick: boolean } {
    const found = (paths: FieldPath[]): string[] =>
      paths.filter(({ isFound }) => isFound).map(({ text }) => text);
    return { pick: found(this.picked), omit: found(this.omitted), hasPick: this.picked.length > 0 };
  }
}
