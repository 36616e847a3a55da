// A reading is silent, or a SLIP, only if no other likely reading fits the schema.
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { Binder } from "../../src/replies/typed/binder.js";
import { RowReadings } from "../../src/replies/typed/row-readings.js";
import { replyFormat } from "../../src/reply.js";
import { Dice } from "../../src/testing/dice.js";
import { settle } from "../support/helpers.js";
import { careful, careless, realisticSchema, realisticValue, written } from "./careless.js";

const CASES = Number(process.env.CASES ?? 1500);

/** Whether a reply is just how a value is written, with a space after every comma or after none, but for slips that were read right. */
function isWrittenSo(text, value, schema, spellings) {
  const spell = (part) => spellings.get(part) ?? careful(part);
  return [",", ", "].some((comma) => written(value, schema, spell, comma) === text);
}

async function checkCase(seed) {
  const dice = Dice.seeded(seed);
  const schema = realisticSchema(dice);
  const value = realisticValue(dice, schema);
  const format = replyFormat(schema);

  // Without this half, a reader that doubted everything would pass.
  const asAsked = written(value, schema, careful);
  assert.deepEqual(
    await format.parse(asAsked).catch(String),
    { value, repairs: [] },
    `seed ${seed}:\n${asAsked}`,
  );

  const spellings = new Map();
  const text = written(value, schema, careless(dice, spellings));
  const read = await format.parse(text).catch((error) => assert.equal(error.name, "HCEError", error.stack));
  if (read === undefined) return "refused";
  if (schema.items && seed % 4 === 0)
    assert.deepEqual(await settle(format.stream([...text])), { items: read.value }, text);
  if (isDeepStrictEqual(read.value, value)) return text === asAsked ? "as asked" : "read";
  const isDoubted = read.repairs.some(({ code }) => code === "SUSPECT");
  assert.ok(
    isDoubted || isWrittenSo(text, read.value, schema, spellings),
    `seed ${seed}: ${JSON.stringify(schema)}\n${text}\n${JSON.stringify(read)}`,
  );
  return "doubted";
}

async function checkCases(count) {
  const outcomes = { "as asked": 0, read: 0, doubted: 0, refused: 0 };
  for (let seed = 1; seed <= count; seed++) outcomes[await checkCase(seed)]++;
  return outcomes;
}

afterEach(() => vi.restoreAllMocks());

test("text with its quotes left off gives the value, a SUSPECT or an error", async () => {
  const { read, refused } = await checkCases(CASES);
  // Nor may a reader pass by refusing whatever has a slip.
  expect(read).toBeGreaterThan(refused);
});

const planted = (owner, method, make) => () => {
  const replacement = make(owner.prototype[method]);
  vi.spyOn(owner.prototype, method).mockImplementation(replacement);
};
const silenced = (words) =>
  planted(
    Binder,
    "doubt",
    (doubt) =>
      function (reason, offset, message) {
        if (!words.test(message)) doubt.call(this, reason, offset, message);
      },
  );

test.each([
  [
    "a row takes the first reading that fits",
    planted(
      RowReadings,
      "among",
      (among) =>
        function (...given) {
          return among.apply(this, given).slice(0, 1);
        },
    ),
  ],
  ["the reply's other commas are not looked at", planted(Binder, "isReplyTight", () => () => false)],
  ["a list's other reading is not named", silenced(/put each item/)],
  ["a map's other reading is not named", silenced(/as a key/)],
  ["a comma at the end of a row is always spare", silenced(/left out the comma/)],
  [
    "every text is doubted",
    planted(
      Binder,
      "word",
      (word) =>
        function (node, shape) {
          this.doubt("bare-text", node.offset, "it could be anything");
          return word.call(this, node, shape);
        },
    ),
  ],
])("the property fails if %s", async (_, plant) => {
  plant();
  await expect(checkCases(CASES)).rejects.toMatchObject({ code: "ERR_ASSERTION" });
});
