// One test → whether a row passes it.
import { isPrimitive, isRecord, type Value } from "../../base/values.js";
import { counted } from "../../base/wording.js";
import { Column } from "./column.js";
import { bare, type Operand, type Operator, type Test } from "./conditions.js";
import { isNumberText } from "./decimals.js";
import { equalTo, refuseMisread, spellingNotes } from "./equality.js";
import { type Fields, itemwise, someAt, type Steps } from "./fields.js";
import { Mistake } from "./mistake.js";
import { compareWithOperand, type Key, keyAs, type Kind, KIND_NAMES, kindOf } from "./order.js";
import { containing, folded, wouldMatchAsPattern } from "./search.js";
import { firstFew, quote, valueInNote } from "./wording.js";

export type Passes = (row: Value) => boolean;

export interface Check {
  passes: Passes;
  notes: string[];
}

const NULL_WORD = /^(?:null|NULL)$/;
const EMPTY_WORD = /^(?:\[ ?\]|\{ ?\})$/;
const JOINING_WORD = /\s(?:and|or)\s/i;
/** As in `title~bug, n>5`, where a comma or a space stands for `and`. */
const NEXT_FIELD = /[,;&\s]([\w.]{1,100}) ?!?[=<>~]/;
const OUTER_WILDCARDS = /^%+|%+$/g;
/** Each operand of a longer list is not checked by itself. */
const MOST_CHECKED = 20;
const MOST_LABELS = 12;

export const isNullWord = ({ text, isQuoted }: Operand): boolean => !isQuoted && NULL_WORD.test(text);
export const isEmptyWord = ({ text, isQuoted }: Operand): boolean => !isQuoted && EMPTY_WORD.test(text);

const isPresent = (value: Value): boolean => value !== null;
const isEmpty = (value: Value): boolean => !isPrimitive(value) && Object.keys(value).length === 0;
export const hasValue = (row: Value, steps: Steps): boolean => someAt(row, steps, isPresent);

const namesField = ({ text, isQuoted }: Operand, fields: Fields): boolean =>
  !isQuoted &&
  text !== "" &&
  !isNumberText(text) &&
  isRecord(fields.rows[0]) &&
  fields.find(text) !== undefined;

const holdsTest = ({ text, isQuoted }: Operand, fields: Fields): boolean =>
  !isQuoted && namesField(bare(NEXT_FIELD.exec(text)?.[1] ?? ""), fields);

const readAsOne = (text: string): Mistake =>
  new Mistake(
    `${quote(text)} is read as one value. Join whole tests, as in a>1 and a<5, or put it in quotes.`,
  );

function anyValue({ field }: Column, matches: (value: Value) => boolean): Passes {
  const visit = itemwise(matches);
  return (row) => someAt(row, field.steps, visit);
}

/** A day in UTC is not the day that a time in another zone shows. */
function zoneNotes(operands: readonly Operand[], { kind, values }: Column): string[] {
  const lacksZone = (key: Key | undefined): boolean => key !== undefined && key.time!.offset === undefined;
  return kind === "time" &&
    operands.some(({ text }) => lacksZone(keyAs(kind, text))) &&
    values.some((value) => keyAs(kind, value)?.time!.offset)
    ? ["a date or time with no zone is taken as UTC; for another zone, write it as in 2024-01-31T00:00-05:00"]
    : [];
}

/** An operand that no value equals is often a slip, which the values that the field does hold will show. */
function absenceNotes(absent: readonly Operand[], column: Column, fields: Fields): string[] {
  if (absent.length === 0) return [];
  column.refuseObjects();
  const hasNulls = fields.rows.some((row) => !hasValue(row, column.field.steps));
  for (const operand of absent) refuseMisread(operand, column, hasNulls);
  const field = absent.find((operand) => namesField(operand, fields));
  return [
    ...(field ? [`${quote(field.text)} is read as text, since a test cannot compare two fields`] : []),
    `no ${column.name} is ${firstFew(
      absent.map(({ text }) => quote(text)),
      3,
      " or ",
    )}`,
    column.described(),
  ];
}

function operandNotes(operands: readonly Operand[], column: Column, fields: Fields): string[] {
  const checked = operands
    .slice(0, MOST_CHECKED)
    .map((operand) => ({ operand, matches: equalTo([operand], column) }));
  const absent = checked.filter(({ matches }) => !column.values.some(matches)).map(({ operand }) => operand);
  return [
    ...absenceNotes(absent, column, fields),
    ...checked.flatMap(({ operand, matches }) => spellingNotes(operand, column, matches)),
    ...zoneNotes(operands, column),
  ];
}

function equality({ operands }: Test, column: Column, fields: Fields): Check {
  const { steps } = column.field;
  const [takesNull, takesEmpty] = [operands.some(isNullWord), operands.some(isEmptyWord)];
  const plain = operands.filter((operand) => !isNullWord(operand) && !isEmptyWord(operand));
  const isEqual = anyValue(column, equalTo(operands, column));
  return {
    passes: (row) =>
      isEqual(row) || (takesNull && !hasValue(row, steps)) || (takesEmpty && someAt(row, steps, isEmpty)),
    notes: [...operandNotes(plain, column, fields), ...(takesNull ? column.emptyNotes() : [])],
  };
}

const EXAMPLES: Record<Kind, string> = {
  number: "a number, as 1500",
  time: "a date or time, as 2024-01-31 or 2024-01-31T09:30Z",
  version: "a version, as 1.10.0",
  text: "text",
  boolean: "= or != with true or false",
};

function boundAdvice(text: string, kind: Kind): string {
  if (kind === "text") return "To compare as text, put the value in quotes";
  const seconds = kind === "number" ? keyAs("time", text)?.rank : undefined;
  return seconds === undefined
    ? `Give ${EXAMPLES[kind]}`
    : `Give a number: that time is ${seconds} in seconds since 1970, or ${seconds}000 in milliseconds`;
}

function boundOf(operand: Operand, column: Column, fields: Fields): Key {
  const { text, isQuoted } = operand;
  const { name, values, kind = kindOf(text) } = column;
  if (isNullWord(operand))
    throw new Mistake(`Nothing is more or less than null. Write ${name}=null or ${name}!=null.`);
  // A number or a date is never compared with text letter by letter, unless it is in quotes.
  const isOwnKind = kind === "text" ? !isQuoted : kind === "number" && kindOf(text) === "version";
  const own = isOwnKind ? kindOf(text) : kind;
  const key = keyAs(own, text);
  if (namesField(operand, fields))
    throw new Mistake(
      `A test cannot compare two fields. Compare ${name} with a value, in quotes if it is text.`,
    );
  if (holdsTest(operand, fields) || (!isQuoted && JOINING_WORD.test(text))) throw readAsOne(text);
  const misleads = own === "text" && !isQuoted && column.orderNotes().length > 0;
  if (key && !misleads && (values.length === 0 || values.some((value) => keyAs(own, value)))) return key;
  throw new Mistake(
    `${name} holds ${KIND_NAMES[kind]}, which cannot be compared with ${quote(text)}. ${boundAdvice(text, kind)}. ${column.described()}.`,
  );
}

const SIDES = {
  "<": [(order: number) => order < 0],
  "<=": [(order: number) => order <= 0],
  ">": [(order: number) => order > 0],
  ">=": [(order: number) => order >= 0],
  between: [(order: number) => order >= 0, (order: number) => order <= 0],
};

/** Labels such as INFO, WARN and ERROR have an order of their own, which is not the alphabet's. */
function labelNotes({ name, values }: Column, isWithin: (value: Value) => boolean): string[] {
  const labels = [...new Set(values)];
  if (labels.length > MOST_LABELS) return [];
  const taken = labels.filter(isWithin).map(valueInNote).join(", ") || "none";
  return [`${name} is compared alphabetically, which takes ${taken}; for others, write ${name} in (a, b)`];
}

function comparison({ operator, operands }: Test, column: Column, fields: Fields): Check {
  column.refuseUnordered();
  const bounds = operands.map((operand) => boundOf(operand, column, fields));
  const { kind } = bounds[0]!;
  if (bounds.some((bound) => bound.kind !== kind))
    throw new Mistake("Both ends of between must be of one kind.");
  const sides = SIDES[operator as keyof typeof SIDES];
  const isWithin = (key: Key | undefined): boolean =>
    key !== undefined && bounds.every((bound, end) => sides[end]!(compareWithOperand(key, bound)));
  const others = column.values.filter((value) => !keyAs(kind, value));
  const skipped = (): string =>
    `${counted(others.length, "value")} of ${column.name}, such as ${valueInNote(others[0]!)}`;
  return {
    passes: anyValue(column, (value) => isWithin(keyAs(kind, value))),
    notes: [
      ...(others.length > 0 ? [`${skipped()}, cannot be compared with ${KIND_NAMES[kind]}`] : []),
      ...(kind === "text" || kind === "number" ? column.orderNotes() : zoneNotes(operands, column)),
      ...(kind === "text" ? labelNotes(column, (value) => isWithin(keyAs(kind, value))) : []),
    ],
  };
}

function containment({ operands }: Test, column: Column, fields: Fields): Check {
  const { text } = operands[0]!;
  const { name, values } = column;
  const holds = containing(text);
  const passes = anyValue(column, (value) => (value === null ? text === "null" : holds(value)));
  if (fields.rows.some(passes)) return { passes, notes: [] };
  if (holdsTest(operands[0]!, fields)) throw readAsOne(text);
  if (wouldMatchAsPattern(text, (piece) => values.some(containing(piece))))
    throw new Mistake(
      `No ${name} holds ${quote(text)}. ~ takes plain text, not a pattern. For either of two, write ${name}~a or ${name}~b.`,
    );
  return { passes, notes: [`no ${name} holds ${quote(text)}`] };
}

/** SQL's `like`, as far as it says how a text starts or ends, or what it holds. */
function likeness({ operands }: Test, column: Column): Check {
  column.refuseObjects();
  const { text } = operands[0]!;
  const wanted = folded(text.replace(OUTER_WILDCARDS, ""));
  const [isOpenBefore, isOpenAfter] = [text.startsWith("%"), text.endsWith("%")];
  const fits = (own: string): boolean => {
    if (isOpenBefore) return isOpenAfter ? own.includes(wanted) : own.endsWith(wanted);
    return isOpenAfter ? own.startsWith(wanted) : own === wanted;
  };
  const matches = (value: Value): boolean => value !== null && isPrimitive(value) && fits(folded(`${value}`));
  if (wanted.includes("%") || (/[_*]/.test(wanted) && !column.values.some(matches)))
    throw new Mistake(
      `like takes % at the start or the end, and no other wildcard. For several parts, write ${column.name}~a and ${column.name}~b.`,
    );
  return { passes: anyValue(column, matches), notes: [] };
}

const CHECKS: Partial<Record<Operator, typeof equality>> = {
  "=": equality,
  "~": containment,
  like: likeness,
};

export function checkOf(test: Test, fields: Fields): Check {
  const column = new Column(fields.get(test.field), fields.rows);
  if (test.field === "" && test.operator !== "~" && !column.values.some(isPrimitive))
    throw new Mistake("Each test needs a field before its sign, as in n>10 and n<20.");
  return (CHECKS[test.operator] ?? comparison)(test, column, fields);
}
