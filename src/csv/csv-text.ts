// The one implementation of CSV quoting and rows. Each face only chooses a format and supplies values.
import { codeAt } from "../base/code-at.js";
import { TextBuffer } from "../base/text-buffer.js";

interface FormatOptions {
  delimiter: string;
  lineEnd: string;
  quote: "needed" | "always" | "never";
  /** Whether null, undefined and "" are written as `""`. */
  quoteEmpty: boolean;
  escapeFormulas: boolean;
  /** Turns a value that is not a string, null or undefined into text. Default `String`. */
  convert?: (value: unknown) => string;
}

/** What a spreadsheet runs, with the full-width forms that some locales take for them. It skips what it cannot show. */
const FORMULA = /^(?:[\t\r\n]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u;
/** A spreadsheet may be set to split at any of these, as well as at the delimiter. */
const OTHER_SEPARATORS = [";", "\t", ","];
const FORMULA_AFTER_SEPARATOR = /[;\t,](?:(?!\t)[\s\p{Cc}\p{Cf}])*[=+\-@＝＋－＠]/u;
const PLAIN_NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const [SPACE, EQUALS, AT_SIGN, MINUS, ASCII] = [32, 61, 64, 45, 128];

function isFormula(text: string): boolean {
  const first = codeAt(text, 0);
  // Letters and digits, which start most text, start no formula.
  if (first > MINUS && first < ASCII && first !== EQUALS && first !== AT_SIGN) return false;
  return FORMULA.test(text) && (first <= SPACE || !PLAIN_NEGATIVE_NUMBER.test(text));
}

/** Whether a reader would find `mark` before the end of `text`, even one that runs on into the real mark. */
function hides(text: string, mark: string): boolean {
  return mark.length > 1 ? (text + mark).indexOf(mark) < text.length : text.includes(mark);
}

function doubleQuotes(text: string): string {
  return text.includes('"') ? text.replaceAll('"', '""') : text;
}

function hasHole(values: readonly unknown[]): boolean {
  for (let index = 0; index < values.length; index++)
    if (values[index] === undefined && !(index in values)) return true;
  return false;
}

/** Spells cells and lines. It holds a lookup table, so make one and keep it. */
export class CsvFormat {
  /** The ASCII characters that may make a cell need quotes. */
  readonly special = new Uint8Array(ASCII);
  readonly numbersAreBare: boolean;
  private readonly betweenQuoted: string;

  constructor(readonly options: FormatOptions) {
    const { delimiter, lineEnd, quote } = options;
    this.betweenQuoted = `"${delimiter}"`;
    for (const mark of [
      '"',
      "\r",
      "\n",
      delimiter,
      lineEnd,
      ...(options.escapeFormulas ? OTHER_SEPARATORS : []),
    ])
      this.special[mark.charCodeAt(0)] = 1;
    if (delimiter === "" || lineEnd === "") this.special.fill(1);
    this.numbersAreBare =
      quote !== "always" &&
      [..."0123456789.-+eNaInfity"].every((character) => this.special[character.charCodeAt(0)] === 0);
  }

  /** One row, and then `ending`. */
  line(values: readonly unknown[], ending = ""): string {
    if (values.length === 0) return ending;
    const { quote, quoteEmpty, delimiter } = this.options;
    const texts = new Array<string>(values.length);
    // Where every cell is quoted, the quotes can go in with the delimiters.
    const quotesAll = quote === "always" && quoteEmpty && !hasHole(values);
    for (let index = 0; index < texts.length; index++) {
      const value = values[index];
      if (!quotesAll) texts[index] = this.cellAt(values, index);
      else texts[index] = typeof value === "number" ? `${value}` : doubleQuotes(this.textOf(value));
    }
    // The ends are joined in too, which leaves one flat string for the caller to keep.
    if (quotesAll) texts[0] = `"${texts[0]}`;
    texts[texts.length - 1] += quotesAll ? `"${ending}` : ending;
    return texts.join(quotesAll ? this.betweenQuoted : delimiter);
  }

  /** A hole in a sparse array is always bare. */
  cellAt(values: readonly unknown[], index: number): string {
    const { quote, quoteEmpty } = this.options;
    const value = values[index];
    if (value === null || value === undefined || value === "")
      return quoteEmpty && index in values ? '""' : "";
    const text = this.textOf(value);
    const isQuoted = text === "" ? quoteEmpty || quote === "always" : this.needsQuotes(text);
    return isQuoted ? `"${doubleQuotes(text)}"` : text;
  }

  private textOf(value: unknown): string {
    if (typeof value === "number") return `${value}`;
    if (value === null || value === undefined) return "";
    const text = typeof value === "string" ? value : (this.options.convert ?? String)(value);
    return this.options.escapeFormulas && text !== "" && isFormula(text) ? `'${text}` : text;
  }

  private needsQuotes(text: string): boolean {
    const { quote, escapeFormulas, delimiter, lineEnd } = this.options;
    // Unquoted, a delimiter would start a cell of its own, past the formula guard.
    if (quote === "never" && !escapeFormulas) return false;
    if (escapeFormulas && FORMULA_AFTER_SEPARATOR.test(text)) return true;
    return quote === "always" || /["\r\n]/.test(text) || hides(text, delimiter) || hides(text, lineEnd);
  }
}

/** Gathers many rows as text. The commonest cells are copied straight in, with no string made for them. */
export class CsvText {
  private readonly out = new TextBuffer();

  constructor(private readonly format: CsvFormat) {}

  row(values: readonly unknown[]): this {
    const { out, format } = this;
    const { delimiter, lineEnd, quote, quoteEmpty, escapeFormulas } = format.options;
    const mayBeBare = quote !== "always";
    for (let index = 0; index < values.length; index++) {
      if (index > 0) out.add(delimiter);
      const value = values[index];
      if (typeof value === "number") {
        if (format.numbersAreBare) {
          if (!out.addShortNumber(value)) out.add(`${value}`);
          continue;
        }
      } else if (typeof value === "string") {
        if (
          mayBeBare &&
          value.length > 0 &&
          !(escapeFormulas && isFormula(value)) &&
          out.addPlain(value, format.special)
        )
          continue;
      } else if (value === null && !quoteEmpty) continue;
      out.add(format.cellAt(values, index));
    }
    out.add(lineEnd);
    return this;
  }

  /** Returns the rows so far, and starts afresh. */
  take(): string {
    return this.out.take();
  }
}
