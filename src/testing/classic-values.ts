// The values that the published forms can express: one array of typed records under one key.
import { getOwn, isPrimitive, isRecord, type Value, type ValueObject } from "../base/values.js";
import { Dice } from "./dice.js";
import { classicScalar, plainKey } from "./random-scalars.js";
import { objectOf, sticky } from "./random-values.js";

function column(dice: Dice, depth: number): () => Value | undefined {
  const scalar = (): Value => classicScalar(dice);
  const kind = dice.roll(depth > 0 ? 8 : 5);
  if (kind < 2) return scalar;
  if (kind === 2) return sticky(dice, scalar);
  if (kind === 3) return () => (dice.oneIn(3) ? undefined : scalar());
  if (kind === 4) return () => dice.list(1, 3, scalar);
  const record = records(dice, depth - 1);
  if (kind < 7) return record;
  // A classic section shows that it holds arrays only by a slot with two records.
  let least = 2;
  return () => dice.list(Math.max(least--, 1), 3, record);
}

function records(dice: Dice, depth: number): () => ValueObject {
  const columns = new Map(dice.list(0, 4, () => [plainKey(dice), column(dice, depth)] as const));
  columns.delete("id");
  return () =>
    objectOf([["id", dice.roll(100)], ...[...columns].map(([key, next]) => [key, next()] as const)]);
}

export function randomClassicValue(dice: Dice): Value {
  const types = new Set(dice.list(1, 2, () => dice.pick(["user", "org", "item"])));
  const ofType = (type: string): ValueObject[] => {
    const record = records(dice, 2);
    return dice.list(1, 5, () => ({ type, ...record() }));
  };
  return { [dice.pick(["data", "users"])]: [...types].flatMap(ofType) };
}

const NAME = /^[A-Za-z]\w*$/;

function isClassicColumn(values: (Value | undefined)[]): boolean {
  if (values.every(isPrimitive)) return true;
  if (values.every(isRecord)) return areClassicRecords(values, []);
  if (!values.every((value): value is Value[] => Array.isArray(value) && value.length > 0)) return false;
  const items = values.flat();
  return (
    items.every(isPrimitive) ||
    (items.length > values.length && items.every(isRecord) && areClassicRecords(items, []))
  );
}

function areClassicRecords(records: ValueObject[], inHeader: string[]): boolean {
  const keys = [...new Set(records.flatMap(Object.keys))].filter((key) => !inHeader.includes(key));
  const hasCell = (record: ValueObject): boolean =>
    keys.some((key) => Object.hasOwn(record, key) && isPrimitive(record[key]));
  return (
    records.every(hasCell) &&
    keys.every((key) => NAME.test(key) && isClassicColumn(records.map((record) => getOwn(record, key))))
  );
}

/** Keeps a value inside the profile while it shrinks. */
export function isClassicValue(value: Value): boolean {
  const [entry, ...others] = isRecord(value) ? Object.entries(value) : [];
  if (entry === undefined || others.length > 0) return false;
  const [key, items] = entry;
  if (!NAME.test(key) || !Array.isArray(items) || items.length === 0 || !items.every(isRecord)) return false;
  return [...new Set(items.map((record) => record.type))].every(
    (type) =>
      typeof type === "string" &&
      NAME.test(type) &&
      areClassicRecords(
        items.filter((record) => record.type === type),
        ["type"],
      ),
  );
}
