import { generateText, stepCountIs, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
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

const PICTURE = { type: "image-data", data: "AAAA".repeat(2000), mediaType: "image/png" };
const text = (value) => ({ type: "text", text: value });

function sent(options, output, toModelOutput) {
  const { own } = toolResults({ maxTokens: 300, ...options }).wrap({ own: { toModelOutput } });
  return own.toModelOutput({ toolCallId: "c", input: {}, output });
}

describe("a tool's own toModelOutput", () => {
  const providerOptions = { anthropic: { cacheControl: { type: "ephemeral" } } };

  test.each([
    { type: "text", value: '{ "a":  1 }' },
    { type: "json", value: items.slice(0, 9) },
    { type: "content", value: [text("[ 1 ]"), PICTURE, text("[ 2 ]"), text("")] },
    { type: "execution-denied", reason: "no" },
  ])("passes as it is while a $type fits", (own) => expect(sent({}, 1, () => own)).toEqual(own));

  test.each([
    ["text", JSON.stringify(items), "text"],
    ["json", items, "text"],
    ["error-text", JSON.stringify(items), "error-text"],
    ["error-json", items, "error-text"],
  ])("is cut when a %s does not", async (type, value, cutType) => {
    const output = await sent({}, 1, async () => ({ type, value, providerOptions }));
    expect(output).toEqual({
      type: cutType,
      value: toolResults({ maxTokens: 300 }).show(items),
      providerOptions,
    });
  });

  test("its texts share the budget, and its media stays in place", () => {
    const blocks = [text("Before:"), PICTURE, ...items.map((item) => text(JSON.stringify(item)))];
    const { value } = sent({}, 1, () => ({ type: "content", value: blocks }));
    expect(value).toEqual([text("Before:"), PICTURE, text(expect.stringContaining("More: "))]);
    expect(countTokens(value[0].text + value[2].text)).toBeLessThanOrEqual(300);
  });

  const user = { name: "ada", password: "hunter2", since: new Date(0) };
  const json = JSON.stringify(user);
  const asText = (value) => ({ type: "text", value });
  const asMcpDoes = ({ content }) => ({
    type: "content",
    value: content.map((block) => text(block.text ?? JSON.stringify(block))),
  });
  test.each([
    ["as JSON", "password", user, (value) => ({ type: "json", value })],
    ["as an error", "password", user, (value) => ({ type: "error-json", value })],
    ["that it adds", "password", 1, () => asText(json)],
    [
      "in prose",
      "password",
      user,
      ({ name, password, since }) => asText(`${name} ${password} ${since.getTime()}`),
    ],
    [
      "under another path",
      "users.password",
      { users: [user] },
      ({ users }) => ({ type: "json", value: users }),
    ],
    ["in a text block", "password", { content: [text(json)] }, asMcpDoes],
    [
      "in a resource",
      "password",
      { content: [{ type: "resource", resource: { uri: "a:b", text: json } }] },
      asMcpDoes,
    ],
    [
      "from structuredContent",
      "password",
      { content: [], structuredContent: user },
      (all) => asText(`${Object.values(all.structuredContent)}`),
    ],
  ])("omit holds for a field %s", (_, path, result, own) => {
    const seen = (omit) => JSON.stringify(sent({ omit }, result, ({ output }) => own(output)));
    expect([seen([]).includes("hunter2"), seen([path]).includes("hunter2")]).toEqual([true, false]);
    expect(seen([path])).toMatch(/ada.*omitted|ada.*left out, as asked/);
  });
});

describe("media", () => {
  const links = items.map(({ id }) => ({ type: "image", url: `https://example.com/${id}.png` }));
  test.each([
    [[{ type: "video", image: "https://example.com/a.png" }, ...items]],
    [links],
    [[PICTURE, ...items]],
  ])("data that mentions some keeps its budget (%#)", (data) => {
    for (const view of [sent({}, data).value, toolResults({ maxTokens: 300 }).showContent(data)])
      expect(countTokens(view)).toBeLessThanOrEqual(300);
  });

  test("an MCP result's becomes the SDK's own, and a block for the user is not sent", () => {
    const content = [
      { type: "image", data: PICTURE.data, mimeType: "image/png" },
      { type: "resource", resource: { uri: "a:b", mimeType: "application/pdf", blob: "AAAA" } },
      { ...text("private"), annotations: { audience: ["user"] } },
    ];
    expect(sent({}, { content }).value).toEqual([
      PICTURE,
      { type: "file-data", data: "AAAA", mediaType: "application/pdf" },
      text("(a block for the user, not shown)"),
    ]);
  });
});

describe("the tool that reads on", () => {
  test("has the name that it is given", () => {
    const { show, tool: own, wrap } = toolResults({ maxTokens: 300, toolName: "read_stock" });
    expect([own.name, Object.keys(wrap({ read_result: {} }))]).toEqual([
      "read_stock",
      ["read_result", "read_stock"],
    ]);
    expect(show(items)).toMatch(/\nMore: read_stock \{.*$/);
  });

  test.each(["", "two words", "a\nb", "x".repeat(65), 1])("cannot be named %j", (toolName) =>
    expect(thrownBy(() => toolResults({ toolName }))).toMatchObject({ code: "OPTION" }),
  );

  test.each([
    [undefined, [["string", "null"], "string"]],
    [false, ["string", "string"]],
    [true, Array(2).fill(["string", "null"])],
  ])("has plain types unless it is for strict mode (strict: %s)", (strict, types) => {
    const { tool: own, wrap } = toolResults({ strict });
    const schemas = [own.inputSchema, wrap({}).read_result.inputSchema.jsonSchema];
    expect(schemas.map(({ properties }) => properties.path.type)).toEqual(types);
  });
});
