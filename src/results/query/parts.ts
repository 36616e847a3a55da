// A request's `path` → the part of a result that it names, and back.
import { parsePath, spellPath } from "../../base/paths.js";
import { isPrimitive, isRecord, type Path, type Value, type ValueObject } from "../../base/values.js";
import { estimateTokens } from "../estimate-tokens.js";
import { isIndex } from "./fields.js";
import { Mistake } from "./mistake.js";
import { keysInNote, nameInNote, pathInNote } from "./wording.js";

export interface Part {
  value: Value;
  /** From the result's root. */
  steps: Path;
  /** If the path led through a list, the value is all that it gathered, and these are where each item stands. */
  origins?: readonly Path[];
}

/** A longer key is given by its place, as `#3`, so that a path to it stays short. */
const LONGEST_KEY = { characters: 60, tokens: 24 };
const KEY_PLACE = /^#\d+$/;
const ROOT_MARK = /^\$(?=\.|\[|$)/;
const EVERY = "*";

const isLong = (key: string): boolean =>
  key.length > LONGEST_KEY.characters || estimateTokens(key) > LONGEST_KEY.tokens;

export function pathInRequest(root: Value, steps: Path): string {
  let part: Value | undefined = root;
  const keys = steps.map((step) => {
    const [owner, key] = [part, `${step}`];
    part = isPrimitive(owner) || !Object.hasOwn(owner!, key) ? undefined : (owner as ValueObject)[key];
    if (part === undefined || !isLong(key)) return key;
    const place = `#${Object.keys(owner!).indexOf(key)}`;
    return Object.hasOwn(owner as object, place) ? key : place;
  });
  // Alone, these would be taken for no path.
  if (keys.length === 1 && keys[0] === "null") return '["null"]';
  return spellPath(keys).replace(ROOT_MARK, '["$"]');
}

function keysOf(root: Value, path: string): string[] {
  const hasOwn = (key: string): boolean => isRecord(root) && Object.hasOwn(root, key);
  const rest = hasOwn("$") ? path : path.replace(ROOT_MARK, "");
  const keys = rest === "" || rest === "." ? [] : parsePath(hasOwn("") ? rest : rest.replace(/^\./, ""));
  // A key with a dot in it may be given as it is.
  return keys.length > 0 && !hasOwn(keys[0]!) && hasOwn(path) ? [path] : keys;
}

/** The key or the index that a step of a path names, if the value has it. */
function stepIn(value: Value, key: string): string | number | undefined {
  if (isPrimitive(value)) return undefined;
  if (!Array.isArray(value)) {
    if (Object.hasOwn(value, key)) return key;
    return KEY_PLACE.test(key) ? Object.keys(value)[Number(key.slice(1))] : undefined;
  }
  const index = Number(key) < 0 ? value.length + Number(key) : Number(key);
  return isIndex(key) && index >= 0 && index < value.length ? index : undefined;
}

const child = ({ value, steps }: Part, step: string | number): Part => ({
  value: (value as ValueObject)[step]!,
  steps: [...steps, step],
});

export function childrenOf(part: Part): Part[] {
  const { value } = part;
  if (isPrimitive(value)) return [];
  return (Array.isArray(value) ? [...value.keys()] : Object.keys(value)).map((step) => child(part, step));
}

/** All that one step reaches. A key reaches into each item of a list. */
function reached(part: Part, key: string): Part[] {
  const step = stepIn(part.value, key);
  if (step !== undefined) return [child(part, step)];
  const isList = Array.isArray(part.value);
  if (key === EVERY || (key === "" && isList)) return childrenOf(part);
  return isList && !isIndex(key) ? childrenOf(part).flatMap((item) => reached(item, key)) : [];
}

function noSuchPart(owners: readonly Part[], steps: Path, key: string): Mistake {
  const here = pathInNote(steps) || "The result";
  const values = owners.map(({ value }) => value);
  const keys = keysInNote([...new Set(values.flat().slice(0, 50).filter(isRecord).flatMap(Object.keys))]);
  const [first] = values;
  if (values.length > 1)
    return new Mistake(`No item of ${here} has ${nameInNote(key)}. They have: ${keys || "no keys"}.`);
  if (isPrimitive(first)) return new Mistake(`${here} is one value, with no part ${nameInNote(key)}.`);
  if (!Array.isArray(first))
    return new Mistake(`${here} has no ${nameInNote(key)}. It has: ${keys || "no keys"}.`);
  if (first.length === 0) return new Mistake(`${here} is an empty list.`);
  const advice = isIndex(key)
    ? ""
    : ` Its items have: ${keys || "no keys"}. For some of them, use where, from and limit.`;
  return new Mistake(`${here} is a list, with the positions 0 to ${first.length - 1}.${advice}`);
}

/** The parts as one list. Those that are lists give their items. */
function gathered(parts: readonly Part[], steps: Path): Part {
  const items = parts.flatMap((part) => (Array.isArray(part.value) ? childrenOf(part) : [part]));
  return { value: items.map(({ value }) => value), steps, origins: items.map((item) => item.steps) };
}

/** The lists that these keys reach in each item of a part, as one list. */
export function gatheredAt(part: Part, keys: readonly string[]): Part {
  const items =
    part.origins?.map((steps, place) => ({ value: (part.value as Value[])[place]!, steps })) ??
    childrenOf(part);
  const parts = keys.reduce((owners, key) => owners.flatMap((owner) => reached(owner, key)), items);
  const path = [...part.steps, ...(Array.isArray(part.value) && keys.length > 0 ? [] : [EVERY]), ...keys];
  return gathered(
    parts.filter(({ value }) => Array.isArray(value)),
    path,
  );
}

export function follow(root: Value, path = ""): Part {
  let parts: Part[] = [{ value: root, steps: [] }];
  let steps: Path = [];
  let isGathered = false;
  for (const key of keysOf(root, path)) {
    const next = parts.flatMap((part) => reached(part, key));
    if (next.length === 0) throw noSuchPart(parts, steps, key);
    isGathered ||= stepIn(parts[0]!.value, key) === undefined;
    [parts, steps] = [next, isGathered ? [...steps, key === "" ? EVERY : key] : next[0]!.steps];
  }
  return isGathered ? gathered(parts, steps) : parts[0]!;
}
