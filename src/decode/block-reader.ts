// Reads a document of groups a few groups at a time. Each piece is parsed below the document's own
// header, and the parser says where a group starts.
import type { Block, Groups } from "../syntax/ast.js";
import { asFault, type HCEError, lineFinder, type Origin, textError } from "../syntax/errors.js";
import { type Fault, fault, isFault, listed } from "../syntax/fault.js";
import { tooLarge } from "../syntax/bounds.js";
import { parseDocument, tryParse } from "../syntax/parse.js";
import { isRecord, type Value } from "../syntax/values.js";
import type { DecodeSettings } from "./decode.js";
import { evaluateBlock } from "./evaluate.js";
import { checkTotal, evaluateGroupRows } from "./evaluate-groups.js";
import { withLikelyCause } from "./likely-cause.js";

/** Asking whether a line starts a group takes a parse. In a dialect, a few of those asked about may be comments. */
const MOST_TRIES = 8;

function groupsOf(root: Block): Groups | undefined {
  const block = root.kind === "entries" && root.entries.length === 1 ? root.entries[0]!.value : root;
  return block.kind === "groups" ? block : undefined;
}

function notOneArray(found: string, offset: number): Fault {
  return fault(
    "UNSUPPORTED_VALUE",
    `a stream of records is one array, alone or under one key; found ${found}`,
    offset,
  );
}

export function recordsOf(value: Value): Value[] {
  const [only, ...others] = isRecord(value) ? Object.values(value) : [value];
  if (Array.isArray(only) && others.length === 0) return only;
  const found = isRecord(value)
    ? `an object with the keys ${listed(Object.keys(value)) || "(none)"}`
    : "one scalar";
  throw notOneArray(found, 0);
}

function secondKey(root: Block): Fault {
  return notOneArray("a second key", root.kind === "entries" ? (root.entries[1]?.offset ?? 0) : 0);
}

export class BlockReader {
  /** Everything before the first group, once that is known. */
  private header = "";
  private groupMargin = -1;
  private triesLeft = MOST_TRIES;
  /** Whole lines that are not yet read. */
  private pending = "";
  private partialLine = "";
  /** What has been read and let go, between the header and `pending`. */
  private readonly skipped: Origin = { lines: 0, offset: 0 };
  private records = 0;

  constructor(private readonly settings: DecodeSettings) {}

  /** Takes more text, and returns the records of the groups that it completes. */
  push(text: string): Value[] {
    // A CR at the very end waits, as it may be half of a CRLF.
    const linesEnd =
      Math.max(text.lastIndexOf("\n"), text.length > 1 ? text.lastIndexOf("\r", text.length - 2) : -1) + 1;
    const lines = linesEnd > 0 ? this.partialLine + text.slice(0, linesEnd) : "";
    this.partialLine = linesEnd > 0 ? text.slice(linesEnd) : this.partialLine + text;
    const split = this.lastGroupStart(this.groupMargin < 0 ? this.findHeader(lines) : lines);
    const values = split > 0 ? this.readPiece(split) : [];
    const { limits } = this.settings;
    if (this.pending.length + this.partialLine.length > limits.maxLength)
      throw tooLarge("maxLength", limits.maxLength);
    return values;
  }

  /** Returns the last records, and checks the total. */
  end(): Value[] {
    this.pending += this.partialLine;
    this.partialLine = "";
    const { reading } = this.settings;
    const { root } = parseDocument(this.header + this.pending, this.settings);
    const groups = groupsOf(root);
    if (groups === undefined && this.records === 0) return recordsOf(evaluateBlock(root, reading));
    if (groups === undefined) throw secondKey(root);
    const values = evaluateGroupRows(groups, reading);
    checkTotal(groups, this.records + values.length);
    return values;
  }

  /** Gives a fault its line in the whole input. */
  locate(error: unknown): HCEError {
    const text = this.header + this.pending + this.partialLine;
    const problem = withLikelyCause(asFault(error), text, this.settings.dialect);
    return textError(problem, text, problem.offset >= this.header.length ? this.skipped : undefined);
  }

  /** How many groups the text holds, if it is a document of groups. */
  private groupsIn(text: string): number | undefined {
    const parsed = tryParse(text, this.settings);
    return isFault(parsed) ? undefined : groupsOf(parsed.root)?.groups.length;
  }

  /** Moves the opening lines to `header` if a group follows them, and returns the lines after them. */
  private findHeader(lines: string): string {
    const line = /([ \t]*)[^\r\n]*(?:\r\n|\r|\n)/y;
    let taken = 0;
    for (let match; this.triesLeft > 0 && (match = line.exec(lines)); taken = line.lastIndex) {
      const margin = match[1]!.length;
      if (margin > 0 && match[0].trim() !== "") {
        if (this.groupsIn(this.pending) === 0 && this.groupsIn(this.pending + match[0]) === 1) {
          [this.header, this.pending, this.groupMargin] = [this.pending, "", margin];
          break;
        }
        this.triesLeft--;
      }
      this.pending += match[0];
    }
    return lines.slice(taken);
  }

  /** Adds lines to `pending`, and returns where the last group among them starts there. */
  private lastGroupStart(lines: string): number {
    const base = this.pending.length;
    this.pending += lines;
    // Every piece is parsed with the header, so a long header waits for as much text to pay for it.
    if (this.groupMargin < 0 || this.pending.length < this.header.length) return 0;
    const aligned = new RegExp(`(?<![^\\r\\n])[ \\t]{${this.groupMargin}}[^ \\t\\r\\n][^\\r\\n]*`, "g");
    const candidates = [...lines.matchAll(aligned)].slice(-MOST_TRIES);
    const start = candidates.findLast(([line]) => this.groupsIn(this.header + line) === 1);
    return start === undefined ? 0 : base + start.index;
  }

  private readPiece(length: number): Value[] {
    const piece = this.pending.slice(0, length);
    const { root } = parseDocument(this.header + piece, this.settings);
    const groups = groupsOf(root);
    if (groups === undefined) throw secondKey(root);
    if (groups.total !== null)
      throw fault(
        "SYNTAX",
        "expected the total to be the last line, found a group",
        this.header.length + length + this.groupMargin,
      );
    const values = evaluateGroupRows(groups, this.settings.reading);
    this.records += values.length;
    this.skipped.lines += lineFinder(piece)(length).line - 1;
    this.skipped.offset += length;
    this.pending = this.pending.slice(length);
    return values;
  }
}
