// Writes records under one header, choosing among the forms at random. It shares nothing with the
// planners, so that it can catch their mistakes and the evaluator's.
import {
  getOwn,
  isPrimitive,
  isRecord,
  isRecordList,
  isScalarList,
  type Primitive,
  type Value,
  type ValueObject,
} from "../base/values.js";
import { RandomSpeller } from "./random-speller.js";

/** A row of a table or a slot of a section: the records that it holds, or other text. */
export type Holder = { records: ValueObject[]; keys?: string[] } | string;

export interface Layout {
  /** Where the count stands: `[n](…)`, `{n}(…)` or `(…)[n]`. */
  header: "countFirst" | "keyed" | "countLast";
  inSection: boolean;
  /** Keys that a group's header has already given. */
  omitted?: string[];
}

type Column = (Value | undefined)[];

export const isKeyedObject = (value: Value | undefined): value is Record<string, ValueObject> =>
  isRecord(value) && isRecordList(Object.values(value));

function emptySlot(speller: RandomSpeller): string {
  return speller.varies(4) ? speller.lexicon.GivenMark : speller.missing();
}

function spellSection(speller: RandomSpeller, column: Column, margin: string): string {
  const extra = speller.spoils("SLOT_COUNT", "a slot too many") ? [`${speller.lexicon.GivenMark}1`] : [];
  const other = (value: Value | undefined): string =>
    value === undefined ? emptySlot(speller) : speller.given(value);
  const withRecords = (header: Layout["header"], hold: (value: Value | undefined) => Holder): string =>
    spellRecords(speller, [...column.map(hold), ...extra], { header, inSection: true }, margin);

  if (column.some(isKeyedObject) && speller.varies(2)) {
    return withRecords("keyed", (value) =>
      isKeyedObject(value) ? { records: Object.values(value), keys: Object.keys(value) } : other(value),
    );
  }
  if (column.some(isRecordList) && !speller.varies(6)) {
    const showsArrays = column.some((value) => isRecordList(value) && value.length > 1);
    return withRecords(showsArrays && !speller.varies(2) ? "countLast" : "countFirst", (value) =>
      isRecordList(value) ? { records: value } : other(value),
    );
  }
  if (column.some(isRecord))
    return withRecords("countLast", (value) => (isRecord(value) ? { records: [value] } : other(value)));
  return `${speller.lexicon.EntryColon}${speller.items([...column.map((value) => (isScalarList(value) ? speller.list(value) : other(value))), ...extra], margin, true)}`;
}

function spellRow(
  speller: RandomSpeller,
  values: Column,
  key: string | undefined,
  inSection: boolean,
): string {
  if (
    key === undefined &&
    values.every((value) => value === undefined) &&
    (values.length < 2 || speller.dice.oneIn(2))
  )
    return speller.lexicon.BlankMark;
  const spellCell = (value: Value | undefined): string => {
    if (value === undefined) return speller.missing();
    return !inSection && isScalarList(value) && value.length > 1 && !speller.varies(3)
      ? speller.list(value)
      : speller.value(value, "cell");
  };
  const cells = [
    ...(key === undefined ? [] : [speller.text(key, "rowKey")]),
    ...values.map((value) => speller.pad() + spellCell(value)),
  ];
  if (speller.spoils("FIELD_COUNT", "a cell too many")) cells.push("extra");
  return cells.map((cell) => cell + speller.pad()).join(speller.dialect.fieldDelimiter);
}

interface Run {
  labels: Column | undefined;
  holders: Holder[];
}

/** Cuts the holders into runs, unless some slot has records that differ in their labels. */
function runsOf(speller: RandomSpeller, holders: Holder[], by: string[]): Run[] | undefined {
  const runs: Run[] = [];
  const same = (left: Column, right: Column): boolean =>
    left.every((value, index) => Object.is(value, right[index]));
  for (const holder of holders) {
    const [labels, ...others] =
      typeof holder === "string" ? [] : holder.records.map((record) => by.map((key) => getOwn(record, key)));
    if (labels && !others.every((other) => same(other, labels))) return undefined;
    const last = runs.at(-1);
    if (last && (!labels || (last.labels && same(last.labels, labels))) && !speller.varies(8))
      last.holders.push(holder);
    else runs.push({ labels, holders: [holder] });
  }
  return runs;
}

/** From the count or the opening parenthesis to the end of the last section. */
export function spellRecords(
  speller: RandomSpeller,
  holders: Holder[],
  layout: Layout,
  margin: string,
): string {
  const { header, inSection, omitted = [] } = layout;
  const { SectionMark, FieldsOpen, FieldsClose, ColonMark, ByWord } = speller.lexicon;
  const records = holders.flatMap((holder) => (typeof holder === "string" ? [] : holder.records));
  const keys = [...new Set(records.flatMap(Object.keys))].filter((key) => !omitted.includes(key));
  const columnOf = (key: string): Column => records.map((record) => getOwn(record, key));
  const isFlat = (key: string): boolean => columnOf(key).every(isPrimitive);
  const dotted = keys.filter((key) => (isFlat(key) ? speller.varies(20) : !speller.varies(3)));
  const asked = speller.varies(3)
    ? keys.filter((key) => isFlat(key) && !dotted.includes(key) && speller.dice.oneIn(2)).slice(0, 16)
    : [];
  const runs = asked.length > 0 ? runsOf(speller, holders, asked) : undefined;
  const by = runs ? asked : [];
  const inRows = keys.filter((key) => !dotted.includes(key) && !by.includes(key));

  const countOf = (some: Holder[], keyed = false): string =>
    speller.count(
      some.reduce(
        (total, holder) => total + (typeof holder === "string" ? Number(!inSection) : holder.records.length),
        0,
      ),
      keyed,
    );
  const spellHolder = (holder: Holder): string =>
    typeof holder === "string"
      ? holder
      : holder.records
          .map((record, index) =>
            spellRow(
              speller,
              inRows.map((key) => getOwn(record, key)),
              holder.keys?.[index],
              inSection,
            ),
          )
          .join(speller.dialect.nestedDelimiter + speller.pad());

  const names = keys.map((key) => (dotted.includes(key) ? SectionMark : "") + speller.text(key, "name"));
  if (names.length > 0 && speller.spoils("DUPLICATE_KEY", "a field twice")) names.push(names[0]!);
  const fields = FieldsOpen + speller.pad() + names.join(speller.comma()) + speller.pad() + FieldsClose;
  const count = countOf(holders, header === "keyed");
  let text = header === "countLast" ? fields + speller.pad() + count : count + speller.pad() + fields;

  const inner = margin + speller.step();
  if (runs === undefined)
    text += `${speller.pad()}${ColonMark}${speller.items(holders.map(spellHolder), margin, false)}`;
  else text += ` ${ByWord} ${by.map((key) => speller.text(key, "name")).join(speller.comma())}${ColonMark}`;
  for (const run of runs ?? []) {
    const labels = by.map((_, index) => run.labels?.[index] as Primitive | undefined);
    const spelled = labels.map((label) =>
      label === undefined ? speller.missing().trim() : speller.scalar(label, "label"),
    );
    text += `${speller.newLine(inner)}${spelled.join(speller.comma())}${countOf(run.holders)}${ColonMark}`;
    text += speller.items(run.holders.map(spellHolder), inner, true);
  }
  for (const key of speller.varies(6) ? dotted.toReversed() : dotted) {
    if (speller.spoils("SECTION", "a section left out")) continue;
    text += `${speller.newLine(inner)}${SectionMark}${speller.text(key, "name")}${spellSection(speller, columnOf(key), inner)}`;
  }
  return speller.spoils("SECTION", "an undeclared section")
    ? `${text}${speller.newLine(inner)}${SectionMark}undeclared${speller.lexicon.EntryColon} 1`
    : text;
}
