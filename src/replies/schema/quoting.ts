// Which text the instructions tell a model to quote: their words, and the same rule as a test for `write`.
// It is a little stricter than the grammars, to be short.
import { lazyPattern } from "../../base/lazy-pattern.js";
import { STOCK_LEXICON } from "../../format/dialect/lexicon.js";
import { isLiteral } from "../../format/print/speller.js";
import { isBareText, spellJson } from "./bare-text.js";
import { allowsNull, optionsOf, type ValueShape } from "./shape.js";

export interface TextPlace {
  /** A value of another type could stand here. */
  inUnion?: boolean;
  /** Null could stand here, or nothing. */
  mayBeMissing?: boolean;
  isKey?: boolean;
}

/** Gives a text as it is to be written: bare, or in double quotes. */
export type TextSpeller = (text: string, place: TextPlace) => string;

const STARTS_WITH_SYMBOL = /* @__PURE__ */ lazyPattern("^[^\\p{L}\\p{N}]");
const BACKSLASH_OR_UNSEEN = /[\\\x7f-\x9f\u2028\u2029]/;
const WORD_FOR_NULL = /^(?:null|none|nil|n\/?a|undefined|unknown)$/i;

const isToldToQuote = (text: string, { inUnion, mayBeMissing, isKey }: TextPlace): boolean =>
  !isBareText(text) ||
  STARTS_WITH_SYMBOL.test(text) ||
  BACKSLASH_OR_UNSEEN.test(text) ||
  (mayBeMissing === true && WORD_FOR_NULL.test(text)) ||
  (inUnion === true && isLiteral(text, STOCK_LEXICON)) ||
  (isKey === true && text.includes(":"));

export const spellAsTold: TextSpeller = (text, place) =>
  isToldToQuote(text, place) ? spellJson(text) : text;

const isText = ({ type }: ValueShape): boolean => type === "string";
const mayBeText = (shape: ValueShape): boolean => optionsOf(shape).some(isText);
const isMap = (shape: ValueShape): boolean =>
  shape.type === "object" && shape.fields.length === 0 && shape.rest !== undefined;

const isTextOrLiteral = (shape: ValueShape): boolean =>
  mayBeText(shape) && optionsOf(shape).some(({ type }) => /^(?:number|integer|boolean|enum|any)$/.test(type));

const hasTextThatMayBeMissing = (shape: ValueShape): boolean =>
  (mayBeText(shape) && allowsNull(shape)) ||
  (shape.type === "object" && shape.fields.some((field) => field.optional && mayBeText(field.shape)));

/** The lines that a schema needs, given all the shapes in it. */
export function quotingRules(shapes: readonly ValueShape[]): string[] {
  const hasMap = shapes.some(isMap);
  if (!hasMap && !shapes.some(isText)) return [];
  return [
    `Put text in "double quotes", escaped as in JSON, if it is empty, is the word null, starts with a symbol, or has a comma, bracket, double quote, backslash, =, line break or outer space.`,
    ...(shapes.some(isTextOrLiteral) ? ["Also quote text that looks like a number, true or false."] : []),
    // To say only "quote N/A" would invite `"N/A"` for a missing value, which no reader could doubt.
    ...(shapes.some(hasTextThatMayBeMissing)
      ? ["Never use N/A or the like for no value; quote it if it is real text."]
      : []),
    ...(hasMap ? ["Quote a key likewise, or if it has a colon."] : []),
  ];
}
