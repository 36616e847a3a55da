// Reads an input as JSON, JSON Lines or HCE, whole or as a stream of records.
import { extname } from "node:path";
import { JsonScanner } from "../../base/scan-json.js";
import type { Value } from "../../base/values.js";
import { CliError } from "../failure.js";
import { Input } from "./input.js";
import { jsonArrayElements, jsonLines } from "./json-records.js";
import { CSV_ADVICE } from "./other-formats.js";
import { START } from "./position.js";
import type { HceFlags } from "./read-hce.js";
import { checkJsonSize, isJson, readJson } from "./read-json.js";

export type Format = "json" | "jsonl" | "hce";

export interface FormatFlags extends HceFlags {
  from?: Format;
}

const BY_EXTENSION: Record<string, Format> = {
  ".json": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".hce": "hce",
};
const LONGEST_PEEK = 4_000_000;
const TWO_LINES = /^\s*(\S[^\r\n]*)[\r\n]\s*\S/;
const OPENS_AS_JSON = /^[\s[]*\{\s*"/;

export function formatByName(path: string | undefined): Format | undefined {
  return BY_EXTENSION[extname(path ?? "").toLowerCase()];
}

/** Whether a whole JSON object or array, indented or not, is followed by another value. */
async function hasSecondValue(input: Input): Promise<boolean> {
  const scanner = new JsonScanner();
  let [scanned, end] = [0, Infinity];
  const start = await input.peek((text) => {
    if (end === Infinity) end = scanned + (scanner.scan(text.slice(scanned)).ends[0] ?? Infinity);
    scanned = text.length;
    return text.length > LONGEST_PEEK || /\S/.test(text.slice(end));
  });
  return (
    /^\s*(?:[[{"]|[\r\n]\s*(?:[\d-]|true|false|null))/.test(start.slice(end)) && isJson(start.slice(0, end))
  );
}

/** `fallback` is for text that is neither named nor shaped like JSON. */
async function detect(input: Input, { from }: FormatFlags, fallback: Format): Promise<Format> {
  const named = formatByName(input.path);
  input.expected = "json";
  if (from !== undefined || (named === "hce" && fallback === "hce")) return from ?? named!;
  const start = await input.peek((text) => text.length > LONGEST_PEEK || TWO_LINES.test(text));
  const firstLine = TWO_LINES.exec(start)?.[1];
  if (firstLine !== undefined && isJson(firstLine)) {
    const mayBeCsv = /\.[ct]sv$/i.test(input.name) || firstLine.startsWith('"');
    if (named === "jsonl" || !mayBeCsv) return "jsonl";
    throw new CliError(`${input.name}: ${CSV_ADVICE}. If it is JSON Lines, say so with --from jsonl`);
  }
  if (/^\s*[[{]/.test(start) && (await hasSecondValue(input))) return "jsonl";
  // An indented array is sometimes saved under the name of JSON Lines.
  if (named === "jsonl") return firstLine?.startsWith("[") ? "json" : "jsonl";
  return named === "json" || OPENS_AS_JSON.test(start) ? "json" : fallback;
}

export async function readValue(input: Input, flags: FormatFlags, fallback: Format): Promise<Value> {
  const format = await detect(input, flags, fallback);
  if (format === "hce") return (await import("./read-hce.js")).readHce(input, flags);
  const text = await input.text();
  const piece = { name: input.name, text, origin: START };
  if (format === "json") return readJson(piece, input.limits);
  checkJsonSize(piece, input.limits);
  const batches: Value[][] = [];
  for await (const batch of jsonLines(input, [text])) batches.push(batch);
  return batches.flat();
}

async function* unlessAlone(
  batches: AsyncIterable<Value[]>,
  ofDocument: (value: Value) => Value[],
): AsyncGenerator<Value[]> {
  let held: Value[] | undefined = [];
  for await (const batch of batches) {
    const records: Value[] = held ? held.concat(batch) : batch;
    held = held && records.length < 2 ? records : undefined;
    if (held === undefined) yield records;
  }
  if (held?.length === 1) yield ofDocument(held[0]!);
}

export async function readRecords(
  input: Input,
  flags: FormatFlags,
  fallback: Format,
  /** The records of one line that turns out to be the whole input, and so may be a document. */
  ofDocument = (value: Value): Value[] => [value],
): Promise<AsyncIterable<Value[]>> {
  const format = await detect(input, flags, fallback);
  if (format === "hce") return (await import("./read-hce.js")).readHceRecords(input, flags);
  // JSON Lines of one record, or with a very long first one, shows no second line.
  const isOneRecord =
    flags.from === undefined &&
    input.path === undefined &&
    /^\{[^\r\n]*$/.test((await input.peek(() => true)).trim());
  if (format === "jsonl") return jsonLines(input, input.chunks());
  return isOneRecord ? unlessAlone(jsonLines(input, input.chunks()), ofDocument) : jsonArrayElements(input);
}
