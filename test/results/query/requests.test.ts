// A request is data: whatever it holds, it is answered within the budget, and paging ends.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ARGUMENT_NAMES, plainSchema, strictSchema } from "../../../src/results/query/arguments.js";
import { toolResults } from "../../../src/tools.js";
import { valueIn } from "../../support/pages.js";
import { asking, moreIn, pagesOf } from "../../support/questions.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const items = times(60, (id) => ({ id, kind: `k${id % 23}`, note: id % 9 ? "fine" : "a null pointer" }));

test("the plain schema has no lists of types, and the strict one requires every argument", () => {
  const typesOf = ({ properties }) => Object.values(properties).map(({ type }) => type);
  expect([plainSchema().required, typesOf(plainSchema()).filter(Array.isArray)]).toEqual([["id"], []]);
  expect(strictSchema().required).toEqual(ARGUMENT_NAMES);
  expect(typesOf(strictSchema()).slice(1)).toEqual(
    typesOf(plainSchema())
      .slice(1)
      .map((type) => [type, "null"]),
  );
});

test.each([
  [{ find: "x".repeat(40_000) }, "find is too long"],
  [{ where: times(201, () => "id=1") }, "where is too long"],
  [{ where: [times(101, () => "id=1").join(" or ")] }, "at most 100 tests"],
  [{ where: [`${"(".repeat(21)}id=1${")".repeat(21)}`] }, "at most 20 levels"],
  [{ where: ["(".repeat(9000)] }, "at most 20 levels"],
  [{ where: [`kind=x${"||x".repeat(3300)})`] }, "is no test"],
  [{ sort: "id,".repeat(21) }, "at most 20 fields"],
  [{ compute: ["count,".repeat(300)] }, "at most 200"],
  [{ where: [{ id: 1 }] }, "where must be a list of texts"],
  [{ limit: "few" }, "limit must be a whole number"],
  [{ offset: 5 }, "There is no argument offset"],
  [{ group: ["__proto__"] }, "No record has the field"],
  [{ path: "0.constructor" }, "has no constructor"],
])("mistake %#", (request, text) =>
  expect(asking(items)(request)).toEqual({ isMistake: true, text: expect.stringContaining(text) }),
);

describe('the text "null"', () => {
  const placeholders = Object.fromEntries(ARGUMENT_NAMES.slice(1).map((name) => [name, "null"]));

  test("stands for an argument that is not used", () => {
    expect(valueIn(asking(items)({ ...placeholders, from: 59 }).text)).toEqual([items[59]]);
    expect(valueIn(asking([1, null, 3])({ find: "null", from: 0 }).text)).toEqual([1, null, 3]);
  });

  test("is a word or a key where the result has it", () => {
    expect(valueIn(asking(items)({ find: "null" }).text)).toHaveLength(7);
    expect(valueIn(asking([{ null: 2 }, { null: 1 }])({ sort: "null" }).text)).toEqual([
      { null: 1 },
      { null: 2 },
    ]);
    expect(valueIn(asking({ null: [1], other: 2 })({ ...placeholders }).text)).toEqual([1]);
  });

  test("does not make More: loop", () => {
    const { show, read } = toolResults({ maxTokens: 200 });
    const text = "word ".repeat(500);
    const pages = pagesOf(
      (request) => ({ text: read({ ...placeholders, ...request }) }),
      moreIn(show({ null: text })),
    );
    expect(pages.at(-1)).toContain(`to ${text.length - 1} of ${text.length}`);
  });
});

describe.each([{ maxTokens: 150 }, { maxCharacters: 400 }])("within %j", (budget) => {
  const LONG_KEYS = ["k".repeat(3000), times(58, (at) => String.fromCodePoint(0x4e00 + at * 97)).join("")];

  test.each(LONG_KEYS)("a record with long key %# does not stop paging", (key) => {
    const rows = times(12, (id) => ({ id, ...(id === 5 && { [key]: { [key]: id } }) }));
    const idsIn = (pages) => pages.flatMap((page) => Object.values(valueIn(page))).map(({ id }) => id);
    expect(idsIn(pagesOf(asking(rows, budget), { from: 0 }))).toEqual([...rows.keys()]);
    const keyed = Object.fromEntries(rows.map(({ id }) => [id === 5 ? key : `k${id}`, { id }]));
    expect(idsIn(pagesOf(asking(keyed, budget), { from: 0 }))).toEqual([...rows.keys()]);
    expect(valueIn(asking(rows, budget)({ path: "5.#1.#0" }).text)).toBe(5);
  });

  test.each([
    { sort: "-id", limit: 37 },
    { where: ["id>5"], from: -30 },
    { group: ["kind"], compute: ["max(id)"] },
    { path: "kind", from: 0 },
  ])("the pages of %j are its whole answer", (request) => {
    const pages = pagesOf(asking(items, budget), request);
    expect(pages.length).toBeGreaterThan(1);
    const ids = (rows) => rows.map((row) => row.id ?? row);
    expect(ids(pages.flatMap(valueIn))).toEqual(ids(valueIn(asking(items)(request).text)));
  });
});

const PIECES = [
  ..."()[]{}\"'`=!<>~,.|%*-$\\ \n",
  " and ",
  " or ",
  "not ",
  " in ",
  " like ",
  " between ",
  "null",
  "id",
  "a",
  "b",
  "key",
  "0",
  "-1",
  "1e999",
  "2024-01",
  "count",
  "sum(",
  "max(",
  "day(",
  "__proto__",
  "```",
  "\ud83d",
];
const text = fc.oneof(
  fc.constantFrom(
    "",
    "a",
    "b",
    "a.b",
    "0",
    "*",
    "key",
    "value",
    "1-2",
    "a=1",
    "a.b>0 and a.a!=x",
    "b~a",
    ">0",
    "count",
    "sum(a)",
    "min(a.b)",
  ),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join("")),
);
const requests = fc
  .dictionary(fc.constantFrom(...ARGUMENT_NAMES.slice(1)), fc.tuple(text, fc.integer({ min: -3, max: 3 })), {
    maxKeys: 3,
  })
  .map((all) =>
    Object.fromEntries(
      Object.entries(all).map(([name, [one, number]]) => [name, /from|limit/.test(name) ? number : one]),
    ),
  );
const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, 0, 1, 2.5, 10n ** 20n, "", "a", "7", "2024-01-31", "a\nb\n".repeat(400)),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("a", "b", "0", "null", "__proto__"), tie("value")),
    fc.array(fc.record({ a: tie("value"), b: tie("value") }), { maxLength: 3 }),
  ),
}));

const answersAll = (askingOf) =>
  fc.property(values, fc.array(requests, { minLength: 8, maxLength: 8 }), (value, all) => {
    const ask = askingOf(value, { maxCharacters: 500 });
    for (const request of all) {
      const answer = ask(request);
      expect(answer.text.length).toBeLessThanOrEqual(500);
      expect(answer.text).not.toMatch(/undefined|NaN|\[object/);
      expect(ask(request)).toEqual(answer);
      const more = moreIn(answer.text);
      if (more)
        expect(ask(more), `${JSON.stringify(request)}\n${answer.text}`).toMatchObject({ isMistake: false });
    }
  });
const RUNS = { seed: 30, numRuns: Number(process.env.HCE_TOOL_RUNS ?? 150) };

test("any request gets the same answer twice, within the budget, and its More: line works", () =>
  fc.assert(answersAll(asking), RUNS));

test("that property notices a wrong More: line", () => {
  const misleading = (value, budget) => (request) => {
    const answer = asking(value, budget)(request);
    return { ...answer, text: answer.text.replace('"from":', '"form":') };
  };
  expect(fc.check(answersAll(misleading), { ...RUNS, endOnFailure: true }).failed).toBe(true);
});
