import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { toolResults } from "../../src/tools.js";
import { items, moreIn, valueIn } from "./reading.js";

describe("the store", () => {
  test("stays flat over 20,000 results", () => {
    setFlagsFromString("--expose-gc");
    const heap = () => (runInNewContext("gc")(), process.memoryUsage().heapUsed);
    const { show, read } = toolResults({ maxCharacters: 400, maxStoredCharacters: 1_000_000 });
    const add = (from, to) =>
      Array.from({ length: to - from }, (_, index) => void show(`${from + index} ${"word ".repeat(90)}`));
    const first = moreIn(show("first ".repeat(90)));
    add(0, 4_000);
    const before = heap();
    add(4_000, 20_000);
    expect(heap() - before).toBeLessThan(3e6);
    expect(read(first)).toMatch(/call the tool again/);
  });

  test("may be the caller's, and then another process can read on", () => {
    const options = { maxTokens: 300, store: new Map() };
    const more = moreIn(toolResults(options).show(items));
    expect(valueIn(toolResults(options).read(more))[0]).toEqual(items[more.from]);
  });
});
