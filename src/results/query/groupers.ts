// An entry of `group` → what gives a row its key: a field, or a period of one, such as `month(created)`.
import type { Value } from "../../base/values.js";
import { Column } from "./column.js";
import { type Fields, firstAt } from "./fields.js";
import { Mistake } from "./mistake.js";
import { keyAs } from "./order.js";
import { fieldInNote } from "./wording.js";

export interface Grouper {
  keyOf: (row: Value) => Value;
  notes: string[];
}

/** How a field's values give seconds since 1970. */
interface Clock {
  secondsOf: (value: Value) => number | undefined;
  note: string | undefined;
}

const PERIOD = /^(year|month|day|date|hour)\((.+)\)$/is;
/** How much of a time in ISO 8601 names the period. */
const PERIOD_LENGTHS: Record<string, number> = { year: 4, month: 7, day: 10, date: 10, hour: 13 };
/** A number is taken for a time only if it falls between 1973 and 2286 in one of these units. */
const EPOCH = { least: 1e8, most: 1e10, units: { seconds: 1, milliseconds: 1000 } };

export const groupedField = (name: string, fields?: Fields): string =>
  fields?.find(name) ? name : (PERIOD.exec(name)?.[2]!.trim() ?? name);

function clockOf({ kind, values, name }: Column): Clock | undefined {
  if (kind === "time") {
    const hasZones = values.some((value) => keyAs(kind, value)?.time!.offset);
    return {
      secondsOf: (value) => keyAs(kind, value)?.time!.start,
      note: hasZones ? `${name} is grouped in UTC` : undefined,
    };
  }
  for (const [unit, factor] of Object.entries(EPOCH.units)) {
    const secondsOf = (value: Value): number | undefined => {
      const seconds = Number(keyAs("number", value)?.rank) / factor;
      return seconds >= EPOCH.least && seconds < EPOCH.most ? seconds : undefined;
    };
    if (values.filter(secondsOf).length > values.length / 2)
      return { secondsOf, note: `${name} is read as ${unit} since 1970, and grouped in UTC` };
  }
  return undefined;
}

function periodGrouper(name: string, column: Column): Grouper {
  const clock = clockOf(column);
  if (clock === undefined) throw new Mistake(`${fieldInNote(name)} needs times. ${column.described()}.`);
  const length = PERIOD_LENGTHS[PERIOD.exec(name)![1]!.toLowerCase()];
  return {
    keyOf(row) {
      const value = firstAt(row, column.field.steps);
      const seconds = clock.secondsOf(value);
      return seconds === undefined ? value : new Date(seconds * 1000).toISOString().slice(0, length);
    },
    notes: clock.note ? [clock.note] : [],
  };
}

export function grouperOf(name: string, fields: Fields): Grouper {
  const field = fields.get(groupedField(name, fields));
  if (field.name !== name) return periodGrouper(name, new Column(field, fields.rows));
  return { keyOf: (row) => firstAt(row, field.steps), notes: [] };
}
