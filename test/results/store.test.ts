import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Store } from "../../src/results/store/store.js";
import { toolResults } from "../../src/tools.js";
import { thrownBy } from "../support/helpers.js";
import { items, moreIn, valueIn } from "./reading.js";

describe("the store", () => {
  test("stays flat over 2,500 results", () => {
    setFlagsFromString("--expose-gc");
    const heap = () => (runInNewContext("gc")(), process.memoryUsage().heapUsed);
    const { show, read } = toolResults({ maxCharacters: 400, maxStoredCharacters: 1_000_000 });
    const add = (from, to) =>
      Array.from({ length: to - from }, (_, index) => void show(`${from + index} ${"word ".repeat(800)}`));
    const first = moreIn(show("first ".repeat(90)));
    add(0, 500);
    const before = heap();
    add(500, 2_500);
    expect(heap() - before).toBeLessThan(3e6);
    expect(read(first)).toMatch(/call the tool again/);
  });

  test("may be the caller's, and then another process can read on", () => {
    const options = { maxTokens: 300, store: new Map() };
    const more = moreIn(toolResults(options).show(items));
    expect(valueIn(toolResults(options).read(more))[0]).toEqual(items[more.from]);
  });
});

describe("results that come together", () => {
  const json = `"${"x".repeat(9_000_000)}"`;
  const idOf = (number) => `r${`${number}`.padStart(12, "0")}`;
  function storeWith(count, options = {}) {
    const store = new Store(options);
    for (let number = 0; number < count; number++) store.add({ id: idOf(number), json });
    vi.spyOn(store, "decoded").mockImplementation(({ id }) => id);
    return { store, has: (number) => store.get(idOf(number)) === idOf(number) };
  }

  test.each([
    [22, {}, true],
    [23, {}, false],
    [3, { maxStoredCharacters: 20_000_000 }, false],
  ])("of %i, with %j, the first is kept: %s", (count, options, isKept) =>
    expect([0, 1].map(storeWith(count, options).has)).toEqual([isKept, true]),
  );

  test("are dropped after ten minutes, unless they were read", () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { store, has } = storeWith(5);
    vi.advanceTimersByTime(11 * 60_000);
    has(1);
    store.add({ id: idOf(5), json });
    expect([0, 1, 2, 3, 4, 5].filter(has)).toEqual([1, 5]);
  });
});

describe("a caller's store", () => {
  const inMemory = toolResults({ maxTokens: 300 });
  const view = inMemory.show(items);
  const more = moreIn(view);
  const withoutMore = view.slice(0, view.lastIndexOf("\n"));
  const down = new Error("down");
  const throws = () => {
    throw down;
  };
  const rejects = () => Promise.reject(down);

  function withStore(options) {
    const told = [];
    const onStoreError = (error, { operation, id }) =>
      told.push([operation, id, error.code ?? error.message]);
    return { told, ...toolResults({ maxTokens: 300, onStoreError, ...options }) };
  }

  test("with asyncStore, every call gives a promise, and a view waits for its set", async () => {
    const kept = new Map();
    const set = (id, json) => new Promise((done) => setTimeout(() => done(kept.set(id, json)), 20));
    const { show, showContent, read, tool } = withStore({
      asyncStore: { get: async (id) => kept.get(id), set },
    });
    const calls = [show("ok"), showContent("ok"), read({}), show(items)];
    expect(calls.filter((call) => !(call instanceof Promise))).toEqual([]);
    expect(await calls.at(-1)).toBe(view);
    expect(await tool.execute(more)).toBe(inMemory.read(more));
  });

  test.each([
    ["asyncStore", rejects],
    ["asyncStore", throws],
    ["store", throws],
  ])("when %s fails with %o, the model gets an answer and the caller is told", async (name, fails) => {
    const { show, read, told } = withStore({ [name]: { get: fails, set: fails } });
    expect([await show(items), await read(more)]).toEqual([withoutMore, expect.stringMatching(/Try again/)]);
    expect(told).toEqual([
      ["set", more.id, "down"],
      ["get", more.id, "down"],
    ]);
  });

  test.each([
    [items, "OPTION"],
    ['[{"id":', "SYNTAX"],
  ])("a get that gives something else is a failure (%#)", async (given, code) => {
    const { read, told } = withStore({ asyncStore: { get: async () => given, set: rejects } });
    expect([await read(more), told]).toEqual([expect.stringMatching(/Try again/), [["get", more.id, code]]]);
  });

  // Vitest fails the run on a rejection that nothing hears.
  test("promises from store are heard, and give no More: line", async () => {
    const { show, read, told } = withStore({ store: { get: rejects, set: rejects } });
    expect([show(items), read(more)]).toEqual([withoutMore, expect.stringMatching(/Try again/)]);
    await vi.waitFor(() => expect(told.map(([, , cause]) => cause)).toEqual(["OPTION", "OPTION", "down"]));
  });

  test("a store that is read at once may write in the background", () => {
    const kept = new Map();
    const { show, read } = withStore({
      store: { get: (id) => kept.get(id), set: async (...all) => kept.set(...all) },
    });
    expect([show(items), read(more)]).toEqual([view, inMemory.read(more)]);
  });

  test.each([undefined, throws, rejects])(
    "with %o for onStoreError, a failure is a warning",
    async (onStoreError) => {
      const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
      onTestFinished(() => warn.mockRestore());
      expect(await withStore({ asyncStore: { get: rejects, set: rejects }, onStoreError }).show(items)).toBe(
        withoutMore,
      );
      expect(warn.mock.calls).toEqual([[expect.stringContaining("set failed"), down]]);
    },
  );

  test("is never asked for a key that is no id of ours", () => {
    expect(withStore({ store: { get: throws, set: throws } }).read({ id: "session:ada" })).toMatch(
      /No result/,
    );
  });

  test.each([
    { asyncStore: {} },
    { store: Promise.resolve(new Map()) },
    { store: new Map(), asyncStore: new Map() },
    { onStoreError: "log" },
  ])("%o is refused", (options) =>
    expect(thrownBy(() => toolResults(options))).toMatchObject({ code: "OPTION" }),
  );
});
