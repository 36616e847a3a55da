import { setOwn } from "../../base/values.js";
import { CsvFormat } from "../csv-text.js";
import { pathReader } from "../paths.js";
import { readStream, transformStream } from "./streams.js";

type Transform = ReturnType<typeof transformStream>;
type Path = string | number | readonly (string | number)[];
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the package had no types, so items are the caller's
type Virtual = (item: any) => unknown;

export interface CsvBuilderOptions {
  /** An array, or names with a space between them. */
  headers?: string | string[];
  delimiter?: string;
  terminator?: string;
  /** `false` escapes nothing. Default `true`. */
  quoted?: boolean;
  /** Header → path. */
  alias?: Record<string, Path>;
  virtuals?: Record<string, Virtual>;
  /** Puts `'` before text that a spreadsheet would run. Default `false`. */
  escapeFormulas?: boolean;
  /** @deprecated Use `alias`. */
  constraints?: Record<string, Path>;
  /** @deprecated A misspelling that the original accepted. Use `alias`. */
  contraints?: Record<string, Path>;
}

function convert(value: unknown): string {
  const { toString } = value as { toString?: unknown };
  return typeof toString === "function" ? String(toString.call(value)) : "";
}

function own<Item>(map: Record<string, Item>, key: string): Item | undefined {
  const item = map[key];
  return item !== undefined && Object.hasOwn(map, key) ? item : undefined;
}

export default class CsvBuilder {
  /** Live: a change applies to the next row. */
  format: { delimiter: string; terminator: string; quoted: boolean };
  private headerList: string[] = [];
  private readonly aliases: Record<string, Path>;
  private readonly virtuals: Record<string, Virtual>;
  private readonly escapeFormulas: boolean;
  private readonly readers = new Map<Path, (item: unknown) => unknown>();
  private latestFormat: CsvFormat | undefined;

  constructor(options: CsvBuilderOptions) {
    if (options === undefined || options === null)
      throw new TypeError("CsvBuilder needs options, such as { headers }");
    const { delimiter = ",", terminator = "\n", quoted = true } = options;
    this.format = { delimiter, terminator, quoted };
    if (Object.hasOwn(options, "constraints"))
      console.warn('CsvBuilder: "constraints" is deprecated, please use "alias"');
    this.aliases = options.alias || options.constraints || options.contraints || {};
    this.virtuals = options.virtuals || {};
    this.escapeFormulas = Boolean(options.escapeFormulas);
    if (options.headers) this.headers(options.headers);
  }

  headers(headers: string | string[]): this {
    this.headerList = typeof headers === "string" ? headers.split(" ") : headers;
    return this;
  }

  alias(aliases: Record<string, Path>): this;
  alias(header: string, path: Path): this;
  alias(header: string | Record<string, Path>, path?: Path): this {
    const added = typeof header === "object" ? Object.entries(header ?? {}) : [[header, path!] as const];
    for (const [name, target] of added) setOwn(this.aliases, name, target);
    return this;
  }

  /** @deprecated Use `alias`. */
  set(header: string | Record<string, Path>, path?: Path): this {
    console.warn('CsvBuilder: "set()" is deprecated. Please use "alias()".');
    return this.alias(header as string, path!);
  }

  virtual(header: string, compute: Virtual): this {
    setOwn(this.virtuals, header, compute);
    return this;
  }

  getHeaders(): string {
    return this.getRow(this.headerList);
  }

  /** An array is written by position; anything else by the headers. */
  getRow(item: unknown): string {
    const cells = Array.isArray(item) ? item : this.cellsOf(item);
    const format = this.currentFormat();
    return format.line(cells, format.options.lineEnd);
  }

  createReadStream(items: ArrayLike<unknown>): Transform {
    return readStream(this, items);
  }

  createTransformStream(writableObjectMode = true): Transform {
    return transformStream(this, writableObjectMode);
  }

  private cellsOf(item: unknown): unknown[] {
    const { headerList } = this;
    // Not `map`, whose array would change its layout as numbers and strings go in.
    const cells = headerList.slice() as unknown[];
    for (let index = 0; index < cells.length; index++) cells[index] = this.cell(item, headerList[index]!);
    return cells;
  }

  private cell(item: unknown, header: string): unknown {
    const virtual = own(this.virtuals, header);
    if (virtual !== undefined) return virtual.call(this.virtuals, item);
    const path = own(this.aliases, header) || header;
    let read = this.readers.get(path);
    if (read === undefined)
      this.readers.set(path, (read = pathReader(Array.isArray(path) ? path : String(path))));
    return read(item);
  }

  private currentFormat(): CsvFormat {
    const { delimiter, terminator, quoted } = this.format;
    const latest = this.latestFormat?.options;
    if (latest?.delimiter !== delimiter || latest.lineEnd !== terminator || latest.quoteEmpty !== quoted) {
      this.latestFormat = new CsvFormat({
        delimiter: `${delimiter}`,
        lineEnd: `${terminator}`,
        quote: quoted ? "always" : "never",
        quoteEmpty: Boolean(quoted),
        escapeFormulas: this.escapeFormulas,
        convert,
      });
    }
    return this.latestFormat!;
  }
}
