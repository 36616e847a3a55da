import { expect, test } from "vitest";
import { valueIn } from "../../support/pages.js";
import { asking } from "../../support/questions.js";

const column = (values) => asking(values.map((v) => ({ v })));
const sorted = (values, sort) => valueIn(column(values)({ sort }).text).map(({ v }) => v);

test.each([
  [["-2", 0.5, "9", 85, "1499", "1e4"]],
  [[9007199254740992n, "9007199254740993", 9007199254740994n]],
  [["0.1", "0.10000000000000000001", "0.10000000000000000002"]],
  [["2024-01-31T23:00:00+09:00", "2024-01-31 15:00", "2024-01-31T11:00:00-05:00"]],
  [["2024-01-31T10:00:00Z", "2024-01-31T10:00:00.000000001Z", "2024-01-31T10:00:00.5Z"]],
  [["1959-05-10", "1979", "1998-02", "2010"]],
  [["Dec 25 1997", "Tue, 3 Feb 1998 08:00:00 GMT", "April 1, 1998", "1998/4/2"]],
  [["1.2.3", "v1.9.0", "1.10.0-rc.2", "1.10.0-rc.10", "1.10.0"]],
  [["300", 1776, "Alien", "Zelig", "amour"]],
  [[false, true]],
])("sort, min, max and where agree on %s", (ascending) => {
  const shuffled = [...ascending.slice(1).reverse(), null, ascending[0]];
  expect(sorted(shuffled, "v")).toEqual([...ascending, null]);
  expect(sorted(shuffled, "-v")).toEqual([...ascending.toReversed(), null]);
  const ask = column(shuffled);
  expect(Object.values(valueIn(ask({ compute: ["min(v)", "max(v)"] }).text))).toEqual([
    ascending[0],
    ascending.at(-1),
  ]);
  if (typeof ascending[0] !== "boolean")
    expect(valueIn(ask({ where: [`v>${ascending.at(-2)}`] }).text)).toEqual([{ v: ascending.at(-1) }]);
});

test("a stray value is never the top one", () => {
  const prices = ["n/a", "9", null, "n/a", "n/a", "85"];
  expect(sorted(prices, "-v")).toEqual(["85", "9", "n/a", "n/a", "n/a", null]);
  expect(column(prices)({ compute: "max(v)" }).text).toMatch(
    /"85"[^]*skipped 1 null or missing value and 3 values other than numbers/,
  );
});

test.each([
  [["$1,200", "$95"]],
  [["03/04/2024", "12/01/2023"]],
  [["31.01.2024", "01.02.2024"]],
  [["5min", "1h30min", "10min"]],
])("it says that %j are ordered as text", (values) =>
  expect(column(values)({ sort: "v" }).text).toContain("ordered as text"),
);

const ask = asking([
  { id: 0, a: 1, b: "x", "-c": 2, user: { name: "n" } },
  { id: 1, a: 2, b: "x", "-c": 3, user: { name: "n" } },
  { id: 2, a: 2, b: "y", "-c": 1, user: { name: "n" } },
]);

test.each([
  ["a desc", [1, 2, 0]],
  ["a:desc", [1, 2, 0]],
  ["+a", [0, 1, 2]],
  ["-a,-b", [2, 1, 0]],
  ["b ASC, a DESC NULLS LAST", [1, 0, 2]],
  [
    ["b", "-a"],
    [1, 0, 2],
  ],
  ["-c", [2, 0, 1]],
  ["--c", [1, 0, 2]],
])("sort: %j", (sort, ids) => expect(valueIn(ask({ sort }).text).map(({ id }) => id)).toEqual(ids));

test("objects have no order", () =>
  expect(ask({ sort: "user" })).toEqual({
    isMistake: true,
    text: expect.stringContaining("user.FIELD: name"),
  }));
