// Words a row with the wrong number of cells for the model that wrote it.
import { counted, listed, shown } from "../../base/wording.js";
import { otherDelimiterIn } from "./false-records.js";
import type { Cell } from "./row-readings.js";
import { type Column, isBare, requiredOf } from "./written.js";

const MOST_CELLS_SHOWN = 9;

const sketchOf = (cell: Cell): string => (cell === undefined ? "" : cell.kind === "word" ? cell.text : "…");

function forTooFew(cells: readonly Cell[], columns: readonly Column[]): string {
  const [first] = cells;
  if (cells.length === 0) return "write each record whole on one line, with its named values last";
  const mark = isBare(first) && otherDelimiterIn(first.text, columns);
  return mark ? `part cells with commas, not with ${shown(mark)}` : "write a cell for each, in that order";
}

/** `cells` and `columns` are those that have no name in the row. `forNumber` is the advice if a number has commas. */
export function countFault(cells: readonly Cell[], columns: readonly Column[], forNumber?: string): string {
  const required = requiredOf(columns).map(({ name }) => name);
  const names = required.length > 0 ? ` (${listed(required)})` : "";
  const forOptional = columns.length > required.length ? "write an optional field as name=value, " : "";
  const forTooMany = `put text that has a comma in double quotes, ${forOptional}and leave out any value that the header has no field for`;
  const advice = cells.length < required.length ? forTooFew(cells, columns) : (forNumber ?? forTooMany);
  const sketch = listed(cells.slice(0, MOST_CELLS_SHOWN).map(sketchOf));
  const found = cells.length > 0 ? `${cells.length} (${sketch})` : "only named values";
  return `expected ${counted(required.length, "cell")}${names} in this record, found ${found}; ${advice}`;
}
