import { expect, test } from "vitest";
import { decode } from "../../src/index.js";

test.each([10, 100, 240])("a fault under %i pairs of brackets is a syntax error", (pairs) => {
  expect(() => decode("[{a:".repeat(pairs))).toThrow(expect.objectContaining({ code: "SYNTAX" }));
});
