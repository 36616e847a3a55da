// Which arrays and objects are lists that a view may shorten, and by how much.
import { isPrimitive, isRecord, type Value, type ValueObject } from "../../../base/values.js";
import { meaningOf } from "./vocabulary.js";

/** An object of this many records that are alike, or of this many keys at all, is a list in all but name. */
export const KEYED = { records: 8, keys: 200 };
const KEYS_JUDGED = 48;
const SHORT_LIST = { items: 8, characters: 40 };
/** A row of cells, or the names of their columns. */
const WIDEST_ROW = 64;
const LONGEST_HEADER = 600;
const TELLING_NAME = 2.5;

/** Kept, since a view tries many cuts, and listing the keys of a large object is slow. */
export class KeyLists {
  private readonly lists = new WeakMap<ValueObject, string[]>();

  of(object: ValueObject): string[] {
    const keys = this.lists.get(object) ?? Object.keys(object);
    if (keys.length > KEYED.keys) this.lists.set(object, keys);
    return keys;
  }
}

export function isKeyedList(object: ValueObject, keys: readonly string[]): boolean {
  if (keys.length < KEYED.records || keys.length > KEYED.keys) return keys.length > KEYED.keys;
  const formOf = (value: Value): string | undefined =>
    isPrimitive(value) ? undefined : Array.isArray(value) ? "[" : Object.keys(value)[0];
  const forms = keys.slice(0, KEYS_JUDGED).map((key) => formOf(object[key]!));
  const records = forms.filter((form) => form !== undefined);
  return records.length >= forms.length * 0.8 && new Set(records).size <= records.length / 4;
}

export const isRow = (items: readonly Value[]): boolean =>
  items.length <= WIDEST_ROW && items.every(isPrimitive);

/** Where an array stands: directly in another, in a record of a list, or in no list at all. */
export type Setting = "in a list" | "in a record" | "alone";

/** A point, a few tags, a row and a header are each one value, which would mislead if it were shortened. */
export function isOneValue(items: readonly Value[], setting: Setting): boolean {
  if (!isRow(items)) return false;
  if (setting === "in a list") return true;
  const lengths = items.map((item) => (typeof item === "string" ? item.length : 4));
  if (setting === "alone" && lengths.reduce((sum, length) => sum + length + 1, 0) <= LONGEST_HEADER)
    return true;
  return items.length <= SHORT_LIST.items && lengths.every((length) => length <= SHORT_LIST.characters);
}

/** Whether an array has one meaning for each position, as it and its twin in the next record are numbers or boxed cells alike. */
export function hasCells(items: readonly Value[], twin: Value | undefined): boolean {
  if (!Array.isArray(twin) || twin.length !== items.length || items.length < 2 || items.length > WIDEST_ROW)
    return false;
  const isBoxed = (item: Value): boolean =>
    isRecord(item) && Object.keys(item).length <= 1 && Object.values(item).every(isPrimitive);
  return (
    (items.length <= SHORT_LIST.items && items.every((item) => typeof item === "number")) ||
    (items.length > 3 && items.every(isBoxed))
  );
}

/** A list of names and values is an object in disguise. It is kept as far as its last pair with a telling name. */
export function pairsToKeep(items: readonly Value[]): number {
  const nameOf = (item: Value): Value | undefined => {
    const keys = isRecord(item) ? Object.keys(item) : [];
    const isPair = keys.length === 2 && keys.some((key) => /^value$/i.test(key));
    return isPair ? (item as ValueObject)[keys.find((key) => /^(?:name|key)$/i.test(key)) ?? ""] : undefined;
  };
  if (items.length > WIDEST_ROW || !items.every((item) => typeof nameOf(item) === "string")) return 0;
  return items.findLastIndex((item) => meaningOf(nameOf(item) as string).points >= TELLING_NAME) + 1;
}

export interface ListLengths {
  /** The items of a list that stands in no other. */
  records: number;
  /** The items of a list inside a record. */
  inner: number;
  /** With few records, their own lists get this many items between them. */
  enough: number;
}

/** `copies` is how many records are shown that each have such a list. */
export function lengthFor({ records, inner, enough }: ListLengths, copies: number): number {
  return copies <= 1 ? records : Math.max(inner, Math.ceil(Math.min(records, enough) / copies));
}
