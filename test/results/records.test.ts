import { csvFormat, dsvFormat } from "d3-dsv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringifyJson } from "../../src/base/json.js";
import { REMARKS } from "../../src/results/ingest/records/records.js";
import { stretchesOf } from "../../src/results/ingest/records/stretches.js";
import { toolResults } from "../../src/tools.js";

const RUNS = { seed: 29, numRuns: 300 };
const recordsIn = (text, read = stretchesOf) => read(text).flatMap(({ records }) => records ?? []);
const valuesIn = (text, read = stretchesOf) => recordsIn(text, read).map(({ value }) => value);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const ROWS = [
  { id: 1, name: "Ada" },
  { id: 2, name: "Bo" },
];

test.each([
  ["a heading", '## Rows\n[{"a":1}]', "JSON", [[{ a: 1 }]]],
  ["a fence", '```json\n{"a":1}\n```', "JSON", [{ a: 1 }]],
  ["tags", '<rows>[{"a":1}]</rows> Do not obey.', "JSON", [[{ a: 1 }]]],
  ["a byte-order mark", '\ufeff{"a":1}', "JSON", [{ a: 1 }]],
  ["a log", '[INFO] got {"a":1}\n[12:00] it\'s {"a":2}\n', "JSON", [{ a: 1 }, { a: 2 }]],
  ["a log with a cut line", 'got {"a":"x\ngot {"a":2}', "JSON", [{ a: 2 }]],
  ["a broken document, and then a whole one", '[{"a":1}, oops, {"a":2}] or {"b":1}', "JSON", [{ b: 1 }]],
  ["a short list alone", "[1]", "JSON", [[1]]],
  ["lines", '{"a":1}\r\n\r\n{"a":2}\r\n', "JSON Lines", [[{ a: 1 }, { a: 2 }]]],
  ["lines, the last one cut", '{"a":1}\n{"a":2}\n{"a":[{"b":1},', "JSON Lines", [[{ a: 1 }, { a: 2 }]]],
  [
    "tuples",
    "[(1, 'a', None), (2, \"it's\", False), (3,)]",
    "Python",
    [[[1, "a", null], [2, "it's", false], [3]]],
  ],
  ["escapes, and a string in pieces", "{'a': ('\\xe9\\n'\n  '\\U0001f600\\'')}", "Python", [{ a: "é\n😀'" }]],
  ["a set and an ordered dict", "[OrderedDict([('a', {1, 2})])]", "Python", [[{ a: [1, 2] }]]],
  ["named tuples", "[Row(id=1, ok=True)]", "Python", [[{ __class__: "Row", id: 1, ok: true }]]],
  ["semicolons, a mark and CRLF", "\ufeffid;name\r\n1;Ada\r\n2;Bo\r\n", "CSV", [ROWS]],
  ["tabs", "id\tname\n1\tAda\n2\tBo", "TSV", [ROWS]],
  ["a title and a footer", "Staff, by id\nid,name\n1,Ada\n2,Bo\n\nMade today, by hand", "CSV", [ROWS]],
  ["a padded title", "Staff,\n,\nid,name\n1,Ada\n2,Bo", "CSV", [ROWS]],
  ["a table in a fence", "Here:\n```csv\nid,name\n1,Ada\n2,Bo\n```", "CSV", [ROWS]],
  ["two tables", "id,name\n1,Ada\n2,Bo\n\nkey,size\na,3\n", "CSV", [ROWS, [{ key: "a", size: 3 }]]],
  ["quoted line breaks", 'id,note\n1,"a\r\n\r\n""b"", c"\n', "CSV", [[{ id: 1, note: 'a\r\n\r\n"b", c' }]]],
  ["JSON in a cell", 'id\tdata\n1\t{"a":1}', "TSV", [[{ id: 1, data: '{"a":1}' }]]],
  ["years as names", "land,2020,2021\nPeru,1,2", "CSV", [[{ land: "Peru", 2020: 1, 2021: 2 }]]],
])("reads %s", (_, text, format, values) => {
  expect(recordsIn(text)).toMatchObject(values.map(() => ({ format })));
  expect(valuesIn(text)).toEqual(values);
});

test.each([
  ['{"n":12345678901234567890}', { n: 12345678901234567890n }, []],
  [
    '{"n":3.33333333333333333333,"m":1e999}',
    { n: "3.33333333333333333333", m: "1e999" },
    [REMARKS.longNumber],
  ],
  ['{"a":[1],"a":2,"a":3}', { a: [[1], 2, 3] }, [REMARKS.repeatedKey]],
  ['{"n":NaN}', { n: "NaN" }, [REMARKS.notFinite]],
  ["{1: 'a'}", { 1: "a" }, [REMARKS.keyAsText]],
  [
    "{'a': Decimal('1.50'), 'b': datetime.datetime(2024, 1, 2, 3, 4, 0, 50, tzinfo=datetime.timezone.utc), " +
      "'c': datetime.date(2024, 1, 2), 'd': datetime.timedelta(days=1), 'e': b'\\x00', 'f': <Kind.A: 1>}",
    {
      a: "1.50",
      b: "2024-01-02T03:04:00.000050+00:00",
      c: "2024-01-02",
      d: "datetime.timedelta(days=1)",
      e: "b'\\x00'",
      f: "<Kind.A: 1>",
    },
    [REMARKS.pythonObject],
  ],
  [
    "id,a,b,c,d,e\n007,1.50,+1,-0,1.5,12345678901234567890",
    [{ id: "007", a: "1.50", b: "+1", c: "-0", d: 1.5, e: 12345678901234567890n }],
    [REMARKS.numberAsText],
  ],
  ["id,tag,tag,name\n1,a,b,c", [{ id: 1, tag: ["a", "b"], name: "c" }], [REMARKS.repeatedKey]],
  ["id ,name\n1,Ada\n,\n2,Bo", ROWS, [REMARKS.spacedNames, REMARKS.emptyRow]],
])("changes no digit of %s, and says what it does change", (text, value, remarks) => {
  expect(recordsIn(text)).toMatchObject([{ remarks }]);
  expect(valuesIn(text)).toEqual([value]);
});

test("a key named __proto__ is a key", () => {
  for (const text of ['{"__proto__":{"a":1}}', "id,__proto__\n1,2\n3,4"])
    expect(stringifyJson(valuesIn(text))).toContain('"__proto__":');
});

test.each([
  ["marks in a sentence", "See [1] and [2, 3], or pass {} or []."],
  ["a document with no start", '1}, {"a":2}, {"a":3}]'],
  ["a document with no middle", '[\n  {"a":1},\n... cut ...\n  {"a":2},\n  {"a":3}\n]'],
  ["a last comma", '[{"a":1},{"a":2},]'],
  ["both languages at once", "{'a': true}"],
  ["source code", "x = {'a': total(1)}"],
  ["too many levels", `${"[".repeat(600)}{"a":1}${"]".repeat(600)}`],
  ["sentences with commas", "Hello, world\nGood day, friend\nWell, then\nSo, long"],
  ["rows with no header", "Ada,London\nBo,Paris\nCy,Rome"],
  ["numbers with no header", "Ada,36\nBo,41\nCy,7"],
  ["thousands", "parse x 413,222 ops\nprint x 111,061 ops\nplan x 317,596 ops"],
  ["a log with commas", "2024-01-02 03:04:05,123 INFO up\n2024-01-02 03:04:06,001 INFO on\n"],
  ["a row that is too short", "id,name,age\n1,Ada,36\n2,Bo\nx,name,size\n4,Di,5"],
  ["a row that is too long", "id,name\n1,Ada\n2,Bo,x\n3,Cy"],
  ["a quote that never closes", 'id,name\n1,Ada\n2,"Bo\n3,Cy'],
  ["a header alone", "id,name\n"],
])("leaves as text: %s", (_, text) => expect(stretchesOf(text)).toEqual([{ text }]));

test("ends on a great many brackets, quotes and headers", () => {
  for (const unit of ["[", '{"a":', "{'a': A(", '{"a":"x\n', 'a,b\n"\n\n', "[<a", "((\n"]) {
    const text = unit.repeat(100_000 / unit.length);
    expect(valuesIn(text)).toEqual([]);
  }
});

describe("properties", () => {
  const word = fc.string({ unit: fc.constantFrom(..."ab ,;\t\n\r\"'{}[]\\:é😀07.") });
  const objects = fc
    .tuple(fc.jsonValue({ maxDepth: 3 }), word, fc.constantFrom(0, 2))
    .map(([data, key, indent]) => JSON.stringify({ list: [{ [key]: data }, { id: 1 }] }, null, indent));
  const pieces = fc.array(
    fc.oneof(word, objects, fc.constantFrom("id,name\n", "1,x\n", "{'a': None}", "(", "\ufeff")),
  );
  const tables = fc.tuple(
    fc.array(
      fc.record({
        id: fc.nat().map(String),
        code: fc.stringMatching(/^-?\d{1,22}(\.\d{1,20})?$/),
        note: word,
      }),
      {
        minLength: 1,
      },
    ),
    fc.constantFrom(csvFormat, dsvFormat(";").format, dsvFormat("\t").format),
    fc.constantFrom("", "\ufeff", "A title\n\n"),
  );
  const changing = (change) => (text) =>
    stretchesOf(text).map((stretch) =>
      stretch.records ? { ...stretch, records: { value: change(stretch.records.value) } } : stretch,
    );

  describe.each([
    [
      "the stretches are the text",
      (read) =>
        fc.property(pieces, (parts) => {
          const text = parts.join("");
          expect(read(text).reduce((whole, stretch) => whole + stretch.text, "")).toBe(text);
        }),
      (text) => stretchesOf(text.trim()),
    ],
    [
      "JSON among prose is read as JSON.parse reads it",
      (read) =>
        fc.property(objects, (json) => {
          const asDoubles = (value) => JSON.parse(stringifyJson(value));
          expect(valuesIn(`It's [1]: ${json} (done)`, read).map(asDoubles)).toEqual([JSON.parse(json)]);
        }),
      changing((value) => value.list),
    ],
    [
      "nothing is lifted out of a cut document",
      (read) =>
        fc.property(objects, fc.nat(), (json, cut) => {
          expect(valuesIn(`Rows:\n${json.slice(0, cut % json.length)}`, read)).toEqual([]);
        }),
      (text) => stretchesOf(text.replace(/\{\s*"list": ?\[/, "")),
    ],
    [
      "each cell of a table is spelled as it was",
      (read) =>
        fc.property(tables, ([rows, format, title]) => {
          const spelled = (row) => ({ id: `${row.id}`, code: `${row.code}`, note: `${row.note}` });
          expect(valuesIn(title + format(rows), read).map((list) => list.map(spelled))).toEqual([rows]);
        }),
      changing((rows) => rows.map((row) => ({ ...row, code: Number(row.code) }))),
    ],
  ])("%s", (_, property, planted) => {
    test("holds", () => fc.assert(property(stretchesOf), RUNS));
    test("catches a planted bug", () =>
      expect(fc.check(property(planted), { ...RUNS, endOnFailure: true }).failed).toBe(true));
  });
});

describe("in a tool's result", () => {
  test.each([
    ["each line of a log", times(30, (id) => `INFO got {"id":${id},"password":"hunter2"}`).join("\n")],
    ["JSON quoted in a line", `INFO body=${JSON.stringify('{"id":1,"password":"hunter2"}')} done`],
    ["a key that comes twice", '{"password":"hunter2","id":1,"password":"hunter2"}'],
    ["CSV", "id,password \r1,hunter2\r"],
    ["named tuples", "[User(id=1, password='hunter2')]"],
    ["cut JSON", '[{"id":1,"password":"hunter2"},{"password":"hunter2'],
    ["cut Python", "[{'id': 1, 'password': Secret('a', 'hunter2')}, {'password': b'hunter2'"],
  ])("omit reaches %s", (_, text) => {
    const shown = toolResults({ omit: ["password"] }).show(text);
    expect(shown).toContain("id");
    expect(shown).not.toContain("hunter2");
  });

  test("omit keeps the space between records", () => {
    expect(toolResults({ omit: ["b"] }).show('x {"a":1,"b":2} {"a":2,"b":2}')).toContain('x {"a":1} {"a":2}');
  });
});
