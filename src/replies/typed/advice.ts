// Words a fault for the model that made it: what was found, and what to write instead.
import { type Fault, fault } from "../../base/errors.js";
import { counted, shown } from "../../base/wording.js";
import { spellMember } from "../schema/bare-text.js";
import { allowsNull, optionsOf, type ValueShape } from "../schema/shape.js";
import { withoutCommas } from "./numbers.js";
import { isStandIn } from "./stand-ins.js";
import { takes } from "./takes.js";
import { isBare, type Written } from "./written.js";

/** What stands at one path of a reply. */
export interface Place {
  offset: number;
  node: Written | undefined;
  shape: ValueShape;
  /** Whether it is a field that may be left out. */
  isOptional?: boolean;
}

const MOST_MEMBERS_SHOWN = 20;
const NOUNS: Record<string, string> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object",
  null: "null",
};
const FORMS: Record<string, string> = {
  string: "write the text alone, or if the brackets are part of it, put it in double quotes",
  boolean: "write just one of those words",
  enum: "write one of those, spelled as it is there",
  array: "write its items in square brackets, as in [a,b]",
  tuple: "write its items in square brackets, as in [a,b]",
  object: "write its fields as the form shows them",
};

function nounOf(shape: ValueShape): string {
  if (shape.type === "tuple" && !shape.rest) return `a list of ${counted(shape.items.length, "item")}`;
  if (shape.type !== "enum") return NOUNS[shape.type] ?? "a value";
  const members = shape.values.slice(0, MOST_MEMBERS_SHOWN).map(spellMember);
  return `one of <${members.join("|")}${shape.values.length > members.length ? "|…" : ""}>`;
}

function described(node: Written): string {
  if (node.kind === "word") return shown(node.text);
  return node.kind === "list" ? `a list of ${counted(node.items.length, "item")}` : "an object";
}

const USUAL_EXAMPLE = 1320;

/** A model may copy the example, so it lies within the bounds. */
function exampleOf({ type, bounds: [least, most] = [-Infinity, Infinity] }: ValueShape): number {
  const usual = type === "integer" ? USUAL_EXAMPLE : USUAL_EXAMPLE + 0.5;
  if (least < usual && usual < most) return usual;
  const inside = most === Infinity ? least + 1 : least === -Infinity ? most - 1 : (least + most) / 2;
  return type === "integer" ? Math.round(inside) : Number(inside.toPrecision(12));
}

/** How to say that there is no value, where the schema has a way. */
function remedyForNone({ shape, isOptional }: Place): string | undefined {
  if (allowsNull(shape)) return "if there is no value, write null";
  if (isOptional) return "if there is no value, leave the field out";
  return takes(shape, "array") ? "if there are no items, write []" : undefined;
}

function remedyFor(node: Written, place: Place): string {
  const options = optionsOf(place.shape);
  const word = node.kind === "list" && node.items.length === 1 ? node.items[0] : node;
  const forNone = isBare(word) && isStandIn(word.text) ? remedyForNone(place) : undefined;
  if (forNone) return forNone;
  const number = options.find(({ type }) => type === "number" || type === "integer");
  const digits = number && node.kind === "word" ? withoutCommas(node.text) : undefined;
  if (digits) return `write ${digits}, with no commas and no unit`;
  if (node.kind === "word" && node.value === null) return "write a value, since null is not allowed here";
  if (number) return `write only digits, as in ${exampleOf(number)}, with no unit and no commas`;
  return FORMS[options[0]!.type] ?? "write it as the form shows";
}

/** For a key or a cell with nothing in it. */
function remedyForEmpty(shape: ValueShape): string {
  if (takes(shape, "string")) return 'write a value, or "" for empty text';
  if (takes(shape, "array")) return "write its items in square brackets, or [] if there are none";
  return takes(shape, "object")
    ? "write its fields as the form shows them, indented if they have lines of their own"
    : "write a value";
}

/** How zod, valibot and a JSON Schema's validator say that a type is wrong. A schema's own message is kept. */
const STOCK_MESSAGE = /^(?:Invalid (?:input|option|type)\b|Instance (?:type|does not match))/;
/** How a JSON Schema's validator says that text has the wrong form, with no word of the right one. */
const WRONG_FORM = /^String does not match (?:format|pattern)/;
/** The same validator names a missing key in its message, and not in its path. */
const MISSING_KEY = /^Instance does not have required property "(.*)"\.$/s;

export const missingKeyIn = (message: string): string | undefined => MISSING_KEY.exec(message)?.[1];

const isStock = (message: string): boolean => STOCK_MESSAGE.test(message) || MISSING_KEY.test(message);

/** A validator's message, with what the reply has at that place. `fits` says whether that is of the right type. */
export function explained(message: string, place: Place, fits: () => boolean): string {
  const { node, shape } = place;
  const options = optionsOf(shape);
  const wanted = [...new Set(options.map(nounOf)), ...(shape.nullable ? ["null"] : [])].join(" or ");
  if (node === undefined)
    return `${isStock(message) ? `expected ${wanted}, found nothing` : message}; ${remedyForEmpty(shape)}`;
  const isOfRightKind =
    node.kind !== "word" &&
    options.some(({ type }) => (node.kind === "list" ? type === "array" : type === "object"));
  if (isOfRightKind) return message;
  if (WRONG_FORM.test(message) && shape.rules)
    return `found ${described(node)}; write it in this form: ${shape.rules.join(", ")}`;
  if (fits() || !STOCK_MESSAGE.test(message)) return `${message} (found ${described(node)})`;
  return `expected ${wanted}, found ${described(node)}; ${remedyFor(node, place)}`;
}

/** For a path at which the reply has nothing. */
export function explainedMissing(message: string, key: string): string {
  return isStock(message) ? `found no ${shown(key)}; add it, since it is required` : message;
}

/** An escape that is unfinished. */
const LAST_BACKSLASHES = /\\+(?:u[\da-fA-F]{0,3})?$/;
const NAMES_ESCAPE = /"u"|an escape/;
/** The parser also expects an escape wherever it expects a closing quote. */
const OR_ESCAPE = / or "\\\\"(?=, found)/;
const QUOTE_TEXT =
  'put text that has a quote, a bracket or a comma in double quotes, with \\" for each quote inside';

export function unreadLine(text: string, offset: number): Fault {
  return fault("SYNTAX", `could not read ${shown(text.split(/[\r\n]/, 1)[0]!)}; ${QUOTE_TEXT}`, offset);
}

interface Found {
  text: string;
  offset: number;
}

export function strayLine({ text, offset }: Found, isInList: boolean): Fault {
  const form = isInList ? "write each item on one line" : "write key: value";
  const reason = `found ${shown(text)}, which continues nothing above it; ${form}, and put text with line breaks in double quotes`;
  return fault("SYNTAX", reason, offset);
}

export function nestedItem({ text, offset }: Found): Fault {
  return fault("SYNTAX", `found ${shown(text)} out of line; indent it as the items above it are`, offset);
}

/** Adds a remedy to the parser's fault in `text`, whose offset counts from the start of that. */
export function withRemedy(problem: Fault, text: string): Fault {
  if (problem.code !== "SYNTAX") return problem;
  const before = text.slice(Math.max(problem.offset - 40, 0), problem.offset);
  const escape = LAST_BACKSLASHES.exec(before)?.[0] ?? (text[problem.offset] === "\\" ? "" : undefined);
  const isBadEscape = escape !== undefined && (escape.includes("u") || NAMES_ESCAPE.test(problem.message));
  const start = problem.offset - (escape ?? "").replace(/^\\+/, "\\").length;
  const found = text.slice(start, start + 2).trim();
  const message = isBadEscape
    ? `found ${found} inside quotes, which is no escape; for a backslash, write two: \\${found}`
    : `${problem.message.replace(OR_ESCAPE, "")}; ${QUOTE_TEXT}`;
  return Object.assign(problem, { message });
}
