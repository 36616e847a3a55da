// Says which column each cell of a record is.
import { isEllipsis } from "../../format/dialect/slips.js";
import { listed, shown } from "../../base/wording.js";
import { ANY, optionsOf, type ValueShape } from "../schema/shape.js";
import { countFault } from "./count-advice.js";
import { doubtLastComma } from "./bind-word.js";
import type { Binding } from "./binding.js";
import { doubtLoneCell } from "./false-records.js";
import { folded, knownField } from "./keys.js";
import { withoutCommas } from "./numbers.js";
import {
  type Cell,
  isFirm,
  type Placement,
  type Reading,
  RowReadings,
  STARTS_IN_LOWER_CASE,
} from "./row-readings.js";
import { hasTightComma, joined, markSeparators, mayHoldCommaInText } from "./separators.js";
import { itemOf, takes, takesBareList, takesNumber } from "./takes.js";
import {
  type Cells,
  type Column,
  isBare,
  type Member,
  type Named,
  type Word,
  type Written,
  requiredOf,
} from "./written.js";

/** One record, and what it is bound by. */
interface Row {
  record: Cells;
  columns: readonly Column[];
  shape: ValueShape;
  binder: Binding;
}

const shapeOf = ({ shape }: Row, name: string): ValueShape => knownField(shape, name)?.shape ?? ANY;
const takesText = (shape: ValueShape): boolean => takes(shape, "string");

const cellIn = (column: Column, value: Cell, { offset }: Cells): Member => ({
  key: column.name,
  offset: value?.offset ?? offset,
  value,
  column,
});

/** `(Ann,Leeds)`, `[Ann,Leeds]` or `{name:Ann}` as a whole row, unless that is the value of its first column. */
export function withoutBrackets(
  row: Cells,
  columns: readonly Column[],
  shape: ValueShape,
  binder: Binding,
): Written {
  const [first, second] = row.cells;
  if (row.cells.length > 2 || second || !first || first.kind === "word" || first.kind === "named") return row;
  const required = requiredOf(columns);
  const [column] = required;
  const inner = column && (knownField(shape, column.name)?.shape ?? ANY);
  if (inner && required.length <= row.cells.length && binder.fits(first, inner, column.columns)) return row;
  if (required.length === 1 && (takesText(inner!) || takesBareList(inner!)) && first.kind !== "object")
    binder.doubt(
      "row-in-brackets",
      row.offset,
      "left out the brackets round a row; if they are text, put it in double quotes",
    );
  else binder.note("SLIP", "row-in-brackets", row.offset, "left out the brackets round a row");
  return first.kind === "list" ? { kind: "record", offset: row.offset, cells: first.items } : first;
}

/** Whether a row's cells are the header's names, in any letter case. */
export function repeatsHeader({ cells }: Cells, columns: readonly Column[]): boolean {
  const [first] = cells;
  const name = columns[0]?.name ?? "";
  // Nearly every row differs in its first letter, which is quicker to see.
  if (
    !isBare(first) ||
    (first.text[0] !== "*" && (first.text.charCodeAt(0) | 32) !== (name.charCodeAt(0) | 32))
  )
    return false;
  const isName = (cell: Cell | Named, index: number): boolean =>
    isBare(cell) && index < columns.length && folded(cell.text) === folded(columns[index]!.name);
  return cells.every(isName) && cells.length >= requiredOf(columns).length;
}

/** A whole row, and not `(~)`. */
const isTilde = ({ cells, offset }: Cells): boolean =>
  cells.length === 1 && isBare(cells[0]) && cells[0].text === "~" && cells[0].offset === offset;
const isDots = ({ cells }: Cells): boolean =>
  cells.length > 0 && cells.every((cell) => isBare(cell) && isEllipsis(cell.text));

/** A record's members in the header's order, or nothing if it was refused. */
export function membersOf(
  record: Cells,
  columns: readonly Column[],
  shape: ValueShape,
  binder: Binding,
): Member[] | undefined {
  const { offset, cells } = record;
  if (isDots(record))
    return void binder.refuse("SYNTAX", offset, 'expected a record, found "..."; write every record');
  if (repeatsHeader(record, columns))
    binder.doubt(
      "header-row",
      offset,
      "kept a record that repeats the header; if it is meant, put its text in double quotes",
    );
  doubtLoneCell(record, columns, binder);
  if (isAsAsked(record, columns)) {
    const members: Member[] = [];
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      members.push(cellIn(columns[index]!, cell?.kind === "named" ? cell.value : cell, record));
    }
    return members;
  }
  const row = { record, columns, shape, binder };
  const sorted = sortCells(row);
  const placements = sorted && placeCells(row, sorted);
  return placements && inHeaderOrder(row, sorted, placements);
}

/** The usual case: the cells follow the header, the optional ones come last, and no comma is in doubt. */
function isAsAsked(record: Cells, columns: readonly Column[]): boolean {
  const { cells } = record;
  if (cells.length > columns.length || isTilde(record)) return false;
  for (let index = 0; index < columns.length; index++) {
    const { name, isNamed, fallback } = columns[index]!;
    if (!isNamed && index > 0 && columns[index - 1]!.isNamed) return false;
    const cell = cells[index];
    if (
      index >= cells.length
        ? !isNamed || fallback
        : cell?.kind === "named"
          ? !isNamed || cell.key !== name
          : isNamed
    )
      return false;
  }
  return !mayHoldCommaInText(cells);
}

interface SortedCells {
  /** Those that have no name. */
  cells: Cell[];
  given: Map<Column, Member>;
  /** Those whose name the header lacks. */
  strangers: Named[];
  /** Whether a name stands where the header has none, or in another spelling. */
  isOutOfPlace: boolean;
}

/** Gives `memo=milk, eggs` its whole text, where the record has its other cells already. */
function withWholeNamedText(row: Row): Cells["cells"] {
  const { record, binder } = row;
  const { cells } = record;
  const firstNamed = cells.findIndex((cell) => cell?.kind === "named");
  if (
    firstNamed < requiredOf(row.columns).length ||
    cells.slice(firstNamed).every((cell) => cell?.kind === "named")
  )
    return cells;
  const values = cells.map((cell) => (cell?.kind === "named" ? cell.value : cell));
  const marks = markSeparators(values, hasTightComma(cells));
  const kept = cells.slice(0, firstNamed);
  for (let from = firstNamed, to; from < cells.length; from = to) {
    const cell = cells[from];
    for (to = from + 1; cell?.kind === "named" && marks[to] && cells[to]?.kind !== "named";) to++;
    if (cell?.kind !== "named" || to === from + 1) {
      kept.push(cell);
      continue;
    }
    const value = joined(values, from, to);
    kept.push({ ...cell, value });
    noteJoin(value, cell.key, !marks.slice(from + 1, to).every(isFirm), binder);
  }
  return kept;
}

function sortCells(row: Row): SortedCells | undefined {
  const { record, columns, shape, binder } = row;
  const sorted: SortedCells = { cells: [], given: new Map(), strangers: [], isOutOfPlace: false };
  const cells = withWholeNamedText(row);
  for (const [index, cell] of cells.entries()) {
    if (cell?.kind !== "named") {
      sorted.isOutOfPlace ||= sorted.given.size > 0 && cell !== undefined;
      sorted.cells.push(cell);
      continue;
    }
    const { key, offset, value } = cell;
    const column =
      columns.find(({ name }) => name === key) ?? columns.find(({ name }) => folded(name) === folded(key));
    if (column && sorted.given.has(column))
      return void binder.refuse(
        "DUPLICATE_KEY",
        offset,
        `${shown(key)} occurs twice in one record; write it once`,
      );
    sorted.isOutOfPlace ||= column
      ? !column.isNamed || column.name !== key
      : knownField(shape, key) !== undefined;
    if (column) sorted.given.set(column, cellIn(column, value, record));
    else sorted.strangers.push(cell);
    const endsInComma = index + 1 < cells.length && cells[index + 1] === undefined;
    if (endsInComma && isBare(value) && typeof value.value === "string" && takesText(shapeOf(row, key)))
      doubtLastComma(value, binder);
  }
  return sorted;
}

/** `()` and `~` have no cell, but where the schema requires a value, `~` is that value as text. */
function isBlank({ record, shape }: Row, required: readonly Column[]): boolean {
  if (!isTilde(record)) return record.cells.length === 1 && record.cells[0] === undefined;
  const [column, other] = required;
  const needs = (option: ValueShape): boolean => knownField(option, column!.name)?.optional === false;
  return !column || other !== undefined || !optionsOf(shape).every(needs);
}

const inOrder = (columns: readonly Column[], cells: readonly Cell[]): Placement[] =>
  columns.map((column, index) => ({ column, value: cells[index], isJoined: false }));

/** The columns of the cells that have no name. */
function placeCells(row: Row, { cells: written, given, strangers }: SortedCells): Placement[] | undefined {
  const { record, binder } = row;
  const open = row.columns.filter((column) => !given.has(column));
  const required = requiredOf(open);
  if (isBlank(row, required)) return inOrder(required, []);
  if (strangers.length > 0 && written.length < required.length) {
    const message = `found a value named ${shown(strangers[0]!.key)}, but the header has no such field; if it is text, put it in double quotes`;
    return void binder.refuse("FIELD_COUNT", record.offset, message);
  }
  const cells = written.slice();
  while (cells.length > required.length && cells.length !== open.length && cells.at(-1) === undefined)
    cells.pop();
  if (cells.length < written.length)
    binder.note("SLIP", "trailing-comma", record.offset, "left out the comma at the end of a record");
  const placements =
    cells.length === required.length
      ? placeAsWritten(row, cells, required)
      : placeByReading(row, cells, open);
  if (placements && written.length > required.length) doubtEmptyCells(row, written, placements);
  return placements;
}

/** The count is right, so only a comma that is plainly text gives another reading. */
function placeAsWritten(row: Row, cells: Cell[], required: Column[]): Placement[] {
  const placements = inOrder(required, cells);
  if (!mayHoldCommaInText(cells)) return placements;
  const marks = markSeparators(cells, hasTightComma(row.record.cells)).map((mark) =>
    mark === "enclosed" || mark === "spaced" ? mark : undefined,
  );
  const readings = marks.some(Boolean)
    ? new RowReadings(cells, marks, row.shape, row.binder).among(required, true)
    : [];
  const rival = readings.find(({ isRivalOnly }) => isRivalOnly);
  if (rival) noteRival(row, placements, rival);
  return placements;
}

function placeByReading(row: Row, cells: Cell[], open: Column[]): Placement[] | undefined {
  const { record, shape, binder } = row;
  // A lone comma has no others to show the writer's habit.
  const isTight = record.cells.length === 2 || hasTightComma(record.cells);
  const marks = markSeparators(cells, isTight).map((mark, index) =>
    mark === "usual" && typeof (cells[index] as Word).value !== "string" ? undefined : mark,
  );
  const readings = new RowReadings(cells, marks, shape, binder).among(open, false);
  const [best, ...rivals] = readings;
  if (best && !best.isRivalOnly && !rivals.some((rival) => isAsLikely(row, rival, best))) {
    noteReading(row, best);
    if (rivals[0]) noteRival(row, best.placements, rivals[0]);
    return best.placements;
  }
  // With every optional field in its place, a value of the wrong type is better named by validation.
  if (!best && cells.length === open.length && requiredOf(open).length === 0) return inOrder(open, cells);
  return void binder.refuse(
    "FIELD_COUNT",
    record.offset,
    countFault(cells, open, readings.map((reading) => numberAdvice(row, reading)).find(Boolean)),
  );
}

/** In `Rent,1,200.50`, the amount is at least as likely as a memo of `200.50`. */
function isAsLikely(row: Row, rival: Reading, best: Reading): boolean {
  return (
    rival.cost <= best.cost || (rival.isRivalOnly && best.placements.some((one) => isNumberForText(row, one)))
  );
}

const STARTS_AS_NUMBER = /^-?\d[\d.]*(?: ?\S{1,3})?$/;

/** Whether an optional text is given a number by position, which is as likely to be a cell too many. */
function isNumberForText(row: Row, { column, value }: Placement): boolean {
  const shape = shapeOf(row, column.name);
  return (
    column.isNamed &&
    isBare(value) &&
    STARTS_AS_NUMBER.test(value.text) &&
    takesText(shape) &&
    !takesNumber(shape)
  );
}

const ENDS_IN_DIGIT = /\d$/;

/** `Ann,a@b.c,555,Acme` fills several optional columns and leaves none, so only a number after a number is in doubt. */
function mayHaveCellTooMany(row: Row, placements: readonly Placement[]): boolean {
  const isFull =
    placements.length === row.columns.length && placements.length - requiredOf(row.columns).length > 1;
  const followsNumber = (index: number): boolean =>
    index > 0 && ENDS_IN_DIGIT.test(textOf(placements[index - 1]!) ?? "");
  return placements.some((one, index) => isNumberForText(row, one) && (!isFull || followsNumber(index)));
}

function noteJoin({ text, offset }: Word, key: string, isGuess: boolean, binder: Binding): void {
  const message = `read ${shown(text)} as one text`;
  if (isGuess)
    binder.doubt(
      "two-readings",
      offset,
      `${message}, but the record may have a cell too many; put text that has a comma in double quotes`,
      key,
    );
  else binder.note("SLIP", "comma-in-text", offset, message);
}

/** In `Paris,France,Ann`, a list with no brackets may start a cell later, since `France` may end the name before it. */
function doubtListStart(
  row: Row,
  before: Placement | undefined,
  { column, value, isJoined }: Placement,
): void {
  const text = before?.value;
  if (!isJoined || !isBare(value) || !isBare(text) || typeof text.value !== "string") return;
  if (!takesBareList(shapeOf(row, column.name)) || !takesText(shapeOf(row, before!.column.name))) return;
  if (!takesText(itemOf(shapeOf(row, column.name))) || STARTS_IN_LOWER_CASE.test(value.text)) return;
  const message = `read ${shown(value.text)} as the list ${shown(column.name)}, but its start may belong to ${shown(text.text)}; write a list in square brackets`;
  row.binder.doubt("two-readings", value.offset, message, column.name);
}

function noteReading(row: Row, { placements, isGuess }: Reading): void {
  const { record, binder } = row;
  for (const { column, value, isJoined } of placements)
    if (isJoined && !takesBareList(shapeOf(row, column.name)))
      noteJoin(value as Word, column.name, isGuess, binder);
  placements.forEach((placement, index) => doubtListStart(row, placements[index - 1], placement));
  const names = placements.filter(({ column }) => column.isNamed).map(({ column }) => column.name);
  if (names.length === 0) return;
  const message = `took ${listed(names)} by position`;
  if (mayHaveCellTooMany(row, placements))
    binder.doubt(
      "by-position",
      record.offset,
      `${message}, but the record may have a cell too many; write an optional field as name=value`,
    );
  else binder.note("SLIP", "by-position", record.offset, message);
}

const textOf = ({ value }: Placement): string | undefined =>
  value?.kind === "word" ? value.text : undefined;

/** The number with commas that a reading has, and how to write it. */
function numberAdvice(row: Row, reading: Reading): string | undefined {
  const number = reading.placements.find(
    ({ column, isJoined }) => isJoined && takesNumber(shapeOf(row, column.name)),
  );
  const digits = number && withoutCommas(textOf(number)!);
  return digits && `if ${shown(textOf(number)!)} is one number, write ${digits}`;
}

function noteRival(row: Row, taken: readonly Placement[], rival: Reading): void {
  const textIn = (column: Column): string | undefined =>
    taken.filter((one) => one.column === column).map(textOf)[0];
  const differing =
    rival.placements.find((one) => textOf(one) !== textIn(one.column)) ?? rival.placements[0]!;
  const { column } = differing;
  const advice = numberAdvice(row, rival) ?? "put text that has a comma in double quotes";
  const message = `read ${shown(column.name)} as ${shown(textIn(column) ?? "")}, but it could be ${shown(textOf(differing) ?? "")}; ${advice}`;
  row.binder.doubt("two-readings", row.record.offset, message, column.name);
}

/**
 * In a row with more cells than it needs, the comma of `1,Dear Paul,` may end the text. Where it could as well open an
 * empty cell, only a phrase is in doubt, and not where the header has an optional field between others.
 */
function doubtEmptyCells(row: Row, written: readonly Cell[], placements: readonly Placement[]): void {
  placements.forEach(({ column, value }, index) => {
    if (!isBare(value) || typeof value.value !== "string" || !takesText(shapeOf(row, column.name))) return;
    const last = written.findLastIndex(
      (cell) => cell !== undefined && cell.offset < value.offset + value.text.length,
    );
    if (last === written.length - 1 || written[last + 1] !== undefined) return;
    const next = placements[index + 1];
    const isSkipped = next?.column.isNamed && placements.slice(index + 2).some((one) => !one.column.isNamed);
    if (next === undefined || (value.text.includes(" ") && !isSkipped)) doubtLastComma(value, row.binder);
  });
}

function inHeaderOrder(
  { record, columns, binder }: Row,
  sorted: SortedCells,
  placements: Placement[],
): Member[] {
  const { given, strangers, isOutOfPlace } = sorted;
  if (isOutOfPlace)
    binder.note(
      "SLIP",
      "by-name",
      record.offset,
      "took values by their names, which the header does not have so",
    );
  for (const { column, value } of placements) given.set(column, cellIn(column, value, record));
  const members: Member[] = [];
  for (const column of columns) {
    const member =
      given.get(column) ?? (column.fallback && cellIn(column, binder.spend(column.fallback), record));
    if (member) members.push(member);
  }
  return members.concat(strangers);
}
