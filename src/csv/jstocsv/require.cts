// Under `require`, the module is the class itself.
import JStoCSV from "./index.js";

export = JStoCSV;
