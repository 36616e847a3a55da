import { expect, test } from "vitest";
import { toCsv } from "../../src/csv/index.js";
import { HCE, hce, shell, success } from "./run.js";

const records = [
  { a: 1, b: [{ c: "} {" }] },
  { a: 2, b: [] },
  { a: 3, b: [] },
];

test.each([
  ["indented", records.map((record) => `${JSON.stringify(record, null, 2)}\n`).join("")],
  [
    "with CRLF",
    records.map((record) => `${JSON.stringify(record, null, "\t")}\n`.replaceAll("\n", "\r\n")).join(""),
  ],
  ["with nothing between", records.map((record) => JSON.stringify(record)).join("")],
  ["indented, with nothing between", records.map((record) => JSON.stringify(record, null, 1)).join("")],
])("JSON values in a row are records: %s", (_, text) => {
  for (const flags of [["encode"], ["encode", "--stream"], ["encode", "--from", "jsonl"], ["csv"]])
    expect(hce(flags, text)).toEqual(
      hce(flags, records.map((record) => `${JSON.stringify(record)}\n`).join("")),
    );
});

test.each([
  ['[\n{"a":1},\n{"a":2}\n]\n[\n{"a":3}\n]\n', [[{ a: 1 }, { a: 2 }], [{ a: 3 }]]],
  ['{"a":[\n{"b":1},\n\n{"b":2}\n]}\n{"a":\n{"b":3}}\n', [{ a: [{ b: 1 }, { b: 2 }] }, { a: { b: 3 } }]],
  ['{ "a": { "b": 1 }\n, "c": 2\n}{ "a": 3\n}', [{ a: { b: 1 }, c: 2 }, { a: 3 }]],
])("values of several lines need no indentation: %j", (text, values) => {
  expect(hce(["encode"], text)).toEqual(success(hce(["encode"], JSON.stringify(values)).stdout));
});

test.each([
  ['{"a":1}\n[\n{"a":2}\n{"a":3}\n]', ":4:1:"],
  ['{"a":1}\n{"a":[2,\n{"a":3}\n{"a":4}\n', ":2:9:"],
  ['{\n "a": 1\n}\n{\n "a": x\n}\n', ":5:7:"],
  ['{"a":1}\n{"a":2,\n{"a":3}\n', ":2:8:"],
])("a fault among them has its place: %j", (text, place) => {
  expect(hce(["encode"], text)).toMatchObject({ status: 1, stderr: expect.stringContaining(place) });
});

test.each(["ports:\n  - 80:80", "a: ~", "a: 1 # one", "# note: x\na: 1", "a: *base"])(
  "YAML that is valid HCE gets a warning: %j",
  (text) => {
    for (const command of ["decode", "check", "format"])
      expect(hce([command], text)).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/:\d: warning: .* looks like YAML/),
      });
  },
);

test("HCE that is only a little like YAML gets none", () => {
  for (const text of ["a: issue #12\nb: -1", "[1](a):\n - x"]) expect(hce(["decode"], text).stderr).toBe("");
});

test("a .tsv file gets tabs, unless a delimiter is given", () => {
  const write = (flags) => shell(`echo '[{"a":1,"b":2}]' | ${HCE} csv -o out.tsv ${flags} && cat out.tsv`);
  expect([write(""), write("--delimiter ';'")]).toEqual([success("a\tb\n1\t2\n"), success("a;b\n1;2\n")]);
});

test("a column's path passes through lists", () => {
  const orders = [{ lines: [{ sku: 1, at: { n: 5 } }, { sku: 2 }] }, { lines: [] }];
  expect(
    toCsv(orders, {
      columns: ["lines.sku", "lines.at.n", "lines.0.sku"],
      header: false,
      delimiter: ";",
      lineEnd: "\n",
    }),
  ).toBe("[1,2];[5,null];1\n[];[];\n");
  expect(hce(["csv", "--columns", "lines.skuu"], JSON.stringify(orders)).stderr).toContain(
    'no record has "lines.skuu"',
  );
});

test("only the first byte-order mark is dropped from HCE", () => {
  const { stdout, stderr } = hce(["decode", "--compact"], "\uFEFF\uFEFFa: 1");
  expect([JSON.parse(stdout), stderr]).toEqual([
    { "\uFEFFa": 1 },
    expect.stringContaining("2 byte-order marks"),
  ]);
});
