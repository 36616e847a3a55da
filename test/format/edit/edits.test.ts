import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decode, encode } from "../../../src/index.js";
import { evaluate, parse, print, visit } from "../../../src/parser.js";
import { documentArbitrary, valueArbitrary } from "../../../src/testing/index.js";
import { codeBlocks, readProjectFile, thrownBy } from "../../support/helpers.js";

const RUNS = { seed: 24, numRuns: Number(process.env.HCE_TREE_RUNS ?? 400) };
const documents = documentArbitrary({ profile: "hce2" });
const edited = (text, visitor) => decode(print(visit(parse(text), visitor)));

const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const mapInside = (value, change) =>
  Array.isArray(value)
    ? value.map(change)
    : isRecord(value)
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, change(item)]))
      : value;

/** Gives each record in a list a mark of its own, which no default or label can hold. */
function marked(value, counter = { next: 0 }) {
  const inner = mapInside(value, (item) => marked(item, counter));
  return Array.isArray(inner)
    ? inner.map((item) => (isRecord(item) ? { ...item, mark: `mark${counter.next++}` } : item))
    : inner;
}

const isDoomed = (mark, every) =>
  typeof mark === "string" && /^mark\d+$/.test(mark) && mark.slice(4) % every === 0;
const pruned = (value, every) =>
  mapInside(Array.isArray(value) ? value.filter((item) => !isDoomed(item?.mark, every)) : value, (item) =>
    pruned(item, every),
  );

/** The marks that a node holds in itself. */
const marksOf = (node) => [
  ...(node.cells ?? []),
  ...[...(node.named ?? []), ...(node.members ?? [])].map(({ value }) => value),
];

const removal = (edit) =>
  fc.property(
    valueArbitrary().map(marked),
    fc.constantFrom("compact", "rows", "classic"),
    fc.integer({ min: 1, max: 4 }),
    (value, style, every) => {
      const tree = parse(encode(value, { style }));
      let isInHeader = false;
      visit(tree, {
        enter: (node) =>
          void (isInHeader ||= /mark\d/.test(JSON.stringify([node.labels, node.default, node.name]))),
      });
      fc.pre(!isInHeader);
      const result = edit(tree, (node) => marksOf(node).some((mark) => isDoomed(mark, every)));
      expect(evaluate(result)).toEqual(pruned(value, every));
      expect(decode(print(result))).toEqual(pruned(value, every));
    },
  );

describe("removing records from a tree equals removing them from its value", () => {
  test("one at a time", () =>
    fc.assert(
      removal((tree, goes) => visit(tree, { enter: (node) => (goes(node) ? null : undefined) })),
      RUNS,
    ));

  test("by replacing their tables", () => {
    const filtered = (rows, goes) =>
      rows.filter((row) => !row || !goes(row)).map((row) => (Array.isArray(row) ? filtered(row, goes) : row));
    const edit = (tree, goes) =>
      visit(tree, {
        enter: (node) => (goes(node) ? null : node.runs && { ...node, rows: filtered(node.rows, goes) }),
      });
    fc.assert(removal(edit), RUNS);
  });

  test("and the property sees an edit that forgets sections", () => {
    const edit = (tree, goes) =>
      visit(tree, { enter: (node) => (goes(node) ? null : undefined), section: () => false });
    expect(fc.check(removal(edit), { ...RUNS, endOnFailure: true }).failed).toBe(true);
  });
});

test("whatever is removed, print gives the edited tree's value or the same error", () => {
  const property = fc.property(documents, fc.nat(40), ({ text }, place) => {
    const tree = visit(parse(text), {
      enter: (node) => (node.kind !== "document" && place-- === 0 ? null : undefined),
    });
    const outcome = (step) => {
      try {
        return { value: step() };
      } catch ({ code }) {
        return { code };
      }
    };
    const printed = outcome(() => print(tree));
    expect("code" in printed ? printed : { value: decode(printed.value) }).toEqual(
      outcome(() => evaluate(tree)),
    );
  });
  fc.assert(property, RUNS);
});

const RUNS_AND_SECTIONS = "[3](id,g,.t) by g:\n x[2]:1|2\n y[1]:3\n .t: a|b;c|d";

test.each([
  [RUNS_AND_SECTIONS, { run: (run) => (run.labels[0] === "x" ? null : run) }, [{ id: 3, g: "y", t: ["d"] }]],
  [
    RUNS_AND_SECTIONS,
    { table: (table) => ({ ...table, rows: [table.rows[2], table.rows[0]] }) },
    [
      { id: 3, g: "y", t: ["d"] },
      { id: 1, g: "x", t: ["a"] },
    ],
  ],
  [
    "[2](id,.t): 1|2\n .t: a|b",
    { row: (row) => (row.cells[0] === 1 ? { kind: "given", offset: 0, value: 7 } : row) },
    [7, { id: 2, t: ["b"] }],
  ],
  [
    "[2](id,.t): 1|2\n .t: a|b",
    { list: (list) => (list.items[0] === "a" ? null : list) },
    [{ id: 1 }, { id: 2, t: ["b"] }],
  ],
  [
    "()[]:\n (a)[2]: 1|2\n (b)[1]: 3\n [3]",
    { group: (group) => (group.count === 2 ? null : group) },
    [{ b: 3 }],
  ],
  ["[1](a,b): [1],2", { array: () => null }, [{ b: 2 }]],
  ["a: [1]\nb: {c:[2],d:3}", { array: () => null }, { b: { d: 3 } }],
  ["[1](a): 1;99999999999999999999", { number: () => null }, [{ a: [1] }]],
])("an edit of %j", (text, visitor, value) => expect(edited(text, visitor)).toEqual(value));

test.each([
  ["[1](a,b): 1,2", { field: (field) => (field.name === "a" ? null : field) }, "FIELD_COUNT"],
  ["[1](.t): ~\n .t: a", { section: () => null }, "SECTION"],
  ["[3](a): 1|2", { row: (row) => (row.cells[0] === 1 ? null : row) }, "RECORD_COUNT"],
  [
    RUNS_AND_SECTIONS,
    { table: (table) => ({ ...table, rows: [...table.rows, { kind: "row", offset: 0, cells: [4] }] }) },
    "RECORD_COUNT",
  ],
  ["[1](a): 1", { row: (row) => ({ ...row, cells: [NaN] }) }, "UNSUPPORTED_VALUE"],
])("an edit of %j that has no meaning is refused", (text, visitor, code) => {
  expect(thrownBy(() => print(visit(parse(text), visitor))).code).toBe(code);
});

test("nodes come in the order of the text, each with its locations", () => {
  const property = fc.property(documents, ({ text }) => {
    const starts = [];
    visit(parse(text, { locations: true }), {
      enter(node) {
        starts.push(node.location.start);
        if (typeof (node.name ?? node.key) === "string") expect(node.nameLocation).toBeDefined();
        if (node.cells ?? node.items ?? node.labels ?? node.types) expect(node.cellLocations).toBeDefined();
      },
    });
    expect(starts).toEqual(starts.toSorted((left, right) => left - right));
  });
  fc.assert(property, RUNS);
});

test("the manual's renamer works on any document", () => {
  const { code } = codeBlocks(readProjectFile("docs/tree.md")).find((block) =>
    block.code.includes("function rename"),
  );
  const rename = runInNewContext(`(${/function rename[^]*\n\}/.exec(code)[0]})`, { parse, visit });
  const fieldsIn = (text, names = []) => (
    visit(parse(text), { field: ({ name }) => void names.push(name) }),
    names
  );
  const back = (value, from, to) => {
    const inner = mapInside(value, (item) => back(item, from, to));
    return isRecord(inner)
      ? Object.fromEntries(Object.entries(inner).map(([key, item]) => [key === to ? from : key, item]))
      : inner;
  };
  const property = fc.property(
    documents,
    fc.nat(),
    fc.constantFrom("renamed", "new, name"),
    ({ text, value }, pick, to) => {
      const names = fieldsIn(text);
      fc.pre(names.length > 0);
      const from = names[pick % names.length];
      const renamed = rename(text, from, to);
      expect(fieldsIn(renamed)).toEqual(names.map((name) => (name === from ? to : name)));
      expect(back(decode(renamed), from, to)).toEqual(value);
    },
  );
  fc.assert(property, RUNS);
});
