// How a table's records have changed, and which of them may not be what they seem.
import { fault } from "../../base/errors.js";
import { shown } from "../../base/wording.js";
import type { Field, OfField, Row, Tuple } from "../tree/ast.js";
import { contentOf, Identifier, NEW, type Origins, placesIn } from "./identify.js";
import { type Move, type Owner, recordsOf, type Snapshot, sourceOf } from "./snapshot.js";

export interface RowMove extends Move {
  /** The places whose rows come from a table in which they may have had slots or labels. */
  adopted: ReadonlySet<number>;
  /** The places of rows with other cells than a row whose offset they share. They may be copies from another text. */
  twins: ReadonlySet<number>;
  /** The earlier places whose rows a new row may stand for, if they are gone. */
  lookalikes: ReadonlySet<number>;
}

const NONE: ReadonlySet<number> = new Set();

const placesWhere = (length: number, holds: (place: number) => boolean): Set<number> =>
  new Set(Array.from({ length }, (_, place) => place).filter(holds));

/** A cell is known by its position alone, so under another header it would be another field's, or take another default. */
function refuseOtherHeader(own: readonly Field[], { fields, offset }: Owner): void {
  const shared = (some: readonly Field[], others: readonly Field[]): Partial<OfField>[] =>
    some.filter(
      ({ name, dotted }) => !dotted && others.some((other) => other.name === name && !other.dotted),
    );
  const here = shared(fields, own);
  const field = shared(own, fields).find(
    ({ name, default: value }, place) =>
      name !== here[place]?.name || contentOf(value) !== contentOf(here[place]?.default),
  );
  if (field === undefined) return;
  const reason = `a row comes from a table whose field ${shown(field.name!)} has another position or default; build a row with its cells for this header`;
  throw fault("FIELD_COUNT", reason, offset);
}

function lookalikesOf(before: Snapshot, added: readonly object[], identifier: Identifier): Set<number> {
  const contents = new Set(added.map(contentOf));
  return placesWhere(before.records.length, (place) => {
    const row = before.records[place]!;
    return !identifier.knowsOffsetOf(row) || contents.has(contentOf(row));
  });
}

export function rowMove(node: Owner, before: Snapshot, origins: Origins): RowMove {
  const [records, size] = [recordsOf(node.rows), before.records.length];
  const lineup = { items: before.records, inner: [] };
  const places = placesIn(lineup, records, origins, before.family);
  if (!places.includes(NEW) && new Set(places).size === places.length)
    return { places, size, adopted: NONE, twins: NONE, lookalikes: NONE };

  const identifier = new Identifier(lineup, origins, before.family);
  const added = records.filter((_, place) => places[place] === NEW);
  for (const source of new Set(added.map(sourceOf)))
    if (source && source !== before.family) refuseOtherHeader(source.fields, node);
  const uses = new Map<number, number>();
  for (const from of places) uses.set(from, (uses.get(from) ?? 0) + 1);
  const isAdopted = (row: Row | Tuple): boolean =>
    sourceOf(row)?.isSpread ?? (row.offset > 0 && row.offset !== node.offset);
  // If no row is recognised, the program has built them all again, even those that look unchanged.
  const isAllNew = added.length > 0 && records.every((row) => identifier.placeOf(row) === NEW);
  return {
    places,
    size,
    adopted: placesWhere(places.length, (place) => places[place] === NEW && isAdopted(records[place]!)),
    twins: placesWhere(
      places.length,
      (place) => uses.get(places[place]!)! > 1 && identifier.knowsOnlyOffsetOf(records[place]!),
    ),
    lookalikes:
      added.length === 0
        ? NONE
        : isAllNew
          ? placesWhere(size, () => true)
          : lookalikesOf(before, added, identifier),
  };
}
