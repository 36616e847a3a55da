import { stringifyJson } from "../../base/json.js";
import { isPrimitive, type Value } from "../../base/values.js";

const PIECE_LENGTH = 1 << 16;
/** Keys are repeated in JSON, so it can be too long for one string when its HCE is not. */
const SMALL_VALUE = 200;

/** What is left of `budget` after counting the values in `value`. It stops early below zero. */
function spend(value: Value, budget: number): number {
  let left = budget - 1;
  if (isPrimitive(value)) return left;
  if (Array.isArray(value) && value.length > left) return -1;
  for (const item of Array.isArray(value) ? value : Object.values(value))
    if ((left = spend(item, left)) < 0) break;
  return left;
}

function* parts(value: Value, indent: number, margin: string): Generator<string, void, void> {
  if (isPrimitive(value) || spend(value, SMALL_VALUE) >= 0) {
    const text = stringifyJson(value, indent);
    return yield margin.length > 1 ? text.replaceAll("\n", margin) : text;
  }
  const inner = margin + " ".repeat(indent);
  const isArray = Array.isArray(value);
  let separator = isArray ? "[" : "{";
  for (const [key, item] of isArray ? value.entries() : Object.entries(value)) {
    yield separator + inner + (isArray ? "" : `${JSON.stringify(key)}:${indent > 0 ? " " : ""}`);
    yield* parts(item, indent, inner);
    separator = ",";
  }
  yield margin + (isArray ? "]" : "}");
}

function* gathered(texts: Iterable<string>): Generator<string> {
  let piece = "";
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

export function* jsonText(value: Value, indent: number): Generator<string> {
  yield* gathered(parts(value, indent, indent > 0 ? "\n" : ""));
  yield "\n";
}

function* lines(records: Value[]): Generator<string> {
  for (const record of records) yield `${stringifyJson(record)}\n`;
}

export async function* jsonLinesText(
  batches: AsyncIterable<Value[]> | Iterable<Value[]>,
): AsyncGenerator<string> {
  for await (const batch of batches) yield* gathered(lines(batch));
}
