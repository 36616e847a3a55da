// An entry of `compute` → what it asks for, and what works that out for one group.
import { stringifyJson } from "../../base/json.js";
import { isPrimitive, type Value } from "../../base/values.js";
import { isNumberText, Sum } from "./decimals.js";
import { Mistake } from "./mistake.js";
import { compareKeys, type Key, keyAmong, type Kind } from "./order.js";
import { quote } from "./wording.js";

export type Calculation = "count" | "sum" | "avg" | "min" | "max" | "distinct";

export interface Computed {
  calculation: Calculation;
  /** None for a count of rows. */
  field: string | undefined;
  /** Its name in the answer. */
  label: string;
}

const CALL = /^(\w+)\s*(?:\((.*)\))?$/s;
const ALIAS = /\sas\s+["'`]?(\w+)["'`]?$/i;
const DISTINCT = /^distinct(?:\s+(.+)|\((.+)\))$/is;
const COMMA_OUTSIDE_BRACKETS = /,(?![^()]*\))/;
const MAX_COMPUTED = 200;
const WHOLE_ROW = ["", "*", "1"];
const CALCULATIONS = new Map<string, Calculation>([
  ...(["count", "sum", "avg", "min", "max", "distinct"] as const).map((name) => [name, name] as const),
  ["average", "avg"],
  ["mean", "avg"],
  ["count_distinct", "distinct"],
]);

/** Takes SQL's spellings too: `COUNT(*)`, `count(distinct f)` and `sum(f) as total`. */
export function parseComputed(text: string): Computed | undefined {
  const alias = ALIAS.exec(text);
  const [, word = "", inside = ""] = CALL.exec(text.slice(0, alias?.index).trim()) ?? [];
  const named = CALCULATIONS.get(word.toLowerCase());
  if (named === undefined) return undefined;
  const distinct = named === "count" ? DISTINCT.exec(inside.trim()) : null;
  const [calculation, field] = distinct
    ? (["distinct", (distinct[1] ?? distinct[2]!).trim()] as const)
    : [named, inside.trim()];
  if (calculation === "count" && WHOLE_ROW.includes(field))
    return { calculation, field: undefined, label: alias?.[1] ?? "count" };
  return {
    calculation,
    field,
    label: alias?.[1] ?? (field === "" ? calculation : `${calculation}(${field})`),
  };
}

export function computedOf(compute: readonly string[]): Computed[] {
  const texts = compute.flatMap((entry) => entry.split(COMMA_OUTSIDE_BRACKETS));
  if (texts.length > MAX_COMPUTED) throw new Mistake(`compute may have at most ${MAX_COMPUTED} entries.`);
  return texts.map((text) => {
    const computed = parseComputed(text.trim());
    if (computed) return computed;
    throw new Mistake(
      `${quote(text.trim())} cannot be computed. There are count, count(f), sum(f), avg(f), min(f), max(f) and distinct(f).`,
    );
  });
}

export interface Accumulator {
  /** Gives false for a value that it cannot use. It is never given null. */
  add(value: Value): boolean;
  result(): Value;
}

class Count implements Accumulator {
  private count = 0;

  add(): boolean {
    this.count++;
    return true;
  }

  result(): Value {
    return this.count;
  }
}

class Total implements Accumulator {
  private readonly sum = new Sum();

  constructor(private readonly isMean: boolean) {}

  add(value: Value): boolean {
    const isNumber =
      typeof value === "string"
        ? isNumberText(value)
        : typeof value === "number" || typeof value === "bigint";
    if (isNumber) this.sum.add(value as number);
    return isNumber;
  }

  result(): Value {
    if (this.sum.count === 0) return null;
    return this.isMean ? this.sum.mean() : this.sum.total();
  }
}

/** The greatest value, or with a `sign` of -1 the least. */
export class Extreme implements Accumulator {
  private key: Key | undefined;
  private value: Value = null;

  constructor(
    private readonly kind: Kind,
    private readonly sign: number,
  ) {}

  add(value: Value): boolean {
    const key = keyAmong(this.kind, value);
    if (key && (!this.key || compareKeys(key, this.key) * this.sign > 0))
      [this.key, this.value] = [key, value];
    return key !== undefined;
  }

  result(): Value {
    return this.value;
  }
}

class Distinct implements Accumulator {
  private readonly scalars = new Set<Value>();
  private readonly objects = new Set<string>();

  add(value: Value): boolean {
    if (isPrimitive(value)) this.scalars.add(value);
    else this.objects.add(stringifyJson(value));
    return true;
  }

  result(): Value {
    return this.scalars.size + this.objects.size;
  }
}

/** `kind` is the field's main kind, which only `min` and `max` need. */
export const ACCUMULATORS: Record<Calculation, (kind: Kind) => Accumulator> = {
  count: () => new Count(),
  sum: () => new Total(false),
  avg: () => new Total(true),
  min: (kind) => new Extreme(kind, -1),
  max: (kind) => new Extreme(kind, 1),
  distinct: () => new Distinct(),
};
