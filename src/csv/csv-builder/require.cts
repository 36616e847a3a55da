// Under `require`, the module is the class itself, and its types hang on it.
import Class from "./index.js";
import type * as types from "./index.js";

const CsvBuilder: typeof Class = Class;
type CsvBuilder = Class;
// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace CsvBuilder {
  type CsvBuilderOptions = types.CsvBuilderOptions;
}

export = CsvBuilder;
