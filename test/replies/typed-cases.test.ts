import { type } from "arktype";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { replyFormat } from "../../src/reply.js";
import { hce, save } from "../cli/run.js";
import { collect, readProjectFile, settle } from "../support/helpers.js";

// `value`: that value, and `repair` says whether one is due. `error`: an error will do. `notice`: a repair or an error.
test.each(JSON.parse(readProjectFile("test/replies/typed-replies.json")))(
  "a typed reply with $name",
  async ({ schema, text, value, repair, error, notice }) => {
    let read;
    try {
      read = await replyFormat(schema).parse(text);
    } catch (thrown) {
      return expect([thrown.code, error ?? notice]).toEqual([
        expect.stringMatching(/^(SCHEMA|SYNTAX|FIELD_COUNT|MISSING_ROOT|OPTION)$/),
        true,
      ]);
    }
    if (notice || repair !== undefined) expect(read.repairs.length > 0).toBe(notice ?? repair);
    if (!notice) expect(read.value).toStrictEqual(value);
    if (Array.isArray(value)) expect(await collect(replyFormat(schema).stream([...text]))).toEqual(value);
  },
);

const pet = z.union([z.object({ cat: z.int() }), z.object({ dog: z.string() })]);

test.each([
  [
    "JSON on one line",
    z.object({ pets: z.array(pet) }),
    ['{"pets":[{"cat":1}', ',{"dog":"x"}', ',{"dog":"y'],
  ],
  [
    "a union's lines",
    z.object({ pets: z.array(pet) }),
    ["```\npets: [\n {cat:1},\n", " {dog:x},\n", " {dog:y"],
  ],
  ["JSON strings", z.array(z.string()), ['Here you are: ["a",', '"b",', '"c']],
  ["dashes", z.object({ steps: z.array(z.string()) }), ["```\nsteps:\n - a\n", " - b\n", " - c"]],
])("%s come a record at a time, and a cut keeps the whole ones", async (_, schema, chunks) => {
  let sent = 0;
  const stream = replyFormat(schema).stream(
    (function* () {
      for (const chunk of chunks) yield (sent++, chunk);
    })(),
  );
  const times = [];
  for await (const record of stream) times.push(record && sent);
  expect([times, stream.repairs.at(-1).code]).toEqual([[1, 2], "CUT_OFF"]);
});

test("a list's own checks and transforms run once, at the end", async () => {
  const isUnique = vi.fn((rows) => new Set(rows.map(({ n }) => n)).size === rows.length);
  const rows = z.array(z.object({ n: z.int().transform((n) => n * 2) })).refine(isUnique);
  const format = replyFormat(z.object({ rows: rows.transform((all) => all.toReversed()) }));
  const stream = format.stream([..."rows[] of (n):\n 1\n 2\n 3"]);
  expect([await collect(stream), stream.value.rows, isUnique.mock.calls.length]).toEqual([
    [{ n: 2 }, { n: 4 }, { n: 6 }],
    [{ n: 6 }, { n: 4 }, { n: 2 }],
    1,
  ]);
  expect(await settle(format.stream([..."rows[] of (n):\n 1\n 1\n"]))).toMatchObject({
    items: [{ n: 2 }, { n: 2 }],
    error: { code: "SCHEMA" },
  });

  const isShort = vi.fn((all) => all.length < 9);
  const ark = replyFormat(type({ rows: type({ n: "number" }).array().narrow(isShort) }));
  expect([await collect(ark.stream([..."rows[] of (n):\n 1\n 2\n"])), isShort.mock.calls.length]).toEqual([
    [{ n: 1 }, { n: 2 }],
    1,
  ]);
});

test.each([
  [{ maxLength: 20 }, "[] of (a):\n 1\n 2\n 3\n 4\n"],
  [{ maxItems: 20 }, "[] of (a):\n 1\n 2\n 3\n 4\n"],
  [{ maxItems: 200 }, `[] of (a,b=[${"1,".repeat(50)}1]):\n 1\n 2\n 3\n 4\n 5\n`],
  [{ maxDepth: 3 }, "[] of (a):\n [[[[1]]]]\n"],
  [{ maxDepth: 3 }, '[{"a":[[[1]]]}]'],
  [{}, "[".repeat(100_000)],
  [{}, `[] of (a,b):\n${" 1,2\n".repeat(3_000_000)}`],
])("%j is a limit", async (options, text) => {
  const format = replyFormat({ type: "array" });
  await expect(format.parse(text, options)).rejects.toMatchObject({ code: "LIMIT" });
  expect(
    (await settle(format.stream(text.length > 1e6 ? [text.slice(0, 20), "[".repeat(4e6)] : [text], options)))
      .error.code,
  ).toBe("LIMIT");
});

test("the command passes its limits on", () => {
  const { status, stderr } = hce(
    ["decode", "--schema", save("any.json", '{"type":"array"}'), "--max-depth", "2"],
    "[[[1]]]",
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("[LIMIT]")]);
});

test.each([
  ["[] of (a,b):\nAnn,Leeds\nHope that helps, cheers", 1, "SURROUNDING_TEXT"],
  ["```\n[] of (a,b):\n Ann,Leeds\n Thanks, bye\n```", 2, "SUSPECT"],
])("a sentence below the rows of %j does not pass for one", async (text, length, code) => {
  const { value, repairs } = await replyFormat(z.array(z.object({ a: z.string(), b: z.string() }))).parse(
    text,
  );
  expect([value.length, repairs.map((repair) => repair.code)]).toEqual([length, [code]]);
});
