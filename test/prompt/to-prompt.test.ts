import fc from "fast-check";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, test } from "vitest";
import { loadSet, recordsIn, TOKEN_SETS } from "../../scripts/corpus.js";
import { stringifyJson } from "../../src/base/json.js";
import { decodeLenient, encode, legend, toPrompt } from "../../src/index.js";
import { valueArbitrary } from "../../src/testing/index.js";

const count = (text) => countTokens(text, { disallowedSpecial: new Set() });

function check(value) {
  for (const prompt of [toPrompt(value), toPrompt(value, { legend: false })]) {
    expect(count(prompt), prompt).toBeLessThanOrEqual(count(stringifyJson(value)));
    expect(decodeLenient(prompt).value).toEqual(value);
  }
}

test.each(TOKEN_SETS)("%s costs no more than compact JSON from one record up, and reads back", (name) => {
  for (const size of name === "webhooks" ? [1, 2] : [1, 2, 3, 4, 5, 6, 8, 10, 15, 30])
    check(recordsIn(loadSet(name), size));
});

test("so do generated values", () => {
  const values = fc.sample(fc.oneof(valueArbitrary(), fc.jsonValue()), { seed: 11, numRuns: 800 });
  for (const value of [[2], ...values]) check(JSON.parse(JSON.stringify(value)));
});

test("is the legend and the rows style where that pays, and otherwise JSON", () => {
  const cars = recordsIn(loadSet("cars"), 10);
  const text = encode(cars, { style: "rows" });
  expect(toPrompt(cars)).toBe(`${legend(text)}\n\`\`\`\n${text}\n\`\`\``);
  expect(toPrompt(cars, { legend: false })).toBe(text);
  expect(toPrompt(cars[0], { replacer: ["Origin"] })).toBe('{"Origin":"USA"}');
});

const WORDS = ["quantity", "shipping", "iban", "vat", "lat", "ttl", "supplier"];
const KEY_STYLES = [
  (at) => `${1990 + at}`,
  (at) => `${WORDS[at % 7]}${at}`,
  (at) => `Column ${at}`,
  (at) => `größe${at}`,
  (at) => `город${at}`,
  (at) => `app.menu.${"abcdefg"[at % 7]}${"hijklmnopq"[at % 10]}`,
  (at) => `/v1/${at}`,
];
const VALUE_STYLES = [
  (at) => `${at % 10}`,
  (at) => at * 31,
  () => "",
  () => [],
  (at) => `It's "${at}", ok`,
  (at) => `don't, ${at}`,
  (at) => `https://x.org/${at}`,
  (at) => ({ v: at }),
];

test("so do wide records whose keys and values gain little from losing JSON's quotes", () => {
  for (const key of KEY_STYLES)
    for (const value of VALUE_STYLES)
      for (const length of [3, 25, 70]) {
        const record = (row) =>
          Object.fromEntries(Array.from({ length }, (_, at) => [key(at), value(at + row)]));
        for (const rows of [record(0), [record(0)], [0, 1].map(record), [0, 1, 2, 3].map(record)])
          check(rows);
      }
});
