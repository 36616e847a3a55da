import assert from "node:assert/strict";
import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { replyFormat } from "../../src/reply.js";
import { StrictFeed, StrictReader } from "../../src/replies/strict.js";
import { ReplyReader } from "../../src/replies/typed/reader.js";
import { Dice } from "../../src/testing/dice.js";
import { settle, thrownBy } from "../support/helpers.js";

const format = replyFormat(z.array(z.object({ name: z.string(), city: z.string() })));
const strict = { strict: true };
const reply = (...rows) => ["```", "[] of (name,city):", ...rows, "```"].join("\n");
const [ann, bo] = [
  { name: "Ann", city: "Leeds" },
  { name: "Bo", city: "Oslo" },
];
const SUSPECT = reply(" Ann,Leeds", " Cy,<unknown>", " Bo,Oslo");

test("a suspect value is an error that quotes it and says what to write", async () => {
  expect((await format.parse(SUSPECT)).repairs).toMatchObject([{ code: "SUSPECT" }]);
  await expect(format.parse(SUSPECT, strict)).rejects.toMatchObject({
    code: "SCHEMA",
    path: "$[1].city",
    line: 4,
    message: expect.stringMatching(/"<unknown>".*double quotes/),
  });
});

test("an unknown key is an error that says to leave it out", async () => {
  await expect(format.parse('[{"name":"Ann","city":"Leeds","age":3}]', strict)).rejects.toMatchObject({
    code: "SCHEMA",
    message: expect.stringMatching(/no "age".*leave it out/),
  });
});

test.each([
  ["a fence that never closes", "```\n[] of (name,city):\n Ann,Leeds\n Bo,Os"],
  ["a stop reason", { content: "[] of (name,city):\n Ann,Leeds\n Bo,Os", stop_reason: "max_tokens" }],
])("%s is an error that quotes the end", async (_, cut) => {
  const error = { code: "RECORD_COUNT", message: expect.stringMatching(/"Bo,Os".*Write all of it/) };
  await expect(format.parse(cut, strict)).rejects.toMatchObject(error);
  expect(await settle(format.stream([cut], strict))).toMatchObject({ items: [ann], error });
});

test("one text that may be cut is an error", async () => {
  await expect(replyFormat(z.string()).parse("```\nSales ro", strict)).rejects.toMatchObject({
    code: "RECORD_COUNT",
  });
});

test("a slip with one meaning is still repaired", async () => {
  const { value, repairs } = await format.parse(`Sure.\n${reply(" (Ann,Leeds)")}`, strict);
  expect([value, repairs.map(({ code }) => code)]).toEqual([[ann], ["SURROUNDING_TEXT", "SLIP"]]);
});

test("skipInvalid leaves out a suspect record", async () => {
  const options = { ...strict, skipInvalid: true };
  expect(await format.parse(SUSPECT, options)).toMatchObject({
    value: [ann, bo],
    repairs: [{ code: "INVALID_RECORD", line: 4 }],
  });
  expect(await settle(format.stream([...SUSPECT], options))).toEqual({ items: [ann, bo] });
});

test("a record that later commas put in doubt is not yielded", async () => {
  const { stream } = replyFormat(z.array(z.object({ tags: z.array(z.string()), n: z.int() })));
  const chunks = (last) => [...`\`\`\`\n[] of (tags,n):\n [Paris, France], 1\n ${last}\n\`\`\``];
  const second = { tags: ["a", "b"], n: 2 };
  expect(await settle(stream(chunks("[a,b],2"), strict))).toMatchObject({
    items: [],
    error: { code: "SCHEMA" },
  });
  expect(await settle(stream(chunks("[a,b],2"), { ...strict, skipInvalid: true }))).toEqual({
    items: [second],
  });
  expect(await settle(stream(chunks('["a"], 2'), strict))).toMatchObject({ items: { length: 2 } });
});

test("ask tells the model, and takes the text once it is quoted", async () => {
  const replies = [SUSPECT, SUSPECT.replace("<unknown>", '"$&"')];
  const call = vi.fn(() => replies.shift());
  expect(await format.ask(call, strict)).toMatchObject({
    value: [ann, { city: "<unknown>" }, bo],
    repairs: [],
  });
  expect(call.mock.calls[1][0][1].content).toMatch(/line 4.*"<unknown>".*double quotes/);
});

test("the option is true or false", () =>
  expect(thrownBy(() => format.stream([], { strict: "yes" })).code).toBe("OPTION"));

describe("a strict stream", () => {
  const SURE = [" Ann,Leeds", " Bo,Oslo", " (Ann,Leeds)"];
  const DOUBTFUL = [
    " Cy,<unknown>",
    " - Cy,Lima",
    " Cy,city: Lima",
    " Cy,Lima,age=3",
    " Thanks, bye",
    " Cy,None",
  ];

  async function checkStreams() {
    for (let seed = 1; seed <= 300; seed++) {
      const dice = Dice.seeded(seed);
      const rows = [SURE[0], ...dice.list(1, 5, () => dice.pick(dice.oneIn(4) ? DOUBTFUL : SURE))];
      const text = reply(...rows);
      const { repairs = [], failure } = await format.parse(text).catch((failure) => ({ failure }));
      const line = repairs.find(({ code }) => code === "SUSPECT")?.line;
      const chunks = text.match(new RegExp(`[^]{1,${dice.pick([1, 7, 30, 999])}}`, "g"));
      const { items, error } = await settle(format.stream(chunks, strict));
      const parsed = await format.parse(text, strict).catch((error) => error);
      assert.equal(error?.message, parsed.message, text);
      if (failure) continue;
      assert.equal(error === undefined, line === undefined, text);
      // The rows start on line 3.
      assert.ok(line === undefined ? items.length === rows.length : items.length <= line - 3, text);
    }
  }

  afterEach(() => vi.restoreAllMocks());

  test("yields no record from a suspect one on, and fails as parse does", checkStreams);

  test.each([
    [
      "values",
      () => vi.spyOn(StrictReader.prototype, "binderFor").mockImplementation(ReplyReader.prototype.binderFor),
    ],
    ["lines", () => vi.spyOn(StrictFeed.prototype, "isInDoubt").mockReturnValue(false)],
  ])("the property fails if suspect %s are found only at the end", async (_, plant) => {
    plant();
    await expect(checkStreams()).rejects.toMatchObject({ code: "ERR_ASSERTION" });
  });
});
