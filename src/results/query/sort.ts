// The verb `sort`. Rows that tie keep their order, and a row with no value comes last, whichever way the order goes.
import { splitOutsidePaths } from "../../base/paths.js";
import { isPrimitive, type Value } from "../../base/values.js";
import { counted } from "../../base/wording.js";
import { Column } from "./column.js";
import { type Fields, firstAt } from "./fields.js";
import { Mistake } from "./mistake.js";
import { compareKeys, type Key, keyAmong, KIND_NAMES } from "./order.js";
import { noted, rowsAt, type Table } from "./table.js";
import { pathInNote } from "./wording.js";

export interface SortKey {
  name: string;
  isDescending: boolean;
}

/** As SQL and many APIs write it: `stars desc`, `stars:desc`. */
const DIRECTION = /(?:^|[\s:])(asc|desc)(?:ending)?(?: nulls last)?$/i;
const SIGN = /^[-+]\s*/;
const MAX_SORT_KEYS = 20;

function sortKeyOf(text: string, has: (name: string) => boolean): SortKey {
  if (has(text)) return { name: text, isDescending: false };
  const unsigned = text.replace(SIGN, "");
  const direction = has(unsigned) ? undefined : DIRECTION.exec(unsigned);
  return {
    name: direction ? unsigned.slice(0, direction.index).trim() : unsigned,
    isDescending: text.startsWith("-") || direction?.[1]!.toLowerCase() === "desc",
  };
}

/** A field's own name comes first, even if it has a comma or a sign in it. */
export function sortKeysOf(sort: string | undefined, has: (name: string) => boolean): SortKey[] {
  if (sort === undefined) return [];
  const whole = sortKeyOf(sort, has);
  if (has(whole.name)) return [whole];
  const texts = splitOutsidePaths(sort, ",").map((text) => text.trim());
  if (texts.length > MAX_SORT_KEYS) throw new Mistake(`sort may name at most ${MAX_SORT_KEYS} fields.`);
  return texts.filter((text) => text !== "").map((text) => sortKeyOf(text, has));
}

const TIERS = { main: 0, stray: 1, missing: 2 };

interface Place {
  tier: number;
  key?: Key;
}

function placeOf(value: Value, { kind }: Column): Place {
  if (value === null || !isPrimitive(value)) return { tier: TIERS.missing };
  const key = keyAmong(kind!, value);
  return key ? { tier: TIERS.main, key } : { tier: TIERS.stray, key: keyAmong("text", value) };
}

interface Ordering {
  compare: (left: number, right: number) => number;
  notes: string[];
}

function orderingOf({ name, isDescending }: SortKey, rows: readonly Value[], fields: Fields): Ordering {
  const column = new Column(fields.get(name), fields.rows);
  column.refuseUnordered();
  const places = rows.map((row) => placeOf(firstAt(row, column.field.steps), column));
  const strays = places.filter(({ tier }) => tier === TIERS.stray).length;
  const lists = fields.listsOn(name);
  const sign = isDescending ? -1 : 1;
  return {
    compare(left, right) {
      const [one, other] = [places[left]!, places[right]!];
      return one.tier - other.tier || (one.key ? compareKeys(one.key, other.key!) * sign : 0);
    },
    notes: [
      ...column.orderNotes(),
      ...(strays > 0
        ? [
            `${column.name} holds mostly ${KIND_NAMES[column.kind!]}, which come before its ${counted(strays, "other value")}`,
          ]
        : []),
      ...(lists.length > 0
        ? [
            `each record is sorted by its first ${column.name} only; to sort all the items, add ${pathInNote(lists.at(-1)!)} to path`,
          ]
        : []),
    ],
  };
}

export function sort(table: Table, keys: readonly SortKey[], fields: Fields): Table {
  if (keys.length === 0) return table;
  const orderings = keys.map((key) => orderingOf(key, table.rows, fields));
  const places = [...table.rows.keys()].sort((left, right) => {
    for (const { compare } of orderings) {
      const order = compare(left, right);
      if (order !== 0) return order;
    }
    return 0;
  });
  return noted(
    rowsAt(table, places),
    orderings.flatMap(({ notes }) => notes),
  );
}
