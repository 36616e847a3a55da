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
  /** The values that a reader must see to answer it. */
  needs: Path[];
}

interface Collection {
  path: Path;
  records: ValueObject[];
  /** For an object of records. */
  keys?: string[];
}

/** One thing that helps to tell the records apart. */
interface Identity {
  /** In words, such as `"id"` or `key`. */
  name: string;
  path?: Path;
  values: Primitive[];
}

/** Longer text tests copying more than reading. */
const LONGEST_ANSWER = 80;
const LONGEST_LIST = 10;
const MOST_IDENTITIES = 3;
const TRIES_PER_QUESTION = 50;

function collectionsIn(value: Value, path: Path = []): Collection[] {
  if (Array.isArray(value)) {
    const inner = value.length === 1 ? collectionsIn(value[0]!, [...path, 0]) : [];
    return isRecordList(value) ? [{ path, records: value }, ...inner] : inner;
  }
  if (!isRecord(value)) return [];
  const items = Object.values(value);
  const inner = Object.entries(value).flatMap(([key, item]) => collectionsIn(item, [...path, key]));
  // One object under one key, as in `{data:{…}}`, is a wrapper and no record.
  return isRecordList(items) && (items.length > 1 || inner.length === 0)
    ? [{ path, records: items, keys: Object.keys(value) }, ...inner]
    : inner;
}

function isShort(value: Value | undefined): value is Primitive {
  return value !== undefined && isPrimitive(value) && `${value}`.length <= LONGEST_ANSWER;
}

const spelled = (path: Path): string => formatPath(path).replace(/^\$\.?/, "");

export function valueAt(value: Value | undefined, path: Path): Value | undefined {
  return path.reduce<Value | undefined>(
    (part, step) =>
      part === undefined || isPrimitive(part) ? undefined : getOwn(part as ValueObject, `${step}`),
    value,
  );
}

/** The fewest fields that tell the records apart. Position is the last resort, since a model has to count to find it. */
function identitiesOf({ records, keys }: Collection): Identity[] {
  if (keys) return [{ name: "key", values: keys }];
  const fields = leavesOf(records[0]!)
    .filter(({ path }) => path.every((step) => typeof step === "string"))
    .map(({ path }) => ({
      name: path.length === 1 ? JSON.stringify(path[0]) : spelled(path),
      path,
      values: records.map((record) => valueAt(record, path)) as Primitive[],
    }))
    .filter(({ values }) => values.every(isShort))
    .sort((left, right) => left.path.length - right.path.length);
  const distinct = (some: Identity[]): number =>
    new Set(records.map((_, place) => stringifyJson(some.map(({ values }) => values[place]!)))).size;
  const chosen: Identity[] = [];
  while (chosen.length < Math.min(MOST_IDENTITIES, Math.max(fields.length - 1, 1), fields.length)) {
    const counts = fields.map((field) => distinct([...chosen, field]));
    chosen.push(fields[counts.indexOf(Math.max(...counts))]!);
    if (Math.max(...counts) === records.length) return chosen;
  }
  return [{ name: "position, counting from 1,", values: records.map((_, index) => index + 1) }];
}

function leavesOf(value: Value, path: Path = []): { path: Path; value: Primitive }[] {
  if (isPrimitive(value)) return isShort(value) ? [{ path, value }] : [];
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return entries.flatMap(([step, item]) => leavesOf(item, [...path, step]));
}

function ask(
  kind: Question["kind"],
  { path, records, keys }: Collection,
  identities: Identity[],
  dice: Dice,
): Question | undefined {
  const index = dice.roll(records.length);
  const leaves = leavesOf(records[index]!).filter(
    (leaf) =>
      !identities.some((one) => one.path?.join() === leaf.path.join()) &&
      leaf.path.length > 1 === (kind === "nested look-up"),
  );
  if (leaves.length === 0) return undefined;
  const leaf = dice.pick(leaves);
  const field = spelled(leaf.path);
  const among = path.length === 0 ? "" : ` in ${spelled(path)}`;
  const inRecord = (place: number, steps: Path): Path => [...path, keys?.[place] ?? place, ...steps];
  const identifying = (place: number): Path[] =>
    identities.flatMap((one) => (one.path ? [inRecord(place, one.path)] : []));
  if (kind === "look-up" || kind === "nested look-up") {
    const hint = leaf.path.some((step) => typeof step === "number") ? " Indexes start at 0." : "";
    const whose = identities
      .map(({ name, values }) => `whose ${name} is ${stringifyJson(values[index]!)}`)
      .join(" and ");
    const text = `What is ${field} of the record${among} ${whose}?${hint}`;
    return { kind, text, answer: leaf.value, needs: [inRecord(index, leaf.path), ...identifying(index)] };
  }
  const matching = [...records.keys()].filter((place) => valueAt(records[place], leaf.path) === leaf.value);
  // Only the whole column shows that no other record matches.
  const column = [...records.keys()].map((place) => inRecord(place, leaf.path));
  const condition = `${among} whose ${field} is ${stringifyJson(leaf.value)}`;
  if (kind === "count")
    return matching.length > 1
      ? { kind, text: `How many records are there${condition}?`, answer: matching.length, needs: column }
      : undefined;
  const [identity] = identities as [Identity];
  const text = `List, as an array, the ${identity.name} of every record${condition}.`;
  const answer = matching.map((place) => identity.values[place]!);
  return identities.length === 1 && answer.length <= LONGEST_LIST
    ? { kind, text, answer, needs: [...column, ...matching.flatMap(identifying)] }
    : undefined;
}

/** Takes the kinds in turn. There are fewer than `count` if the data does not allow so many. */
export function makeQuestions(value: Value, count: number, seed: number): Question[] {
  const [collection] = collectionsIn(value).sort((left, right) => right.records.length - left.records.length);
  if (collection === undefined) return [];
  const identities = identitiesOf(collection);
  const dice = Dice.seeded(seed);
  const questions = new Map<string, Question>();
  for (let kinds = [...QUESTION_KINDS]; questions.size < count && kinds.length > 0;) {
    kinds = kinds.filter((kind) => {
      for (let tries = 0; tries < TRIES_PER_QUESTION && questions.size < count; tries++) {
        const question = ask(kind, collection, identities, dice);
        if (question && !questions.has(question.text)) return questions.set(question.text, question);
      }
      return false;
    });
  }
  return [...questions.values()];
}
