// `format.write`: checks a value, writes it, and makes sure that the text has only one reading.
import { boundary } from "../base/boundary.js";
import { firstDifference } from "../base/difference.js";
import { valueError } from "../base/errors.js";
import { resolveLimits } from "../base/limits.js";
import { normalise } from "../base/normalise.js";
import { formatPath, type Path, type Value } from "../base/values.js";
import { unicodeEscape } from "../base/wording.js";
import { spellJson } from "./schema/bare-text.js";
import { spellAsTold, type TextSpeller } from "./schema/quoting.js";
import { described, Misfit, ValueWriter } from "./schema/write-value.js";
import { fitRoot } from "./typed/keys.js";
import { ReplyReader, type TypedSchema } from "./typed/reader.js";
import { valueAt } from "./typed/validate.js";

const LIMITS = /* @__PURE__ */ resolveLimits({});
const QUOTED_OR_BARE = /"(?:[^"\\]|\\.)*"|[^,)\]}\n]+/y;
/** What can mislead even in quotes: an escape that runs into a word, as a tab does in `\theta`, and the word null. */
const MISLEADING = /[\t\n\r](?=[a-z])|^n(?=ull$)/g;
const MISLEADING_OR_COMMA = /* @__PURE__ */ new RegExp(`${MISLEADING.source}|,`, "g");

function refuseValue(path: Path, message: string): never {
  throw valueError("SCHEMA", message, formatPath(path));
}

/** As JSON has it, except that what JSON would turn into null is an error. */
function asJson(given: unknown): Value {
  const value = normalise(given, LIMITS.maxDepth);
  if (value === undefined)
    throw valueError("UNSUPPORTED_VALUE", `expected a value to write, found ${typeof given}`, "$");
  const isKept = (before: unknown, after: unknown): boolean =>
    after === null ? typeof before !== "number" && !(before instanceof Date) : true;
  const lost = firstDifference(given, value, isKept);
  if (lost) throw valueError("UNSUPPORTED_VALUE", `${String(lost.expected)} has no JSON form`, lost.path);
  return value;
}

function spelled(value: Value, { shape }: TypedSchema, spell: TextSpeller): string {
  try {
    return new ValueWriter(spell).reply(value, shape);
  } catch (error) {
    if (error instanceof Misfit) refuseValue(error.path, error.message);
    throw error;
  }
}

/** Where the reader has doubts about a text. Nothing, if it reads it as the value with no repair. */
function doubtsAbout(text: string, value: Value, schema: TypedSchema): { offset: number }[] | undefined {
  const reader = new ReplyReader(schema, LIMITS);
  const document = reader.end(text);
  if (document.fault) return [document.fault];
  const binder = reader.binderFor(document);
  const read = binder.value(fitRoot(document.root!, schema.shape, binder.notes), schema.shape);
  const doubts = [...document.notes, ...binder.notes, ...binder.refusals];
  // An enum's 0 stands for -0 too.
  return doubts.length > 0 || firstDifference(value, read, (one, other) => one === other)
    ? doubts
    : undefined;
}

function textAt(text: string, offset: number): string | undefined {
  QUOTED_OR_BARE.lastIndex = offset;
  return QUOTED_OR_BARE.exec(text)?.[0];
}

/** In double quotes, with these characters spelt by number. */
function spellNumbered(text: string, characters: RegExp): string {
  const numbered = text.match(characters)?.map(unicodeEscape) ?? [];
  const pieces = text
    .split(characters)
    .map((piece, index) => spellJson(piece).slice(1, -1) + (numbered[index] ?? ""));
  return `"${pieces.join("")}"`;
}

/** Each text that the reader doubts is written more carefully. If that is not enough, all text is. */
function withOneReading(plain: string, value: Value, schema: TypedSchema): string {
  const doubted = new Set<string | undefined>();
  const quoted = (text: string): string =>
    doubted.has(spellJson(text)) ? spellNumbered(text, MISLEADING) : spellJson(text);
  const spellers: TextSpeller[] = [
    (text, place) => (doubted.has(spellAsTold(text, place)) ? quoted(text) : spellAsTold(text, place)),
    quoted,
    (text) => spellNumbered(text, MISLEADING_OR_COMMA),
  ];
  for (let text = plain; ; text = spelled(value, schema, spellers.shift()!)) {
    const doubts = doubtsAbout(text, value, schema);
    if (doubts === undefined) return text;
    if (spellers.length === 0) break;
    for (const { offset } of doubts) doubted.add(textAt(text, offset));
  }
  throw valueError(
    "UNSUPPORTED_VALUE",
    "this schema has no way to write the value with only one reading",
    "$",
  );
}

export function writeReply(given: unknown, schema: TypedSchema): string {
  return boundary({ path: "$" }, () => {
    const value = asJson(given);
    const plain = spelled(value, schema, spellAsTold);
    const [issue] = schema.issuesNow(value);
    if (issue)
      refuseValue(
        issue.path,
        `found ${described(valueAt(value, issue.path) as Value | undefined)}: ${issue.message}`,
      );
    return withOneReading(plain, value, schema);
  });
}
