// Records from JSON Lines or from one huge JSON array, a chunk at a time.
import { LineSplitter } from "../../base/lines.js";
import { JsonScanner } from "../../base/scan-json.js";
import type { Value } from "../../base/values.js";
import { tell } from "../failure.js";
import { Input } from "./input.js";
import { advance, errorIn, type Piece, START } from "./position.js";
import { readJson, readPlainJson } from "./read-json.js";

const BEFORE_VALUE = /[[,:]/;
/** A record of one line that was cut short, with the next record under it. */
const CUT_LINE = /^\{[^\n]*(?=\n\{)/;

interface Lines {
  text: string;
  line: number;
  ends: number[];
}

/** One value a line, or several indented ones in a row, as `jq '.[]'` prints them. */
export async function* jsonLines(
  input: Input,
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<Value[]> {
  const values: Value[] = [];
  let [line, isEmpty, wantsValue] = [0, true, false];
  const scanner = new JsonScanner();
  /** The lines read since no value was open, and where in them each value ends. */
  let open: Lines | undefined;
  const read = ({ text, line, ends }: Lines): void => {
    let [start, origin] = [0, { line, column: 1 }];
    for (const end of ends.slice(0, -1)) {
      const part = text.slice(start, end);
      values.push(readJson({ name: input.name, text: part, origin }, input.limits));
      [start, origin] = [end, advance(origin, part)];
    }
    values.push(readJson({ name: input.name, text: text.slice(start), origin }, input.limits));
    open = undefined;
  };
  /** Throws. A cut line is blamed itself, and not the records after it. */
  const refuse = (lines: Lines): void =>
    read({ ...lines, text: CUT_LINE.exec(lines.text)?.[0] ?? lines.text, ends: [...lines.ends, 0] });
  const onLine = (raw: string): void => {
    line++;
    // Files that were joined keep their byte-order marks.
    const text = raw.replace(/^\uFEFF/, " ");
    if (open) input.checkLength((open.text += `\n${text}`).length);
    if (text.trim() === "") return;
    if (open && !wantsValue && /^[[{]/.test(text)) refuse(open);
    // Most lines are one whole value, and need no second scan.
    const whole = open
      ? undefined
      : readPlainJson({ name: input.name, text, origin: { line, column: 1 } }, input.limits);
    isEmpty = false;
    if (whole !== undefined) return void values.push(whole);
    open ??= { text, line, ends: [] };
    for (const end of scanner.scan(text).ends) open.ends.push(open.text.length - text.length + end);
    if (scanner.isOpen) wantsValue = BEFORE_VALUE.test(text.trimEnd().slice(-1));
    else read(open);
  };
  const lines = new LineSplitter(onLine, (length) => input.checkLength(length));
  for await (const chunk of chunks) {
    lines.push(chunk);
    yield values.splice(0);
  }
  lines.end();
  if (open) refuse(open);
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
