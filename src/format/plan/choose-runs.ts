// Picks the fields whose repeated values are cheaper said once, as the labels of runs.
import { MAX_RUN_FIELDS } from "../dialect/size.js";
import { isSameScalar, type Value } from "../../base/values.js";
import { cellCost, COST } from "./cost.js";
import type { Grid, GridRow } from "./grid.js";

export interface RunChoice {
  /** The columns that become labels, in rising order. */
  columns: number[];
  /** The rows at which a run starts. */
  starts: number[];
  saving: number;
}

interface Candidate {
  column: number;
  starts: number[];
  /** The mean cost of one of its cells. */
  cost: number;
  /** The tokens that it costs to name it after `by`. */
  nameCost: number;
  /** What it would save as the only label. */
  saving: number;
}

const SAMPLES = 24;
const MAX_CANDIDATES = 24;
const SEEDS = 3;
/** A field that changes more often than this cannot pay for its runs. */
const MOST_CHANGES = 0.6;
const PROBED_PAIRS = 64;
/** The estimate is rough, and plain rows are easier to read, so runs must win by this share of their cost. */
const MARGIN = 0.1;

/** Looks at pairs spread over the rows, so that a hopeless column is not read in full. */
function seldomRepeats(rows: readonly GridRow[], column: number): boolean {
  if (rows.length < PROBED_PAIRS * 4) return false;
  let repeats = 0;
  for (let pair = 0; pair < PROBED_PAIRS; pair++) {
    // Even steps could land on the same place of a repeating pattern each time. Steps of the golden ratio cannot.
    const index = Math.floor(((pair * 0.6180339887) % 1) * (rows.length - 1));
    if (rows[index]![column] === rows[index + 1]![column]) repeats++;
  }
  return repeats < PROBED_PAIRS * (1 - MOST_CHANGES) * 0.6;
}

/** Whether a column's runs are few enough to pay. It stops at the first change too many. */
function isSteady(rows: readonly GridRow[], column: number): boolean {
  let allowed = rows.length * MOST_CHANGES - 1;
  for (let index = 1; index < rows.length; index++)
    if (!isSameScalar(rows[index]![column], rows[index - 1]![column]) && --allowed < 0) return false;
  return true;
}

export function startsOf(rows: readonly GridRow[], column: number): number[] {
  const starts = [0];
  let previous = rows[0]![column];
  for (let index = 1; index < rows.length; index++) {
    const value = rows[index]![column];
    if (!isSameScalar(value, previous)) starts.push(index);
    previous = value;
  }
  return starts;
}

export function meanCost(rows: readonly GridRow[], column: number): number {
  const samples = Math.min(rows.length, SAMPLES);
  let total = 0;
  let previous: Value | undefined;
  let cost = cellCost(previous);
  for (let sample = 0; sample < samples; sample++) {
    const value = rows[Math.floor((sample * rows.length) / samples)]![column];
    if (!isSameScalar(value, previous)) cost = cellCost((previous = value));
    total += cost;
  }
  return total / samples;
}

function mergeStarts(left: readonly number[], right: readonly number[]): number[] {
  const merged: number[] = [];
  for (let l = 0, r = 0; l < left.length || r < right.length;) {
    const next = Math.min(l < left.length ? left[l]! : Infinity, r < right.length ? right[r]! : Infinity);
    merged.push(next);
    if (l < left.length && left[l] === next) l++;
    if (r < right.length && right[r] === next) r++;
  }
  return merged;
}

export function runSaving(rows: number, runs: number, labelCost: number): number {
  return (rows - runs) * labelCost - runs * COST.run * (1 + MARGIN) - COST.by;
}

/** Starts from one field and adds each other one that raises the saving. */
function grow(seed: Candidate, candidates: readonly Candidate[], { rows, keys }: Grid): RunChoice {
  const columns = [seed.column];
  let { starts, cost, nameCost } = seed;
  let saving = seed.saving - nameCost;
  // One field stays in the rows, which would otherwise all be "~".
  const most = Math.min(MAX_RUN_FIELDS, keys.length - 1);
  for (const candidate of candidates) {
    if (candidate === seed || columns.length >= most) continue;
    const moreCost = cost + candidate.cost;
    const moreNames = nameCost + candidate.nameCost;
    const fewestRuns = Math.max(starts.length, candidate.starts.length);
    if (runSaving(rows.length, fewestRuns, moreCost) - moreNames <= saving) continue;
    const merged = candidate.starts.length === 1 ? starts : mergeStarts(starts, candidate.starts);
    const mergedSaving = runSaving(rows.length, merged.length, moreCost) - moreNames;
    if (mergedSaving <= saving) continue;
    insertInOrder(columns, candidate.column, (column) => column);
    starts = merged;
    cost = moreCost;
    nameCost = moreNames;
    saving = mergedSaving;
  }
  return { columns, starts, saving };
}

/** For a few items, `sort` takes longer to start than this does to finish. Equals keep their order. */
function insertInOrder<Item>(items: Item[], item: Item, rank: (item: Item) => number): void {
  let place = items.length;
  for (; place > 0 && rank(items[place - 1]!) > rank(item); place--) items[place] = items[place - 1]!;
  items[place] = item;
}

export function chooseRuns(grid: Grid): RunChoice | undefined {
  const { rows, keys, nested } = grid;
  if (rows.length < 3 || keys.length < 2) return undefined;
  const promising: Candidate[] = [];
  for (let column = 0; column < keys.length; column++) {
    if (nested[column] || seldomRepeats(rows, column) || !isSteady(rows, column)) continue;
    const starts = startsOf(rows, column);
    const cost = meanCost(rows, column);
    const nameCost = keys[column]!.cost + COST.fieldMark;
    const saving = runSaving(rows.length, starts.length, cost);
    insertInOrder(promising, { column, starts, cost, nameCost, saving }, (candidate) => -candidate.saving);
    if (promising.length > MAX_CANDIDATES) promising.pop();
  }
  // Not even one run with every label would pay, as is usual among a few records.
  let most = -COST.run - COST.by;
  for (const { cost, nameCost } of promising) most += Math.max((rows.length - 1) * cost - nameCost, 0);
  if (most <= 0) return undefined;

  const steadiestFirst: Candidate[] = [];
  for (const candidate of promising) insertInOrder(steadiestFirst, candidate, ({ starts }) => starts.length);
  let best: RunChoice | undefined;
  for (let seed = 0; seed < SEEDS && seed < promising.length; seed++) {
    const choice = grow(promising[seed]!, steadiestFirst, grid);
    if (choice.saving > (best?.saving ?? 0)) best = choice;
  }
  return best;
}
