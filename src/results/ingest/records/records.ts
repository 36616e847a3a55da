// What the readers of records give, and the rules on numbers and keys that they share.
import { MAX_BIGINT_DIGITS } from "../../../base/limits.js";
import { isRounded } from "../../../base/scan-json.js";
import { setOwn, type Value, type ValueObject } from "../../../base/values.js";

export interface Records {
  value: Value;
  format: "JSON" | "JSON Lines" | "CSV" | "TSV" | "Python";
  /** How the value differs from the text, for the notes. None quotes the text. */
  remarks: string[];
}

/** Records, and where they stand in their text. */
export interface Found {
  start: number;
  end: number;
  records: Records;
}

export const REMARKS = {
  longNumber: "numbers with too many digits for a double are given as text",
  notFinite: "NaN and infinities are given as text",
  repeatedKey: "a key that comes more than once has all its values in a list",
  keyAsText: "keys that are not strings are given as text",
  pythonObject: "Python's decimals, dates and other objects are given as text",
  numberAsText: "cells stay text where a number would lose a zero, a sign or a digit",
  emptyRow: "empty rows are left out",
  spacedNames: "the spaces round the header's names are left out",
  spacedCells: "the space after each separator is left out",
} as const;

export function withRemark(remarks: string[], remark: string): string[] {
  return remarks.includes(remark) ? remarks : [...remarks, remark];
}

const WHOLE_NUMBER = /^-?\d+$/;
const SURELY_EXACT = /^[^eE]{1,15}$/;

/** The number that JSON's digits spell, or nothing if neither a double nor a bigint holds it. */
export function exactNumber(digits: string): number | bigint | undefined {
  const number = Number(digits);
  if (SURELY_EXACT.test(digits)) return number;
  if (!WHOLE_NUMBER.test(digits)) return Number.isFinite(number) && !isRounded(digits) ? number : undefined;
  if (Number.isSafeInteger(number)) return number;
  return digits.length <= MAX_BIGINT_DIGITS ? BigInt(digits) : undefined;
}

/** Builds a record in which a key that comes again has a list of all its values. */
export class RecordBuilder {
  readonly record: ValueObject = {};
  private lists: Map<string, Value[]> | undefined;

  get hasRepeatedKey(): boolean {
    return this.lists !== undefined;
  }

  add(key: string, value: Value): void {
    if (!Object.hasOwn(this.record, key)) return setOwn(this.record, key, value);
    const list = (this.lists ??= new Map<string, Value[]>()).get(key) ?? [this.record[key]!];
    list.push(value);
    this.lists.set(key, list);
    setOwn(this.record, key, list);
  }
}
