import assert from "node:assert/strict";
import { zodSchema } from "ai";
import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { replyFormat } from "../../src/reply.js";
import { spellJson } from "../../src/replies/schema/bare-text.js";
import { openSchema } from "../../src/replies/schema/open-schema.js";
import { spellAsTold } from "../../src/replies/schema/quoting.js";
import { ValueWriter } from "../../src/replies/schema/write-value.js";
import { thrownBy } from "../support/helpers.js";
import { grammarAllows, writtenCases } from "./written-cases.js";

const CASES = Number(process.env.CASES ?? 1000);
const PLANTED_CASES = 150;

async function checkReadsBack(count, write = (schema, value) => replyFormat(schema).write(value)) {
  for (const { schema, value } of writtenCases(count)) {
    const format = replyFormat(schema);
    const text = write(schema, value);
    const read = await format.parse(text, { strict: true }).catch(({ message }) => message);
    assert.deepEqual(read, { value, repairs: [] }, `${JSON.stringify([schema, read])}\n${text}`);
  }
}

function checkGrammarAllows(count) {
  for (const { schema, value } of writtenCases(count)) {
    const text = replyFormat(schema).write(value);
    assert.ok(grammarAllows(schema, text), `${JSON.stringify(schema)}\n${text}`);
  }
}

afterEach(() => vi.restoreAllMocks());

test("what is written reads back equal, with no repair", () => checkReadsBack(CASES));
test("the grammar allows what is written", () => checkGrammarAllows(CASES));

/** All text is quoted, so the writer needs no second try. */
const spellSafely = (text) => spellJson(text).replace(/^"null"$/, '"\\u006eull"');

function plant(method, change) {
  const original = ValueWriter.prototype[method];
  vi.spyOn(ValueWriter.prototype, method).mockImplementation(function (...given) {
    return change(original.apply(this, given), ...given);
  });
}

test.each([
  ["text is never quoted", "text", (_, text) => text],
  ["a backslash is not escaped", "text", (text) => text.replaceAll("\\\\", "\\")],
  ["an empty record is a blank line", "row", (row) => (row === "~" ? "" : row)],
  ["an optional field has no name", "cells", (cells) => cells.replace(/,\w+=/, ",")],
])("the first property fails if %s, and write's own check refuses the text", async (_, method, change) => {
  const unchecked = (schema, value) => new ValueWriter(spellSafely).reply(value, openSchema(schema).shape);
  await checkReadsBack(PLANTED_CASES, unchecked);
  plant(method, change);
  await expect(checkReadsBack(PLANTED_CASES, unchecked)).rejects.toMatchObject({ code: "ERR_ASSERTION" });
  await expect(checkReadsBack(CASES)).rejects.toMatchObject({ code: "UNSUPPORTED_VALUE" });
});

test.each([
  ["a space follows each comma of a list", "list", (list) => list.replace(/^\[(\d+),/, "[$1, ")],
  ["text is in single quotes", "text", (text) => text.replace(/^"([\w ,]+)"$/, "'$1'")],
])("the second property fails if %s", (_, method, change) => {
  plant(method, change);
  expect(thrownBy(() => checkGrammarAllows(CASES)).code).toBe("ERR_ASSERTION");
});

const row = z.object({ name: z.string(), stars: z.int().min(0), note: z.string().nullable().optional() });
const table = replyFormat(z.array(row));

test("a table is written as the instructions show it", () => {
  expect(
    table.write([
      { stars: 4, name: "O'Neill" },
      { name: "Lee, Ann", stars: 0, note: "N/A" },
      { name: "007", stars: 1, note: null },
      { name: "a\bc\\b", stars: 2, note: undefined },
    ]),
  ).toBe(
    '```\n[] of (name,stars,note?):\n O\'Neill,4\n "Lee, Ann",0,note="N/A"\n 007,1,note=null\n "a\\u0008c\\\\b",2\n```',
  );
});

test("a text that only the reader doubts is quoted, and its neighbours are not", () => {
  const text = table.write(["stars: many", "Ann"].map((name) => ({ name, stars: 1 })));
  expect(text).toContain('\n "stars: many",1\n Ann,1\n');
});

test("a value is given as it is before a transform, and a date as itself", async () => {
  const format = replyFormat(z.object({ at: z.coerce.date(), n: z.string().transform(Number) }));
  const at = new Date("2031-04-09T14:30:00Z");
  expect((await format.parse(format.write({ at, n: "12" }))).value).toEqual({ at, n: 12 });
});

test("unions inside unions are tried once each", () => {
  const option = (type) => ({
    properties: { next: { $ref: "#" }, last: { type } },
  });
  const { shape } = openSchema({ anyOf: [option("string"), option("boolean")] });
  const value = Array.from({ length: 40 }).reduce((next) => ({ next, last: true }), { last: true });
  expect(new ValueWriter(spellAsTold).reply(value, shape).split("last:true")).toHaveLength(42);
});

describe("a value that is not of the schema", () => {
  const good = { name: "a", stars: 1 };
  const cycle = [];
  cycle.push(cycle);

  test.each([
    [[{ name: 7, stars: 1 }], "SCHEMA", "$[0].name", "expected text, found 7"],
    [[good, { name: "b" }], "SCHEMA", "$[1].stars", "expected a value, found nothing"],
    [[{ ...good, stars: -1 }], "SCHEMA", "$[0].stars", "found -1: Too small"],
    [[{ ...good, stars: 1.5 }], "SCHEMA", "$[0].stars", "expected a whole number"],
    [[{ ...good, size: 2 }], "SCHEMA", "$[0].size", 'no key "size" here, only "name", "stars", "note"'],
    [[null], "SCHEMA", "$[0]", "expected an object, found null"],
    [good, "SCHEMA", "$", "expected a list, found an object"],
    [null, "SCHEMA", "$", "expected a list, found null"],
    [[{ ...good, note: NaN }], "UNSUPPORTED_VALUE", "$[0].note", "NaN has no JSON form"],
    [undefined, "UNSUPPORTED_VALUE", "$", "found undefined"],
    [cycle, "UNSUPPORTED_VALUE", "$[0]", "a cycle"],
  ])("case %# is refused", (value, code, path, words) => {
    expect(thrownBy(() => table.write(value))).toMatchObject({
      code,
      path,
      message: expect.stringContaining(words),
    });
  });

  test("is judged by the option of a union that it names", () => {
    const pet = (kind, more) => z.object({ kind: z.literal(kind), ...more });
    const { write } = replyFormat(z.union([pet("cat", { lives: z.int() }), pet("dog", { tag: z.string() })]));
    expect(thrownBy(() => write({ kind: "dog", tag: 7 }))).toMatchObject({ code: "SCHEMA", path: "$.tag" });
  });

  test("is refused by a schema that validates only later", () => {
    const later = [zodSchema(row), row.refine(async () => true)].map((schema) => replyFormat(schema));
    for (const { write } of later) {
      expect(write(good)).toBe("```\nname: a\nstars: 1\n```");
      expect(thrownBy(() => write({ ...good, stars: -1 }))).toMatchObject({
        code: "SCHEMA",
        path: "$.stars",
      });
    }
  });
});
