// Tells a table's header from a line of prose, code, a log or data.
import { isFilled } from "./rows.js";

const LONGEST_NAME = 120;
const NAME = /^(?:[\p{L}_#%$€£@(]|(?:\d\d?|\d{4})[ _-]?\p{L})[^{}=;\t]*$/u;
/** A year, a month or a day. Several in rising order are the names of columns. */
const PERIOD = /^(?:19|20)\d\d(?:-\d\d){0,2}$/;
/** A time, an address, a sentence's end or a call. */
const NO_NAME = /\d:\d\d|\w@\w|:\/\/|\p{Ll}{4}[.!]$|^[^(]*\)|\([^)]*$/u;
const COMMON_NAME =
  /(?:^|[\s_.-])(?:id|name|title|type|status|state|date|time|email|user(?:name)?|password|key|value|code|city|country|description|category|label|text|url|path)$/i;
const QUANTITY = /^[^\p{L}]*\d/u;
const HAS_DIGIT = /\d/;
const MOSTLY = 0.8;

const isName = (cell: string): boolean =>
  cell.length <= LONGEST_NAME && NAME.test(cell) && !NO_NAME.test(cell);

/** Whether a row could be a header. An index column, and a separator at the end of each line, leave a name empty. */
export function mayBeHeader(cells: readonly string[]): boolean {
  const names = cells.filter(isFilled).map((name) => name.trim());
  const periods = names.filter((name) => PERIOD.test(name));
  const areColumns =
    periods.length > 1 && periods.every((period, index) => index === 0 || period > periods[index - 1]!);
  return (
    new Set(names).size >= Math.max(2, cells.length * 0.6) &&
    !cells[0]!.startsWith(" ") &&
    names.every((name) => isName(name) || (areColumns && PERIOD.test(name)))
  );
}

/** Whether a name is plainly not one more of the cells below it. */
function standsOut(name: string, cells: readonly string[]): boolean {
  const mostly = (pattern: RegExp): boolean =>
    cells.length > 1 && cells.filter((cell) => pattern.test(cell)).length >= cells.length * MOSTLY;
  if (PERIOD.test(name)) return !cells.some((cell) => PERIOD.test(cell));
  const hasFewLabels = cells.length >= 10 && new Set(cells).size <= cells.length / 5;
  if (QUANTITY.test(name) || cells.includes(name)) return false;
  return mostly(QUANTITY) || (!HAS_DIGIT.test(name) && (mostly(HAS_DIGIT) || hasFewLabels));
}

/** Whether the first rows show that a possible header is one. */
export function headsRows(header: readonly string[], rows: readonly string[][], isSpaced: boolean): boolean {
  const columns = header
    .map((name, index) => ({ name: name.trim(), cells: rows.map((row) => row[index]!).filter(isFilled) }))
    .filter(({ name }) => name !== "");
  const recurring = columns.filter(({ name, cells }) => cells.includes(name));
  if (rows.length === 0 || recurring.length * 2 >= columns.length) return false;
  // Sentences have a space after their commas too, so more is asked of such a table.
  const hasShortNames = columns.every(({ name }) => name.split(" ").length <= 3);
  if (isSpaced && (!hasShortNames || rows.length < 3)) return false;
  return columns.some(
    ({ name, cells }) => standsOut(name, cells) || (hasShortNames && COMMON_NAME.test(name)),
  );
}
