// Keeps each row under the labels that it had, unless the program has arranged the runs itself.
import type { Run } from "../tree/ast.js";
import { countedIn } from "../tree/records.js";
import { contentOf, NEW, type Origins } from "./identify.js";
import { type Item, type Owner, recordsOf, type RunSnapshot, type Snapshot } from "./snapshot.js";

/** Why the runs cannot be matched with the rows. */
export type RunDoubt = "unlabelled" | "runsMoved";

const hasRows = ({ span }: { span: number }): boolean => span > 0;
const holdsRecords = (item: Item): boolean => recordsOf([item]).length > 0;

/** For each row, what `describe` says of its run. */
const byRow = <Node extends { span: number }, Fact>(
  runs: readonly Node[],
  describe: (run: Node, place: number) => Fact,
): Fact[] => runs.flatMap((run, place) => new Array<Fact>(run.span).fill(describe(run, place)));

export const spanOf = (runs: readonly Run[]): number => runs.reduce((total, run) => total + run.span, 0);
export const coversRows = ({ runs, rows }: Owner): boolean => spanOf(runs) === rows.length;

/** The same run, or a copy of it, which may have other labels. */
function isVersionOf(run: Run, { node, span, labels }: RunSnapshot, origins: Origins): boolean {
  const isCopy =
    run.offset === node.offset && (run.offset > 0 || contentOf(run.labels) === contentOf(labels));
  return run.span === span && (run === node || origins.get(run) === node || isCopy);
}

/** Cuts the rows into runs again, wherever the run that a row came from changes. */
function regrouped(
  node: Owner,
  runs: readonly Run[],
  before: readonly RunSnapshot[],
  places: readonly number[],
): Run[] | RunDoubt {
  const runAt = byRow(before, (_, place) => place);
  const blank: Run = {
    kind: "run",
    offset: node.offset,
    labels: node.by.map(() => undefined),
    count: 0,
    span: 0,
  };
  const result: Run[] = [];
  let current: number | undefined;
  for (const [place, from] of places.entries()) {
    if (runAt[from] === undefined && holdsRecords(node.rows[place])) return "unlabelled";
    // Labels do not apply to an empty slot or to a given value, so any run will do for those.
    const run = runAt[from] ?? current ?? NEW;
    if (run !== current) result.push({ ...(runs[run] ?? blank), count: before[run]?.excess ?? 0, span: 0 });
    current = run;
    result.at(-1)!.span++;
    result.at(-1)!.count += countedIn(node, place, place + 1);
  }
  return result;
}

/** Whether the rows that changed their labels did so because a run gave rows up, and not by being sorted past its end. */
function isDeliberate(had: readonly (string | undefined)[], has: readonly string[]): boolean {
  const room = new Map<string | undefined, number>();
  for (const labels of has) room.set(labels, (room.get(labels) ?? 0) + 1);
  for (const labels of had) if (labels !== undefined) room.set(labels, (room.get(labels) ?? 0) - 1);
  return [...room.values()].some((left) => left < 0);
}

/** The runs that the node should have. `places` gives the earlier place of each of its rows. */
export function followRuns(
  node: Owner,
  before: Snapshot,
  places: readonly number[],
  origins: Origins,
): Run[] | RunDoubt {
  if (node.by.length === 0) return node.runs;
  const [runs, earlier] = [node.runs.filter(hasRows), before.runs.filter(hasRows)];
  const labelsAt = byRow(earlier, ({ labels }) => contentOf(labels));
  const had = places.map((from, place) => (holdsRecords(node.rows[place]) ? labelsAt[from] : undefined));
  const has = coversRows(node) ? byRow(runs, ({ labels }) => contentOf(labels)) : undefined;
  const keepsLabels =
    has !== undefined && had.every((labels, place) => (labels ?? has[place]) === has[place]);
  const isUntouched =
    runs.length === earlier.length && runs.every((run, place) => isVersionOf(run, earlier[place]!, origins));
  if (isUntouched) {
    const isRelabelled = runs.some(
      (run, place) => contentOf(run.labels) !== contentOf(earlier[place]!.labels),
    );
    // The program has moved the labels along with the rows.
    return isRelabelled && keepsLabels ? node.runs : regrouped(node, runs, earlier, places);
  }
  return has === undefined || keepsLabels || isDeliberate(had, has) ? node.runs : "runsMoved";
}

/** A program that keeps runs in line by itself may shorten them in a later call than the rows, when they have already followed. */
export function withoutRepeatedCut(node: Owner, before: Snapshot): Run[] {
  if (
    !before.wasEdited ||
    node.runs.length === 0 ||
    node.runs.length !== before.runs.length ||
    spanOf(node.runs) >= node.rows.length
  )
    return node.runs;
  return node.runs.map((run, place) => ({
    ...run,
    span: before.runs[place]!.span,
    count: before.runs[place]!.count,
  }));
}
