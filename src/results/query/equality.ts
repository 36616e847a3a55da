// `=` and `in`.
import { isPrimitive, type Value } from "../../base/values.js";
import type { Column } from "./column.js";
import type { Operand } from "./conditions.js";
import { isNumberText } from "./decimals.js";
import { Mistake } from "./mistake.js";
import { compareKeys, compareWithOperand, type Key, keyAs, KIND_NAMES } from "./order.js";
import { containing, wouldMatchAsPattern } from "./search.js";
import { quote } from "./wording.js";

const BOOLEANS = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);
/** With no zero or sign that its value does not need. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;
/** As 007 or 12e3, which are more often codes than amounts. */
const CODE = /^[+-]?0\d|e|^\+/i;
const OTHER_NULLS = /^(?:none|nil|undefined|nan|empty|missing)$/i;
const SEPARATORS = /[,;|&]|\s(?:or|and|limit|order by|group by)\s|\s(?=\S+[=<>~])/i;
const WRAPPING = /^[\s"'([{]+|[\s"')\]}]+$/g;

/** Whether a number in the field is the operand's. Where the field holds the operand as it is spelt, the spelling may count. */
function numberMatcher({ text, isQuoted }: Operand, isHeld: boolean): (key: Key) => boolean {
  const wanted = keyAs("number", text)!;
  const takesOtherSpelling = (spelling: string): boolean =>
    !isHeld || (!isQuoted && PLAIN_NUMBER.test(text) && !CODE.test(spelling));
  return (key) =>
    compareKeys(key, wanted) === 0 && (typeof key.digits !== "string" || takesOtherSpelling(key.digits));
}

/** Whether a value is any of the operands. */
export function equalTo(operands: readonly Operand[], column: Column): (value: Value) => boolean {
  const texts = new Set(operands.map(({ text }) => text));
  const numeric = operands.filter(({ text }) => isNumberText(text));
  const held = new Set(
    numeric.length > 0 ? column.values.filter((value) => typeof value === "string" && texts.has(value)) : [],
  );
  const booleans = new Set(operands.map(({ text }) => BOOLEANS.get(text.toLowerCase())));
  const times =
    column.kind === "number" ? [] : operands.flatMap(({ text }) => timeOperand(text, column) ?? []);
  const numbers = new Map<Key["rank"], ((key: Key) => boolean)[]>();
  for (const operand of numeric) {
    const rank = Number(operand.text);
    numbers.set(rank, [...(numbers.get(rank) ?? []), numberMatcher(operand, held.has(operand.text))]);
  }
  const isNumber = (key: Key | undefined): boolean =>
    key !== undefined && numbers.get(key.rank)?.some((matches) => matches(key)) === true;
  const isTime = (key: Key | undefined): boolean =>
    key !== undefined && times.some((time) => compareWithOperand(key, time) === 0);
  return (value) => {
    if (typeof value === "boolean") return booleans.has(value);
    if (typeof value === "string" && texts.has(value)) return true;
    return (
      (numbers.size > 0 && isNumber(keyAs("number", value))) ||
      (times.length > 0 && isTime(keyAs("time", value)))
    );
  };
}

/** Four digits are a year only among times. */
const timeOperand = (text: string, { kind }: Column): Key | undefined =>
  kind === "time" || !isNumberText(text) ? keyAs("time", text) : undefined;

/** Says so when one number has two spellings in the field, as the versions 1.1 and 1.10 do. */
export function spellingNotes(
  { text }: Operand,
  column: Column,
  matches: (value: Value) => boolean,
): string[] {
  const wanted = keyAs("number", text);
  if (wanted === undefined || !column.values.includes(text)) return [];
  const isRespelt = (value: Value): value is string =>
    typeof value === "string" &&
    value !== text &&
    isNumberText(value) &&
    compareKeys(keyAs("number", value)!, wanted) === 0;
  const other = column.values.find(isRespelt);
  if (other === undefined) return [];
  return matches(other)
    ? [`${quote(other)} is taken as equal to ${text}; put the value in quotes to match its spelling`]
    : [`${quote(other)} is not taken as equal to ${quote(text)}, which ${column.name} holds as it is spelt`];
}

function hasMeaning(text: string, { kind, values }: Column): boolean {
  if (kind === "boolean")
    return BOOLEANS.has(text.toLowerCase()) || values.some((value) => typeof value !== "boolean");
  if (kind === "number") return isNumberText(text) || values.some((value) => typeof value === "string");
  return kind !== "time" || keyAs(kind, text) !== undefined || values.some((value) => !keyAs(kind, value));
}

/** For an operand that no value equals: refuses it if it was most likely meant as something else. */
export function refuseMisread({ text, isQuoted }: Operand, column: Column, hasNulls: boolean): void {
  const { name, values, kind } = column;
  const pieces = isQuoted ? [] : text.split(SEPARATORS).map((piece) => piece.replace(WRAPPING, ""));
  const others = pieces
    .filter((piece) => piece !== text && piece !== "")
    .map((piece) => ({ text: piece, isQuoted }));
  const start = `No ${name} is ${quote(text)}.`;
  if (others.length > 0 && values.some(equalTo(others, column)))
    throw new Mistake(
      `${start} For any of several values, write ${name} in (a, b). Join whole tests with and or or. Put one odd value in quotes.`,
    );
  if (!isQuoted && hasNulls && OTHER_NULLS.test(text))
    throw new Mistake(`${start} For no value, write ${name}=null.`);
  if (text !== "" && !hasMeaning(text, column))
    throw new Mistake(
      `${name} holds ${KIND_NAMES[kind!]}, so it cannot be ${quote(text)}. ${column.described()}.`,
    );
  if (
    kind === "text" &&
    wouldMatchAsPattern(text, (piece) => values.filter(isPrimitive).some(containing(piece)))
  )
    throw new Mistake(
      `${start} = takes no pattern. For part of a text, write ${name}~part, and for several values, ${name} in (a, b).`,
    );
}
