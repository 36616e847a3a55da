// A model's request for part of a result. It is data: nothing in it is evaluated, and it reaches only the result's own keys.
import { parsePath, spellPath, splitOutsidePaths } from "../../base/paths.js";
import { getOwn, isPrimitive, isRecord, type Path, type Value } from "../../base/values.js";
import { exactJson } from "../ingest/json-text.js";
import { firstFew, nameInNote, pathInNote } from "../render/names.js";

export interface ReadRequest {
  id: string;
  /** A part, such as `items.3.body`. */
  path?: string | null;
  /** The fields to show, in this order, whole. */
  fields?: readonly string[] | null;
  /** Tests that must all hold, with `=`, `!=`, `<`, `>` and `~` (contains, in any case), such as `state=open`. */
  where?: readonly string[] | null;
  /** Text in any field, shown or not. */
  find?: string | null;
  /** A field. With `-` before it, the order falls. */
  sort?: string | null;
  /** The first record, or the first character of a text, from 0. */
  from?: number | null;
}

export type Request = { [Key in keyof ReadRequest]: NonNullable<ReadRequest[Key]> };

const orNull = (type: string, description: string): object => ({
  type: [type, "null"],
  ...(type === "array" && { items: { type: "string" } }),
  description,
});

const PROPERTIES = {
  id: { type: "string" },
  path: orNull("string", "A part, as items.3.body"),
  fields: orNull("array", "Fields to show whole, as user.name"),
  where: orNull("array", "Tests that all hold, as state=open, n>5, title~crash; = != < > ~ (contains)"),
  find: orNull("string", "Text in any field"),
  sort: orNull("string", "A field; -n falls"),
  from: orNull("integer", "First record or character, from 0"),
};

/** Strict function calling wants every property required, so one that is not used is null. */
export const requestSchema = (): {
  type: "object";
  properties: Record<string, object>;
  required: string[];
  additionalProperties: false;
} => ({
  type: "object",
  properties: structuredClone(PROPERTIES),
  required: Object.keys(PROPERTIES),
  additionalProperties: false,
});

/** Its message is the answer that the model gets. */
export class Mistake extends Error {}

export function requestOf(given: unknown): Request {
  const request = typeof given === "string" ? exactJson(given) : given;
  const names = Object.keys(PROPERTIES);
  if (!isRecord(request)) throw new Mistake('Give an object, as in the "More:" line of the result.');
  const used = Object.entries(request).filter(
    ([, value]) =>
      value !== undefined &&
      value !== null &&
      value !== "" &&
      value !== "null" &&
      (value as Value[]).length !== 0,
  );
  const entries = used.map(([name, value]): [string, unknown] => {
    if (!names.includes(name))
      throw new Mistake(`There is no argument ${nameInNote(name)}. They are ${names.join(", ")}.`);
    if (name === "from") {
      if (!isPrimitive(value) || !/^\s*\d{1,15}\s*$/.test(`${value}`))
        throw new Mistake("from is a whole number, 0 or more.");
      return [name, Number(value)];
    }
    const isList = name === "fields" || name === "where";
    const listed =
      isList && typeof value === "string"
        ? (exactJson(value) ??
          (name === "fields" ? splitOutsidePaths(value, ",").map((field) => field.trim()) : [value]))
        : value;
    const items = Array.isArray(listed) ? listed : [listed];
    if (!items.every(isPrimitive) || (!isList && items.length > 1))
      throw new Mistake(
        isList
          ? `${name} is a list of texts, such as ${name === "where" ? '["state=open"]' : '["id"]'}.`
          : `${name} is one text.`,
      );
    return [name, isList ? items.map(String) : String(items[0])];
  });
  const read = Object.fromEntries(entries) as Request;
  if (read.id === undefined) throw new Mistake('Give the id from the "More:" line of the result.');
  return read;
}

/** A longer key is given by its place, as `#3`, so that a path to it stays short. */
const LONGEST_KEY = 60;

export function pathInRequest(root: Value, steps: Path): string {
  let part = root;
  return spellPath(
    steps.map((step) => {
      const owner = part as Record<string, Value>;
      part = owner[step]!;
      const place = `${step}`.length > LONGEST_KEY ? `#${Object.keys(owner).indexOf(`${step}`)}` : undefined;
      return place === undefined || Object.hasOwn(owner, place) ? `${step}` : place;
    }),
  ).replace(/^\$(?=\.|\[|$)/, '["$"]');
}

export const keysInNote = (keys: readonly string[]): string => firstFew(keys.map(nameInNote), 30);

function stepInto(part: Value, key: string, steps: Path): string | number {
  const here = pathInNote(steps) || "The result";
  if (isPrimitive(part)) throw new Mistake(`${here} is one value, with no part ${nameInNote(key)}.`);
  if (Array.isArray(part)) {
    if (/^\d+$/.test(key) && Number(key) < part.length) return Number(key);
    const advice = /^-?\d+$/.test(key)
      ? ""
      : `. For a field of each, use fields: [${JSON.stringify(nameInNote(key))}]`;
    throw new Mistake(
      part.length === 0
        ? `${here} is an empty list.`
        : `${here} is a list, with the positions 0 to ${part.length - 1}${advice}.`,
    );
  }
  const own = Object.hasOwn(part, key)
    ? key
    : /^#\d+$/.test(key)
      ? Object.keys(part)[Number(key.slice(1))]
      : undefined;
  if (own !== undefined) return own;
  throw new Mistake(
    `${here} has no ${nameInNote(key)}. It has: ${keysInNote(Object.keys(part)) || "no keys"}.`,
  );
}

export function follow(root: Value, path = ""): { steps: (string | number)[]; part: Value } {
  const steps: (string | number)[] = [];
  const hasOwn = (key: string): boolean => isRecord(root) && getOwn(root, key) !== undefined;
  const rest = hasOwn("$") ? path : path.replace(/^\$(?=\.|\[|$)/, "");
  const keys = rest === "" || rest === "." ? [] : parsePath(hasOwn("") ? rest : rest.replace(/^\./, ""));
  let part = root;
  // A key with a dot in it may be given as it is.
  for (const key of keys.length > 0 && !hasOwn(keys[0]!) && hasOwn(path) ? [path] : keys) {
    steps.push(stepInto(part, key, steps));
    part = (part as Record<string, Value>)[steps.at(-1)!]!;
  }
  return { steps, part };
}
