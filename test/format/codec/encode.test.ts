import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decode, encode } from "../../../src/index.js";
import { parse } from "../../../src/parser.js";
import { thrownBy } from "../../support/helpers.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe("forms", () => {
  test.each([
    ["a small object stays inline", { name: "Ada", age: 36 }, "{name:Ada,age:36}"],
    [
      "records share a header",
      times(4, (id) => ({ id, name: `n${id}` })),
      "[4](id,name):\n 0,n0|1,n1|2,n2|3,n3",
    ],
    [
      "an object of records is keyed",
      Object.fromEntries(times(4, (id) => [`k${id}`, { low: id, high: 9 - id }])),
      "{4}(low,high):\n k0,0,9|k1,1,8|k2,2,7|k3,3,6",
    ],
    [
      "repeats become runs",
      times(12, (id) => ({ land: id < 6 ? "New Zealand" : "South Africa", id })),
      "[12](land,id) by land:\n New Zealand[6]:0|1|2|3|4|5\n South Africa[6]:6|7|8|9|10|11",
    ],
    ["a root string is quoted", "plain", "'plain'"],
    ["the rarer quote is used", ["'tis", '"x'], `["'tis",'"x']`],
    ["a large double takes an exponent", [1e20, 2 ** 53, 1e21, -0], "[1e20,9007199254740992e0,1e21,-0]"],
  ])("%s", (_, value, text) => expect(encode(value)).toBe(text));

  test("an array is split where its shape changes for good", () => {
    const value = [...times(40, (a) => ({ a, b: a, c: a })), ...times(40, (x) => ({ x, y: x, z: x }))];
    expect(
      parse(encode(value)).root.groups.map((group) => group.fields.map(({ name }) => name).join("")),
    ).toEqual(["abc", "xyz"]);
  });

  test("key order is kept where records agree on it", () => {
    const value = times(5, () => [
      { b: 1, d: 2 },
      { a: 1, b: 2 },
      { b: 1, c: { y: 1, x: 2 }, d: 3 },
    ]).flat();
    expect(encode(value)).toMatch(/^\[15\]/);
    expect(JSON.stringify(decode(encode(value)))).toBe(JSON.stringify(value));
  });

  test("the input is not changed", () => {
    const make = () => times(9, (id) => ({ id, tags: ["a", "b"], at: { x: id, y: 2n ** 60n } }));
    const value = make();
    encode(value, { groupBy: "id", reorder: true });
    expect(value).toStrictEqual(make());
  });

  test("0 and -0 are different labels", () => {
    const value = times(20, (id) => ({ sign: id < 10 ? 0 : -0, id }));
    expect(decode(encode(value, { groupBy: "sign", reorder: true }))).toStrictEqual(value);
  });
});

describe("normalising", () => {
  class Point {
    x = 1;
    get ignored() {
      return 2;
    }
  }
  test("follows JSON.stringify", () => {
    const holes = new Array(2);
    const value = {
      at: new Date(0),
      gone: undefined,
      run() {},
      list: [undefined, NaN, Symbol("s")],
      holes,
      boxed: Object(5),
      point: new Point(),
      keyed: { toJSON: (key) => key },
      bare: Object.assign(Object.create(null), { a: 1 }),
    };
    expect(decode(encode(value))).toStrictEqual(JSON.parse(JSON.stringify(value)));
  });

  test("keeps a bigint, a Map and a Set", () => {
    const value = { id: 12345678901234567890n, map: new Map([[1, new Set(["a"])]]) };
    expect(decode(encode(value))).toStrictEqual({ id: 12345678901234567890n, map: { 1: ["a"] } });
  });

  test("knows a Map and a Set from another realm", () => {
    expect(decode(encode(runInNewContext("[new Map([[1, new Set([2])]]), Object(3)]")))).toStrictEqual([
      { 1: [2] },
      3,
    ]);
  });

  test("a shared object is no cycle", () => {
    const shared = { a: 1 };
    expect(decode(encode([shared, shared]))).toStrictEqual([shared, shared]);
  });

  const cyclic = { users: [{ name: "a" }] };
  cyclic.users[0]["best friend"] = cyclic;
  test.each([
    ["a cycle", cyclic, {}, '$.users[0]["best friend"]'],
    ["undefined", undefined, {}, "$"],
    [
      "Map keys that clash",
      {
        map: new Map([
          [1, 1],
          ["1", 2],
        ]),
      },
      {},
      "$.map",
    ],
    ["an object as a Map key", [new Map([[{}, 1]])], {}, "$[0]"],
    ["a value that the missingValue spells", [{ a: 1 }, { a: null }], { missingValue: "null" }, "$[1].a"],
  ])("refuses %s, with its path", (_, value, options, path) => {
    expect(thrownBy(() => encode(value, options))).toMatchObject({ code: "UNSUPPORTED_VALUE", path });
  });

  test("an error from toJSON is passed on", () => {
    const error = new RangeError("mine");
    const toJSON = () => {
      throw error;
    };
    expect(thrownBy(() => encode({ toJSON }))).toBe(error);
  });
});

describe("grouping", () => {
  const staff = times(4, (id) => ({ id, role: id % 2 ? "guest" : "admin" }));

  test("groupBy keeps the order", () => {
    const text = encode({ staff }, { groupBy: "role" });
    expect(text).toBe("staff[4](id,role) by role:\n admin[1]:0\n guest[1]:1\n admin[1]:2\n guest[1]:3");
  });

  test("reorder gathers the named field", () => {
    expect(encode(staff, { groupBy: "role", reorder: true })).toBe(
      "[4](id,role) by role:\n admin[2]:0|2\n guest[2]:1|3",
    );
  });

  test("groupBy reaches arrays inside an object of records", () => {
    const value = { north: { shop: { staff } }, south: { shop: { staff } } };
    expect(encode(value, { groupBy: "role" }).match(/by role/g)).toHaveLength(2);
  });

  test("reorder alone finds a field", () => {
    const ids = decode(
      encode(
        times(40, (id) => ({ id, role: id % 2 ? "guest" : "admin" })),
        { reorder: true },
      ),
    ).map(({ id }) => id);
    expect(ids).toEqual([...times(20, (half) => half * 2), ...times(20, (half) => half * 2 + 1)]);
  });

  test("blockSize gives each group its own sections", () => {
    const value = { a: { rows: times(25, (id) => ({ id, at: { latitude: id, longitude: -id - 1 } })) } };
    const text = encode(value, { blockSize: 10 });
    expect(text.match(/^ +\(id,\.at\)\[\d+\]/gm).map((line) => line.trim())).toEqual([
      "(id,.at)[10]",
      "(id,.at)[10]",
      "(id,.at)[5]",
    ]);
    expect(decode(text)).toStrictEqual(value);
  });

  test.each([
    ["a field that no record has", staff, { groupBy: "rol" }],
    ["a field that holds objects", [{ role: {} }], { groupBy: "role" }],
    ["a block size of 0", staff, { blockSize: 0 }],
    ["an indent of 0", staff, { indent: 0 }],
    ["a flag that is not a boolean", staff, { reorder: "yes" }],
  ])("refuses %s", (_, value, options) => expect(thrownBy(() => encode(value, options)).code).toBe("OPTION"));

  test("groupBy on an empty result is no mistake", () =>
    expect(encode({ staff: [] }, { groupBy: "role" })).toBe("{staff:[]}"));
});

test("short numbers, which are written digit by digit, are spelled as JavaScript spells them", () => {
  const scaled = fc
    .tuple(fc.integer({ min: -2e9, max: 2e9 }), fc.nat(12))
    .map(([digits, power]) => digits / 10 ** power);
  const small = fc
    .tuple(fc.integer({ min: -999, max: 999 }), fc.nat(7))
    .map(([digits, power]) => digits / 10 ** power);
  const numbers = [
    0,
    999_999_999,
    1e9,
    99_999.9999,
    0.0001,
    0.1 + 0.2,
    ...fc.sample(fc.oneof(scaled, small), { seed: 1, numRuns: 20_000 }),
  ];
  expect(encode(numbers)).toBe(JSON.stringify(numbers));
  expect(decode(JSON.stringify(numbers))).toEqual(numbers);
});
