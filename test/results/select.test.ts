// `pick` and `omit` take what they name in every spelling, change nothing else, and say what they could not take.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Selection } from "../../src/results/select/selection.js";
import { selectInText } from "../../src/results/select/text/in-text.js";
import { toolResults, view } from "../../src/tools.js";
import { valueIn } from "./reading.js";
import { RUNS } from "./results.js";

const json = JSON.stringify;
const block = (text) => ({ type: "text", text });
const OMIT = { omit: ["password"] };
const STILL_OCCURS = "- the name still occurs, and what stands with it is not removed: password";
const selected = (value, options = OMIT, blanks = false) =>
  new Selection(options, selectInText).apply(value, { blanks }).value;
const coloured = (text) => text.replace(/"[^"]*"|[{}:,]/g, "\x1b[1;34m$&\x1b[0m");
const users = Array.from({ length: 200 }, (_, id) => ({ id, name: `user ${id}`, password: `hunter${id}` }));

describe("omit in a text", () => {
  test.each([
    ['got {"a": 1.10, "password": "x", "b": 1e3} ok', 'got {"a": 1.10, "b": 1e3} ok'],
    ['{"password":1,"a":3.33333333333333333333,"password":2}', '{"a":3.33333333333333333333}'],
    ["{'ok': True, 'pass\\x77ord': b'x'}", "{'ok': True}"],
    [json('{"id":1,"password":"a\\"b"}'), json('{"id":1}')],
    ["[OrderedDict([('id', 1), ('password', 'x')])]", "[OrderedDict([('id', 1)])]"],
    ["OrderedDict([('id', 1), ('password', 'x')])", "OrderedDict([('id', 1), ('password', '…')])"],
    ["Row(id=1, password='x')", "Row(id=1, password='…')"],
    ["Row(tags={'a': 1}, password=Secret('x'), id=1)", "Row(tags={'a': 1}, password=…, id=1)"],
    ["{ id: 1, password: 'x' }", "{ id: 1, password: '…' }"],
    ["{\n  password: { a: [ 1 ] },\n  id: 1\n}", "{\n  password: …,\n  id: 1\n}"],
    [json('{"id":1,"password":"x","a":['), json('{"id":1,"password":"…","a":[')],
    ['{"body":"{\\"password\\":\\"hunt', '{"body":"{\\"password\\":…'],
    ['{"password":"hun\nINFO {"id":2,"password":"x', '{"password":…\nINFO {"id":2,"password":…'],
    ['12\t  "password": "x",\n-  "password" : 7', '12\t  "password": "…",\n-  "password" : …'],
    ["name,password\rann,x\rbo,y\r", '[{"name":"ann"},{"name":"bo"}]\r'],
    ["id,password,n\n1,x,5\n2,a,y,6\n3,z\n4,w,8\n", "id,password,n\n1,…,5\n2,…,…,6\n…,…\n4,…,8\n"],
    ['id,password\n1,x\n2,"y\n3,z\n', "id,password\n1,…\n…\n3,…\n"],
  ])("%j", (text, left) => expect(selected(text)).toBe(left));

  test("sees through colours, also where a log's view would strip them", () => {
    const { show } = toolResults({ ...OMIT, maxTokens: 500 });
    const lines = users.map((user) => `ERROR ${coloured(json(user))}`).join("\n");
    for (const text of [lines, coloured(json(users, null, 2)), coloured(json(users[0])).slice(0, -8)])
      expect(show(text)).toMatch(/^(?![^]*hunter)[^]*left out, as asked: password/);
  });

  test.each([
    'if mode == "password":\n    ask()\n',
    'if mode == "password": return "x"\n',
    'if mode in "password":\n    "A docstring"\n',
    'switch (a) {\n  case "password":\n    return 1;\n  case "b", "password": f();\n}',
    'switch (a) { case "password": return "x"; }',
    'const type = x ? "password" : "text";',
    'const type = x\n  ? "password"\n  : "text";',
    "function f(name, password: string) {}\ndef f(a, password=None): User(id=1, password=password)",
    "Enter a name, password, and email\nthen click, wait, and go\n",
  ])("leaves source code and prose alone: %j", (text) => expect(selected(text)).toBe(text));

  test.each([
    "password: x",
    "Password,id\nx,1\n",
    '{"id":1,"password":"x"}\npassword=x',
    { a: { password: 1 } },
  ])("says that the name is still in %j", (result) => {
    const text = toolResults(OMIT).show(result);
    expect([text.includes(STILL_OCCURS), text.includes("nothing is at")]).toEqual([true, false]);
  });

  test.each([[[block(json(users[0]))]], [block(json(users[0]))]])("reaches into text blocks", (output) => {
    const { show, wrap } = toolResults(OMIT);
    for (const text of [show(output), wrap({ t: {} }).t.toModelOutput({ toolCallId: "1", output }).value])
      expect([text.includes("user 0"), text.includes("hunter")]).toEqual([true, false]);
  });
});

test.each([
  ['[{"id":1,"user":{"a":"x"}},{"id":2,"b":"y', '[{"id":1,"user":…},{"id":2,"b":…'],
  [`INFO body=${json('{"id":1,"b":"x"}')}`, `INFO body=${json('{"id":1,"b":"…"}')}`],
  ["Row(id=1, b='x')", "Row(id=1, b='…')"],
  ["id,b\n1,x\n2,y,z\n", "id,b\n1,…\n2,…,…\n"],
])("pick holds in %j", (text, left) => expect(selected(text, { pick: ["id"] })).toBe(left));

test.each([
  ['{\r\n\t"z": 1.10,\r\n\t"password": "x",\r\n\t"2": {"password": 1}\r\n}\r\n', '"x"', '"…"'],
  ['{\n  "password": [\n    1\n  ],\n  "a": 1\n}', "[\n    1\n  ]", "…\n\n"],
  ["USER = {'on': True, 'password': 'x'}  # mine\n", "'x'", "'…'"],
  ['\ufeffid;password;n\r\n1;"x;\ny";1.50\r\n', "x;\ny", "…\n"],
])("a file loses only the value: %j", (file, value, blank) =>
  expect(selected(file, OMIT, true)).toBe(file.replace(value, blank)),
);

describe("paths mean the same in a text as in its value", () => {
  const key = fc.constantFrom("a", "b", "c");
  const { record } = fc.letrec((tie) => ({
    record: fc.dictionary(key, tie("value"), { minKeys: 1, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, null, "", 'x"],\\', "é\n"),
      tie("record"),
      fc.array(tie("value"), { maxLength: 3 }),
    ),
  }));
  const path = fc.array(fc.constantFrom("a", "b", "*", "**"), { minLength: 1, maxLength: 3 });
  const agrees = (inText) =>
    fc.property(record, path, fc.constantFrom("pick", "omit"), fc.nat(2), (value, steps, option, indent) => {
      const options = { [option]: [steps.join(".")] };
      const text = json(value, null, indent);
      expect(JSON.parse(inText(text, options))).toEqual(selected(value, options));
      expect(JSON.parse(JSON.parse(inText(json(text), options)))).toEqual(selected(value, options));
      expect(selected(text, options, true).split("\n")).toHaveLength(text.split("\n").length);
    });
  test("holds", () => fc.assert(agrees(selected), RUNS));
  test("catches a planted bug", () =>
    expect(
      fc.check(
        agrees((text) => selected(text, { omit: ["a"] })),
        RUNS,
      ).failed,
    ).toBe(true));
});

test("** is any depth", () => {
  const value = { password: 1, n: 2, a: [{ password: 3, b: { password: 4, n: 5 } }], c: { n: 6 } };
  expect(view(value, { omit: ["**.password"] }).value).toEqual({ n: 2, a: [{ b: { n: 5 } }], c: { n: 6 } });
  expect(view(value, { pick: ["a.**.n"] }).value).toEqual({ a: [{ b: { n: 5 } }] });
});

test("omit reaches _meta", () => {
  const result = { content: [block("hi")], _meta: { total: 9, password: "x" } };
  expect(valueIn(toolResults(OMIT).show(result))).toEqual({ _meta: { total: 9 } });
  expect(toolResults({ omit: ["_meta"] }).show(result)).toBe("hi");
});

test("a view that is shown again with another omit loses the field", () => {
  const store = new Map();
  for (const result of [users, users.slice(0, 9)]) {
    const first = toolResults({ maxTokens: 400, store }).show(result);
    const again = toolResults({ ...OMIT, store }).show(first);
    expect([first.includes("hunter"), again.includes("hunter")]).toEqual([true, false]);
    expect(again).toMatch(/\n- left out, as asked: password$/);
  }
});

describe("an error", () => {
  const { show } = toolResults({ ...OMIT, pick: ["id"] });

  test("shows its fields, its cause and the errors that it gathers", () => {
    const error = new AggregateError([new TypeError("a")], "all failed", { cause: "quota" });
    const text = show(Object.assign(error, { code: 28, password: "x" }));
    expect(text).toMatch(/^AggregateError: all failed\n/);
    expect(valueIn(text)).toEqual({
      code: 28,
      cause: "quota",
      errors: [{ name: "TypeError", message: "a" }],
    });
  });

  test("is one line if it is plain, and is shown even if it holds itself", () => {
    const error = new RangeError("no such shelf");
    expect(toolResults().show(error)).toBe("RangeError: no such shelf");
    expect(toolResults().show(Object.assign(error, { self: error }))).toContain("has no JSON form");
  });

  test("from MCP is left whole by pick", () => {
    const result = { content: [block('{"code":7}')], isError: true };
    expect(toolResults({ pick: ["id"] }).show(result)).toBe('Error:\n{"code":7}');
  });
});

describe("a tool's own toModelOutput", () => {
  const user = { id: 7, keys: ["k1", "k2"], home: { city: "Oslo" }, pay: 1.5, since: new Date(0) };
  const asText = (value) => ({ type: "text", value });
  function sent(options, write, output = user) {
    const { own } = toolResults(options).wrap({ own: { toModelOutput: (call) => write(call.output) } });
    return own.toModelOutput({ toolCallId: "c", input: {}, output });
  }

  test.each([{ omit: ["keys", "home", "pay", "since"] }, { pick: ["id"] }])("runs under %j", (options) => {
    const { value } = sent(options, ({ id, keys, home, pay, since }) =>
      asText(
        `${id} ${keys.join()} ${home.city.trim()} ${pay.toFixed(2)} ${since.toISOString()} ${json(home)}`,
      ),
    );
    expect(value).toContain(`7${" (omitted)".repeat(4)} "(omitted)"\n`);
    expect(value).toMatch(/Not all is shown:\n- [^\n]*as asked[^\n]*$/);
  });

  test("its notes say one thing of each path", () => {
    const { value } = sent({ omit: ["keys"] }, ({ id }) => ({ type: "json", value: { id } }));
    expect(value).toMatch(/Not all is shown:\n- left out, as asked: keys$/);
  });

  test("pick holds where a field is passed on, moved or made", () => {
    const picking = (path, write) =>
      valueIn(sent({ pick: [path] }, (one) => ({ type: "json", value: write(one) })).value);
    expect(picking("id", (one) => one)).toEqual({ id: 7 });
    expect(picking("home.city", ({ home, pay }) => ({ ...home, pay }))).toEqual({
      city: "Oslo",
      pay: "(omitted)",
    });
    expect(picking("key", ({ id, pay }) => ({ key: id, pay }))).toEqual({ key: 7 });
  });

  test("one that needs a masked field does not end the call, and its other faults are its own", () => {
    const write = ({ since }) => asText(new Date(since).toISOString());
    expect(sent({ omit: ["since"] }, write).type).toBe("error-text");
    expect(() => sent(OMIT, write, {})).toThrow(RangeError);
  });
});
