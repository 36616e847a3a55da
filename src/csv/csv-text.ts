// The one implementation of CSV quoting and rows. Each face only chooses a format and supplies values.
import { TextBuffer } from "../syntax/text-buffer.js";

export interface FormatOptions {
  delimiter: string;
  lineEnd: string;
  quote: "needed" | "always" | "never";
  /** Whether null, undefined and "" are written as `""`. */
  quoteEmpty: boolean;
  escapeFormulas: boolean;
}

/** What a spreadsheet runs, with the full-width forms that some locales take for them. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const PLAIN_NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const [SPACE, EQUALS, AT_SIGN, MINUS, ASCII] = [32, 61, 64, 45, 128];

function isFormula(text: string): boolean {
  const first = text.charCodeAt(0);
  // Letters and digits, which start most text, start no formula.
  if (first > MINUS && first < ASCII && first !== EQUALS && first !== AT_SIGN) return false;
  return FORMULA.test(text) && (first <= SPACE || !PLAIN_NEGATIVE_NUMBER.test(text));
}

/** Whether a reader would find `mark` before the end of `text`, even one that runs on into the real mark. */
function hides(text: string, mark: string): boolean {
  return mark.length > 1 ? (text + mark).indexOf(mark) < text.length : text.includes(mark);
}

/** A format with its lookup table. Make one and keep it. */
export class CsvFormat {
  /** The ASCII characters that may make a cell need quotes. */
  readonly special = new Uint8Array(ASCII);
  readonly numbersAreBare: boolean;

  constructor(readonly options: FormatOptions) {
    const { delimiter, lineEnd, quote } = options;
    for (const mark of ['"', "\r", "\n", delimiter, lineEnd]) this.special[mark.charCodeAt(0)] = 1;
    if (delimiter === "" || lineEnd === "") this.special.fill(1);
    this.numbersAreBare =
      quote !== "always" && [..."-0123456789"].every((digit) => this.special[digit.charCodeAt(0)] === 0);
  }

  needsQuotes(text: string): boolean {
    const { quote, escapeFormulas, delimiter, lineEnd } = this.options;
    // Unquoted, a delimiter would start a cell of its own, past the formula guard.
    if (quote === "never" && !escapeFormulas) return false;
    return quote === "always" || /["\r\n]/.test(text) || hides(text, delimiter) || hides(text, lineEnd);
  }
}

const QUOTE_ONLY = /* @__PURE__ */ new Uint8Array(ASCII).fill(1, 34, 35);

/** Gathers rows as text. */
export class CsvText {
  private readonly out = new TextBuffer();

  constructor(
    private readonly format: CsvFormat,
    /** Turns a value that is not a string, null or undefined into text. */
    private readonly convert: (value: unknown) => string = String,
  ) {}

  private text(text: string): void {
    const { out, format } = this;
    const { quote, quoteEmpty } = format.options;
    if (quote !== "always" && text !== "" && out.addPlain(text, format.special)) return;
    if (text === "" ? quote !== "always" && !quoteEmpty : !format.needsQuotes(text)) return out.add(text);
    out.add('"');
    if (!out.addPlain(text, QUOTE_ONLY)) out.add(text.replaceAll('"', '""'));
    out.add('"');
  }

  private cell(value: unknown): void {
    const { options, numbersAreBare } = this.format;
    if (typeof value === "number") {
      if (!numbersAreBare || !this.out.addInteger(value)) this.text(this.convert(value));
    } else if (value === null || value === undefined || value === "") {
      if (options.quoteEmpty) this.out.add('""');
    } else {
      const text = typeof value === "string" ? value : this.convert(value);
      this.text(options.escapeFormulas && isFormula(text) ? `'${text}` : text);
    }
  }

  /** Adds a row with no line end. A hole in a sparse array is always bare. */
  cells(values: ArrayLike<unknown>): this {
    const { delimiter } = this.format.options;
    for (let index = 0; index < values.length; index++) {
      if (index > 0) this.out.add(delimiter);
      const value = values[index];
      if (value !== undefined || index in values) this.cell(value);
    }
    return this;
  }

  row(values: ArrayLike<unknown>): this {
    this.cells(values).out.add(this.format.options.lineEnd);
    return this;
  }

  /** Returns the rows so far, and starts afresh. */
  take(): string {
    return this.out.take();
  }
}
