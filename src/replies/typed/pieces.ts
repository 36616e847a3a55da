// Holds a part's text as it arrives, and has the generated parser take it a piece at a time.
import { asFault } from "../../base/boundary.js";
import { STOCK_DIALECT } from "../../format/dialect/dialect.js";
import type { Fault } from "../../base/errors.js";
import { type Limits, tooDeep } from "../../base/limits.js";
import { asSyntaxFault } from "../../format/parse/expectations.js";
import { search } from "../extract/finder.js";
import type { Note } from "../extract/repairs.js";
import { unreadLine, withRemedy } from "./advice.js";
import type { PieceRule } from "./start-rules.js";
import { REPLY_PARSER } from "./reply-parser.js";
import { type NodeMaker, RAN_OUT } from "./written.js";

/** The next text that is not a space, up to the end of its line. */
export interface Line {
  offset: number;
  text: string;
  /** Its column, from 0. */
  margin: number;
  /** Whether only spaces stand before it on its line. */
  isFirst: boolean;
  followsBlank: boolean;
  /** Whether its line break has come. */
  isEnded: boolean;
}

/** A piece and where it ends; or a fault; or neither, where the text ran out. */
export type Read<Piece> =
  { piece: Piece; end: number; slips: Note[] } | { piece?: undefined; end?: undefined; fault?: Fault };

const LINE_BREAK = /[\r\n]/g;
const OPENS_OBJECT = /[\s,]*\{/y;
const NO_SEPARATOR = /[^\s,]/g;
/** An error quotes this much of the text after a fault, and so waits for it. */
const QUOTED_LENGTH = 24;

export class Pieces {
  isOver = false;
  /** Whether a fault says what the parser expected, and not only which line it is on. */
  explainsFaults = true;
  private text = "";
  private at = 0;
  private lineStart: number;
  private awaitedLength = 0;
  /** Whether the next piece is an object, which only `}` can finish. */
  awaitsBrace = false;
  private guess = 64;

  /** `base` is the offset in the reply of the text that is held. */
  constructor(
    private base: number,
    readonly maker: NodeMaker,
    private readonly limits: Limits,
  ) {
    this.lineStart = base;
  }

  get offset(): number {
    return this.base + this.at;
  }

  /** Says whether it is worth reading on. Text that has waited must grow by a quarter, which keeps the time linear. */
  push(text: string): boolean {
    this.base += this.at;
    this.text = (this.at > 0 ? this.text.slice(this.at) : this.text) + text;
    if (this.at > 0) this.awaitedLength = this.at = 0;
    if (this.text.length < this.awaitedLength || (this.awaitsBrace && !text.includes("}"))) return false;
    this.awaitsBrace = false;
    this.awaitedLength = this.text.length > 4000 ? this.text.length * 1.25 : 0;
    return true;
  }

  /** Passes the text up to an offset in the reply. */
  take(end: number): void {
    this.at = end - this.base;
  }

  rest(from: number): string {
    return this.text.slice(from - this.base);
  }

  /** The text that has not been taken, up to an offset in the reply. */
  upTo(end: number): string {
    return this.text.slice(this.at, end - this.base);
  }

  /** The next character that is no space, line break or comma. Unlike `nextLine`, it does not look for the line's end. */
  nextMark(): { mark: string; offset: number } | undefined {
    const found = search(NO_SEPARATOR, this.text, this.at);
    return found ? { mark: found[0], offset: this.base + found.index } : undefined;
  }

  nextLine(): Line | undefined {
    const { text, base } = this;
    let breaks = 0;
    let start = this.at;
    for (; start < text.length; start++) {
      const character = text[start];
      if (character === "\n" || character === "\r") {
        if (character === "\r" || text[start - 1] !== "\r") breaks++;
        this.lineStart = base + start + 1;
      } else if (character === "\uFEFF" && base + start === 0) this.lineStart = 1;
      else if (character !== " " && character !== "\t") break;
    }
    if (start === text.length) return undefined;
    const end = search(LINE_BREAK, text, start)?.index;
    const offset = base + start;
    const isFirst = this.lineStart >= this.offset;
    return {
      offset,
      text: text.slice(start, end),
      margin: offset - this.lineStart,
      isFirst,
      followsBlank: breaks > 1,
      isEnded: end !== undefined,
    };
  }

  /** Reads from the start of a line, and on into as many whole lines as the piece needs. */
  fromLine<Piece>(rule: PieceRule, { offset, text, isEnded }: Line, depth: number): Read<Piece> {
    const start = offset - this.base;
    for (let end = start + text.length + (isEnded ? 1 : 0); ;) {
      const read = this.parse<Piece>(rule, start, end, depth);
      if (read.end !== undefined || read.fault) return read;
      const next = search(LINE_BREAK, this.text, 2 * end - start)?.index;
      const last = next === undefined ? this.endOfWholeLines(end) : next + 1;
      if (last <= end) return read;
      end = last;
    }
  }

  /** Where the last whole line ends, if that is past `from`. */
  private endOfWholeLines(from: number): number {
    let end = this.text.length;
    while (!this.isOver && end > from && !"\r\n".includes(this.text[end - 1]!)) end--;
    return end;
  }

  /** Reads from where the last piece ended, whatever the lines. */
  inBrackets<Piece>(rule: PieceRule, depth: number): Read<Piece> {
    const { at, text, base } = this;
    if ((this.awaitsBrace = !this.isOver && rule.endsWith("Item") && this.isInOpenObject())) return {};
    for (let length = this.guess; ; length *= 4) {
      const end = Math.min(at + length, text.length);
      const read = this.parse<Piece>(rule, at, end, depth);
      const isLast = end === text.length;
      if (read.end !== undefined) this.guess = 2 * (read.end - base - at) + 32;
      else {
        const after = read.fault && text.slice(read.fault.offset - base, end);
        const isSure =
          after !== undefined &&
          (after.length > QUOTED_LENGTH || /[\r\n]/.test(after) || (isLast && this.isOver));
        if (!isSure && !isLast) continue;
        this.awaitsBrace = !read.fault && rule.endsWith("Item") && search(OPENS_OBJECT, text, at) !== null;
        if (!isSure) return {};
      }
      return read;
    }
  }

  /**
   * Whether the text that is held is the start of an object. Counting braces spares a parse that would fail. A brace
   * in a string upsets the count, so it is trusted only for text that is not much longer than the last piece.
   */
  private isInOpenObject(): boolean {
    const { text, at } = this;
    if (text.length - at > 2 * this.guess || !search(OPENS_OBJECT, text, at)) return false;
    let depth = 0;
    for (let index = at; index < text.length; index++) {
      if (text[index] === "{") depth++;
      else if (text[index] === "}" && --depth === 0) return false;
    }
    return true;
  }

  private parse<Piece>(startRule: PieceRule, start: number, end: number, depth: number): Read<Piece> {
    const { maker, limits } = this;
    const text = this.text.slice(start, end);
    maker.base = this.base + start;
    maker.end = -1;
    maker.isLast = this.isOver && end === this.text.length;
    maker.isInRow = startRule === "ReadRow" || startRule === "ReadHead";
    maker.isCut = startRule === "ReadWholeRows";
    if (maker.slips.size > 0) maker.slips.clear();
    if (depth > limits.maxDepth) throw tooDeep(limits.maxDepth, maker.base);
    try {
      const piece = REPLY_PARSER.parse(text, {
        startRule,
        reply: maker,
        maxDepth: limits.maxDepth - depth,
        maxItems: limits.maxItems,
        // Given this option, the parser does not stop to explain a failure.
        middles: this.explainsFaults ? undefined : [],
      }) as Piece;
      if (maker.end < 0) return { fault: unreadLine(text, maker.base) };
      return {
        piece,
        end: maker.base + maker.end,
        slips: maker.slips.size > 0 ? [...maker.slips.values()] : [],
      };
    } catch (error) {
      if (error === RAN_OUT) return {};
      const fault = withRemedy(asFault(asSyntaxFault(error, text, STOCK_DIALECT)), text);
      fault.offset += maker.base;
      if (fault.code === "LIMIT")
        throw fault.message.includes("maxDepth") ? tooDeep(limits.maxDepth, fault.offset) : fault;
      return { fault };
    }
  }
}
