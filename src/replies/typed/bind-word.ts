// Gives one scalar the type that the schema has for its place. What cannot have it is left for validation to refuse.
import { isEllipsis, slipIn } from "../../format/dialect/slips.js";
import type { Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { isNumberText } from "../../format/print/speller.js";
import { allowsNull, type ValueShape } from "../schema/shape.js";
import type { Binding } from "./binding.js";
import { folded } from "./keys.js";
import type { Word } from "./written.js";

const PLACEHOLDER = /^<(?:string|number|integer|boolean|JSON value)(?:\|null)?>$/;
const OTHER_LITERAL = /^(?:(true)|(false)|none|null)$/i;
/** A quick first test, so that ordinary text is spared the checks for slips. */
const MAY_BE_SUSPECT = /^[-*•+<\d]|[:=]/;

/** The slip that bare text may be, such as `None` for null. */
function suspicionOf(text: string, binder: Binding): string | undefined {
  if (!MAY_BE_SUSPECT.test(text)) return slipIn(text);
  if (/^(?:[-*•+]|\d{1,3}[.)]) /.test(text)) return "an item of a list";
  if (/^<.*>$/.test(text)) return "a placeholder";
  return binder.names.labels(text) ? "a field's name with its value" : slipIn(text);
}

function asText(word: Word, binder: Binding): string {
  const { text, offset } = word;
  if (word.isQuoted) return text;
  if (PLACEHOLDER.test(text))
    binder.refuse("SCHEMA", offset, `${text} is a placeholder; write a value in its place`);
  const suspicion =
    word.value === null ? "null, which the schema does not allow here" : suspicionOf(text, binder);
  if (suspicion)
    binder.note(
      "SUSPECT",
      "bare-text",
      offset,
      `kept ${shown(text)} as text, but it looks like ${suspicion}`,
    );
  return text;
}

const digitsOf = (text: string): string =>
  text
    .replace(/e.*/i, "")
    .replace(/\D/g, "")
    .replace(/^0+|0+$/g, "");

function asNumber({ text, offset }: Word, binder: Binding): number {
  const value = Number(text);
  if (text.length < 15 && Number.isFinite(value)) return value;
  const isRounded = digitsOf(text) !== digitsOf(`${value}`);
  if (!Number.isFinite(value) || (isRounded && /^-?\d+$/.test(text))) {
    binder.refuse("SCHEMA", offset, `${shown(text)} is too large to hold exactly as a number`);
    return 0;
  }
  if (isRounded) binder.cost += 0.5;
  return value;
}

/** As the schema wants it, from another spelling: `"4"` for 4, `True` for true, `Positive` for positive. */
function respelled({ text, isQuoted }: Word, shape: ValueShape): Value | undefined {
  if (shape.type === "enum") {
    const loosely = (member: string): string => folded(member).replace(/^[<"']|[.>"']$/g, "");
    const [member, other] = shape.values.filter(
      (one) => typeof one !== "object" && loosely(`${one}`) === loosely(text),
    );
    if (member !== undefined) return other === undefined ? member : undefined;
  }
  const [literal, isTrue, isFalse] = OTHER_LITERAL.exec(text) ?? [];
  if (literal === undefined) return undefined;
  if (isTrue ?? isFalse)
    return shape.type === "boolean" || shape.type === "any" ? isTrue !== undefined : undefined;
  return !isQuoted && allowsNull(shape) ? null : undefined;
}

export function bindWord(word: Word, shape: ValueShape, binder: Binding): Value {
  const { value, text, offset } = word;
  const { type } = shape;
  const isNumber = typeof value === "number" || (typeof value === "object" && value !== null);
  // In JSON all text is quoted, so a bare word is never meant as text.
  const isJsonWord = binder.isJson && !word.isQuoted && /^(?:True|False|None|null)$/.test(text);
  if (value === null && allowsNull(shape)) return null;
  if (type === "string" && !(isJsonWord && (value === null || (text === "None" && shape.nullable)))) {
    if (typeof value !== "string") binder.cost += 0.1;
    return asText(word, binder);
  }
  if (type === "any" && !isJsonWord)
    return isNumber ? asNumber(word, binder) : typeof value === "string" ? asText(word, binder) : value;
  if (type === "boolean" && typeof value === "boolean") return value;
  if (type === "enum" && shape.values.includes(value as Value)) return value as Value;
  if (type === "enum" && !isJsonWord && shape.values.includes(text)) return ((binder.cost += 0.1), text);
  const wantsNumber = (type === "number" || type === "integer") && (isNumber || isNumberText(text));
  const meant = wantsNumber ? asNumber(word, binder) : respelled(word, shape);
  if (type === "integer" && wantsNumber && !Number.isInteger(meant)) binder.misfits++;
  if (meant !== undefined && !(wantsNumber && isNumber))
    binder.note(
      "SLIP",
      "spelling",
      offset,
      `read ${shown(text)} as ${JSON.stringify(meant)}, as the schema has it`,
    );
  if (meant !== undefined) return meant;
  binder.misfits++;
  if (isEllipsis(text) || PLACEHOLDER.test(text))
    binder.refuse("SCHEMA", offset, `${text} is a placeholder; write a value in its place`);
  return isNumber ? asNumber(word, binder) : value;
}
