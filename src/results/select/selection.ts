// `pick` and `omit` on a value.
import { setOwn, type Value, type ValueObject } from "../../base/values.js";
import type { Aliases, Taken } from "../ingest/parts.js";
import { type Cursor, cursorsOf, type Pass, pathsOf, stays } from "./paths.js";

export interface SelectionOptions {
  /** Keeps only these fields, such as `["id", "user.login"]`. None of them is left out to make room. */
  pick?: readonly string[];
  /** Leaves these fields out. A path starts at the root, and `**.password` is that field at any depth. */
  omit?: readonly string[];
}

export interface Manner {
  aliases?: Aliases;
  /** Whether fields in a text only lose their values. */
  blanks?: boolean;
  /** Whether `pick` is to count, given the paths of it that match. */
  picksIf?: (picked: readonly string[]) => boolean;
}

export interface Selected extends Taken {
  /** The same object, if nothing was removed. */
  value: Value;
  remarks: string[];
}

function selectInObject(object: ValueObject, cursors: readonly Cursor[], pass: Pass): ValueObject {
  const result: ValueObject = {};
  let isSame = true;
  let item: Value;
  const descend = (deeper: readonly Cursor[]): void => void (item = select(item, deeper, pass));
  for (const key of Object.keys(object)) {
    item = object[key]!;
    const isKept = stays(key, cursors, pass, descend);
    if (isKept) setOwn(result, key, item);
    isSame &&= isKept && Object.is(item, object[key]);
  }
  return isSame ? object : result;
}

export function select(value: Value, cursors: readonly Cursor[], pass: Pass): Value {
  if (typeof value === "string") return pass.inText ? pass.inText(value, cursors, pass) : value;
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (!Array.isArray(value)) return selectInObject(value, cursors, pass);
  const items = value.map((item) => select(item, cursors, pass));
  return items.every((item, index) => Object.is(item, value[index])) ? value : items;
}

interface Outcome {
  value: Value;
  found: string[];
  doubted: string[];
  remarks: string[];
}

const unchanged = (value: Value): Outcome => ({ value, found: [], doubted: [], remarks: [] });

export class Selection {
  readonly pick: readonly string[];
  readonly omit: readonly string[];
  /** A stream of records is spared reading the paths for each. */
  private readonly plainCursors: Record<"pick" | "omit", Cursor[]>;

  constructor(
    { pick, omit }: SelectionOptions,
    private readonly inText?: Pass["inText"],
  ) {
    [this.pick, this.omit] = [pathsOf("pick", pick), pathsOf("omit", omit)];
    this.plainCursors = { pick: cursorsOf(this.pick), omit: cursorsOf(this.omit) };
  }

  get hasPick(): boolean {
    return this.pick.length > 0;
  }

  get isEmpty(): boolean {
    return this.pick.length + this.omit.length === 0;
  }

  apply(original: Value, manner: Manner = {}): Selected {
    const tried = this.run("pick", original, manner);
    const narrowed = manner.picksIf?.(tried.found) === false ? unchanged(original) : tried;
    const { value, found, doubted, remarks } = this.run("omit", narrowed.value, manner);
    return {
      value,
      picked: narrowed.found,
      omitted: found,
      doubted,
      isNarrowed: narrowed.value !== original,
      remarks: [...new Set([...narrowed.remarks, ...remarks])],
    };
  }

  /** The paths that are not among those that matched. A misspelt one would drop a field, or leak one, in silence. */
  unmatched(matched: Iterable<string>): string[] {
    const found = new Set(matched);
    return [...this.pick, ...this.omit].filter((path) => !found.has(path));
  }

  private run(option: "pick" | "omit", given: Value, { aliases, blanks = false }: Manner): Outcome {
    const paths = this[option];
    if (paths.length === 0) return unchanged(given);
    const pass: Pass = {
      keeps: option === "pick",
      blanks,
      found: new Set(),
      matches: { count: 0 },
      doubted: new Set(),
      remarks: new Set(),
      inText: this.inText,
    };
    return {
      value: select(given, aliases ? cursorsOf(paths, aliases) : this.plainCursors[option], pass),
      found: paths.filter((path) => pass.found.has(path)),
      doubted: [...pass.doubted],
      remarks: [...pass.remarks],
    };
  }
}

/** A query that found nothing has no fields, which says nothing against a path. */
export const holdsData = (value: Value): boolean => !(Array.isArray(value) && value.length === 0);
