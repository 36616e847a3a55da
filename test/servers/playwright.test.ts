import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchOptions } from "../browser/chromium.js";
import { connect, json, moreOf, pathOf, proxied, readByModel, rows, tokensOf } from "../mcp/session.js";
import { scratchFolder } from "../support/helpers.js";

const PAGE = `<!doctype html><title>Parts</title><h1>Parts</h1><table>${rows(600)
  .map(
    ({ id, name, left }) =>
      `<tr><td><a href="/${id}">${name}</a><td>${left} left<td><button>Order ${id}</button>`,
  )
  .join(
    "",
  )}</table><script>for (let step = 0; step < 200; step++) console.log("loaded step", step, "of a page".repeat(40))</script>`;

async function openPage() {
  const site = createServer((_, response) => response.setHeader("content-type", "text/html").end(PAGE));
  await once(site.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void site.close());
  const url = `http://127.0.0.1:${site.address().port}`;
  const cwd = scratchFolder(onTestFinished);
  writeFileSync(
    join(cwd, "config.json"),
    json({ browser: { browserName: "chromium", launchOptions: launchOptions() } }),
  );
  const flags = ["--headless", "--isolated", "--config", "config.json", "--allowed-origins", url];
  if (process.getuid?.() === 0) flags.push("--no-sandbox");
  const server = [process.execPath, pathOf("test/servers/node_modules/@playwright/mcp/cli.js"), ...flags];
  const client = await connect(proxied(server), { cwd });
  await client.listTools();
  const call = (name, given = {}) => client.callTool({ name, arguments: given });
  const opened = await call("browser_navigate", { url });
  expect([opened.isError, readByModel(opened)]).toEqual([undefined, expect.stringContaining("Parts")]);
  return call;
}

test("a page's snapshot, its log and its data fit, the rest can be found, and a screenshot passes", async () => {
  const call = await openPage();
  const allParts = "() => Array.from({ length: 5000 }, (_, id) => ({ id, name: `part ${id}` }))";
  for (const [name, given, wanted] of [
    ["browser_snapshot", {}, "Order 577"],
    ["browser_console_messages", { level: "info" }, "loaded step 117"],
    ["browser_evaluate", { function: allParts }, "part 4577"],
  ]) {
    const result = await call(name, given);
    expect([tokensOf(result) <= 10_000, readByModel(result).includes(wanted)], name).toEqual([true, false]);
    const found = await call("read_result", { id: moreOf(result).arguments.id, find: wanted });
    expect([found.isError, readByModel(found)], name).toEqual([undefined, expect.stringContaining(wanted)]);
  }
  const { content } = await call("browser_take_screenshot", { type: "png" });
  const image = content.find(({ type }) => type === "image");
  expect(Buffer.from(image.data, "base64").toString("latin1", 1, 4)).toBe("PNG");
});
