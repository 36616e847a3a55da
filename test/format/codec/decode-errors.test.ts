import { describe, expect, test } from "vitest";
import { decode, HCEDecoder, HCEError } from "../../../src/index.js";
import { evaluate, parse } from "../../../src/parser.js";
import { thrownBy } from "../../support/helpers.js";

const errorOf = (text, options) => thrownBy(() => decode(text, options));

test.each([
  ["words", "MISSING_ROOT", /^Invalid HCE format: missing root header/],
  ["t(p)[1]:\n\n  p(a[1]:", "GROUP_HEADER", /^Invalid type group header at line 3/],
  ["t(p)[1]:\n  p(a,b)[1]:\n    1", "FIELD_COUNT", /^Mismatched field count in row/],
])("HCEDecoder gives the published message for %j", (text, code, message) => {
  expect(thrownBy(() => new HCEDecoder().decode(text))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test.each([
  ["a: 'x", "SYNTAX", "expected a closing quote, found the end of the text"],
  ["a: [1 ,2", "SYNTAX", 'expected "," or "]", found the end of the text'],
  ["a: 1\n  b: 2", "SYNTAX", "siblings line up"],
  ["[1](.s): ~\n .s: [1]", "SYNTAX", "after =, as in"],
  ["[3](a): 1|2", "RECORD_COUNT", "the header declares 3 records, found 2"],
  [
    "[2](.s): ~|~\n .s: 1",
    "SLOT_COUNT",
    'expected 2 slots in section "s", one for each parent record, found 1',
  ],
  ["```\n[1](a): 1\n```", "MISSING_ROOT", "lenient mode"],
  ["Sure:\n~~~\n[1](a): 1\n~~~", "SYNTAX", "lenient mode"],
  ["t(p)[1]:\np(a)[1]:\n1", "SYNTAX", "indentation may have been lost"],
  ["t[1](a):\n\u00a0\u00a01", "SYNTAX", "no-break"],
  [
    "[2](a,b):\n 1;2|3;4",
    "FIELD_COUNT",
    'set fieldDelimiter to ";" (--field-delimiter), and change nestedDelimiter',
  ],
  ["[1](a,b):\n 1\t2", "FIELD_COUNT", 'set fieldDelimiter to "\\t"'],
  ["[2](a,b):\n 1,2^3,4", "FIELD_COUNT", 'set recordDelimiter to "^"'],
])("%j says what is wrong", (text, code, words) => {
  expect(errorOf(text)).toMatchObject({ code, message: expect.stringContaining(words) });
});

test("a fault on a 500 KB line names its record and clips its excerpt", () => {
  const rows = Array.from({ length: 50_000 }, (_, index) => (index === 31_336 ? "short" : `${index},name`));
  const error = errorOf(`[50000](id,name):\n ${rows.join("|")}`);
  expect(error).toMatchObject({
    code: "FIELD_COUNT",
    line: 2,
    message: expect.stringContaining("record 31337"),
  });
  const [excerpt, caret] = error.excerpt.split("\n");
  expect(excerpt.length).toBeLessThan(80);
  expect(excerpt.slice(caret.length - 1)).toMatch(/^short\|/);
});

test("control characters in the input are escaped", () => {
  const { code, message, excerpt } = errorOf("\u001b[2J\u009b\u202e hello");
  expect(code).toBe("MISSING_ROOT");
  expect(message + excerpt.replace("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(excerpt).toContain("\\u001b");
});

test("a byte-order mark takes no column", () => {
  expect(errorOf("\uFEFF[1,]")).toMatchObject({ code: "SYNTAX", line: 1, column: 4, offset: 4 });
});

test("parse leaves counts to evaluate, which knows the lines", () => {
  const tree = parse("a: 1\nt[2](x): 5");
  expect(tree.root.entries[1].value).toMatchObject({
    kind: "table",
    offset: 6,
    count: 2,
    rows: [{ kind: "row", offset: 14, cells: [5] }],
  });
  const error = thrownBy(() => evaluate(tree));
  expect(error).toBeInstanceOf(HCEError);
  expect(error).toMatchObject({ code: "RECORD_COUNT", line: 2 });
});

describe("options", () => {
  test.each([
    ["bigint", 9007199254740993n],
    ["string", "9007199254740993"],
    ["number", 9007199254740992],
  ])("unsafeIntegers: %s", (unsafeIntegers, value) =>
    expect(decode("9007199254740993", { unsafeIntegers })).toBe(value),
  );

  test.each([
    ["1", { unsafeIntegers: "round" }],
    ["1", { parser: {} }],
    ["1", { parser: { parse: () => 5 } }],
    ["1", { maxDepth: 0 }],
    [Buffer.from("1"), {}],
  ])("refuses %j with %j", (text, options) => expect(errorOf(text, options).code).toBe("OPTION"));
});
