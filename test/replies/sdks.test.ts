import { PassThrough } from "node:stream";
import { AIMessage } from "@langchain/core/messages";
import { FakeListChatModel } from "@langchain/core/utils/testing";
import { generateText, streamText } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { asOutput, replyFormat } from "../../src/reply.js";
import { collect, settle } from "../support/helpers.js";

const item = z.object({ name: z.string(), grams: z.int() });
const format = replyFormat(z.object({ title: z.string(), items: z.array(item) }));
const HEAD = "title: Bread\nitems[] of (name,grams):\n";
const REPLY = `\`\`\`\n${HEAD} salt,5\n (flour,250)\n\`\`\``;
const items = [
  { name: "salt", grams: 5 },
  { name: "flour", grams: 250 },
];
const value = { title: "Bread", items };

function requestFor(text, { reason = "stop", failure = undefined, size = 3 } = {}) {
  const end = { finishReason: { unified: reason }, usage: { inputTokens: {}, outputTokens: {} } };
  const deltas = text
    .match(new RegExp(`[^]{1,${size}}`, "g"))
    .map((delta) => ({ type: "text-delta", id: "1", delta }));
  const last = failure
    ? [{ type: "error", error: failure }]
    : [
        { type: "text-end", id: "1" },
        { type: "finish", ...end },
      ];
  const model = new MockLanguageModelV3({
    doGenerate: { content: [{ type: "text", text }], warnings: [], ...end },
    doStream: async () => ({
      stream: ReadableStream.from([{ type: "text-start", id: "1" }, ...deltas, ...last]),
    }),
  });
  return { model, prompt: "Bread", onError() {} };
}

describe("the AI SDK", () => {
  test("gives a typed output, and its repairs", async () => {
    const onRepair = vi.fn();
    const { output } = await generateText({ ...requestFor(REPLY), output: asOutput(format, { onRepair }) });
    expect([output, onRepair.mock.calls]).toEqual([
      value,
      [[expect.objectContaining({ reason: "row-in-brackets", line: 5 })]],
    ]);
  });

  test("streams elements and partial values, and reports a repair once", async () => {
    const onRepair = vi.fn();
    const result = streamText({ ...requestFor(REPLY), output: asOutput(format, { onRepair }) });
    expect(await collect(result.elementStream)).toEqual(items);
    expect((await collect(result.partialOutputStream)).slice(-3)).toEqual(
      [0, 1, 2].map((count) => ({ title: "Bread", items: items.slice(0, count) })),
    );
    expect([await result.output, await result.text, onRepair.mock.calls.length]).toEqual([value, REPLY, 1]);
  });

  test("one output serves calls that run at once", async () => {
    const output = asOutput(format);
    const results = [REPLY, REPLY.replace("250", "9"), REPLY].map((text) =>
      streamText({ ...requestFor(text), output }),
    );
    const partials = await Promise.all(
      results.map(({ partialOutputStream }) => collect(partialOutputStream)),
    );
    expect(partials.map((all) => all.at(-1).items.map(({ grams }) => grams))).toEqual([
      [5, 250],
      [5, 9],
      [5, 250],
    ]);
  });

  test("the partial values of a long reply hold each record a bounded number of times", async () => {
    const result = streamText({
      ...requestFor(HEAD + " salt,5\n".repeat(8000), { size: 16 }),
      output: asOutput(format),
    });
    const copies = (await collect(result.partialOutputStream)).reduce(
      (total, partial) => total + (partial.items?.length ?? 0),
      0,
    );
    expect([copies < 8000 * 100, (await collect(result.elementStream)).length]).toEqual([true, 8000]);
  });

  test("a reply that stopped for length is an error", async () => {
    const request = {
      ...requestFor(`${HEAD} salt,5\n flour,25`, { reason: "length" }),
      output: asOutput(format),
    };
    await expect(generateText(request)).rejects.toMatchObject({ code: "RECORD_COUNT" });
    expect(await settle(streamText(request).elementStream)).toMatchObject({
      items: [items[0]],
      error: { code: "RECORD_COUNT" },
    });
    const stream = format.stream(streamText({ ...request, output: undefined }).fullStream);
    expect([await collect(stream), stream.repairs.at(-1)]).toMatchObject([[items[0]], { code: "CUT_OFF" }]);
  });

  test("strict keeps a suspect record out of every result", async () => {
    const request = {
      ...requestFor(`${HEAD} salt,5\n <flour>,250\n`),
      output: asOutput(format, { strict: true }),
    };
    const error = { code: "SCHEMA", path: "$.items[1].name" };
    await expect(generateText(request)).rejects.toMatchObject(error);
    expect(await settle(streamText(request).elementStream)).toMatchObject({ items: [items[0]], error });
    expect((await collect(streamText(request).partialOutputStream)).at(-1).items).toEqual([items[0]]);
  });

  test("a stop for a reason that the SDK does not know is a cut, unless the code block is closed", async () => {
    const request = (text) => ({ ...requestFor(text, { reason: "other" }), output: asOutput(format) });
    await expect(generateText(request(`${HEAD} salt,5`))).rejects.toMatchObject({ code: "RECORD_COUNT" });
    expect((await generateText(request(REPLY))).output).toEqual(value);
    expect(await collect(streamText(request(REPLY)).elementStream)).toEqual(items);
  });

  test("a provider's failure reaches the caller", async () => {
    const request = requestFor(`${HEAD} salt,5\n flour,25`, { failure: new Error("overloaded") });
    const expected = { items: [items[0]], error: { message: "overloaded" } };
    expect(await settle(format.stream(streamText(request).fullStream))).toEqual(expected);
    expect(await settle(streamText({ ...request, output: asOutput(format) }).elementStream)).toEqual(
      expected,
    );
    await expect(streamText({ ...request, output: asOutput(format) }).output).rejects.toMatchObject({
      code: "RECORD_COUNT",
    });
  });
});

describe("LangChain", () => {
  const model = () => new FakeListChatModel({ responses: [REPLY] });

  test("parse is piped unbound, and stream takes chunks", async () => {
    expect(
      (
        await model()
          .pipe(format.parse)
          .invoke("Bread", { maxConcurrency: 1, tags: ["x"] })
      ).value,
    ).toEqual(value);
    expect(await collect(format.stream(await model().stream("Bread")))).toEqual(items);
  });

  test("a message's reasoning is left out, and its stop reason is heard", async () => {
    const content = [
      { type: "reasoning", reasoning: "x", text: "title: no\n" },
      { type: "text", text: `${HEAD} salt,5\n flour,25` },
    ];
    const { value, repairs } = await format.parse(
      new AIMessage({ content, response_metadata: { stop_reason: "max_tokens" } }),
    );
    expect([value.items, repairs.at(-1).code]).toEqual([[items[0]], "CUT_OFF"]);
  });
});

describe("a message's stop reason", () => {
  const content = `${HEAD} salt,5\n flour,250`;

  test.each([
    [null, false],
    [{ finish_reason: "stopstop" }, false],
    [{ finish_reason: "its_own_word", normalized_finish_reason: "stop" }, false],
    [{ finish_reason: "eos", normalized_finish_reason: "other" }, false],
    [{ status: "in_progress" }, false],
    [{ normalized_finish_reason: "context_exceeded" }, true],
    [{ finish_reason: "stop", normalized_finish_reason: "refusal" }, true],
    [{ normalized_finish_reason: "stop", finish_state: "suspended" }, true],
    [{ finishReason: "RECITATION" }, true],
    [{ messageStop: { stopReason: "guardrail_intervened" } }, true],
    [{ done_reason: "length" }, true],
    [{ status: "incomplete" }, true],
  ])("in %j says that it is cut: %s", async (response_metadata, isCut) => {
    const expected = isCut ? [items[0]] : items;
    expect((await format.parse({ content, response_metadata })).value.items).toEqual(expected);
    expect(await collect(format.stream([{ content }, { content: "", response_metadata }]))).toEqual(expected);
  });

  test("text before a tool's block does not run into the answer", async () => {
    const text = (text) => ({ type: "text", text });
    const content = [
      text("I will search."),
      { type: "server_tool_use" },
      text(REPLY.slice(0, 9)),
      text(REPLY.slice(9)),
    ];
    expect((await format.parse({ content })).value).toEqual(value);
  });
});

describe("ask", () => {
  const BAD = `${HEAD} salt,some\n flour\n`;

  test("asks again after an invalid reply and a cut one, and names every fault", async () => {
    const replies = [BAD, REPLY.slice(0, -8), REPLY];
    const call = vi.fn(async () => replies.shift());
    expect((await format.ask(call)).value).toEqual(value);
    const [first, , last] = call.mock.calls.map(([turns]) => turns);
    expect([first, last]).toEqual([
      [],
      [
        { role: "assistant", content: BAD },
        {
          role: "user",
          content: expect.stringMatching(/\$\.items\[0\]\.grams on line 3.*\$\.items\[1\] on line 4/),
        },
        { role: "assistant", content: REPLY.slice(0, -8) },
        { role: "user", content: expect.stringContaining("cut off") },
      ],
    ]);
  });

  test("gives the last error", async () => {
    const call = vi.fn(() => BAD);
    await expect(format.ask(call, { attempts: 2 })).rejects.toMatchObject({ code: "FIELD_COUNT" });
    expect(call).toHaveBeenCalledTimes(2);
    await expect(format.ask(call, { attempts: 0 })).rejects.toMatchObject({ code: "OPTION" });
  });

  test("passes on what the call throws, even an HCEError", async () => {
    const call = vi.fn(() => format.parse("no"));
    await expect(format.ask(call)).rejects.toMatchObject({ code: "MISSING_ROOT" });
    expect(call).toHaveBeenCalledTimes(1);
  });

  test("ends on a signal while the call is stalled", async () => {
    await expect(
      format.ask(() => new Promise(() => {}), { signal: AbortSignal.timeout(5) }),
    ).rejects.toMatchObject({ name: "TimeoutError" });
  });
});

const FIRST = `${HEAD} salt,5\n`;

describe.each([
  [
    "a web stream",
    (onClose) => new ReadableStream({ start: (controller) => controller.enqueue(FIRST), cancel: onClose }),
  ],
  ["a Node stream", (onClose) => new PassThrough().on("close", onClose)],
  [
    "an iterator",
    (onClose, chunks = [FIRST]) => ({
      [Symbol.asyncIterator]: () => ({
        next: () => (chunks.length > 0 ? Promise.resolve({ value: chunks.pop() }) : new Promise(() => {})),
        return: () => (onClose(), new Promise(() => {})),
      }),
    }),
  ],
])("%s that stalls", (_, make) => {
  async function stalled(options) {
    const onClose = vi.fn();
    const source = make(onClose);
    source.write?.(FIRST);
    const stream = format.stream(source, options);
    expect((await stream.next()).value).toEqual(items[0]);
    return { stream, onClose };
  }

  test("is closed by an abort", async () => {
    const controller = new AbortController();
    const { stream, onClose } = await stalled({ signal: controller.signal });
    setTimeout(() => controller.abort(), 5);
    await expect(stream.next()).rejects.toMatchObject({ name: "AbortError" });
    await vi.waitFor(() => expect(onClose).toHaveBeenCalledOnce());
  });

  test.each([false, true])("is closed when the consumer stops (waiting: %s)", async (isWaiting) => {
    const { stream, onClose } = await stalled({});
    const waiting = isWaiting ? stream.next() : { done: true };
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect([(await stream.return()).done, (await waiting).done]).toEqual([true, true]);
    await vi.waitFor(() => expect(onClose).toHaveBeenCalledOnce());
  });
});
