import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { CreateMessageRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { decodeLenient } from "../../src/index.js";
import { root } from "../support/helpers.js";
import { folder, hce, save, shell } from "../cli/run.js";

const pathOf = (file) => fileURLToPath(new URL(file, root));
const PROXY = [pathOf("dist/esm/cli/main.js"), "mcp"];

/** Clients of a real server: one direct, and one through the proxy. */
function connect(name, args = [], flags = []) {
  const server = [pathOf(`node_modules/@modelcontextprotocol/server-${name}/dist/index.js`), ...args];
  const clients = [server, [...PROXY, ...flags, "--", process.execPath, ...server]].map(async (args) => {
    const client = new Client({ name: "test", version: "1" }, { capabilities: { sampling: {} } });
    client.setRequestHandler(CreateMessageRequestSchema, () => ({
      model: "m",
      role: "assistant",
      content: { type: "text", text: "sampled" },
    }));
    const env = { MEMORY_FILE_PATH: join(folder, "memory.jsonl") };
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args, env, stderr: "ignore" }),
    );
    onTestFinished(() => client.close());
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

describe("with real servers", () => {
  test("memory: a large graph fits, and the rest can be read", async () => {
    const [direct, proxied] = await connect("memory", [], ["--max-tokens", "500"]);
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
    const read = [];
    for (let ask = calling("read_graph"); ask;) {
      const { content, structuredContent } = await ask(proxied);
      const { value } = decodeLenient(content[0].text);
      expect([countTokens(content[0].text) <= 500, structuredContent]).toEqual([true, undefined]);
      read.push(...(value.entities ?? value));
      const more = /\nMore: read_result (.*)$/.exec(content[0].text);
      ask = more && calling("read_result", JSON.parse(more[1]));
    }
    expect(read).toMatchObject(entities);
  });

  test("filesystem: a JSON file is never converted, unless --only names its tool", async () => {
    const path = join(folder, save("data.json", JSON.stringify([{ a: 1 }, { a: 2 }], null, 2)));
    const clients = await connect("filesystem", [folder]);
    await Promise.all(clients.map((client) => client.listTools()));
    expect((await expectSame(clients, calling("read_text_file", { path }))).content[0].text).toContain(
      '"a": 1',
    );
    await expectSame(clients, calling("read_multiple_files", { paths: [path] }));
    await expectSame(clients, calling("directory_tree", { path: folder }));
    await expectSame(clients, calling("list_allowed_directories"));
    await expectSame(clients, calling("read_text_file", { path: `${path}x` }));
    const [, asked] = await connect("filesystem", [folder], ["--only", "read_text_file"]);
    await asked.listTools();
    expect((await calling("read_text_file", { path })(asked)).content[0].text).toBe('[{"a":1},{"a":2}]');
  });

  test("everything: what is not JSON is the same", async () => {
    const clients = await connect("everything");
    await Promise.all(clients.map((client) => client.listTools()));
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
    expect(
      (await expectSame(clients, calling("trigger-sampling-request", { prompt: "p" }))).content[0].text,
    ).toContain("sampled");
    const onprogress = vi.fn();
    await clients[1].callTool(
      { name: "trigger-long-running-operation", arguments: { duration: 0.3, steps: 3 } },
      undefined,
      { onprogress },
    );
    expect(onprogress).toHaveBeenCalledWith({ progress: 1, total: 3 });
    const [direct, proxied] = await Promise.all(
      clients.map(calling("get-structured-content", { location: "Chicago" })),
    );
    expect(decodeLenient(proxied.content[0].text).value).toEqual(direct.structuredContent);
  });
});

describe("line by line", () => {
  const json = JSON.stringify;
  function talk(requests, flags = []) {
    const input = requests
      .map((request) => `${typeof request === "string" ? request : json(request)}\n`)
      .join("");
    const { status, stdout, stderr } = hce(
      ["mcp", ...flags, "--", process.execPath, pathOf("test/mcp/echo-server.mjs")],
      input,
    );
    return { status, lines: stdout.trimEnd().split("\n"), stderr };
  }
  const call = (id, ...say) => ({ id, method: "tools/call", params: { name: "t" }, say });
  const result = (id, text, rest = {}) =>
    json({ id, result: { content: [{ type: "text", text, x: 1 }], ...rest }, y: 2 });

  test("ids that are strings, the server's own requests, and unknown fields", () => {
    const others = ['{"id": "1", "method":"ping"}', result(1, "[ 1 ]"), "not json {"];
    const { lines, stderr } = talk(
      [call("1", ...others, result("1", "[ 12345678901234567890, 1 ]", { z: 3 })), "hello"],
      ["--verbose"],
    );
    expect(lines).toEqual([...others, result("1", "[12345678901234567890,1]", { z: 3 }), "hello"]);
    expect(stderr).toMatch(/^hce mcp: t: \d+ → \d+ tokens\n$/);
  });

  test("what stood only in structuredContent is kept", () => {
    const { lines } = talk([call(1, result(1, "[1]", { structuredContent: { b: 2 } }))]);
    expect(lines).toEqual([result(1, '[1]\n\n{"b":2}')]);
  });

  test.each(
    [
      ['{"a":1,"a":2}', /passes as it came/],
      ["[0.12345678901234567890123]", /passes as it came/],
      [`[ "${"x".repeat(33 * 2 ** 20)}" ]`, /more than 32 MB/],
    ].map(([text, warning]) => ({ text, warning })),
  )("a result that cannot be converted passes: $warning", ({ text, warning }) => {
    const { lines, stderr } = talk([call(1, result(1, text))]);
    expect([lines[0] === result(1, text), stderr]).toEqual([true, expect.stringMatching(warning)]);
  });

  test("read_result is on the last page of each list, and gives way to the server's own", () => {
    const page = (id, name, nextCursor) => ({
      id,
      method: "tools/list",
      say: [json({ id, result: { tools: [{ name }], nextCursor } })],
    });
    const changed = { method: "x", say: ['{"method":"notifications/tools/list_changed"}'] };
    const { lines } = talk([page(1, "a", "next"), page(2, "b"), changed, page(3, "read_result")]);
    expect(lines.map((line) => JSON.parse(line).result?.tools.map(({ name }) => name))).toEqual([
      ["a"],
      ["b", "read_result"],
      undefined,
      ["read_result", "hce_read_result"],
    ]);
  });
});

describe("processes", () => {
  test("a missing command is an error, and the server's status and errors pass", () => {
    expect(hce(["mcp", "--", "no-such-server"])).toMatchObject({
      status: 2,
      stderr: "hce: cannot start no-such-server: no such command\n",
    });
    expect(
      hce([
        "mcp",
        "--",
        process.execPath,
        "-e",
        "console.error(process.argv[1]); process.exit(7)",
        "$HOME; x",
      ]),
    ).toMatchObject({ status: 7, stderr: "$HOME; x\n" });
  });

  test.each([
    ["input ends", (proxy) => proxy.stdin.end()],
    ["it is signalled", (proxy) => proxy.kill()],
  ])("nothing is left when %s, though the server and its child hold on", async (_, end) => {
    const proxy = spawn(process.execPath, [
      ...PROXY,
      "--",
      "sh",
      "-c",
      'trap "" TERM; sleep 99 & echo $$ $!; wait',
    ]);
    const pids = `${await once(proxy.stdout, "data")}`.trim().split(" ");
    end(proxy);
    await once(proxy, "close");
    const isRunning = (pid) => /^[^Z]/.test(shell(`cut -d' ' -f3 /proc/${pid}/stat`).stdout);
    await vi.waitFor(() => expect(pids.map(isRunning)).toEqual([false, false]));
  });
});
