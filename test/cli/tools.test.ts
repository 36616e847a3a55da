import { describe, expect, test } from "vitest";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { grammar, readProjectFile } from "../support/helpers.js";
import { folder, HCE, hce, save, shell, success } from "./run.js";

test("stats counts real tokens", () => {
  const { status, stdout } = hce(["stats"], '["hello world","<|endoftext|>"]');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Indented JSON +\d+ .*\nCompact JSON +\d+ +100.0% +31\nHCE +\d+ +\d+\.\d% +29\nHCE, rows style .*\nPrompt, with legend .*\n/,
  );
});

describe("csv", () => {
  test.each([
    '[{"a":1,"b":{"c":"=x"}},{"a":2}]',
    '{"a":1,"b":{"c":"=x"}}\n{"a":2}',
    "t[2](a,b): 1,{c:=x}|2,",
  ])("reads %j", (input) => {
    for (const flags of [[], ["--stream"]])
      expect(hce(["csv", ...flags], input)).toEqual(success("a,b.c\n1,'=x\n2,\n"));
  });

  test("lists several arrays, and takes a path", () => {
    const graph = '{"nodes":[{"n":1}],"more":{"links":[{"l":2}]}}';
    expect(hce(["csv"], graph)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--path: nodes, more.links"),
    });
    expect(hce(["csv", "--path", "more.links"], graph)).toEqual({
      ...success("l\n2\n"),
      stderr: expect.stringContaining("leaves out nodes"),
    });
    expect(hce(["csv", "--path", "edges"], graph)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no records at "edges"'),
    });
  });

  test("an object of records keeps its keys", () => {
    expect(hce(["csv"], "{2}(key,tags): x,1,[a]|y,2,")).toEqual(
      success('_key,key,tags\nx,1,"[""a""]"\ny,2,\n'),
    );
  });

  test("takes the format's flags, and warns of a column that nothing has", () => {
    const flags = [
      "csv",
      "--columns",
      "b=B,nope",
      "--delimiter",
      "\\t",
      "--crlf",
      "--bom",
      "--no-escape-formulas",
    ];
    expect(hce(flags, "[1](a,b): 1,'=2'")).toEqual({
      status: 0,
      stdout: "\uFEFFB\tnope\r\n=2\t\r\n",
      stderr: expect.stringContaining('no record has "nope"'),
    });
  });

  test("names a late key when streaming", () => {
    const result = hce(["csv", "--stream", "--lookahead", "1"], '{"a":1}\n{"b":2}');
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/"b" first appears.*UNSUPPORTED_VALUE/),
    });
  });
});

describe("grammar and generate", () => {
  test("an edited grammar reads through --parser", () => {
    expect(hce(["grammar"])).toEqual(success(grammar));
    save("my.peggy", grammar.replace('"true"', '"on"'));
    expect(hce(["generate", "my.peggy", "-o", "my.mjs"])).toEqual(success(""));
    expect(hce(["decode", "--compact", "--parser", "my.mjs"], "[on,true]")).toEqual(
      success('[true,"true"]\n'),
    );
  });

  test("--check lists what changed", () => {
    expect(hce(["generate", "--check"], grammar).stdout).toMatch(
      /^The dialect works.\n(\d+) of \1 conformance cases are unchanged.\n(\d+) of \2 round trips gave the value back.\n$/,
    );
    const { stdout } = hce(
      ["generate", "--check", "--extend"],
      `${readProjectFile("grammar/dialects/per-yes-no.peggy")}\nListTail = (NestedDelimiter @Scalar?)+`,
    );
    expect(stdout).toMatch(
      /Now accepts[^]* {2}empty list item: was SYNTAX[^]*Now rejects[^]*Reads differently[^]* {2}yes is a string: \$\[0\].a was "yes", now true/,
    );
  });

  test("--check fails on an action that crashes", () => {
    const result = hce(["generate", "--check", "--extend"], 'True = "true" { return oops(); }');
    expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining("oops is not defined") });
  });

  test.each([
    [
      "an action that only new text reaches",
      'Null = "null" / "nix" { return nothing.here; }',
      /"nix": .*rule Null, at line 1.*nothing is not defined/,
    ],
    ["a value that cannot be written", 'False = "true"', /Fails on[^]*reads false as true/],
  ])("--check fails on %s", (_, rules, message) => {
    expect(hce(["generate", "--check", "--extend"], rules)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(message),
    });
  });

  test("the file is written even if the report is cut short, and may be CommonJS", () => {
    save("nil.peggy", 'Null = "nil"');
    shell(`${HCE} generate nil.peggy --extend --check -o nil.cjs | head -c 1`);
    expect(existsSync(join(folder, "nil.cjs"))).toBe(true);
    expect(createRequire(import.meta.url)(join(folder, "nil.cjs")).parse("nil").root.value).toBe(null);
    expect(hce(["encode", "--parser", "nil.cjs"], '[null,"nil"]')).toEqual(success("[nil,'nil']\n"));
  });

  test("an unused rule beside a used one is a warning", () => {
    expect(hce(["generate", "--extend", "-o", "warned.mjs"], 'True = "yes"\nFals = "no"')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/:2:1: warning: .*Fals is unused.*Did you mean False\?/),
    });
  });

  test("a mistake is reported at its line", () => {
    const result = hce(["generate", "--extend", save("bad.peggy", 'True = "yes"\nFalse = Nope')]);
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^hce: bad.peggy:2:9: Invalid syntax: .*"Nope" is not defined/),
    });
  });
});

test.each([
  [["--to-field-delimiter", "\\t", "--to-record-delimiter", "\\n"], "t[2](a,b):\n 1\tx,y\n 2\t\n"],
  [["--style", "classic"], "t[2](a,b):\n  1,'x,y'|2, \n"],
])("format %j", (flags, text) =>
  expect(hce(["format", ...flags], "t[2](a, b): 1,'x,y'|2,")).toEqual(success(text)),
);

test("format refuses text that is not valid", () => {
  expect(hce(["format"], "[2](a): 1")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("RECORD_COUNT"),
  });
});

test("generate names a form that writers cannot spell, and --check groups what changed", () => {
  const rule =
    'Table = "table" count:Count fields:Fields body:Body { return build.records("table", count, fields, body, offset()); }';
  const { stdout, stderr } = hce(["generate", "--extend", "--check"], rule);
  expect(stderr).toMatch(
    /cannot spell tables.* from the rules Count, Fields, Comma, Colon: .* in place of Table\n$/,
  );
  expect(stdout).toMatch(/^The dialect works.[^]*, and \d{3} like it: /);
  expect(stdout.split("\n").length).toBeLessThan(25);
});
