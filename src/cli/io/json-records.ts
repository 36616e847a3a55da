// Records from JSON Lines or from one huge JSON array, a chunk at a time.
import { JsonScanner } from "../../base/scan-json.js";
import type { Value } from "../../base/values.js";
import { tell } from "../failure.js";
import { Input } from "./input.js";
import { advance, errorIn, type Piece, START } from "./position.js";
import { readJson } from "./read-json.js";

export async function* jsonLines(
  input: Input,
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<Value[]> {
  let line = 1;
  let partial = "";
  let isEmpty = true;
  const read = (lines: string[]): Value[] =>
    lines.flatMap((text) => {
      const origin = { line: line++, column: 1 };
      // Files that were joined keep their byte-order marks.
      return /^\s*$/.test(text)
        ? []
        : [readJson({ name: input.name, text: text.replace(/^\uFEFF/, " "), origin }, input.limits)];
    });
  for await (const chunk of chunks) {
    isEmpty &&= chunk.trim() === "";
    const lines = chunk.split(/\r\n|\r|\n/);
    lines[0] = partial + lines[0];
    input.checkLength(lines[0].length);
    partial = lines.pop()!;
    yield read(lines);
  }
  yield read([partial]);
  if (isEmpty) tell(`hce: ${input.name}: warning: there are no records in it`);
}

export async function* jsonArrayElements(input: Input): AsyncGenerator<Value[]> {
  const start = await input.peek((text) => text.trim() !== "");
  if (!start.trimStart().startsWith("[")) {
    const reason = '--stream reads JSON Lines or one JSON array, and this does not start with "["';
    throw errorIn({ name: input.name, text: start, origin: START }, Math.max(start.search(/\S/), 0), reason);
  }
  const scanner = new JsonScanner();
  let hasClosed = false;
  // Each piece is read as an array: the comma before it stands in for "[", and the one after it for "]".
  let piece: Piece = { name: input.name, text: "", origin: START };
  const read = (text: string, isWhole: boolean): Value[] => {
    const elements = readJson({ ...piece, text }, input.limits) as Value[];
    if (elements.length > 0 || isWhole) return elements;
    throw errorIn(
      { ...piece, text },
      text.lastIndexOf("]"),
      "Invalid JSON: expected a value on each side of a comma",
    );
  };
  for await (const chunk of input.chunks()) {
    const comma = hasClosed ? -1 : scanner.scan(chunk).lastComma;
    hasClosed ||= scanner.ends.length > 0;
    const text = piece.text + (comma < 0 ? chunk : chunk.slice(0, comma));
    input.checkLength(text.length);
    if (comma >= 0) yield read(`${text}]`, false);
    piece =
      comma < 0
        ? { ...piece, text }
        : { ...piece, text: `[${chunk.slice(comma + 1)}`, origin: advance(piece.origin, text) };
  }
  yield read(piece.text, piece.origin === START);
}
