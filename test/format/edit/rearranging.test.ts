// Whatever a program does to the rows of a table, each record keeps its own data, or the edit is refused.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate as evaluateAsItStands } from "../../../src/format/evaluate/evaluate.js";
import { decode, HCEError } from "../../../src/index.js";
import { evaluate, parse, print, visit } from "../../../src/parser.js";
import { thrownBy } from "../../support/helpers.js";

const RUNS = { seed: 33, numRuns: Number(process.env.HCE_TREE_RUNS ?? 1500) };

const record = fc.record({
  label: fc.constantFrom("x", "y"),
  hasList: fc.boolean(),
  children: fc.nat(2),
  hasObject: fc.boolean(),
});
const tables = fc.record({
  form: fc.constantFrom("table", "keyed", "group", "entry", "of"),
  hasRuns: fc.boolean(),
  hasSections: fc.boolean(),
  records: fc.array(record, { minLength: 1, maxLength: 5 }),
});

const stretches = (items, labelOf) =>
  items.reduce((all, item, place) => {
    if (place > 0 && labelOf(item) === labelOf(items[place - 1])) all.at(-1).push(item);
    else all.push([item]);
    return all;
  }, []);

/** The lines of a list section, an array section with one inside it, and an object section with runs. */
function sectionLines(records) {
  const slots = (slotOf, items = records) => items.map((item) => slotOf(item) || "=").join("|");
  const children = (item) => Array.from({ length: item.children }, (_, place) => item.id * 10 + place);
  const all = records.flatMap(children);
  return [
    `.t: ${slots((item) => item.hasList && `t${item.id}`)}`,
    `.c[${all.length}](n,.u): ${slots((item) => children(item).join(";"))}`,
    ` .u: ${all.map((child) => `u${child}`).join("|")}`,
    `.o(m,h)[${records.filter((item) => item.hasObject).length}] by h:`,
    ...stretches(records, (item) => item.id >> 1).map(
      (run) =>
        ` h${run[0].id}[${run.filter((item) => item.hasObject).length}]: ${slots((item) => item.hasObject && `m${item.id}`, run)}`,
    ),
  ];
}

function textOf({ form, hasRuns, hasSections, records: given }) {
  const records = given.map((item, place) => ({ ...item, id: place + 1 }));
  const sectioned = hasSections && form !== "of";
  const fields = `(id${hasRuns ? ",g" : ""}${sectioned ? ",.t,.c,.o" : ""})`;
  const rows = (items) => items.map(({ id }) => (form === "keyed" ? `k${id},${id}` : `${id}`));
  const body = hasRuns
    ? stretches(records, (item) => item.label).flatMap((run) => [
        `${run[0].label}[${run.length}]:`,
        ...rows(run).map((row) => ` ${row}`),
      ])
    : rows(records);
  const count = records.length;
  const header = {
    table: `[${count}]${fields}`,
    keyed: `{${count}}${fields}`,
    group: `()[${count}]:\n ${fields}[${count}]`,
    entry: `list[${count}]${fields}`,
    of: `[${count}] of ${fields}`,
  }[form];
  const lines = [`${header}${hasRuns ? " by g" : ""}:`, ...body, ...(sectioned ? sectionLines(records) : [])];
  return lines.join(form === "group" ? "\n  " : "\n ");
}

/** Each changes a list in place. `added` makes what goes in for a new record. */
const STEPS = {
  reverse: (list) => list.reverse(),
  rotate: (list) => list.push(...list.splice(0, 1)),
  swap: (list, at) =>
    list.length > 1 && ([list[0], list[at % list.length]] = [list[at % list.length], list[0]]),
  remove: (list, at) => list.splice(at % list.length, 1),
  push: (list, _, added) => list.push(added()),
  insert: (list, at, added) => list.splice(at % (list.length + 1), 0, added()),
  assign: (list, at, added) => list.length > 0 && (list[at % list.length] = added()),
};
const ADDS = ["push", "insert", "assign"];
const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(4)), {
  minLength: 1,
  maxLength: 3,
});

function rearrange(list, program, added) {
  program.forEach(([name, at], step) => STEPS[name](list, at, () => added(100 + step)));
  return list;
}

const TOP = /^(table|keyedTable|group|ofTable)$/;
const tableIn = ({ root }) => root.groups?.[0] ?? root.entries?.[0].value ?? root;
const onTable = (phase, change) => ({ [phase]: (node) => (TOP.test(node.kind) ? change(node) : undefined) });
const newRow = ({ kind }, id) =>
  kind === "ofTable"
    ? { kind: "tuple", offset: 0, cells: [id], named: [] }
    : { kind: "row", offset: 0, cells: kind === "keyedTable" ? [`k${id}`, id] : [id] };

const moveRows = (table, program) => rearrange(table.rows, program, (id) => newRow(table, id));
const withRows = (table, program, copy = (row) => row) => ({
  ...table,
  rows: moveRows({ ...table, rows: table.rows.map(copy) }, program),
});
const moveSlots = (content, program) => rearrange(content.rows, program, () => undefined);
const withSlots = (content, program) => ({
  ...content,
  rows: moveSlots({ rows: [...content.rows] }, program),
});
const withSections = (table, program) => ({
  ...table,
  sections: table.sections.map((section) => ({ ...section, content: withSlots(section.content, program) })),
});
const onSlots = (phase, change) => ({
  [phase]: (node, parent) => (parent?.kind === "section" && parent.name !== "u" ? change(node) : undefined),
});
const both = (...visitors) =>
  Object.fromEntries(
    ["enter", "leave"].map((phase) => [
      phase,
      (...given) => visitors.map((visitor) => visitor[phase]?.(...given)).find(Boolean),
    ]),
  );

function recount(tree) {
  tableIn(tree).count = tableIn(tree).rows.length;
  if (tree.root.groups) tree.root.count = tableIn(tree).count;
  return tree;
}

const inEachPhase = (ways) =>
  Object.fromEntries(
    Object.entries(ways).flatMap(([name, visitor]) =>
      ["enter", "leave"].map((phase) => [
        `${name}, on ${phase}`,
        (tree, program) => visit(tree, visitor(phase, program)),
      ]),
    ),
  );

const WAYS = {
  ...inEachPhase({
    "a new list": (phase, program) => onTable(phase, (table) => withRows(table, program)),
    "copied rows": (phase, program) =>
      onTable(phase, (table) => withRows(table, program, (row) => structuredClone(row))),
    "a deep copy": (phase, program) => onTable(phase, (table) => withRows(structuredClone(table), program)),
    "a frozen table": (phase, program) => onTable(phase, (table) => Object.freeze(withRows(table, program))),
    "in place": (phase, program) => onTable(phase, (table) => void moveRows(table, program)),
    "in place, with a copy returned": (phase, program) =>
      onTable(phase, (table) => ({ ...table, rows: moveRows(table, program) })),
    "in place, from the document": (phase, program) => ({
      document: { [phase]: (document) => void moveRows(tableIn(document), program) },
    }),
    "with its slots": (phase, program) =>
      onTable(phase, (table) => withSections(withRows(table, program), program)),
    "with its slots on entering them": (phase, program) =>
      both(
        onTable(phase, (table) => withRows(table, program)),
        onSlots("enter", (content) => withSlots(content, program)),
      ),
    "with its slots in place on leaving them": (phase, program) =>
      both(
        onTable(phase, (table) => void moveRows(table, program)),
        onSlots("leave", (content) => void moveSlots(content, program)),
      ),
  }),
  "a step in each visit": (tree, program) =>
    program.reduce(
      (last, step, place) =>
        visit(
          last,
          onTable("enter", (table) => ({
            ...table,
            rows: rearrange([...table.rows], [step], () => newRow(table, 100 + place)),
          })),
        ),
      tree,
    ),
  "with no visit": (tree, program) => (moveRows(tableIn(tree), program), recount(tree)),
  "with no visit, and its slots": (tree, program) => {
    moveRows(tableIn(tree), program);
    for (const { content } of tableIn(tree).sections) moveSlots(content, program);
    return recount(tree);
  },
};

function expectedFrom(text, form, program) {
  const value = decode(text);
  if (form === "keyed")
    return Object.fromEntries(rearrange(Object.entries(value), program, (id) => [`k${id}`, { id }]));
  const list = rearrange(value.list ?? value, program, (id) => ({ id }));
  return form === "entry" ? { list } : list;
}

/** A program that moves slots in a later call sees them after they have followed, so only some of its moves can be told. */
function mayBeRefused({ hasRuns, hasSections, records }, program, way) {
  const adds = program.some(([name]) => ADDS.includes(name));
  const removes = program.some(([name]) => name === "remove" || name === "assign");
  if (hasSections && /slots (on|in).*enter$/.test(way) && (adds || removes) && program.length > 1)
    return true;
  if (hasSections && /slots (on|in).*enter$/.test(way) && removes && records.length <= 2) return true;
  return adds && (hasRuns || (hasSections && removes));
}

const keepsRecordsWhole = (edit, way, read = evaluate) =>
  fc.property(tables, steps, (table, program) => {
    const text = textOf(table);
    const expected = JSON.stringify(expectedFrom(text, table.form, program));
    let tree;
    try {
      tree = edit(parse(text), program);
      expect(JSON.stringify(read(tree))).toBe(expected);
    } catch (error) {
      if (!(error instanceof HCEError && mayBeRefused(table, program, way))) throw error;
      return void expect(error.code).toMatch(/^(SLOT|RECORD)_COUNT$/);
    }
    expect(JSON.stringify(decode(print(tree)))).toBe(expected);
  });

describe("rearranging rows equals rearranging the value, or is refused for a new row", () => {
  const each = { ...RUNS, numRuns: RUNS.numRuns / 10 };
  test.each(Object.entries(WAYS))("%s", (way, edit) => fc.assert(keepsRecordsWhole(edit, way), each));

  const byPosition = (table, program) => {
    const { rows } = withRows(table, program);
    return {
      ...table,
      rows: rows.map((row, place) => ({ ...row, cells: [...row.cells], offset: table.rows[place]?.offset })),
    };
  };
  test.each([
    [
      "rows known by position",
      (tree, program) =>
        visit(
          tree,
          onTable("enter", (table) => byPosition(table, program)),
        ),
    ],
    ["an edit in place that nothing follows", WAYS["with no visit"], evaluateAsItStands],
    [
      "slots that follow and are then moved again",
      (tree, program) =>
        fc.pre(program.every(([name]) => name === "reverse")) ??
        visit(
          structuredClone(WAYS["a new list, on enter"](tree, program)),
          onSlots("enter", (content) => withSlots(content, program)),
        ),
    ],
  ])("and the property sees %s", (_, edit, read) => {
    const { errorInstance } = fc.check(keepsRecordsWhole(edit, "", read), { ...RUNS, endOnFailure: true });
    expect(errorInstance.name).toBe("AssertionError");
  });
});

const LISTS = "[3](a,.t): 1|2|3\n .t: x|y|z";
const LABELS = "[3](a,g) by g:\n x[2]:1|2\n y[1]:3";
const row = (...cells) => ({ kind: "row", offset: 0, cells });
const list = (...items) => ({ kind: "list", offset: 0, items });
const down = (left, right) => right.cells[0] - left.cells[0];
const reversed = (node) => ({ ...node, rows: node.rows.toReversed() });
const rowsAre = (change) => ({ table: (table) => ({ ...table, rows: change(table.rows) }) });
const inSection = (table, change) => ({
  ...table,
  sections: table.sections.map((section) => ({
    ...section,
    content: { ...section.content, rows: change(section.content.rows) },
  })),
});
const brief = (records) => records.map((item) => Object.values(item).join("")).join(" ");

test.each([
  ["sorts in place", LISTS, rowsAre((rows) => rows.sort(down)), "3z 2y 1x"],
  ["sorts labelled rows in place", LABELS, rowsAre((rows) => rows.sort(down)), "3y 2x 1x"],
  [
    "puts a new row first and drops the last",
    LISTS,
    rowsAre((rows) => [row(9), rows[0], rows[1]]),
    "9 1x 2y",
  ],
  ["repeats a row", LISTS, rowsAre((rows) => [rows[2], { ...rows[2] }, rows[2]]), "3z 3z 3z"],
  [
    "repeats a row, and changes each slot in place",
    LISTS,
    { ...rowsAre((rows) => [rows[2], rows[2]]), list: ({ items }) => void items.push("!") },
    "3z,! 3z,!",
  ],
  [
    "builds rows again as they were",
    LISTS,
    rowsAre((rows) => rows.map(({ cells }) => row(...cells))),
    "1x 2y 3z",
  ],
  [
    "returns one node for every row",
    LISTS,
    {
      row: (
        (same) => () =>
          same
      )(row(0)),
    },
    "0x 0y 0z",
  ],
  [
    "takes a row from a flat table",
    LISTS,
    rowsAre((rows) => [...rows, parse("[1](aaaa): 9").root.rows[0]]),
    "1x 2y 3z 9",
  ],
  ["reverses rows and then slots", LISTS, { table: reversed, listSection: reversed }, "3z 2y 1x"],
  ["reverses slots and then rows", LISTS, { table: { leave: reversed }, listSection: reversed }, "3z 2y 1x"],
  ["reverses only the slots", LISTS, { listSection: reversed }, "1z 2y 3x"],
  [
    "reverses the slots on leaving",
    LISTS,
    { table: { enter: reversed, leave: (table) => inSection(table, (slots) => slots.toReversed()) } },
    "3z 2y 1x",
  ],
  [
    "removes a row, and mends the count and the slots on leaving",
    LISTS,
    {
      row: ({ cells }) => (cells[0] === 1 ? null : undefined),
      table: { leave: (table) => inSection({ ...table, count: table.count - 1 }, (slots) => slots.slice(1)) },
    },
    "2y 3z",
  ],
  [
    "adds a row and then its slot",
    LISTS,
    {
      ...rowsAre((rows) => [row(9), ...rows]),
      listSection: (node) => ({ ...node, rows: [list("w"), ...node.rows] }),
    },
    "9w 1x 2y 3z",
  ],
  [
    "replaces a row and its slot",
    LISTS,
    {
      table: (table) =>
        inSection({ ...table, rows: table.rows.with(1, row(9)) }, (slots) => slots.with(1, list("w"))),
    },
    "1x 9w 3z",
  ],
  [
    "sorts, and replaces each slot",
    LISTS,
    { table: reversed, list: ({ items }) => list(`${items}!`) },
    "3z! 2y! 1x!",
  ],
  [
    "reverses rows and runs",
    LABELS,
    { table: (table) => ({ ...reversed(table), runs: table.runs.toReversed() }) },
    "3y 2x 1x",
  ],
  [
    "sorts, and renames the labels",
    LABELS,
    {
      table: (table) => ({
        ...reversed(table),
        runs: table.runs.map((run) => ({ ...run, labels: [`${run.labels}!`] })),
      }),
    },
    "3y! 2x! 1x!",
  ],
  [
    "adds a row, and widens its run on leaving",
    LABELS,
    {
      table: {
        enter: (table) => void table.rows.push(row(9)),
        leave: (table) => void (table.count++, table.runs[1].span++, table.runs[1].count++),
      },
    },
    "1x 2x 3y 9y",
  ],
  [
    "removes a row, and then narrows its run",
    LABELS,
    {
      table: (table) => void (table.rows.shift(), table.count--),
      run: (run) => void (run.labels[0] === "x" && (run.span--, run.count--)),
    },
    "2x 3y",
  ],
  [
    "moves the border between two runs",
    LABELS,
    { run: (run) => ({ ...run, span: 3 - run.span, count: 3 - run.count }) },
    "1x 2y 3y",
  ],
])("a visitor that %s", (_, text, visitor, expected) => {
  const tree = visit(parse(text), visitor);
  expect(brief(decode(print(tree)))).toBe(expected);
  expect(brief(evaluate(structuredClone(tree)))).toBe(expected);
});

test.each([
  ["puts a new row in an old one's place", LISTS, rowsAre((rows) => rows.with(2, row(9))), "SLOT_COUNT"],
  ...Object.entries({
    "shallow copies": (other) => ({ ...other }),
    "copies with other cells": (other) => ({ ...other, cells: [9] }),
    "deep copies": (other) => structuredClone(other),
  }).flatMap(([name, copy]) =>
    [LISTS, `\n\n\n\n\n\n\n${LISTS}`].map((text) => [
      `adds ${name} of another text's rows`,
      LISTS,
      rowsAre((rows) => [...rows, ...parse(text).root.rows.map(copy)]),
      "SLOT_COUNT",
    ]),
  ),
  [
    "puts shallow copies of another text's rows in place of its own",
    LISTS,
    rowsAre(() => parse(LISTS).root.rows.map((other) => ({ ...other }))),
    "SLOT_COUNT",
  ],
  [
    "drops a row, and builds the others again",
    LISTS,
    rowsAre((rows) => rows.toSpliced(1, 1).map(({ cells }) => row(...cells))),
    "SLOT_COUNT",
  ],
  [
    "takes a row whose fields are in another order",
    "[1](a,b): 1,2",
    rowsAre((rows) => [...rows, ...parse("[1](b,a): 4,3").root.rows]),
    "FIELD_COUNT",
  ],
  [
    "takes a row that has another default",
    "[1] of (a,s=paid):\n 1",
    { ofTable: ({ rows }) => void rows.push(...parse("[1] of (a,s=open):\n 2").root.rows) },
    "FIELD_COUNT",
  ],
  [
    "puts a row in an of table",
    "[1] of (a):\n 1",
    { ofTable: ({ rows }) => void rows.push(row(2)) },
    "OPTION",
  ],
  ["builds other rows from nothing", LISTS, rowsAre(() => [row(6)]), "SLOT_COUNT"],
  [
    "takes rows that have slots elsewhere",
    LISTS,
    rowsAre((rows) => [...rows, ...parse(LISTS).root.rows]),
    "SLOT_COUNT",
  ],
  [
    "moves rows and slots in different ways",
    LISTS,
    { table: (table) => inSection(reversed(table), ([x, y, z]) => [y, z, x]) },
    "SLOT_COUNT",
  ],
  [
    "sorts, and builds all the slots anew",
    LISTS,
    {
      table: reversed,
      listSection: (node) => ({ ...node, rows: node.rows.map(({ items }) => list(`${items}!`)) }),
    },
    "SLOT_COUNT",
  ],
  [
    "rotates and shortens the rows, and later the slots",
    LISTS,
    {
      ...rowsAre((rows) => rows.slice(1)),
      listSection: (node) => ({ ...node, rows: [...node.rows.slice(1), node.rows[0]].slice(0, 2) }),
    },
    "SLOT_COUNT",
  ],
  ["puts a new row among runs", LABELS, rowsAre((rows) => [row(9), rows[0], rows[1]]), "RECORD_COUNT"],
  ["reverses only the runs", LABELS, { table: (table) => void table.runs.reverse() }, "RECORD_COUNT"],
])("a visitor that %s is refused", (_, text, visitor, code) => {
  expect(thrownBy(() => evaluate(visit(parse(text), visitor))).code).toBe(code);
});

test("rows that were added or repeated keep their slots through a later edit, or it is refused", () => {
  const added = visit(parse(LISTS), {
    table: (table) =>
      inSection({ ...table, rows: [...table.rows, row(4), row(5)] }, (slots) => [
        ...slots,
        list("v"),
        list("w"),
      ]),
  });
  const repeated = visit(
    parse(LISTS),
    rowsAre((rows) => [rows[0], rows[0], rows[1]]),
  );
  repeated.root.sections[0].content.rows[1].items.push("!");
  const tenfold = (one) => ({ ...one, cells: [one.cells[0] * 10] });
  for (const [tree, expected] of [
    [added, "50w 40v 30z 20y 10x"],
    [repeated, "20y 10x,! 10x"],
  ]) {
    expect(brief(evaluate(visit(tree, { table: reversed, row: tenfold })))).toBe(expected);
    const copying = rowsAre((rows) => rows.toReversed().map(tenfold));
    expect(thrownBy(() => visit(tree, copying)).code).toBe("SLOT_COUNT");
  }
});

test("a tree that a visitor changed in place is whole too", () => {
  const reverse = (node) => void node.rows.reverse();
  for (const visitor of [
    { table: reverse },
    { table: reverse, listSection: reverse },
    rowsAre((rows) => rows.reverse()),
  ]) {
    const tree = parse(LISTS);
    visit(tree, visitor);
    expect(brief(evaluate(tree))).toBe("3z 2y 1x");
  }
});

test("visit, evaluate and print leave alone a tree that nobody changed", () => {
  const tree = parse(LISTS);
  const sorted = visit(tree, { table: reversed });
  expect(visit(sorted, {})).toBe(sorted);
  const edited = { ...tree, root: reversed(tree.root) };
  const copy = structuredClone(edited);
  expect([brief(evaluate(edited)), print(edited)]).toEqual(["3z 2y 1x", print(sorted)]);
  expect([edited, tree]).toEqual([copy, parse(LISTS)]);
});

test.each([
  [LISTS, "SLOT_COUNT"],
  [LABELS, "RECORD_COUNT"],
])("a deep copy of %j is sorted by visit, and refused if sorted without it", (text, code) => {
  const copy = () => structuredClone(parse(text));
  expect(
    evaluate(
      visit(
        copy(),
        rowsAre((rows) => rows.sort(down)),
      ),
    ),
  ).toEqual(decode(text).reverse());
  const tree = copy();
  tree.root.rows.sort(down);
  expect([thrownBy(() => evaluate(tree)).code, thrownBy(() => print(tree)).code]).toEqual([code, code]);
});

test("a row beyond the last run is refused, also in a tree built by hand", () => {
  const tree = structuredClone(parse(LABELS));
  tree.root.rows.push(row(9));
  expect(thrownBy(() => evaluate(tree)).code).toBe("RECORD_COUNT");
});

test("the versions of one tree are edited apart from each other", () => {
  const first = parse(LISTS);
  const second = visit(first, {
    row: ({ cells }) => (cells[0] === 1 ? row(7) : undefined),
    list: ({ items }) => list(`${items}!`),
  });
  const turned = (tree) => brief(evaluate({ ...tree, root: reversed(tree.root) }));
  expect([turned(first), turned(second)]).toEqual(["3z 2y 1x", "3z! 2y! 7x!"]);
  const added = row(9);
  for (const tree of [first, first])
    expect(
      brief(
        evaluate(
          visit(
            tree,
            rowsAre((rows) => [added, ...rows]),
          ),
        ),
      ),
    ).toBe("9 1x 2y 3z");
  const shorter = visit(
    first,
    rowsAre((rows) => rows.slice(1)),
  );
  const restore = rowsAre((rows) => [...rows, first.root.rows[0]]);
  expect(thrownBy(() => visit(shorter, restore)).code).toBe("SLOT_COUNT");
});
