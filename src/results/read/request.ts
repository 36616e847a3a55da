// What a model sent → a request. It is data: nothing in it is evaluated, and it reaches only the result's own keys.
import { splitOutsidePaths } from "../../base/paths.js";
import { isPrimitive, isRecord, type Value } from "../../base/values.js";
import { exactJson } from "../ingest/json-text.js";
import {
  type Argument,
  ARGUMENT_NAMES,
  type ArgumentName,
  ARGUMENTS,
  type Request,
} from "../query/arguments.js";
import { Mistake } from "../query/mistake.js";
import { nameInNote } from "../query/wording.js";

/** For each argument, with all its texts together. */
const MAX_CHARACTERS = 10_000;
const MAX_TEXTS = 200;

/** Some models write this for each argument that they do not use. */
const PLACEHOLDER = "null";
/** The arguments for which it may also be a key or a word of the result. */
const MAY_BE_NULL = ["path", "fields", "find", "group", "sort"] as const;
const WHOLE_NUMBER = /^\s*-?\d{1,15}\s*$/;

const isUnused = (value: unknown): boolean =>
  value === undefined || value === null || value === "" || (Array.isArray(value) && value.length === 0);

const tooLong = (name: string): Mistake =>
  new Mistake(
    `${name} is too long. It may have ${MAX_CHARACTERS} characters, in at most ${MAX_TEXTS} texts.`,
  );

function textsOf(name: ArgumentName, items: readonly unknown[], shape: string): string[] {
  if (items.length > MAX_TEXTS) throw tooLong(name);
  if (!items.every(isPrimitive))
    throw new Mistake(`${name} must be ${shape}. ${ARGUMENTS[name].description}.`);
  const texts = items.map(String);
  if (texts.reduce((length, text) => length + text.length, 0) > MAX_CHARACTERS) throw tooLong(name);
  return texts;
}

/** A list may come as its JSON text, or with commas between its names. */
function listOf(name: ArgumentName, value: unknown): unknown[] {
  if (typeof value !== "string") return Array.isArray(value) ? value : [value];
  const json = exactJson(value);
  if (json !== undefined) return Array.isArray(json) ? json : [json];
  return name === "where" ? [value] : splitOutsidePaths(value, ",").map((item) => item.trim());
}

const READERS: Record<Argument["kind"], (name: ArgumentName, value: unknown) => unknown> = {
  text(name, value) {
    const texts = textsOf(name, Array.isArray(value) ? value : [value], "one text");
    if (texts.length > 1 && name !== "sort") throw new Mistake(`${name} must be one text.`);
    return texts.join(",");
  },
  texts(name, value) {
    const texts = textsOf(name, listOf(name, value), "a list of texts");
    return texts.filter((text) => text !== "");
  },
  integer(name, value) {
    if (!isPrimitive(value) || !WHOLE_NUMBER.test(String(value)))
      throw new Mistake(`${name} must be a whole number.`);
    // A limit of 0 or -1 is how some models say that there is none.
    return name === "limit" && Number(value) <= 0 ? undefined : Number(value);
  },
};

function argumentOf(name: string, value: unknown): unknown {
  if (!Object.hasOwn(ARGUMENTS, name))
    throw new Mistake(`There is no argument ${nameInNote(name)}. They are ${ARGUMENT_NAMES.join(", ")}.`);
  if (typeof value === "string" && value.length > MAX_CHARACTERS) throw tooLong(name);
  return READERS[ARGUMENTS[name as ArgumentName].kind](name as ArgumentName, value);
}

export function requestOf(given: unknown): Request {
  const sent = typeof given === "string" ? exactJson(given) : given;
  if (!isRecord(sent)) throw new Mistake('Give an object, as in the "More:" line of the result.');
  const placeholders = Object.keys(sent).filter((name) => sent[name] === PLACEHOLDER);
  // Beside other placeholders it is one too, unless it is a path, which a `More:` line may have given.
  const mayBeMeant = (name: string): boolean =>
    name === "path" || (placeholders.length === 1 && (MAY_BE_NULL as readonly string[]).includes(name));
  const entries = Object.entries(sent)
    .filter(([name, value]) => !isUnused(value) && (value !== PLACEHOLDER || mayBeMeant(name)))
    .map(([name, value]) => [name, argumentOf(name, value)])
    .filter(([, value]) => !isUnused(value));
  const request = Object.fromEntries(entries) as Partial<Request>;
  if (request.id === undefined) throw new Mistake('Give the id from the "More:" line of the result.');
  return { ...request, id: request.id.trim() };
}

function holdsPlaceholder(value: Value, inTexts: boolean): boolean {
  if (isPrimitive(value))
    return inTexts && typeof value === "string" && value.toLowerCase().includes(PLACEHOLDER);
  return (
    Object.hasOwn(value, PLACEHOLDER) || Object.values(value).some((item) => holdsPlaceholder(item, inTexts))
  );
}

/** The text "null" is a key or a word where the result has it. Elsewhere it stands for an argument that is not used. */
export function withoutPlaceholders(request: Request, result: Value): Request {
  const isMeant = (name: string): boolean =>
    name === "path"
      ? isRecord(result) && Object.hasOwn(result, PLACEHOLDER)
      : holdsPlaceholder(result, name === "find");
  const meant = { ...request };
  for (const name of MAY_BE_NULL)
    if (String(request[name]) === PLACEHOLDER && !isMeant(name)) delete meant[name];
  return meant;
}
