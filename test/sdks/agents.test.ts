// The manual's recipes for LangChain and OpenAI Agents. Each model calls every tool at once, and then reads on in the first.
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { z } from "zod";
import { expectWithin, items, moreIn, PNG, projectWithRecipes } from "./support.js";

process.env.OPENAI_AGENTS_DISABLE_TRACING = "1";
process.env.LANGSMITH_TRACING = process.env.LANGCHAIN_TRACING_V2 = "false";
const folder = projectWithRecipes(afterAll);

const resultsWith = (image) => ({
  stock: items,
  events: items.map((item) => ({ type: "video", image: `https://example.com/${item.id}.png`, ...item })),
  log: items.map(({ id }) => `step ${id} went well`).join("\n"),
  blocks: items.map(({ id }) => ({ type: "text", text: `step ${id} went well` })),
  screenshot: [image, { type: "text", text: JSON.stringify(items) }],
  small: "all is well",
});

function nextCalls(results, seen) {
  if (!seen.stock) return Object.keys(results).map((name) => [name, {}]);
  return seen.read_result ? [] : [["read_result", moreIn(seen.stock)]];
}

function expectViews({ stock, events, log, blocks, screenshot, small, read_result: next }) {
  for (const text of [stock, events, log, blocks, screenshot[1].text, next]) {
    expectWithin(2500, text);
    expect(moreIn(text)).toHaveProperty("id");
  }
  expect(next).toContain(`part ${moreIn(stock).from}`);
  expect(small).toBe("all is well");
}

test.each([
  { type: "image", mimeType: "image/png", data: PNG },
  { type: "image_url", image_url: { url: `data:image/png;base64,${PNG}` } },
])("LangChain, with a block of the type $type", async (image) => {
  const { BaseChatModel } = await import("@langchain/core/language_models/chat_models");
  const { AIMessage, createAgent, tool } = await import("langchain");
  const { withinBudget } = await import(join(folder, "langchain.js"));
  const results = resultsWith(image);
  let seen, offered;
  class Model extends BaseChatModel {
    _llmType() {
      return "scripted";
    }
    bindTools = (tools) => ((offered = tools), this);
    async _generate(messages) {
      const answers = messages.filter(({ type }) => type === "tool");
      seen = Object.fromEntries(answers.map(({ name, content }) => [name, content]));
      const calls = nextCalls(results, seen).map(([name, args]) => ({ id: name, name, args }));
      return { generations: [{ text: "", message: new AIMessage({ content: "", tool_calls: calls }) }] };
    }
  }
  const tools = Object.entries(results).map(([name, result]) =>
    tool(() => result, { name, schema: z.object({}) }),
  );
  await createAgent({ model: new Model({}), tools, middleware: [withinBudget()] }).invoke({ messages: "?" });

  expectViews(seen);
  expect(seen.screenshot[0]).toEqual(image);
  const { properties } = offered.find(({ name }) => name === "read_result").schema;
  expect(Object.values(properties).filter(({ type }) => typeof type !== "string")).toEqual([]);
});

test("OpenAI Agents", async () => {
  const { Agent, Runner, setTracingDisabled, tool, Usage } = await import("@openai/agents");
  const { withinBudget } = await import(join(folder, "openai-agents.js"));
  setTracingDisabled(true);
  const image = `data:image/png;base64,${PNG}`;
  const results = resultsWith({ type: "image", image, detail: "low" });
  const done = {
    type: "message",
    role: "assistant",
    status: "completed",
    content: [{ type: "output_text", text: "done" }],
  };
  let seen;
  const model = {
    async getResponse({ input }) {
      const answers = [input].flat().filter(({ type }) => type === "function_call_result");
      seen = Object.fromEntries(answers.map(({ name, output }) => [name, output.text ?? output]));
      const calls = nextCalls(results, seen).map(([name, args]) => ({
        type: "function_call",
        callId: name,
        name,
        arguments: JSON.stringify(args),
      }));
      return { usage: new Usage(), output: calls.length > 0 ? calls : [done] };
    },
  };
  const tools = Object.entries(results).map(([name, result]) =>
    tool({ name, description: name, parameters: z.object({}), execute: () => result }),
  );
  await new Runner({ tracingDisabled: true }).run(
    new Agent({ name: "a", model, tools: withinBudget(tools) }),
    "?",
  );

  expectViews(seen);
  expect(seen.screenshot[0]).toEqual({ type: "input_image", image, detail: "low" });
});
