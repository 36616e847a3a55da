// Which list a request is about. A model asks of `{total, items}` what it means for the items.
import {
  isPrimitive,
  isRecord,
  isRecordList,
  type Path,
  type Value,
  type ValueObject,
} from "../../base/values.js";
import { Fields, fieldsLike } from "./fields.js";
import { childrenOf, gatheredAt, type Part } from "./parts.js";
import type { Table } from "./table.js";

export interface List {
  part: Part;
  table: Table;
  fields: Fields;
}

export interface Asked {
  /** The fields that the request may name. */
  names: readonly string[];
  /** Whether it has a path. A list that it names is not searched for others. */
  isNamed: boolean;
  /** Whether it asks for a list's own items, all of them and in their order. */
  isPlain: boolean;
}

/** Whether an object is a list of records in all but name. */
export type IsKeyed = (object: ValueObject) => boolean;

const MOST_LEVELS = 6;
const MOST_PARTS = 12;
const SAMPLED_ROWS = 50;
const MOST_INNER_LISTS = 40;
/** The name by which a request means a record's key in an object of records. */
const KEY = "key";

function listFrom(part: Part, table: Table): List {
  const within = part.steps.filter((step) => typeof step === "string");
  return { part, table, fields: new Fields(table.rows, within) };
}

/** An array's items, or an object's members. `names` are the fields that the request names. */
export function listOf(part: Part, names: readonly string[]): List {
  const { value, steps, origins } = part;
  if (Array.isArray(value))
    return listFrom(part, { rows: value, originOf: (row) => origins?.[row] ?? [...steps, row], notes: [] });
  const [keys, members] = [Object.keys(value as ValueObject), Object.values(value as ValueObject)];
  const needsKeys = names.includes(KEY) && !new Fields(members).find(KEY);
  const withKey = (member: Value, place: number): Value => ({
    [KEY]: keys[place]!,
    ...(isRecord(member) ? member : { value: member }),
  });
  const originOf = (row: number): Path => [...steps, keys[row]!];
  return listFrom(part, {
    rows: needsKeys ? members.map(withKey) : members,
    originOf,
    isKeyed: true,
    notes: [],
  });
}

/** An object as a list of one record. */
export const listOfOne = (part: Part): List =>
  listFrom(part, { rows: [part.value], originOf: () => part.steps, notes: [] });

const holdsContainers = (value: object): boolean => !Object.values(value).every(isPrimitive);

const holdsRecordLists = (value: object): boolean =>
  (Array.isArray(value) ? value : Object.values(value))
    .slice(0, SAMPLED_ROWS)
    .some((item) => Array.isArray(item) && item.some(isRecord));

/** A list of one item, or a few texts and values that came as one result, may only wrap the list that is meant. */
const isWrapper = ({ value, origins }: Part): boolean =>
  Array.isArray(value) &&
  origins === undefined &&
  (value.length === 1 || (value.length <= MOST_PARTS && value.some((item) => typeof item === "string")));

/** The lists that stand in no other, unless that is a wrapper. */
function outerLists(part: Part, isKeyed: IsKeyed, levels = MOST_LEVELS): Part[] {
  const { value } = part;
  if (isPrimitive(value) || levels === 0) return [];
  const inside = (): Part[] => childrenOf(part).flatMap((child) => outerLists(child, isKeyed, levels - 1));
  if (!Array.isArray(value) && !isKeyed(value)) return inside();
  return [
    part,
    ...(isWrapper(part) ? inside().filter((inner) => holdsContainers(inner.value as object)) : []),
  ];
}

/** Objects whose few members are all records, as `{ann: {age}, bo: {age}}`, or all plain values. */
function smallObjects(part: Part, isKeyed: IsKeyed, levels = MOST_LEVELS): Part[] {
  if (!isRecord(part.value) || isKeyed(part.value) || levels === 0) return [];
  const members = Object.values(part.value);
  const isList = members.length > 1 && (members.every(isRecord) || members.every(isPrimitive));
  return [
    ...(isList ? [part] : []),
    ...childrenOf(part).flatMap((child) => smallObjects(child, isKeyed, levels - 1)),
  ];
}

function* recordListsIn(value: Value, keys: readonly string[]): Generator<string> {
  if (isPrimitive(value) || keys.length === MOST_LEVELS) return;
  if (!Array.isArray(value))
    for (const key of Object.keys(value)) yield* recordListsIn(value[key]!, [...keys, key]);
  else if (isRecord(value[0])) {
    yield JSON.stringify(keys);
    yield* recordListsIn(value[0], keys);
  }
}

/** The lists of records inside a list's records, each gathered from all of them. */
function innerLists({ part, table }: List): Part[] {
  const paths = new Set(table.rows.slice(0, SAMPLED_ROWS).flatMap((row) => [...recordListsIn(row, [])]));
  return [...paths].slice(0, MOST_INNER_LISTS).map((path) => gatheredAt(part, JSON.parse(path) as string[]));
}

export const countHeld = ({ fields }: List, names: readonly string[]): number =>
  names.filter((name) => fields.find(name)).length;

/** Those that have the most of the fields, the longest first. */
function likeliest(lists: readonly List[], names: readonly string[]): List[] {
  const counts = lists.map((list) => countHeld(list, names));
  const most = counts.reduce((greatest, count) => Math.max(greatest, count), 0);
  return lists
    .filter((_, place) => counts[place] === most)
    .sort((left, right) => right.table.rows.length - left.table.rows.length);
}

/** The lists in a part that a request could mean, the likeliest first. It looks further only while none has its fields. */
export function listsFor(part: Part, { names, isNamed, isPlain }: Asked, isKeyed: IsKeyed): List[] {
  const asList = (one: Part): List => listOf(one, names);
  const hasFields = (list: List): boolean => countHeld(list, names) > 0;
  const outer = isNamed && Array.isArray(part.value) ? [part] : outerLists(part, isKeyed);
  const own = isRecordList(part.value) ? asList(part) : undefined;
  if (own && hasFields(own) && (isNamed || outer.length === 1 || countHeld(own, names) === names.length))
    return [own];
  const flattened = outer
    .filter(({ value }) => !isPlain && holdsRecordLists(value as object))
    .map((one) => gatheredAt(one, []));
  const lists = [...outer, ...flattened].map(asList);
  if (names.length === 0 || lists.some(hasFields) || (isNamed && Array.isArray(part.value)))
    return likeliest(lists, names);
  const further = [...smallObjects(part, isKeyed), ...lists.flatMap(innerLists)].map(asList);
  if (further.some(hasFields)) return likeliest(further, names);
  // The request will be refused, with advice from the first list.
  const near = [...lists, ...further].filter(({ table }) => fieldsLike(names[0]!, table.rows).length > 0);
  return likeliest(near.length > 0 ? near : lists, names);
}
