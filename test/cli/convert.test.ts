import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readProjectFile } from "../support/helpers.js";
import { folder, HCE, hce, save, shell, success } from "./run.js";

const records = ["Zoë", "Bo", "Cy", "Di"].map((name, id) => ({ id, name }));
const JSON_TEXT = JSON.stringify(records, null, 2);
const LINES = records.map((record) => `${JSON.stringify(record)}\n`).join("");
const TEXT = "[4](id,name):\n 0,Zoë|1,Bo|2,Cy|3,Di\n";
const failure = (status, message) => ({ status, stdout: "", stderr: expect.stringMatching(message) });

test("encodes, decodes and checks", () => {
  expect(hce(["encode"], JSON_TEXT)).toEqual(success(TEXT));
  expect(hce(["decode"], TEXT)).toEqual(success(`${JSON_TEXT}\n`));
  expect(hce(["decode", "--to", "jsonl"], TEXT)).toEqual(success(LINES));
  expect(hce(["check", save("bad.hce", "[1](a):"), save("good.hce", TEXT)])).toEqual({
    status: 1,
    stdout: "good.hce: ok\n",
    stderr: expect.stringMatching(/bad.hce:1:1: .*RECORD_COUNT/),
  });
  expect(hce(["--version"])).toEqual(success(`${JSON.parse(readProjectFile("package.json")).version}\n`));
});

test("numbers pass digit for digit", () => {
  const json = '{"id":12345678901234567890,"zero":-0,"huge":1e20,"__proto__":[0.1]}';
  expect(hce(["decode", "--compact"], hce(["encode"], json).stdout)).toEqual(success(`${json}\n`));
});

test("large values are written as JSON.stringify would", () => {
  const value = {
    a: Array.from({ length: 300 }, (_, id) => ({ id, at: [{}], text: "x\ny" })),
    b: { c: Array(300).fill([]) },
  };
  expect(hce(["decode"], JSON.stringify(value))).toEqual(success(`${JSON.stringify(value, null, 2)}\n`));
});

test("dialect flags take \\t and \\n, and styles are chosen", () => {
  const dialect = ["--field-delimiter", "\\t", "--record-delimiter", "\\n"];
  const text = "users[4](id,name):\n  0\tZoë\n  1\tBo\n  2\tCy\n  3\tDi\n";
  expect(hce(["encode", "--style", "classic", "--root-key", "users", ...dialect], JSON_TEXT)).toEqual(
    success(text),
  );
  expect(JSON.parse(hce(["decode", ...dialect], text).stdout)).toEqual({ users: records });
});

test("a legend comes first, and lenient reading takes it off", () => {
  const { stdout } = hce(["encode", "--legend"], JSON_TEXT);
  expect(stdout).toMatch(/^HCE is compact JSON/);
  expect(hce(["decode", "--lenient"], stdout)).toEqual({
    status: 0,
    stdout: `${JSON_TEXT}\n`,
    stderr: expect.stringMatching(/:1: repair: .*SURROUNDING_TEXT/),
  });
});

describe("saved files", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each([
    ["a byte-order mark", (text) => `\uFEFF${text}`],
    ["UTF-16", (text) => utf16(`\uFEFF${text}`)],
    ["big-endian UTF-16", (text) => utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 with no mark", utf16],
    ["CRLF and blank lines", (text) => `${text}\n \n`.replaceAll("\n", "\r\n")],
    ["CR", (text) => text.replaceAll("\n", "\r")],
  ])("%s", (_, saved) => {
    for (const text of [JSON_TEXT, LINES]) expect(hce(["encode"], saved(text))).toEqual(success(TEXT));
    expect(hce(["decode", "--to", "jsonl"], saved(TEXT))).toEqual(success(LINES));
  });

  test("a code page is never guessed", () => {
    const bytes = Buffer.from('[\n "\x80 Zo\xeb"]', "latin1");
    expect(hce(["encode"], bytes)).toEqual(failure(1, /<stdin>:2:3: .*not valid UTF-8.*--encoding/));
    expect(hce(["encode", "--encoding", "windows-1252"], bytes)).toEqual(success("[€ Zoë]\n"));
  });

  test("JSON Lines of one record is known by its extension", () => {
    expect(hce(["encode", save("one.jsonl", '{"a":1}')])).toEqual(success("[{a:1}]\n"));
  });

  test("an indented array named as JSON Lines is read, and an empty file is warned of", () => {
    expect(hce(["encode", save("array.jsonl", JSON_TEXT)])).toEqual(success(TEXT));
    expect(hce(["encode", save("empty.jsonl", "")])).toEqual({
      status: 0,
      stdout: "[]\n",
      stderr: expect.stringContaining("no records"),
    });
  });

  test("what JSON would lose is warned of", () => {
    const { status, stdout, stderr } = hce(["encode"], '{"a":1,\n "a":2,"b":1e-999}');
    expect([status, stdout]).toEqual([0, "{a:2,b:0}\n"]);
    expect(stderr).toMatch(/:2:2: warning: duplicate key "a".*\n.*:2:12: warning: "1e-999" is rounded/);
  });
});

test.each([
  [
    ["decode"],
    "t[2](a,b):\n 1,x|2",
    1,
    /^hce: <stdin>:2:6: Mismatched field count.*\[FIELD_COUNT\]\n {3}1,x\|2\n {7}\^\n$/,
  ],
  [["encode"], '{\n "a": tru\n}', 1, /<stdin>:2:7: Invalid JSON.*"tru"/],
  [["encode"], "", 1, /<stdin>:1:1: Invalid JSON: expected a value, found the end/],
  [["encode"], '{"a":1}\n\n{"a":}\n', 1, /<stdin>:3:6: Invalid JSON/],
  [["encode"], "[-Infinity]", 1, /<stdin>:1:2: .*no NaN or Infinity/],
  [["encode"], "```json\n1\n```", 1, /<stdin>:1:1: .*Markdown fence/],
  [["encode"], "[1e999]", 1, /<stdin>:1:2: .*NUMBER_RANGE/],
  [["encode"], "[".repeat(100_000), 1, /<stdin>:1:501: .*LIMIT/],
  [["encode", "--max-length", "5"], JSON_TEXT, 1, /--stream.*LIMIT/],
  [["encode"], Buffer.from([0x1f, 0x8b, 8, 0]), 1, /gzip/],
  [["encode", "no\u001bfile.json"], "", 1, /cannot read no\\u001bfile.json: no such file/],
  [["encode", "-o", "no/such.hce"], "1", 1, /cannot write no\/such.hce: no such file/],
  [["encode", "--field-delimiter", "|"], "1", 2, /cannot be told apart/],
  [["encode", "--encoding", "klingon"], "1", 2, /unknown encoding/],
  [["encode", "--block-size", "few"], "1", 2, /whole number/],
  [["squash"], "", 2, /unknown command/],
])("%j refuses bad input or usage (%#)", (flags, input, status, message) => {
  const result = hce(flags, input);
  expect(result).toEqual(failure(status, message));
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

describe("output", () => {
  test("-o replaces its file only on success, and keeps its link and mode", () => {
    const path = join(folder, save("kept.jsonl", "old"));
    chmodSync(path, 0o600);
    symlinkSync("kept.jsonl", join(folder, "link.jsonl"));
    expect(hce(["decode", "-o", "link.jsonl"], "()[]:\n (a)[1]: 1\n (a)[1]: 2\n").status).toBe(1);
    expect([readFileSync(path, "utf8"), readdirSync(folder).filter((name) => name.endsWith(".tmp"))]).toEqual(
      ["old", []],
    );
    expect(hce(["decode", "-o", "link.jsonl"], TEXT)).toEqual(success(""));
    expect([
      readFileSync(path, "utf8"),
      statSync(path).mode & 0o777,
      lstatSync(join(folder, "link.jsonl")).isSymbolicLink(),
    ]).toEqual([LINES, 0o600, true]);
  });

  test("a closed pipe ends quietly", () => {
    save("many.jsonl", LINES.repeat(50_000));
    expect(shell(`${HCE} encode many.jsonl --stream | head -n 1`)).toEqual(success("()[]:\n"));
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk is named", () => {
    expect(hce(["csv", "-o", "/dev/full"], TEXT)).toEqual(failure(1, /the disk is full/));
    expect(shell(`echo 1 | ${HCE} encode > /dev/full`)).toEqual(failure(1, /the disk is full/));
  });
});

describe("streams", () => {
  test("carry more than the heap could hold", () => {
    const many = Array.from({ length: 1000 }, (_, id) =>
      JSON.stringify({ id, note: `a "quoted], {${id}\\`, at: { x: id / 8 } }),
    );
    save("big.jsonl", `${many.join("\n")}\n`.repeat(700));
    save("big.json", `[${Array(700).fill(many.join(",\n")).join(",")}]`);
    const capped = `NODE_OPTIONS=--max-old-space-size=48 ${HCE}`;
    for (const file of ["big.jsonl", "big.json"]) {
      expect(
        shell(`${capped} encode --stream < ${file} | ${capped} decode --to jsonl | cmp - big.jsonl`),
      ).toEqual(success(""));
    }
  });

  test.each([
    ["[1,2", /:1:5: .*expected "\]"/],
    ["[1,\n2,]", /:2:3: /],
    ["[,1]", /:1:2: /],
    ["[1,2] 3", /:1:7: /],
    ['{\n"a": []}', /one JSON array/],
  ])("refuse the JSON %j", (json, message) => {
    expect(hce(["encode", "--stream"], json)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});
