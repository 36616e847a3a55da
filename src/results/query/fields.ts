// A field's name → its values in a row. A path passes through lists, so `labels.name` may have several.
import { parsePath } from "../../base/paths.js";
import { getOwn, isPrimitive, isRecord, setOwn, startsWith, type Value } from "../../base/values.js";
import { Mistake } from "./mistake.js";
import { fieldInNote, firstFew, keysInNote, pathInNote } from "./wording.js";

export type Steps = readonly string[];

export interface Field {
  /** As the request gives it. */
  name: string;
  steps: Steps;
}

const INDEX = /^-?\d+$/;
const EVERY_ITEM = /\[\*?\]/g;
const IN_QUOTES = /^(["'`])(.*)\1$/s;
/** How JSONPath and jq begin a path. */
const ROOT_MARK = /^[$@]?\./;
/** A bracket that holds no index, `*` or quoted key, as in `items[name=a]`. */
const FILTER = /\[(?![\]"'*]|-?\d+\])/;
export const EACH_RECORD =
  "A test of f holds if any item of a list passes, and f.1!=null holds if the list f has more than 1 item.";
/** What a name that is no field may have been meant as. The first that fits is given. */
const MISTAKEN_NAMES: [pattern: RegExp, advice: string][] = [
  [
    FILTER,
    "A field holds no filter. Write tests of one item side by side, as in items.name=a and items.n=1.",
  ],
  [
    /^(?:year|month|day|date|hour)\(/i,
    "That is only for group. To test a period, write it as in at=2024-01.",
  ],
  [/\.(?:length|size|count)$|^(?:len|length|size|count)\(/i, `${EACH_RECORD} For a total, use compute.`],
  [/^\w+\(/, "A field is only a name. To count or add, use compute, as in count(f) or sum(f)."],
  [/[()*+]| [-/] /, "A field is only a name, and there is no arithmetic."],
];
/** The rows, and the levels in them, that are looked at for a mistake's advice. */
const SAMPLED = { rows: 50, levels: 4 };

export const isIndex = (step: string): boolean => INDEX.test(step);

type Visit = (value: Value) => boolean | void;

/** Calls `visit` with each value at the steps, until it gives true. */
export function someAt(value: Value | undefined, steps: Steps, visit: Visit, depth = 0): boolean {
  if (value === undefined) return false;
  if (depth === steps.length) return visit(value) === true;
  if (isPrimitive(value)) return false;
  const step = steps[depth]!;
  if (!Array.isArray(value)) return someAt(getOwn(value, step), steps, visit, depth + 1);
  if (isIndex(step)) return someAt(value.at(Number(step)), steps, visit, depth + 1);
  return value.some((item) => someAt(item, steps, visit, depth));
}

/** Makes `visit` take a list's items in place of the list. */
export function itemwise(visit: Visit): Visit {
  const each: Visit = (value) => (Array.isArray(value) ? value.some(each) : visit(value));
  return each;
}

/** Every value of a field in these rows, with lists opened. */
export function columnOf(rows: readonly Value[], steps: Steps): Value[] {
  const values: Value[] = [];
  const collect = itemwise((value) => void values.push(value));
  for (const row of rows) someAt(row, steps, collect);
  return values;
}

const always = (): boolean => true;

function readingsOf(name: string): Steps[] {
  const path = (text: string): Steps => (text === "" ? [] : parsePath(text.replace(EVERY_ITEM, "")));
  const unquoted = name.replace(IN_QUOTES, "$2");
  if (FILTER.test(name)) return [[name], [unquoted]];
  const loose = path(unquoted.replace(ROOT_MARK, "")).filter((step) => step !== "*");
  return [path(name), [name], [unquoted], ...(loose.length > 0 ? [loose] : [])];
}

/** `within` is the path of the rows' list, which a name may repeat, as in `items.state`. */
function findField(name: string, rows: readonly Value[], within: Steps = []): Field | undefined {
  const readings = readingsOf(name);
  const repeats = within
    .map((_, start) => within.slice(start))
    .filter((end) => startsWith(readings[0]!, end));
  const steps = [...readings, ...repeats.map((end) => readings[0]!.slice(end.length))].find((reading) =>
    rows.some((row) => someAt(row, reading, always)),
  );
  if (steps) return { name, steps };
  return name === "value" && rows.length > 0 && rows.every(isPrimitive) ? { name, steps: [] } : undefined;
}

/** The paths whose last key is one of these, in any letter case. */
function pathsTo(keys: readonly string[], value: Value, steps: Steps = []): string[] {
  if (isPrimitive(value) || steps.length === SAMPLED.levels) return [];
  if (Array.isArray(value)) return value.slice(0, 3).flatMap((item) => pathsTo(keys, item, steps));
  return Object.keys(value).flatMap((own) =>
    keys.includes(own.toLowerCase())
      ? pathInNote([...steps, own])
      : pathsTo(keys, value[own]!, [...steps, own]),
  );
}

/** The fields that a name may have been meant for. Their keys may hold its dots, as `app.kubernetes.io/name` does. */
export function fieldsLike(name: string, rows: readonly Value[]): string[] {
  const steps = parsePath(name.toLowerCase()).slice(-SAMPLED.levels * 2);
  const keys = steps.map((_, start) => steps.slice(start).join("."));
  return [...new Set(rows.slice(0, SAMPLED.rows).flatMap((row) => pathsTo(keys, row)))];
}

function fieldsAdvice(name: string, sample: readonly Value[]): string {
  // The keys are listed from as deep as the path leads.
  const parent = parsePath(name).slice(0, -1);
  const owners = columnOf(sample, parent).filter(isRecord);
  const keys = new Set((owners.length > 0 ? owners : sample.filter(isRecord)).flatMap(Object.keys));
  if (keys.size > 0)
    return `There are${owners.length > 0 && parent.length > 0 ? `, in ${pathInNote(parent)}` : ""}: ${keysInNote([...keys])}.`;
  return sample.some(Array.isArray)
    ? "They are lists, so a field is a position, as in 0>5."
    : "They are plain values, so the field is value, as in value>5.";
}

function noSuchField(name: string, rows: readonly Value[], noun = "record"): Mistake {
  const sample = rows.slice(0, SAMPLED.rows);
  const alike = fieldsLike(name, rows);
  const advice = [
    alike.length > 0 && `Did you mean ${firstFew(alike, 4, " or ")}?`,
    MISTAKEN_NAMES.find(([pattern]) => pattern.test(name))?.[1],
    fieldsAdvice(name, sample),
  ];
  return new Mistake(`No ${noun} has the field ${fieldInNote(name)}. ${advice.filter(Boolean).join(" ")}`);
}

/** The fields of some rows, by their names. */
export class Fields {
  private readonly found = new Map<string, Field | undefined>();
  private readonly lists = new Map<string, Steps[]>();

  constructor(
    readonly rows: readonly Value[],
    private readonly within: Steps = [],
    private readonly noun = "record",
  ) {}

  find(name: string): Field | undefined {
    if (!this.found.has(name)) this.found.set(name, findField(name, this.rows, this.within));
    return this.found.get(name);
  }

  get(name: string): Field {
    const field = this.find(name);
    if (field === undefined) throw noSuchField(name, this.rows, this.noun);
    return field;
  }

  /** The lists that a field passes through or ends in, outermost first, up to one that it enters by an index. */
  listsOn(name: string): Steps[] {
    if (!this.lists.has(name)) this.lists.set(name, listsOn(this.get(name), this.rows));
    return this.lists.get(name)!;
  }
}

function listsOn({ steps }: Field, rows: readonly Value[]): Steps[] {
  const starts = steps.map((_, depth) => steps.slice(0, depth + 1));
  const firstIndex = steps.findIndex((step, depth) => depth > 0 && isIndex(step));
  return starts
    .slice(0, firstIndex < 0 ? undefined : firstIndex - 1)
    .filter((start) => rows.some((row) => someAt(row, start, Array.isArray)));
}

/** A copy of a row, in which something else stands at the steps. */
export function withValueAt(row: Value, steps: Steps, change: (value: Value) => Value, depth = 0): Value {
  if (depth === steps.length) return change(row);
  if (isPrimitive(row)) return row;
  const step = steps[depth]!;
  if (Array.isArray(row))
    return row.map((item, place) => {
      if (!isIndex(step)) return withValueAt(item, steps, change, depth);
      return place === Number(step) ? withValueAt(item, steps, change, depth + 1) : item;
    });
  if (!Object.hasOwn(row, step)) return row;
  const copy = { ...row };
  setOwn(copy, step, withValueAt(row[step]!, steps, change, depth + 1));
  return copy;
}

/** The row once for each item of one of its lists, with only that item in the list. A row with no items stays as it is. */
export function byItem(row: Value, list: Steps): Value[] {
  const items = columnOf([row], list);
  return items.length <= 1 ? [row] : items.map((item) => withValueAt(row, list, () => [item]));
}

/** A row's first value at the steps, with lists opened, or null. */
export function firstAt(row: Value, steps: Steps): Value {
  let value: Value | undefined = row;
  for (const step of steps) {
    if (!isRecord(value)) return isPrimitive(value) ? null : (columnOf([row], steps)[0] ?? null);
    value = getOwn(value, step);
  }
  return (Array.isArray(value) ? columnOf([value], [])[0] : value) ?? null;
}
