import type { Fault } from "../../base/errors.js";

/** A `FIELD_COUNT` fault for a row, with the numbers from which a likely cause can be guessed. */
export interface WidthFault extends Fault {
  expected: number;
  found: number;
}
