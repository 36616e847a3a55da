import { codeAt } from "./code-at.js";
import { decodeUtf8 } from "./utf8.js";
import { formatNumber } from "./values.js";

const CAPACITY = 16_384;
/** Longer text is kept as a piece, since copying it would cost more than joining it. */
const LONGEST_COPIED = 256;
/** Room past the capacity for one more text, at three bytes a character. */
const SLACK = LONGEST_COPIED * 3;
const MINUS = 45;
const POINT = 46;
const SPACE = 32;
const ZERO = 48;
/** No two decimals of up to 15 digits are the same double. */
const EXACT_BELOW = 1e15;
/** `String` spells a smaller number with an exponent. */
const LEAST_PLAIN = 1e-6;
/** A number is written in parts of this many digits, each a small integer. */
const PART_DIGITS = 8;
const PART = 1e8;

/** A mark for `addPlain`, which refuses the character only after a space. */
export const ONLY_AFTER_SPACE = 3;

const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
/** Passed from one buffer to the next, since allocating it costs more than writing a small document. */
let spare: Uint8Array | undefined;

/** The digits in one part of a number. */
function widthOf(part: number): number {
  if (part < 10_000) return part < 100 ? (part < 10 ? 1 : 2) : part < 1000 ? 3 : 4;
  return part < 1_000_000 ? (part < 100_000 ? 5 : 6) : part < 10_000_000 ? 7 : 8;
}

/** Gathers short pieces of text as UTF-8, where concatenating would allocate for every cell and delimiter. */
export class TextBuffer {
  private capacity = 0;
  private bytes = NO_BYTES;
  private length = 0;
  /** What came before the bytes. */
  private earlier = "";
  /** What came before that, and can no longer be replaced. */
  private settled = "";
  /** How many more bytes there are than characters. */
  private surplus = 0;

  /** The characters added so far. */
  get size(): number {
    return this.settled.length + this.earlier.length + this.length - this.surplus;
  }

  add(text: string): void {
    const code = text.length === 1 ? codeAt(text, 0) : 0x80;
    if (code < 0x80 && this.length < this.capacity) this.bytes[this.length++] = code;
    else this.addAny(text);
  }

  private addAny(text: string): void {
    const size = text.length;
    if (size > LONGEST_COPIED) return this.addPiece(text);
    const bytes = this.room();
    let end = this.length;
    for (let index = 0; index < size; index++) {
      const code = codeAt(text, index);
      if (code < 0x80) {
        bytes[end++] = code;
        continue;
      }
      if (code >= 0xd800 && code <= 0xdfff) return this.addPiece(text);
      if (code < 0x800) bytes[end++] = 0xc0 | (code >> 6);
      else {
        bytes[end++] = 0xe0 | (code >> 12);
        bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
      }
      bytes[end++] = 0x80 | (code & 0x3f);
    }
    this.surplus += end - this.length - size;
    this.length = end;
  }

  /** Adds short ASCII text that has no character marked in `refused`, and says whether it did. */
  addPlain(text: string, refused: Uint8Array): boolean {
    const size = text.length;
    if (size > LONGEST_COPIED) return false;
    const bytes = this.room();
    const start = this.length;
    for (let index = 0; index < size; index++) {
      const code = codeAt(text, index);
      if (code >= 0x80) return false;
      const mark = refused[code];
      if (mark !== 0 && (mark !== ONLY_AFTER_SPACE || (index > 0 && bytes[start + index - 1] === SPACE)))
        return false;
      bytes[start + index] = code;
    }
    this.length = start + size;
    return true;
  }

  /** Adds short ASCII text that is already bytes. */
  addAscii(codes: readonly number[]): void {
    const bytes = this.room();
    const start = this.length;
    for (let index = 0; index < codes.length; index++) bytes[start + index] = codes[index]!;
    this.length = start + codes.length;
  }

  addNumber(value: number): void {
    if (!this.addShortNumber(value)) this.addAny(formatNumber(value));
  }

  /** Adds a number of up to 15 digits and 8 decimals, as `String` spells it, and says whether it was one. */
  addShortNumber(value: number): boolean {
    if (!(value > 0 && value < PART && (value | 0) === value)) return this.addOtherNumber(value);
    this.room();
    this.addDigits(value | 0, 1);
    return true;
  }

  private addOtherNumber(value: number): boolean {
    const size = Math.abs(value);
    const whole = Math.floor(size);
    let fraction = 0;
    if (whole !== size) {
      // Division rounds correctly, so digits that give the value back are its own.
      const digits = Math.round(size * PART);
      if (!(digits < EXACT_BELOW && size >= LEAST_PLAIN) || digits / PART !== size) return false;
      fraction = (digits - whole * PART) | 0;
    } else if (size >= EXACT_BELOW || Object.is(value, -0)) return false;

    const bytes = this.room();
    if (value < 0) bytes[this.length++] = MINUS;
    const high = whole < PART ? 0 : Math.floor(whole / PART);
    if (high > 0) this.addDigits(high | 0, 1);
    this.addDigits((whole - high * PART) | 0, high > 0 ? PART_DIGITS : 1);
    if (fraction === 0) return true;
    let decimals = PART_DIGITS;
    // Most have few decimals, so the zeros go four at once.
    if (fraction % 10_000 === 0) {
      fraction = (fraction / 10_000) | 0;
      decimals -= 4;
    }
    for (; fraction % 10 === 0; decimals--) fraction = (fraction / 10) | 0;
    bytes[this.length++] = POINT;
    this.addDigits(fraction, decimals);
    return true;
  }

  /** With zeros in front, if it has fewer than `least`. */
  private addDigits(part: number, least: number): void {
    const { bytes, length: start } = this;
    const width = widthOf(part);
    let end = (this.length = start + (width > least ? width : least));
    for (let rest = part; end > start;) {
      const tenth = (rest / 10) | 0;
      bytes[--end] = ZERO + rest - tenth * 10;
      rest = tenth;
    }
  }

  private room(): Uint8Array {
    if (this.length < this.capacity) return this.bytes;
    this.flush();
    if (this.capacity === 0) {
      this.bytes = spare ?? new Uint8Array(CAPACITY + SLACK);
      this.capacity = CAPACITY;
      spare = undefined;
    }
    return this.bytes;
  }

  private addPiece(text: string): void {
    this.flush();
    this.earlier += text;
  }

  private flush(): void {
    if (this.length > 0) this.earlier += decodeUtf8(this.bytes.subarray(0, this.length));
    this.length = this.surplus = 0;
  }

  /** Replaces the characters from `start` to `end`, which must come after any that were replaced before. */
  replace(start: number, end: number, text: string): void {
    this.flush();
    const { earlier, settled } = this;
    this.settled += earlier.slice(0, start - settled.length) + text;
    this.earlier = earlier.slice(end - settled.length);
  }

  /** Returns all that was added, and empties the buffer. */
  take(): string {
    this.flush();
    if (this.capacity > 0) spare = this.bytes;
    this.bytes = NO_BYTES;
    this.capacity = 0;
    const text = this.settled + this.earlier;
    this.settled = this.earlier = "";
    return text;
  }
}
