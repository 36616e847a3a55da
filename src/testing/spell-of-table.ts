// Writes an `of` table, choosing each field's kind at random. It shares nothing with the planner.
import { firstDifference } from "../base/difference.js";
import {
  getOwn,
  isPrimitive,
  isRecord,
  type Primitive,
  type Value,
  type ValueObject,
} from "../base/values.js";
import type { Spelling } from "../format/print/spelling.js";
import { RandomSpeller } from "./random-speller.js";

interface RandomField {
  name: string;
  kind: "positional" | "optional" | "default";
  fallback: Value;
  fields: RandomField[] | undefined;
}

function objectsIn(value: Value): ValueObject[] {
  return isRecord(value) ? [value] : Array.isArray(value) ? value.flatMap(objectsIn) : [];
}

function pickFields(speller: RandomSpeller, records: ValueObject[]): RandomField[] {
  const { dice } = speller;
  return [...new Set(records.flatMap(Object.keys))].map((name) => {
    const values = records.filter((record) => Object.hasOwn(record, name)).map((record) => record[name]!);
    const objects = values.flatMap(objectsIn);
    // Now and then the records are one level further down, as in `{a:(1,2)}`.
    const inner = speller.varies(6)
      ? objects.flatMap((object) => Object.values(object).flatMap(objectsIn))
      : objects;
    return {
      name,
      kind: dice.pick(["positional", "positional", "optional", "default"] as const),
      fallback: dice.pick(values),
      fields: inner.length > 0 && !speller.varies(5) ? pickFields(speller, inner) : undefined,
    };
  });
}

function spellValue(
  speller: RandomSpeller,
  value: Value,
  fields: RandomField[] | undefined,
  place: keyof Spelling,
): string {
  const { OpenTuple, CloseTuple, ItemComma } = speller.lexicon;
  if (fields === undefined && speller.spoils("FIELD_COUNT", "a tuple under a field with no fields"))
    return `${OpenTuple}1${CloseTuple}`;
  const fits =
    isRecord(value) &&
    fields !== undefined &&
    Object.keys(value).every((key) => fields.some(({ name }) => name === key));
  if (!fits || speller.varies(8))
    return speller.value(value, place, false, (item) => spellValue(speller, item, fields, "ofInline"));
  const parts = spellParts(speller, value, fields, "tupleCell");
  return OpenTuple + parts.join(ItemComma) + CloseTuple;
}

/** A record's cells and then its named values. */
function spellParts(
  speller: RandomSpeller,
  record: ValueObject,
  fields: RandomField[],
  place: "ofCell" | "tupleCell",
): string[] {
  const spell = ({ name, fields: inner }: RandomField): string => {
    const value = getOwn(record, name);
    return value === undefined ? "" : spellValue(speller, value, inner, place);
  };
  const nameOf = (name: string): string => speller.text(name, "valueName") + speller.lexicon.NamedMark;
  const isImplied = ({ name, kind, fallback }: RandomField): boolean =>
    firstDifference(kind === "default" ? fallback : undefined, getOwn(record, name)) === undefined;
  const cells = fields
    .filter(({ kind }) => kind === "positional")
    .map((field) => spell(field) || (place === "ofCell" ? speller.missing() : ""));
  const named = fields
    .filter((field) => field.kind !== "positional" && (!isImplied(field) || speller.varies(8)))
    .map((field) => nameOf(field.name) + speller.pad() + spell(field));
  if (speller.varies(4)) named.reverse();
  if (named.length > 0 && speller.spoils("DUPLICATE_KEY", "a named value twice")) named.push(named[0]!);
  if (named.length > 0 && speller.spoils("SYNTAX", "a cell after a named value")) named.push("extra");
  if (speller.spoils("FIELD_COUNT", "a named value that the header lacks"))
    named.push(`${nameOf("undeclared")}1`);
  if (speller.spoils("FIELD_COUNT", "a cell too many in an `of` table")) cells.push("extra");
  return [...cells, ...named].map((part) => speller.pad() + part + speller.pad());
}

function spellFields(speller: RandomSpeller, fields: RandomField[]): string {
  const { OfFieldsOpen, OfFieldsClose, NameComma, OptionalMark, NamedMark } = speller.lexicon;
  const names = fields.map(({ name, kind, fallback, fields: inner }) => {
    const isOptional =
      kind === "optional" ||
      (kind === "default" && speller.spoils("SYNTAX", "an optional field with a default"));
    const value = kind === "default" ? NamedMark + spellValue(speller, fallback, inner, "tupleCell") : "";
    return (
      speller.text(name, "ofName") +
      (isOptional ? OptionalMark : "") +
      (inner ? spellFields(speller, inner) : "") +
      value
    );
  });
  if (names.length > 0 && speller.spoils("DUPLICATE_KEY", "a field twice in an `of` table"))
    names.push(names[0]!);
  return OfFieldsOpen + speller.pad() + names.join(NameComma + speller.pad()) + OfFieldsClose;
}

/** From the count to the end of the last row. */
export function spellOfTable(speller: RandomSpeller, value: Value[] | ValueObject, margin: string): string {
  const { lexicon, dialect } = speller;
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  const items = Object.values(value);
  const fields = pickFields(speller, items.filter(isRecord));
  const canLabel = ({ name, kind }: RandomField): boolean =>
    kind === "positional" && items.every((item) => isRecord(item) && isPrimitive(getOwn(item, name)));
  const by = speller.varies(4) ? fields.find(canLabel) : undefined;
  const inner = margin + speller.step();
  const rows = items.map((item, index) => {
    const label = by && getOwn(item as ValueObject, by.name);
    const run =
      by &&
      (label === undefined ? "" : speller.scalar(label as Primitive, "label")) +
        speller.count(1) +
        lexicon.ColonMark;
    const start =
      run === undefined
        ? speller.newLine(inner)
        : speller.newLine(inner) + run + speller.newLine(inner + speller.step());
    if (!isRecord(item)) return start + lexicon.GivenMark + spellValue(speller, item, undefined, "ofCell");
    const parts = spellParts(
      speller,
      item,
      fields.filter((field) => field !== by),
      "ofCell",
    );
    const row = [...(keys ? [speller.text(keys[index]!, "ofKey")] : []), ...parts].join(
      dialect.fieldDelimiter,
    );
    return start + (parts.length < 2 && row.trim() === "" ? lexicon.BlankMark : row);
  });
  const count = speller.count(speller.varies(4) ? undefined : items.length, keys !== undefined);
  const runs = by ? ` ${lexicon.ByWord} ${speller.text(by.name, "name")}` : "";
  return `${count} ${lexicon.OfWord} ${spellFields(speller, fields)}${runs}${lexicon.ColonMark}${rows.join("")}`;
}
