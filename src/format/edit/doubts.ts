// The edits that have no one meaning, and what a user is told about them.
import { type Fault, fault } from "../../base/errors.js";
import { counted, shown } from "../../base/wording.js";
import type { Section } from "../tree/ast.js";
import { coversRows, type RunDoubt, spanOf } from "./runs.js";
import type { SlotDoubt } from "./slots.js";
import { type Item, type Owner, recordsOf } from "./snapshot.js";

const COPY_IT = "to change a row, copy it, as in { ...row, cells }";

const SLOT_REASONS: Record<SlotDoubt | "copied", string> = {
  newRow: `a row that had a slot here is gone, and a new row may or may not be the same record; to change a row, return it from a row function, and to add a record, give it a slot too`,
  adopted:
    "a row comes from another table, or from before an earlier edit, and its slots have stayed there; give it a slot here too",
  twin: "two rows with different cells have one offset, so one may not be the record that has this slot; give each row a slot of its own, or give a new record the offset 0",
  bothMoved:
    "the rows and the slots have both changed, but not in the same way; move only the rows, and change the slots in a visit of their own",
  copied: "the rows of a copied tree have moved without their slots; move them with visit",
};

const RUN_REASONS: Record<RunDoubt | "copied", string> = {
  unlabelled: `a new row is in no run, so it has no labels; ${COPY_IT}, and to add a record, give it a place in runs too`,
  runsMoved:
    "the rows and the runs have not changed in the same way, so some rows would get other labels; move only the rows, and put a new row inside the run whose span you raise",
  copied: "the rows of a copied tree have moved without their labels; move them with visit",
};

export const slotFault = (
  doubt: keyof typeof SLOT_REASONS,
  { name, offset }: Pick<Section, "name" | "offset">,
): Fault => fault("SLOT_COUNT", `in section ${shown(name)}, ${SLOT_REASONS[doubt]}`, offset);

export const runFault = (doubt: keyof typeof RUN_REASONS, { offset }: Owner): Fault =>
  fault("RECORD_COUNT", RUN_REASONS[doubt], offset);

/** No text gives such a tree, so the evaluator does not look for it. */
export function rowsOutsideRuns(node: Owner): Fault | undefined {
  if (node.by.length === 0 || coversRows(node)) return undefined;

  const reason = `the runs span ${counted(spanOf(node.runs), "row")}, found ${node.rows.length}; each row must stand inside the span of a run`;
  return fault("RECORD_COUNT", reason, node.offset);
}

/** 0 for what was not parsed. */
const offsetOf = (item: Item): number => (Array.isArray(item) ? item[0] : item)?.offset ?? 0;
const rises = (offsets: readonly number[]): boolean =>
  offsets.every((offset, place) => place === 0 || offset >= offsets[place - 1]!);

function leftSlotsBehind(node: Owner, { content }: Section): boolean {
  const [rows, slots] = [recordsOf(node.rows).map(offsetOf), content.rows.map(offsetOf)];
  const isParsed = (_: number, place: number): boolean => rows[place]! > 0 && slots[place]! > 0;
  return rows.length === slots.length && rises(slots.filter(isParsed)) && !rises(rows.filter(isParsed));
}

function leftRunsBehind({ runs, rows }: Owner): boolean {
  const starts = runs.flatMap(({ offset, span }) => new Array<number>(span).fill(offset));
  const ends = runs.flatMap(({ span }, place) =>
    new Array<number>(span).fill(runs[place + 1]?.offset ?? Infinity),
  );
  const fits = (offsets: number[]): boolean =>
    offsets.every((offset, place) => offset >= starts[place]! && offset < ends[place]!);
  const offsets = rows.map(offsetOf);
  return !fits(offsets) && fits(offsets.sort((left, right) => left - right));
}

/** A deep copy of a tree has no snapshot. Its offsets still show rows that were sorted while all else stayed. */
export function sortedCopy(node: Owner): Fault | undefined {
  const section = node.sections.find((each) => leftSlotsBehind(node, each));
  if (section) return slotFault("copied", section);
  return node.runs.length > 0 && coversRows(node) && leftRunsBehind(node)
    ? runFault("copied", node)
    : undefined;
}
