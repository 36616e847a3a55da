import { describe, expect, test } from "vitest";
import {
  json,
  lines,
  moreOf,
  pagesFrom,
  readByModel,
  rows,
  session,
  text,
  textIn,
  tokensOf,
} from "./session.js";

const SMALL = { maxTokens: 400 };
const LONG_DECIMAL = "3.33333333333333333333333";
const image = { type: "image", mimeType: "image/png", data: Buffer.alloc(9000, "image").toString("base64") };
const forUser = text(lines(500), { annotations: { audience: ["user"] } });
const resource = (text) => ({
  type: "resource",
  resource: { uri: "file:///a.txt", mimeType: "text/plain", text },
});
const link = ({ id, name }) => ({ type: "resource_link", uri: `file:///${id}`, name });
const blocks = (...content) => ({ content });
const withFirst = (member) => `{${member},"parts":${json(rows(400))}}`;

describe("everything that a model reads shares the budget", () => {
  const prose = rows(400).map(({ name }) => `${name} is in stock.`);
  test.each(
    Object.entries({
      "plain text": blocks(text(prose.join("\n"))),
      "an error": { ...blocks(text(prose.join("\n"))), isError: true },
      "an embedded resource": blocks(resource(prose.join("\n"))),
      "many resources": blocks(...prose.map(resource)),
      "many links": blocks(...rows(400).map(link)),
      "structuredContent beside a summary": {
        ...blocks(text("400 parts")),
        structuredContent: { parts: rows(400) },
      },
      "structuredContent alone": { structuredContent: rows(400) },
      "a block of JSON for each item": blocks(...rows(400).map((row) => text(json(row)))),
      "a block of text for each item": blocks(...prose.map((line) => text(line))),
      "blocks with different annotations": blocks(
        ...rows(400).map((row) => text(json(row), { annotations: { priority: row.left / 10 } })),
      ),
      "text and JSON in turn": blocks(...rows(400).flatMap((row) => [text("Next:"), text(json(row))])),
      "two long texts round an image": blocks(text(lines(500)), image, text(prose.join("\n"))),
      "JSON with a long decimal": blocks(text(withFirst(`"mean":${LONG_DECIMAL}`))),
      "JSON with a key that comes twice": blocks(text(withFirst('"a":1,"a":2'))),
      "JSON nested too deeply": blocks(text(withFirst(`"a":${"[".repeat(600)}${"]".repeat(600)}`))),
      "a message with a long decimal": `{"content":[],"structuredContent":${withFirst(`"mean":${LONG_DECIMAL}`)}}`,
      "a message with a key that comes twice": `{"content":[],"content":[${json(text(json(rows(400))))}]}`,
      "a message nested too deeply": `{"content":[],"structuredContent":${withFirst(`"a":${"[".repeat(9000)}${"]".repeat(9000)}`)}}`,
    }),
  )("%s", async (_, sent) => {
    const { result, callTool, warnings } = session(SMALL);
    const got = await result(sent);
    expect([tokensOf(got) <= 400, got.isError]).toEqual([true, sent.isError]);
    const found = await callTool({
      name: "read_result",
      arguments: { id: moreOf(got).arguments.id, find: "part 377" },
    });
    expect([tokensOf(found) <= 400, found.isError, readByModel(found)]).toEqual([
      true,
      undefined,
      expect.stringContaining("part 377"),
    ]);
    expect(warnings).toEqual([]);
  });

  test("the message of a failed request", async () => {
    const error = { code: -32603, message: lines(900) };
    const say = [json({ id: 1, error })];
    const got = JSON.parse(
      await session(SMALL).exchange({ id: 1, method: "tools/call", params: { name: "t" }, say }),
    );
    const asResult = blocks(text(got.error.message));
    expect([got.error.code, tokensOf(asResult) <= 400, moreOf(asResult).name]).toEqual([
      -32603,
      true,
      "read_result",
    ]);
  });

  test("--max-characters holds beside --max-tokens", async () => {
    const { result, callTool } = session({ maxTokens: 10_000, maxCharacters: 1000 });
    const pages = await pagesFrom(await result(blocks(text(lines(100)), text(json(rows(100))))), callTool);
    expect(Math.max(...pages.map((page) => readByModel(page).length))).toSatisfy(
      (most) => most > 800 && most <= 1000,
    );
  });

  test.each([{ except: ["t"] }, { only: ["u"] }])("%j lifts it", async (options) => {
    const sent = `{"content":[ ${json(text(json(rows(400))))} ],"structuredContent":{"a":1.0}}`;
    expect(await session({ ...SMALL, ...options }).line(sent)).toBe(`{"id":1,"result":${sent}}`);
  });
});

describe("nothing is changed, doubled or moved", () => {
  test.each([
    ["text", blocks(text(" a\r\n\tb \n"), text(""), text("More: read_result {}"))],
    ["JSON among prose", blocks(text('Found:\n{ "a": 1 }'))],
    ["JSON with a long decimal", blocks(text(`[ ${LONG_DECIMAL} ]`))],
    ["JSON with a key that comes twice", blocks(text('{ "a": 1, "a": 2 }'))],
    ["an error in JSON", { ...blocks(text('{ "code": 7 }')), isError: true }],
    ["a resource in JSON, and a link", blocks(resource('{ "a": 1 }'), link({ id: 1, name: "a" }))],
    ["media, and a block for the user", blocks(image, forUser, { type: "unheard-of" }, null)],
    ["no content", blocks()],
  ])("%s that fits passes byte for byte", async (_, result) => {
    const sent = json(result, null, 1).replaceAll("\n", "");
    expect(await session(SMALL).line(sent)).toBe(`{"id":1,"result":${sent}}`);
  });

  test("what stands round a cut text keeps its digits", async () => {
    const meta = `"_meta":{"mean":${LONG_DECIMAL},"price":1.50,"a":1,"a":2}`;
    const line = await session(SMALL).line(
      `{"content":[{"type":"text","text":${json(lines(900))},${meta}}],${meta}}`,
    );
    expect([line.length < 3000, line.endsWith(`${meta}}],${meta}}}`)]).toEqual([true, true]);
  });

  test("a long decimal in structuredContent keeps its digits", async () => {
    const { line } = session(SMALL);
    const [short, long] = [`{"mean":${LONG_DECIMAL}}`, withFirst(`"mean":${LONG_DECIMAL}`)];
    for (const [content, data] of [
      [[], short],
      [[], long],
      [[text(long)], long],
    ])
      expect(
        (await line(`{"content":${json(content)},"structuredContent":${data}}`)).split(LONG_DECIMAL),
      ).toHaveLength(2);
  });

  test("each value stays under its own heading", async () => {
    const got = await session().result(
      blocks(text("Before:"), text('{ "a": 1 }'), text("After:"), text('{ "a": 2 }')),
    );
    expect(got).toEqual(blocks(text("Before:"), text('{"a":1}'), text("After:"), text('{"a":2}')));
  });

  test("media and the user's blocks stay in place round what is cut", async () => {
    const sent = blocks(forUser, text(json(rows(400))), image, resource(lines(900)));
    const { content } = await session(SMALL).result(sent);
    expect(content).toEqual([
      forUser,
      text(expect.stringContaining("part 0")),
      image,
      resource(expect.stringContaining("step 0")),
    ]);
  });

  test("a list as Python's SDK sends it is shown once", async () => {
    const { result } = session();
    const names = ["one", "two"];
    expect(
      await result({ ...blocks(...names.map((name) => text(name))), structuredContent: { result: names } }),
    ).toEqual(blocks(text("one"), text("two")));
    const content = rows(3).map((row) => text(json(row, null, 2)));
    expect(
      readByModel(await result({ content, structuredContent: { result: rows(3) } })).match(/part 1/g),
    ).toHaveLength(1);
  });

  test.each([
    ["a list of lists", ["a", "b", "c"].map((item) => text(item)), { result: [["a", "b"], null, ["c"]] }],
    ["a list beside its total", [text(json(rows(5)))], { parts: rows(5), total: 77 }],
    [
      "a block for each item beside their total",
      rows(5).map((row) => text(json(row))),
      { parts: rows(5), total: 77 },
    ],
    ["a member of a larger text", [text(json({ parts: rows(5), total: 77 }))], { parts: rows(5) }],
  ])("%s is shown once, and whole", async (name, content, structuredContent) => {
    const got = readByModel(await session().result({ content, structuredContent }));
    if (name === "a list of lists") expect(got).toBe(json(structuredContent));
    else expect(got.match(/part 3|77/g)).toEqual(["part 3", "77"]);
  });

  test("one text keeps its structuredContent while there is room for both", async () => {
    const { result } = session(SMALL);
    const doubled = (said) => ({ ...blocks(text(said)), structuredContent: { content: said } });
    expect(await result(doubled(lines(5)))).toEqual(doubled(lines(5)));
    expect(await result(doubled(lines(40)))).toEqual(blocks(text(lines(40))));
  });

  test("the view of a server that uses the library passes as it came", async () => {
    const view = blocks(
      text('```\n[1,2]\n```\nNot all is shown:\n- the first 2 of 9\nMore: read_result {"id":"r0"}'),
    );
    expect(await session().result(view)).toEqual(view);
  });

  test("an image that structuredContent repeats does not become text", async () => {
    const { result } = session();
    expect(await result({ ...blocks(image), structuredContent: { content: [image] } })).toEqual(
      blocks(image),
    );
    const got = await result({ ...blocks(image), structuredContent: { width: 640, png: image.data } });
    expect([got.content[0], tokensOf(got) < 50, readByModel(got)]).toEqual([
      image,
      true,
      expect.stringContaining("640"),
    ]);
  });

  test("what stood only in structuredContent is kept", async () => {
    const got = await session().result({ ...blocks(text('{ "a": 1 }')), structuredContent: { b: 2 } });
    expect(readByModel(got)).toBe('{"a":1}\n{"b":2}');
  });

  test("a file is paged exactly, and a regionUrl makes none", async () => {
    const { result, callTool } = session(SMALL);
    const contents = json(rows(100), null, 2);
    const first = await result(blocks(text(contents)), { name: "t", arguments: { path: "a.json" } });
    expect((await pagesFrom(first, callTool)).map(textIn).join("")).toBe(contents);
    const other = await result(blocks(text('{ "a": 1 }')), {
      name: "t",
      arguments: { regionUrl: "https://example.com" },
    });
    expect(other).toEqual(blocks(text('{"a":1}')));
  });
});

test("results that came together can all be read", async () => {
  const { result, callTool } = session(SMALL);
  const sent = [..."abcd"].map((letter) =>
    blocks(text(`${letter} is a long line. `.repeat(20).concat("\n").repeat(20_000))),
  );
  const firsts = await Promise.all(sent.map((one) => result(one, { name: "read_file" })));
  for (const first of firsts) expect((await callTool(moreOf(first))).isError).toBeUndefined();
});

describe("--pick and --omit", () => {
  const user = { name: "Ada", password: "hunter2" };
  test.each(
    Object.entries({
      JSON: blocks(text(json(user))),
      "JSON with a long decimal": blocks(text(`{"name":"Ada","password":"hunter2","mean":${LONG_DECIMAL}}`)),
      "JSON Lines": blocks(text(`${json(user)}\n${json(user)}\n`)),
      "structuredContent beside prose": { ...blocks(text("Found one.")), structuredContent: user },
      "structuredContent beside its text": { ...blocks(text(json(user))), structuredContent: user },
      "structuredContent with a long decimal": `{"structuredContent":{"name":"Ada","password":"hunter2","mean":${LONG_DECIMAL}}}`,
      "a resource": blocks(resource(json(user))),
    }),
  )("%s", async (_, sent) => {
    for (const options of [{ omit: ["password"] }, { pick: ["name"] }]) {
      const line = await session(options).line(sent);
      expect([line.includes("Ada"), line.includes("hunter2")]).toEqual([true, false]);
    }
  });

  test("an error keeps its fields, apart from omit", async () => {
    const sent = { ...blocks(text(json({ code: 7, ...user }))), isError: true };
    expect(await session({ pick: ["name"] }).result(sent)).toEqual(sent);
    const { content } = await session({ pick: ["name"], omit: ["password"] }).result(sent);
    expect(content[0].text).toContain('{"code":7,"name":"Ada"}');
  });

  test.each([{ omit: ["password"] }, { pick: ["id"] }])(
    "%j leaves alone what lacks the name",
    async (options) => {
      const link = { type: "resource_link", uri: "file:///a", name: "a" };
      const file = '{\n  "b": 1.10\n}\n';
      for (const sent of [blocks(link), blocks(resource(file)), { ...blocks(text(file)), isError: true }])
        expect(await session(options).result(sent)).toEqual(sent);
      const read = { ...blocks(text(file)), structuredContent: { content: file } };
      expect(await session(options).result(read, { name: "read_file" })).toEqual(read);
    },
  );
});

test("a fault inside the proxy is an error for the model, and never a result without a budget", async () => {
  const countTokens = () => {
    throw new Error("no tokenizer");
  };
  const { result, warnings } = session({ countTokens });
  expect(await result(blocks(text(lines(9000))))).toMatchObject({
    isError: true,
    content: [text(expect.stringContaining("no tokenizer"))],
  });
  expect(warnings).toEqual(["t: an error is sent in place of its result, since no tokenizer"]);
});

test("--verbose says what became of every result, and why", async () => {
  const { result, callTool, warnings } = session({ ...SMALL, verbose: true, except: ["left"] }, [
    { tools: [{ name: "left" }, { name: "chart", _meta: { ui: {} } }] },
  ]);
  const small = blocks(text(json(rows(9), null, 2)));
  for (const name of ["left", "chart", "read_file", "t"]) await result(small, { name });
  await result(blocks(text("hello"), image));
  const more = moreOf(await result(blocks(text(json(rows(400))))));
  await callTool(more);
  await callTool({ ...more, arguments: { id: "r0" } });
  expect(
    warnings
      .join("\n")
      .replaceAll(more.arguments.id, "ID")
      .replace(/[\d,]*\d/g, "N")
      .split("\n"),
  ).toEqual([
    "left: passed untouched, since --except names it",
    "chart: passed untouched, since it feeds an app",
    "read_file: N tokens, as it came, since it fits and may be a file",
    "t: N → N tokens, converted, and it fits",
    "t: N tokens, as it came, since it fits; N block outside the budget",
    "t: N → N tokens, cut to fit and kept as ID",
    "read_result: N tokens",
    "read_result: N tokens, on a mistake in the request",
  ]);
});
