import { CsvFormat, CsvText } from "../csv-text.js";
import { parsePath } from "../../base/paths.js";
import { follow, property } from "../paths.js";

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
function stepIntoPart(parent: unknown, part: string): unknown {
  const isIndexed = part.endsWith("]") && !(part in Object(parent));
  return isIndexed ? follow(parent, parsePath(part), stepOrNull) : stepOrNull(parent, part);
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
    const format = this.format();
    this.eachRow(
      data,
      (cells) => lines.push(format.line(cells)),
      () => lines.push(""),
    );
    return lines;
  }

  generateString(data: readonly unknown[], appendEOL = false): string {
    // A subclass's own lines are used, as in the original. Otherwise no string is made for a line.
    if (this.generateLines !== JStoCSV.prototype.generateLines)
      return this.generateLines(data).join(this.options.eol) + (appendEOL ? this.options.eol : "");
    const rows = new CsvText(this.format());
    this.eachRow(
      data,
      (cells) => rows.row(cells),
      () => rows.row([]),
    );
    const text = rows.take();
    return appendEOL ? text : text.slice(0, text.length - this.options.eol.length);
  }

  /** Writes each line at once, and leaves the stream open. */
  stream<Stream extends Writable>(data: Data, stream: Stream): Stream {
    return this.reduce(data, this._streamReducer(), stream);
  }

  reduce<Result>(data: Data, reducer: (result: Result, line: string) => Result, initial: Result): Result {
    let result = initial;
    const format = this.format();
    this.eachRow(data, (cells) => (result = reducer(result, format.line(cells))));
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

  private format(): CsvFormat {
    const { delimiter, eol, quoteAll, quoteEmpties, escapeFormulas = false } = this.options;
    const quoteEmpty = Boolean(quoteAll || quoteEmpties);
    return new CsvFormat({
      delimiter,
      lineEnd: eol,
      quote: quoteAll ? "always" : "needed",
      quoteEmpty,
      escapeFormulas,
    });
  }

  private eachRow(data: Data, visit: (cells: unknown[]) => unknown, visitHole?: () => unknown): void {
    const fields = (this.fields ??= this.inferFields(data));
    const paths = fields.map((field) => (this.inferred.has(field) ? [field.path] : field.path.split(".")));
    const step = paths.flat().some((part) => part.endsWith("]")) ? stepIntoPart : stepOrNull;
    if (!this.options.noHeaderLine) visit(fields.map(({ label, path }) => label || path));
    const cells: unknown[] = fields.map(() => undefined);
    // `forEach` skips the holes of an array.
    let next = 0;
    const passHoles = (end: number): void => {
      for (; visitHole && Array.isArray(data) && next < end; next++) visitHole();
      next++;
    };
    data.forEach((record: unknown, index: number, all: unknown) => {
      if (visitHole) passHoles(index);
      for (let column = 0; column < fields.length; column++) {
        const field = fields[column]!;
        const path = paths[column]!;
        const value = path.length === 1 ? step(record, path[0]!) : follow(record, path, step);
        cells[column] = field.fn ? field.fn(value, record, index, all) : value;
      }
      visit(cells);
    });
    passHoles((data as unknown[]).length);
  }
}
