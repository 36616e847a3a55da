// `pick` and `omit`. A path passes through arrays, so `items.sku` is the `sku` of every item, and `*` is any key.
import { refuseOption } from "../../base/options.js";
import { parsePath } from "../../base/paths.js";
import { isPrimitive, setOwn, type Value, type ValueObject } from "../../base/values.js";
import type { Aliases } from "../ingest/parts.js";

export interface SelectionOptions {
  /** Keeps only these fields, such as `["id", "user.login"]`. None of them is left out to make room. */
  pick?: readonly string[];
  /** Leaves these fields out. */
  omit?: readonly string[];
}

/** A path, and the steps of it that are still to take. */
export interface Cursor {
  path: string;
  steps: readonly string[];
}

/** One pass over a value, which keeps the fields that its paths name or leaves them out. */
export interface Pass {
  keeps: boolean;
  /** The paths that have matched. */
  found: Set<string>;
  /** What the notes must say of records that were read from a text and written again. */
  remarks: Set<string>;
  /** Follows paths into a text. Without it they end there. */
  inText?: (text: string, cursors: readonly Cursor[], pass: Pass) => string;
}

export interface Selected {
  /** The same object, if nothing was removed. */
  value: Value;
  /** The paths that matched. */
  picked: string[];
  omitted: string[];
  /** Whether `pick` removed anything. */
  isNarrowed: boolean;
  remarks: string[];
}

function cursorsOf(name: string, list: unknown): Cursor[] {
  if (list === undefined) return [];
  if (!Array.isArray(list) || !list.every((path) => typeof path === "string"))
    return refuseOption(name, "a list of dotted paths", list);
  return list.map((path) => ({ path, steps: parsePath(path.replaceAll("[]", "")) }));
}

function withAliases(cursors: readonly Cursor[], { outer = [], inner }: Aliases): Cursor[] {
  return cursors.flatMap(({ path, steps }) => {
    const spellings = [steps];
    for (let rest = steps; rest.length > 1 && outer.includes(rest[0]!);)
      spellings.push((rest = rest.slice(1)));
    if (inner !== undefined) spellings.push([inner, ...steps]);
    return spellings.map((spelling) => ({ path, steps: spelling }));
  });
}

function selectInObject(object: ValueObject, cursors: readonly Cursor[], pass: Pass): ValueObject {
  const result: ValueObject = {};
  let isSame = true;
  for (const key of Object.keys(object)) {
    let isNamed = false;
    let deeper: Cursor[] | undefined;
    for (const { path, steps } of cursors) {
      if (steps[0] !== key && steps[0] !== "*") continue;
      if (steps.length > 1) (deeper ??= []).push({ path, steps: steps.slice(1) });
      else isNamed = Boolean(pass.found.add(path));
    }
    const inside = deeper && select(object[key]!, deeper, pass);
    const item = !isNamed && inside !== undefined ? inside : isNamed === pass.keeps ? object[key] : undefined;
    if (item !== undefined) setOwn(result, key, item);
    isSame &&= item === object[key];
  }
  return isSame ? object : result;
}

export function select(value: Value, cursors: readonly Cursor[], pass: Pass): Value {
  if (isPrimitive(value))
    return typeof value === "string" && pass.inText ? pass.inText(value, cursors, pass) : value;
  if (!Array.isArray(value)) return selectInObject(value, cursors, pass);
  const items = value.map((item) => select(item, cursors, pass));
  return items.every((item, index) => item === value[index]) ? value : items;
}

export class Selection {
  private readonly pick: readonly Cursor[];
  private readonly omit: readonly Cursor[];

  constructor(
    { pick, omit }: SelectionOptions,
    private readonly inText?: Pass["inText"],
  ) {
    [this.pick, this.omit] = [cursorsOf("pick", pick), cursorsOf("omit", omit)];
  }

  get hasPick(): boolean {
    return this.pick.length > 0;
  }

  apply(original: Value, aliases: Aliases = {}): Selected {
    const remarks = new Set<string>();
    const run = (value: Value, cursors: readonly Cursor[], keeps: boolean): [Value, string[]] => {
      if (cursors.length === 0) return [value, []];
      const pass = { keeps, found: new Set<string>(), remarks, inText: this.inText };
      const selected = select(value, withAliases(cursors, aliases), pass);
      return [selected, cursors.map(({ path }) => path).filter((path) => pass.found.has(path))];
    };
    const [narrowed, picked] = run(original, this.pick, true);
    const [value, omitted] = run(narrowed, this.omit, false);
    return { value, picked, omitted, isNarrowed: narrowed !== original, remarks: [...remarks] };
  }

  /** The paths that are not among those that matched. A misspelt one would drop a field, or leak one, in silence. */
  unmatched(matched: Iterable<string>): string[] {
    const found = new Set(matched);
    return [...this.pick, ...this.omit].map(({ path }) => path).filter((path) => !found.has(path));
  }
}

/** A query that found nothing has no fields, which says nothing against a path. */
export const holdsData = (value: Value): boolean => !(Array.isArray(value) && value.length === 0);
