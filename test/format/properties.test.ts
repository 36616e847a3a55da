import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode, HCEEncoder } from "../../src/index.js";
import { parse } from "../../src/parser.js";
import { documentArbitrary, invalidDocumentArbitrary, valueArbitrary } from "../../src/testing/index.js";
import { formsOf } from "../../src/format/tree/forms.js";
import { properties } from "../support/properties.js";

const seed = 20261221;

test.each(Object.entries(properties))("%s", async (_, property) => {
  const details = await fc.check(property, { seed, numRuns: 300, interruptAfterTimeLimit: 90_000 });
  expect(fc.defaultReportMessage(details)).toBeUndefined();
  expect(details.numRuns).toBe(300);
});

const formsIn = (texts) => [...new Set(texts.flatMap((text) => [...formsOf(parse(text).root)]))].sort();
const values = fc.sample(valueArbitrary(), { seed, numRuns: 600 });
const COMMON = [
  "entries",
  "nestedEntries",
  "table",
  "plainGroups",
  "objectSection",
  "arraySection",
  "list",
  "inline",
  "missing",
  "emptySlot",
  "given",
  "blankRecord",
];
const COMPACT = ["keyedTable", "keyedSection", "runs"];
const CLASSIC = ["typedGroups", "byGroups", "classicArraySection", "listSection"];

test("generated values reach every form of the compact style", () => {
  expect(formsIn(values.map((value) => encode(value)))).toEqual([...COMMON, ...COMPACT].sort());
});

test("generated values reach every form of the classic style", () => {
  const encoder = new HCEEncoder({ minGroupSizeForSecondaryGrouping: 2 });
  expect(formsIn(values.map((value) => encoder.encode(value)))).toEqual(
    [...COMMON.filter((form) => form !== "list"), ...CLASSIC].sort(),
  );
});

test("generated documents reach every form", () => {
  const texts = fc.sample(documentArbitrary(), { seed, numRuns: 300 }).map(({ text }) => text);
  expect(formsIn(texts)).toEqual([...COMMON, ...COMPACT, ...CLASSIC, "stream"].sort());
});

test("the rows style and the HCE 2 profile reach every form of the `of` table", () => {
  const forms = expect.arrayContaining([
    "ofTable",
    "keyedOfTable",
    "tuple",
    "default",
    "optional",
    "removed",
  ]);
  expect(formsIn(values.map((value) => encode(value, { style: "rows" })))).toEqual(forms);
  const documents = fc.sample(documentArbitrary({ profile: "hce2" }), { seed, numRuns: 300 });
  expect(formsIn(documents.map(({ text }) => text))).toEqual(forms);
});

test("the classic profile needs, and is spelled in, only the published forms", () => {
  const published = [
    "byGroups",
    "classicArraySection",
    "listSection",
    "missing",
    "objectSection",
    "typedGroups",
  ];
  const documents = fc.sample(documentArbitrary({ profile: "classic" }), { seed, numRuns: 400 });
  expect(formsIn(documents.map(({ text }) => text))).toEqual(published);
  const encoder = new HCEEncoder({ minGroupSizeForSecondaryGrouping: 1, schemaUniformityThreshold: 0 });
  expect(
    formsIn(documents.map(({ value }) => encoder.encode(value))).filter((form) => !published.includes(form)),
  ).toEqual([]);
});

test("generated faults reach every code that text can have", () => {
  const codes = new Set(
    fc.sample(invalidDocumentArbitrary(), { seed, numRuns: 300 }).map(({ code }) => code),
  );
  expect([...codes].sort().join(" ")).toBe(
    "DUPLICATE_KEY FIELD_COUNT GROUP_HEADER MISSING_ROOT NUMBER_RANGE RECORD_COUNT SECTION SLOT_COUNT SYNTAX",
  );
});

test("every short string of awkward characters round-trips in every place", () => {
  const characters = [..."a ,|'\\\n:[=.1"];
  const strings = ["", ...characters].flatMap((first) =>
    ["", ...characters].flatMap((second) => characters.map((third) => first + second + third)),
  );
  for (const text of strings) {
    const records = [1, 2, 3, 4, 5, 6].map((id) => ({
      [text]: text,
      type: text,
      id,
      inner: { list: [text], [text]: id },
    }));
    const value = { [text]: text, records, keyed: { [text]: records[0], other: records[1] } };
    for (const style of ["compact", "rows"]) expect(decode(encode(value, { style }))).toEqual(value);
    expect(decode(new HCEEncoder().encode(value))).toEqual(value);
  }
});

test("every short string of awkward characters round-trips in every place of an `of` table", () => {
  const grow = (strings) => strings.flatMap((text) => [..."a ,()=?"].map((last) => text + last));
  for (const text of [1, 2, 3, 4].flatMap((length) => Array.from({ length }).reduce(grow, [""]))) {
    const record = (id) => ({
      first: text + id,
      [text]: id < 7 ? text : id + text,
      inner: [{ long_name: text + id }, text],
    });
    const records = Array.from({ length: 9 }, (_, id) => record(id));
    const written = encode(records, { style: "rows" });
    expect([written.startsWith("[9] of"), decode(written)]).toEqual([true, records]);
  }
});
