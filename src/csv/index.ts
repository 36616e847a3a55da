export type { CsvColumn, CsvOptions } from "./csv-encoder.js";
export { type CsvStreamOptions, toCsv, toCsvStream } from "./to-csv.js";
