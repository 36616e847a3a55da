import { expect, test } from "vitest";
import { HCEDecoder, HCEEncoder } from "../../../src/index.js";
import { thrownBy } from "../../support/helpers.js";

const cat = (fields) => ({ type: "cat", ...fields });
const coats = (count, coat) => Array.from({ length: count }, (_, id) => cat({ id, coat }));
const sorted = [...coats(5, "tortoiseshell"), ...coats(5, "ginger-and-white")];
const uneven = [
  ...coats(30, "red"),
  ...Array.from({ length: 30 }, (_, age) => cat({ age, owner: "x", vet: "y" })),
];

test.each([
  [
    "type groups",
    [cat({ id: 1, name: "Big Tom" }), { type: "dog", id: 2 }],
    {},
    "data(cat,dog)[2]:\n  cat(id,name)[1]:\n    1,'Big Tom'\n  dog(id)[1]:\n    2",
  ],
  [
    "the missing value",
    [cat({ a: 1, b: 2 }), cat({ a: 3 })],
    {},
    "data(cat)[2]:\n  cat(a,b)[2]:\n    1,2|3, ",
  ],
  [
    "a list section",
    [cat({ id: 1, meals: [7, 19] })],
    {},
    "data(cat)[1]:\n  cat(id,.meals)[1]:\n    1\n    .meals: 7;19",
  ],
  [
    "arrays of one record, which the classic header would lose",
    [cat({ id: 1, toys: [{ n: 1 }] })],
    {},
    "data(cat)[1]:\n  cat(id,.toys)[1]:\n    1\n    .toys[1](n):\n      1",
  ],
  ["records with no type", [{ id: 1 }], {}, "data[1](id):\n  1"],
  ["no records", [], {}, "data()[0]:"],
  [
    "flattenNested: false",
    [cat({ at: { x: 1 }, meals: [7, 19] })],
    { flattenNested: false },
    "data(cat)[1]:\n  cat(at,meals)[1]:\n    {x:1},[7,19]",
  ],
  [
    "preferTypeGrouping: false",
    [cat({ id: 1 })],
    { preferTypeGrouping: false },
    "data[1](type,id):\n  cat,1",
  ],
  [
    "groupBy the type field, which is never `by type`",
    [cat({ id: 1 })],
    { groupBy: "type" },
    "data(cat)[1]:\n  cat(id)[1]:\n    1",
  ],
  [
    "groupBy over several types",
    [cat({ k: 1 }), { type: "dog", k: 1 }],
    { groupBy: "k" },
    "data(by k)[2]:\n  1(type)[2]:\n    cat|dog",
  ],
  [
    "groupBy a field that some lack",
    [{ k: 1, a: 1 }, { a: 2 }],
    { groupBy: "k" },
    "data[2](k,a) by k:\n  1[1]: 1\n  [1]: 2",
  ],
  [
    "a dialect",
    [{ kind: "cat", a: 1, b: 2 }],
    { typeField: "kind", fieldDelimiter: "\t", indent: 4 },
    "data(cat)[1]:\n    cat(a,b)[1]:\n        1\t2",
  ],
])("writes %s", (_, records, options, text) => {
  expect(new HCEEncoder(options).encode(records)).toBe(text);
  expect(new HCEDecoder(options).decode(text)).toEqual({ data: records });
});

const headers = (records, options) =>
  new HCEEncoder(options)
    .encode(records)
    .match(/^.*:$/gm)
    .map((line) => line.trim());

test("a root key names an array, and an object keeps its keys", () => {
  expect(new HCEEncoder().encode([{ a: 1 }], "pets")).toBe(new HCEEncoder().encode({ pets: [{ a: 1 }] }));
});

test("a by field is picked when it shortens the text", () => {
  expect(headers(sorted)).toEqual([
    "data(cat by coat)[10]:",
    "tortoiseshell(id)[5]:",
    "ginger-and-white(id)[5]:",
  ]);
  for (const options of [{ autoDetectGrouping: false }, { minGroupSizeForSecondaryGrouping: 6 }]) {
    expect(headers(sorted, options)).toEqual(["data(cat)[10]:", "cat(id,coat)[10]:"]);
  }
  const underLongHeader = [...coats(5, "a"), ...coats(5, "b")].map((record) => ({
    ...record,
    aFieldWithAVeryLongNameIndeed: 1,
  }));
  expect(headers(underLongHeader)[0]).toBe("data(cat)[10]:");
});

test("only reorder moves records", () => {
  const mixed = [cat({ id: 1 }), { type: "dog", id: 2 }, cat({ id: 3 })];
  expect(headers(mixed).slice(1)).toEqual(["cat(id)[1]:", "dog(id)[1]:", "cat(id)[1]:"]);
  expect(headers(mixed, { reorder: true }).slice(1)).toEqual(["cat(id)[2]:", "dog(id)[1]:"]);
  const shuffled = sorted.toSorted((left, right) => left.id - right.id);
  expect(headers(shuffled)[0]).toBe("data(cat)[10]:");
  expect(headers(shuffled, { reorder: true })[0]).toBe("data(cat by coat)[10]:");
});

test("records below the uniformity threshold are split by shape", () => {
  expect(headers(uneven).slice(1)).toEqual(["cat(id,coat)[30]:", "cat(age,owner,vet)[30]:"]);
  expect(headers(uneven, { schemaUniformityThreshold: 0.4 }).slice(1)).toEqual([
    "cat(id,coat,age,owner,vet)[60]:",
  ]);
});

test.each([
  { schemaUniformityThreshold: 2 },
  { minGroupSizeForSecondaryGrouping: 0 },
  { fieldDelimiter: "|" },
])("refuses %j at once", (options) => {
  expect(thrownBy(() => new HCEEncoder(options)).code).toBe("OPTION");
});
