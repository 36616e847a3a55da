// One pass over a whole list, which counts each field's values and finds its least and greatest.
import { isPrimitive, type Primitive, type Value } from "../../../base/values.js";
import { NUMBER, TIME } from "./content.js";
import { isRow } from "./lists.js";
import type { Field } from "./survey.js";

/** With more different values, a field has no counts. */
const MOST_COUNTED = 400;
const MOST_KEYS = 150;
const MOST_TALLIES = 1500;
const DEEPEST = 8;
const TROUBLE =
  /\b(?:error|fatal|panic|exception|failed|failure|critical|denied|timed out|outage|is down)\b/i;
const SHORTEST_MESSAGE = 12;
const SEARCHED = 300;

export interface Count {
  times: number;
  /** The position of the first record that has it. */
  first: number;
}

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
  counts: Map<Primitive, Count> | undefined = new Map();
  /** The scalars that it has seen, and how many of those were null or empty. */
  seen = 0;
  blanks = 0;
  /** How often it held an object in place of a scalar. */
  objects = 0;
  /** The texts that report trouble, and the first of them. */
  trouble: (Count & { text: string }) | undefined;
  /** The position of the record with the greatest number. */
  greatestAt = 0;
  /** Whether a record may have several values here. */
  isMany = false;
  private order: "number" | "time" | "none" | undefined;
  private numbers: [least: Primitive, greatest: Primitive] = [null, null];
  private least = Infinity;
  private greatest = -Infinity;
  private sum = 0;
  private sumOfSquares = 0;
  private readonly times = new Map<string, [least: string, greatest: string]>();

  /** `field` is the same place in the sample, if that had it. A cell is a position in a row, and no key. */
  constructor(
    readonly field: Field | undefined,
    readonly isCell = false,
  ) {}

  /** How far the greatest number is above the mean, in standard deviations. */
  get deviationsAbove(): number {
    const count = this.seen - this.blanks;
    const mean = this.sum / count;
    const variance = this.sumOfSquares / count - mean ** 2;
    // Rounding swamps the variance of large numbers that lie close together, such as times.
    return this.order === "number" && variance > mean ** 2 * 1e-9
      ? (this.greatest - mean) / Math.sqrt(variance)
      : 0;
  }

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
    if (count) count.times++;
    else if (this.counts && this.counts.set(value, { times: 1, first: position }).size > MOST_COUNTED)
      this.counts = undefined;
    if (value === null || value === "") this.blanks++;
    else if (this.order === "number" || (this.order !== "none" && count === undefined))
      this.widenRange(value, position);
    if (this.order === "none" && typeof value === "string" && (count === undefined || this.trouble))
      this.seekTrouble(value, position);
  }

  private seekTrouble(text: string, position: number): void {
    if (text.length < SHORTEST_MESSAGE || !text.includes(" ") || !TROUBLE.test(text.slice(0, SEARCHED)))
      return;
    (this.trouble ??= { text, times: 0, first: position }).times++;
  }

  private widenRange(value: NonNullable<Primitive>, position: number): void {
    const isText = typeof value === "string";
    if (this.order !== "time" && (typeof value === "number" || (isText && NUMBER.test(value)))) {
      const number = Number(value);
      if (number < this.least) [this.least, this.numbers[0]] = [number, value];
      if (number > this.greatest)
        [this.greatest, this.numbers[1], this.greatestAt] = [number, value, position];
      this.sum += number;
      this.sumOfSquares += number * number;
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

/** The cells of a row mean different things, as a time and its value do, so each position is counted apart. */
export function tallyOf(records: readonly Value[], record: Field): Tally {
  const root = new Tally(record);
  let tallies = 0;
  let position = 0;

  function addUnder(owner: Tally, key: string, value: Value, depth: number, isCell: boolean): void {
    let tally = owner.children.get(key);
    if (tally === undefined) {
      if (owner.children.size >= MOST_KEYS || tallies++ >= MOST_TALLIES) return;
      owner.children.set(
        key,
        (tally = new Tally(isCell ? owner.field : owner.field?.children.get(key), isCell)),
      );
    }
    if (isPrimitive(value)) tally.add(value, position);
    else if (depth < DEEPEST) add(tally, value, depth + 1, false);
  }

  function add(tally: Tally, value: Value, depth: number, isItem: boolean): void {
    if (isPrimitive(value)) tally.add(value, position);
    else if (!Array.isArray(value)) {
      tally.objects++;
      for (const key in value) addUnder(tally, key, value[key]!, depth, false);
    } else if (isItem ? isRow(value) : tally.field?.hasCells)
      value.forEach((cell, column) => addUnder(tally, `${column}`, cell, depth, true));
    else {
      tally.isMany = true;
      for (const item of value) add(tally, item, depth, true);
    }
  }

  for (; position < records.length; position++) add(root, records[position]!, 0, true);
  return root;
}
