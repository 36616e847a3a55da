import fc from "fast-check";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { describe, expect, test, vi } from "vitest";
import { apiReplies, loadSet, recordsIn, TOKEN_SETS, webhookPayloads } from "../../scripts/corpus.js";
import { spellPath } from "../../src/base/paths.js";
import { decodeLenient, toPrompt } from "../../src/index.js";
import { view } from "../../src/tools.js";
import { hce } from "../cli/run.js";
import { thrownBy } from "../support/helpers.js";
import { budgets, results, RUNS } from "./results.js";

/** What `shown` lacks. It fails if `shown` holds anything untrue. */
function lacks(shown, whole, path = []) {
  const here = spellPath(path);
  if (typeof whole === "string" && shown !== whole) {
    const start = shown.slice(0, -1);
    expect([shown.at(-1), whole.startsWith(start), start.isWellFormed() || !whole.isWellFormed()]).toEqual([
      "…",
      true,
      true,
    ]);
    return [`text ${here} ${start.length}/${whole.length}`];
  }
  if (typeof whole !== "object" || whole === null) return (expect(shown).toBe(whole), []);
  const [kept, all] = [Object.keys(shown), Object.keys(whole)];
  expect(kept).toEqual(
    Array.isArray(whole) ? all.slice(0, kept.length) : all.filter((key) => Object.hasOwn(shown, key)),
  );
  const missing = all.filter((key) => !Object.hasOwn(shown, key));
  return [
    ...missing.map((key) => `part ${spellPath([...path, key])}`),
    ...kept.flatMap((key) => lacks(shown[key], whole[key], [...path, key])),
  ];
}

const PROMISES = {
  "stays within the budget": ({ text }, _, { maxTokens = Infinity, maxCharacters = Infinity }) => {
    expect(countTokens(text)).toBeLessThanOrEqual(maxTokens);
    expect(text.length).toBeLessThanOrEqual(maxCharacters);
  },
  "its text holds its value": ({ text, value }) => expect(decodeLenient(text).value).toEqual(value),
  "shows only what is true, and lists all that is missing": ({ value, leftOut }, whole) => {
    const listed = new Set(
      leftOut.map((one) =>
        one.kind === "text" ? `text ${one.path} ${one.shown}/${one.total}` : `part ${one.path}`,
      ),
    );
    const unlisted = lacks(value, whole).filter((lack) => !listed.delete(lack));
    const lists = leftOut.filter(({ kind }) => kind === "items");
    expect(unlisted.filter((lack) => !lists.some(({ path }) => lack.startsWith(`part ${path}`)))).toEqual([]);
    expect(listed.size).toBe(lists.length);
    expect(unlisted.length).toBe(
      lists.reduce((sum, { shown, total, small = 0 }) => sum + total - shown - small, 0),
    );
  },
  "has notes if it is cut, and is toPrompt's text if not": ({ text, leftOut }, whole) => {
    if (leftOut.length > 0) expect(text).toMatch(/\n```\nNot all is shown:\n- /);
    else expect(text).toBe(toPrompt(whole));
  },
};

const holds = (promise, viewOf) =>
  fc.property(results, budgets, (value, budget) => void promise(viewOf(value, budget), value, budget));

describe("a view", () => {
  test("keeps its promises, and is the same each time", () => {
    const all = (result, value, budget) => {
      for (const promise of Object.values(PROMISES)) promise(result, value, budget);
      expect(view(structuredClone(value), budget).text).toBe(result.text);
    };
    fc.assert(holds(all, view), RUNS);
  });

  const planted = (change) => (value, budget) => change(view(value, budget));
  test.each([
    [0, (value, { maxTokens = 500 }) => view(value, { maxTokens: maxTokens * 2 })],
    [1, planted((result) => ({ ...result, text: result.text.replace("held", "hold") }))],
    [2, planted((result) => ({ ...result, leftOut: result.leftOut.slice(0, -1) }))],
    [3, planted((result) => ({ ...result, text: result.text.replace(/\nNot all[^]*/, "") }))],
  ])("promise %i catches a planted bug", (index, buggy) => {
    expect(
      fc.check(holds(Object.values(PROMISES)[index], buggy), { ...RUNS, endOnFailure: true }).failed,
    ).toBe(true);
  });

  test("is exact with a tokenizer, which it calls a few times", () => {
    const property = fc.property(results, fc.integer({ min: 300, max: 3000 }), (value, maxTokens) => {
      const count = vi.fn((text) => Buffer.byteLength(text) / 2.5);
      const { text } = view(value, { maxTokens, countTokens: count });
      expect(count.mock.calls.length).toBeLessThanOrEqual(8);
      expect(count(text)).toBeLessThanOrEqual(maxTokens);
    });
    fc.assert(property, { ...RUNS, numRuns: 60 });
  });

  test("names the least budget that would do", () => {
    const property = fc.property(results, (value) => {
      const error = thrownBy(() => view([value, "a few words"], { maxTokens: 2 }));
      const least = Number(/maxTokens must be at least (\d+)/.exec(error.message)[1]);
      expect(error.code).toBe("OPTION");
      expect(countTokens(view([value, "a few words"], { maxTokens: least }).text)).toBeLessThanOrEqual(least);
      expect(thrownBy(() => view([value, "a few words"], { maxTokens: least - 1 })).code).toBe("OPTION");
    });
    fc.assert(property, { ...RUNS, numRuns: 40 });
  });

  test.each([600, 2500])("of real data fills most of %i tokens, and no more", (maxTokens) => {
    const values = [
      ...Object.values(apiReplies()),
      ...webhookPayloads(),
      ...TOKEN_SETS.map((name) => recordsIn(loadSet(name), 300)),
    ];
    const shares = values
      .map((value) => view(value, { maxTokens }))
      .filter(({ leftOut }) => leftOut.length > 0)
      .map(({ text }) => countTokens(text) / maxTokens);
    expect(Math.max(...shares)).toBeLessThanOrEqual(1);
    expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThan(0.7);
  });

  const items = Array.from({ length: 400 }, (_, id) => ({
    id,
    name: `part ${id}`,
    href: `https://example.com/parts/${id}/details`,
  }));

  test("gives up links, then records, and keeps what stands beside them", () => {
    const { value, text } = view({ items, total: 400, cursor: "abc" }, { maxTokens: 300 });
    expect(value).toMatchObject({ total: 400, cursor: "abc" });
    expect(value.items[0]).toEqual({ id: 0, name: "part 0" });
    expect(text).toContain(
      `- items: the first ${value.items.length} of 400\n- links and hashes left out: items.href`,
    );
  });

  test("keeps a picked field, and reports a path that matches nothing", () => {
    const { value, text, unmatched } = view(items, { maxTokens: 300, pick: ["href", "nmae"] });
    expect([value[0], unmatched]).toEqual([{ href: items[0].href }, ["nmae"]]);
    expect(text).toContain("nothing is at: nmae");
    expect(view({ a: 1, b: 2 }, { omit: ["b"] })).toMatchObject({
      value: { a: 1 },
      leftOut: [{ kind: "field", path: "b" }],
    });
  });

  test.each([
    { maxTokens: 0 },
    { maxCharacters: "9" },
    { pick: "id" },
    { countTokens: 1 },
    { maxTokens: 99, countTokens: () => [] },
  ])("refuses %o", (options) => {
    expect(thrownBy(() => view([1], options)).code).toBe("OPTION");
  });

  test("is what hce prompt writes, given a budget", () => {
    expect(hce(["prompt", "--max-tokens", "300"], JSON.stringify(items)).stdout).toBe(
      `${view(items, { maxTokens: 300 }).text}\n`,
    );
    expect(
      hce(["prompt", "--max-characters", "700"], JSON.stringify(items)).stdout.length,
    ).toBeLessThanOrEqual(701);
    expect(hce(["prompt", "--max-tokens", "3"], JSON.stringify(items))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/at least \d+/),
    });
  });
});
