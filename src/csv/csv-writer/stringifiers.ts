import { CsvFormat, CsvText } from "../csv-text.js";
import { follow, property } from "../paths.js";
import type * as types from "./types.js";

const FIELD_DELIMITERS = [",", ";", "\t", "|"];
const RECORD_DELIMITERS = ["\n", "\r\n"];

function formatOf(params: types.StringifierParams): CsvFormat {
  const { fieldDelimiter: delimiter = ",", recordDelimiter: lineEnd = "\n" } = params;
  if (!FIELD_DELIMITERS.includes(delimiter))
    throw new Error(`Invalid field delimiter \`${delimiter}\` is specified`);
  if (!RECORD_DELIMITERS.includes(lineEnd))
    throw new Error(`Invalid record delimiter \`${lineEnd}\` is specified`);
  return new CsvFormat({
    delimiter,
    lineEnd,
    quote: params.alwaysQuote ? "always" : "needed",
    quoteEmpty: Boolean(params.quoteEmptyFields),
    escapeFormulas: Boolean(params.escapeFormulas),
  });
}

function iterableOf<T>(records: types.Records<T>): Iterable<T> {
  const candidate = Object(records) as object;
  if (Symbol.iterator in candidate) return records as Iterable<T>;
  if (
    "length" in candidate &&
    Number.isInteger(candidate.length) &&
    (candidate.length === 0 || 0 in candidate)
  )
    return Array.from(records);
  const found =
    Symbol.asyncIterator in candidate
      ? "an async iterable, which only writeRecords takes"
      : "something else; put one record in an array";
  throw new TypeError(`Expected an array or iterable of records, found ${found}`);
}

export class Stringifier<T> implements types.CsvStringifier<T> {
  readonly format: CsvFormat;
  readonly byteOrderMark: string;

  /** The header is read at each call, because callers change it after creation. */
  constructor(
    params: types.StringifierParams,
    private readonly titles: () => readonly unknown[] | undefined,
    readonly cellReader: () => (record: T) => readonly unknown[],
  ) {
    this.format = formatOf(params);
    this.byteOrderMark = params.bom ? "\uFEFF" : "";
  }

  headerLine(): string {
    const titles = this.titles();
    return titles ? this.format.line(titles, this.format.options.lineEnd) : "";
  }

  getHeaderString(): string | null {
    return this.byteOrderMark + this.headerLine() || null;
  }

  stringifyRecords(records: types.Records<T>): string {
    const text = new CsvText(this.format);
    const cellsOf = this.cellReader();
    for (const record of iterableOf(records)) text.row(cellsOf(record));
    return text.take();
  }
}

export function arrayStringifier(params: types.ArrayCsvStringifierParams): Stringifier<unknown[]> {
  const { header } = params;
  const cellsOf = (record: unknown[]): unknown[] => {
    if (Array.isArray(record) || ArrayBuffer.isView(record)) return record;
    throw new TypeError(
      `Expected each record to be an array, found ${record === null ? "null" : typeof record}`,
    );
  };
  return new Stringifier(
    params,
    () => header,
    () => cellsOf,
  );
}

const propertyOfTruthy = (parent: unknown, key: string): unknown =>
  parent ? property(parent, key) : undefined;

export function objectStringifier(params: types.ObjectCsvStringifierParams): Stringifier<object> {
  const { headerIdDelimiter } = params;
  const header: (types.ObjectHeaderItem | string)[] = params.header;
  const isItem = (entry: unknown): entry is types.ObjectHeaderItem =>
    typeof entry === "object" && entry !== null;
  const titles = (): string[] | undefined =>
    header?.some(isItem) ? header.map((entry) => (isItem(entry) ? entry.title : entry)) : undefined;
  return new Stringifier(params, titles, () => {
    const ids = header.map((entry) => (isItem(entry) ? entry.id : entry));
    const paths = headerIdDelimiter ? ids.map((id) => id.split(headerIdDelimiter)) : undefined;
    const cells: unknown[] = ids.map(() => undefined);
    return (record) => {
      for (let index = 0; index < ids.length; index++) {
        cells[index] = paths
          ? follow(record, paths[index]!, propertyOfTruthy)
          : property(record, ids[index]!);
      }
      return cells;
    };
  });
}

export function createArrayCsvStringifier(
  params: types.ArrayCsvStringifierParams,
): types.ArrayCsvStringifier {
  return arrayStringifier(params);
}

export function createObjectCsvStringifier(
  params: types.ObjectCsvStringifierParams,
): types.ObjectCsvStringifier {
  return objectStringifier(params);
}
