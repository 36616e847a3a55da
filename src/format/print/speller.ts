// When a string may stand bare.
import { codeAt } from "../../base/code-at.js";
import { touchesDelimiter } from "../dialect/dialect.js";
import type { Lexicon } from "../dialect/lexicon.js";
import { isProseKey, SLIP_MARKS, SLIP_STARTS, slipIn, WRAPPER } from "../dialect/slips.js";
import { NameCache } from "../../base/name-cache.js";
import { ONLY_AFTER_SPACE, TextBuffer } from "../../base/text-buffer.js";
import { escapeFor, quoteMarkFor, UNPRINTABLE } from "./quoting.js";

export type PlaceName =
  | "cell"
  | "rowKey"
  | "label"
  | "groupName"
  | "name"
  | "entryKey"
  | "type"
  | "line"
  | "inline"
  | "key"
  | "ofCell"
  | "ofKey"
  | "ofName"
  | "ofInline"
  | "tupleCell"
  | "valueName";

const ORDINARY = 0;
/** Never bare here. */
const STOP = 1;
/** Text that holds one needs a closer look. */
const DOUBTFUL = 2;
/** Text that starts with one may be a literal, or reserved. */
const MAY_OPEN_WORD = 4;
const ASCII = 128;
const SPACE = 32;
const SLASH = 47;

/** Its spelling then fits in the room that a buffer always has. */
const LONGEST_KEPT_NAME = 40;
/** Keeping a spelling costs more than writing it, so names that never come again must seldom be kept. */
const MISSES_PER_KEPT_NAME = 17;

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

/** By ASCII code: what it means for bare text to hold a character, and to start with it. */
interface Tables {
  classes: Uint8Array;
  openings: Uint8Array;
}

function tablesFor(
  { stops, openers, delimiters, infers, reserved = "", doubts = "" }: Place,
  lexicon: Lexicon,
): Tables {
  const classes = asciiTable(stops);
  const openings = asciiTable(` '"[{${openers}`);
  for (const delimiter of delimiters)
    classes[delimiter.charCodeAt(0)] ||= delimiter.length > 1 ? DOUBTFUL : STOP;
  for (const doubt of doubts + (infers ? SLIP_MARKS : "<[")) classes[doubt.charCodeAt(0)] ||= DOUBTFUL;
  // There it may open a comment.
  classes[SLASH] ||= ONLY_AFTER_SPACE;
  for (const start of infers ? SLIP_STARTS : "") openings[start.charCodeAt(0)] ||= DOUBTFUL;
  const words = infers ? [reserved, lexicon.True, lexicon.False, lexicon.Null, ..."-0123456789"] : [reserved];
  for (const word of words) if (word !== "") openings[word.charCodeAt(0)] ||= MAY_OPEN_WORD;
  return { classes, openings };
}

/** Spells the strings of one place in the syntax. */
export class Speller {
  /** Made at the first use, since most documents have few of the places. */
  private tables: Tables | undefined = undefined;
  private names: NameCache<number[]> | undefined = undefined;
  private misses = 0;
  private readonly isEntryKey: boolean;
  private readonly infers: boolean;
  private readonly reserved: string;

  constructor(
    private readonly place: Place,
    private readonly lexicon: Lexicon,
    /** For a dialect: whether its parser reads this bare text as itself. */
    private readonly readsBack?: (text: string) => boolean,
  ) {
    this.isEntryKey = place.isEntryKey === true;
    this.infers = place.infers;
    this.reserved = place.reserved ?? "";
  }

  private hasBareEdges(text: string, { openings }: Tables): boolean {
    if (text.length === 0) return false;
    const first = codeAt(text, 0);
    const opening = first < ASCII ? openings[first] : MAY_OPEN_WORD;
    if (opening === STOP || codeAt(text, text.length - 1) === SPACE) return false;
    if (this.readsBack?.(text) === false || (this.isEntryKey && isProseKey(text))) return false;
    if (opening === ORDINARY) return true;
    if (text === this.reserved) return false;
    return !this.infers || !(isLiteral(text, this.lexicon) || (opening === DOUBTFUL && slipIn(text)));
  }

  private hasBareInside(text: string, { classes }: Tables): boolean {
    const { delimiters, misreads, infers } = this.place;
    let seen = 0;
    let mayBeSlip = false;
    for (let index = 0, size = text.length; index < size; index++) {
      const code = codeAt(text, index);
      seen |= code;
      const kind = code < ASCII ? classes[code] : undefined;
      if (
        kind === ORDINARY ||
        (kind === ONLY_AFTER_SPACE && (index === 0 || codeAt(text, index - 1) !== SPACE))
      )
        continue;
      mayBeSlip = true;
      if (kind === undefined) continue;
      if (kind === STOP || touchesDelimiter(text, index, delimiters)) return false;
    }
    if (misreads?.test(text)) return false;
    if (mayBeSlip && (infers ? slipIn(text) : WRAPPER.test(text))) return false;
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
    const tables = (this.tables ??= tablesFor(this.place, this.lexicon));
    return this.hasBareEdges(text, tables) && this.hasBareInside(text, tables) ? text : this.quoted(text);
  }

  /** As `write`, for the name of a field. The same few come again and again, so their spellings are kept. */
  writeName(name: string, out: TextBuffer): void {
    const codes = this.names?.get(name);
    if (codes !== undefined) return out.addAscii(codes);
    this.write(name, out);
    if (name.length <= LONGEST_KEPT_NAME && ++this.misses % MISSES_PER_KEPT_NAME === 0) this.keep(name);
  }

  private keep(name: string): void {
    const spelled = this.spell(name);
    if (/[^ -~]/.test(spelled)) return;
    (this.names ??= new NameCache()).keep(
      name,
      spelled.split("").map((character) => codeAt(character, 0)),
    );
  }

  /** As `spell`, but most strings are checked and copied in one pass. */
  write(text: string, out: TextBuffer): void {
    const tables = (this.tables ??= tablesFor(this.place, this.lexicon));
    if (this.hasBareEdges(text, tables)) {
      if (out.addPlain(text, tables.classes)) return;
      if (this.hasBareInside(text, tables)) return out.add(text);
    }
    const mark = quoteMarkFor(text, this.lexicon);
    out.add(mark);
    if (mark !== "'" || !out.addPlain(text, ESCAPED_IN_QUOTES)) out.add(escapeFor(mark, text));
    out.add(mark);
  }
}
