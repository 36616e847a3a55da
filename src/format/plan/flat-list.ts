// Most tool results are a short list of flat records with the same keys. This makes the choices that the planners
// would make for one, in one pass over its records and with no tree.
import { isRecord, type Value, type ValueObject } from "../../base/values.js";
import { isWord } from "../dialect/is-word.js";
import type { FlatList } from "../tree/flat-list.js";
import { chooseRuns } from "./choose-runs.js";
import { COST, fieldNameCost } from "./cost.js";
import { type Grid, type GridRow, headerSaving } from "./grid.js";
import { isOwnNode } from "./nodes.js";
import { commonestValue, defaultSaving } from "./rows/defaults.js";
import type { Key } from "./shapes.js";

/** A list within these cannot reach the default limits, and little is lost if its last record proves not to be flat. */
const MOST = { records: 200, keys: 100, characters: 2000 };

function rowOf(record: Value, names: readonly string[]): GridRow | undefined {
  if (!isRecord(record)) return undefined;
  const row: GridRow = new Array<undefined>(names.length);
  let column = 0;
  for (const key in record) {
    const value = record[key]!;
    if (column === names.length || key !== names[column]) return undefined;
    if (typeof value === "string" ? value.length > MOST.characters : !isOwnNode(value)) return undefined;
    row[column++] = value;
  }
  return column === names.length ? row : undefined;
}

function gridOf(items: readonly Value[]): Grid | undefined {
  if (items.length === 0 || items.length > MOST.records || !isRecord(items[0])) return undefined;
  const names = Object.keys(items[0]);
  if (names.length === 0 || names.length > MOST.keys) return undefined;
  const rows = new Array<GridRow>(items.length);
  for (let index = 0; index < items.length; index++) {
    const row = rowOf(items[index]!, names);
    if (row === undefined) return undefined;
    rows[index] = row;
  }
  const keys = new Array<Key>(names.length);
  for (let column = 0; column < names.length; column++)
    keys[column] = { name: names[column]!, records: items.length, cost: fieldNameCost(names[column]!) };
  return { keys, rows, nested: [], isAllCells: true };
}

/** The list as an `of` table, if it has a default. Without one, a plain table is always cheaper. */
function withDefaults({ keys, rows }: Grid): FlatList | undefined {
  const values = new Array<Value>(rows.length);
  let defaults: GridRow | undefined;
  let firstCells: Value | undefined;
  let saving = 0;
  for (let column = 0; column < keys.length; column++) {
    const key = keys[column]!;
    for (let index = 0; index < rows.length; index++) values[index] = rows[index]![column]!;
    const asCells = rows.length * (key.cost + COST.keyMarks);
    const common = commonestValue(values);
    const asDefault =
      common === undefined ? undefined : defaultSaving(key, common, values, rows.length, asCells);
    if (asDefault !== undefined) (defaults ??= new Array<undefined>(keys.length))[column] = common;
    else if (firstCells === undefined) firstCells = values[rows.length >> 1];
    saving += (asDefault ?? asCells) - (key.cost + COST.fieldMark);
  }
  saving = saving - COST.header - COST.of - (isWord(firstCells) ? 0 : rows.length * COST.line);
  return defaults && ({ keys, rows, runs: undefined, defaults, saving } as FlatList);
}

/** Gives nothing for any other value, or for a list that is best written inline. */
export function planFlatList(value: Value, allowsDefaults: boolean): FlatList | undefined {
  const grid = Array.isArray(value) ? gridOf(value) : undefined;
  if (grid === undefined) return undefined;
  const { keys, rows } = grid;
  const runs = chooseRuns(grid);
  const saving = headerSaving({ records: value as ValueObject[], keys })! + (runs?.saving ?? 0);
  const ofTable = allowsDefaults ? withDefaults(grid) : undefined;
  if (ofTable !== undefined && ofTable.saving > saving) return ofTable.saving > 0 ? ofTable : undefined;
  return saving > 0 ? ({ keys, rows, runs, defaults: undefined, saving } as FlatList) : undefined;
}
