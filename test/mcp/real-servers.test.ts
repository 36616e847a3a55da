import { join } from "node:path";
import { CallToolResultSchema, CreateMessageRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { expect, test, vi } from "vitest";
import { decodeLenient } from "../../src/index.js";
import { folder, save } from "../cli/run.js";
import { collect } from "../support/helpers.js";
import {
  connect,
  json,
  moreOf,
  pagesFrom,
  pathOf,
  proxied,
  recordsIn,
  rows,
  textIn,
  tokensOf,
} from "./session.js";

/** Clients of a real server that have its list of tools: one direct, and one through the proxy. */
function connectBoth(name, args = [], flags = []) {
  const server = [pathOf(`node_modules/@modelcontextprotocol/server-${name}/dist/index.js`), ...args];
  const sampled = { model: "m", role: "assistant", content: { type: "text", text: "sampled" } };
  const options = {
    env: { MEMORY_FILE_PATH: join(folder, "memory.jsonl") },
    capabilities: { sampling: {} },
    prepare: (client) => client.setRequestHandler(CreateMessageRequestSchema, () => sampled),
  };
  const clients = [server, proxied([process.execPath, ...server], flags)].map(async (args) => {
    const client = await connect(args, options);
    await client.listTools();
    return client;
  });
  return Promise.all(clients);
}

async function expectSame(clients, ask) {
  const [direct, proxied] = await Promise.all(
    clients.map((client) => ask(client).catch(({ message }) => message)),
  );
  expect(proxied).toEqual(direct);
  return direct;
}
const calling =
  (name, args = {}) =>
  (client) =>
    client.callTool({ name, arguments: args });

async function pagesOf(client, name, args) {
  const pages = await pagesFrom(await calling(name, args)(client), (call) => client.callTool(call));
  expect([pages.length > 1, Math.max(...pages.map(tokensOf)) <= 500]).toEqual([true, true]);
  return pages;
}

test("memory: a large graph fits, and the rest can be read", async () => {
  const [direct, proxied] = await connectBoth("memory", [], ["--max-tokens", "500"]);
  const entities = Array.from({ length: 200 }, (_, index) => ({
    name: `e${index}`,
    entityType: "part",
    observations: [`seen ${index} times`],
  }));
  await calling("create_entities", { entities })(direct);
  const [{ tools: own }, { tools }] = [await direct.listTools(), await proxied.listTools()];
  expect(tools).toEqual([
    ...own.map((tool) => ({ ...tool, outputSchema: undefined })),
    expect.objectContaining({ name: "read_result" }),
  ]);
  const pages = await pagesOf(proxied, "read_graph");
  expect(pages.flatMap((page) => recordsIn(page, "entities"))).toMatchObject(entities);
});

test("filesystem: a file that fits is never converted, unless --only names its tool", async () => {
  const path = join(folder, save("data.json", json([{ a: 1 }, { a: 2 }], null, 2)));
  const clients = await connectBoth("filesystem", [folder]);
  const contentOf = (name, args) => async (client) => (await calling(name, args)(client)).content;
  expect((await expectSame(clients, contentOf("read_text_file", { path })))[0].text).toContain('"a": 1');
  await expectSame(clients, contentOf("read_multiple_files", { paths: [path] }));
  await expectSame(clients, contentOf("list_allowed_directories"));
  await expectSame(clients, calling("read_text_file", { path: `${path}x` }));
  const [, asked] = await connectBoth("filesystem", [folder], ["--only", "read_text_file"]);
  expect((await calling("read_text_file", { path })(asked)).content[0].text).toBe('[{"a":1},{"a":2}]');
});

test("filesystem: a long file is paged exactly, and an image is sent once", async () => {
  const [, client] = await connectBoth("filesystem", [folder], ["--max-tokens", "500"]);
  const contents = `${json(rows(200), null, "\t").replaceAll("\n", "\r\n")}  \n`;
  const pages = await pagesOf(client, "read_text_file", { path: join(folder, save("long.json", contents)) });
  expect(pages.map(textIn).join("")).toBe(contents);
  const bytes = Buffer.alloc(30_000, "image");
  const image = await calling("read_media_file", { path: join(folder, save("a.png", bytes)) })(client);
  expect(image).toEqual({
    content: [{ type: "image", mimeType: "image/png", data: bytes.toString("base64") }],
  });
});

test("everything: what is not JSON is the same", async () => {
  const clients = await connectBoth("everything");
  for (const ask of [
    calling("echo", { message: "hi" }),
    calling("echo"),
    calling("no-such-tool"),
    calling("get-tiny-image"),
    calling("get-resource-links"),
    calling("get-annotated-message", { messageType: "error", includeImage: true }),
    (client) => client.listResources(),
    (client) => client.listPrompts(),
    (client) => client.getPrompt({ name: "simple-prompt" }),
    async (client) => [client.getServerCapabilities(), client.getInstructions()],
  ])
    await expectSame(clients, ask);
  const sampling = await expectSame(clients, calling("trigger-sampling-request", { prompt: "p" }));
  expect(sampling.content[0].text).toContain("sampled");
  const onprogress = vi.fn();
  const slow = { name: "trigger-long-running-operation", arguments: { duration: 0.3, steps: 3 } };
  await clients[1].callTool(slow, undefined, { onprogress });
  expect(onprogress).toHaveBeenCalledWith({ progress: 1, total: 3 });
  const [direct, proxied] = await Promise.all(
    clients.map(calling("get-structured-content", { location: "Chicago" })),
  );
  expect(decodeLenient(proxied.content[0].text).value).toEqual(direct.structuredContent);
});

test("everything: the result of a task of the earlier revision is fitted", async () => {
  const [, client] = await connectBoth("everything", [], ["--max-tokens", "150"]);
  const call = { name: "simulate-research-query", arguments: { topic: "parts" } };
  const stream = client.experimental.tasks.callToolStream(call, CallToolResultSchema, { task: {} });
  const { result } = (await collect(stream)).at(-1);
  expect([tokensOf(result) <= 150, moreOf(result).name]).toEqual([true, "read_result"]);
});
