// Decides whether a section's slots must follow the rows above them, or the program has moved them itself.
import { contentOf, Identifier, isUnmoved, NEW, type Origins } from "./identify.js";
import type { RowMove } from "./row-move.js";
import {
  isEmptied,
  isSameList,
  type Item,
  type Lineup,
  type Move,
  type SectionSnapshot,
  type Snapshot,
} from "./snapshot.js";

/** Why the slots cannot be matched with the rows. */
export type SlotDoubt = "newRow" | "adopted" | "twin" | "bothMoved";

/** A section's slots, beside the ones that it had. */
class SlotChange {
  private readonly places: number[];

  constructor(
    readonly before: Lineup,
    readonly slots: readonly Item[],
    identifier: Identifier,
  ) {
    this.places = slots.map((slot) => identifier.placeOf(slot));
  }

  /** Whether the slot at `place` is the one that stood at `from`. */
  is(place: number, from: number): boolean {
    if (this.places[place] !== NEW) return this.places[place] === from;
    // A slot whose rows were all filtered out has nothing left to be known by.
    if (isEmptied(this.slots[place])) return Array.isArray(this.before.items[from]);
    return contentOf(this.slots[place]) === contentOf(this.before.items[from]);
  }

  isNew(place: number): boolean {
    return this.places[place] === NEW;
  }

  /** Whether each slot is the one that `order` names. A new row may have any slot. */
  follows(order: readonly number[], allowsNew = false): boolean {
    const fits = (from: number, place: number): boolean =>
      from === NEW || this.is(place, from) || (allowsNew && this.isNew(place));
    return order.length === this.slots.length && order.every(fits);
  }
}

const inOrder = (size: number): number[] => Array.from({ length: size }, (_, place) => place);

/** A new row where an old one was may be that row rewritten, which has its slot, or another record, which has none. */
function newRowDoubt(
  { places, size, adopted, twins, lookalikes }: RowMove,
  slots: readonly Item[],
  edited: number[],
): SlotDoubt | undefined {
  const [kept, written] = [new Set(places), new Set(edited)];
  const isLost = (place: number): boolean =>
    !kept.has(place) && !written.has(place) && slots[place] !== undefined;
  if ([...adopted].some((place) => !written.has(place))) return "adopted";
  if ([...twins].some((place) => slots[places[place]!] !== undefined)) return "twin";
  const mayBeRewritten =
    [...lookalikes].some(isLost) ||
    places.some((from, place) => from === NEW && places.length === size && isLost(place));
  return mayBeRewritten ? "newRow" : undefined;
}

/** For slots that are still in their old order, though some may have been replaced. */
function followRows(change: SlotChange, move: RowMove): number[] | SlotDoubt {
  const { places, size } = move;
  const edited = inOrder(size).filter((place) => !change.is(place, place));
  const doubt = newRowDoubt(move, change.slots, edited);
  if (doubt || places.length !== size) return doubt ?? places;
  // A replaced slot could be meant for the row that was at its place, or for the one that is there now.
  const kept = new Set(places);
  const isClear = (place: number): boolean =>
    places[place] === place || (places[place] === NEW && !kept.has(place));
  if (!edited.every(isClear)) return "bothMoved";
  const order = places.slice();
  for (const place of edited) order[place] = place;
  return order;
}

function orderSince(change: SlotChange, move: RowMove): number[] | SlotDoubt | undefined {
  const { places, size } = move;
  // The section did not have a slot for each row, which `evaluate` reports.
  if (change.before.items.length !== size) return undefined;
  if (change.follows(inOrder(size))) return followRows(change, move);
  if (change.follows(places)) return undefined;
  if (change.follows(inOrder(size), true)) return followRows(change, move);
  return change.follows(places, true) || change.slots.length !== places.length ? undefined : "bothMoved";
}

/** The order to put the slots in, or nothing if they stay as they stand. */
export function slotOrder(
  slots: readonly Item[],
  { content, atLastMove }: SectionSnapshot,
  move: RowMove,
  origins: Origins,
): number[] | SlotDoubt | undefined {
  const changeSince = (before: Lineup): SlotChange =>
    new SlotChange(before, slots, new Identifier(before, origins, content.family));
  const order = orderSince(changeSince(content), move);
  if (order === undefined || isSameList(atLastMove.items, content.items)) return order;
  // The program may have moved the slots in an earlier call, to where the rows have now gone.
  const [ahead, oldOrder] = [changeSince(atLastMove), inOrder(atLastMove.items.length)];
  if (ahead.follows(oldOrder) || !ahead.follows(move.places, true)) return order;
  if (!ahead.follows(oldOrder, true)) return undefined;
  if (!ahead.follows(move.places)) return order;
  return typeof order === "string" || order.every((from, place) => slots[from] === slots[place])
    ? undefined
    : "bothMoved";
}

/** One move after another. */
export function joinMoves(first: Move | undefined, { places, size }: Move): Move | undefined {
  const joined = first
    ? { places: places.map((from) => first.places[from] ?? NEW), size: first.size }
    : { places, size };
  return isUnmoved(joined.places, joined.size) ? undefined : joined;
}

/** New rows side by side must have their new slots side by side, or the order of those slots is in doubt. */
const areSpacedAlike = (rows: readonly number[], slots: readonly number[]): boolean =>
  rows.every((row, place) => rows[place - 1] !== row - 1 || slots[place]! - slots[place - 1]! <= 1);

/** Whether the program has done to the slots what was done to the rows, as if they had not followed. */
function isRepeat(change: SlotChange, { places, size }: Move): boolean {
  const growth = places.length - size;
  return (
    change.follows(places) ||
    change.follows(places.filter((from) => from < places.length)) ||
    (growth !== 0 && change.slots.length === Math.max(places.length + growth, 0))
  );
}

/** Where rows were added or removed, a repeat of that on other slots cannot be told from a new move. */
function mayBePartRepeat(change: SlotChange, { places, size }: Move): boolean {
  return places.length !== size && !change.follows(inOrder(places.length), true);
}

/** New slots for rows that have changed places could be in the old order or in the new. */
function isRewrittenAfterMove(change: SlotChange, { places, size }: Move): boolean {
  const isMoved = (from: number, place: number): boolean => from !== NEW && from !== place;
  return (
    places.length === size &&
    change.follows(places, true) &&
    places.some((from, place) => isMoved(from, place) && change.slots[place] && change.isNew(place))
  );
}

/**
 * A program that keeps slots in line by itself may move them in a later call than the rows, when they have already
 * followed. This gives the slots that it meant, or nothing if it has not made the same move again.
 */
export function withoutRepeat(
  slots: readonly Item[],
  before: Snapshot,
  move: Move,
  origins: Origins,
): readonly Item[] | "bothMoved" | undefined {
  const identifier = new Identifier(before, origins, before.family);
  const change = new SlotChange(before, slots, identifier);
  if (change.follows(inOrder(move.places.length))) return undefined;
  if (!isRepeat(change, move))
    return isRewrittenAfterMove(change, move) || mayBePartRepeat(change, move) ? "bothMoved" : undefined;
  const edited = new Map(slots.map((slot) => [identifier.placeOf(slot), slot]));
  const added = slots.filter((slot, place) => slot !== undefined && change.isNew(place));
  const newRows = move.places.flatMap((from, place) => (from === NEW ? [place] : []));
  const isOneEach = added.length === newRows.length;
  // On a list that has already shrunk, the program may have cut off the slot that it wrote for a new row.
  const mayBeCutOff = move.places.length < move.size;
  if (!isOneEach && (added.length > 0 || mayBeCutOff)) return "bothMoved";
  if (
    isOneEach &&
    !areSpacedAlike(
      newRows,
      added.map((slot) => slots.indexOf(slot)),
    )
  )
    return "bothMoved";
  return move.places.map((from, place) =>
    from === NEW ? added.shift() : (edited.get(place) ?? before.items[place]),
  );
}
