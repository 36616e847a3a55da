import { describe, expect, test } from "vitest";
import { legend } from "../../src/index.js";

const TABLE = "t[2](a,b):\n  1,x|2,y";

describe("legend", () => {
  test("explains only the forms that are used", () => {
    expect(legend(TABLE).split("\n")).toEqual([
      expect.stringContaining('by "," and rows by "|"'),
      expect.stringContaining("[N](a,b):"),
    ]);
    const lines = legend("[1](k,a,.s) by k:\n x[1]: ~\n .s: =5").split("\n");
    expect(lines.slice(1).map((line) => line.slice(2, 12))).toEqual([
      "[N](a,b): ",
      "After by f",
      "A field .f",
      "In .f: a s",
      "=value sta",
      "~ is a rec",
    ]);
  });

  test("speaks the dialect", () => {
    const dialect = { fieldDelimiter: "\t", recordDelimiter: "\n", missingValue: "-" };
    expect(legend("[1](a,b): 1\t-", dialect)).toMatch(/by tabs and rows by line breaks[^]*empty cell or "-"/);
  });
});
