// Records from JSON Lines or from one huge JSON array, a chunk at a time.
import { LineSplitter } from "../../base/lines.js";
import { JsonScanner } from "../../base/scan-json.js";
import type { Value } from "../../base/values.js";
import { tell } from "../failure.js";
import { Input } from "./input.js";
import { advance, errorIn, type Piece, START } from "./position.js";
import { readJson } from "./read-json.js";

/** A line that stops where a value must follow, as the first line of an indented object does. */
const GOES_ON = /[[{,:]/;

/** One value a line, or several indented ones in a row, as `jq '.[]'` prints them. */
export async function* jsonLines(
  input: Input,
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<Value[]> {
  const values: Value[] = [];
  let [line, isEmpty] = [0, true];
  /** A value that takes several lines. */
  let open: { text: string; line: number; scanner: JsonScanner } | undefined;
  const read = (text: string, line: number): void => {
    const ends = /[\]}]\s*[[{]/.test(text) ? new JsonScanner().scan(text).ends.slice(0, -1) : [];
    let origin = { line, column: 1 };
    [0, ...ends].forEach((start, index) => {
      const part = text.slice(start, ends[index]);
      values.push(readJson({ name: input.name, text: part, origin }, input.limits));
      if (index < ends.length) origin = advance(origin, part);
    });
    [open, isEmpty] = [undefined, false];
  };
  const onLine = (raw: string): void => {
    line++;
    // Files that were joined keep their byte-order marks.
    const text = raw.replace(/^\uFEFF/, " ");
    // A line that was cut short is a fault of its own, and does not take in the records after it.
    if (open && text.startsWith("{")) read(open.text, open.line);
    if (open) input.checkLength((open.text += `\n${text}`).length);
    else if (GOES_ON.test(text.trimEnd().slice(-1))) open = { text, line, scanner: new JsonScanner() };
    else if (text.trim() !== "") read(text, line);
    if (open && open.scanner.scan(text).ends.length > 0 && !GOES_ON.test(text.trimEnd().slice(-1)))
      read(open.text, open.line);
  };
  const lines = new LineSplitter(onLine, (length) => input.checkLength(length));
  for await (const chunk of chunks) {
    lines.push(chunk);
    yield values.splice(0);
  }
  lines.end();
  if (open) read(open.text, open.line);
  yield values;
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
