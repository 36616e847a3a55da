import {
  getOwn,
  isPrimitive,
  isRecord,
  type Primitive,
  type Value,
  type ValueObject,
} from "../syntax/values.js";
import type { Pen } from "./pen.js";
import { type Holder, isKeyedObject, spellRecords } from "./spell-records.js";

function holdersOf(pen: Pen, items: Value[]): Holder[] {
  return items.map((item) => (isRecord(item) ? { records: [item] } : pen.given(item)));
}

/** A classic group is named by a plain word, and its rows keep a cell. */
function suitsClassicGroup(record: ValueObject, key: string): boolean {
  const name = record[key];
  const keepsCell = key !== "id" && Object.hasOwn(record, "id") && Object.values(record).every(isPrimitive);
  return keepsCell && typeof name === "string" && /^[A-Za-z]+$/.test(name);
}

function pickHeader(pen: Pen, items: Value[]): { types: string[]; by: string | undefined } {
  const { typeField } = pen.dialect;
  const records = items.every(isRecord) ? items : [];
  const typesFound = [...new Set(records.map((record) => getOwn(record, typeField)))];
  const types = typesFound.every((type) => typeof type === "string") && !pen.varies(5) ? typesFound : [];
  const canName = (record: ValueObject, key: string): boolean =>
    Object.hasOwn(record, key) &&
    isPrimitive(record[key]) &&
    (!pen.classic || suitsClassicGroup(record, key));
  const candidates = Object.keys(records[0] ?? {})
    .filter((key) => types.length === 0 || key !== typeField)
    .filter((key) => records.every((record) => canName(record, key)));
  return { types, by: types.length < 2 && pen.dice.oneIn(2) ? candidates.at(-1) : undefined };
}

function spellGroups(pen: Pen, items: Value[], margin: string): string {
  const { typeField } = pen.dialect;
  const { types, by } = pickHeader(pen, items);
  const naming = by ?? (types.length > 0 ? typeField : undefined);
  const nameOf = (item: Value): Primitive | undefined =>
    naming === undefined ? undefined : ((item as ValueObject)[naming] as Primitive);

  const groups: Value[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && Object.is(nameOf(last[0]!), nameOf(item)) && !pen.varies(4)) last.push(item);
    else groups.push([item]);
  }
  const declared = types.map((type) => pen.text(type, "type")).join(pen.comma());
  const isStream = pen.varies(4);
  const inner = margin + pen.step();
  const omitted = [...(types.length > 0 ? [typeField] : []), ...(by === undefined ? [] : [by])];
  let text = `(${declared}${by === undefined ? "" : `${declared && " "}by ${pen.text(by, "name")}`})`;
  text += `[${isStream ? "" : pen.count(items.length)}]:`;
  for (const group of groups) {
    const name = nameOf(group[0]!);
    text += pen.newLine(inner);
    if (name !== undefined)
      text += by === undefined ? pen.text(name as string, "name") : pen.scalar(name, "groupName");
    if (pen.spoils("GROUP_HEADER", "a group header with a stray parenthesis")) text += ")";
    text += spellRecords(
      pen,
      holdersOf(pen, group),
      { header: "countLast", inSection: false, omitted },
      inner,
    );
  }
  if (!isStream || pen.spoils("RECORD_COUNT", "a stream with no total")) return text;
  return `${text}${pen.newLine(inner)}[${pen.count(items.length)}]`;
}

/** A table or groups, from the end of the key on; or nothing, where the value takes another form. */
function spellCollection(pen: Pen, value: Value, margin: string): string | undefined {
  if (Array.isArray(value) && !pen.varies(value.some(isRecord) ? 8 : 2)) {
    if (pen.classic || pen.dice.oneIn(2)) return spellGroups(pen, value, margin);
    return spellRecords(pen, holdersOf(pen, value), { header: "countFirst", inSection: false }, margin);
  }
  if (!isKeyedObject(value) || pen.varies(3)) return undefined;
  const holders = Object.entries(value).map(([key, record]) => ({ records: [record], keys: [key] }));
  return spellRecords(pen, holders, { header: "keyed", inSection: false }, margin);
}

function spellEntries(pen: Pen, value: Value, margin: string): string | undefined {
  if (!isRecord(value) || Object.keys(value).length === 0 || pen.varies(6)) return undefined;
  const afterKey = (item: Value): string => {
    const collection = spellCollection(pen, item, margin);
    if (collection !== undefined) return collection;
    const inner = margin + pen.step();
    const entries = spellEntries(pen, item, inner);
    return entries === undefined
      ? `:${pen.varies(5) ? "" : " "}${pen.value(item, "line")}`
      : `:${pen.newLine(inner)}${entries}`;
  };
  const lines = Object.entries(value).map(
    ([key, item]) => pen.text(key, "name") + pen.pad() + afterKey(item),
  );
  if (pen.spoils("DUPLICATE_KEY", "an entry twice")) lines.push(lines[0]!);
  return lines.join(pen.newLine(margin));
}

/** A text that reads as `value`, in spellings picked by the pen's dice. */
export function spellDocument(pen: Pen, value: Value): string {
  const margin = pen.varies(6) ? pen.step() : "";
  const prose = pen.spoils("MISSING_ROOT", "prose before the document") ? "Here it is\n" : "";
  const opening = (pen.varies(10) ? "\uFEFF" : "") + prose + (pen.varies(10) ? pen.newLine(margin) : margin);
  const root =
    spellCollection(pen, value, margin) ??
    spellEntries(pen, value, margin) ??
    (typeof value === "string" ? pen.quoted(value) : pen.value(value, "inline", true));
  return opening + root + (pen.varies(3) ? pen.newLine(pen.pad()) : "");
}
