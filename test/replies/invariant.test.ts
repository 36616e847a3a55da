// Whatever a reply says is in the value, or a repair or an error names it. Whatever the value holds, the reply said.
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { replyFormat } from "../../src/reply.js";
import { Binder } from "../../src/replies/typed/binder.js";
import { Layout } from "../../src/replies/typed/layout.js";
import { RecordFeed } from "../../src/replies/typed/record-feed.js";
import { Dice } from "../../src/testing/dice.js";
import { settle } from "../support/helpers.js";
import { fenced, linesOf, nameOf, randomSchema, randomValue, rowOf } from "./generated.js";

const marginOf = ({ text }) => /^ */.exec(text)[0];
const withCells = (change) => (line) => line.cells?.length > 0 && marginOf(line) + change(line.cells);

/** Each gives a line's new text, if it applies there. One that `adds` says something more, so it may never pass in silence. */
const SLIPS = [
  { name: "no indentation", on: "row", make: ({ text }) => text.trimStart() },
  { name: "parentheses", on: "row", make: withCells((cells) => `(${rowOf(cells)})`) },
  { name: "a comma after a row", on: "row", make: withCells((cells) => `${rowOf(cells)},`) },
  {
    name: "optional fields by position",
    on: "row",
    make: withCells((cells) => cells.map(({ text }) => text.replace(/^~$/, '"~"')).join()),
  },
  {
    name: "every field named",
    on: "row",
    make: withCells((cells) => rowOf(cells.map((cell) => ({ ...cell, isNamed: true })))),
  },
  { name: "a bullet", on: "row", make: withCells((cells) => `- ${rowOf(cells)}`) },
  {
    name: "a cell too few",
    on: "row",
    make: (line) =>
      line.cells?.length > 1 && !line.cells[0].isNamed && marginOf(line) + rowOf(line.cells.slice(1)),
  },
  { name: "a cell too many", on: "row", adds: true, make: withCells((cells) => `${rowOf(cells)},zebra`) },
  {
    name: "an unknown named value",
    on: "row",
    adds: true,
    make: withCells((cells) => `${rowOf(cells)},zebra=1`),
  },
  {
    name: "a comment",
    on: "row",
    adds: true,
    make: (line) => `${marginOf(line)}# more to come\n${line.text}`,
  },
  { name: "no colon", on: "header", make: ({ text }) => text.slice(0, -1) },
  {
    name: "a wrong count",
    on: "header",
    adds: true,
    make: ({ text, rows }) => text.replace("[] of", `[${rows + 1}] of`),
  },
  { name: "a misspelt column", on: "header", make: ({ text }) => text.replace(/ of \((?!")/, "$&zz") },
  {
    name: "a column in capitals",
    on: "header",
    make: ({ text }) => text.replace(/ of \(\w+/, (start) => ` of (${start.slice(5).toUpperCase()}`),
  },
  {
    name: "a table's name changed",
    on: "header",
    make: (line) =>
      `${marginOf(line)}${line.key ? "" : "list"}${line.text.slice(line.text.indexOf("[] of"))}`,
  },
  {
    name: "a key in capitals",
    on: "entry",
    make: ({ text, key }) => text.replace(nameOf(key), nameOf(key.toUpperCase())),
  },
  {
    name: "an unknown key",
    on: "entry",
    adds: true,
    make: ({ text, margin }) => `${margin}zebra: 1\n${text}`,
  },
  {
    name: "a line that runs on",
    on: "entry",
    adds: true,
    make: ({ text, margin }) => `${margin}and so on\n${text}`,
  },
  {
    name: "a list over lines",
    on: "entry",
    make: ({ text, value }) => Array.isArray(value) && text.replace(/: \[/, "$&\n  ").replace(/\]$/, "\n]"),
  },
  {
    name: "dashes",
    on: "entry",
    make: ({ margin, key, value, schema }) =>
      schema.items?.type === "string" &&
      value?.length > 0 &&
      `${margin}${nameOf(key)}:${value.map((item) => `\n${margin} - ${JSON.stringify(item)}`).join("")}`,
  },
  { name: "a comma left out", on: "item", make: ({ text }) => text.replace(/,$/, "") },
];

const chunked = (dice, text) => text.match(new RegExp(`[^]{1,${dice.pick([1, 2, 5, 16, 70, 1e4])}}`, "g"));
const listIn = (value, schema) => (schema.items ? value : value?.rows) ?? [];

/** Reads a reply whole and streamed, which must agree. */
async function read(dice, format, schema, text) {
  const options = { skipInvalid: dice.oneIn(3) };
  const parsed = await format
    .parse(text, options)
    .catch((error) => (assert.equal(error.name, "HCEError", error.stack), { error }));
  if (!schema.items && !schema.properties?.rows) return parsed;
  const stream = format.stream(chunked(dice, text), options);
  const { items, error } = await settle(stream);
  assert.equal(error?.message, parsed.error?.message);
  if (!error)
    assert.deepEqual(
      [items, stream.repairs, stream.value],
      [listIn(parsed.value, schema), parsed.repairs, parsed.value],
    );
  return parsed;
}

async function checkCase(seed) {
  const dice = Dice.seeded(seed);
  const schema = randomSchema(dice);
  const value = randomValue(dice, schema);
  const format = replyFormat(schema);
  const lines = linesOf(value, schema);
  const check = async (text, verify) => {
    try {
      verify(await read(dice, format, schema, text));
    } catch (error) {
      throw Object.assign(error, {
        message: `seed ${seed}: ${JSON.stringify(schema)}\n${text}\n${error.message}`,
      });
    }
  };

  const whole = fenced(lines);
  const json = JSON.stringify(value, null, dice.pick([0, 1]));
  for (const text of [
    whole,
    whole.replaceAll("\n", "\r\n"),
    `<think>\n${json}</think>Sure.\n\n${whole}\nDone.`,
    `\`\`\`json\n${json}\n\`\`\``,
    json,
  ])
    await check(text, (result) => assert.deepEqual(result.error?.message ?? result.value, value));

  const choices = SLIPS.flatMap((slip) =>
    lines.map((line, index) => ({ slip, index, text: line.kind === slip.on && slip.make(line) })),
  ).filter(({ text }) => text);
  for (const { slip, index, text } of choices.length > 0 ? dice.list(3, 3, () => dice.pick(choices)) : []) {
    await check(fenced(lines.with(index, { text })), ({ value: found, repairs = [], error }) => {
      // What a header gets wrong may show only in the rows below it, or in the object that it belongs to.
      const isNear = (line) =>
        line === index + 2 || (slip.on === "header" && (error || repairs.length > 0) && line > 1);
      const isNamed = [
        ...repairs.map(({ line }) => line),
        ...(error?.message.match(/(?<=line )\d+/g) ?? []),
      ].some((line) => isNear(Number(line)));
      assert.ok(
        isNamed || (!slip.adds && isDeepStrictEqual(found, value)),
        `${slip.name}: ${error?.message ?? JSON.stringify([found, repairs])}`,
      );
    });
  }

  const records = listIn(value, schema);
  if (!Array.isArray(records) || records.length === 0 || schema.prefixItems) return;
  const body = dice.pick([whole.slice(4, -4), json]);
  const kept = body.slice(0, dice.between(1, body.length - 1));
  await check(`\`\`\`\n${kept}`, ({ value: found, repairs, error }) => {
    // A cut may leave no document, or one that lacks what the schema requires. A whole row is never at fault.
    if (error) {
      const isInHeader = body === json || !/\):\n/.test(kept);
      assert.ok(
        (isInHeader ? ["SCHEMA", "SYNTAX", "MISSING_ROOT"] : ["SCHEMA"]).includes(error.code),
        error.message,
      );
      assert.ok(isInHeader || error.message.includes("was cut off"), error.message);
      assert.ok(isInHeader || !schema.items, `a cut table is still a table: ${error.message}`);
      return;
    }
    if (!kept.includes("\n")) return;
    const came = listIn(found, schema);
    assert.deepEqual(came, records.slice(0, came.length));
    assert.ok(
      repairs.some(({ code }) => code === "CUT_OFF"),
      "a cut must be said",
    );
    if (body !== json && lines.some(({ kind }) => kind === "row") && schema.items)
      assert.equal(came.length, kept.split("\n").length - 2, "the whole rows before a cut are kept");
  });
}

async function checkCases(count) {
  for (let seed = 1; seed <= count; seed++) await checkCase(seed);
}

afterEach(() => vi.restoreAllMocks());

test("a reply gives its value, or a repair or an error at the line of its slip", () =>
  checkCases(Number(process.env.CASES ?? 1000)));

const replaced = (owner, method, make) => () => {
  const planted = make(owner.prototype[method]);
  vi.spyOn(owner.prototype, method).mockImplementation(planted);
};

test.each([
  ["an unknown key passes in silence", replaced(Binder, "noteKey", () => () => {})],
  ["a row that does not fit is dropped in silence", replaced(Binder, "refuse", () => () => null)],
  [
    "a bullet is not suspect",
    replaced(
      Binder,
      "note",
      (note) =>
        function (code, ...rest) {
          if (code !== "SUSPECT") note.call(this, code, ...rest);
        },
    ),
  ],
  ["a cut line is read as whole", replaced(Layout, "mayBeCut", () => () => false)],
  [
    "a comment is dropped in silence",
    replaced(
      Layout,
      "passComment",
      () =>
        function (line) {
          return this.pass(line);
        },
    ),
  ],
  [
    "a stream loses a record",
    replaced(
      RecordFeed,
      "take",
      (take) =>
        async function (document) {
          return (await take.call(this, document)).slice(0, 1);
        },
    ),
  ],
])("the property fails if %s", async (_, plant) => {
  plant();
  await expect(checkCases(400)).rejects.toMatchObject({ code: "ERR_ASSERTION" });
});
