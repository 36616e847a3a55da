import {
  getOwn,
  isPrimitive,
  isRecord,
  type Primitive,
  type Value,
  type ValueObject,
} from "../base/values.js";
import { RandomSpeller } from "./random-speller.js";
import { spellOfTable } from "./spell-of-table.js";
import { type Holder, isKeyedObject, spellRecords } from "./spell-records.js";

function holdersOf(speller: RandomSpeller, items: Value[]): Holder[] {
  return items.map((item) => (isRecord(item) ? { records: [item] } : speller.given(item)));
}

/** A classic group is named by a plain word, and its rows keep a cell. */
function suitsClassicGroup(record: ValueObject, key: string): boolean {
  const name = record[key];
  const keepsCell = key !== "id" && Object.hasOwn(record, "id") && Object.values(record).every(isPrimitive);
  return keepsCell && typeof name === "string" && /^[A-Za-z]+$/.test(name);
}

function pickHeader(speller: RandomSpeller, items: Value[]): { types: string[]; by: string | undefined } {
  const { typeField } = speller.dialect;
  const records = items.every(isRecord) ? items : [];
  const typesFound = [...new Set(records.map((record) => getOwn(record, typeField)))];
  const types = typesFound.every((type) => typeof type === "string") && !speller.varies(5) ? typesFound : [];
  const canName = (record: ValueObject, key: string): boolean =>
    Object.hasOwn(record, key) &&
    isPrimitive(record[key]) &&
    (!speller.classic || suitsClassicGroup(record, key));
  const candidates = Object.keys(records[0] ?? {})
    .filter((key) => types.length === 0 || key !== typeField)
    .filter((key) => records.every((record) => canName(record, key)));
  return { types, by: types.length < 2 && speller.dice.oneIn(2) ? candidates.at(-1) : undefined };
}

function spellGroups(speller: RandomSpeller, items: Value[], margin: string): string {
  const { typeField } = speller.dialect;
  const { types, by } = pickHeader(speller, items);
  const naming = by ?? (types.length > 0 ? typeField : undefined);
  const nameOf = (item: Value): Primitive | undefined =>
    naming === undefined ? undefined : ((item as ValueObject)[naming] as Primitive);

  const groups: Value[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && Object.is(nameOf(last[0]!), nameOf(item)) && !speller.varies(4)) last.push(item);
    else groups.push([item]);
  }
  const declared = types.map((type) => speller.text(type, "type")).join(speller.comma());
  const isStream = speller.varies(4);
  const inner = margin + speller.step();
  const omitted = [...(types.length > 0 ? [typeField] : []), ...(by === undefined ? [] : [by])];
  const { GroupsOpen, GroupsClose, FieldsClose, ByWord, ColonMark } = speller.lexicon;
  let text =
    GroupsOpen +
    declared +
    (by === undefined ? "" : `${declared && " "}${ByWord} ${speller.text(by, "name")}`) +
    GroupsClose;
  text += speller.count(isStream ? undefined : items.length) + ColonMark;
  for (const group of groups) {
    const name = nameOf(group[0]!);
    text += speller.newLine(inner);
    if (name !== undefined)
      text += by === undefined ? speller.text(name as string, "name") : speller.scalar(name, "groupName");
    if (speller.spoils("GROUP_HEADER", "a group header with a stray parenthesis")) text += FieldsClose;
    text += spellRecords(
      speller,
      holdersOf(speller, group),
      { header: "countLast", inSection: false, omitted },
      inner,
    );
  }
  if (!isStream || speller.spoils("RECORD_COUNT", "a stream with no total")) return text;
  return text + speller.newLine(inner) + speller.count(items.length);
}

/** A table or groups, from the end of the key on; or nothing, where the value takes another form. */
function spellCollection(speller: RandomSpeller, value: Value, margin: string): string | undefined {
  const hasRecords = Array.isArray(value) ? value.some(isRecord) : isKeyedObject(value);
  if (speller.profile === "hce2" && hasRecords && speller.dice.oneIn(2))
    return spellOfTable(speller, value as Value[] | ValueObject, margin);
  if (Array.isArray(value) && !speller.varies(value.some(isRecord) ? 8 : 2)) {
    if (speller.classic || speller.dice.oneIn(2)) return spellGroups(speller, value, margin);
    return spellRecords(
      speller,
      holdersOf(speller, value),
      { header: "countFirst", inSection: false },
      margin,
    );
  }
  if (!isKeyedObject(value) || speller.varies(3)) return undefined;
  const holders = Object.entries(value).map(([key, record]) => ({ records: [record], keys: [key] }));
  return spellRecords(speller, holders, { header: "keyed", inSection: false }, margin);
}

function spellEntries(speller: RandomSpeller, value: Value, margin: string): string | undefined {
  if (!isRecord(value) || Object.keys(value).length === 0 || speller.varies(6)) return undefined;
  const afterKey = (item: Value): string => {
    const collection = spellCollection(speller, item, margin);
    if (collection !== undefined) return collection;
    const inner = margin + speller.step();
    const entries = spellEntries(speller, item, inner);
    return entries === undefined
      ? `${speller.lexicon.EntryColon}${speller.varies(5) ? "" : " "}${speller.value(item, "line")}`
      : `${speller.lexicon.EntryColon}${speller.newLine(inner)}${entries}`;
  };
  const lines = Object.entries(value).map(
    ([key, item]) => speller.text(key, "entryKey") + speller.pad() + afterKey(item),
  );
  if (speller.spoils("DUPLICATE_KEY", "an entry twice")) lines.push(lines[0]!);
  return lines.join(speller.newLine(margin));
}

/** A text that reads as `value`, in spellings picked by the speller's dice. */
export function spellDocument(speller: RandomSpeller, value: Value): string {
  const margin = speller.varies(6) ? speller.step() : "";
  const prose = speller.spoils("MISSING_ROOT", "prose before the document") ? "Here it is\n" : "";
  const opening =
    (speller.varies(10) ? "\uFEFF" : "") + prose + (speller.varies(10) ? speller.newLine(margin) : margin);
  const root =
    spellCollection(speller, value, margin) ??
    spellEntries(speller, value, margin) ??
    (typeof value === "string" ? speller.quoted(value) : speller.value(value, "inline", true));
  return opening + root + (speller.varies(3) ? speller.newLine(speller.pad()) : "");
}
