import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toCsv, toCsvStream } from "../../src/csv/index.js";
import { collect, thrownBy } from "../support/helpers.js";

const streamed = async (records, options) => (await collect(toCsvStream(records, options))).join("");

test.each([
  ["columns from all the records", [{ a: 1 }, { b: 2, a: 3 }], {}, "a,b\n1,\n3,2\n"],
  [
    "nested objects",
    [{ at: { x: 1 }, id: 1 }, { at: { y: { z: 2 } }, id: 2 }, { at: null }],
    {},
    "at.x,at.y.z,id\n1,,1\n,2,2\n,,\n",
  ],
  ["a path that is sometimes an object", [{ a: 1 }, { a: { b: 2 } }, { a: {} }], {}, "a,a.b\n1,\n,2\n{},\n"],
  [
    "arrays, dates and bigints",
    [{ a: [1, "x", 2n ** 60n], at: new Date(0), n: 2n ** 60n }],
    {},
    'a,at,n\n"[1,""x"",1152921504606846976]",1970-01-01T00:00:00.000Z,1152921504606846976\n',
  ],
  ["paths that would share a name", [{ "a.b": 1, a: { b: 2 } }], {}, '"[""a.b""]",a.b\n1,2\n'],
  ["elements that are not records", [5, { value: 6 }, null], {}, "(value),value\n5,\n,6\n,\n"],
  [
    "inherited names",
    JSON.parse('[{"__proto__":1,"constructor":2},{}]'),
    {},
    "__proto__,constructor\n1,2\n,\n",
  ],
  ["a lone empty cell, which is no blank line", [{ a: "" }, { a: null }], {}, 'a\n""\n""\n'],
  ["no records", [], {}, ""],
  [
    "picked and renamed columns",
    [{ a: { b: [7] }, "x.y": 1, z: 2 }],
    { columns: [{ path: "a.b[0]", title: "First" }, "x.y", { path: ["a"] }, "toString"] },
    'First,x.y,a,toString\n7,1,"{""b"":[7]}",\n',
  ],
  [
    "a delimiter, line end and mark",
    [{ a: "x;y", b: "p,q" }],
    { delimiter: ";", lineEnd: "\r\n", bom: true },
    '\uFEFFa;b\r\n"x;y";p,q\r\n',
  ],
  ["no header", [{ a: 1 }], { header: false }, "1\n"],
  [
    "formulas",
    [{ "=t": "=1+1", b: "@x", c: " +1", d: "\tx", e: "-2+3", f: -4, g: "-4", h: "a=b" }],
    {},
    "'=t,b,c,d,e,f,g,h\n'=1+1,'@x,' +1,'\tx,'-2+3,-4,-4,a=b\n",
  ],
  ["formulas left alone", [{ a: "=1" }], { escapeFormulas: false }, "a\n=1\n"],
])("writes %s, whole or streamed", async (_, records, options, text) => {
  expect(toCsv(records, options)).toBe(text);
  expect(toCsv(new Set(records), options)).toBe(text);
  expect(await streamed(records, options)).toBe(text);
});

test("any strings read back with csv-parse", () => {
  const cell = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'a,;":\r\n\t é🐢') }),
    fc.string({ unit: "binary", size: "+1" }),
  );
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 1 });
  const property = fc.property(rows, fc.constantFrom(",", "\t", "::", "é"), (cells, delimiter) => {
    const text = toCsv(
      cells.map(([a, b]) => ({ a, b })),
      { delimiter, escapeFormulas: false },
    );
    expect(parse(text, { delimiter })).toEqual([["a", "b"], ...cells]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a key that comes after the header is named, unless columns were given", async () => {
  const records = [{ a: 1 }, { a: 2 }, { a: 3, late: { x: 1 } }];
  await expect(streamed(records, { lookahead: 2 })).rejects.toMatchObject({
    code: "UNSUPPORTED_VALUE",
    path: "$[2].late.x",
    message: expect.stringContaining('"late.x"'),
  });
  expect(await streamed(records, { lookahead: 2, columns: ["a"] })).toBe("a\n1\n2\n3\n");
});

test("streaming holds only a chunk of an endless source", async () => {
  let pulled = 0;
  const endless = (function* () {
    for (;;) yield { id: pulled++ };
  })();
  const chunks = toCsvStream(endless, { columns: ["id"] });
  await chunks.next();
  await chunks.next();
  expect(pulled).toBe(256);
});

test.each([
  [[], { delimiter: '"' }],
  [[], { lineEnd: ";" }],
  [[], { columns: [5] }],
  [{ a: 1 }, {}],
])("refuses %j with %j", (records, options) =>
  expect(thrownBy(() => toCsv(records, options)).code).toBe("OPTION"),
);

test.each([
  ["\u0000=2*3", "'\u0000=2*3"],
  ["\u200b\u0001@x", "'\u200b\u0001@x"],
  ["x;=2*3", '"x;=2*3"'],
  ["x\t\u0000+1", '"x\t\u0000+1"'],
  ["x;y", "x;y"],
])("the formula guard writes %j as %j", (cell, text) => {
  expect(toCsv([{ a: cell }], { header: false })).toBe(`${text}\n`);
  expect(toCsv([{ a: cell }], { header: false, escapeFormulas: false })).toBe(`${cell}\n`);
});

test("selecting the printed titles gives the same text, whole and streamed", async () => {
  const key = fc.constantFrom(
    "a",
    "b",
    "a.b",
    "b.a",
    "p.95",
    "value",
    "(value)",
    "0",
    "a[0]",
    '["a.b"]',
    "",
    "length",
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, "x", null, [5]),
      fc.dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true }),
    ),
  }));
  const property = fc.asyncProperty(fc.array(value, { minLength: 1, maxLength: 4 }), async (records) => {
    const text = toCsv(records);
    fc.pre(!text.startsWith("\n"));
    const [columns] = parse(text);
    expect(toCsv(records, { columns })).toBe(text);
    expect((await collect(toCsvStream(records, { columns }))).join("")).toBe(text);
  });
  await fc.assert(property, {
    seed: 16,
    numRuns: 1500,
    examples: [[[{ m: { "p.95": 3 } }]], [[1, 2]], [[{ "a.b": 1, a: { b: 2 } }]]],
  });
});

test("named columns read getters and Maps, and nothing else of a record", () => {
  class User {
    self = this;
    tags = new Map([["a", new Date(0)]]);
    get name() {
      return "Ada";
    }
  }
  for (const records of [[new User()], new Set([new User()])])
    expect(toCsv(records, { columns: ["name", "tags.a"] })).toBe(
      "name,tags.a\nAda,1970-01-01T00:00:00.000Z\n",
    );
  expect(thrownBy(() => toCsv([new User()], { columns: ["self"] })).code).toBe("UNSUPPORTED_VALUE");
  expect(toCsv([{ a: { x: 1 } }], { columns: ["a", "a.x"] })).toBe('a,a.x\n"{""x"":1}",1\n');
});

test("rows from a slow source are not held back", async () => {
  async function* stalling() {
    yield* [{ id: 1 }, { id: 2 }];
    await new Promise(() => undefined);
  }
  const chunks = toCsvStream(stalling(), { columns: ["id"] });
  expect([(await chunks.next()).value, (await chunks.next()).value]).toEqual(["id\n1\n", "2\n"]);
});
