// Words a fault for the model that made it: what was found, and what to write instead.
import { type Fault, fault } from "../../base/errors.js";
import { counted, shown } from "../../base/wording.js";
import { spellMember } from "../schema/bare-text.js";
import { optionsOf, type ValueShape } from "../schema/shape.js";
import { withoutCommas } from "./numbers.js";
import type { Written } from "./written.js";

/** What stands at one path of a reply. */
export interface Place {
  offset: number;
  node: Written | undefined;
  shape: ValueShape;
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
  string: "put it in double quotes",
  number: "write only digits, as in 1320.5, with no unit and no commas",
  integer: "write only digits, as in 1320, with no unit and no commas",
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

function remedyFor(node: Written, options: readonly ValueShape[]): string {
  const number = options.find(({ type }) => type === "number" || type === "integer");
  const digits = number && node.kind === "word" ? withoutCommas(node.text) : undefined;
  if (digits) return `write ${digits}, with no commas and no unit`;
  if (node.kind === "word" && node.value === null) return "write a value, since null is not allowed here";
  return FORMS[(number ?? options[0]!).type] ?? "write it as the form shows";
}

/** How zod, valibot and a JSON Schema's validator say that a type is wrong. A schema's own message is kept. */
const STOCK_MESSAGE = /^(?:Invalid (?:input|option|type)\b|Instance (?:type|does not match))/;

/** A validator's message, with what the reply has at that place. `fits` says whether that is of the right type. */
export function explained(message: string, { node, shape }: Place, fits: () => boolean): string {
  if (node === undefined) return `${message}; the cell is empty, so write a value, or "" for empty text`;
  const options = optionsOf(shape);
  const isOfRightKind =
    node.kind !== "word" &&
    options.some(({ type }) => (node.kind === "list" ? type === "array" : type === "object"));
  if (isOfRightKind) return message;
  if (fits() || !STOCK_MESSAGE.test(message)) return `${message} (found ${described(node)})`;
  const wanted = [...new Set(options.map(nounOf)), ...(shape.nullable ? ["null"] : [])].join(" or ");
  return `expected ${wanted}, found ${described(node)}; ${remedyFor(node, options)}`;
}

/** For a path at which the reply has nothing. */
export function explainedMissing(message: string, key: string): string {
  return STOCK_MESSAGE.test(message) ? `found no ${shown(key)}; add it, since it is required` : message;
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
