import { tool } from "ai";
import { expect, test } from "vitest";
import { z } from "zod";
import { toolResults } from "../../src/tools.js";
import { expectWithin, items, modelThatReadsOn, outputsIn, PNG, textOf } from "./support.js";

process.env.MASTRA_TELEMETRY_DISABLED = "1";
const { Agent } = await import("@mastra/core/agent");
const { createTool } = await import("@mastra/core/tools");

const base = { id: "stock", description: "What is left", inputSchema: z.object({}) };

async function outputsOf(stock, options) {
  const model = modelThatReadsOn("stock");
  const tools = toolResults({ maxTokens: 300, ...options }).wrap({ stock });
  await new Agent({ id: "a", name: "a", instructions: "", model, tools }).generate("?", { maxSteps: 3 });
  return outputsIn(model.doGenerateCalls.at(-1).prompt);
}

const kept = new Map();
const asyncStore = { get: async (id) => kept.get(id), set: async (id, json) => kept.set(id, json) };
const toModelOutput = (output) => ({ type: "json", value: output.items });

test.each([
  ["Mastra's tool", createTool({ ...base, execute: async () => items })],
  ["the AI SDK's tool", tool({ ...base, execute: async () => items })],
  ["a tool with a toModelOutput", createTool({ ...base, execute: async () => ({ items }), toModelOutput })],
  [
    "one that gives nothing",
    createTool({ ...base, execute: async () => items, toModelOutput: () => undefined }),
  ],
  ["an asyncStore", createTool({ ...base, execute: async () => items }), { asyncStore }],
])("the model gets a view and reads on, with %s", async (_, stock, options) => {
  const [first, second] = (await outputsOf(stock, options)).map(textOf);
  for (const text of [first, second]) expectWithin(300, text);
  const { from } = JSON.parse(first.split("More: read_result ")[1]);
  expect([first.includes("part 0"), second.includes(`part ${from}`)]).toEqual([true, true]);
});

test.each([{ output: "ok" }, { output: "ok", exitCode: 1 }, { input: 1, output: 2 }])(
  "%j is a result, and not the AI SDK's arguments",
  async (result) => {
    const [seen] = await outputsOf(createTool({ ...base, execute: async () => result }));
    expect(JSON.parse(textOf(seen))).toEqual(result);
  },
);

test("an image stays an image beside a text that is cut", async () => {
  const content = [
    { type: "image", data: PNG, mimeType: "image/png" },
    { type: "text", text: JSON.stringify(items) },
  ];
  const [seen] = await outputsOf(createTool({ ...base, execute: async () => ({ content }) }));
  expect(seen.value).toMatchObject([
    { type: "image-data", data: PNG, mediaType: "image/png" },
    { type: "text" },
  ]);
  expectWithin(300, textOf(seen));
});
