import fc from "fast-check";
import { expect, test } from "vitest";
import { Sum } from "../../../src/results/query/decimals.js";
import { valueIn } from "../../support/pages.js";
import { asking } from "../../support/questions.js";

const item = (sku, qty) => ({ sku, qty });
const ask = asking([
  {
    who: "ann",
    total: 0.1,
    at: "2024-01-31T23:00:00-05:00",
    paid: 1706745600,
    items: [item("A", 1), item("A", 2), item("B", 4)],
    tags: ["x"],
  },
  { who: "bo", total: "5.00", at: "2024-01-05", paid: 1704067200, items: [item("B", 8)], tags: [] },
  { who: "ann", total: 0.2, at: "2024-02-09", paid: 1706745601, items: [], tags: [] },
  { total: null, at: "2023-12-01", items: [], tags: [], user: { name: "cy" } },
]);
const rowsOf = (request) => [valueIn(ask(request).text)].flat().map(Object.values);

test.each([
  [
    { group: ["who"] },
    [
      ["ann", 2],
      ["bo", 1],
      [null, 1],
    ],
  ],
  [
    { group: "who", compute: "sum(total), count" },
    [
      ["bo", 5, 1],
      ["ann", 0.3, 2],
      [null, null, 1],
    ],
  ],
  [{ group: ["who"], compute: ["SUM(total) AS t"], sort: "t", limit: 1 }, [["ann", 0.3]]],
  [{ group: ["who"], compute: ["sum(total)"], sort: "total desc", limit: 1 }, [["bo", 5]]],
  [{ group: ["who"], compute: ["sum(total)"], sort: "-count", limit: 1 }, [["ann", 0.3, 2]]],
  [{ group: ["who"], where: ["count(*)>1 and total>0"] }, [["ann", 2]]],
  [
    { group: ["month(at)"], sort: "month(at)" },
    [
      ["2023-12", 1],
      ["2024-01", 1],
      ["2024-02", 2],
    ],
  ],
  [{ group: ["day(paid)"], limit: 1 }, [["2024-02-01", 2]]],
  [
    { compute: ["count(*)", "count(who)", "count(distinct who)", "avg(total)"] },
    [[4, 3, 2, 1.7666666666666666]],
  ],
  [{ compute: ["count", "sum(total)"], where: ["who=di"] }, [[0, null]]],
  [{ compute: ["count"], find: "ANN" }, [[2]]],
  [{ compute: ["sum(items.qty)", "count"] }, [[15, 4]]],
  [{ compute: ["sum(items.qty)"], where: ["items.sku=A"] }, [[3]]],
  [
    { group: ["items.sku"], compute: ["sum(items.qty)", "sum(total)"], limit: 2 },
    [
      ["B", 12, 5.1],
      ["A", 3, 0.1],
    ],
  ],
  [{ path: "items", compute: ["count"] }, [[4]]],
])("%j", (request, rows) => expect(rowsOf(request)).toEqual(rows));

test.each([
  [{ compute: ["sum(who)"] }, "needs numbers"],
  [{ compute: ["median(total)"] }, "There are count"],
  [{ compute: ["sum(total*2)"] }, "A field is only a name"],
  [{ compute: ["max(user)"] }, "holds objects"],
  [{ compute: ["sum(total)"], sort: "-total", limit: 2 }, "nothing to sort"],
  [{ compute: ["max(total)"], fields: ["who"] }, "use sort and limit alone"],
  [{ group: ["user"] }, "user.name"],
  [{ group: ["who"], sort: "at" }, "They have: who, count"],
  [{ group: ["tags", "items.sku"] }, "different lists"],
  [{ group: ["month(total)"] }, "needs times"],
  [{ fields: ["count(*)"] }, "use compute"],
])("%j is a mistake", (request, advice) =>
  expect(ask(request)).toEqual({ isMistake: true, text: expect.stringContaining(advice) }),
);

test("a whole answer says what it skipped, and not that something is missing", () =>
  expect(ask({ compute: ["sum(total)"] }).text).toBe(
    '```\n{"sum(total)":5.3}\n```\n- over all 4 records\n- sum(total) skipped 1 null or missing value',
  ));

test("a field named count does not hide the count", () =>
  expect(valueIn(asking([{ count: 7 }, { count: 7 }])({ group: ["count"] }).text)).toEqual([
    { count: 7, "count(*)": 2 },
  ]));

function totalOf(numbers) {
  const sum = new Sum();
  for (const number of numbers) sum.add(number);
  return sum.total();
}

test.each([
  [[Number.MAX_SAFE_INTEGER, 2], 9007199254740993n],
  [["9007199254740993", "0.25"], "9007199254740993.25"],
  [[1e21, 1, -1e21], 1],
  [[1e-9, "2E-9", ".5", "-.5", "+3."], 3.000000003],
  [[-0.1, -0.2], -0.3],
])("the sum of %s is exact", (numbers, total) => expect(totalOf(numbers)).toBe(total));

const SCALE = 12;
const decimals = fc.tuple(
  fc.oneof(fc.bigInt(-(10n ** 14n), 10n ** 14n), fc.bigInt(-999n, 999n)),
  fc.nat(SCALE),
  fc.boolean(),
);
const addsExactly = (add) =>
  fc.property(fc.array(decimals, { maxLength: 40, size: "max" }), (all) => {
    const units = all.reduce((sum, [digits, scale]) => sum + digits * 10n ** BigInt(SCALE - scale), 0n);
    const numbers = all.map(([digits, scale, isText]) => (isText ? String : Number)(`${digits}e-${scale}`));
    expect(add([add(numbers), `${-units}e-${SCALE}`])).toBe(0);
  });

test("any sum is that of whole units", () => {
  fc.assert(addsExactly(totalOf), { seed: 30, numRuns: 500 });
  const ofDoubles = (numbers) => numbers.reduce((sum, number) => sum + Number(number), 0);
  expect(fc.check(addsExactly(ofDoubles), { seed: 30, endOnFailure: true }).failed).toBe(true);
});
