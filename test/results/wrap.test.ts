import { generateText, stepCountIs, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { toolResults } from "../../src/tools.js";
import { thrownBy } from "../support/helpers.js";
import { items, moreIn, valueIn } from "./reading.js";

describe("wrap, in the AI SDK", () => {
  const outputsIn = (prompt) =>
    prompt
      .filter(({ role }) => role === "tool")
      .flatMap(({ content }) => content.map(({ output }) => output));
  const call = (toolName, input) => ({
    type: "tool-call",
    toolCallId: toolName,
    toolName,
    input: JSON.stringify(input),
  });

  /** The model calls `stock`, and then follows a `More:` line if there is one. */
  async function run(stock) {
    const model = new MockLanguageModelV3({
      doGenerate: async ({ prompt }) => {
        const seen = outputsIn(prompt);
        const more = seen.length === 1 && moreIn(`${seen[0].value}`);
        const content =
          seen.length === 0
            ? call("stock", {})
            : more
              ? call("read_result", more)
              : { type: "text", text: "done" };
        return {
          content: [content],
          finishReason: { unified: "stop" },
          usage: { inputTokens: {}, outputTokens: {} },
          warnings: [],
        };
      },
    });
    const tools = toolResults({ maxTokens: 300 }).wrap({
      stock: tool({ inputSchema: z.object({}), ...stock }),
    });
    const { steps } = await generateText({ model, tools, prompt: "?", stopWhen: stepCountIs(3) });
    return { seen: outputsIn(model.doGenerateCalls.at(-1).prompt), given: steps[0].toolResults[0]?.output };
  }

  test.each([
    () => items,
    async function* () {
      yield "loading";
      yield items;
    },
  ])("the model reads on, and code gets the value", async (execute) => {
    const { seen, given } = await run({ execute });
    const records = seen.flatMap(({ value }) => valueIn(value));
    expect([seen.length, given, records]).toEqual([2, items, items.slice(0, records.length)]);
  });

  const image = { type: "image", data: "AAAA".repeat(2000), mediaType: "image/png" };
  test.each([
    [
      { execute: () => items, toModelOutput: () => ({ type: "text", value: "mine" }) },
      { type: "text", value: "mine" },
    ],
    [{ execute: () => image }, { type: "json", value: image }],
    [
      { execute: () => Promise.reject(new Error("down")) },
      { type: "error-text", value: expect.stringContaining("down") },
    ],
  ])("leaves alone %#", async (stock, output) => expect((await run(stock)).seen).toEqual([output]));

  test("refuses a name that is taken", () => {
    expect(thrownBy(() => toolResults().wrap({ read_result: {} }))).toMatchObject({
      code: "OPTION",
      message: expect.stringContaining("read_result"),
    });
  });
});
