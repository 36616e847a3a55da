import { Client } from "@modelcontextprotocol/client";
import { TasksClientExtension } from "@modelcontextprotocol/client/ext/tasks";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect, onTestFinished, test } from "vitest";
import { connect, moreOf, pagesFrom, pathOf, proxied, recordsIn, rows, tokensOf } from "../mcp/session.js";

const args = proxied([process.execPath, pathOf("test/servers/current-server.mjs")], ["--max-tokens", "600"]);

async function connectCurrent(mode, extensions = []) {
  const client = new Client({ name: "test", version: "1" }, { versionNegotiation: { mode }, extensions });
  await client.connect(new StdioClientTransport({ command: process.execPath, args }));
  onTestFinished(() => client.close());
  expect(client.getNegotiatedProtocolVersion() === "2026-07-28").toBe(mode === "auto");
  return client;
}

async function expectAllParts(client, first) {
  const pages = await pagesFrom(first, (call) => client.callTool(call));
  expect(Math.max(...pages.map(tokensOf))).toBeLessThanOrEqual(600);
  expect(pages.flatMap((page) => recordsIn(page, "parts"))).toEqual(rows(400));
}

test.each([
  ["the second SDK on revision 2026-07-28", () => connectCurrent("auto")],
  ["the second SDK on the earlier revision", () => connectCurrent("legacy")],
  ["the first SDK", () => connect(args)],
])("%s reads a whole result in pages, and is told of a mistake", async (_, open) => {
  const client = await open();
  const { tools } = await client.listTools();
  expect(tools.map(({ name, outputSchema }) => [name, outputSchema !== undefined])).toEqual([
    ["parts", false],
    ["chart", true],
    ["later", false],
    ["read_result", false],
  ]);
  await expectAllParts(client, await client.callTool({ name: "parts", arguments: {} }));
  expect((await client.callTool({ name: "read_result", arguments: { id: "r0" } })).isError).toBe(true);
});

test("with no list of tools beforehand, an app still gets its data, and the model its pages", async () => {
  const client = await connectCurrent("auto");
  const chart = await client.callTool({ name: "chart", arguments: {} });
  expect([chart.structuredContent, moreOf(chart)]).toEqual([{ parts: rows(400) }, undefined]);
  await expectAllParts(client, await client.callTool({ name: "parts", arguments: {} }));
});

test("a task's result is fitted", async () => {
  const tasks = new TasksClientExtension();
  const client = await connectCurrent("auto", [tasks]);
  const { task } = await tasks.callTool({ name: "later", arguments: {} });
  await expectAllParts(client, (await tasks.waitFor(task.taskId)).result);
});
