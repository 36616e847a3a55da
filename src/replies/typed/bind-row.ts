// Says which column each cell of a record is.
import { isEllipsis } from "../../format/dialect/slips.js";
import { counted, listed, shown } from "../../base/wording.js";
import { allowsNull, ANY, type ValueShape } from "../schema/shape.js";
import type { Binding } from "./binding.js";
import { folded, knownField } from "./keys.js";
import type { Cells, Column, Member, Named, Word, Written } from "./written.js";

type Cell = Written | undefined;

const isBare = (cell: Cell | Named): cell is Word => cell?.kind === "word" && !cell.isQuoted;
const cellIn = (column: Column, value: Cell, { offset }: Cells): Member => ({
  key: column.name,
  offset: value?.offset ?? offset,
  value,
  column,
});

/** `(Ann,Leeds)`, `[Ann,Leeds]` or `{name:Ann}` as a whole row, unless that is the value of its one column. */
export function withoutBrackets(
  row: Cells,
  columns: readonly Column[],
  shape: ValueShape,
  binder: Binding,
): Written {
  const [first] = row.cells;
  if (
    row.cells.length > 2 ||
    row.cells[1] !== undefined ||
    !first ||
    first.kind === "word" ||
    first.kind === "named"
  )
    return row;
  const [column, other] = columns.filter(({ isNamed }) => !isNamed);
  if (column && !other && binder.fits(first, knownField(shape, column.name)?.shape ?? ANY, column.columns))
    return row;
  binder.note("SLIP", "row-in-brackets", row.offset, "left out the brackets round a row");
  return first.kind === "list" ? { kind: "record", offset: row.offset, cells: first.items } : first;
}

/** The ways to fit a short row: `Ann,Leeds` under `(name,age?,city)` skips `age`. It stops at two, which is one too many. */
function placements(
  cells: readonly Cell[],
  columns: readonly Column[],
  fits: (cell: Cell, column: Column) => boolean,
): Column[][] {
  // By the number of cells placed so far.
  let ways: Column[][][] = [[[]]];
  for (const column of columns) {
    const next = column.isNamed ? ways.slice() : [];
    ways.forEach((found, placed) => {
      if (placed < cells.length && fits(cells[placed], column))
        next[placed + 1] = [...(next[placed + 1] ?? []), ...found.map((way) => [...way, column])].slice(0, 2);
    });
    ways = next;
  }
  return ways[cells.length] ?? [];
}

/** Whether `Lee, Ann,Leeds` has a comma that is part of a text: a space follows that comma, and not the others. */
function hasCommaInText(cells: readonly Cell[]): boolean {
  const gaps = cells.slice(1).flatMap((cell, index) => {
    const before = cells[index];
    return cell && isBare(before)
      ? [{ isSpaced: cell.offset > before.offset + before.text.length + 1, isBare: isBare(cell) }]
      : [];
  });
  return (
    gaps.some((gap) => gap.isSpaced && gap.isBare) && (gaps.length === 1 || gaps.some((gap) => !gap.isSpaced))
  );
}

/** The columns of cells that do not match the header by their count, if only one binding fits. */
function placeCells(
  record: Cells,
  cells: Cell[],
  open: Column[],
  shape: ValueShape,
  binder: Binding,
): Column[] | undefined {
  const required = open.filter(({ isNamed }) => !isNamed);
  const fits = (cell: Cell, { name, isNamed, columns }: Column): boolean => {
    const field = knownField(shape, name);
    return cell
      ? binder.fits(cell, field?.shape ?? ANY, columns)
      : isNamed || !field || field.optional || allowsNull(field.shape);
  };
  const written = cells.length;
  while (cells.length > required.length && cells.length !== open.length && cells.at(-1) === undefined)
    cells.pop();
  if (cells.length < written)
    binder.note("SLIP", "trailing-comma", record.offset, "left out the comma at the end of a record");
  if (cells.length === required.length) return required;
  const isInText = hasCommaInText(cells);
  const [way, other] = isInText
    ? []
    : cells.length === open.length && written === open.length && required.length === 0
      ? [open]
      : placements(cells, open, fits);
  if (way && !other) {
    binder.note(
      "SLIP",
      "by-position",
      record.offset,
      `took ${listed(way.filter(({ isNamed }) => isNamed).map(({ name }) => name))} by position`,
    );
    return way;
  }
  const names = required.length > 0 ? ` (${listed(required.map(({ name }) => name))})` : "";
  const advice =
    cells.length < required.length
      ? ""
      : `; quote text that has a comma${open.length > required.length ? ", and write an optional field as name=value" : ""}`;
  return void binder.refuse(
    "FIELD_COUNT",
    record.offset,
    `expected ${counted(required.length, "cell")}${names} in this record, found ${written}${advice}`,
  );
}

/** A record's members in the header's order, or nothing if it was refused. */
export function membersOf(
  record: Cells,
  columns: readonly Column[],
  shape: ValueShape,
  binder: Binding,
): Member[] | undefined {
  const { offset } = record;
  let cells = record.cells as Cell[];
  if (
    cells.length === columns.length &&
    cells.every((cell, index) => (cell as Named | Cell)?.kind !== "named" && !columns[index]!.isNamed) &&
    !isStandIn(cells, columns)
  )
    return columns.map((column, index) => cellIn(column, cells[index], record));
  if (isStandIn(cells, columns))
    return void binder.refuse(
      "SYNTAX",
      offset,
      "expected a record, found the header again, or dots in place of rows",
    );

  const given = new Map<Column, Member>();
  const strangers: Member[] = [];
  let isOutOfPlace = false;
  cells = [];
  for (const cell of record.cells) {
    if (cell?.kind !== "named") {
      isOutOfPlace ||= given.size > 0 && cell !== undefined;
      cells.push(cell);
      continue;
    }
    const column =
      columns.find(({ name }) => name === cell.key) ??
      columns.find(({ name }) => folded(name) === folded(cell.key));
    if (column && given.has(column))
      return void binder.refuse(
        "DUPLICATE_KEY",
        cell.offset,
        `${shown(cell.key)} occurs twice in one record`,
      );
    isOutOfPlace ||= column
      ? !column.isNamed || column.name !== cell.key
      : knownField(shape, cell.key) !== undefined;
    if (column) given.set(column, cellIn(column, cell.value, record));
    else strangers.push(cell);
  }
  const open = columns.filter((column) => !given.has(column));
  const required = open.filter(({ isNamed }) => !isNamed);
  // `()` and `~` have no cell, but where the schema requires a value, `~` is that value as text.
  const [first] = cells;
  const isTilde =
    isBare(first) &&
    first.text === "~" &&
    !(required.length === 1 && knownField(shape, required[0]!.name)?.optional === false);
  if (record.cells.length === 1 && strangers.length + given.size === 0 && (first === undefined || isTilde))
    cells = required.map(() => undefined);
  if (strangers.length > 0 && cells.length < required.length)
    return void binder.refuse(
      "FIELD_COUNT",
      offset,
      `found a value named ${shown(strangers[0]!.key!)}, but the header has no such field; if it is text, quote it`,
    );
  const places = cells.length === required.length ? required : placeCells(record, cells, open, shape, binder);
  if (places === undefined) return undefined;
  if (isOutOfPlace)
    binder.note("SLIP", "by-name", offset, "took values by their names, which the header does not have so");
  places.forEach((column, index) => given.set(column, cellIn(column, cells[index], record)));
  const members: Member[] = [];
  for (const column of columns) {
    const member =
      given.get(column) ?? (column.fallback && cellIn(column, binder.spend(column.fallback), record));
    if (member) members.push(member);
  }
  return strangers.length > 0 ? members.concat(strangers) : members;
}

/** Whether a row is the header's names, or `...`. */
function isStandIn(cells: readonly Cell[], columns: readonly Column[]): boolean {
  const [first] = cells;
  if (!isBare(first) || (first.text !== columns[0]?.name && !isEllipsis(first.text))) return false;
  if (cells.length === 1) return first.text === "...";
  const isName = (cell: Cell, index: number): boolean =>
    isBare(cell) && cell.text.replace(/\?$/, "") === columns[index]?.name;
  return cells.every((cell) => isBare(cell) && isEllipsis(cell.text)) || cells.every(isName);
}
