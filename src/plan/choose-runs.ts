// Picks the fields whose repeated values are cheaper said once, as the labels of runs.
import { MAX_RUN_FIELDS } from "../base/limits.js";
import { cellCost, COST, textCost } from "./cost.js";
import type { Grid, GridRow } from "./grid.js";

export interface RunChoice {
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
}

const SAMPLES = 24;
const MAX_CANDIDATES = 24;
const SEEDS = 3;
/** A field that changes more often than this cannot pay for its runs. */
const MOST_CHANGES = 0.6;
const PROBED_PAIRS = 64;
/** The estimate is rough, and plain rows are easier to read, so runs must win by this share of their cost. */
const MARGIN = 0.1;

function sameValue(left: unknown, right: unknown): boolean {
  return left === right && (left !== 0 || Object.is(left, right));
}

/** Looks at pairs spread over the rows, so that a hopeless column is not read in full. */
function seldomRepeats(rows: readonly GridRow[], column: number): boolean {
  if (rows.length < PROBED_PAIRS * 4) return false;
  let repeats = 0;
  for (let pair = 0; pair < PROBED_PAIRS; pair++) {
    // Steps of the golden ratio keep out of phase with any period in the data.
    const index = Math.floor(((pair * 0.6180339887) % 1) * (rows.length - 1));
    if (rows[index]![column] === rows[index + 1]![column]) repeats++;
  }
  return repeats < PROBED_PAIRS * (1 - MOST_CHANGES) * 0.6;
}

export function startsOf(rows: readonly GridRow[], column: number): number[] {
  const starts = [0];
  let previous = rows[0]![column];
  for (let index = 1; index < rows.length; index++) {
    const value = rows[index]![column];
    if (!sameValue(value, previous)) starts.push(index);
    previous = value;
  }
  return starts;
}

export function meanCost(rows: readonly GridRow[], column: number): number {
  const samples = Math.min(rows.length, SAMPLES);
  let total = 0;
  for (let sample = 0; sample < samples; sample++)
    total += cellCost(rows[Math.floor((sample * rows.length) / samples)]![column]);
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
  const nameCost = (column: number): number => textCost(keys[column]!) + COST.fieldMark;
  let best = { columns: [seed.column], starts: seed.starts, cost: seed.cost, names: nameCost(seed.column) };
  const savingOf = (runs: number, cost: number, names: number): number =>
    runSaving(rows.length, runs, cost) - names;
  // One field stays in the rows, which would otherwise all be "~".
  const most = Math.min(MAX_RUN_FIELDS, keys.length - 1);
  for (const candidate of candidates) {
    if (candidate === seed || best.columns.length >= most) continue;
    const [cost, names] = [best.cost + candidate.cost, best.names + nameCost(candidate.column)];
    const toBeat = savingOf(best.starts.length, best.cost, best.names);
    if (savingOf(Math.max(best.starts.length, candidate.starts.length), cost, names) <= toBeat) continue;
    const starts = mergeStarts(best.starts, candidate.starts);
    if (savingOf(starts.length, cost, names) > toBeat)
      best = { columns: [...best.columns, candidate.column], starts, cost, names };
  }
  const columns = best.columns.sort((left, right) => left - right);
  return { columns, starts: best.starts, saving: savingOf(best.starts.length, best.cost, best.names) };
}

export function chooseRuns(grid: Grid): RunChoice | undefined {
  const { rows, keys, nested } = grid;
  if (rows.length < 3 || keys.length < 2) return undefined;
  const candidates: Candidate[] = [];
  for (let column = 0; column < keys.length; column++) {
    if (nested[column] || seldomRepeats(rows, column)) continue;
    const starts = startsOf(rows, column);
    if (starts.length <= rows.length * MOST_CHANGES)
      candidates.push({ column, starts, cost: meanCost(rows, column) });
  }
  const alone = ({ starts, cost }: Candidate): number => runSaving(rows.length, starts.length, cost);
  const promising = candidates.sort((left, right) => alone(right) - alone(left)).slice(0, MAX_CANDIDATES);
  const steadiestFirst = [...promising].sort((left, right) => left.starts.length - right.starts.length);
  const choices = promising.slice(0, SEEDS).map((seed) => grow(seed, steadiestFirst, grid));
  const best = choices.sort((left, right) => right.saving - left.saving)[0];
  return best !== undefined && best.saving > 0 ? best : undefined;
}
