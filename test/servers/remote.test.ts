import { once } from "node:events";
import { createServer } from "node:http";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { expect, onTestFinished, test } from "vitest";
import {
  connect,
  json,
  pagesFrom,
  pathOf,
  proxied,
  recordsIn,
  rows,
  text,
  tokensOf,
} from "../mcp/session.js";
import { scratchFolder } from "../support/helpers.js";

async function serve(request, response) {
  if (request.url !== "/mcp") return response.writeHead(404).end();
  const server = new McpServer({ name: "parts", version: "1" });
  server.registerTool("parts", {}, () => ({ content: [text(json(rows(400)))] }));
  const transport = new StreamableHTTPServerTransport({});
  await server.connect(transport);
  await transport.handleRequest(request, response);
}

test("a server on HTTP is reached through mcp-remote", async () => {
  const site = createServer(serve);
  await once(site.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => site.close().closeAllConnections());
  const bridge = pathOf("test/servers/node_modules/mcp-remote/dist/proxy.js");
  const server = [process.execPath, bridge, `http://127.0.0.1:${site.address().port}/mcp`];
  const client = await connect(proxied(server, ["--max-tokens", "600", "--tool-name", "read_parts"]), {
    env: { MCP_REMOTE_CONFIG_DIR: scratchFolder(onTestFinished) },
  });
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(["parts", "read_parts"]);
  const pages = await pagesFrom(await client.callTool({ name: "parts" }), (call) => client.callTool(call));
  expect(Math.max(...pages.map(tokensOf))).toBeLessThanOrEqual(600);
  expect(pages.flatMap((page) => recordsIn(page))).toEqual(rows(400));
});
