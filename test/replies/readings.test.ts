// Slips by kind: what has one meaning is read, what has two is doubted, and an error says what to write instead.
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { decodeLenient } from "../../src/index.js";
import { SUSPICIONS, suspicionOf } from "../../src/replies/typed/suspect-text.js";
import { replyFormat } from "../../src/reply.js";
import { settle } from "../support/helpers.js";

const text = z.string();
const rows = (fields) => z.array(z.object(fields));
const lines = rows({ id: z.int(), text });
const places = rows({ name: text, city: text });
const stock = rows({ item: text, price: z.number(), count: z.int().optional(), note: text.optional() });
const facts = rows({ fact: text });
const tagged = rows({ name: text, tags: z.array(text) });
const words = z.array(text);
const numbers = z.array(z.number());
const map = z.record(text, text);
const mood = z.enum(["good", "very good", "bad", "A", "C++", "on hold"]);
const shop = z.object({ staff: places, stock: lines });
const note = z.object({
  title: text,
  body: text.nullable(),
  tags: words.optional(),
  score: z.number().optional(),
});

const fenced = (body) => `\`\`\`\n${body}\n\`\`\``;
const under = (header) => (body) => fenced(`[] of (${header}):\n ${body.replaceAll("\n", "\n ")}`);
const [inLines, inPlaces, inStock, inFacts] = ["id,text", "name,city", "item,price,count?,note?", "fact"].map(
  under,
);
const [ann, bo] = [
  { name: "Ann", city: "Oslo" },
  { name: "Bo", city: "Rome" },
];
const one = (value) => [{ id: 1, text: value }];

/** Reads a reply whole and, if it is a list, a character at a time too. */
async function read(schema, reply) {
  const format = replyFormat(schema);
  const result = await format.parse(reply);
  if (Array.isArray(result.value))
    expect(await settle(format.stream([...reply]))).toEqual({ items: result.value });
  return {
    ...result,
    codes: [...new Set(result.repairs.map(({ code }) => code))].filter((code) => code !== "SURROUNDING_TEXT"),
  };
}

test.each([
  [places, inPlaces("Ann, Oslo\nBo, Rome"), [ann, bo]],
  [words, fenced("[red, light green, blue]"), ["red", "light green", "blue"]],
  [words, fenced('[27" screen,24" screen,x < 5,y > 3]'), ['27" screen', '24" screen', "x < 5", "y > 3"]],
  [words, fenced("[A) Lima,it's,:),100,200]"), ["A) Lima", "it's", ":)", "100", "200"]],
  [numbers, fenced("[1,200,300]"), [1, 200, 300]],
  [numbers, fenced("[\n 1,2,3,\n 4,5,6\n]"), [1, 2, 3, 4, 5, 6]],
  [stock, inStock("Model 3,250"), [{ item: "Model 3", price: 250 }]],
  [map, fenced("{a: one, b: two}"), { a: "one", b: "two" }],
  [map, fenced("{# of rooms:3}"), { "# of rooms": "3" }],
  [lines, inLines("1,return x;"), one("return x;")],
  [lines, inLines("1,lib\\tools\\new.py"), one("lib\\tools\\new.py")],
  [lines, inLines('1,"C:\\\\temp\\\\files"'), one("C:\\temp\\files")],
  [lines, inLines("1,N/A"), one("N/A")],
  [lines, inLines("1,'90s music"), one("'90s music")],
  [note, fenced('title: T\nbody: "N/A"'), { title: "T", body: "N/A" }],
  [z.object({ risk: z.enum(["none", "low"]).nullable() }), fenced("risk: none"), { risk: "none" }],
])("%#: a reply with one reading has no repair", async (schema, reply, value) =>
  expect(await read(schema, reply)).toMatchObject({ value, codes: [] }),
);

test.each([
  ["commas in the last text", lines, inLines("1,Well, yes, I do."), one("Well, yes, I do.")],
  ["an amount in text", lines, inLines("1,Saved $1,200,300 a year"), one("Saved $1,200,300 a year")],
  ["a comma in brackets", places, inPlaces("f(a,b),g(c, d)"), [{ name: "f(a,b)", city: "g(c, d)" }]],
  ["a comma in quotation marks", lines, inLines('1,He said "a,b" twice'), one('He said "a,b" twice')],
  ["a clause in the first text", places, inPlaces("Ann, who left,Oslo"), [{ ...ann, name: "Ann, who left" }]],
  [
    "a comma in a named text",
    stock,
    inStock("Mug,4,note=red, green"),
    [{ item: "Mug", price: 4, note: "red, green" }],
  ],
  ["a comma in a map's text", map, fenced("{a:Hello, world,b:x}"), { a: "Hello, world", b: "x" }],
  ["a comment that has braces", map, fenced('{"a": "x" // as in b: {c}\n}'), { a: "x" }],
  ["a list with no brackets", numbers, "3, 1, 2", [3, 1, 2]],
  [
    "one under a key",
    note,
    fenced("title: T\nbody: null\ntags: a, b, c"),
    { title: "T", body: null, tags: ["a", "b", "c"] },
  ],
  [
    "one of quoted items",
    note,
    fenced('title: T\nbody: null\ntags: "a, b", "c"'),
    { title: "T", body: null, tags: ["a, b", "c"] },
  ],
  ["one under a name of its own", words, fenced("tags: a, b, c"), ["a", "b", "c"]],
  ["a Markdown table with a short rule", places, "|name|city|\n|-|-|\n|Ann|Oslo|", [ann]],
  ["one of lines", words, fenced("red\nlight green"), ["red", "light green"]],
  ["one as a whole reply of quoted items", words, fenced('"red", "blue"'), ["red", "blue"]],
  ["one in a row", tagged, under("name,tags")("Ann,red,green"), [{ name: "Ann", tags: ["red", "green"] }]],
  ["one object for a list", places, JSON.stringify(ann), [ann]],
  ["the same as entries", places, fenced("name: Ann\ncity: Oslo"), [ann]],
  ["the same under a key", shop, JSON.stringify({ staff: ann, stock: [] }), { staff: [ann], stock: [] }],
  ["JSON Lines", places, `Here:\n${JSON.stringify(ann)}\n${JSON.stringify(bo)}\nDone.`, [ann, bo]],
  [
    "a repeated header",
    places,
    fenced("[1] of (name,city):\n Ann,Oslo\n[1] of (name,city):\n Bo,Rome"),
    [ann, bo],
  ],
  ["a repeated table", places, fenced("[] of (name,city):\n Ann,Oslo\n Bo,Rome\n".repeat(3)), [ann, bo]],
  ["a repeated block", places, `${inPlaces("Ann,Oslo")}\nOnce more:\n${inPlaces("Ann,Oslo")}`, [ann]],
  ["repeated JSON", places, fenced(`${JSON.stringify([ann])}\n`.repeat(2)), [ann]],
  ["repeated entries", note, fenced("title: T\nbody: B\n".repeat(2)), { title: "T", body: "B" }],
  [
    "a block for each table",
    shop,
    `${fenced("staff[] of (name,city):\n Ann,Oslo")}\nAnd:\n${fenced("stock[] of (id,text):\n 1,Mug")}`,
    { staff: [ann], stock: one("Mug") },
  ],
  [
    "a Markdown table",
    lines,
    "Sure:\n\n| ID | Text |\n|--:|:--|\n| 1 | a, b \\| c |\n\nBye.",
    one("a, b | c"),
  ],
  ["one with no outer bars", places, fenced("name | city\n--- | ---\nAnn | Oslo"), [ann]],
  [
    "one for each table",
    shop,
    "## Staff\n| name | city |\n|---|---|\n| Ann | Oslo |\n\n## Stock\n| id | text |\n|---|---|\n| 1 | Mug |",
    { staff: [ann], stock: one("Mug") },
  ],
  ["CSV", lines, '```csv\nid,text\n1,"a, ""b""\nc\\d"\n```', one('a, "b"\nc\\d')],
  [
    "CSV with no fence",
    stock,
    "item,price,count\nx=y,4,\nMug,5,2",
    [
      { item: "x=y", price: 4 },
      { item: "Mug", price: 5, count: 2 },
    ],
  ],
  ["block text", note, fenced("body: |\n  # a\n\n    b: c\ntitle: T"), { title: "T", body: "# a\n\n  b: c" }],
  ["folded text", note, fenced("title: T\nbody: >\n  a\n  b\n\n  c"), { title: "T", body: "a b\nc" }],
  ["numbers as people write them", numbers, fenced("[.85,+3,−2,5.]"), [0.85, 3, -2, 5]],
  ["a label in a sentence", mood, "I would say it is **very good**.", "very good"],
  ["a label before its reason", mood, "Bad. The plot drags.", "bad"],
  ["a label with other joints", mood, "On_Hold", "on hold"],
  ["a number after a label", z.int(), "Score: -4", -4],
  ["a number in a sentence", z.int(), "The number of floors is 42.", 42],
])("%s has one meaning", async (_, schema, reply, value) => {
  const result = await read(schema, reply);
  expect([result.value, result.codes]).toEqual([value, ["SLIP"]]);
});

test.each([
  [
    rows({ price: z.number(), count: z.int().optional() }),
    under("price,count?")("1,299"),
    'if "1,299" is one number, write 1299',
  ],
  [stock, inStock("Mug,4.5,9.50"), "a cell too many"],
  [rows({ a: text, b: text, c: text }), under("a,b,c")("Kim, Bo,x"), 'it could be "Kim, Bo"'],
  [lines, inLines("1, Ann, Oslo"), "a cell too many"],
  [lines, inLines("1,Dear Paul,"), "may be part of that text"],
  [words, fenced("[Go,AWS (EC2, S3)]"), '"AWS (EC2, S3)" as one item'],
  [words, fenced("[Designed, built and ran it]"), "it could be one"],
  [words, fenced("[\n Paris, France,\n Rome\n]"), "it could be one"],
  [words, fenced("[1,5 l milk,eggs]"), "it could be one"],
  [words, fenced("Unable to comply"), "a sentence"],
  [lines, inLines("2.000,a"), "if it is 2000"],
  [note, fenced("title: T\nbody: null (not given)"), "write null"],
  [words, fenced("[a; b]"), "it could be several"],
  [words, fenced("[none]"), "leave the list empty"],
  [words, "That cannot be done, since:\n- it is empty", "part of the prose"],
  [numbers, fenced("[1,200, 980]"), "write 1200"],
  [map, fenced("{a:Careful, error: again,b:x}"), "could be one text"],
  [map, "Sorry: that cannot be done.", "looks like a remark"],
  [note, fenced("title: T\nbody: not provided"), "write null"],
  [note, fenced('title: T\nbody: "null"'), "write null"],
  [note, fenced('title: T\nbody: "\\frac{1}{2}"'), "\\f was read as an escape"],
  [note, fenced('title: T\nbody: "C:\\temp"'), "\\t was read as an escape"],
  [note, fenced("title: T\nbody: B\ntags: Paris, France"), "one name"],
  [places, inPlaces("Name,City\nAnn,Oslo"), "repeats the header"],
  [places, inPlaces("---,---\nAnn,Oslo"), "rules a line"],
  [facts, inFacts("Water boils at\n  100 C."), "continued the row above"],
  [mood, "This is a good book", "may mean something else"],
])("%#: a second reading is named", async (schema, reply, message) => {
  const { repairs } = await read(schema, reply);
  expect(repairs).toContainEqual(
    expect.objectContaining({ code: "SUSPECT", message: expect.stringContaining(message) }),
  );
});

test.each([
  [
    note,
    fenced("title: T\nbody: B\nscore: 1,320.00"),
    "SCHEMA",
    'expected a number, found "1,320.00"; write 1320.00',
  ],
  [note, fenced("title: T\nbody: B\nscore: 5 kg"), "SCHEMA", 'found "5 kg"; write only digits'],
  [note, fenced("body: B"), "SCHEMA", 'found no "title"; add it'],
  [
    note,
    fenced('title: "\\d+"\nbody: B'),
    "SYNTAX",
    "found \\d inside quotes, which is no escape; for a backslash, write two: \\\\d",
  ],
  [lines, inLines('1,"C:\\users"'), "SYNTAX", "found \\u inside quotes"],
  [lines, inLines('1,"Hi" he said'), "SYNTAX", 'found "he said"; put text that has a quote'],
  [lines, inLines('1,"Hi'), "SYNTAX", "found no closing quote"],
  [note, fenced("title: T\nbody: B\ntags: none"), "SCHEMA", 'expected a list, found "none"'],
  [note, fenced("title: T\nbody: |\n  a\n  ```\n  b\n  ```"), "SYNTAX", "a fence inside this text"],
  [z.object({ n: z.int().max(5) }), "n: 7", "SCHEMA", '(found "7")'],
  [z.object({ n: z.int("Count the floors") }), "n: x", "SCHEMA", 'Count the floors (found "x")'],
  [stock, inStock("Rent,1,200.50"), "FIELD_COUNT", "write 1200.50"],
  [
    places,
    inPlaces("Lee, Ann,Oslo"),
    "FIELD_COUNT",
    'found 3 ("Lee", "Ann", "Oslo"); put text that has a comma',
  ],
  [places, inPlaces("Ann"), "FIELD_COUNT", 'found 1 ("Ann"); write a cell for each'],
  [
    places,
    fenced("[] of (name,city):\n Ann,Oslo\n Bo,Bern\n[] of (name,city):\n Ann,Oslo\n Bo,Rome"),
    "SEVERAL_DOCUMENTS",
    "some rows changed",
  ],
  [places, `${inPlaces("Ann,Oslo")}\n${inPlaces("Bo,Rome")}`, "SEVERAL_DOCUMENTS", "give only the one"],
  [places, '```\n{"name":"Ann","city":"Oslo",', "SCHEMA", "was cut off"],
  [z.record(text, z.int()), fenced("{a:1,200}"), "SCHEMA", "write 1200"],
  [words, "Sorry, I found none", "MISSING_ROOT", "reply with one code block"],
  ...["A-", "-A", "C", "C+", "It is not good.", "Good or bad", "I read a book.", "Is it good?"].map(
    (reply) => [mood, reply, "SCHEMA", "expected one of <good|"],
  ),
  ...["-1", "<3", "1-2"].map((reply) => [z.literal([1, 3, 12]), reply, "SCHEMA", `found "${reply}"`]),
  ...["About 3 million.", "It is 3 of 5.", "It is less than 3.", "It is 50%.", "It is 1,200."].map(
    (reply) => [z.number(), reply, "SCHEMA", "expected a number"],
  ),
])("%#: an error says what was found and what to write", (schema, reply, code, message) =>
  expect(replyFormat(schema).parse(reply)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  }),
);

test("each of many broken rows is named, whole and streamed", async () => {
  const format = replyFormat(lines);
  const reply = inLines(`${'2,"a" b\n'.repeat(150)}1,Mug`);
  const { value, repairs } = await format.parse(reply, { skipInvalid: true });
  expect([value, repairs.length]).toEqual([one("Mug"), 150]);
  expect(repairs.at(-1)).toMatchObject({
    code: "INVALID_RECORD",
    line: 152,
    message: expect.stringContaining("could not read"),
  });
  const stream = format.stream([...reply], { skipInvalid: true });
  expect([await settle(stream), stream.repairs]).toEqual([{ items: value }, repairs]);
});

test.each(SUSPICIONS)("$example looks like $looksLike", ({ example, looksLike }) =>
  expect(suspicionOf(example)).toBe(looksLike),
);

describe("both readers", () => {
  const both = async (schema, reply) => [decodeLenient(reply).value, (await read(schema, reply)).value];

  test("keep an indented row of one cell that starts as a comment does", async () => {
    const value = [{ fact: "area" }, { fact: "# of rooms" }];
    expect(await both(facts, inFacts("area\n# of rooms"))).toEqual([value, value]);
  });

  test.each(["Note: here it is", "Summary: two keys", "See https://x.test/a", "**Result:**"])(
    "leave out the remark %j that is set apart",
    async (remark) => {
      for (const reply of [`${remark}\n\na: x\nb: y`, `a: x\nb: y\n\n${remark}`])
        expect(await both(map, reply)).toEqual([
          { a: "x", b: "y" },
          { a: "x", b: "y" },
        ]);
    },
  );
});

test("two plain numbers are two cells, and never one text", async () => {
  const format = replyFormat(z.array(z.object({ zip: z.string() })));
  await expect(format.parse("[] of (zip):\n 1,2\n")).rejects.toMatchObject({ code: "FIELD_COUNT" });
});
