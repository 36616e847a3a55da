import { expect, test } from "vitest";
import { decode, encode, HCEEncoder } from "../../../src/index.js";
import { evaluate, parse, print } from "../../../src/parser.js";
import { thrownBy } from "../../support/helpers.js";

function edited(text, edit) {
  const tree = parse(text);
  edit(tree.root);
  return tree;
}

test.each([
  ["a cell", "[1](a,b): 1,null", "null"],
  ["a label", "[1](a,b) by b:\n 0[1]: 1", "0"],
  ["a slot of one item", "[1](.a): ~\n .a: true", "true"],
])("%s that spells the missingValue is refused", (_, text, missingValue) => {
  expect(thrownBy(() => print(parse(text), { missingValue })).code).toBe("UNSUPPORTED_VALUE");
});

test("inside brackets, the missingValue is an ordinary value", () => {
  expect(print(parse("[1](a): [null]"), { missingValue: "null" })).toBe("[1](a):\n [null]");
});

test.each([Infinity, -Infinity, NaN, { kind: "number", offset: 0, text: "1,2" }])(
  "the number %o is refused",
  (cell) => {
    const tree = edited("[1](a): 1", (table) => (table.rows[0].cells[0] = cell));
    expect(thrownBy(() => print(tree))).toMatchObject({ code: "UNSUPPORTED_VALUE", column: 9 });
  },
);

test.each([
  ["a list of one item", "[1](a): 1;2", (table) => table.rows[0].cells[0].items.pop()],
  ["an empty list", "[1](.a): ~\n .a: 1", (table) => table.sections[0].content.rows[0].items.pop()],
  ["no entries", "a:\n b: 1", (root) => root.entries[0].value.entries.pop()],
])("an edit that leaves %s reads back", (_, text, edit) => {
  const tree = edited(text, edit);
  expect(decode(print(tree))).toStrictEqual(evaluate(tree));
});

test.each([
  ["a,b", "a", "b"],
  ["1,2", 1, 2],
  [",", undefined, undefined],
  ["b[9]:0", "a", "b"],
])("labels do not add up to the missingValue %j", (missingValue, x, y) => {
  const options = { fieldDelimiter: "^", missingValue };
  const text = `[1](x,y,z) by x,y:\n ${x ?? ""},${y ?? ""}[1]: 5`;
  expect(decode(print(parse(text), options), options)).toStrictEqual(decode(text));
  const records = Array.from({ length: 9 }, (_, z) => ({ x, y, z }));
  expect(decode(encode(records, options), options)).toEqual(records);
});

test("the key that HCEEncoder adds counts as a level", () => {
  const nest = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 1);
  expect(thrownBy(() => new HCEEncoder().encode(nest(500))).code).toBe("LIMIT");
  expect(JSON.stringify(decode(new HCEEncoder().encode(nest(499))).data)).toBe(JSON.stringify(nest(499)));
});
