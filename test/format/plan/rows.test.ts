import { describe, expect, test } from "vitest";
import { decode, encode } from "../../../src/index.js";
import { parse } from "../../../src/parser.js";
import { thrownBy } from "../../support/helpers.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const rows = (value, options) => encode(value, { ...options, style: "rows" });
const order = (id) => ({
  id,
  status: id === 1 ? "open" : "paid",
  customer: { name: `c${id}`, floor: id },
  items: times(2, (line) => ({ sku: `s${id}${line}`, price: id * 2 + line })),
  ...(id === 2 && { coupon: "X9" }),
});

describe("the rows style", () => {
  test("puts each record on a line, with defaults and optional fields", () => {
    expect(
      rows({ orders: times(12, order) })
        .split("\n")
        .slice(0, 4),
    ).toEqual([
      "orders[12] of (id,status=paid,customer(name,floor),items(sku,price),coupon?):",
      " 0,(c0,0),[(s00,0),(s01,1)]",
      " 1,(c1,1),[(s10,2),(s11,3)],status=open",
      " 2,(c2,2),[(s20,4),(s21,5)],coupon=X9",
    ]);
  });

  test("keeps a flat table compact, and a small value inline", () => {
    expect(rows(times(4, (id) => ({ id, name: `n${id}` })))).toBe("[4](id,name):\n 0,n0|1,n1|2,n2|3,n3");
    expect(rows({ name: "Ada" })).toBe("{name:Ada}");
  });

  test("a whole object can be a default, and each record gets a copy", () => {
    const value = times(8, (id) => ({ id, owner: { login: id === 3 ? "bo" : "ada lovelace", tags: ["a"] } }));
    expect(rows(value)).toMatch(/owner\(.*\)=\(.*\n 0\n 1\n/);
    const [first, second] = decode(rows(value));
    expect(first.owner.tags).toEqual(second.owner.tags);
    expect(first.owner.tags).not.toBe(second.owner.tags);
  });

  test("a record with a key order of its own keeps it", () => {
    const value = [...times(9, order), { status: "late", id: 9 }];
    expect(rows(value)).toMatch(/\n =\{status:late,id:9\}$/);
  });

  test("values that differ only in key order or the sign of zero do not share a default", () => {
    const value = times(12, (id) => ({
      id,
      zero: id === 5 ? -0 : 0,
      at: id === 7 ? { y: 1, x: 1 } : { x: 1, y: 1 },
    }));
    expect(decode(rows(value))).toEqual(value);
    expect(JSON.stringify(decode(rows(value)))).toBe(JSON.stringify(value));
  });

  test("groupBy makes runs", () => {
    expect(rows(times(3, order), { groupBy: "status" })).toMatch(/ by status:\n paid\[1\]:\n {2}0,/);
  });

  test("an unknown style is refused", () =>
    expect(thrownBy(() => encode(1, { style: "row" })).code).toBe("OPTION"));
});

describe("sections in the compact style", () => {
  test("come in blocks of 20, unless a block size is given", () => {
    expect(parse(encode(times(45, order))).root.groups.map(({ count }) => count)).toEqual([20, 20, 5]);
    expect(parse(encode(times(45, order), { blockSize: Infinity })).root).toMatchObject({
      kind: "table",
      count: 45,
    });
  });

  test("a long flat table is not split", () => {
    expect(parse(encode(times(45, (id) => ({ id, tags: [id, 1] })))).root.kind).toBe("table");
  });

  test("what cannot be blocked keeps its nested values inline", () => {
    const keyed = (count) =>
      parse(encode(Object.fromEntries(times(count, (id) => [`k${id}`, order(id)])))).root;
    expect([keyed(20).sections.length, keyed(21).sections.length]).toEqual([2, 0]);
    const [inner] = parse(encode(times(3, (id) => ({ id, orders: times(9, order) })))).root.sections;
    expect(inner.content).toMatchObject({ count: 27, sections: [] });
  });
});

describe("replacer", () => {
  const value = { at: new Date(0), list: [{ b: 1, a: 2, c: { a: 3 } }, 4], a: 5 };
  test.each([
    ["drops", (key, item) => (key === "a" || key === "1" ? undefined : item)],
    [
      "sees toJSON's result and the holder",
      function (key, item) {
        return this[key] instanceof Date ? `${item}!` : item;
      },
    ],
    ["replaces the root", (key, item) => (key === "" ? item.list : item)],
    ["lists keys", ["list", "a", "b"]],
  ])("%s as in JSON.stringify", (_, replacer) => {
    expect(JSON.stringify(decode(encode(value, { replacer })))).toBe(JSON.stringify(value, replacer));
  });

  test("must be a function or a list", () =>
    expect(thrownBy(() => encode(1, { replacer: "a" })).code).toBe("OPTION"));
});

test.each([
  ["a large default over many rows", `[] of (a=[${"[],".repeat(20_000)}1]):${"\n ~".repeat(20_000)}`],
  ["a long string over many rows", `[] of (a=${"x".repeat(1e6)}):${"\n ~".repeat(20_000)}`],
  ["defaults that double at each level", `[0] of (${"a(".repeat(60)}b=1${")=[(),()]".repeat(60)}):`],
  ["defaults inside tuples", `[1] of (p(a=[${"[],".repeat(20_000)}1])):\n [${"(),".repeat(20_000)}1]`],
])("%s is LIMIT", (_, text) => expect(thrownBy(() => decode(text)).code).toBe("LIMIT"));
