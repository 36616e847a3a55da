// Follows a reply a line at a time, and reads each row of its table alone. What it finds is provisional:
// reading the whole reply has the last word.
import { HCEError, isFault } from "../../base/errors.js";
import { STOCK_LEXICON } from "../../base/lexicon.js";
import { WRAPPER, WRAPPERS } from "../../base/slips.js";
import type { Value } from "../../base/values.js";
import { soleBlock } from "../../codec/stream-body.js";
import { openingOf } from "../../parse/pieces.js";
import { tryParse } from "../../parse/run-parser.js";
import { readTyped, REPLY_SETTINGS, type Typed } from "./read-typed.js";
import type { RecordList } from "./record-list.js";
import type { ValueShape } from "./shape.js";

export interface ScannedRow {
  index: number;
  /** Of its text, without its margin. */
  start: number;
  end: number;
  read: Typed | HCEError;
}

/** Each row is read below the header, and validated with what stands above that, so those must be short. */
const LONGEST_HEAD = 4000;
const REASONING_MARK = /* @__PURE__ */ (() =>
  new RegExp(`(${WRAPPERS.opensReasoning})|${WRAPPERS.closesReasoning}`, "gi"))();
const UP_TO_LAST_TAG = /* @__PURE__ */ (() =>
  new RegExp(`^.*(?:${WRAPPERS.closesReasoning}|${WRAPPERS.opensAnswer}|\`\`\`) *`, "i"))();

export class RowScanner {
  /** The value of the lines above the table, where they could be read. */
  known: Value | undefined;
  private above = "";
  private isReasoning = false;
  private isFenced = false;
  private table:
    { header: string; margin: number; count: number; rows: number; isFlush?: boolean } | undefined;
  private isOver = false;

  constructor(
    private readonly shape: ValueShape,
    private readonly list: RecordList,
  ) {}

  /** `start` is the line's offset in the reply. */
  add(line: string, start: number): ScannedRow | undefined {
    const { table } = this;
    const margin = line.search(/\S/);
    if (this.isOver || margin < 0) return undefined;
    if (table === undefined) return void this.seekHeader(line);
    table.isFlush ??= this.isFenced && margin === table.margin;
    // A row that ends in a fence or a tag is left for the whole reading, which knows which is data.
    const ending = line.trimEnd().slice(-40);
    const isWrapped = /```|~~~/.test(ending) || (ending.endsWith(">") && WRAPPER.test(ending));
    this.isOver =
      isWrapped ||
      table.rows === table.count ||
      (table.isFlush ? openingOf(line, REPLY_SETTINGS) !== undefined : margin <= table.margin);
    if (this.isOver) return undefined;
    return {
      index: table.rows++,
      start: start + margin,
      end: start + line.length,
      read: this.read(`${table.header}\n ${line.slice(margin)}\n`),
    };
  }

  private read(text: string): Typed | HCEError {
    try {
      return readTyped(`\`\`\`\n${text}\`\`\``, this.list.shape);
    } catch (error) {
      if (error instanceof HCEError) return error;
      throw error;
    }
  }

  private seekHeader(whole: string): void {
    for (const [, opens] of whole.matchAll(REASONING_MARK))
      [this.isReasoning, this.isFenced, this.above] = [opens !== undefined, false, ""];
    if (this.isReasoning || whole.length > LONGEST_HEAD) return;
    if (/^\s*(?:```|~~~)/.test(whole)) [this.isFenced, this.above] = [!this.isFenced, ""];
    const line = whole.replace(UP_TO_LAST_TAG, "");
    const above = (this.above = (/^\s*(?:```|~~~)\w*$/.test(whole) ? "" : `${this.above}${line}\n`).slice(
      -LONGEST_HEAD,
    ));
    const parsed = line.includes(STOCK_LEXICON.OfWord) ? tryParse(line, REPLY_SETTINGS) : undefined;
    if (parsed === undefined || isFault(parsed)) return;
    const [block, key] = [
      soleBlock(parsed.root),
      parsed.root.kind === "entries" ? parsed.root.entries[0]!.key : undefined,
    ];
    if (
      block.kind !== "ofTable" ||
      block.by.length > 0 ||
      key?.replace(/\?$/, "") !== this.list.path.at(-1)?.replace(/\?$/, "")
    )
      return;
    const header = `[] ${line.slice(line.indexOf(STOCK_LEXICON.OfWord, block.offset))}`;
    this.table = {
      header,
      margin: line.search(/\S/),
      count: block.uncounted ? Infinity : block.count,
      rows: 0,
    };
    try {
      this.known = readTyped(above, this.shape).value;
    } catch (error) {
      if (!(error instanceof HCEError)) throw error;
    }
  }
}
