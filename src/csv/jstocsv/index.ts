import { CsvFormat, CsvText } from "../csv-text.js";
import { follow, parsePath, property } from "../paths.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the package had no types, so data is the caller's
type Untyped = any;

export interface JStoCSVField {
  path: string;
  /** Defaults to the path. */
  label?: string;
  fn?:
    ((this: JStoCSVField, value: Untyped, record: Untyped, index: number, data: Untyped) => unknown) | null;
}

export interface JStoCSVOptions {
  delimiter?: string;
  eol?: string;
  quoteEmpties?: boolean;
  quoteAll?: boolean;
  noHeaderLine?: boolean;
  /** Puts `'` before text that a spreadsheet would run. Default `false`. */
  escapeFormulas?: boolean;
}

interface Data {
  forEach(visit: (record: Untyped, index: Untyped, data: Untyped) => void): void;
}

interface Writable {
  write(text: string): unknown;
}

const stepOrNull = (parent: unknown, key: PropertyKey): unknown => (parent ? property(parent, key) : null);

/** A part of a path is a key as it stands, or failing that a key with indexes, such as `a[0]`. */
function partReader(part: string): (parent: unknown) => unknown {
  const steps = /\[\d+\]$/.test(part) ? parsePath(part) : undefined;
  return (parent) =>
    steps && !(part in Object(parent)) ? follow(parent, steps, stepOrNull) : stepOrNull(parent, part);
}

function toFields(fields: readonly (string | JStoCSVField)[]): JStoCSVField[] {
  if (fields.every((field) => typeof field === "string"))
    return fields.map((path) => ({ path, label: path }));
  if (fields.every((field) => typeof (field as JStoCSVField | null)?.path === "string"))
    return fields as JStoCSVField[];
  throw new TypeError("fields must be all strings, or all objects with a path");
}

export default class JStoCSV {
  /** Null until the first record has shown what they are. */
  fields: JStoCSVField[] | null;
  options: JStoCSVOptions & { delimiter: string; eol: string };
  /** Fields taken from a record, whose paths are its keys even if they hold dots. */
  private readonly inferred = new WeakSet<JStoCSVField>();

  constructor(fields?: readonly string[] | readonly JStoCSVField[] | null, options?: JStoCSVOptions | null) {
    this.fields = fields ? toFields(fields) : null;
    this.options = { ...options, delimiter: options?.delimiter ?? ",", eol: options?.eol ?? "\n" };
  }

  static followPath(record: unknown, ...keys: PropertyKey[]): Untyped {
    return follow(record, keys, stepOrNull);
  }

  static _stringReducer(eol = "\n"): (text: string, line: string) => string {
    return (text, line) => text + line + eol;
  }

  static _streamReducer(eol = "\n"): <Stream extends Writable>(stream: Stream, line: string) => Stream {
    return (stream, line) => {
      stream.write(line + eol);
      return stream;
    };
  }

  _stringReducer(eol = this.options.eol): (text: string, line: string) => string {
    return JStoCSV._stringReducer(eol);
  }

  _streamReducer(eol = this.options.eol): <Stream extends Writable>(stream: Stream, line: string) => Stream {
    return JStoCSV._streamReducer(eol);
  }

  generateLines(data: readonly unknown[]): string[] {
    const lines: string[] = [];
    this.eachRow(data, (text, cells) => lines.push(text.cells(cells).take()));
    return lines;
  }

  generateString(data: readonly unknown[], appendEOL = false): string {
    const text = this.eachRow(data, (rows, cells) => rows.row(cells)).take();
    return appendEOL ? text : text.slice(0, text.length - this.options.eol.length);
  }

  /** Writes each line at once, and leaves the stream open. */
  stream<Stream extends Writable>(data: Data, stream: Stream): Stream {
    return this.reduce(data, this._streamReducer(), stream);
  }

  reduce<Result>(data: Data, reducer: (result: Result, line: string) => Result, initial: Result): Result {
    let result = initial;
    this.eachRow(data, (text, cells) => (result = reducer(result, text.cells(cells).take())));
    return result;
  }

  private inferFields(data: Data): JStoCSVField[] {
    const first: unknown =
      Symbol.iterator in data
        ? (data as Data & Iterable<unknown>)[Symbol.iterator]().next().value
        : property(data, 0);
    if (first === undefined || first === null)
      throw new TypeError("With no fields given, there must be a first record to take them from");
    const fields = toFields(Object.keys(first));
    for (const field of fields) this.inferred.add(field);
    return fields;
  }

  private eachRow(data: Data, visit: (text: CsvText, cells: unknown[]) => unknown): CsvText {
    const fields = (this.fields ??= this.inferFields(data));
    const { delimiter, eol, quoteAll, quoteEmpties, noHeaderLine, escapeFormulas = false } = this.options;
    const quoteEmpty = Boolean(quoteAll || quoteEmpties);
    const text = new CsvText(
      new CsvFormat({
        delimiter,
        lineEnd: eol,
        quote: quoteAll ? "always" : "needed",
        quoteEmpty,
        escapeFormulas,
      }),
    );
    const paths = fields.map((field) =>
      (this.inferred.has(field) ? [field.path] : field.path.split(".")).map(partReader),
    );
    if (!noHeaderLine)
      visit(
        text,
        fields.map(({ label, path }) => label || path),
      );
    data.forEach((record: unknown, index: number, all: unknown) => {
      const cell = (field: JStoCSVField, column: number): unknown => {
        const value = follow(record, paths[column]!, (parent, read) => read(parent));
        return field.fn ? field.fn(value, record, index, all) : value;
      };
      visit(text, fields.map(cell));
    });
    return text;
  }
}
