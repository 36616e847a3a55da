// Under `require`, the module is the class itself.
import CsvBuilder from "./index.js";

export = CsvBuilder;
