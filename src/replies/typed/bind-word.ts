// Gives one scalar the type that the schema has for its place. What cannot have it is left for validation to refuse.
import { isEllipsis } from "../../format/dialect/slips.js";
import type { Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { allowsNull, optionsOf, type ValueShape } from "../schema/shape.js";
import type { Binding } from "./binding.js";
import { memberSpelled, unadorned } from "./labels.js";
import { isRounded, looseNumber, numberFor } from "./numbers.js";
import { isStandIn, isStandInFor } from "./stand-ins.js";
import { takesNumber } from "./takes.js";
import { PLACEHOLDER, QUOTED_NULL, suspicionOf } from "./suspect-text.js";
import type { Word } from "./written.js";

const OTHER_BOOLEAN = /^(?:true|false)$/i;
const YES_OR_NO = /^(?:yes|no)$/i;
const OTHER_NULL = /^(?:none|null)$/i;
const PYTHON_OR_NULL = /^(?:True|False|None|null)$/;
/** `2.000`, which is two thousand in much of the world. */
const POINT_THOUSANDS = /^-?[1-9]\d{0,2}\.000$/;
const WHOLE_NUMBER = /^-?\d+$/;
/** A number with fewer characters is always held exactly. */
const SAFE_LENGTH = 15;

/** The parser gives a number that it cannot hold as an object. */
const isNumber = ({ value }: Word): boolean =>
  typeof value === "number" || (typeof value === "object" && value !== null);

/** In JSON all text is quoted, so a bare `None` is never meant as text. */
const isJsonLiteral = ({ text, isQuoted }: Word, binder: Binding): boolean =>
  binder.isJson && !isQuoted && PYTHON_OR_NULL.test(text);

function refusePlaceholder({ text, offset }: Word, binder: Binding): void {
  binder.refuse("SCHEMA", offset, `${text} is a placeholder; write a value in its place`);
}

function slipInBare({ text, value }: Word, binder: Binding): string | undefined {
  if (value === null) return "null, which the schema does not allow here";
  return suspicionOf(text) ?? (binder.names.labels(text) ? "a field's name with its value" : undefined);
}

export function doubtLastComma({ text, offset }: Word, binder: Binding): void {
  const message = `left out the comma after ${shown(text)}, but it may be part of that text; write no spare comma, and put text that has one in double quotes`;
  binder.doubt("two-readings", offset, message);
}

function asText(word: Word, binder: Binding): string {
  const { text, offset, doubt } = word;
  if (word.isQuoted) {
    if (doubt && doubt !== QUOTED_NULL)
      binder.doubt("quoted-text", offset, `read ${shown(text)}, but ${doubt}`);
    return text;
  }
  if (word.isBeforeLastComma && text.includes(" ")) doubtLastComma(word, binder);
  const slip = slipInBare(word, binder);
  if (slip === undefined) return text;
  if (PLACEHOLDER.test(text)) refusePlaceholder(word, binder);
  const message = `kept ${shown(text)} as text, but it looks like ${slip}; write the value alone, or if all of this is the value, put it in double quotes`;
  binder.note("SUSPECT", "bare-text", offset, message);
  return text;
}

function asNumber(text: string, offset: number, binder: Binding): number {
  const value = Number(text);
  if (text.length < SAFE_LENGTH && Number.isFinite(value)) return value;
  if (!Number.isFinite(value) || (isRounded(text) && WHOLE_NUMBER.test(text))) {
    binder.refuse("SCHEMA", offset, `${shown(text)} is too large to hold exactly as a number`);
    return 0;
  }
  if (isRounded(text)) binder.cost += 0.5;
  return value;
}

function asWritten(word: Word, binder: Binding): Value {
  return isNumber(word) ? asNumber(word.text, word.offset, binder) : (word.value as Value);
}

/** The word, if it is of the schema's type just as it is spelled. */
function exactly(word: Word, shape: ValueShape, binder: Binding): Value | undefined {
  const { value, text } = word;
  switch (shape.type) {
    case "string":
      if ((value === null || (text === "None" && shape.nullable)) && isJsonLiteral(word, binder))
        return undefined;
      if (typeof value !== "string") binder.cost += 0.1;
      return asText(word, binder);
    case "number":
    case "integer":
      if (shape.type === "integer" && text.length > 4 && POINT_THOUSANDS.test(text))
        binder.doubt(
          "two-readings",
          word.offset,
          `read ${text} as ${Number(text)}; if it is ${text.replace(".", "")}, write that`,
        );
      return isNumber(word) ? asWritten(word, binder) : undefined;
    case "boolean":
      return typeof value === "boolean" ? value : undefined;
    case "enum":
      return exactMember(word, shape.values, binder);
    case "any":
      if (isJsonLiteral(word, binder)) return undefined;
      return typeof value === "string" ? asText(word, binder) : asWritten(word, binder);
    default:
      return undefined;
  }
}

function exactMember(word: Word, members: readonly Value[], binder: Binding): Value | undefined {
  if (members.includes(word.value as Value)) return word.value as Value;
  if (!members.includes(word.text) || isJsonLiteral(word, binder)) return undefined;
  binder.cost += 0.1;
  return word.text;
}

/** As the schema wants it, from another spelling: `"4"` or `+4` for 4, `True` for true, `Positive` for positive. */
function respelled({ text, isQuoted, offset }: Word, shape: ValueShape, binder: Binding): Value | undefined {
  const { type } = shape;
  const digits = type === "number" || type === "integer" ? numberFor(text, shape) : undefined;
  if (digits !== undefined) return asNumber(digits, offset, binder);
  const member = type === "enum" ? memberSpelled(text, shape.values) : undefined;
  if (member !== undefined) return member;
  const plain = type === "boolean" ? unadorned(text) : text;
  if ((type === "boolean" || type === "any") && OTHER_BOOLEAN.test(plain))
    return plain.toLowerCase() === "true";
  if (type === "boolean" && YES_OR_NO.test(plain)) return plain.toLowerCase() === "yes";
  return !isQuoted && OTHER_NULL.test(text) && allowsNull(shape) ? null : undefined;
}

function inOtherSpelling(word: Word, shape: ValueShape, binder: Binding): Value {
  const { text, offset } = word;
  const meant = respelled(word, shape, binder);
  if (meant !== undefined) {
    binder.note(
      "SLIP",
      "spelling",
      offset,
      `read ${shown(text)} as ${JSON.stringify(meant)}, as the schema has it`,
    );
    return meant;
  }
  binder.misfits++;
  if (isEllipsis(text) || PLACEHOLDER.test(text)) refusePlaceholder(word, binder);
  return asWritten(word, binder);
}

export function bindWord(word: Word, shape: ValueShape, binder: Binding): Value {
  if (word.value === null && allowsNull(shape)) return null;
  const value = exactly(word, shape, binder) ?? inOtherSpelling(word, shape, binder);
  if (shape.type === "integer" && typeof value === "number" && !Number.isInteger(value)) binder.misfits++;
  return value;
}

/** `.5` kept as text in a union that has numbers too. `+4412` may be a phone's, so it is not converted. */
export function doubtNumberAsText(
  { text, offset, isQuoted }: Word,
  shape: ValueShape,
  binder: Binding,
): void {
  const digits = isQuoted ? undefined : looseNumber(text);
  if (digits === undefined || !takesNumber(shape)) return;
  const message = `kept ${shown(text)} as text, but it may be a number; for that, write ${Number(digits)}, and if the text is meant, put it in double quotes`;
  binder.doubt("two-readings", offset, message);
}

/** For a word that was kept as text in a place that may have no value. `remedy` says how to write that, and `key` is the place's. */
export function doubtStandIn(
  word: Word,
  shape: ValueShape,
  key: string,
  remedy: string,
  binder: Binding,
): void {
  const { text, offset } = word;
  if (word.isQuoted ? word.doubt !== QUOTED_NULL : !isStandIn(text) && !isStandInFor(text, key)) return;
  const options = optionsOf(shape);
  const isMember = options.some((option) => option.type === "enum" && option.values.includes(text));
  if (!isMember && options.some(({ type }) => type === "string"))
    binder.doubt(
      "stand-in",
      offset,
      `kept ${shown(text)} as text, but it may mean that there is no value; for that, ${remedy}${word.isQuoted ? "" : ", and if the text is meant, put it in double quotes"}`,
    );
}
