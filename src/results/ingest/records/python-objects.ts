// The plain values of the Python objects that rows from a database hold.
import { isRecord, type Value } from "../../../base/values.js";
import { RecordBuilder } from "./records.js";

/** An object as `repr` writes it, such as `datetime.date(2024, 1, 31)`. */
export interface Call {
  /** Without its module. */
  name: string;
  values: Value[];
  keywords: Map<string, Value>;
}

const WRAPS_TEXT = /^(?:Decimal|UUID|ObjectId|(?:Pure)?(?:Posix|Windows)Path|IPv[46]Address|Timestamp|str_)$/;
const WRAPS_NUMBER = /^(?:u?int|float)\d+$/;
const MAPPING = /^(?:OrderedDict|RealDictRow|Counter)$/;
/** A named tuple or a data class, when all its fields are named. */
const CAPITALISED = /^[A-Z]/;
const OFFSET = /^[+-]\d\d:\d\d$/;

export const isMappingClass = (name: string): boolean => MAPPING.test(name);

const padded = (number: number, width = 2): string => `${number}`.padStart(width, "0");
const isCount = (value: Value): value is number => Number.isInteger(value) && (value as number) >= 0;
const isPair = (item: Value): item is [string, Value] =>
  Array.isArray(item) && item.length === 2 && typeof item[0] === "string";

function dateOf([year, month, day]: number[]): string {
  return `${padded(year!, 4)}-${padded(month!)}-${padded(day!)}`;
}

function timeOf([hour = 0, minute = 0, second = 0, micro = 0]: number[]): string {
  return `${padded(hour)}:${padded(minute)}:${padded(second)}${micro > 0 ? `.${padded(micro, 6)}` : ""}`;
}

/** As `isoformat` writes it. A named zone has no such spelling. */
function momentOf({ name, values, keywords }: Call): string | undefined {
  const zone = keywords.get("tzinfo") ?? "";
  const isPlain =
    keywords.size === 0 || (keywords.size === 1 && typeof zone === "string" && OFFSET.test(zone));
  if (!isPlain || !values.every(isCount)) return undefined;
  const { length } = values;
  if (name === "date" && length === 3) return dateOf(values);
  if (name === "time" && length <= 4) return `${timeOf(values)}${zone as string}`;
  if (name !== "datetime" || length < 3 || length > 7) return undefined;
  return `${dateOf(values)}T${timeOf(values.slice(3))}${zone as string}`;
}

function mappingOf(content: Value): Value | undefined {
  if (isRecord(content)) return content;
  if (!Array.isArray(content) || !content.every(isPair)) return undefined;
  const builder = new RecordBuilder();
  for (const [key, value] of content) builder.add(key, value);
  return builder.hasRepeatedKey ? undefined : builder.record;
}

/** Nothing, where only the source text says all. */
export function plainValueOf(call: Call): Value | undefined {
  const { name, values, keywords } = call;
  const only = values.length === 1 && keywords.size === 0 ? values[0] : undefined;
  if (values.length === 0 && keywords.size > 0 && CAPITALISED.test(name))
    return Object.fromEntries([["__class__", name], ...keywords]);
  if (only === undefined) return momentOf(call);
  if (MAPPING.test(name)) return mappingOf(only);
  return (typeof only === "string" ? WRAPS_TEXT : WRAPS_NUMBER).test(name) ? only : undefined;
}
