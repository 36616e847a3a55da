import { optionError } from "../../base/errors.js";
import { factsOf, type GeneratedParser, parserOption } from "./generated-parser.js";
import { type Lexicon, STOCK_LEXICON } from "./lexicon.js";
import { countOption, refuseOption, textOption } from "../../base/options.js";
import { shown } from "../../base/wording.js";

export interface DialectOptions {
  /** Between the cells of a row. Default `,`. */
  fieldDelimiter?: string;
  /** Between rows and between slots; `"\n"` gives one row a line. Default `|`. */
  recordDelimiter?: string;
  /** Between the items of a list and the records of a slot. Default `;`. */
  nestedDelimiter?: string;
  /** Stands for an absent key, as an empty cell does. Default one space. */
  missingValue?: string;
  /** The key that holds a group's type. Default `type`. */
  typeField?: string;
  /** Spaces a level when writing: by default 1 in the compact style, 2 in the classic. Any reads. */
  indent?: number;
  /** A parser from an edited grammar. Readers use it, and writers write what it reads. */
  parser?: GeneratedParser;
}

export type Delimiters = Required<Omit<DialectOptions, "typeField" | "indent" | "parser">>;

export interface Dialect extends Delimiters {
  typeField: string;
  lexicon: Lexicon;
  /** Absent for the built-in one. */
  parser?: GeneratedParser;
}

export const STOCK_DIALECT: Dialect = {
  fieldDelimiter: ",",
  recordDelimiter: "|",
  nestedDelimiter: ";",
  missingValue: " ",
  typeField: "type",
  lexicon: STOCK_LEXICON,
};

function unpad(mark: string): string {
  // Every parse comes here, and a pattern would cost as much as a row.
  if (mark.length === 1 && mark >= " ") return mark === " " ? "" : mark;
  return mark.replace(/^ +| +$|^[\r\n]+$/g, "");
}

/**
 * The delimiters as the reader matches them: `" | "` is `"|"`. A line break separates records in every
 * dialect, so `"\n"` comes out empty.
 */
export function unpadded(dialect: Partial<Delimiters>): Delimiters {
  return {
    fieldDelimiter: unpad(dialect.fieldDelimiter ?? ","),
    recordDelimiter: unpad(dialect.recordDelimiter ?? "|"),
    nestedDelimiter: unpad(dialect.nestedDelimiter ?? ";"),
    missingValue: unpad(dialect.missingValue ?? " "),
  };
}

const DELIMITERS = ["fieldDelimiter", "recordDelimiter", "nestedDelimiter"] as const;
const LINE_BREAK = /^(\r\n|\r|\n)$/;
const STARTS_A_VALUE_OR_MARK = /^[A-Za-z0-9'"()[\]{}=~.+-]/;
const MAX_INDENT = 64;

export function isLineBreak(delimiter: string): boolean {
  return LINE_BREAK.test(delimiter);
}

/** What a writer ends its lines with. */
export function lineEndOf({ recordDelimiter = "" }: Pick<DialectOptions, "recordDelimiter">): string {
  return isLineBreak(recordDelimiter) ? recordDelimiter : "\n";
}

/** The delimiters that the reader looks for inside a line. */
export function delimitersOf(dialect: Delimiters): string[] {
  const read = unpadded(dialect);
  return DELIMITERS.map((name) => read[name]).filter((delimiter) => delimiter !== "");
}

/** Whether a delimiter begins at `index`, or would if the right text followed. */
export function touchesDelimiter(text: string, index: number, delimiters: readonly string[]): boolean {
  return delimiters.some((delimiter) => delimiter.startsWith(text.slice(index, index + delimiter.length)));
}

function checkDelimiters(dialect: Dialect): void {
  const read = unpadded(dialect);
  const inLine = DELIMITERS.filter((name) => name !== "recordDelimiter" || !isLineBreak(dialect[name]));
  for (const name of inLine) {
    if (read[name] === "" || /[ \r\n]/.test(read[name])) {
      const breaks = name === "recordDelimiter" ? "one line break, or " : "";
      refuseOption(name, `${breaks}a mark with no line break or inner space`, dialect[name]);
    }
    if (STARTS_A_VALUE_OR_MARK.test(read[name])) {
      const wanted = "a mark that does not start with a letter, digit, quote, bracket or one of = ~ . + -";
      refuseOption(name, wanted, dialect[name]);
    }
    const clash = inLine.find((other) => other !== name && read[other].startsWith(read[name]));
    if (clash !== undefined) {
      const pair = `${name} ${shown(dialect[name])} and ${clash} ${shown(dialect[clash])}`;
      throw optionError(`${pair} cannot be told apart; change one of them`);
    }
  }
}

function checkMissingValue(dialect: Dialect): void {
  const missing = unpadded(dialect).missingValue;
  const delimiters = delimitersOf(dialect);
  const colonDelimits = delimiters.some((delimiter) => delimiter.startsWith(":"));
  const startsSection = missing.startsWith(".") && (colonDelimits || /[^.]/.test(missing));
  if (/[\t\r\n]/.test(dialect.missingValue) || /^['"[{=]|^~$/.test(missing) || startsSection) {
    refuseOption("missingValue", "text that reads as no other mark", dialect.missingValue);
  }
  if (missing.split("").some((_, index) => touchesDelimiter(missing, index, delimiters))) {
    refuseOption("missingValue", "text that holds no delimiter", dialect.missingValue);
  }
}

export function resolveIndent(options: DialectOptions, fallback: number): number {
  const indent = countOption("indent", options.indent, fallback);
  return indent <= MAX_INDENT ? indent : refuseOption("indent", `at most ${MAX_INDENT}`, indent);
}

const TEXT_OPTIONS = [...DELIMITERS, "missingValue", "typeField"] as const;

/** Writers keep tables for each dialect, so the same options give the same object again. */
let latest = STOCK_DIALECT;

function isAskedFor(dialect: Dialect, options: DialectOptions): boolean {
  const {
    fieldDelimiter = ",",
    recordDelimiter = "|",
    nestedDelimiter = ";",
    missingValue = " ",
    typeField = "type",
  } = options;
  return (
    dialect.fieldDelimiter === fieldDelimiter &&
    dialect.recordDelimiter === recordDelimiter &&
    dialect.nestedDelimiter === nestedDelimiter &&
    dialect.missingValue === missingValue &&
    dialect.typeField === typeField &&
    dialect.parser === options.parser
  );
}

/** Fills in the defaults, and refuses a set of delimiters that would be ambiguous. */
export function resolveDialect(options: DialectOptions): Dialect {
  resolveIndent(options, 1);
  if (isAskedFor(STOCK_DIALECT, options)) return STOCK_DIALECT;
  if (isAskedFor(latest, options)) return latest;
  const parser = parserOption(options.parser);
  const dialect = { ...STOCK_DIALECT, parser, lexicon: { ...STOCK_LEXICON, ...factsOf(parser)?.lexicon } };
  for (const name of TEXT_OPTIONS) dialect[name] = textOption(name, options[name], dialect[name]);
  checkDelimiters(dialect);
  checkMissingValue(dialect);
  return (latest = dialect);
}
