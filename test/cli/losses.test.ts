// What the commands say when something would be lost, or was given to the wrong one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, hce, save, success } from "./run.js";

const failure = (status, message) => ({ status, stdout: "", stderr: expect.stringMatching(message) });

test.each([
  ['{"id":7,"name":"kiln","tags":["a","b"]}', [], 'id,name,tags\n7,kiln,"[""a"",""b""]"\n'],
  ['{"s1":{"n":1,"parts":[{"p":1}]},"s2":{"n":2}}', [], 'key,n,parts\ns1,1,"[{""p"":1}]"\ns2,2,\n'],
  ['{"data":[{"a":1},{"a":2}]}', ["--stream"], "a\n1\n2\n"],
  ['{"data":[{"a":1}]}\n{"data":[]}', ["--stream"], 'data\n"[{""a"":1}]"\n[]\n'],
  ['[{"a,b":1,"c=d":2}]', ["--columns", '["a,b"],["c=d"]=C'], '"[""a,b""]",C\n1,2\n'],
])("csv of %s %j loses nothing", (json, flags, text) =>
  expect(hce(["csv", ...flags], json)).toEqual(success(text)),
);

test.each([[[]], [["--stream"]], [["--path", "data.users"]]])(
  "csv %j says which keys it leaves out",
  (flags) => {
    expect(hce(["csv", ...flags], '{"data":{"users":[{"a":1}],"next":2},"meta":{"page":1}}')).toEqual({
      status: 0,
      stdout: "a\n1\n",
      stderr: expect.stringContaining("leaves out meta, data.next"),
    });
  },
);

test("a source is not replaced with less than it held", () => {
  const file = save("s.json", '[{"a":1}]');
  for (const command of [["csv"], ["stats"], ["encode", "--pick", "b"]])
    expect(hce([...command, file, "-o", `./${file}`])).toEqual(failure(2, /also this command's input/));
  expect(readFileSync(join(folder, file), "utf8")).toBe('[{"a":1}]');
});

test("an output named for another format is warned of", () => {
  expect(hce(["decode", "-o", "out.csv"], "[1](a): 1")).toEqual(
    failure(0, /decode writes JSON.*use hce csv/),
  );
});

test.each([
  ["имя: 1", { имя: 1 }],
  ["名前:一", { 名前: "一" }],
])("UTF-16 with no mark is known by any ASCII in it: %s", (text, value) => {
  for (const bytes of [Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()])
    expect(hce(["decode", "--compact"], bytes)).toEqual(success(`${JSON.stringify(value)}\n`));
});

test.each(["a\0b", "a\0b\0c"])("stray NULs do not make text UTF-16: %j", (key) =>
  expect(hce(["decode", "--compact"], `key: ${key}`)).toEqual(success(`${JSON.stringify({ key })}\n`)),
);

test.each([
  [["encode"], "[9007199254740993.0, 0.10000000000000001]", ":1:2"],
  [["decode"], "a: '9007199254740995.0'\nb: 9007199254740993.0", ":2:4"],
  [["decode", "--to", "jsonl"], "()[]:\n (a)[1]: 9007199254740993.0\n [1]", ""],
])("%j warns of the one number that it rounds", (flags, text, place) => {
  expect(hce(flags, text).stderr).toBe(
    `hce: <stdin>${place}: warning: "9007199254740993.0" is rounded to 9007199254740992; quote it to keep it\n`,
  );
});

test.each([
  ["id,name\n1,Ada\n", /looks like CSV/],
  ['"name"\n"Ada"\n', /looks like CSV.*--from jsonl/],
  ["users:\n  - id: 1\n", /looks like YAML/],
  ["t[1](a):\n 1\n", /looks like HCE already: use hce decode/],
  ["{name:Ada}", /looks like HCE already/],
])("encode names what %j is", (text, message) => expect(hce(["encode"], text)).toEqual(failure(1, message)));

test("a file with no command gets a suggestion", () =>
  expect(hce(["data.json"])).toEqual(failure(2, /hce encode data.json/)));

test("stats takes several files", () => {
  expect(hce(["stats", save("a.json", "[1]"), save("b.hce", "a: 1")]).stdout).toMatch(
    /^a.json\no200k[^]*\n\nb.hce\no200k/,
  );
});
