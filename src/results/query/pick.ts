// The verb `fields`: each row with only the named fields, in the order of their names.
import { isPrimitive, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { type Fields, isIndex, type Steps } from "./fields.js";

const EVERY_FIELD = "*";

/** An index stands for the whole of its list, since a record's parts do not move. */
function picked(value: Value, paths: readonly Steps[], depth: number): Value {
  if (isPrimitive(value) || paths.some(({ length }) => length === depth)) return value;
  if (Array.isArray(value))
    return paths.some((steps) => isIndex(steps[depth]!))
      ? value
      : value.map((item) => picked(item, paths, depth));
  const result: ValueObject = {};
  for (const key of depth === 0 ? paths.map(([first]) => first!) : Object.keys(value)) {
    const below = paths.filter((steps) => steps[depth] === key);
    if (below.length > 0 && Object.hasOwn(value, key))
      setOwn(result, key, picked(value[key]!, below, depth + 1));
  }
  return result;
}

export function picker(names: readonly string[] | undefined, fields: Fields): (row: Value) => Value {
  if (names === undefined || (names.includes(EVERY_FIELD) && !fields.find(EVERY_FIELD))) return (row) => row;
  const paths = names.map((name) => fields.get(name).steps);
  const areCells = paths.every(([first]) => first !== undefined && isIndex(first));
  return (row) =>
    areCells && Array.isArray(row)
      ? paths.map(([index]) => row.at(Number(index)) ?? null)
      : picked(row, paths, 0);
}
