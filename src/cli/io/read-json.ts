// JSON text → value, losing nothing in silence. `JSON.parse` does the work unless a scan finds something
// that it would lose, or it fails; then jsonc-parser reads the text again, with positions.
import { createRequire } from "node:module";
import type * as Jsonc from "jsonc-parser";
import { isFault } from "../../base/errors.js";
import type { Limits } from "../../base/limits.js";
import { checkItems } from "../../format/dialect/size.js";
import { isRounded, JsonScanner, keysIn } from "../../base/scan-json.js";
import { setOwn, type Value, type ValueObject } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { evaluateNumber } from "../../format/evaluate/inline.js";
import { number } from "../../format/tree/scalars.js";
import { tell } from "../failure.js";
import { advance, errorIn, type Piece } from "./position.js";
import { roundingMessage } from "./rounding.js";

const JSON_MARKS = { cells: [","], containers: ["[", "{"] };
const MOST_WARNINGS = 20;
let warnings = 0;

const CAUSES: Record<string, string> = {
  InvalidSymbol: "expected a value or a key in double quotes",
  InvalidNumberFormat: "expected a number",
  PropertyNameExpected: "expected a key in double quotes (JSON allows no trailing comma)",
  ValueExpected: "expected a value (JSON allows no trailing comma)",
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "expected the end after one value (for several in a row, use --from jsonl)",
  InvalidCommentToken: "JSON allows no comments",
  UnexpectedEndOfString: "expected this string to close on its line",
  UnexpectedEndOfNumber: "expected more digits",
  InvalidUnicode: "expected four hex digits after \\u in this string",
  InvalidEscapeCharacter: "this string has an unknown escape",
  InvalidCharacter: "this string has a raw control character",
};

function knownMistake(text: string): string | undefined {
  if (/^-?(NaN|Infinity)/.test(text)) return "JSON has no NaN or Infinity; write null or a string";
  if (/^(```|~~~)/.test(text)) return "this is a Markdown fence; remove it, or use hce decode --lenient";
  return text.startsWith("#") ? CAUSES.InvalidCommentToken : undefined;
}

function readWithPositions(piece: Piece): Value {
  const jsonc = createRequire(import.meta.url)("jsonc-parser") as typeof Jsonc;
  const { name, text, origin } = piece;
  const warn = (offset: number, reason: string): void => {
    if (++warnings === MOST_WARNINGS + 1) tell(`hce: ${name}: warning: further warnings are not shown`);
    if (warnings > MOST_WARNINGS) return;
    const { line, column } = advance(origin, text.slice(0, offset));
    tell(`hce: ${name}:${line}:${column}: warning: ${reason}`);
  };
  const root: Value[] = [];
  const open: (Value[] | ValueObject)[] = [root];
  let key = "";
  const add = (value: Value): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else setOwn(parent, key, value);
  };
  const begin = (container: Value[] | ValueObject): void => {
    add(container);
    open.push(container);
  };
  const visitor: Jsonc.JSONVisitor = {
    onObjectBegin: () => begin({}),
    onArrayBegin: () => begin([]),
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onObjectProperty(found, offset) {
      if (Object.hasOwn(open.at(-1)!, (key = found)))
        warn(offset, `duplicate key ${shown(key)}; the last value is kept`);
    },
    onLiteralValue(value: Value, offset, length) {
      if (typeof value !== "number") return add(value);
      const read = number(text, { start: offset, end: offset + length });
      const digits = text.slice(offset, offset + length);
      if (typeof read === "number" && isRounded(digits)) warn(offset, roundingMessage(digits));
      add(typeof read === "number" ? read : evaluateNumber(read, "bigint"));
    },
    onError(code, offset, length) {
      const found =
        offset >= text.length
          ? "the end of the text"
          : shown(text.slice(offset, offset + Math.max(length, 1)));
      const cause =
        knownMistake(text.slice(offset, offset + 12)) ??
        CAUSES[jsonc.printParseErrorCode(code)] ??
        "unexpected text";
      throw errorIn(
        piece,
        offset,
        `Invalid JSON: ${offset >= text.length ? cause.replace(/ \(.*/, "") : cause}, found ${found}`,
      );
    },
  };
  jsonc.visit(text, visitor, { disallowComments: true });
  return root[0]!;
}

function tryParse(text: string): Value | undefined {
  try {
    return JSON.parse(text) as Value;
  } catch {
    return undefined;
  }
}

export function isJson(text: string): boolean {
  return tryParse(text) !== undefined;
}

function inPiece<Result>(piece: Piece, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw isFault(error) ? errorIn(piece, error.offset, `${error.message} [${error.code}]`) : error;
  }
}

export function checkJsonSize(piece: Piece, limits: Limits): void {
  inPiece(piece, () => checkItems(piece.text, JSON_MARKS, limits));
}

/** The value, or `undefined` if the text is not one JSON value or `JSON.parse` would lose some of it. */
export function readPlainJson(piece: Piece, limits: Limits): Value | undefined {
  checkJsonSize(piece, limits);
  return inPiece(piece, () => {
    const { keys, hasLongInteger, hasRoundedNumber, isOpen, ends } = new JsonScanner(limits.maxDepth).scan(
      piece.text,
    );
    if (hasLongInteger || hasRoundedNumber || isOpen || ends.length > 1) return undefined;
    const value = tryParse(piece.text);
    return value !== undefined && keysIn(value) === keys ? value : undefined;
  });
}

export function readJson(piece: Piece, limits: Limits): Value {
  const value = readPlainJson(piece, limits);
  return value === undefined ? inPiece(piece, () => readWithPositions(piece)) : value;
}
