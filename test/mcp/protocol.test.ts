import { describe, expect, test } from "vitest";
import { json, lines, moreOf, rows, session, text, tokensOf } from "./session.js";

const SMALL = { maxTokens: 300 };
const long = { content: [text(json(rows(400)))] };
const call = (id, ...say) => ({ id, method: "tools/call", params: { name: "t" }, say });
const answer = (id, result) => json({ id, result });
const namesIn = ({ tools }) => tools.map(({ name }) => name);
const isCut = (result) => tokensOf(result) <= 300 && moreOf(result) !== undefined;

test("ids that are strings, the server's own requests, and unknown fields", async () => {
  const { send, next, exchange } = session();
  const result = (id, said) => json({ id, result: { content: [text(said, { x: 1 })], z: 3 }, y: 2 });
  const others = ['{"id": "1", "method":"ping"}', result(1, "[ 1 ]"), "not json {"];
  send(call("1", ...others, result("1", "[ 12345678901234567890, 1 ]")));
  for (const line of others) expect(await next()).toBe(line);
  expect(await next()).toBe(result("1", "[12345678901234567890,1]"));
  expect(await exchange("hello")).toBe("hello");
});

test("ids that a double cannot tell apart are kept apart, with their digits", async () => {
  const { send, next, exchange } = session(SMALL);
  const ids = ["12345678901234567890", "12345678901234567891"];
  const say = ids.map((id) => `{"id":${id},"result":${json(long)}}`);
  send(`{"id":${ids[0]},"method":"tools/call","params":{"name":"t"}}`);
  send(`{"id":${ids[1]},"method":"tools/call","params":{"name":"t"},"say":${json(say)}}`);
  for (const id of ids) {
    const line = await next();
    expect([line.startsWith(`{"id":${id},`), isCut(JSON.parse(line).result)]).toEqual([true, true]);
  }
  const own = `{"id":${ids[1]},"method":"tools/call","params":{"name":"read_result"},"x":0.12345678901234567890123}`;
  expect(await exchange(own)).toContain(`"id":${ids[1]},`);
});

describe("the proxy's own tool", () => {
  test("its answer has a resultType, and a mistake has isError", async () => {
    const { result, callTool } = session(SMALL);
    const more = moreOf(await result(long));
    expect(await callTool(more)).toEqual({ resultType: "complete", content: [text(expect.any(String))] });
    for (const mistaken of [{ id: "r0" }, { ...more.arguments, path: "no.such" }, undefined])
      expect(await callTool({ ...more, arguments: mistaken })).toMatchObject({
        resultType: "complete",
        isError: true,
      });
  });

  test("no request ends the proxy", async () => {
    const { result, callTool, exchange } = session(SMALL);
    const more = moreOf(await result(long));
    const odd = [
      null,
      7,
      "x".repeat(40_000),
      "(".repeat(20_000),
      [[]],
      { a: {} },
      -1e308,
      "__proto__",
      "\ud800",
    ];
    for (const value of odd)
      for (const name of [
        "id",
        "path",
        "find",
        "where",
        "fields",
        "sort",
        "from",
        "limit",
        "group",
        "lines",
      ]) {
        const read = await callTool({ ...more, arguments: { id: more.arguments.id, [name]: value } });
        expect(tokensOf(read), name).toBeLessThanOrEqual(300);
      }
    for (const value of odd) expect((await callTool({ ...more, arguments: value })).isError).toBe(true);
    const deep = `${"[".repeat(100_000)}${"]".repeat(100_000)}`;
    const request = `{"id":"deep","method":"tools/call","params":{"name":"read_result","arguments":{"id":${deep}}}}`;
    expect(JSON.parse(await exchange(request)).result.isError).toBe(true);
    expect((await callTool(more)).isError).toBeUndefined();
  });

  test("its schema has plain types, and requires only the id", async () => {
    const { tools } = await session().request("tools/list");
    const [{ properties, required }] = tools.map(({ inputSchema }) => inputSchema);
    expect([...new Set(Object.values(properties).map(({ type }) => typeof type)), required]).toEqual([
      "string",
      ["id"],
    ]);
    expect(json(tools)).not.toMatch(/"null"|are null|anyOf/);
  });

  test("--tool-name names it in the list and in each More: line", async () => {
    const { request, result, callTool } = session({ ...SMALL, toolName: "read_parts" });
    expect(namesIn(await request("tools/list"))).toEqual(["read_parts"]);
    const more = moreOf(await result(long));
    expect([more.name, moreOf(await callTool(more)).name]).toEqual(["read_parts", "read_parts"]);
    expect(await result({ content: [text("theirs")] }, { name: "read_result" })).toEqual({
      content: [text("theirs")],
    });
  });

  test("it gives way to a tool that the server adds later, and what was kept can still be read", async () => {
    const { result, callTool } = session(SMALL);
    const more = moreOf(await result(long));
    const list = await result({ tools: [{ name: "read_result" }] }, {}, "tools/list");
    expect(namesIn(list)).toEqual(["read_result", "hce_read_result"]);
    expect(moreOf(await callTool({ ...more, name: "hce_read_result" })).name).toBe("hce_read_result");
  });
});

describe("the list of tools", () => {
  const outputSchema = { type: "object" };
  const app = { name: "chart", outputSchema, _meta: { ui: { resourceUri: "ui://chart" } } };
  const pages = [
    { tools: [{ name: "t", outputSchema }], nextCursor: "" },
    { at: "", tools: [{ name: "read_result" }], nextCursor: "3" },
    { at: "3", tools: [app] },
  ];

  test("an empty cursor is a cursor, and only the last page has the proxy's tool", async () => {
    const { request } = session({}, pages);
    const listed = [];
    for (const cursor of [undefined, "", "3"]) listed.push(await request("tools/list", { cursor }));
    expect(listed.map(namesIn)).toEqual([["t"], ["read_result"], ["chart", "hce_read_result"]]);
    expect([listed[0], listed[2].tools[0]]).toEqual([{ tools: [{ name: "t" }], nextCursor: "" }, app]);
  });

  test("a schema keeps its digits", async () => {
    const tool = '{"name":"t","inputSchema":{"maximum":1.7976931348623158e+308,"minimum":0.10}';
    const line = await session().line(`{"tools":[${tool},"outputSchema":{}}]}`, {}, "tools/list");
    expect(line).toContain(`[${tool}},{"name":"read_result"`);
  });

  test("a client that never asks for it is treated as one that did", async () => {
    const { result, callTool, request } = session(SMALL, pages);
    const envelope = { "io.modelcontextprotocol/protocolVersion": "2026-07-28" };
    const drawn = { ...long, structuredContent: { rows: rows(400) } };
    expect(await result(drawn, { name: "chart", _meta: { ...envelope, progressToken: 1 } })).toEqual(drawn);
    expect(await result({ content: [text("theirs")] }, { name: "read_result" })).toEqual({
      content: [text("theirs")],
    });
    const more = moreOf(await result(long));
    expect([more.name, isCut(await callTool(more))]).toEqual(["hce_read_result", true]);
    const asked = (await request("heard")).heard.filter((line) => line.includes("tools/list"));
    expect(asked.map((line) => JSON.parse(line).params)).toEqual(
      [undefined, "", "3"].map((cursor) => ({ _meta: envelope, cursor })),
    );
  });

  test("the proxy does not ask if the client did", async () => {
    const { result, request } = session();
    await request("tools/list");
    await result(long);
    expect((await request("heard")).heard).toHaveLength(2);
  });

  test("a server that gives none is still served", async () => {
    expect(isCut(await session(SMALL, []).result(long))).toBe(true);
  });

  test("a name in --only or --except that the server lacks is reported", async () => {
    const { request, warnings } = session({ except: ["t", "tt"] }, [{ tools: [{ name: "t" }] }]);
    await request("tools/list");
    expect(warnings).toEqual(['the server has no tool "tt"']);
  });
});

describe("tasks", () => {
  const task = { taskId: "k", status: "working" };
  const done = { ...task, status: "completed", result: long };

  test("a result that comes through tasks/result is fitted, each time", async () => {
    const { result } = session(SMALL);
    expect(await result({ task }, { name: "t", task: {} })).toEqual({ task });
    for (const _ of [1, 2]) expect(isCut(await result(long, task, "tasks/result")), `${_}`).toBe(true);
  });

  test("so is one that comes through tasks/get or a notification, though no task was asked for", async () => {
    const { result, exchange } = session(SMALL);
    const created = { resultType: "task", ...task };
    expect([await result(created), await result(task, task, "tasks/get")]).toEqual([created, task]);
    const got = await result(done, task, "tasks/get");
    expect([got.status, isCut(got.result)]).toEqual(["completed", true]);
    const news = await exchange({
      method: "x",
      say: [json({ method: "notifications/tasks", params: done })],
    });
    expect(isCut(JSON.parse(news).params.result)).toBe(true);
  });

  test("so is one that comes at once, though a task was asked for", async () => {
    expect(isCut(await session(SMALL).result(long, { name: "t", task: {} }))).toBe(true);
  });

  test("a task has its tool's treatment, and one from before the proxy has a budget", async () => {
    const { result } = session({ ...SMALL, except: ["t"] });
    await result({ resultType: "task", ...task });
    expect(await result(done, task, "tasks/get")).toEqual(done);
    expect(isCut(await result(long, { taskId: "older" }, "tasks/result"))).toBe(true);
  });

  test("a question to the user passes", async () => {
    const asking = { resultType: "input_required", requestState: lines(400) };
    expect(await session(SMALL).result(asking)).toEqual(asking);
  });
});

describe("batches", () => {
  test("each answer is fitted, and the proxy's own joins them", async () => {
    const { result, exchange, request } = session(SMALL);
    const own = { id: "own", method: "tools/call", params: moreOf(await result(long)) };
    const said = `[${answer("a", long)},{"id":"b","result":{"n":1.50}},${answer("c", { tools: [] })}]`;
    const others = [call("a", said), { id: "b", method: "ping" }, { id: "c", method: "tools/list", say: [] }];
    const line = await exchange([own, ...others]);
    const [a, , c, last] = JSON.parse(line);
    expect([isCut(a.result), namesIn(c.result), last.id, isCut(last.result)]).toEqual([
      true,
      ["read_result"],
      "own",
      true,
    ]);
    expect(line).toContain(',{"id":"b","result":{"n":1.50}},');
    expect((await request("heard")).heard.join()).not.toContain('"own"');
  });

  test("the proxy's own is answered when the server has nothing to answer, or is told not to", async () => {
    const { exchange, send } = session();
    const own = (id) => ({ id, method: "tools/call", params: { name: "read_result" } });
    const idsIn = (line) => JSON.parse(line).map(({ id }) => id);
    expect(idsIn(await exchange([own(1), { method: "notifications/x" }, own(2)]))).toEqual([1, 2]);
    send([own(3), call(4)]);
    expect(idsIn(await exchange({ method: "notifications/cancelled", params: { requestId: 4 } }))).toEqual([
      3,
    ]);
  });
});
