// The typed reader reads all that `encode` writes, since a model that was shown HCE may answer in any of its forms.
import assert from "node:assert/strict";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { firstDifference } from "../../src/base/difference.js";
import { decode, encode, HCEEncoder } from "../../src/index.js";
import { Binder } from "../../src/replies/typed/binder.js";
import { replyFormat } from "../../src/reply.js";
import { valueArbitrary } from "../../src/testing/arbitraries.js";
import { Dice } from "../../src/testing/dice.js";
import { randomSchema, randomValue } from "./generated.js";

const CASES = Number(process.env.CASES ?? 200);
const WRITERS = [encode, (value) => encode(value, { style: "rows" })];
/** It puts a list under a key, so the value is no longer of its schema. */
const classic = (value) => new HCEEncoder().encode(value);
const ANYTHING = replyFormat({});

async function checkValue(value, format, writers = WRITERS) {
  for (const write of writers) {
    const text = write(value);
    const read = await format
      .parse(`\`\`\`\`\`\`\n${text}\n\`\`\`\`\`\``)
      .catch((error) => ({ value: error.message, repairs: [] }));
    assert.deepEqual(
      read.value,
      decode(text),
      `${JSON.stringify(firstDifference(decode(text), read.value))}\n${text}`,
    );
    // Bare text that looks like a slip is the same text whoever wrote it, so it may be suspect. Nothing is mended.
    assert.deepEqual(
      read.repairs.filter(({ code }) => code !== "SUSPECT"),
      [],
      `${text}\n${JSON.stringify(read.repairs)}`,
    );
  }
}

/** Long lists and maps of like records, which is where the encoder uses its other forms. */
function largeCase(dice) {
  const item = randomSchema(dice);
  const map = { type: "object", additionalProperties: item };
  const record = {
    type: "object",
    properties: { id: { type: "integer" }, stock: map },
    required: ["id", "stock"],
  };
  const pool = dice.list(1, 5, () => randomValue(dice, item));
  const some = () => dice.list(2, 9, () => dice.pick(pool));
  const keyed = () => Object.fromEntries(some().map((value, index) => [`s${index}`, value]));
  return dice.pick([
    () => [{ type: "array", items: item }, some()],
    () => [map, keyed()],
    () => [{ type: "array", items: record }, dice.list(2, 4, (id) => ({ id, stock: keyed() }))],
  ])();
}

async function checkSchemas(count) {
  for (let seed = 1; seed <= count; seed++) {
    const dice = Dice.seeded(seed);
    const schema = randomSchema(dice);
    const [used, value] = seed % 2 ? [schema, randomValue(dice, schema)] : largeCase(dice);
    await checkValue(value, replyFormat(used));
  }
}

afterEach(() => vi.restoreAllMocks());

test("a value of a schema is read back by that schema", () => checkSchemas(CASES));

test("any value is read back by a schema that takes anything", async () => {
  for (const value of fc.sample(valueArbitrary(), { seed: 7, numRuns: CASES }))
    await checkValue(value, ANYTHING, [...WRITERS, classic]);
});

test("the property fails if the records in a map lose their columns", async () => {
  const { braces } = Binder.prototype;
  vi.spyOn(Binder.prototype, "braces").mockImplementation(function (node, shape) {
    return braces.call(this, node, shape, undefined);
  });
  await expect(checkSchemas(CASES)).rejects.toMatchObject({ code: "ERR_ASSERTION" });
});
