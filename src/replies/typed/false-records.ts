// Records that fit the schema and are likely to be something else: a whole row in one cell, a remark, or the form itself.
import { shown } from "../../base/wording.js";
import type { ObjectShape } from "../schema/shape.js";
import type { Binding } from "./binding.js";
import { exactField } from "./keys.js";
import { saysNoneFound } from "./stand-ins.js";
import { type Cells, type Column, isBare, type Member } from "./written.js";

/** What parts cells in other notations. */
const OTHER_DELIMITER = /[\t;|]/;
/** `Ann;Acme`. Text has a space after a semicolon, and round a bar. */
const TIGHT_DELIMITER = /\t|\S[;|]\S/;
/** `a@b.c` or `555 0100`, which is no clause of a text. */
const DATUM = /^(?:\S+@\S+|[+(]?\d[\d ().-]*)$/;

/** The mark that stands where a row's commas should, if its only cell is likely to be several. */
export function otherDelimiterIn(text: string, columns: readonly Column[]): string | undefined {
  const mark = OTHER_DELIMITER.exec(text)?.[0];
  const [, ...others] = mark ? text.split(mark) : [];
  if (others.length === 0 || others.length >= columns.length) return undefined;
  return others.length > 1 || TIGHT_DELIMITER.test(text) || DATUM.test(others[0]!.trim()) ? mark : undefined;
}

/** Where a header needs only one cell, any line at all is a valid row. */
export function doubtLoneCell({ cells }: Cells, columns: readonly Column[], binder: Binding): void {
  const [cell] = cells;
  if (cells.length !== 1 || !isBare(cell) || columns[1]?.isNamed === false) return;
  const { text, offset } = cell;
  const mark = otherDelimiterIn(text, columns);
  if (mark) {
    const message = `read ${shown(text)} as one cell, but ${shown(mark)} may part several; part cells with commas, and if it is one text, put it in double quotes`;
    binder.doubt("two-readings", offset, message);
  } else if (saysNoneFound(text)) {
    const message = `kept ${shown(text)} as a record, but it may mean that there is none; for that, write no row, and if the text is meant, put it in double quotes`;
    binder.doubt("stand-in", offset, message);
  }
}

/** `string,string` is the form of the instructions without its angle brackets. */
export function doubtTypeNames(members: readonly Member[], shape: ObjectShape, binder: Binding): void {
  const isTypeName = ({ key, value }: Member): boolean =>
    isBare(value) && value.text === "string" && exactField(shape, key ?? "") !== undefined;
  if (members.length < 2 || !members.every(isTypeName)) return;
  const message = `kept "string" as each value, but it looks like the form itself; write the values in its place, and if it is meant, put it in double quotes`;
  binder.doubt("bare-text", members[0]!.offset, message);
}
