import { optionError } from "./errors.js";
import { shown } from "./fault.js";
import { DEFAULT_DIALECT, type Marks, marks } from "./marks.js";
import { countOption, refuseOption, textOption } from "./options.js";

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
}

export interface Dialect extends Marks {
  typeField: string;
}

const DELIMITERS = ["fieldDelimiter", "recordDelimiter", "nestedDelimiter"] as const;
const LINE_BREAK = /^(\r\n|\r|\n)$/;
const STARTS_A_VALUE_OR_MARK = /^[A-Za-z0-9'"()[\]{}=~.+-]/;
const MAX_INDENT = 64;

export function isLineBreak(delimiter: string): boolean {
  return LINE_BREAK.test(delimiter);
}

/** What a writer ends its lines with. */
export function lineEndOf({ recordDelimiter = "" }: DialectOptions): string {
  return isLineBreak(recordDelimiter) ? recordDelimiter : "\n";
}

/** The delimiters that the reader looks for inside a line. */
export function delimitersOf(dialect: Marks): string[] {
  const read = marks(dialect);
  return DELIMITERS.map((name) => read[name]).filter((delimiter) => delimiter !== "");
}

/** Whether a delimiter begins at `index`, or would if the right text followed. */
export function touchesDelimiter(text: string, index: number, delimiters: readonly string[]): boolean {
  return delimiters.some((delimiter) => delimiter.startsWith(text.slice(index, index + delimiter.length)));
}

function checkDelimiters(dialect: Dialect): void {
  const read = marks(dialect);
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
  const missing = marks(dialect).missingValue;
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

/** Fills in the defaults, and refuses a set of marks that would be ambiguous. */
export function resolveDialect(options: DialectOptions): Dialect {
  resolveIndent(options, 1);
  let dialect: Dialect = DEFAULT_DIALECT;
  for (const name of [...DELIMITERS, "missingValue", "typeField"] as const) {
    const value = textOption(name, options[name], dialect[name]);
    if (value !== dialect[name]) dialect = { ...dialect, [name]: value };
  }
  if (dialect !== DEFAULT_DIALECT) {
    checkDelimiters(dialect);
    checkMissingValue(dialect);
  }
  return dialect;
}
