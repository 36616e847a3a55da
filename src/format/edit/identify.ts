// Tells which of the earlier rows or slots each one is. It never goes by position.
import { isSameList, type Item, type Lineup, type Snapshot, sourceOf } from "./snapshot.js";

/** In place of an earlier place: it was not there. */
export const NEW = -1;

/** For a node that a visitor returned, the node that the visitor was given. */
export type Origins = ReadonlyMap<object, object>;

const NOT_CONTENT = /^offset$|[lL]ocations?$/;

/** Equal for nodes that say the same, wherever they stand. */
export const contentOf = (node: unknown): string =>
  JSON.stringify([node], (key, value: unknown) => {
    if (NOT_CONTENT.test(key)) return undefined;
    // JSON would lose these, or refuse them.
    const isOdd = value === undefined || typeof value === "bigint" || Object.is(value, -0);
    return isOdd ? { [typeof value]: `${value as bigint}` } : value;
  });

/** What a copy of a node shares with it. A node that was not parsed has the offset 0. */
function tracesOf(node: object): unknown[] {
  const { offset, cells, items } = node as { offset?: number; cells?: object; items?: object };
  return [cells ?? items, offset || undefined];
}

export class Identifier {
  /** By node, and by what copies share. A trace that several nodes have says nothing. */
  private readonly places = new Map<unknown, number>();

  constructor(
    { items, inner }: Lineup,
    private readonly origins: Origins,
    private readonly family: Snapshot["family"],
  ) {
    items.forEach((item, place) => {
      if (item === undefined) return;
      for (const node of [item, ...(inner[place] ?? [])]) {
        this.places.set(node, place);
        for (const trace of tracesOf(node))
          if (trace !== undefined)
            this.places.set(trace, (this.places.get(trace) ?? place) === place ? place : NEW);
      }
    });
  }

  placeOf(item: Item): number {
    if (item === undefined) return NEW;
    if (!Array.isArray(item)) return this.placeOfNode(item);
    const found = this.places.get(item) ?? this.places.get(this.origins.get(item));
    return found ?? item.map((row) => this.placeOfNode(row)).find((at) => at !== NEW) ?? NEW;
  }

  /** Whether a copy of this node with other cells would be recognised. */
  knowsOffsetOf({ offset }: { offset: number }): boolean {
    return (this.places.get(offset) ?? NEW) !== NEW;
  }

  /** Whether a node has nothing but its offset in common with an earlier one. */
  knowsOnlyOffsetOf(node: object): boolean {
    const source = this.originOf(node);
    return (
      !this.places.has(source) && !this.places.has(tracesOf(source)[0]) && this.placeOfNode(node) !== NEW
    );
  }

  private originOf(node: object): object {
    let source = node;
    // Two rows that were returned for each other lead round in a circle.
    for (
      let steps = this.origins.size;
      steps > 0 && !this.places.has(source) && this.origins.has(source);
      steps--
    )
      source = this.origins.get(source)!;
    return source;
  }

  private placeOfNode(node: object): number {
    const source = this.originOf(node);
    if (this.places.has(source)) return this.places.get(source)!;
    const [byCells, byOffset] = tracesOf(source).map((trace) => this.places.get(trace) ?? NEW) as [
      number,
      number,
    ];
    // A row of another text may have the offset of one of these.
    if ((sourceOf(source) ?? this.family) !== this.family) return NEW;
    return byOffset === NEW ? byCells : byOffset;
  }
}

/** A row or a slot that stands twice is copied, so that a later edit can tell the two apart and change only one. */
export function unshared<One extends Item>(items: readonly One[]): One[] {
  const seen = new Set<unknown>();
  const isRepeat = (node: object): boolean => seen.size === seen.add(tracesOf(node)[0] ?? node).size;
  return items.map((item) =>
    item !== undefined && [item].flat().some(isRepeat) ? structuredClone(item) : item,
  );
}

export const isUnmoved = (places: readonly number[], size: number): boolean =>
  places.length === size && places.every((from, place) => from === place);

/** For each item, its earlier place. One that was built again just as it was, and where it was, has not changed. */
export function placesIn(
  before: Lineup,
  items: readonly Item[],
  origins: Origins,
  family: Snapshot["family"],
): number[] {
  if (isSameList(before.items, items)) return items.map((_, place) => place);
  const identifier = new Identifier(before, origins, family);
  const places = items.map((item) => identifier.placeOf(item));
  const kept = new Set(places);
  const isRebuilt = (place: number): boolean =>
    items[place] !== undefined &&
    !kept.has(place) &&
    !sourceOf(items[place])?.isSpread &&
    contentOf(items[place]) === contentOf(before.items[place]);
  return places.map((from, place) => (from === NEW && isRebuilt(place) ? place : from));
}
