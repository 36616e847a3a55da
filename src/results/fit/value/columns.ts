// The fields of a whole list, each with its tally, its name and what that says of its worth.
import { getOwn, isPrimitive, isRecord, type Primitive, type Value } from "../../../base/values.js";
import { nameInNote, pathInNote } from "../../render/names.js";
import { type Field, fieldsIn } from "./survey.js";
import { type Tally, tallyOf } from "./tally.js";
import { type Meaning, meaningOf } from "./vocabulary.js";

export interface Column {
  list: Field;
  /** As a request would name it. A cell of a row also has its column's name, if the value gives one. */
  name: string;
  tally: Tally;
  meaning: Meaning;
  /** The deepest field on its path that the sample had. */
  field: Field;
  /** What its place and its name say of its worth. */
  points: number;
  /** How many records lack it, where each could have one value. */
  absent: number;
  /** What the record at a position is called. */
  labelAt(this: void, position: number): Primitive | undefined;
}

interface Place {
  steps: string[];
  field: Field;
  /** Whether the sample had this very field. */
  isKnown: boolean;
  base: number;
  isMany: boolean;
  /** The name of the column that it is in, in a row of cells. */
  heading?: string;
}

const UNNAMED_CELL_POINTS = 1;
const UNKNOWN_LEVEL_POINTS = -0.5;
const LONGEST_LABEL = 60;

/** The names of a row's columns, if a list of that many stands beside the rows. */
function headingsOf(list: Field, width: number): Primitive[] | undefined {
  const beside = [...(list.parent?.children.values() ?? [])].filter(
    (field) => field !== list && field.longest === width,
  );
  const names = beside.map((field) => (field.children.get("name") ?? field).values);
  return names.find(
    (values) => values.length === width && values.every((value) => typeof value === "string"),
  );
}

/** A record is called by its key, or by its best field that is short and differs in every record. */
function labeller(list: Field): Column["labelAt"] {
  const { items } = list.outerList!;
  if (!Array.isArray(items)) {
    const keys = Object.keys(items);
    return (position) => keys[position];
  }
  const isLabel = ({ values, key, isNoise }: Field): boolean => {
    const { role } = meaningOf(key);
    const isShort = values.every((value) => `${value}`.length <= LONGEST_LABEL);
    return (
      (role === "name" || role === "id" || role === "text") &&
      !isNoise &&
      isShort &&
      values.length === list.objects &&
      new Set(values).size === values.length
    );
  };
  const [best] = fieldsIn(list)
    .slice(1)
    .filter(isLabel)
    .sort((left, right) => right.points - left.points);
  const steps = best?.steps.slice(list.depth);
  const inside = (part: Value | undefined, key: string): Value | undefined => {
    const record = Array.isArray(part) ? part[0] : part;
    return isRecord(record) ? getOwn(record, key) : undefined;
  };
  return (position) => {
    const label = steps?.reduce(inside, items[position]);
    return isPrimitive(label) ? label : undefined;
  };
}

export function columnsOf(list: Field, bases: ReadonlyMap<Field, number>): Column[] {
  const { items, size } = list.outerList!;
  const record = list.isKeyed ? list.children.get("*")! : list;
  const root = tallyOf(Array.isArray(items) ? items : Object.values(items), record);
  const labelAt = labeller(list);
  const columns: Column[] = [];

  function add(tally: Tally, { steps, field, isKnown, isMany, heading, ...place }: Place): void {
    const base = (isKnown && field.children.size === 0 ? bases.get(field) : undefined) ?? place.base;
    const meaning = meaningOf(heading ?? (tally.isCell ? field.key : (steps.at(-1) ?? list.key)));
    const points =
      base +
      (tally.isCell && heading === undefined
        ? Math.max(meaning.points, UNNAMED_CELL_POINTS)
        : meaning.points);
    const name = (pathInNote(steps) || "values") + (heading === undefined ? "" : ` (${nameInNote(heading)})`);
    const absent = isMany ? 0 : size - tally.seen - tally.objects;
    columns.push({ list, name, tally, meaning, field, points, absent, labelAt });
  }

  function visit(tally: Tally, place: Place): void {
    if (tally.seen > 0) add(tally, place);
    const { steps, field, isKnown } = place;
    const base =
      (isKnown ? bases.get(field) : undefined) ?? place.base + (steps.length > 0 ? UNKNOWN_LEVEL_POINTS : 0);
    for (const [key, child] of tally.children) {
      // Numbers as keys inside a record are a list in disguise, and no fields.
      if (steps.length > 0 && !child.isCell && /^\d/.test(key)) continue;
      const inner = child.isCell ? field : isKnown ? field.children.get(key) : undefined;
      const heading =
        child.isCell && tally === root ? headingsOf(list, tally.children.size)?.[Number(key)] : place.heading;
      visit(child, {
        steps: [...steps, ...(child.isCell && tally.isMany ? ["*"] : []), key],
        field: inner ?? field,
        isKnown: isKnown && inner !== undefined,
        base: child.isCell ? place.base : base,
        isMany: place.isMany || child.isMany,
        heading: heading as string | undefined,
      });
    }
  }

  visit(root, {
    steps: [],
    field: record,
    isKnown: true,
    base: bases.get(record) ?? bases.get(list.parent!) ?? 0,
    isMany: root.isMany,
  });
  return columns;
}
