import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import JStoCSV from "../../src/csv/jstocsv/index.js";

const birds = [
  { name: { common: "Wren" }, grams: 9 },
  { name: null, grams: 20 },
];

test.each([
  [
    "paths and labels",
    [{ path: "name.common", label: "Bird, common" }, { path: "grams" }],
    {},
    birds,
    '"Bird, common",grams\nWren,9\n,20',
  ],
  ["quoteAll", ["grams", "none"], { quoteAll: true, noHeaderLine: true }, birds, '"9",""\n"20",""'],
  [
    "quoteEmpties",
    ["grams", "none"],
    { quoteEmpties: true, delimiter: "\t", eol: "\r\n" },
    birds,
    'grams\tnone\r\n9\t""\r\n20\t""',
  ],
  ["escapeFormulas", ["a"], { escapeFormulas: true }, [{ a: "=1" }, { a: -4 }], "a\n'=1\n-4"],
  ["a digit as the delimiter", ["a", "b"], { delimiter: "1" }, [{ a: 212, b: 2 }], 'a1b\n"212"12'],
  [
    "corrected: a lone CR, and LF under CRLF",
    ["a", "b"],
    { eol: "\r\n" },
    [{ a: "x\ry", b: "x\ny" }],
    'a,b\r\n"x\ry","x\ny"',
  ],
  [
    "corrected: indexes in brackets",
    ["a[1].b", "k[0]"],
    {},
    [{ a: [0, { b: 5 }], "k[0]": 6 }],
    "a[1].b,k[0]\n5,6",
  ],
  ["corrected: an inferred key with a dot", null, {}, [{ "a.b": 1 }], "a.b\n1"],
  [
    "corrected: a cell that runs into a long delimiter",
    ["a", "b"],
    { delimiter: "::" },
    [{ a: "x:", b: "y" }],
    'a::b\n"x:"::y',
  ],
  [
    "corrected: options that are explicitly undefined",
    ["a"],
    { delimiter: undefined, eol: undefined },
    [{ a: "x,y" }],
    'a\n"x,y"',
  ],
])("%s", (_, fields, options, data, text) =>
  expect(new JStoCSV(fields, options).generateString(data)).toBe(text),
);

test("corrected: no header and no records is no blank line", () => {
  expect(new JStoCSV(["a"], { noHeaderLine: true }).generateString([], true)).toBe("");
});

test("fn gets the value, record, index and data, with the field as this", () => {
  const calls = [];
  const field = Object.freeze({
    path: "name.common",
    fn(...args) {
      return calls.push([this, ...args]);
    },
  });
  expect(new JStoCSV([field]).generateLines(birds)).toEqual(["name.common", "1", "2"]);
  expect(calls).toEqual([
    [field, "Wren", birds[0], 0, birds],
    [field, null, birds[1], 1, birds],
  ]);
});

test("inferred fields are remembered", () => {
  const writer = new JStoCSV();
  writer.generateLines([{ a: 1 }]);
  expect(writer.generateString([{ b: 2, a: 3 }], true)).toBe("a\n3\n");
});

test("stream writes a line at a time, and reduce takes anything with forEach", () => {
  const writer = new JStoCSV(["grams"], { eol: ";" });
  const stream = { writes: [], write: (text) => stream.writes.push(text) };
  expect(writer.stream(birds, stream)).toBe(stream);
  expect(stream.writes).toEqual(["grams;", "9;", "20;"]);
  expect(writer.reduce(new Set(birds), writer._stringReducer(), ">")).toBe(">grams;9;20;");
  expect(writer.reduce(birds, JStoCSV._stringReducer(), "")).toBe("grams\n9\n20\n");
  expect(JStoCSV.followPath(birds, 0, "name", "common")).toBe("Wren");
});

test.each([[["a", { path: "b" }]], [[{ label: "no path" }]], [null]])(
  "the fields %j with no records are a TypeError",
  (fields) => {
    expect(() => new JStoCSV(fields).generateString([])).toThrow(TypeError);
  },
);

test("any strings read back with csv-parse", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a,:"\r\n') });
  const property = fc.property(
    fc.array(fc.tuple(cell, cell)),
    fc.constantFrom(",", "::"),
    fc.constantFrom("\n", "\r\n"),
    (rows, delimiter, eol) => {
      expect(parse(new JStoCSV(["0", "1"], { delimiter, eol }).generateString(rows), { delimiter })).toEqual([
        ["0", "1"],
        ...rows,
      ]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("generateString uses a subclass's lines", () => {
  class Numbered extends JStoCSV {
    generateLines(data) {
      return super.generateLines(data).map((line, index) => `${index}:${line}`);
    }
  }
  expect(new Numbered(["a"]).generateString([{ a: 5 }], true)).toBe("0:a\n1:5\n");
});

test("a hole in the array is a blank line", () => {
  const data = Object.assign(new Array(4), { 0: { a: 1, b: 2 }, 2: { a: 3, b: 4 } });
  expect(new JStoCSV(["a", "b"]).generateString(data)).toBe("a,b\n1,2\n\n3,4\n");
  expect(new JStoCSV(["a", "b"]).generateLines(data)).toEqual(["a,b", "1,2", "", "3,4", ""]);
});
