// The one implementation of CSV quoting and rows. Each face only chooses a format and supplies values.
import { codeAt } from "../syntax/code-at.js";
import { TextBuffer } from "../syntax/text-buffer.js";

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

/** What a spreadsheet runs, with the full-width forms that some locales take for them. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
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

/** Spells cells and lines. It holds a lookup table, so make one and keep it. */
export class CsvFormat {
  /** The ASCII characters that may make a cell need quotes. */
  readonly special = new Uint8Array(ASCII);
  readonly numbersAreBare: boolean;

  constructor(readonly options: FormatOptions) {
    const { delimiter, lineEnd, quote } = options;
    for (const mark of ['"', "\r", "\n", delimiter, lineEnd]) this.special[mark.charCodeAt(0)] = 1;
    if (delimiter === "" || lineEnd === "") this.special.fill(1);
    this.numbersAreBare =
      quote !== "always" &&
      [..."0123456789.-+eNaInfity"].every((character) => this.special[character.charCodeAt(0)] === 0);
  }

  /** One row, with no line end. */
  line(values: readonly unknown[]): string {
    const cells = new Array<string>(values.length);
    for (let index = 0; index < cells.length; index++) cells[index] = this.cellAt(values, index);
    return cells.join(this.options.delimiter);
  }

  /** A hole in a sparse array is always bare. */
  cellAt(values: readonly unknown[], index: number): string {
    const { quote, quoteEmpty, escapeFormulas, convert = String } = this.options;
    const value = values[index];
    if (value === null || value === undefined || value === "")
      return quoteEmpty && index in values ? '""' : "";
    if (typeof value === "number")
      return this.numbersAreBare || !this.needsQuotes(`${value}`) ? `${value}` : `"${value}"`;
    let text = typeof value === "string" ? value : convert(value);
    if (text === "") return quoteEmpty || quote === "always" ? '""' : "";
    if (escapeFormulas && isFormula(text)) text = `'${text}`;
    return this.needsQuotes(text) ? `"${text.includes('"') ? text.replaceAll('"', '""') : text}"` : text;
  }

  private needsQuotes(text: string): boolean {
    const { quote, escapeFormulas, delimiter, lineEnd } = this.options;
    // Unquoted, a delimiter would start a cell of its own, past the formula guard.
    if (quote === "never" && !escapeFormulas) return false;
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
        if (format.numbersAreBare && out.addShortNumber(value)) continue;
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
