// Shapes that would show work that is worse than linear, each at one size and at ten times that.
import assert from "node:assert/strict";
import { hce } from "./built.js";
import { flat, table, timeTogether } from "./report.js";

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const wide = (count: number): Record<string, number> =>
  Object.fromEntries(times(count, (index) => [`k${index}`, index]));

const VALUES: Record<string, (size: number) => unknown> = {
  "Every record with its own key (10,000)": (size) =>
    times(size * 10_000, (index) => ({ [`k${index}`]: index })),
  "Fields (5,000)": (size) => times(3, () => wide(size * 5000)),
  "Groups (3,000)": (size) =>
    times(size * 30_000, (index) => ({
      [`a${Math.floor(index / 10)}`]: 1,
      [`b${Math.floor(index / 10)}`]: index,
    })),
  "One string (5 MB)": (size) => ({ text: flat("it's a line, with | marks\n".repeat(size * 192_308)) }),
};

const TEXTS: Record<string, [code: string | undefined, make: (size: number) => string]> = {
  "`~` rows (20,000) under fields (2,000)": [
    undefined,
    (size) =>
      `[${size * 20_000}](${Object.keys(wide(size * 2000))}):\n ${times(size * 20_000, () => "~").join("|")}`,
  ],
  "Malformed nested brackets (200 × 400 deep)": [
    "SYNTAX",
    (size) => `[${`${"[{a:".repeat(200)}1${"}]".repeat(200)},`.repeat(size * 200)}${"[{a:".repeat(200)}`,
  ],
  "Unclosed brackets (100,000)": ["LIMIT", (size) => "[".repeat(size * 100_000)],
};

/** The time at ten times the size ÷ the time at the size, where linear is 10. */
function growth(taskAt: (size: number) => () => unknown): string {
  const [small, large] = timeTogether([taskAt(1), taskAt(10)], 3);
  return (large! / small!).toFixed(1);
}

export function awkward(): Record<string, string> {
  const both = Object.entries(VALUES).map(([name, make]) => {
    const values = new Map([1, 10].map((size) => [size, make(size)]));
    const decodeAt = (size: number) => {
      const text = flat(hce.encode(values.get(size)));
      assert.deepEqual(hce.decode(text), values.get(size));
      return () => hce.decode(text);
    };
    const jsonAt = (size: number) => {
      const json = flat(JSON.stringify(values.get(size)));
      return () => JSON.parse(json);
    };
    return [name, growth((size) => () => hce.encode(values.get(size))), growth(decodeAt), growth(jsonAt)];
  });
  const decodeOnly = Object.entries(TEXTS).map(([name, [code, make]]) => {
    const decodeAt = (size: number) => {
      const text = flat(make(size));
      return () => (code === undefined ? hce.decode(text) : assert.throws(() => hce.decode(text), { code }));
    };
    return [name, "", growth(decodeAt), ""];
  });
  return {
    awkward: table(
      ["Shape (at one times the size)", "`encode`", "`decode`", "`JSON.parse`"],
      [...both, ...decodeOnly],
    ),
  };
}
