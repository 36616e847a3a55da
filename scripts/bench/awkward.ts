// Shapes that would show work that is worse than linear, each at one size and at ten times that.
import assert from "node:assert/strict";
import { z } from "zod";
import { hce, reply } from "./built.js";
import { flat, table, timeTogether, timeTogetherAsync } from "./report.js";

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

const FENCE = "```";
const PLACES = z.array(z.object({ name: z.string(), city: z.string() }));

/** What a model writes when it loops. Each is a start, a part that is repeated, and an end. */
const REPLIES: Record<string, [start: string, repeated: string, end?: string]> = {
  "JSON lines": ["", '{"name":"Ann","city":"Oslo"}\n'],
  "Lines that are each a JSON list": ["", "[]\n"],
  Headers: [`${FENCE}\n`, "[] of (name,city):\n", FENCE],
  "Headers that differ": [`${FENCE}\n`, "a[] of (name,city):\nb[] of (name,city):\n", FENCE],
  Fences: ["", `${FENCE}\n[] of (name,city):\n${FENCE}\n`],
  "Reasoning blocks": [
    "",
    "<think>Well, let me see.</think>\nSo, then.\n",
    "[] of (name,city):\n Ann,Oslo\n",
  ],
  "Answer tags": ["", "<answer>[]</answer>\n"],
  "Rows with an unclosed quote": [`${FENCE}\n[] of (name,city):\n`, ' Ann,"Oslo\n', FENCE],
  "Rows with an unclosed bracket": [`${FENCE}\n[] of (name,city):\n`, " Ann,[Oslo\n", FENCE],
  "Commas in one row": [`${FENCE}\n[] of (name,city):\n Ann,Oslo`, ", and (more", `\n${FENCE}`],
};

/** Both ways of reading must end alike, in a value or in an error about the reply. */
async function replyGrowth(
  name: string,
  [start, repeated, end = ""]: (typeof REPLIES)[string],
): Promise<string[]> {
  const format = reply.replyFormat(PLACES);
  const codeOf = (error: unknown): string => (assert.ok(error instanceof hce.HCEError), error.code);
  const tasksAt = (count: number): (() => Promise<unknown>)[] => {
    const text = flat(start + repeated.repeat(count) + end);
    const chunks = text.match(/[^]{1,16}/g)!;
    const streamed = async (): Promise<unknown> => {
      const records = [];
      for await (const record of format.stream(chunks)) records.push(record);
      return records;
    };
    return [() => format.parse(text).then(({ value }) => value, codeOf), () => streamed().catch(codeOf)];
  };
  const [small, large] = [tasksAt(1000), tasksAt(10_000)];
  assert.deepEqual(await small[0]!(), await small[1]!());
  const [parse, stream, ...tenfold] = await timeTogetherAsync([...small, ...large], 3);
  return [name, (tenfold[0]! / parse!).toFixed(1), (tenfold[1]! / stream!).toFixed(1)];
}

/** The time at ten times the size ÷ the time at the size, where linear is 10. */
function growth(taskAt: (size: number) => () => unknown): string {
  const [small, large] = timeTogether([taskAt(1), taskAt(10)], 3);
  return (large! / small!).toFixed(1);
}

export async function awkward(): Promise<Record<string, string>> {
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
  const loops = [];
  for (const [name, parts] of Object.entries(REPLIES)) loops.push(await replyGrowth(name, parts));
  const tables = [
    table(
      ["Shape (at one times the size)", "`encode`", "`decode`", "`JSON.parse`"],
      [...both, ...decodeOnly],
    ),
    table(["A typed reply that repeats (1,000 times)", "`parse`", "`stream`"], loops),
  ];
  return { awkward: tables.join("\n\n") };
}
