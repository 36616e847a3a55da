// When a string may stand bare.
import { codeAt } from "../base/code-at.js";
import { delimitersOf, type Dialect, touchesDelimiter, unpadded } from "../base/dialect.js";
import type { Lexicon } from "../base/lexicon.js";
import { TextBuffer } from "../base/text-buffer.js";
import { escapeFor, quote, quoteMarkFor, UNPRINTABLE } from "./quoting.js";

export type Style = "compact" | "classic";

const ORDINARY = 0;
/** Never bare here. */
const STOP = 1;
/** May begin a delimiter of several characters. */
const LEAD = 2;
const ASCII = 128;
const SPACE = 32;

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

export function isNumberText(text: string): boolean {
  // Only a sign or a digit starts a number, which spares most strings the regular expression.
  return codeAt(text, 0) <= 57 && NUMBER.test(text);
}

export function isLiteral(text: string, { True, False, Null }: Lexicon): boolean {
  return isNumberText(text) || text === True || text === False || text === Null;
}

interface Place {
  /** Characters that end bare text here. */
  stops: string;
  /** Characters that bare text may not start with, besides quotes and opening brackets. */
  openers: string;
  delimiters: string[];
  /** Whether bare text here is read as a number, boolean or null where it can be. */
  infers: boolean;
  /** Whole texts that mean something else here. */
  reserved?: string;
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
  private readonly infers: boolean;
  private readonly reserved: string;
  private readonly delimiters: string[];

  constructor(
    { stops, openers, delimiters, infers, reserved = "" }: Place,
    private readonly lexicon: Lexicon,
  ) {
    this.classes = asciiTable(stops);
    for (const delimiter of delimiters)
      this.classes[delimiter.charCodeAt(0)] ||= delimiter.length > 1 ? LEAD : STOP;
    this.cannotOpen = asciiTable(` '"[{${openers}`);
    this.infers = infers;
    this.reserved = reserved;
    this.delimiters = delimiters;
  }

  private hasBareEdges(text: string): boolean {
    if (text.length === 0) return false;
    const first = codeAt(text, 0);
    if ((first < ASCII && this.cannotOpen[first] === STOP) || codeAt(text, text.length - 1) === SPACE)
      return false;
    return (
      !(this.infers && isLiteral(text, this.lexicon)) &&
      (text.length !== this.reserved.length || text !== this.reserved)
    );
  }

  private hasBareInside(text: string): boolean {
    const { classes, delimiters } = this;
    let seen = 0;
    for (let index = 0, size = text.length; index < size; index++) {
      const code = codeAt(text, index);
      seen |= code;
      if (code >= ASCII || classes[code] === ORDINARY) continue;
      if (classes[code] === STOP || touchesDelimiter(text, index, delimiters)) return false;
    }
    if (seen < ASCII) return true;
    const holdsWide = (delimiter: string): boolean =>
      delimiter.charCodeAt(0) >= ASCII && text.includes(delimiter[0]!);
    return !UNPRINTABLE.test(text) && text.trim() === text && !delimiters.some(holdsWide);
  }

  quoted(text: string): string {
    return quote(text);
  }

  spell(text: string): string {
    return this.hasBareEdges(text) && this.hasBareInside(text) ? text : quote(text);
  }

  /** As `spell`, but most strings are checked and copied in one pass. */
  write(text: string, out: TextBuffer): void {
    if (this.hasBareEdges(text)) {
      if (out.addPlain(text, this.classes)) return;
      if (this.hasBareInside(text)) return out.add(text);
    }
    const mark = quoteMarkFor(text);
    out.add(mark);
    if (mark !== "'" || !out.addPlain(text, ESCAPED_IN_QUOTES)) out.add(escapeFor(mark, text));
    out.add(mark);
  }
}

export type Spelling = Record<
  "cell" | "rowKey" | "label" | "groupName" | "name" | "entryKey" | "type" | "line" | "inline" | "key",
  Speller
>;

/** These open a section, a mark, or a code fence when they come first on a line. */
const LINE_OPENERS = ".=~`";
/** With a backtick, a header would look like a sentence that quotes one. */
const HEADER_STOPS = ",:()[]{}`";

function createSpelling(dialect: Dialect, style: Style): Spelling {
  const delimiters = delimitersOf(dialect);
  const reserved = unpadded(dialect).missingValue;
  const space = style === "classic" ? " " : "";
  const inLine = { openers: LINE_OPENERS, delimiters };
  const inBrackets = { openers: "", delimiters: [] };
  const speller = (place: Place): Speller => new Speller(place, dialect.lexicon);
  return {
    cell: speller({ ...inLine, stops: space, infers: true, reserved }),
    rowKey: speller({ ...inLine, stops: space, infers: false, reserved }),
    label: speller({ ...inLine, stops: `${space},[`, infers: true, reserved }),
    groupName: speller({ ...inLine, stops: space + HEADER_STOPS, infers: true }),
    name: speller({ ...inLine, stops: space + HEADER_STOPS, infers: false }),
    entryKey: speller({ ...inLine, stops: space + HEADER_STOPS, infers: false }),
    type: speller({ ...inLine, stops: ` ${HEADER_STOPS}'"`, infers: false, reserved: "by" }),
    line: speller({ ...inBrackets, stops: space, infers: true }),
    inline: speller({ ...inBrackets, stops: `${space},]}`, infers: true }),
    key: speller({ ...inBrackets, stops: `${space},]}:`, infers: false }),
  };
}

let latest: { dialect: Dialect; style: Style; spelling: Spelling } | undefined;

/** The latest tables are kept, because making them would outweigh printing a small document. */
export function spellingFor(dialect: Dialect, style: Style): Spelling {
  if (latest?.dialect !== dialect || latest.style !== style) {
    latest = { dialect, style, spelling: createSpelling(dialect, style) };
  }
  return latest.spelling;
}
