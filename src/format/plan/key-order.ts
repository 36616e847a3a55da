// One order of keys for a header, from the orders that its records have.
import type { Header, Key, Shape, Survey } from "./shapes.js";

/** Indexes of a survey's keys. */
type Order = readonly number[];

/** One order for all their keys, which agrees with every shape unless the shapes contradict each other. */
function sortKeys(shapes: readonly Shape[], size: number): number[] {
  const before = new Array<number[] | undefined>(size);
  const found: number[] = [];
  for (const { keys } of shapes) {
    keys.forEach((key, index) => {
      if (before[key] === undefined) {
        before[key] = [];
        found.push(key);
      }
      if (index > 0) before[key].push(keys[index - 1]!);
    });
  }
  // Depth first, with a stack of its own, since a header can have tens of thousands of keys.
  const order: number[] = [];
  /** By key: how many of those before it have been looked at, once it has been reached. */
  const looked = new Array<number>(size).fill(-1);
  const path: number[] = [];
  const reach = (key: number): void => {
    if (looked[key]! >= 0) return;
    looked[key] = 0;
    path.push(key);
  };
  for (const first of found) {
    for (reach(first); path.length > 0;) {
      const top = path[path.length - 1]!;
      if (looked[top]! < before[top]!.length) reach(before[top]![looked[top]!++]!);
      else order.push(path.pop()!);
    }
  }
  return order;
}

/** For each shape, the column of each of its keys. */
function columnsIn(order: Order, shapes: readonly Shape[]): number[][] {
  const columnOf = new Array<number>(order.length);
  order.forEach((key, column) => (columnOf[key] = column));
  return shapes.map(({ keys }) => keys.map((key) => columnOf[key]!));
}

/** Whether a record with its keys in these columns reads back with them in their own order. */
export function isInOrder(columns: readonly number[]): boolean {
  for (let index = 1; index < columns.length; index++)
    if (columns[index - 1]! > columns[index]!) return false;
  return true;
}

/** The search for contradictions may take this many steps for each key of each shape, which keeps it linear. */
const STEPS_PER_KEY = 200;

/** The shapes, taken in turn, that do not contradict those taken before them. */
function agreeing(shapes: readonly Shape[]): Shape[] {
  const before = new Map<number, Set<number>>();
  let steps = shapes.reduce((total, { keys }) => total + keys.length * STEPS_PER_KEY, 0);
  return shapes.filter(({ keys }) => {
    // Everything that must come before the keys so far. A later key among them is a contradiction.
    const earlier = new Set<number>();
    for (const key of keys) {
      if (earlier.has(key) || steps < 0) return false;
      for (const pending = [key]; pending.length > 0;) {
        const next = pending.pop()!;
        if (earlier.has(next)) continue;
        earlier.add(next);
        for (const other of before.get(next) ?? []) pending.push(other);
        steps -= before.get(next)?.size ?? 0;
      }
    }
    keys
      .slice(1)
      .forEach((key, index) => before.set(key, (before.get(key) ?? new Set<number>()).add(keys[index]!)));
    return true;
  });
}

/** Adds the keys that `order` lacks, each after the key that comes before it in its shape. */
function withOtherKeys(order: Order, shapes: readonly Shape[]): number[] {
  const next = new Map([null, ...order].map((key, index) => [key, order[index]]));
  for (const { keys } of shapes) {
    keys.forEach((key, index) => {
      const before = keys[index - 1] ?? null;
      if (!next.has(key)) next.set(key, next.get(before)).set(before, key);
    });
  }
  const merged: number[] = [];
  for (let key = next.get(null); key !== undefined; key = next.get(key)) merged.push(key);
  return merged;
}

/** The order that the most records have, for shapes that contradict each other. */
function commonestOrder(shapes: readonly Shape[], size: number): Order {
  const commonestFirst = [...shapes].sort((left, right) => right.records - left.records);
  const favouring = (favoured: Shape[]): { order: Order; losers: Shape[]; lost: number } => {
    const order = withOtherKeys(sortKeys(agreeing([...favoured, ...commonestFirst]), size), commonestFirst);
    const columns = columnsIn(order, commonestFirst);
    const losers = commonestFirst.filter((_, index) => !isInOrder(columns[index]!));
    return { order, losers, lost: losers.reduce((total, shape) => total + shape.records, 0) };
  };
  const first = favouring([]);
  // Many rare shapes with one order can outnumber the commonest shape.
  const second = favouring(first.losers);
  return (second.lost < first.lost ? second : first).order;
}

/** Where no shapes contradict each other, all records keep their order. */
export function headerOf(found: Survey): Header {
  return (found.header ??= findHeader(found));
}

function findHeader({ shapes, keys }: Survey): Header {
  if (shapes.length === 1) return { keys, columns: [shapes[0]!.keys] };
  const asFound = shapes.map((shape) => shape.keys);
  return asFound.every(isInOrder) ? { keys, columns: asFound } : mergedHeader(shapes, keys);
}

function mergedHeader(shapes: readonly Shape[], keys: readonly Key[]): Header {
  const inOrder = (order: Order): Header => ({
    keys: order.map((key) => keys[key]!),
    columns: columnsIn(order, shapes),
  });
  const unanimous = inOrder(sortKeys(shapes, keys.length));
  return unanimous.columns.every(isInOrder) ? unanimous : inOrder(commonestOrder(shapes, keys.length));
}
