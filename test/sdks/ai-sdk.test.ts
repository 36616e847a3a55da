import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createAnthropic } from "@ai-sdk/anthropic";
import { createMCPClient } from "@ai-sdk/mcp";
import { Experimental_StdioMCPTransport as StdioTransport } from "@ai-sdk/mcp/mcp-stdio";
import { createOpenAI } from "@ai-sdk/openai";
import { convertToModelMessages, generateText, stepCountIs, tool } from "ai";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { toolResults } from "../../src/tools.js";
import * as support from "./support.js";

const { expectWithin, items, modelThatReadsOn, moreIn, outputsIn, PNG, textOf } = support;
const folder = support.projectWithRecipes(afterAll);
const LOG = items.map(({ id }) => `step ${id} of the build went well`).join("\n");

async function outputsOf(tools, name, input) {
  const model = modelThatReadsOn(name, input);
  await generateText({ model, tools, prompt: "?", stopWhen: stepCountIs(3) });
  return outputsIn(model.doGenerateCalls.at(-1).prompt);
}

describe("the tools of @ai-sdk/mcp, on the filesystem server", () => {
  let client;
  const files = {
    "items.json": JSON.stringify(items),
    "build.log": LOG,
    "small.json": '{ "user": "ada",\n  "password": "hunter2" }',
    "picture.png": Buffer.from(PNG, "base64"),
  };
  beforeAll(async () => {
    for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
    const args = [
      support.inProject("node_modules/@modelcontextprotocol/server-filesystem/dist/index.js"),
      folder,
    ];
    const transport = new StdioTransport({ command: process.execPath, args, stderr: "ignore" });
    client = await createMCPClient({ transport });
  });
  afterAll(() => client.close());

  const call = async (options, name, file) => {
    const tools = await client.tools();
    return outputsOf(options ? toolResults(options).wrap(tools) : tools, name, { path: join(folder, file) });
  };

  test.each(["items.json", "build.log"])("the recipe fits %s, and the model reads on", async (file) => {
    const { ask } = await import(join(folder, "ai-sdk.js"));
    const model = modelThatReadsOn("read_text_file", { path: join(folder, file) });
    const { steps } = await ask(model, client, "?");
    const [first, second] = outputsIn(model.doGenerateCalls.at(-1).prompt).map(textOf);
    for (const text of [first, second]) expectWithin(2500, text);
    expect(moreIn(second).from).toBeGreaterThan(moreIn(first).from ?? 0);
    expect(steps[0].toolResults[0].output.content[0].text).toBe(files[file]);
  });

  test.each([
    ["read_text_file", "small.json"],
    ["read_text_file", "absent.txt"],
    ["read_media_file", "picture.png"],
  ])("%s of %s passes as it came", async (name, file) =>
    expect(await call({ maxTokens: 300 }, name, file)).toEqual(await call(undefined, name, file)),
  );

  test("omit holds for a result that fits", async () => {
    const seen = JSON.stringify(await call({ omit: ["password"] }, "read_text_file", "small.json"));
    expect([seen.includes("ada"), seen.includes("hunter2")]).toEqual([true, false]);
  });
});

describe("a provider's tool that runs locally", () => {
  test("Anthropic's bash gives a view", async () => {
    const bash = createAnthropic({ apiKey: "none" }).tools.bash_20250124({ execute: async () => LOG });
    const seen = await outputsOf(toolResults({ maxTokens: 300 }).wrap({ bash }), "bash", { command: "make" });
    expect(seen.map(({ type }) => type)).toEqual(["text", "text"]);
    expectWithin(300, seen[0].value);
  });

  test("OpenAI's shell still sends the item that its API wants", async () => {
    const requests = [];
    const call = {
      type: "shell_call",
      id: "s",
      call_id: "c",
      status: "completed",
      action: { commands: ["make"] },
    };
    const fetch = async (_, { body }) => {
      const output = requests.push(JSON.parse(body)) === 1 ? [call] : [];
      return Response.json({
        id: "r",
        created_at: 1,
        model: "m",
        output,
        usage: { input_tokens: 1, output_tokens: 1 },
      });
    };
    const openai = createOpenAI({ apiKey: "none", baseURL: "http://127.0.0.1", fetch });
    const output = [{ stdout: LOG, stderr: "1 warning", outcome: { type: "exit", exitCode: 2 } }];
    const { wrap, read } = toolResults({ maxTokens: 300 });
    const tools = wrap({ shell: openai.tools.shell({ execute: async () => ({ output }) }) });
    await generateText({ model: openai("gpt-5.1"), tools, prompt: "?", stopWhen: stepCountIs(2) });

    const sent = requests[1].input.at(-1);
    expect(sent).toMatchObject({ type: "shell_call_output", output: [{ outcome: { exit_code: 2 } }] });
    const text = `${sent.output[0].stdout}\n${sent.output[0].stderr}`;
    expectWithin(300, text);
    expect(sent.output[0].stderr).toContain("1 warning");
    expect(read({ id: moreIn(text).id, find: "step 1234 " })).toContain("step 1234 of the build");
  });

  test("one that the provider runs is left alone", () => {
    const search = createOpenAI({ apiKey: "none" }).tools.webSearch({});
    expect(toolResults().wrap({ search }).search).toBe(search);
  });
});

test("saved UI messages give the same view again, and its More: line works with no store", async () => {
  const stock = tool({ inputSchema: z.object({}), execute: () => items });
  const [first, second] = await outputsOf(toolResults({ maxTokens: 300 }).wrap({ stock }), "stock");
  const part = { type: "tool-stock", toolCallId: "c", state: "output-available", input: {}, output: items };
  const { wrap, read } = toolResults({ maxTokens: 300 });
  const messages = await convertToModelMessages([{ role: "assistant", parts: [part] }], {
    tools: wrap({ stock }),
  });
  expect(outputsIn(messages)).toEqual([first]);
  expect(read(moreIn(first.value))).toBe(second.value);
});

test("the manual's recipes compile, and the types follow the options", () => {
  copyFileSync(support.inProject("test/sdks/typed-program.ts"), join(folder, "typed-program.ts"));
  expect(support.typeErrorsIn(folder)).toEqual({ status: 0, output: "" });
});
