import fc from "fast-check";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, test } from "vitest";
import { loadSet, TOKEN_SETS } from "../../../scripts/corpus.js";
import { firstDifference } from "../../../src/base/difference.js";
import { decode, encode, HCEEncoder } from "../../../src/index.js";
import { valueArbitrary } from "../../../src/testing/index.js";

const A_FEW = 3;
const count = (text) => countTokens(text, { disallowedSpecial: new Set() });

test.each([
  ["families of records", valueArbitrary()],
  ["the classic profile", valueArbitrary({ profile: "classic" })],
  ["generic JSON", fc.jsonValue()],
  ["generic JSON in any script", fc.jsonValue({ stringUnit: "grapheme" })],
])("%s cost no more than compact JSON, give or take a few tokens", (_, arbitrary) => {
  const excesses = fc.sample(arbitrary, { seed: 7, numRuns: 1500 }).map((value) => {
    const [json, text] = [JSON.stringify(value), encode(value)];
    return { excess: count(text) - count(json), json, text };
  });
  expect(excesses.filter(({ excess }) => excess > A_FEW)).toEqual([]);
});

test.each(TOKEN_SETS)("%s round-trips in every style", (name) => {
  const value = loadSet(name);
  for (const style of ["compact", "rows"])
    expect(firstDifference(value, decode(encode(value, { style })))).toBeUndefined();
  expect(firstDifference({ value }, decode(new HCEEncoder().encode({ value })))).toBeUndefined();
});
