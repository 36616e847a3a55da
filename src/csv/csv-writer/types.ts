// The names that csv-writer's users import from its deep paths.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as published, so that callers compile
export type Field = any;

export interface ObjectMap<T> {
  [key: string]: T;
}

export type ObjectHeaderItem = { id: string; title: string };
export type ObjectStringifierHeader = ObjectHeaderItem[] | string[] | (ObjectHeaderItem | string)[];

export interface StringifierParams {
  /** `,` (the default), `;`, a tab or `|`. */
  fieldDelimiter?: string;
  /** `"\n"` (the default) or `"\r\n"`. */
  recordDelimiter?: string;
  alwaysQuote?: boolean;
  /** Writes null, undefined and the empty string as `""`. */
  quoteEmptyFields?: boolean;
  /** Puts `'` before text that a spreadsheet would run. */
  escapeFormulas?: boolean;
  /** Starts a new file, or the header string, with a byte-order mark. */
  bom?: boolean;
}

export interface FileParams {
  path: string | URL | number;
  encoding?: string;
  append?: boolean;
  /** With `append`, writes the header if the file is new or empty. */
  headerIfNew?: boolean;
}

export interface ArrayCsvStringifierParams extends StringifierParams {
  header?: string[];
}

export interface ObjectCsvStringifierParams extends StringifierParams {
  header: ObjectStringifierHeader;
  headerIdDelimiter?: string;
}

export interface ArrayCsvWriterParams extends ArrayCsvStringifierParams, FileParams {}
export interface ObjectCsvWriterParams extends ObjectCsvStringifierParams, FileParams {}

export type Records<T> = Iterable<T> | ArrayLike<T>;

export interface CsvStringifier<T> {
  getHeaderString(): string | null;
  stringifyRecords(records: Records<T>): string;
}

export type ArrayCsvStringifier = CsvStringifier<Field[]>;
export type ObjectCsvStringifier = CsvStringifier<ObjectMap<Field>>;

export interface CsvWriter<T> {
  writeRecords(records: Records<T> | AsyncIterable<T>): Promise<void>;
}
