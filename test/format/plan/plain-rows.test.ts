import { expect, test } from "vitest";
import { decode, encode, toPrompt } from "../../../src/index.js";
import { thrownBy } from "../../support/helpers.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
function asRows(value, options = {}) {
  const text = encode(value, { style: "rows", ...options });
  expect(JSON.stringify(decode(text))).toBe(JSON.stringify(value));
  return text;
}

test("a wide row has no empty cell", () => {
  const wide = times(12, (row) =>
    Object.fromEntries(
      times(40, (cell) => [`f${cell}`, row * 40 + cell]).filter((_, cell) => row !== 5 || cell !== 20),
    ),
  );
  expect(asRows(wide)).toContain("f20?");
  expect(asRows(wide)).not.toContain(",,");
});

test("a default is held by half of the records or more", () => {
  const held = (count) =>
    times(20, (id) => ({
      id,
      at: { x: id },
      note: id < count ? "a long note that many of the records share" : `n${id}`,
    }));
  expect(asRows(held(12)).split("\n")[0]).toContain("note=");
  expect(asRows(held(9)).split("\n")[0]).not.toContain("note=");
});

test("no default stands inside a field that has one", () => {
  const records = times(40, (id) => ({
    id,
    commit: { state: "unsigned and unverified", by: id % 5 === 0 ? `u${id}` : "nobody at all" },
  }));
  expect(asRows(records).split("\n")[0]).not.toMatch(/=.*\)=/);
});

test("a line of several records ends by 2,000 characters", () => {
  const lines = asRows(times(4000, (id) => ({ id, name: `n${id}` }))).split("\n");
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(2000);
  expect(lines.length).toBeLessThan(30);
});

test("blocks keep each record's key order", () => {
  expect(Object.keys(decode(asRows([{ a: 1, b: 2 }, { b: 3, a: 4 }, 5], { blockSize: 2 }))[1])).toEqual([
    "b",
    "a",
  ]);
});

test("a promise is refused", () => {
  for (const value of [Promise.resolve([]), { rows: Promise.resolve([]) }])
    expect(thrownBy(() => toPrompt(value))).toMatchObject({
      code: "UNSUPPORTED_VALUE",
      message: expect.stringContaining("await"),
    });
});
