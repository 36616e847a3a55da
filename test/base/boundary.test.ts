import { expect, test } from "vitest";
import { toCsv, toCsvStream } from "../../src/csv/index.js";
import { generateParser } from "../../src/generator/index.js";
import * as hce from "../../src/index.js";
import { evaluate, parse, print } from "../../src/parser.js";
import { collect, thrownBy } from "../support/helpers.js";

const TEXT = "[1](a):\n 1";
const RECORDS = [{ a: 1 }];

test.each([
  ["encode", (options) => hce.encode(RECORDS, options)],
  ["decode", (options) => hce.decode(TEXT, options)],
  ["decodeLenient", (options) => hce.decodeLenient(TEXT, options)],
  ["legend", (options) => hce.legend(TEXT, options)],
  ["encodeStream", (options) => collect(hce.encodeStream(RECORDS, options))],
  ["decodeStream", (options) => collect(hce.decodeStream(TEXT, options))],
  ["HCEEncoder", (options) => new hce.HCEEncoder(options).encode(RECORDS)],
  ["HCEDecoder", (options) => new hce.HCEDecoder(options).decode(TEXT)],
  ["parse", (options) => parse(TEXT, options)],
  ["print", (options) => print(parse(TEXT), options)],
  ["evaluate", (options) => evaluate(parse(TEXT), options)],
  ["toCsv", (options) => toCsv(RECORDS, options)],
  ["toCsvStream", (options) => collect(toCsvStream(RECORDS, options))],
  ["generateParser", (options) => generateParser('A = "a"', options)],
])("%s takes null as no options", async (_, call) => expect(await call(null)).toEqual(await call(undefined)));

test("an Array subclass is an array", () => {
  class Page extends Array {
    constructor(items) {
      super(...items.values());
    }
  }
  const value = { page: new Page([{ a: new Page([1, 2]) }, { a: 3 }]) };
  const plain = JSON.parse(JSON.stringify(value));
  for (const text of [hce.encode(value), new hce.HCEEncoder().encode(value)])
    expect(hce.decode(text)).toEqual(plain);
  expect(toCsv(value.page)).toBe(toCsv(plain.page));
});

test.each([
  ["a root", parse(TEXT).root],
  ["nothing", undefined],
  ["a document with no root", { kind: "document", source: "" }],
  ["an unknown kind", { ...parse(TEXT), root: { kind: "tabel" } }],
  ["rows that are no list", { ...parse(TEXT), root: { ...parse(TEXT).root, rows: undefined } }],
])("%s is refused as a tree", (_, tree) => {
  for (const step of [print, evaluate])
    expect(thrownBy(() => step(tree))).toMatchObject({ name: "HCEError", code: "OPTION" });
});

test("streams give LIMIT when maxDepth is raised past the stack", async () => {
  const options = { maxDepth: Infinity };
  const deep = Array.from({ length: 50_000 }).reduce((inner) => [inner], 1);
  const refusal = { name: "HCEError", code: "LIMIT" };
  await expect(collect(hce.encodeStream([deep], options))).rejects.toMatchObject(refusal);
  for (const head of ["", "()[]:\n ()[1]: ="])
    await expect(collect(hce.decodeStream(head + "[".repeat(1e5), options))).rejects.toMatchObject(refusal);
});

test("a record's inherited keys are left out, as JSON.stringify leaves them", () => {
  const heir = (a) => Object.assign(Object.create({ inherited: 1 }), { a });
  const records = [heir(1), { a: { b: heir(2) } }, { constructor: 3 }, heir(4)];
  for (const style of ["compact", "rows", "classic"])
    expect(hce.decode(hce.encode(records, { style }))).toEqual(JSON.parse(JSON.stringify(records)));
});

test.each([1, () => 1])("an enumerable %o on Object.prototype is neither written nor read", (added) => {
  const records = [1, 2, 3, 4].map((id) => ({
    id,
    same: { a: 1 },
    own: { id },
    list: [{ id }, { b: id }],
  }));
  const values = [records, records.map(({ id }) => ({ id, b: 1 })), { ...records }, [{ a: new Date(0) }, {}]];
  const roundTrips = () =>
    ["compact", "rows", "classic"].flatMap((style) =>
      values.map((value) => JSON.stringify(hce.decode(hce.encode(value, { style })))),
    );
  const expected = roundTrips();
  Object.prototype.added = added;
  let actual;
  try {
    actual = roundTrips();
  } finally {
    delete Object.prototype.added;
  }
  expect(actual).toEqual(expected);
});
