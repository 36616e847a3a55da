// What a value's fields hold, from a sample. One `Field` stands for the same place in every record.
import {
  getOwn,
  isPrimitive,
  isRecord,
  type Path,
  type Primitive,
  type Value,
  type ValueObject,
} from "../../../base/values.js";
import {
  hasCells,
  pairsToKeep,
  isKeyedList,
  isOneValue,
  KEYED,
  type KeyLists,
  lengthFor,
  type ListLengths,
} from "./lists.js";

/** Of a list only the start can be shown, so only that is looked at. */
const SAMPLED = 48;
const MOST_VISITS = 120;

/** A list that stands in no other, or only in lists of one item. */
export interface OuterList {
  path: Path;
  items: Value[] | ValueObject;
  size: number;
}

export class Field {
  /** By key. The records of an object that is a list are all under `*`. */
  readonly children = new Map<string, Field>();
  readonly depth: number;
  /** The scalars in the sample, and those of them that a view of the usual length would show. */
  readonly values: Primitive[] = [];
  readonly shownValues: Primitive[] = [];
  /** For the records of a keyed object, their keys. */
  readonly keys: string[] = [];
  /** How often its key was met, and how many objects were met under it. */
  visits = 0;
  objects = 0;
  /** How many of its values such a view would show. */
  copies = 0;
  /** The size of the longest array or keyed object under it. */
  longest = 0;
  isKeyed = false;
  /** Whether its arrays are rows, with a meaning for each position. */
  hasCells = false;
  /** The items that its arrays keep even when a record's own lists are shortened. */
  leastItems = 0;
  outerList: OuterList | undefined;
  /** About the characters of all that is in it, with the sample scaled up to the whole. */
  weight = 0;
  /** How likely a reader is to want it, as a power of two. The ranking sets these. */
  points = 0;
  isNoise = false;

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

/** Where a value stands. */
interface Spot {
  /** How many values of the whole this one stands for. */
  scale: number;
  /** How many shown records have one like it. */
  copies: number;
  isShown: boolean;
  isItem: boolean;
  /** What stands in the same place of the record beside it. */
  twin?: Value;
}

/** Keys that the next record has too are fields, however alike their values are. */
function hasFixedKeys(keys: readonly string[], twin: Value | undefined): boolean {
  if (!isRecord(twin) || keys.length > KEYED.keys || /^\d/.test(keys[0]!)) return false;
  return keys.filter((key) => Object.hasOwn(twin, key)).length >= keys.length * 0.7;
}

function noteKindOfList(field: Field, items: readonly Value[], twin: Value | undefined): void {
  field.hasCells = (field.hasCells || field.longest === 0) && hasCells(items, twin);
  field.leastItems = Math.max(field.leastItems, field.hasCells ? items.length : pairsToKeep(items));
}

export function surveyOf(root: Value, keyLists: KeyLists, lengths: ListLengths, isRootKeyed = false): Field {
  const path: (string | number)[] = [];

  function addScalar(field: Field, value: Primitive, { scale, isShown }: Spot): number {
    field.values.push(value);
    if (isShown) field.shownValues.push(value);
    return (typeof value === "string" ? value.length + 2 : 6) * scale;
  }

  function addItems(
    field: Field,
    list: Value[] | ValueObject,
    keys: string[] | undefined,
    spot: Spot,
  ): number {
    const size = keys?.length ?? (list as Value[]).length;
    const setting = spot.isItem ? "in a list" : spot.copies > 1 ? "in a record" : "alone";
    const isList = keys !== undefined || !isOneValue(list as Value[], setting);
    if (!keys && setting === "in a record") noteKindOfList(field, list as Value[], spot.twin);
    const shown = isList ? Math.min(size, Math.max(lengthFor(lengths, spot.copies), field.leastItems)) : size;
    const sampled = Math.min(size, spot.copies > 1 ? shown + 2 : Math.max(shown, SAMPLED));
    field.longest = Math.max(field.longest, size);
    if (isList && size > 1 && spot.copies === 1) field.outerList ??= { path: [...path], items: list, size };
    const itemAt = (index: number): Value => (list as ValueObject)[keys?.[index] ?? index]!;
    let weight = 0;
    for (let index = 0; index < sampled; index++) {
      const inner = {
        scale: (spot.scale * size) / sampled,
        copies: spot.copies * Math.max(shown, Math.min(size, 2)),
        isShown: spot.isShown && index < shown,
        isItem: keys === undefined,
        twin:
          size > 1 ? itemAt(index > 0 ? index - 1 : 1) : Array.isArray(spot.twin) ? spot.twin[0] : undefined,
      };
      path.push(keys?.[index] ?? index);
      if (keys) field.child("*").keys.push(keys[index]!);
      weight += keys ? enter(field.child("*"), itemAt(index), inner) : add(field, itemAt(index), inner);
      path.pop();
      if (isList && !inner.isShown && field.objects + field.values.length > MOST_VISITS) break;
    }
    return weight;
  }

  function add(field: Field, value: Value, spot: Spot): number {
    if (isPrimitive(value)) return addScalar(field, value, spot);
    if (!isRecord(value)) return addItems(field, value, undefined, spot);
    const keys = keyLists.of(value);
    if (field.children.size === 0)
      field.isKeyed ||= isKeyedList(value, keys) && !hasFixedKeys(keys, spot.twin);
    field.objects++;
    if (field.isKeyed) return addItems(field, value, keys, spot);
    const twin = isRecord(spot.twin) ? spot.twin : {};
    let weight = 0;
    for (const key of keys.slice(0, KEYED.keys)) {
      path.push(key);
      weight += enter(field.child(key), value[key]!, { ...spot, isItem: false, twin: getOwn(twin, key) });
      path.pop();
    }
    return weight;
  }

  function enter(field: Field, value: Value, spot: Spot): number {
    field.visits++;
    if (spot.isShown) field.copies++;
    // A tree of lists in lists would take a sample of exponential size.
    const weight = !spot.isShown && field.visits > MOST_VISITS ? 0 : add(field, value, spot) + 4 * spot.scale;
    field.weight += weight;
    return weight;
  }

  const top = new Field("");
  top.isKeyed = isRootKeyed;
  enter(top, root, { scale: 1, copies: 1, isShown: true, isItem: false });
  return top;
}

/** How likely a list is to be what its value is about. An object of records is more often an index to something else. */
export const prominenceOf = ({ points, weight, isKeyed }: Field): number =>
  points + Math.log2(weight) / 2 - (isKeyed ? 1 : 0);

/** A field and all that are in it, parents first. */
export function fieldsIn(root: Field): Field[] {
  const fields: Field[] = [];
  const visit = (field: Field): void => {
    fields.push(field);
    for (const child of field.children.values()) visit(child);
  };
  visit(root);
  return fields;
}
