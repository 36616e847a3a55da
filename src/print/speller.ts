// When a string may stand bare.
import { codeAt } from "../base/code-at.js";
import { touchesDelimiter } from "../base/dialect.js";
import type { Lexicon } from "../base/lexicon.js";
import { isProseKey, SLIP_MARKS, SLIP_STARTS, slipIn, WRAPPER } from "../base/slips.js";
import { TextBuffer } from "../base/text-buffer.js";
import { escapeFor, quoteMarkFor, UNPRINTABLE } from "./quoting.js";

const ORDINARY = 0;
/** Never bare here. */
const STOP = 1;
/** Text that holds one needs a closer look. */
const DOUBTFUL = 2;
const ASCII = 128;
const SPACE = 32;
const SLASH = 47;

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

export function isNumberText(text: string): boolean {
  // Only a sign or a digit starts a number, which spares most strings the regular expression.
  return codeAt(text, 0) <= 57 && NUMBER.test(text);
}

export function isLiteral(text: string, { True, False, Null }: Lexicon): boolean {
  return isNumberText(text) || text === True || text === False || text === Null;
}

export interface Place {
  /** Characters that end bare text here. */
  stops: string;
  /** Characters that bare text may not start with, besides quotes and opening brackets. */
  openers: string;
  delimiters: string[];
  /** Whether bare text here is read as a number, boolean or null where it can be. */
  infers: boolean;
  /** Whole texts that mean something else here. */
  reserved?: string;
  /** Text that holds one of `doubts` is quoted if it matches `misreads`. */
  doubts?: string;
  misreads?: RegExp;
  /** Whether lenient reading takes some keys here for prose. */
  isEntryKey?: boolean;
}

/** What a string in single quotes cannot hold as it is. */
const ESCAPED_IN_QUOTES = /* @__PURE__ */ asciiTable("'\\");

/** Controls, and the characters given, are `STOP`. */
function asciiTable(stops: string): Uint8Array {
  const table = new Uint8Array(ASCII).fill(STOP, 0, SPACE).fill(STOP, ASCII - 1);
  for (const stop of stops) table[stop.charCodeAt(0)] = STOP;
  return table;
}

/** Spells the strings of one place in the syntax. */
export class Speller {
  private readonly classes: Uint8Array;
  private readonly cannotOpen: Uint8Array;
  private readonly isEntryKey: boolean;
  private readonly infers: boolean;
  private readonly reserved: string;
  private readonly delimiters: string[];
  private readonly misreads: RegExp | undefined;

  constructor(
    { stops, openers, delimiters, infers, reserved = "", doubts = "", misreads, isEntryKey = false }: Place,
    private readonly lexicon: Lexicon,
    /** For a dialect: whether its parser reads this bare text as itself. */
    private readonly readsBack?: (text: string) => boolean,
  ) {
    this.classes = asciiTable(stops);
    for (const delimiter of delimiters)
      this.classes[delimiter.charCodeAt(0)] ||= delimiter.length > 1 ? DOUBTFUL : STOP;
    for (const doubt of doubts + (infers ? SLIP_MARKS : "<[")) this.classes[doubt.charCodeAt(0)] ||= DOUBTFUL;
    this.misreads = misreads;
    this.cannotOpen = asciiTable(` '"[{${openers}`);
    for (const start of infers ? SLIP_STARTS : "") this.cannotOpen[start.charCodeAt(0)] ||= DOUBTFUL;
    this.isEntryKey = isEntryKey;
    this.infers = infers;
    this.reserved = reserved;
    this.delimiters = delimiters;
  }

  private hasBareEdges(text: string): boolean {
    if (text.length === 0) return false;
    const first = codeAt(text, 0);
    const opening = first < ASCII ? this.cannotOpen[first] : ORDINARY;
    if (opening === STOP || codeAt(text, text.length - 1) === SPACE || text === this.reserved) return false;
    if (this.readsBack?.(text) === false) return false;
    if (!this.infers) return !(this.isEntryKey && isProseKey(text));
    return !isLiteral(text, this.lexicon) && !(opening === DOUBTFUL && slipIn(text));
  }

  private hasBareInside(text: string): boolean {
    const { classes, delimiters } = this;
    let seen = 0;
    let mayBeSlip = false;
    for (let index = 0, size = text.length; index < size; index++) {
      const code = codeAt(text, index);
      seen |= code;
      mayBeSlip ||=
        code >= ASCII ||
        classes[code] !== ORDINARY ||
        (code === SLASH && index > 0 && codeAt(text, index - 1) === SPACE);
      if (code >= ASCII || classes[code] === ORDINARY) continue;
      if (classes[code] === STOP || touchesDelimiter(text, index, delimiters)) return false;
    }
    if (this.misreads?.test(text)) return false;
    if (mayBeSlip && (this.infers ? slipIn(text) : WRAPPER.test(text))) return false;
    if (seen < ASCII) return true;
    const holdsWide = (delimiter: string): boolean =>
      delimiter.charCodeAt(0) >= ASCII && text.includes(delimiter[0]!);
    return !UNPRINTABLE.test(text) && text.trim() === text && !delimiters.some(holdsWide);
  }

  quoted(text: string): string {
    const mark = quoteMarkFor(text, this.lexicon);
    return mark + escapeFor(mark, text) + mark;
  }

  spell(text: string): string {
    return this.hasBareEdges(text) && this.hasBareInside(text) ? text : this.quoted(text);
  }

  /** As `spell`, but most strings are checked and copied in one pass. */
  write(text: string, out: TextBuffer): void {
    if (this.hasBareEdges(text)) {
      if (out.addPlain(text, this.classes)) return;
      if (this.hasBareInside(text)) return out.add(text);
    }
    const mark = quoteMarkFor(text, this.lexicon);
    out.add(mark);
    if (mark !== "'" || !out.addPlain(text, ESCAPED_IN_QUOTES)) out.add(escapeFor(mark, text));
    out.add(mark);
  }
}
