import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, test } from "vitest";
import { legend } from "../../src/index.js";

const starts = (text) =>
  legend(text)
    .split("\n- ")
    .slice(1)
    .map((line) => line.slice(0, 10));

test("explains only the forms that are used", () => {
  expect(starts("t[2](a,b):\n 1,x|2,y")).toEqual(["[N](a,b) h"]);
  expect(starts("[1](k,a,.s) by k:\n x[1]: ~\n .s: =5")).toEqual([
    "[N](a,b) h",
    "With by f,",
    "A field .f",
    "In .f: a s",
    "=v is just",
    "~ has no c",
  ]);
  expect(starts("[1] of (a,b?):\n 1")).toEqual(["[N] of (a,", "f? is opti", "Such a fie"]);
});

test.each([
  ["a flat table", "[1](k,a,b) by k:\n x[1]: 1,", 55],
  ["an `of` table with every feature", "[3] of (a,k=7,p(x,y),c?):\n ~\n =null\n ,(1,[2]),k=", 105],
])("is short for %s, and part of the whole legend", (_, text, tokens) => {
  expect(countTokens(legend(text))).toBeLessThanOrEqual(tokens);
  expect(legend().split("\n")).toEqual(expect.arrayContaining(legend(text).split("\n")));
});

test("speaks the dialect", () => {
  const dialect = { fieldDelimiter: "\t", recordDelimiter: "\n", missingValue: "-" };
  expect(legend("[1](a,b): 1\t-", dialect)).toMatch(/by line breaks, cells by tabs[^]*empty cell or "-"/);
});
