// What a bundler gets for the browser: no Node built-in is imported.
import type { CsvWriter } from "./types.js";

export { createArrayCsvStringifier, createObjectCsvStringifier } from "./stringifiers.js";

function createWriter(): CsvWriter<unknown> {
  const reason =
    "A browser cannot write a file by its path. Use createObjectCsvStringifier or createArrayCsvStringifier, and save the text as a Blob";
  return { writeRecords: () => Promise.reject(new Error(reason)) };
}

export { createWriter as createArrayCsvWriter, createWriter as createObjectCsvWriter };
