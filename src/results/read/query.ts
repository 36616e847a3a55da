// `where`, `find`, `sort` and `fields`, over a list of records.
import { parsePath, spellPath } from "../../base/paths.js";
import {
  getOwn,
  isPrimitive,
  isRecord,
  type Primitive,
  setOwn,
  type Value,
  type ValueObject,
} from "../../base/values.js";
import { inertJson, nameInNote } from "../render/names.js";
import { keysInNote, Mistake, type Request } from "./request.js";
import { Selection } from "../select/selection.js";

const TEST = /^((?:\[(["'])(?:\\.|(?!\2)[^\\])*\2\]|[^=!<>~]|!(?!=))*)(!=|<=|>=|==?|<|>|~)(.*)$/s;
const NUMBER = /^-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** A path passes through lists, so `labels.name` may have several values. */
function valuesAt(value: Value | undefined, steps: readonly string[], depth = 0): Value[] {
  if (value === undefined || depth === steps.length) return value === undefined ? [] : [value];
  if (!Array.isArray(value))
    return isPrimitive(value) ? [] : valuesAt(getOwn(value, steps[depth]!), steps, depth + 1);
  return /^\d+$/.test(steps[depth]!)
    ? valuesAt(value[Number(steps[depth])], steps, depth + 1)
    : value.flatMap((item) => valuesAt(item, steps, depth));
}

function findField(name: string, records: readonly Value[]): string[] | undefined {
  return [name === "" ? [] : parsePath(name.replaceAll("[]", "")), [name]].find((steps) =>
    records.some((record) => valuesAt(record, steps).length > 0),
  );
}

function fieldOf(name: string, records: readonly Value[]): string[] {
  const steps = findField(name, records);
  if (steps) return steps;
  // The keys are listed from as deep as the path leads.
  const parent = parsePath(name).slice(0, -1);
  const owners = records
    .slice(0, 50)
    .flatMap((record) => valuesAt(record, parent).flat())
    .filter(isRecord);
  const keys = new Set(
    (owners.length > 0 ? owners : records.slice(0, 50).filter(isRecord)).flatMap((owner) =>
      Object.keys(owner),
    ),
  );
  throw new Mistake(
    `No record has the field ${nameInNote(name)}. ${keys.size > 0 ? `There are: ${keysInNote([...keys])}.` : "They are plain values: leave the field out, as in >5."}`,
  );
}

function someScalar(value: Value, holds: (scalar: Primitive) => boolean): boolean {
  return isPrimitive(value) ? holds(value) : Object.values(value).some((item) => someScalar(item, holds));
}

const containing = (text: string) => {
  const wanted = text.toLowerCase();
  return (scalar: Primitive): boolean => `${scalar}`.toLowerCase().includes(wanted);
};

const numberOf = (text: string): number | bigint => (/^-?\d{16,}$/.test(text) ? BigInt(text) : Number(text));
const compare = (left: Primitive, right: Primitive): number => (left! < right! ? -1 : left! > right! ? 1 : 0);

function testOf(text: string, records: readonly Value[]): (record: Value) => boolean {
  const [, name, , operator, rest] = (TEST.exec(text) ?? []) as (string | undefined)[];
  if (operator === undefined)
    throw new Mistake(
      `${inertJson(text.slice(0, 40))} is no test. Write a field, one of = != < > ~, and a value, as in state=open.`,
    );
  const steps = fieldOf(name!.trim(), records);
  const operand = rest!.trim().replace(/^(["'])(.*)\1$/s, "$2");
  const number = NUMBER.test(operand) ? numberOf(operand) : undefined;
  const isEqual = (value: Primitive): boolean =>
    typeof value === "number" || typeof value === "bigint"
      ? number !== undefined && compare(value, number) === 0
      : `${value}` === operand || value === rest;
  const isInOrder = (value: Primitive): boolean => {
    const isText = typeof value === "string";
    if (value === null || typeof value === "boolean" || (!isText && number === undefined)) return false;
    const order = !isText
      ? compare(value, number!)
      : number !== undefined && NUMBER.test(value)
        ? compare(numberOf(value), number)
        : compare(value, operand);
    return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
  };
  const holds = operator === "~" ? containing(operand) : /[<>]/.test(operator) ? isInOrder : isEqual;
  const matches = (value: Value): boolean =>
    operator === "~"
      ? someScalar(value, holds)
      : [value].flat().some((item) => isPrimitive(item) && holds(item));
  return (record) => valuesAt(record, steps).some(matches) !== (operator === "!=");
}

/** Numbers come before text. A record with no value comes last, whichever way the order goes. */
function sorted(positions: number[], sort: string, records: readonly Value[]): number[] {
  const falls = sort.startsWith("-") && (sort === "-" || !findField(sort, records));
  const steps = fieldOf(falls ? sort.slice(1) : sort.replace(/^\+(?=\D)/, ""), records);
  const keyed = positions.map((position) => {
    const value = valuesAt(records[position], steps).flat()[0];
    return { position, key: value !== undefined && isPrimitive(value) ? value : null };
  });
  const order = (left: Primitive, right: Primitive): number =>
    Number(typeof left === "string") - Number(typeof right === "string") || compare(left, right);
  keyed.sort(
    ({ key: left }, { key: right }) =>
      Number(left === null) - Number(right === null) || order(left, right) * (falls ? -1 : 1),
  );
  return keyed.map(({ position }) => position);
}

/** The positions of the records that match, in the order asked for. `keys` are those of an object of records. */
export function positionsOf(
  records: readonly Value[],
  keys: readonly string[] | undefined,
  { where = [], find, sort }: Request,
): number[] {
  const tests = where.map((text) => testOf(text, records));
  const has = find === undefined ? undefined : containing(find);
  const matching = [...records.keys()].filter((position) => {
    const record = records[position]!;
    return (
      tests.every((test) => test(record)) &&
      (!has || someScalar(record, has) || (keys !== undefined && has(keys[position]!)))
    );
  });
  return sort === undefined ? matching : sorted(matching, sort, records);
}

export const hasField = (name: string, records: readonly Value[]): boolean =>
  findField(name, records) !== undefined;

/** What gives a record with only these fields, in this order. */
export function fieldPicker(fields: readonly string[], records: readonly Value[]): (record: Value) => Value {
  // An index stands for the whole of its list, since a record's parts do not move.
  const paths = fields
    .map((name) => fieldOf(name, records))
    .map((steps) => {
      const inList = steps.findIndex(
        (_, depth) =>
          /^\d+$/.test(steps[depth]!) &&
          records.slice(0, 50).some((record) => valuesAt(record, steps.slice(0, depth)).some(Array.isArray)),
      );
      return inList > 0 ? steps.slice(0, inList) : steps;
    });
  const selection = new Selection({ pick: paths.map(spellPath) });
  return (record) => {
    const picked = selection.apply(record).value;
    if (!isRecord(picked)) return picked;
    const ordered: ValueObject = {};
    for (const [key] of paths) if (Object.hasOwn(picked, key!)) setOwn(ordered, key!, picked[key!]!);
    return ordered;
  };
}
