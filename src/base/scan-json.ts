// The one pass over strict JSON text, for what `JSON.parse` would lose or choke on. It checks no syntax.
import { tooDeep } from "./limits.js";
import { isPrimitive, type Value } from "./values.js";

const SAFE_NUMBER_LENGTH = 15;
const DOUBLE_DIGITS = 17;
const [QUOTE, COMMA, POINT, ZERO, NINE, COLON, BACKSLASH] = [34, 44, 46, 48, 57, 58, 92];
const NUMBER = /[\d.eE+-]+/y;

// "[" and "{", "]" and "}", and "E" and "e" differ in one bit.
const isOpening = (code: number): boolean => (code | 0x20) === 0x7b;
const isClosing = (code: number): boolean => (code | 0x20) === 0x7d;
const isExponent = (code: number): boolean => (code | 0x20) === 0x65;
const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

const digitsOf = (text: string): string =>
  text
    .replace(/[eE].*|\D/g, "")
    .replace(/^0+/, "")
    .replace(/(?<!0)0+$/, "");

/** Whether the nearest double, written to as many digits, is another number. So `0.10000000000000001` is not rounded. */
export function isRounded(text: string): boolean {
  const [value, digits] = [Number(text), digitsOf(text)];
  if (digits === "" || digits === digitsOf(`${value}`)) return false;
  return digits.length > DOUBLE_DIGITS || digits !== digitsOf(value.toPrecision(digits.length));
}

/** Takes text in chunks that may be cut anywhere, though only the numbers of a whole text are judged rightly. */
export class JsonScanner {
  keys = 0;
  /** Whether a whole number is beyond 2^53. */
  hasLongInteger = false;
  /** Whether any other number is not the one that a double would hold. */
  hasRoundedNumber = false;
  /** In the last chunk: the last comma of the outermost array or object, or -1. */
  lastComma = -1;
  /** In the last chunk: just past each array or object that stands in no other. */
  ends: number[] = [];
  private depth = 0;
  private isInString = false;
  private isEscaped = false;

  /** Nesting past `maxDepth` is refused before anything recurses. */
  constructor(private readonly maxDepth = Infinity) {}

  /** Whether an array or object has yet to close, outside any string. */
  get isOpen(): boolean {
    return this.depth > 0 && !this.isInString;
  }

  scan(text: string): this {
    [this.lastComma, this.ends] = [-1, []];
    for (let at = this.isInString ? this.passString(text, 0) + 1 : 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) at = this.passString(text, at + 1);
      else if (code === COLON) this.keys++;
      else if (code === COMMA && this.depth === 1 && this.ends.length === 0) this.lastComma = at;
      else if (isClosing(code) && --this.depth === 0) this.ends.push(at + 1);
      else if (isOpening(code) && ++this.depth > this.maxDepth) throw tooDeep(this.maxDepth, at);
      else if (isDigit(code)) at = this.passNumber(text, at) - 1;
    }
    return this;
  }

  /** Gives the place of the closing quote, or the end of the chunk. */
  private passString(text: string, start: number): number {
    const first = start + Number(this.isEscaped && text.length > start);
    const followsEscape = (end: number): boolean => {
      let at = end;
      while (at > first && text.charCodeAt(at - 1) === BACKSLASH) at--;
      return (end - at) % 2 === 1;
    };
    let end = text.indexOf('"', first);
    while (end >= 0 && followsEscape(end)) end = text.indexOf('"', end + 1);
    this.isInString = end < 0;
    if (text.length > start) this.isEscaped = end < 0 && followsEscape(text.length);
    return end < 0 ? text.length : end;
  }

  private passNumber(text: string, start: number): number {
    let end = start + 1;
    while (isDigit(text.charCodeAt(end)) || text.charCodeAt(end) === POINT) end++;
    if (end - start <= SAFE_NUMBER_LENGTH && !isExponent(text.charCodeAt(end))) return end;
    NUMBER.lastIndex = start;
    const [number] = NUMBER.exec(text)!;
    if (/^\d+$/.test(number)) this.hasLongInteger ||= !Number.isSafeInteger(Number(number));
    else this.hasRoundedNumber ||= !Number.isFinite(Number(number)) || isRounded(number);
    return start + number.length;
  }
}

/** Fewer than the scanner counted, if `JSON.parse` dropped a key that came twice. */
export function keysIn(value: Value): number {
  if (isPrimitive(value)) return 0;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += keysIn(item);
  else for (const key in value) count += 1 + keysIn(value[key]!);
  return count;
}
