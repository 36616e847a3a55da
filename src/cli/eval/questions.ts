// Makes questions about the largest collection of records in a value, with their answers.
import { stringifyJson } from "../../base/json.js";
import {
  formatPath,
  getOwn,
  isPrimitive,
  isRecord,
  isRecordList,
  type Path,
  type Primitive,
  type Value,
  type ValueObject,
} from "../../base/values.js";
import { Dice } from "../../testing/dice.js";

export const QUESTION_KINDS = ["look-up", "nested look-up", "filter", "count"] as const;

export interface Question {
  kind: (typeof QUESTION_KINDS)[number];
  text: string;
  /** A list is compared in any order. */
  answer: Primitive | Primitive[];
}

interface Collection {
  path: Path;
  records: ValueObject[];
  /** For an object of records. */
  keys?: string[];
}

/** What tells the records apart. */
interface Identity {
  /** In words, such as `"id"` or `key`. */
  name: string;
  field?: string;
  values: Primitive[];
}

/** Longer text tests copying more than reading. */
const LONGEST_ANSWER = 80;
const LONGEST_LIST = 10;
const TRIES_PER_QUESTION = 50;

function collectionsIn(value: Value, path: Path = []): Collection[] {
  if (Array.isArray(value)) return isRecordList(value) ? [{ path, records: value }] : [];
  if (!isRecord(value)) return [];
  const items = Object.values(value);
  const inner = Object.entries(value).flatMap(([key, item]) => collectionsIn(item, [...path, key]));
  return isRecordList(items) ? [{ path, records: items, keys: Object.keys(value) }, ...inner] : inner;
}

function isShort(value: Value | undefined): value is Primitive {
  return value !== undefined && isPrimitive(value) && `${value}`.length <= LONGEST_ANSWER;
}

function identityOf({ records, keys }: Collection): Identity {
  if (keys) return { name: "key", values: keys };
  const unique = Object.keys(records[0]!)
    .map((field) => ({
      name: JSON.stringify(field),
      field,
      values: records.map((record) => getOwn(record, field)) as Primitive[],
    }))
    .find(({ values }) => values.every(isShort) && new Set(values).size === records.length);
  return unique ?? { name: "position, counting from 1,", values: records.map((_, index) => index + 1) };
}

function leavesOf(value: Value, path: Path = []): { path: Path; value: Primitive }[] {
  if (isPrimitive(value)) return isShort(value) ? [{ path, value }] : [];
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return entries.flatMap(([step, item]) => leavesOf(item, [...path, step]));
}

function ask(
  kind: Question["kind"],
  { path, records }: Collection,
  identity: Identity,
  dice: Dice,
): Question | undefined {
  const index = dice.roll(records.length);
  const leaves = leavesOf(records[index]!).filter(
    (leaf) => leaf.path[0] !== identity.field && leaf.path.length > 1 === (kind === "nested look-up"),
  );
  if (leaves.length === 0) return undefined;
  const leaf = dice.pick(leaves);
  const field = formatPath(leaf.path).replace(/^\$\.?/, "");
  const among = path.length === 0 ? "" : ` in ${formatPath(path).replace(/^\$\.?/, "")}`;
  if (kind === "look-up" || kind === "nested look-up") {
    const hint = leaf.path.some((step) => typeof step === "number") ? " Indexes start at 0." : "";
    const text = `What is ${field} of the record${among} whose ${identity.name} is ${stringifyJson(identity.values[index]!)}?${hint}`;
    return { kind, text, answer: leaf.value };
  }
  const matching = identity.values.filter(
    (_, place) => getOwn(records[place]!, leaf.path[0] as string) === leaf.value,
  );
  const condition = `${among} whose ${field} is ${stringifyJson(leaf.value)}`;
  if (kind === "count")
    return matching.length > 1
      ? { kind, text: `How many records are there${condition}?`, answer: matching.length }
      : undefined;
  const text = `List, as an array, the ${identity.name} of every record${condition}.`;
  return matching.length <= LONGEST_LIST ? { kind, text, answer: matching } : undefined;
}

/** Takes the kinds in turn. There are fewer than `count` if the data does not allow so many. */
export function makeQuestions(value: Value, count: number, seed: number): Question[] {
  const [collection] = collectionsIn(value).sort((left, right) => right.records.length - left.records.length);
  if (collection === undefined) return [];
  const identity = identityOf(collection);
  const dice = Dice.seeded(seed);
  const questions = new Map<string, Question>();
  for (let kinds = [...QUESTION_KINDS]; questions.size < count && kinds.length > 0;) {
    kinds = kinds.filter((kind) => {
      for (let tries = 0; tries < TRIES_PER_QUESTION && questions.size < count; tries++) {
        const question = ask(kind, collection, identity, dice);
        if (question && !questions.has(question.text)) return questions.set(question.text, question);
      }
      return false;
    });
  }
  return [...questions.values()];
}
