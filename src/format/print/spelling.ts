// What bare text may hold, in each place of the syntax.
import { delimitersOf, type Dialect, STOCK_DIALECT, unpadded } from "../dialect/dialect.js";
import { bareTextTest } from "./bare-text-test.js";
import { type Place, type PlaceName, Speller } from "./speller.js";

export type Style = "compact" | "rows" | "classic";

/** These open a section, a mark, or a code fence when they come first on a line. */
const LINE_OPENERS = ".=~`";
/** With a backtick, a header would look like a sentence that quotes one. */
const HEADER_STOPS = ",:()[]{}`";
const NOT_IN_VALUE_NAMES = " !\"#%&'()*+,./:;<=>?[\\]^`{|}~";

const NAMED_VALUE = /^[\w$@-]+=/;
/** Also, a parenthesis that is not one of a simple pair. */
const NAMED_VALUE_OR_TUPLE_END = /^[\w$@-]+=|\([^()]*(?:\(|$)|(?:^|\))[^()]*\)/;

export type Spelling = Record<PlaceName, Speller>;

function placesOf(dialect: Dialect, style: Style): Record<PlaceName, Place> {
  const delimiters = delimitersOf(dialect);
  const { missingValue: reserved, fieldDelimiter } = unpadded(dialect);
  const space = style === "classic" ? " " : "";
  const inLine = { openers: LINE_OPENERS, delimiters };
  const inHeader = { ...inLine, stops: space + HEADER_STOPS, infers: false };
  const inBrackets = { openers: "", delimiters: [] };
  const inOfRow = {
    openers: `${LINE_OPENERS}(`,
    delimiters: [fieldDelimiter],
    stops: space,
    reserved,
    doubts: "=",
    misreads: NAMED_VALUE,
  };
  return {
    cell: { ...inLine, stops: space, infers: true, reserved },
    rowKey: { ...inLine, stops: space, infers: false, reserved },
    label: { ...inLine, stops: `${space},[`, infers: true, reserved },
    groupName: { ...inHeader, infers: true },
    name: inHeader,
    entryKey: { ...inHeader, isEntryKey: true },
    type: { ...inHeader, stops: ` ${HEADER_STOPS}'"`, reserved: dialect.lexicon.ByWord },
    line: { ...inBrackets, stops: space, infers: true },
    inline: { ...inBrackets, stops: `${space},]}`, infers: true },
    key: { ...inBrackets, stops: `${space},]}:`, infers: false },
    ofCell: { ...inOfRow, infers: true },
    ofKey: { ...inOfRow, infers: false },
    ofName: { ...inHeader, stops: `${inHeader.stops}?=` },
    ofInline: { ...inBrackets, openers: "(", stops: `${space},]}`, infers: true },
    tupleCell: {
      ...inBrackets,
      openers: "(",
      stops: `${space},`,
      infers: true,
      doubts: "=()",
      misreads: NAMED_VALUE_OR_TUPLE_END,
    },
    valueName: { ...inLine, stops: NOT_IN_VALUE_NAMES, infers: false, misreads: /[^\w$@-]/ },
  };
}

/** How far a writer distrusts a dialect: not at all, enough to ask its parser about each text, or enough to quote them all. */
export type Caution = "none" | "ask" | "quote";

function createSpelling(dialect: Dialect, style: Style, caution: Caution): Spelling {
  const spelling = {} as Spelling;
  for (const [name, place] of Object.entries(placesOf(dialect, style)) as [PlaceName, Place][]) {
    const readsBack =
      caution === "ask" ? bareTextTest(dialect, name) : caution === "quote" ? () => false : undefined;
    spelling[name] = new Speller(place, dialect.lexicon, readsBack);
  }
  return spelling;
}

/** Kept, because making the tables would outweigh printing a small document. */
const made = { compact: new WeakMap<Dialect, Spelling>(), classic: new WeakMap<Dialect, Spelling>() };

let usual: Spelling | undefined;

export function spellingFor(dialect: Dialect, style: Style, caution: Caution = "none"): Spelling {
  if (caution !== "none") return createSpelling(dialect, style, caution);
  if (dialect === STOCK_DIALECT && style !== "classic")
    return (usual ??= createSpelling(dialect, style, caution));
  const kept = made[style === "classic" ? style : "compact"];
  return kept.get(dialect) ?? kept.set(dialect, createSpelling(dialect, style, caution)).get(dialect)!;
}
