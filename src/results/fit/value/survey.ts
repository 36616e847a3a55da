// What a value's fields hold, from a sample. One `Field` stands for the same place in every record.
import { isPrimitive, isRecord, type Value, type ValueObject } from "../../../base/values.js";
import { estimateTokens } from "../../estimate-tokens.js";

/** Of a list only the start can be shown, so only that is looked at. */
const SAMPLED = 48;
const MOST_VISITS = 200;
const JUDGED = 8;
/** An object of this many records that are alike, or of this many keys at all, is a list in all but name. */
const KEYED = { records: 8, keys: 200 };

const LINK = /^(?:[a-z][a-z+]{1,9}:\/\/|git[@:])\S+$/;
const HASH = /^(?:\w+[:-])?(?:[\da-f]{20,}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;

/** Hashes, signatures and base64, which have few spaces and cost far more for their length than words do. */
function isOpaque(text: string): boolean {
  const sample = text.slice(0, 400);
  if (text.length < 16 || /[^ -~\r\n]|^\d{4}-\d\d-\d\d/.test(sample)) return false;
  if (HASH.test(sample) || sample.startsWith("data:")) return true;
  const isMixed = /[a-z]/.test(sample) && /[A-Z]/.test(sample) && /[\w+/=-]{16}/.test(sample);
  return (
    isMixed &&
    sample.split(" ").length <= 1 + sample.length / 60 &&
    estimateTokens(sample) - 4 > sample.length * 0.62
  );
}

export class Field {
  /** By key. The records of an object that is a list are all under `*`. */
  readonly children = new Map<string, Field>();
  readonly depth: number;
  /** Its objects' or arrays' greatest size, if they are lists that may be cut. */
  longest = 0;
  isKeyed = false;
  scalars = 0;
  /** How many of those are null or empty. */
  blanks = 0;
  /** How many different texts were looked at, and of those how many are links, opaque, and words. */
  judged = 0;
  links = 0;
  opaque = 0;
  words = 0;
  isProse = false;
  longestText = 0;
  readonly distinct = new Set<Value>();
  /** The tokens of all that is in it, with the sample scaled up to the whole. */
  weight = 0;
  /** The same, in the sample alone. */
  sampledWeight = 0;
  visits = 0;

  constructor(
    readonly key: string,
    readonly parent?: Field,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get steps(): string[] {
    return this.parent ? [...this.parent.steps, this.key] : [];
  }

  child(key: string): Field {
    const name = this.isKeyed ? "*" : key;
    return this.children.get(name) ?? this.children.set(name, new Field(name, this)).get(name)!;
  }
}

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
  const forms = keys.slice(0, SAMPLED).map((key) => formOf(object[key]!));
  const records = forms.filter((form) => form !== undefined);
  return records.length >= forms.length * 0.8 && new Set(records).size <= records.length / 4;
}

/** A few numbers, such as a point, are one value and not a list. */
export const isShortList = (items: readonly Value[]): boolean =>
  items.length <= 8 &&
  items.every((item) => (typeof item !== "string" ? isPrimitive(item) : item.length <= 40));

function addScalar(field: Field, value: Value): number {
  const text = typeof value === "string" ? value : undefined;
  const isRepeat = field.distinct.size === field.distinct.add(value).size;
  field.scalars++;
  if (value === null || value === "") field.blanks++;
  else if (text !== undefined && !isRepeat && field.distinct.size <= JUDGED) {
    field.judged++;
    if (LINK.test(text.slice(0, 300))) field.links++;
    else if (isOpaque(text)) field.opaque++;
    else if (/\p{L}{2}/u.test(text.slice(0, 80))) field.words++;
    field.isProse ||= /\p{L} \p{L}+ \p{L}/u.test(text.slice(0, 80));
  }
  field.longestText = Math.max(field.longestText, text?.length ?? 0);
  // A value that every record has is said once, in the header.
  return isRepeat && field.distinct.size === 1 ? 0.1 : 1.5 + (text?.length ?? 0) / 3;
}

export function surveyOf(root: Value, keyLists: KeyLists, isRootKeyed = false): Field {
  /** Returns the tokens of the sample. `scale` is how many values this one stands for. */
  function add(field: Field, value: Value, scale: number): number {
    if (isPrimitive(value)) return addScalar(field, value);
    const keys = isRecord(value) ? keyLists.of(value) : undefined;
    if (keys && field.children.size === 0) field.isKeyed ||= isKeyedList(value as ValueObject, keys);
    const size = keys?.length ?? (value as Value[]).length;
    const isList = keys ? field.isKeyed : !isShortList(value as Value[]);
    const seen = Math.min(size, isList ? SAMPLED : KEYED.keys);
    if (isList) field.longest = Math.max(field.longest, size);
    if (size === 0) field.blanks++;
    let tokens = 1;
    for (let index = 0; index < seen; index++) {
      const inner = keys ? field.child(keys[index]!) : field;
      const item = keys ? (value as ValueObject)[keys[index]!]! : (value as Value[])[index]!;
      if (index > 0 && isList && inner.visits > MOST_VISITS) break;
      if (!keys) inner.visits++;
      tokens += keys ? enter(inner, item, (scale * size) / seen) : add(inner, item, (scale * size) / seen);
    }
    if (isList) field.weight += (tokens * scale * (size - seen)) / Math.max(seen, 1);
    return tokens;
  }

  function enter(field: Field, value: Value, scale: number): number {
    const tokens =
      add(field, value, scale) + (field.visits++ === 0 || field.key === "*" ? 1 + field.key.length / 5 : 0);
    field.sampledWeight += tokens;
    field.weight += tokens * scale;
    return tokens;
  }

  const top = new Field("");
  top.isKeyed = isRootKeyed;
  enter(top, root, 1);
  return top;
}
