import { describe, expect, test } from "vitest";
import { decode } from "../../../src/index.js";
import { parse } from "../../../src/parser.js";
import { thrownBy } from "../../support/helpers.js";

const DEPTH = 498;
const lines = (line) => Array.from({ length: DEPTH }, (_, depth) => `${" ".repeat(depth)}${line}\n`).join("");

describe.each([
  ["arrays", `${"[".repeat(DEPTH)}1`, "]".repeat(DEPTH)],
  ["objects", `${"{a:".repeat(DEPTH)}1`, "}".repeat(DEPTH)],
  ["named values", `[1] of (a):\n ${"(a=".repeat(DEPTH)}1`, ")".repeat(DEPTH)],
  ["entries", `${lines("a:")}${" ".repeat(DEPTH)}b: '`, "'"],
  ["sections", `[1](.a): ~\n${lines(" .a(.a)[1]: ~")}${" ".repeat(DEPTH)} .a: '`, "'"],
])("%s nested to the limit", (_, start, end) => {
  test("a fault is a syntax error at its exact place", () => {
    expect(thrownBy(() => decode(start))).toMatchObject({ code: "SYNTAX", offset: start.length });
  });

  test("have locations", () => {
    expect(parse(start + end, { locations: true }).root.location.end).toBe(start.length + end.length);
  });
});
