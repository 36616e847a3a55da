import { Readable } from "node:stream";
import { text as readAll } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import Real from "csv-builder";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import Ours from "../../src/csv/csv-builder/index.js";
import { cell, record } from "./arbitraries.js";

afterEach(() => vi.restoreAllMocks());

const path = fc.constantFrom(
  "a",
  "b",
  "c",
  "c.x",
  "c.0",
  "c[0]",
  'c["x"]',
  "c['x']",
  "c[x]",
  "c.length",
  "c..x",
  ".a",
  "c.",
  "c[]",
  "missing.x",
);
const options = fc.record(
  {
    headers: fc.oneof(fc.array(path), fc.constantFrom("a b", "a  b")),
    delimiter: fc.constantFrom(",", "\t", "::", ""),
    terminator: fc.constantFrom("\n", "\r\n", "~"),
    quoted: fc.boolean(),
    alias: fc.record({ a: fc.oneof(path, fc.constant(["c", "x"])) }, { noNullPrototype: true }),
    virtuals: fc.constant({ b: (item) => item?.a }),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const sameFromBoth = async (step) => expect(await step(Ours)).toEqual(await step(Real));

describe("matches csv-builder 1.0.1", () => {
  test("in rows", () => {
    const items = fc.array(
      fc.oneof(record, record, fc.sparseArray(cell, { maxLength: 4 }), fc.constant(null)),
    );
    const property = fc.property(options, items, (given, rows) => {
      const [ours, real] = [new Ours(given), new Real(given)].map((builder) => [
        builder.getHeaders(),
        ...rows.map((row) => builder.getRow(row)),
      ]);
      expect(ours).toEqual(real);
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });

  test("in streams, which csv-parse reads back", async () => {
    const property = fc.asyncProperty(fc.array(record), async (items) => {
      await sameFromBoth((Builder) => readAll(new Builder({ headers: "a b" }).createReadStream(items)));
      const rows = parse(await readAll(new Ours({ headers: "a b" }).createReadStream(items))).slice(1);
      expect(rows).toEqual(items.map(({ a, b }) => [String(a ?? ""), String(b ?? "")]));
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });

  test.each([[[{ a: 1 }, '{"a":2}', Buffer.from("[3,4]")]], [["{"]], [[5]], [["5"]]])(
    "on the chunks %j",
    (chunks) =>
      sameFromBoth((Builder) =>
        readAll(Readable.from(chunks).pipe(new Builder({ headers: "a" }).createTransformStream())).catch(
          (error) => error.message,
        ),
      ),
  );

  test("in chaining, a live format and the deprecated forms", () =>
    sameFromBoth((Builder) => {
      const warn = vi
        .spyOn(console, "warn")
        .mockImplementation(() => undefined)
        .mockClear();
      const alias = {};
      const builder = new Builder({ alias, constraints: {} })
        .headers("A B C")
        .set("A", "a")
        .alias("B", "b")
        .virtual("C", () => 3);
      const before = builder.getRow({ a: 1, b: 2 });
      builder.format.delimiter = ";";
      const misspelt = new Builder({ headers: "A", contraints: { A: "a" } }).getRow({ a: 1 });
      return [
        before,
        builder.getRow({ a: 1, b: Object.create(null) }),
        misspelt,
        alias,
        [...warn.mock.calls],
        builder.createTransformStream(false).writableObjectMode,
      ];
    }));
});

test("the read stream waits for its reader", async () => {
  let rows = 0;
  const stream = new Ours({ headers: "a" })
    .virtual("a", () => `${rows++}`.padEnd(1000))
    .createReadStream(Array(10_000).fill({}));
  for (let turn = 0; turn < 20; turn++) await setImmediate();
  expect(rows).toBeLessThan(200);
  await readAll(stream);
  expect(rows).toBe(10_000);
});

describe("corrects", () => {
  test("alias(object), which returns the builder", () => {
    expect(new Ours({ headers: "A" }).alias({ A: "a" }).getRow({ a: 1 })).toBe('"1"\n');
  });

  test("constraints", () => {
    vi.spyOn(console, "warn").mockImplementation(() => undefined);
    expect(new Ours({ headers: "A", constraints: { A: "a" } }).getRow({ a: 1 })).toBe('"1"\n');
  });

  test("a null item", async () => {
    expect(await readAll(new Ours({ headers: "a" }).createReadStream([null, { a: 1 }]))).toBe(
      '"a"\n""\n"1"\n',
    );
  });

  test("a virtual that throws", async () => {
    await expect(
      readAll(new Ours({ headers: "a" }).virtual("a", (item) => item.no.such).createReadStream([{}])),
    ).rejects.toThrow(TypeError);
  });

  test("headers that every object inherits", () => {
    const builder = new Ours({ headers: "constructor toString valueOf" });
    expect(builder.getRow({ constructor: 1, toString: 2, valueOf: 3 }) + builder.getRow({})).toBe(
      '"1","2","3"\n"","",""\n',
    );
  });

  test("options that are explicitly undefined", () => {
    expect(
      new Ours({
        headers: "a b",
        delimiter: undefined,
        terminator: undefined,
        quoted: undefined,
      }).getHeaders(),
    ).toBe('"a","b"\n');
  });
});

test("escapeFormulas holds even with quoting off", () => {
  expect(new Ours({ escapeFormulas: true }).getRow(["=1", -4])).toBe('"\'=1","-4"\n');
  expect(new Ours({ escapeFormulas: true, quoted: false }).getRow(["a,=1", "+x"])).toBe('"a,=1",\'+x\n');
});

test("no options is a TypeError", () => expect(() => new Ours()).toThrow(TypeError));
