// The one order of `where`, `sort`, `min` and `max`.
import { isPrimitive, type Primitive, type Value } from "../../base/values.js";
import { compareClosely, isNumberText, type Numeric } from "./decimals.js";
import { type Time, timeOf, timeOrYearOf } from "./times.js";

/** Values of different kinds have no order between them. On a tie for a field's main kind, the earlier is taken. */
const KINDS = ["number", "time", "version", "text", "boolean"] as const;
export type Kind = (typeof KINDS)[number];

/** A value's place among those of its kind. */
export interface Key {
  kind: Kind;
  rank: number | string;
  /** What tells apart two numbers of one rank. */
  digits?: Numeric;
  time?: Time;
}

const VERSION = /^v?(\d{1,15}(?:\.\d{1,15}){0,3})(-[\w.-]+)?(?:\+[\w.-]+)?$/;
const THREE_PARTS = /^v?\d+\.\d+\.\d/;
const VERSION_PARTS = 4;
/** As 03/04/2024 or 31.01.2024. */
const YEAR_LAST = /^\d\d?([./-])\d\d?\1\d{4}\b/;
const RANK_DIGITS = 15;
/** So many different values settle what kind a field is. */
const ENOUGH_VALUES = 200;

/** 1.10.0 comes after 1.9.0, and 2.0.0-beta before 2.0.0. */
function versionKey(text: string): Key | undefined {
  const [, numbers, preRelease = "."] = VERSION.exec(text) ?? [];
  const padded = (digits: string): string => digits.padStart(RANK_DIGITS, "0");
  if (numbers === undefined) return undefined;
  const parts = numbers + ".0".repeat(VERSION_PARTS - numbers.split(".").length);
  return { kind: "version", rank: (parts + preRelease).replace(/\d+/g, padded) };
}

const timeKey = (time: Time | undefined): Key | undefined => time && { kind: "time", rank: time.start, time };
const numberKey = (digits: Numeric): Key => ({ kind: "number", rank: Number(digits), digits });

const TEXT_READERS: Record<Kind, (text: string) => Key | undefined> = {
  number: (text) => (isNumberText(text) ? numberKey(text) : undefined),
  time: (text) => timeKey(timeOrYearOf(text)),
  version: versionKey,
  text: (text) => ({ kind: "text", rank: text }),
  boolean: () => undefined,
};

/** A value's key, if the value can be read as one of this kind. */
export function keyAs(kind: Kind, value: Value): Key | undefined {
  if (typeof value === "string") return TEXT_READERS[kind](value);
  if (typeof value === "boolean") return kind === "boolean" ? { kind, rank: Number(value) } : undefined;
  return kind === "number" && value !== null && isPrimitive(value) ? numberKey(value) : undefined;
}

/** A value's key in a field of this main kind. Among texts, numbers come first. Among other kinds, a stray has no key. */
export function keyAmong(main: Kind, value: Value): Key | undefined {
  return main === "text"
    ? (keyAs("number", value) ?? keyAs("text", value) ?? keyAs("boolean", value))
    : keyAs(main, value);
}

export function kindOf(value: NonNullable<Primitive>): Kind {
  if (typeof value !== "string") return typeof value === "boolean" ? "boolean" : "number";
  if (isNumberText(value)) return "number";
  if (timeOf(value)) return "time";
  return THREE_PARTS.test(value) && VERSION.test(value) && !YEAR_LAST.test(value) ? "version" : "text";
}

/** The kind of most of a field's different values, so that "n/a" does not make text of a field of prices. */
export function mainKindOf(values: readonly Value[]): Kind | undefined {
  const seen = new Set<NonNullable<Primitive>>();
  // The first pass is spread over the list, whose start may be unlike the rest.
  for (const step of [Math.ceil(values.length / ENOUGH_VALUES), 1])
    for (let place = 0; place < values.length && seen.size < ENOUGH_VALUES; place += step) {
      const value = values[place]!;
      if (value !== null && isPrimitive(value)) seen.add(value);
    }
  if (seen.size > 1) seen.delete("");
  const kinds = [...seen].map(kindOf);
  const hasTimes = kinds.includes("time");
  const votes = [...seen].map((value, place) => (hasTimes && keyAs("time", value) ? "time" : kinds[place]));
  const counts = KINDS.map((kind) => votes.filter((vote) => vote === kind).length);
  return seen.size > 0 ? KINDS[counts.indexOf(Math.max(...counts))] : undefined;
}

export function compareKeys(left: Key, right: Key): number {
  if (left.kind !== right.kind) return KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind);
  if (left.rank !== right.rank) return left.rank < right.rank ? -1 : 1;
  if (left.time) return left.time.fraction - right.time!.fraction;
  return left.digits === undefined ? 0 : compareClosely(left.digits, right.digits!);
}

/** As `compareKeys`, but every instant of a day, a month or a year is equal to an operand that names it. */
export function compareWithOperand(key: Key, operand: Key): number {
  const end = operand.time?.end;
  if (end === undefined) return compareKeys(key, operand);
  return key.time!.start >= end ? 1 : key.time!.start < operand.time!.start ? -1 : 0;
}

export const KIND_NAMES: Record<Kind, string> = {
  number: "numbers",
  time: "times",
  version: "versions",
  text: "text",
  boolean: "true or false",
};

/** As in `version`, `python_version` and `apiVersion`. */
const VERSION_NAME = /(?:^|[^a-z])(?:[Vv]ersions?|VERSIONS?|ver)$|[a-z]Versions?$/;
/** 3.10, but not 3.05. */
const TWO_PARTS = /^\d+\.(?:0|[1-9]\d*)$/;
/** 1,200 or 1,200.50. */
const WITH_COMMAS = /^-?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/;

export const namesVersion = (name: string): boolean => VERSION_NAME.test(name);
export const isNumberWithCommas = (value: Value): value is string =>
  typeof value === "string" && WITH_COMMAS.test(value);
export const areTwoParts = (values: readonly Value[]): values is string[] =>
  values.every((value) => typeof value === "string" && (value === "" || TWO_PARTS.test(value)));

const QUANTITY = /^-?[$€£¥]? ?\d[\d ,.:]*\D{0,8}(?:\d{1,2}\D{0,3})?$/;
const LONGEST_QUANTITY = 30;

/** Whether texts such as `$1,200`, `9 MB` or `03/04/2024` have another order than the one that their reader has in mind. */
export function misleadAsText(values: readonly Value[]): boolean {
  const texts = values.filter(
    (value): value is string => typeof value === "string" && value.length < LONGEST_QUANTITY,
  );
  const most = (pattern: RegExp): boolean =>
    texts.filter((text) => pattern.test(text)).length > values.length / 2;
  const shapes = new Set(texts.map((text) => text.replace(/\d/g, "0")));
  return most(YEAR_LAST) || (most(QUANTITY) && shapes.size > 1);
}
