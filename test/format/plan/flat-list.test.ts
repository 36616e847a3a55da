// A short list of flat records is written with no tree, and must get the text that its tree would give.
import fc from "fast-check";
import { expect, test } from "vitest";
import { planFlatList } from "../../../src/format/plan/flat-list.js";
import { FlatPrinter } from "../../../src/format/print/flat-printer.js";
import { encode, toPrompt } from "../../../src/index.js";
import { thrownBy } from "../../support/helpers.js";

const RUNS = { seed: 7, numRuns: 600 };
/** No list is this long, so it changes nothing but the way that the list is written. */
const BY_TREE = { blockSize: 1e9 };

const scalar = fc.oneof(
  fc.constantFrom(
    0,
    -0,
    1e21,
    null,
    true,
    false,
    "",
    "~",
    "a b",
    "x,y",
    "n=1",
    "(1)",
    "it's",
    "é",
    "12",
    "True",
  ),
  fc.constant("A sentence that is long enough to be worth saying only once, and to fill a line"),
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.string(),
);
const column = fc.record({
  name: fc.oneof(fc.constantFrom("id", "kind", "a b", "f(x)", "é", "by", "__proto__", "7"), fc.string()),
  values: fc.array(scalar, { minLength: 1, maxLength: 5 }),
  picks: fc.array(fc.nat(4), { minLength: 1, maxLength: 9 }),
  stretch: fc.constantFrom(1, 1, 3, 40),
  isNumbered: fc.constantFrom(false, false, true),
});
const lists = fc
  .tuple(fc.array(column, { minLength: 1, maxLength: 6 }), fc.constantFrom(1, 2, 3, 5, 10, 30, 90))
  .map(([columns, length]) =>
    Array.from({ length }, (_, row) =>
      Object.fromEntries(
        columns.map(({ name, values, picks, stretch, isNumbered }) => [
          name,
          isNumbered
            ? `${values[0]} in row ${row}`
            : values[picks[Math.floor(row / stretch) % picks.length] % values.length],
        ]),
      ),
    ),
  );

const matchesTree = (write, options) =>
  fc.property(
    lists,
    (list) => void expect(write(list, options)).toBe(write(list, { ...options, ...BY_TREE })),
  );

test.each([
  ["the compact style", encode, {}],
  ["the rows style", encode, { style: "rows" }],
  ["toPrompt", toPrompt, {}],
])("%s gives the same text either way", (_, write, options) => fc.assert(matchesTree(write, options), RUNS));

test("the lists reach every form that is written with no tree", () => {
  const texts = fc.sample(lists, RUNS).flatMap((list) => {
    const plan = planFlatList(list, true);
    return plan ? [new FlatPrinter("rows").text(plan)] : [];
  });
  for (const form of [
    /^\[\d+\]\(.*\):\n/,
    /\) by /,
    /^\[\d+\] of .*=/,
    /\n ~/,
    /^\[\d+\]\([^\n]*\):\n .{1500,}\n /,
  ])
    expect(
      texts.some((text) => form.test(text)),
      `${form}`,
    ).toBe(true);
});

test("the property sees a printer that does not wrap its lines", () => {
  const write = (list, options) => {
    const plan = options.blockSize ? undefined : planFlatList(list, true);
    return plan
      ? new FlatPrinter("compact").text(plan).replace(/\|(?=[a-z])/gi, "| ")
      : encode(list, options);
  };
  expect(fc.check(matchesTree(write, { style: "rows" }), { ...RUNS, endOnFailure: true }).failed).toBe(true);
});

test.each([{ maxLength: 9 }, { maxItems: 9 }, { maxDepth: 1 }])("a flat list is held to %j", (limits) => {
  const list = [1, 2, 3, 4].map((id) => ({ id, name: `n${id}` }));
  expect(thrownBy(() => encode(list, limits)).code).toBe("LIMIT");
});
