// One order of keys for a header, from the orders that its records have.
import type { Shape } from "./shapes.js";

/** One order for all the keys, which agrees with every shape unless the shapes contradict each other. */
function sortKeys(shapes: readonly Shape[]): string[] {
  const before = new Map<string, string[]>();
  for (const { keys } of shapes) {
    keys.forEach((key, index) => {
      if (!before.has(key)) before.set(key, []);
      if (index > 0) before.get(key)!.push(keys[index - 1]!);
    });
  }
  // Depth first, with a stack of its own, since a header can have tens of thousands of keys.
  const order: string[] = [];
  const visited = new Set<string>();
  for (const first of before.keys()) {
    if (visited.has(first)) continue;
    visited.add(first);
    const path = [{ key: first, next: 0 }];
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const key = before.get(top.key)![top.next++];
      if (key === undefined) order.push(path.pop()!.key);
      else if (!visited.has(key)) {
        visited.add(key);
        path.push({ key, next: 0 });
      }
    }
  }
  return order;
}

export function positionsOf(keys: readonly string[]): Map<string, number> {
  return new Map(keys.map((key, position) => [key, position]));
}

/** Whether a record of this shape reads back with its keys in their own order. */
export function followsOrder({ keys }: Shape, positions: ReadonlyMap<string, number>): boolean {
  let last = -1;
  for (const key of keys) if (last >= (last = positions.get(key) ?? -1)) return false;
  return true;
}

/** The search for contradictions may take this many steps for each key of each shape, which keeps it linear. */
const STEPS_PER_KEY = 200;

/** The shapes, taken in turn, that do not contradict those taken before them. */
function agreeing(shapes: readonly Shape[]): Shape[] {
  const before = new Map<string, Set<string>>();
  let steps = shapes.reduce((total, { keys }) => total + keys.length * STEPS_PER_KEY, 0);
  return shapes.filter(({ keys }) => {
    // Everything that must come before the keys so far. A later key among them is a contradiction.
    const earlier = new Set<string>();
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
      .forEach((key, index) => before.set(key, (before.get(key) ?? new Set<string>()).add(keys[index]!)));
    return true;
  });
}

/** Adds the keys that `order` lacks, each after the key that comes before it in its shape. */
function withOtherKeys(order: readonly string[], shapes: readonly Shape[]): string[] {
  const next = new Map([null, ...order].map((key, index) => [key, order[index]]));
  for (const { keys } of shapes) {
    keys.forEach((key, index) => {
      const before = keys[index - 1] ?? null;
      if (!next.has(key)) next.set(key, next.get(before)).set(before, key);
    });
  }
  const merged: string[] = [];
  for (let key = next.get(null); key !== undefined; key = next.get(key)) merged.push(key);
  return merged;
}

/** The order that the most records have. Where none contradict each other, all of them keep theirs. */
export function mergeKeys(shapes: readonly Shape[]): string[] {
  if (shapes.length === 1) return shapes[0]!.keys;
  const contradicting = (order: string[], among: readonly Shape[]): Shape[] => {
    const positions = positionsOf(order);
    return among.filter((shape) => !followsOrder(shape, positions));
  };
  const unanimous = sortKeys(shapes);
  if (contradicting(unanimous, shapes).length === 0) return unanimous;

  const commonestFirst = [...shapes].sort((left, right) => right.records - left.records);
  const favouring = (favoured: Shape[]): { order: string[]; losers: Shape[]; lost: number } => {
    const order = withOtherKeys(sortKeys(agreeing([...favoured, ...commonestFirst])), commonestFirst);
    const losers = contradicting(order, commonestFirst);
    return { order, losers, lost: losers.reduce((total, shape) => total + shape.records, 0) };
  };
  const first = favouring([]);
  // Many rare shapes with one order can outnumber the commonest shape.
  const second = favouring(first.losers);
  return (second.lost < first.lost ? second : first).order;
}
