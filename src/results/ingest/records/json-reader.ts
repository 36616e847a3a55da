// Reads JSON from the middle of a text. Unlike JSON.parse it finds the end, keeps every digit and key, and fails cheaply.
import { codeAt } from "../../../base/code-at.js";
import { DEFAULT_MAX_DEPTH } from "../../../base/limits.js";
import type { Value } from "../../../base/values.js";
import { exactNumber, RecordBuilder, REMARKS, withRemark } from "./records.js";

/** One level is kept for the list that lines of values make. */
const MOST_DEPTH = DEFAULT_MAX_DEPTH - 1;
const NO_REMARKS: string[] = [];

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
/** No JSON, but many programs write them in it. */
const NOT_FINITE = /NaN|-?Infinity/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const [SPACE, QUOTE, BACKSLASH] = [32, 34, 92];

const isSpace = (code: number): boolean => code === SPACE || code === 10 || code === 13 || code === 9;

/** Each method that reads gives nothing if it fails, and leaves `at` where it did. */
export class JsonReader {
  at = 0;
  keys = 0;
  remarks = NO_REMARKS;
  isTooDeep = false;
  protected readonly allowsLastComma: boolean = false;
  private depth = 0;
  private deepest = 0;

  constructor(protected readonly text: string) {}

  read(start: number): Value | undefined {
    this.at = start;
    this.keys = this.depth = this.deepest = 0;
    this.remarks = NO_REMARKS;
    this.isTooDeep = false;
    const value = this.value();
    // The lists of repeated keys may add a level to each level.
    this.isTooDeep ||= this.deepest * 2 > MOST_DEPTH && this.remarks.includes(REMARKS.repeatedKey);
    return this.isTooDeep ? undefined : value;
  }

  protected value(): Value | undefined {
    const first = this.peek();
    if (first === '"') return this.string();
    if (first === "{") return this.object();
    return first === "[" ? this.list("]") : this.scalar();
  }

  protected scalar(): Value | undefined {
    const digits = this.match(NUMBER);
    if (digits !== undefined) return exactNumber(digits) ?? this.remarked(REMARKS.longNumber, digits);
    const word = this.match(WORD);
    if (word !== undefined) return word === "null" ? null : word === "true";
    const name = this.match(NOT_FINITE);
    return name && this.remarked(REMARKS.notFinite, name);
  }

  protected string(): string | undefined {
    const { text } = this;
    const start = this.at++;
    let hasEscape = false;
    for (let code = codeAt(text, this.at); code !== QUOTE; code = codeAt(text, this.at)) {
      if (code >= SPACE && code !== BACKSLASH) this.at++;
      else if (this.match(ESCAPE)) hasEscape = true;
      else return undefined;
    }
    this.at++;
    return hasEscape
      ? (JSON.parse(text.slice(start, this.at)) as string)
      : text.slice(start + 1, this.at - 1);
  }

  protected key(): string | undefined {
    return this.peek() === '"' ? this.string() : undefined;
  }

  protected object(): Value | undefined {
    const builder = new RecordBuilder();
    const isWhole = this.items("}", () => {
      const key = this.key();
      if (key === undefined || !this.take(":")) return false;
      this.keys++;
      const value = this.value();
      if (value !== undefined) builder.add(key, value);
      return value !== undefined;
    });
    if (!isWhole) return undefined;
    return builder.hasRepeatedKey ? this.remarked(REMARKS.repeatedKey, builder.record) : builder.record;
  }

  protected list(closer: string): Value[] | undefined {
    const list: Value[] = [];
    const isWhole = this.items(closer, () => {
      const value = this.value();
      if (value !== undefined) list.push(value);
      return value !== undefined;
    });
    // A list that grew by `push` has room to spare, which many short lists cannot afford.
    return isWhole ? list.slice() : undefined;
  }

  /** From an opening bracket to just past `closer`. */
  protected items(closer: string, readItem: () => boolean): boolean {
    this.at++;
    this.deepest = Math.max(this.deepest, ++this.depth);
    this.isTooDeep ||= this.depth > MOST_DEPTH;
    if (this.isTooDeep) return false;
    if (this.peek() !== closer)
      do if (!readItem()) return false;
      while (this.take(",") && !(this.allowsLastComma && this.peek() === closer));
    this.depth--;
    return this.take(closer);
  }

  /** The next character that is not white space. */
  protected peek(): string {
    while (isSpace(codeAt(this.text, this.at))) this.at++;
    return this.text.charAt(this.at);
  }

  protected take(mark: string): boolean {
    const isNext = this.peek() === mark;
    if (isNext) this.at++;
    return isNext;
  }

  /** Takes what a sticky pattern matches. */
  protected match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.at);
    return pattern.test(this.text) ? this.text.slice(start, (this.at = pattern.lastIndex)) : undefined;
  }

  protected remarked<Result>(remark: string, result: Result): Result {
    this.remarks = withRemark(this.remarks, remark);
    return result;
  }
}
