import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import fc from "fast-check";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { replyFormat } from "../../src/replies/reply-format.js";
import { collect, settle, thrownBy } from "../support/helpers.js";
import { generatedReplies, HEADER, SCHEMAS } from "./schemas.js";

const format = replyFormat(SCHEMAS.orders);
const ROWS = [
  " 1,paid,(Ada,01234),[(1.10,2.50)]",
  " 2,1,null,[],gift=true,'the note'=true",
  ' 3,on hold,("Bo, Jr",10001),[]',
];
const orders = [
  {
    id: 1,
    status: "paid",
    customer: { name: "Ada", postcode: "01234" },
    items: [{ sku: "1.10", price: 2.5 }],
  },
  { id: 2, status: "1", customer: null, items: [], gift: true, "the note": "true" },
  { id: 3, status: "on hold", customer: { name: "Bo, Jr", postcode: "10001" }, items: [] },
];
const reply = (rows) => ["```", HEADER, ...rows, "```"].join("\n");
const codesOf = (repairs) => repairs.map(({ code, line }) => `${code} ${line}`);

describe.each([
  [
    "zod",
    z.array(z.object({ zip: z.string(), n: z.number(), tag: z.enum(["a", "b"]).nullable().optional() })),
  ],
  ["arktype", type({ zip: "string", n: "number", "tag?": "'a' | 'b' | null" }).array()],
  [
    "valibot",
    toStandardJsonSchema(
      v.array(
        v.object({ zip: v.string(), n: v.number(), tag: v.optional(v.nullable(v.picklist(["a", "b"]))) }),
      ),
    ),
  ],
  [
    "JSON Schema",
    {
      type: "array",
      items: { $ref: "#/$defs/r" },
      $defs: {
        r: {
          type: "object",
          required: ["zip", "n"],
          properties: { zip: { type: "string" }, n: { type: "number" }, tag: { enum: ["a", "b", null] } },
        },
      },
    },
  ],
])("%s", (_, schema) => {
  const text = "[] of (zip,n,tag?):\n 10001,1.10\n 1.10,2,tag=null\n";
  const value = [
    { zip: "10001", n: 1.1 },
    { zip: "1.10", n: 2, tag: null },
  ];

  test("types a reply, whole and streamed", async () => {
    expect(replyFormat(schema).instructions).toMatch(
      /\[\] of \((zip,n|n,zip),tag\?\):\n .*,tag=<a\|b\|null>/,
    );
    expect(await replyFormat(schema).parse(text)).toEqual({ value, repairs: [] });
    expect(await collect(replyFormat(schema).stream([...text]))).toEqual(value);
  });

  test("names the path and line of an invalid value", async () => {
    await expect(replyFormat(schema).parse(`${text} x,many`)).rejects.toMatchObject({
      code: "SCHEMA",
      path: "$[2].n",
      line: 4,
      message: expect.stringContaining("$[2].n on line 4: "),
    });
  });
});

test("the instructions show the header and descriptions, and are short", () => {
  expect(format.instructions).toContain(
    `${HEADER}\n <integer>,<"1"|paid|on hold>,(<string>,<string>) or null,[(<string>,<number>),...],gift=<boolean>`,
  );
  expect(format.instructions).toContain("- orders.customer.postcode: As written on the parcel");
  const six = z.object({
    id: z.int(),
    name: z.string(),
    email: z.string(),
    price: z.number(),
    active: z.boolean(),
    note: z.string().optional(),
  });
  for (const schema of [six, z.object({ customers: z.array(six) })])
    expect(countTokens(replyFormat(schema).instructions)).toBeLessThanOrEqual(140);
});

test.each([
  ["the form that was asked for", reply(ROWS), []],
  [
    "rows with no indent, after reasoning",
    `<think>${reply(ROWS.slice(1))}</think>\n${reply(ROWS.map((row) => row.trim()))}`,
    ["SURROUNDING_TEXT 1"],
  ],
  ["JSON", JSON.stringify({ orders }).replace('"10001"', "10001"), []],
  [
    "slips that the schema settles",
    reply(ROWS)
      .replace("gift=true", "gift=True")
      .replace(" 1,", ' "1",')
      .replace("2.50)]", "2.50)],gift=null"),
    ["SLIP 3", "SLIP 3", "SLIP 4"],
  ],
])("reads %s", async (_, text, codes) => {
  const { value, repairs } = await format.parse(text);
  expect([value, codesOf(repairs)]).toStrictEqual([{ orders }, codes]);
  expect(await collect(format.stream([...text]))).toEqual(orders);
});

test("a compact table, sections and groups are typed too", async () => {
  const schema = z.array(z.object({ k: z.string(), note: z.string(), tags: z.array(z.string()) }));
  const value = [{ k: "1.0", note: "a;b", tags: ["1", "2.0"] }];
  for (const text of [
    "[1](k,note,tags) by k:\n 1.0[1]: a;b,1;2.0",
    "(by k)[1]:\n 1.0(note,.tags)[1]: a;b\n  .tags: 1;2.0",
  ])
    expect((await replyFormat(schema).parse(text)).value).toEqual(value);
});

describe("bad records", () => {
  const text = reply([
    ROWS[0],
    " 7,lost,null,[]",
    " 8,paid",
    " 9,paid,(a (b,1),[]",
    " 9007199254740993,paid,null,[]",
    ROWS[2],
  ]);

  test("one that cannot be read is an error with its path", async () => {
    await expect(format.parse(reply([ROWS[0], " 8,paid"]))).rejects.toMatchObject({
      code: "FIELD_COUNT",
      path: "$.orders[1]",
      line: 4,
    });
  });

  test("skipInvalid keeps the good ones and reports each bad one", async () => {
    const { value, repairs } = await format.parse(text, { skipInvalid: true });
    expect([value.orders, codesOf(repairs)]).toEqual([
      [orders[0], orders[2]],
      [4, 5, 6, 7].map((line) => `INVALID_RECORD ${line}`),
    ]);
    expect(repairs[0].message).toContain("$.orders[1].status");
  });

  test("the placeholder row is no record", async () => {
    await expect(
      replyFormat(z.array(z.object({ a: z.string() }))).parse("[] of (a):\n <string>"),
    ).rejects.toMatchObject({ code: "SCHEMA", path: "$[0].a" });
  });
});

describe("stream", () => {
  test("yields a record as its line ends, whatever else the schema needs", async () => {
    const schema = z.object({
      mail: z.email(),
      rows: z.array(z.object({ n: z.int().transform(String) })).min(2),
      total: z.int(),
    });
    let sent = 0;
    function* lines() {
      for (const line of ["```\n", "mail: a@b.test\n", "rows[] of (n):\n", " 1\n", " 2\n", "total: 2\n```"])
        yield (sent++, line);
    }
    const seen = [];
    for await (const record of replyFormat(schema).stream(lines())) seen.push([record.n, sent]);
    expect(seen).toEqual([
      ["1", 4],
      ["2", 5],
    ]);
  });

  test("tells of a cut, and never gives the record that it fell in", async () => {
    const heard = [];
    const stream = replyFormat(z.array(z.object({ a: z.string() }))).stream(["```\n[] of (a):\n one\n tw"], {
      onRepair: (repair) => heard.push(repair),
    });
    expect(await collect(stream)).toEqual([{ a: "one" }]);
    expect([codesOf(stream.repairs), heard]).toEqual([["CUT_OFF 4"], stream.repairs]);
  });

  test("records that turn out to be a draft end in an error", async () => {
    const { error } = await settle(format.stream([`${HEADER}\n${ROWS[1]}\n`, `</think>\n${reply(ROWS)}`]));
    expect(error).toMatchObject({ code: "SEVERAL_DOCUMENTS", line: 2 });
  });

  test("agrees with parse for every chunking", async () => {
    const lines = fc.array(
      fc.constantFrom(
        ...ROWS,
        ...ROWS,
        " 7,lost,null,[]",
        " 8,'",
        "",
        "Done.",
        " ...,...",
        "```",
        `${ROWS[0]}</answer>`,
      ),
      { maxLength: 6 },
    );
    const openings = fc.constantFrom(
      "",
      "```\n",
      "Sure.\n```hce\n",
      "<answer>",
      `<think>\n${reply(ROWS)}\n</think>`,
    );
    const property = fc.asyncProperty(
      openings,
      lines,
      fc.constantFrom("\n", "\r\n"),
      fc.nat(12),
      fc.integer({ min: 1, max: 50 }),
      fc.boolean(),
      async (opening, rows, lineEnd, cut, size, skipInvalid) => {
        const whole = opening + [HEADER, ...rows, ""].join(lineEnd);
        const text = whole.slice(0, whole.length - cut);
        const parsed = await format.parse(text, { skipInvalid }).catch((error) => ({ error }));
        const stream = format.stream(text.match(new RegExp(`[^]{1,${size}}`, "g")), { skipInvalid });
        const streamed = await settle(stream);
        if (parsed.error) expect(streamed.error?.message).toBe(parsed.error.message);
        else expect([streamed, stream.repairs]).toEqual([{ items: parsed.value.orders }, parsed.repairs]);
      },
    );
    await fc.assert(property, { seed: 12, numRuns: 400 });
  });

  test("needs one array", () =>
    expect(thrownBy(() => replyFormat(SCHEMAS.text).stream([])).code).toBe("OPTION"));
});

test.each(Object.entries(SCHEMAS))("whatever the grammar for %s generates is read", async (_, schema) => {
  const { parse } = replyFormat(schema);
  for (const text of generatedReplies(schema, 80))
    await expect(parse(text), text).resolves.toHaveProperty("value");
});
