import { type ParseError, parse as parseJson, printParseErrorCode } from "jsonc-parser";
import { stringifyJson } from "../base/json.js";
import { arraysIn, asRecords } from "../csv/document-records.js";
import { follow, property } from "../csv/paths.js";
import { toCsv } from "../csv/to-csv.js";
import { decode, decodeLenient, encode, HCEError, toPrompt, type Value } from "../index.js";
import { parse } from "../parser.js";
import { view } from "../results/view.js";
import type { Conversion, ConversionResult, Problem } from "./messages.js";

const SHOWN_NODES = 40;

function jsonProblem(text: string): Problem | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    // The browser's own message has no position that every browser gives.
    const errors: ParseError[] = [];
    parseJson(text, errors, { disallowComments: true });
    const [first] = errors;
    if (first === undefined) return { message: String(error) };
    const words = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    return { message: `Invalid JSON: ${words}`, offset: first.offset };
  }
}

function treeOf(text: string, { dialect }: Conversion): string {
  const shorten = (key: string, node: unknown): unknown => {
    if (key === "source") return undefined;
    return Array.isArray(node) && node.length > SHOWN_NODES
      ? [...(node as unknown[]).slice(0, SHOWN_NODES), `… and ${node.length - SHOWN_NODES} more`]
      : node;
  };
  return JSON.stringify(parse(text, dialect), shorten, 2);
}

/** Of several arrays, the longest is shown. */
function csvOf(value: Value): string {
  const arrays = arraysIn(value).map((steps) => follow(value, steps, property) as Value[]);
  return toCsv(asRecords(arrays.sort((left, right) => right.length - left.length)[0] ?? value));
}

function write(value: Value, { style, dialect, blockSize }: Conversion): string {
  return encode(value, { ...dialect, style, blockSize });
}

export function convert(request: Conversion): ConversionResult {
  const { side, text, dialect, lenient, maxTokens } = request;
  try {
    const problem = side === "json" ? jsonProblem(text) : undefined;
    if (problem) return { problem };
    // JSON text is HCE text, and read that way its long integers stay exact.
    const { value, repairs } =
      side === "hce" && lenient
        ? decodeLenient(text, dialect)
        : { value: decode(text, side === "hce" ? dialect : {}), repairs: [] };
    const hce = side === "hce" && repairs.length === 0 ? text : write(value, request);
    return {
      json: stringifyJson(value, 2),
      compactJson: stringifyJson(value),
      hce,
      prompt:
        maxTokens === undefined
          ? toPrompt(value, { ...dialect, blockSize: request.blockSize })
          : view(value, { maxTokens }).text,
      ast: treeOf(hce, request),
      csv: csvOf(value),
      repairs,
    };
  } catch (error) {
    return {
      problem:
        error instanceof HCEError
          ? { message: error.message, offset: error.offset }
          : { message: String(error) },
    };
  }
}
