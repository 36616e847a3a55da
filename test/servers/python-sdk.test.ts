import { expect, test } from "vitest";
import {
  connect,
  pagesFrom,
  pathOf,
  proxied,
  readByModel,
  recordsIn,
  rows,
  tokensOf,
} from "../mcp/session.js";

const server = [pathOf("test/servers/.python/bin/python"), pathOf("test/servers/python_server.py")];

test("a list from Python's SDK is shown once, and within the budget however long it is", async () => {
  const client = await connect(proxied(server, ["--max-tokens", "600"]));
  await client.listTools();
  const call = (name, count) => client.callTool({ name, arguments: { count } });
  const pagesOf = async (name, count) => {
    const pages = await pagesFrom(await call(name, count), (more) => client.callTool(more));
    expect(Math.max(...pages.map(tokensOf)), name).toBeLessThanOrEqual(600);
    return pages;
  };

  for (const count of [3, 400])
    expect((await pagesOf("parts", count)).flatMap((page) => recordsIn(page))).toEqual(rows(count));
  expect(readByModel(await call("names", 3))).toBe("part 0\npart 1\npart 2");
  expect(readByModel(await call("numbers", 3))).toBe("0.5\n1.5\n2.5");
  const names = (await pagesOf("names", 1000)).map(readByModel).join("\n");
  expect(new Set(names.match(/part \d+/g)).size).toBe(1000);
  const [failure] = await pagesOf("fail", 1000);
  expect([failure.isError, readByModel(failure)]).toEqual([true, expect.stringContaining("is not valid")]);
});
