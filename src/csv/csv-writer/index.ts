export { createArrayCsvStringifier, createObjectCsvStringifier } from "./stringifiers.js";
export type {
  ArrayCsvStringifier,
  ArrayCsvStringifierParams,
  ArrayCsvWriterParams,
  CsvStringifier,
  CsvWriter,
  Field,
  ObjectCsvStringifier,
  ObjectCsvStringifierParams,
  ObjectCsvWriterParams,
  ObjectHeaderItem,
  ObjectMap,
  ObjectStringifierHeader,
} from "./types.js";
export { createArrayCsvWriter, createObjectCsvWriter } from "./writers.js";
