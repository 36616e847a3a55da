import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { jsonSchema, tool, zodSchema } from "ai";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import * as z3 from "zod/v3";
import { replyFormat } from "../../src/reply.js";
import { thrownBy } from "../support/helpers.js";

const plain = { type: "object", properties: { a: { type: "number" } }, required: ["a"] };
const holding = (a, more) => ({ ...plain, properties: { a }, ...more });
const cyclic = { type: "object", properties: { a: { type: "number" } }, required: ["a"] };
cyclic.properties.next = cyclic;

class Counting {
  least = 0;
  "~standard" = {
    vendor: "mine",
    owner: this,
    jsonSchema: { input: () => plain },
    validate(value) {
      return value.a > this.owner.least ? { value } : { issues: [{ message: "too small" }] };
    },
  };
}

test.each([
  ["zodSchema()", zodSchema(z.object({ a: z.number() }))],
  ["zodSchema() of zod 3", zodSchema(z3.object({ a: z3.number() }))],
  ["jsonSchema()", jsonSchema(plain)],
  ["an AI SDK tool", tool({ description: "x", inputSchema: z.object({ a: z.number() }) })],
  ["a response_format", { type: "json_schema", json_schema: { name: "x", strict: true, schema: plain } }],
  ["a function tool", { type: "function", function: { name: "x", parameters: plain } }],
  ["a tool with input_schema", { name: "x", description: "y", input_schema: plain }],
  ["a schema that validates as a method", new Counting()],
  ["an $anchor", holding({ $ref: "#n" }, { $defs: { x: { $anchor: "n", type: "number" } } })],
  [
    "an $id",
    holding(
      { $ref: "n.json" },
      { $id: "https://x.test/root.json", $defs: { x: { $id: "n.json", type: "number" } } },
    ),
  ],
  ["pydantic's $defs", { $ref: "#/$defs/M", $defs: { M: { title: "M", ...plain } } }],
  ["examples that have ids", { ...plain, example: { id: "a b" }, examples: [{ id: "a b" }] }],
  ["a schema that holds itself", cyclic],
  [
    "draft 3's required",
    { type: "object", required: true, properties: { a: { type: "number", required: true } } },
  ],
  ["required alone", { properties: { a: { required: true }, c: { type: "any", required: false } } }],
  ["required in both ways", { ...plain, properties: { a: { type: "number", required: false } } }],
  [
    "required beside a reference",
    { properties: { a: { $ref: "#/$defs/n", required: true } }, $defs: { n: { type: "number" } } },
  ],
  ["keywords for other types", holding({ type: "number", items: "x", properties: [], minLength: "x" })],
  ["a form builder's functions", holding({ type: "number", default: () => 1, validate: () => true })],
])("%s is read and enforced", async (_, schema) => {
  const { parse } = replyFormat(schema);
  expect(await parse("a: 1")).toEqual({ value: { a: 1 }, repairs: [] });
  await expect(parse('{"b":1}')).rejects.toMatchObject({ code: "SCHEMA" });
});

test.each([
  [{ type: "number", minimum: 0, exclusiveMinimum: true }, "0.5", "0"],
  [{ type: "number", minimum: 0, exclusiveMinimum: false }, "0", "-1"],
  [{ type: "string", enum: ["x"], nullable: true }, "null", "y"],
  [{ type: "INTEGER", format: "enum", enum: ["101", "201"] }, "101", "102"],
  [{ type: "NUMBER", enum: ["0.5"], nullable: true }, "0.5", "5"],
  [{ type: "BOOLEAN", enum: ["true"] }, "true", "false"],
  [{ type: "STRING", minLength: "2" }, "xy", "x"],
  [{ type: "string", pattern: "^[\\w-.]+\\@\\_{x}$" }, "a-.@_{x}", "a+@_{x}"],
])("%j allows %s and not %s", async (a, good, bad) => {
  const { parse } = replyFormat(holding(a));
  expect(`${(await parse(`a: ${good}`)).value.a}`).toBe(good);
  await expect(parse(`a: ${bad}`)).rejects.toMatchObject({ code: "SCHEMA", path: "$.a" });
});

test("Gemini's enum of numbers is asked for as numbers, and one of text stays text", async () => {
  const [numbers, texts] = ["INTEGER", "STRING"].map((type) =>
    replyFormat(holding({ type, format: "enum", enum: ["101", "201"] })),
  );
  expect(numbers.instructions).toMatch(/a: <101\|201>\n```$/);
  expect([(await numbers.parse("a: 101")).value, (await texts.parse("a: 101")).value]).toEqual([
    { a: 101 },
    { a: "101" },
  ]);
});

test("a property may be called required", async () => {
  const schema = { properties: { required: { type: "boolean", required: true } } };
  expect((await replyFormat(schema).parse("required: true")).value).toEqual({ required: true });
});

const open = { additionalProperties: true };
const closed = { ...plain, unevaluatedProperties: false };

test.each([
  [{ ...closed, allOf: [open] }, 2],
  [{ ...closed, anyOf: [{ required: ["c"] }, open] }, 2],
  [{ ...closed, $ref: "#/$defs/open", $defs: { open } }, 2],
  [{ ...closed, allOf: [{ additionalProperties: { type: "number" } }] }, 2],
  [{ allOf: [plain, open], unevaluatedProperties: false }, 2],
  [{ allOf: [plain, { properties: { b: { type: "string" } } }], unevaluatedProperties: false }, "2"],
  [{ allOf: [plain], unevaluatedProperties: { type: "string" } }, "2"],
  [{ ...plain, allOf: [open], unevaluatedProperties: { type: "string" } }, 2],
])("a key that %j allows is kept", async (schema, b) => {
  expect(await replyFormat(schema).parse("```\na: 1\nb: 2\n```")).toEqual({
    value: { a: 1, b },
    repairs: [],
  });
});

test.each([
  closed,
  { allOf: [plain], unevaluatedProperties: false },
  { ...plain, additionalProperties: false, allOf: [open] },
  { ...open, allOf: [closed] },
])("a key that %j forbids is an error", async (schema) => {
  await expect(replyFormat(schema).parse("```\na: 1\nb: 2\n```")).rejects.toMatchObject({
    code: "SCHEMA",
    path: "$.b",
  });
});

test("a date is asked for as ISO text", async () => {
  const format = replyFormat(z.object({ at: z.coerce.date() }));
  expect(format.instructions).toContain("- at: ISO date and time");
  expect((await format.parse("at: 2031-04-09T14:30:00Z")).value.at).toEqual(new Date("2031-04-09T14:30:00Z"));
});

test("a key that a strict schema lacks is an error", async () => {
  await expect(
    replyFormat(z.strictObject({ a: z.number() })).parse("```\na: 1\nb: 2\n```"),
  ).rejects.toMatchObject({ code: "SCHEMA", line: 3, path: "$.b" });
});

test.each([
  [
    "a date",
    z.object({ rows: z.array(z.object({ at: z.date() })) }),
    /z\.date\(\).* at \$\.rows\[\]\.at; .*z\.coerce\.date/,
  ],
  ["a set", z.object({ s: z.set(z.string()) }), /z\.set\(\).* at \$\.s/],
  ["arktype's date", type({ at: "Date" }), / at \$\.at; /],
  ["valibot's date", toStandardJsonSchema(v.object({ at: v.date() })), /v\.date\(\).* at \$\.at/],
  ["no JSON Schema", v.string(), /toStandardJsonSchema/],
  ["zod 3", z3.object({ a: z3.number() }), /use zod 4/],
  ["a bare shape", { a: z.number() }, /bare shape at \$; pass z\.object/],
  ["a bare shape with a keyword's name", { type: z.string(), items: z.array(z.string()) }, /bare shape/],
  ["a bare shape with a wrapper's name", { format: z.string(), size: z.number() }, /bare shape/],
  ["properties alone", { title: { type: "string" } }, /no schema keyword at \$/],
  ["properties alone, inside", holding({ zip: { type: "string" } }), /no schema keyword at \$\.a/],
  ["an example", { name: "Ann", age: 3 }, /no schema keyword/],
  ["an unknown type", holding({ type: "text" }), /"type" at \$\.a; it must be/],
  ["a pattern of Python's", holding({ pattern: "(?P<n>x)" }), /"pattern" at \$\.a/],
  ["a reference outside", { $ref: "other.json" }, /outside itself/],
  ["a reference to itself", { $ref: "#" }, /to itself/],
  ["a condition", { properties: { a: { if: {} } } }, /"if" at \$\.a; /],
  [
    "two types at once",
    holding({ allOf: [{ type: "string" }, { type: "number" }] }),
    /nothing matches at \$\.a/,
  ],
  ["no schema", "object", /Standard Schema/],
])("%s is refused when the format is made", (_, schema, words) => {
  expect(thrownBy(() => replyFormat(schema))).toMatchObject({
    code: "OPTION",
    message: expect.stringMatching(words),
  });
});

test("the instructions show all that is enforced", () => {
  const { instructions } = replyFormat(
    z.object({
      status: z.literal("ok"),
      rows: z
        .array(
          z.object({
            stars: z.int().min(1).max(5).default(3),
            mail: z.email(),
            code: z
              .string()
              .length(3)
              .regex(/^[A-Z]+$/),
            tags: z.array(z.string().max(9)).min(1),
          }),
        )
        .max(20),
      pets: z.array(z.union([z.object({ cat: z.number().positive() }), z.object({ dog: z.string() })])),
    }),
  );
  expect(instructions).toContain(
    "status: ok\nrows[] of (mail,code,tags,stars?):\n <string>,<string>,[<string>,...],stars=<integer>\npets: [\n {cat:<number>} or {dog:<string>},\n ...\n]\n",
  );
  expect(instructions.split("\n").filter((line) => line.startsWith("- "))).toEqual([
    "- rows: at most 20 items",
    "- rows.stars: at least 1, at most 5, default 3",
    "- rows.mail: email format",
    "- rows.code: matches /^[A-Z]+$/, exactly 3 characters",
    "- rows.tags: at least 1 item",
    "- rows.tags: each item: at most 9 characters",
    "- pets.cat: more than 0",
  ]);
});
