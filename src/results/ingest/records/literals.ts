// Finds JSON and Python's literals in a text. The search never steps back, so it takes linear time.
import { endOfBroken, withoutFragments } from "./broken.js";
import { JsonReader } from "./json-reader.js";
import { PythonReader } from "./python-reader.js";
import { type Found, withRemark } from "./records.js";

/** A round bracket opens only a tuple of tuples, at the start of a line. */
const OPENING = /[[{]|^\((?=\()/gm;
/** A list of strings, lists or records, which no remark in brackets looks like. */
const OPENS_DATA = /\[\s*[[{("']/y;
const AT_LINE_START = /(?<=(?:^|[\n\r])[ \t\ufeff]{0,80})/y;
const AT_LINE_END = /[ \t]*(?:[\n\r]|$)/y;
const BLANK = /^\s*$/;
/** A shorter list with no record in it is part of its sentence, as `[1]` is. */
const SHORTEST_PLAIN_LIST = 60;

interface Literal extends Found {
  hasKeys: boolean;
  /** How many values, each on lines of its own, it stands for. None, if it shares a line with prose. */
  rows: number;
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

class LiteralSearch {
  /** Where the search goes on. */
  at = 0;
  private readonly json: JsonReader;
  private readonly python: PythonReader;

  constructor(private readonly text: string) {
    this.json = new JsonReader(text);
    this.python = new PythonReader(text);
  }

  next(): Literal | undefined {
    while (matchesAt(OPENING, this.text, this.at)) {
      const start = OPENING.lastIndex - 1;
      const literal = this.readWith(this.json, start) ?? this.readWith(this.python, start);
      this.at = literal?.end ?? this.endOfFailure(start);
      if (literal) return literal;
    }
    return undefined;
  }

  private readWith(reader: JsonReader, start: number): Literal | undefined {
    const value = reader.read(start);
    const isPython = reader === this.python;
    if (typeof value !== "object" || (isPython && !this.python.isSurelyPython)) return undefined;
    const { at: end, remarks, keys } = reader;
    const isAlone = matchesAt(AT_LINE_END, this.text, end) && matchesAt(AT_LINE_START, this.text, start);
    const format = isPython ? "Python" : "JSON";
    return { start, end, records: { value, format, remarks }, hasKeys: keys > 0, rows: Number(isAlone) };
  }

  private endOfFailure(start: number): number {
    const { json, python, text } = this;
    const reached = Math.max(json.at, python.at, start + 1);
    const wasData = json.keys + python.keys > 0 || json.isTooDeep || matchesAt(OPENS_DATA, text, start);
    return wasData ? endOfBroken(text, start, reached) : reached;
  }
}

/** Makes `literal` one more row of the list that `lines` is, or now becomes. */
function addRow(lines: Literal, literal: Literal): void {
  const { records } = lines;
  if (lines.rows++ === 1) records.value = [records.value];
  (records.value as unknown[]).push(literal.records.value);
  records.format = records.format === "Python" ? "Python" : "JSON Lines";
  records.remarks = literal.records.remarks.reduce(withRemark, records.remarks);
  lines.end = literal.end;
  lines.hasKeys ||= literal.hasKeys;
}

function* candidatesIn(text: string): Generator<Found> {
  const search = new LiteralSearch(text);
  const wholeLength = text.trim().length;
  const isData = ({ start, end, hasKeys }: Literal): boolean =>
    hasKeys || end - start >= Math.min(SHORTEST_PLAIN_LIST, wholeLength);
  let last = search.next();
  while (last) {
    const literal = search.next();
    if (literal?.rows && last.rows && BLANK.test(text.slice(last.end, literal.start))) addRow(last, literal);
    else {
      if (isData(last)) yield last;
      last = literal;
    }
  }
}

export const literalsIn = (text: string): Iterable<Found> => withoutFragments(text, candidatesIn(text));
