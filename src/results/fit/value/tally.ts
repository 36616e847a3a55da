// One pass over a whole list, which counts each field's values and finds its least and greatest.
import { isPrimitive, type Primitive, type Value } from "../../../base/values.js";
import { NUMBER, TIME } from "./content.js";
import { isRow } from "./lists.js";

/** With more different values, a field has no counts. */
const MOST_COUNTED = 400;
const MOST_KEYS = 150;
const MOST_TALLIES = 1500;
const DEEPEST = 8;

/** Times in one zone and of one length are in order as text, which spares parsing each. */
function formOfTime(time: string): string {
  const sign = time.charCodeAt(time.length - 6) | time.charCodeAt(time.length - 5);
  return time.length > 19 && !time.endsWith("Z") && sign
    ? time.length + time.slice(-6).replace(/^[^+-]*/, "")
    : `${time.length}${time[10] ?? ""}`;
}

export class Tally {
  readonly children = new Map<string, Tally>();
  /** Gone once there are too many. */
  counts: Map<Primitive, number> | undefined = new Map();
  /** The scalars that it has seen, and how many of those were null or empty. */
  seen = 0;
  blanks = 0;
  /** The position of the last record that brought a new value. */
  lastNew = 0;
  /** Whether a record may have several values here. */
  isMany = false;
  private order: "number" | "time" | "none" | undefined;
  private numbers: [least: Primitive, greatest: Primitive] = [null, null];
  private least = Infinity;
  private greatest = -Infinity;
  private readonly times = new Map<string, [least: string, greatest: string]>();

  /** The least and the greatest, as they are written, if all its values are numbers or all are times. */
  get range(): [Primitive, Primitive] | undefined {
    if (this.order !== "time") return this.order === "number" ? this.numbers : undefined;
    const ends = [...this.times.values()].flat();
    if (this.times.size === 1) return ends as [string, string];
    // A time with no zone would be read in this machine's.
    const instant = (time: string): number =>
      Date.parse(time.length > 10 && !/[Z+C]|:.*-/.test(time) ? `${time}Z` : time);
    ends.sort((left, right) => instant(left) - instant(right));
    return ends.some((time) => Number.isNaN(instant(time))) ? undefined : [ends[0]!, ends.at(-1)!];
  }

  add(value: Primitive, position: number): void {
    this.seen++;
    const count = this.counts?.get(value);
    if (count === undefined) this.lastNew = position;
    if (this.counts && this.counts.set(value, (count ?? 0) + 1).size > MOST_COUNTED) this.counts = undefined;
    if (value === null || value === "") this.blanks++;
    else if (count === undefined && this.order !== "none") this.widenRange(value);
  }

  private widenRange(value: NonNullable<Primitive>): void {
    const isText = typeof value === "string";
    if (this.order !== "time" && (typeof value === "number" || (isText && NUMBER.test(value)))) {
      const number = Number(value);
      if (number < this.least) [this.least, this.numbers[0]] = [number, value];
      if (number > this.greatest) [this.greatest, this.numbers[1]] = [number, value];
      this.order = "number";
    } else if (this.order !== "number" && isText && TIME.test(value)) {
      const form = formOfTime(value);
      const ends = this.times.get(form) ?? this.times.set(form, [value, value]).get(form)!;
      if (value < ends[0]) ends[0] = value;
      if (value > ends[1]) ends[1] = value;
      this.order = "time";
    } else this.order = "none";
  }
}

/** Records that are rows of cells are counted by their columns' positions. */
export function tallyOf(records: readonly Value[]): Tally {
  const root = new Tally();
  let tallies = 0;
  let position = 0;

  function addUnder(owner: Tally, key: string, value: Value, depth: number): void {
    let tally = owner.children.get(key);
    if (tally === undefined) {
      if (owner.children.size >= MOST_KEYS || tallies++ >= MOST_TALLIES) return;
      owner.children.set(key, (tally = new Tally()));
    }
    if (isPrimitive(value)) tally.add(value, position);
    else if (depth < DEEPEST) add(tally, value, depth + 1);
  }

  function add(tally: Tally, value: Value, depth: number): void {
    if (isPrimitive(value)) tally.add(value, position);
    else if (!Array.isArray(value)) for (const key in value) addUnder(tally, key, value[key]!, depth);
    else if (tally === root && isRow(value))
      value.forEach((cell, column) => addUnder(tally, `${column}`, cell, depth));
    else {
      tally.isMany = true;
      for (const item of value) add(tally, item, depth);
    }
  }

  for (; position < records.length; position++) add(root, records[position]!, 0);
  return root;
}
