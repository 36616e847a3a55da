import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { createClient } from "redis";
import { afterAll, afterEach, beforeEach, expect, test } from "vitest";
import { toolResults } from "../../src/tools.js";
import { startRedis } from "./redis.js";
import { expectWithin, inProject, items, moreIn, projectWithRecipes } from "./support.js";

let server, redis, failures, results;
beforeEach(async () => {
  server = await startRedis();
  redis = createClient({ url: server.url, disableOfflineQueue: true, socket: { reconnectStrategy: false } });
  await redis.on("error", () => undefined).connect();
  failures = [];
  const onStoreError = (error, { operation }) => failures.push(`${operation}: ${error.message}`);
  results = () => toolResults({ maxTokens: 300, asyncStore: redis, onStoreError });
});
afterEach(async () => {
  if (redis.isOpen) redis.destroy();
  await server.stop();
});

test("the client itself is a store, and any text comes back from it as it was", async () => {
  const odd = { text: "é😀\ud800\0", big: 2n ** 70n };
  const { id } = moreIn(await results().show({ items, odd }));
  const inMemory = toolResults({ maxTokens: 300 });
  inMemory.show({ items, odd });
  expect(await results().read({ id, path: "odd" })).toBe(inMemory.read({ id, path: "odd" }));
  await redis.del(id);
  expect([await results().tool.execute({ id }), failures]).toEqual([
    expect.stringMatching(/call the tool again/),
    [],
  ]);
});

test("when Redis is full, the view has no More: line, and the caller is told", async () => {
  await redis.configSet("maxmemory", "1");
  const text = await results().show(items);
  expectWithin(300, text);
  expect([text.includes("part 0"), text.includes("More:")]).toEqual([true, false]);
  expect(failures).toEqual([expect.stringMatching(/^set: OOM/)]);
});

test("when Redis has gone, a read is answered, and the caller is told", async () => {
  const more = moreIn(await results().show(items));
  await Promise.all([once(redis, "error"), server.stop()]);
  expect(await results().read(more)).toMatch(/Try again/);
  expect(failures).toEqual([expect.stringMatching(/^get: /)]);
});

const folder = projectWithRecipes(afterAll);

test("the recipe's chat reads on in a new process, and another chat cannot", () => {
  const turn = (chatId, next) => {
    const input = `
      import { jsonSchema } from "ai";
      import { items, modelThat, moreIn } from ${JSON.stringify(inProject("test/sdks/model.mjs"))};
      import { redis, reply } from "./chat.js";
      const stock = { inputSchema: jsonSchema({ type: "object" }), execute: () => items };
      console.log(await reply(modelThat((seen) => ${next}), { stock }, "${chatId}", "?"));
      await redis.close();`;
    const options = { cwd: folder, input, encoding: "utf8", env: { ...process.env, REDIS_URL: server.url } };
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], options);
    expect(stderr).toBe("");
    return stdout;
  };
  const more = moreIn(turn("ada", 'seen.length === 0 && ["stock", {}]'));
  expect(turn("ada", 'seen.length === 1 && ["read_result", moreIn(seen[0].value)]')).toContain(
    `part ${more.from}`,
  );
  expect(turn("bo", `seen.length === 0 && ["read_result", ${JSON.stringify(more)}]`)).toMatch(
    /call the tool again/,
  );
});
