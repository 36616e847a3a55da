import vocabulary from "gpt-tokenizer/bpeRanks/o200k_base";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { describe, expect, test } from "vitest";
import { CELLS, DOCUMENTS, samplesOf, seeded, slicesOf } from "../../scripts/text-samples.js";
import { CommonTokens } from "../../src/results/common-tokens.js";
import { estimateTokens, TOKEN_MARGIN } from "../../src/results/estimate-tokens.js";
import { view } from "../../src/tools.js";

const SEED = 28;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const withoutMargin = (text) => estimateTokens(text) - Math.min(TOKEN_MARGIN, text.length);

describe.each([
  ...Object.entries(CELLS).map(([kind, makers]) => [kind, samplesOf(makers, seeded(SEED)), 0.55]),
  ...Object.entries(DOCUMENTS).map(([kind, texts]) => [
    kind,
    slicesOf([...texts, ...texts], seeded(SEED)),
    0.68,
  ]),
])("%s", (_, texts, leastShare) => {
  test("the estimate is never below the count, and not far above it", () => {
    const shares = texts.map((text) => countTokens(text) / estimateTokens(text));
    const worst = Math.max(...shares);
    expect(worst, texts[shares.indexOf(worst)]).toBeLessThanOrEqual(1);
    expect(sum(shares) / shares.length).toBeGreaterThan(leastShare);
  });

  test("the lines add up to about the whole", () => {
    for (const text of texts) {
      const lines = text.split(/(?<=\n)(?![\r\n])/);
      // Each line's estimate is rounded.
      const slack = lines.length / 2 + withoutMargin(text) * 0.01;
      expect(Math.abs(sum(lines.map(withoutMargin)) - withoutMargin(text)), text).toBeLessThanOrEqual(slack);
    }
  });
});

test.each(Object.keys(CELLS))("a cut view of rows keeps its budget: %s", (kind) => {
  const draw = seeded(SEED);
  for (const make of CELLS[kind].slice(0, 3)) {
    const rows = times(2500, (id) => ({ id, customer: make(draw), qty: `${draw(500)}` }));
    for (const maxTokens of [600, 10_000])
      expect(countTokens(view(rows, { maxTokens }).text)).toBeLessThanOrEqual(maxTokens);
  }
});

test("whatever the table takes for a token is one", () => {
  const [common, real] = [new CommonTokens(), new Set(vocabulary)];
  const words = Object.values(DOCUMENTS).flatMap((texts) =>
    texts.flatMap((text) => text.slice(0, 20_000).split(/\b/)),
  );
  const found = [...new Set(words)].flatMap((word) =>
    ["", ..." _./-,"].flatMap((lead) => {
      const end = common.longestEnd(word, 0, lead.charCodeAt(0) || 0);
      return end > 0 ? lead + word.slice(0, end) : [];
    }),
  );
  expect(found.length).toBeGreaterThan(5000);
  expect(found.filter((token) => !real.has(token))).toEqual([]);
});

test("no character alone is counted too low", () => {
  const draw = seeded(SEED);
  const codes = [
    ...times(0x500, (code) => code),
    ...times(4000, () => draw(0x10000)),
    ...times(1000, () => draw(0x20000)),
  ];
  const characters = codes.map((code) => String.fromCodePoint(code));
  expect(characters.filter((character) => withoutMargin(character) < countTokens(character))).toEqual([]);
});

test("a rule or a progress bar is never counted too low, and costs less than its length", () => {
  for (const mark of "-=.*#_~─━█ ") {
    for (const line of times(100, (length) => mark.repeat(length + 1)))
      expect(estimateTokens(line), line).toBeGreaterThanOrEqual(countTokens(line));
    expect(estimateTokens(mark.repeat(80)), mark).toBeLessThan(30);
  }
});

test("an empty text is free, and the margin is added once", () => {
  expect(["", "a", "the cat sat"].map((text) => estimateTokens(text))).toEqual([0, 2, 3 + TOKEN_MARGIN]);
});

test("it stops soon after it has passed enough, and is the same until then", () => {
  for (const unit of ["word ", "7", " ", "x", "=", "鬱"]) {
    const text = unit.repeat(20_000);
    const whole = estimateTokens(text);
    expect(estimateTokens(text, whole)).toBe(whole);
    expect(estimateTokens(text, 100)).toBeGreaterThan(100);
    expect(estimateTokens(text, 100)).toBeLessThan(115);
  }
});
