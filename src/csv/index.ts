export { type CsvColumn, type CsvOptions, type CsvStreamOptions, toCsv, toCsvStream } from "./to-csv.js";
