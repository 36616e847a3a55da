export type { CsvColumn } from "./chosen-columns.js";
export type { CsvOptions } from "./csv-encoder.js";
export { type CsvStreamOptions, toCsv, toCsvStream } from "./to-csv.js";
