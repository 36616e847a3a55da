// Under `require`, the module is the class itself, and its types hang on it.
import Class from "./index.js";
import type * as types from "./index.js";

const JStoCSV: typeof Class = Class;
type JStoCSV = Class;
// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace JStoCSV {
  type JStoCSVField = types.JStoCSVField;
  type JStoCSVOptions = types.JStoCSVOptions;
}

export = JStoCSV;
