// The typed side → its value, and every way in which that value differs from the text.
import { type ParseError, parse as parseJson, printParseErrorCode } from "jsonc-parser";
import { HCEError } from "../../base/errors.js";
import { stringifyJson } from "../../base/json.js";
import { lineFinder, placeOf } from "../../base/place.js";
import { isRounded } from "../../base/scan-json.js";
import { shown } from "../../base/wording.js";
import type { DialectOptions } from "../../format/dialect/dialect.js";
import { resolveParseOptions } from "../../format/parse/parse.js";
import { traceParser } from "../../format/parse/run-parser.js";
import { NUMBER_RULE } from "../../format/parse/traced-rules.js";
import { decode, decodeLenient, type Value } from "../../index.js";
import type { Conversion, Remark, Side } from "../messages.js";
import { lineSpans } from "./remarks.js";

export interface Read {
  value: Value;
  /** Whether the text reads only leniently. */
  isRepaired: boolean;
  remarks: Remark[];
}

const NUMBER = /(?<![\d.])\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const NOT_WHOLE = /[.eE]/;

function jsonError(text: string, thrown: unknown): unknown {
  // The browser's own message has no position that every browser gives.
  const errors: ParseError[] = [];
  parseJson(text, errors, { disallowComments: true });
  const [first] = errors;
  if (first === undefined) return thrown;
  const words = printParseErrorCode(first.error)
    .replace(/\B[A-Z][a-z]/g, " $&")
    .toLowerCase();
  const place = placeOf(text, first.offset);
  return new HCEError(
    "SYNTAX",
    `Invalid JSON at line ${place.line}, column ${place.column}: ${words}`,
    place,
  );
}

function readJson(text: string): Value {
  try {
    JSON.parse(text);
  } catch (error) {
    throw jsonError(text, error);
  }
  // JSON text is HCE text, and read that way its long integers stay exact.
  return decode(text);
}

/** Decimals that a double cannot hold. Some may be only digits inside a string. */
const longDecimals = (text: string): RegExpExecArray[] =>
  [...text.matchAll(NUMBER)].filter(([digits]) => NOT_WHOLE.test(digits) && isRounded(digits));

function roundedIn(text: string, dialect: DialectOptions): RegExpExecArray[] {
  const decimals = longDecimals(text);
  if (decimals.length === 0) return [];
  const isNumber = (rule: string, value: unknown): boolean =>
    rule === NUMBER_RULE && typeof value === "number";
  const ends = new Set(
    traceParser(text, resolveParseOptions(dialect), isNumber).matches.map(({ end }) => end),
  );
  return decimals.filter(({ index, 0: digits }) => ends.has(index + digits.length));
}

/** The parser cannot trace a text that needs repairs. There, a decimal is rounded if the value holds it only in its rounded form. */
function roundedInRepaired(text: string, value: Value): RegExpExecArray[] {
  const held = new Set(stringifyJson(value).match(NUMBER));
  return longDecimals(text).filter(
    ([digits]) => !held.has(digits) && held.has(stringifyJson(Number(digits))),
  );
}

function roundingRemarks(decimals: RegExpExecArray[], text: string, editor: Side): Remark[] {
  const lineAt = lineFinder(text);
  return decimals.map(({ index, 0: digits }) => ({
    level: "warning",
    message: `Line ${lineAt(index).line}: ${shown(digits)} is rounded to ${Number(digits)}. Quote it to keep its digits.`,
    place: { editor, offset: index, length: digits.length },
  }));
}

export function read({ side, text, dialect, lenient }: Conversion): Read {
  const { value, repairs } =
    side === "hce" && lenient
      ? decodeLenient(text, dialect)
      : { value: side === "hce" ? decode(text, dialect) : readJson(text), repairs: [] };
  const isRepaired = repairs.length > 0;
  const spanOf = lineSpans(isRepaired ? text : "");
  const repaired = repairs.map(({ line, message }): Remark => ({
    level: "warning",
    message: `Line ${line}: ${message}`,
    place: { editor: side, ...spanOf(line) },
  }));
  const rounded = isRepaired
    ? roundedInRepaired(text, value)
    : roundedIn(text, side === "hce" ? dialect : {});
  return { value, isRepaired, remarks: [...repaired, ...roundingRemarks(rounded, text, side)] };
}
