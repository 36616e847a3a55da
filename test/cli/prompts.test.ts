import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { interval, verdictOn } from "../../src/cli/eval/grade.js";
import { toPrompt } from "../../src/index.js";
import { hce, save, shell, success } from "./run.js";

const orders = Array.from({ length: 24 }, (_, id) => ({
  id: id + 100,
  status: ["paid", "open", "late"][id % 3],
  customer: { name: `c${id}`, city: `t${id}` },
  items: [{ sku: `s${id}`, qty: id + 1 }],
}));
const file = save("orders.json", JSON.stringify({ orders }));

test("prompt is toPrompt", () => {
  expect(hce(["prompt", file])).toEqual(success(`${toPrompt({ orders })}\n`));
  expect(hce(["prompt", file, "--no-legend"]).stdout).toBe(hce(["encode", file, "--style", "rows"]).stdout);
});

test.each([
  [["--pick", "a.b", "--pick", "c"], "{a:[{b:1},{}],c:{x:{y:1,z:2}}}", ""],
  [["--omit", "**.d", "--omit", '**.y,["e,f"]'], "{a:[{b:1},{}],c:{x:{z:2}}}", ""],
  [["--pick", "a.b,c"], "{a:[{b:1},{}],c:{x:{y:1,z:2}}}", ""],
  [["--omit", 'a.d,c.*.y,["e,f"]'], "{a:[{b:1},{}],c:{x:{z:2}}}", ""],
  [
    ["--pick", "c", "--omit", "c.x,c.nope"],
    "{c:{}}",
    'hce: <stdin>: warning: nothing is at the path "c.nope"\n',
  ],
])("%j selects fields", (flags, text, stderr) => {
  const json = '{"a":[{"b":1,"d":2},{"d":3}],"c":{"x":{"y":1,"z":2}},"e,f":0}';
  expect(hce(["encode", ...flags], json)).toEqual({ status: 0, stdout: `${text}\n`, stderr });
});

describe("eval", () => {
  const script = fileURLToPath(new URL("scripted-model.mjs", import.meta.url));
  const evaluate = (mode, questions) =>
    hce(["eval", file, "--questions", questions, "--model", `"${process.execPath}" "${script}" ${mode}`]);

  test("measures a known accuracy, and says first what it will cost", () => {
    const { status, stdout, stderr } = evaluate("flat-only", "8");
    expect(status).toBe(0);
    expect(stderr).toMatch(/^8 questions in 3 formats: 24 calls and [\d,]+ input tokens/);
    expect(stdout).toMatch(
      /JSON +toPrompt +encode\nAccuracy +100% +75% +75%\n95% interval +68% to 100% +41% to 93% /,
    );
    expect(stdout).toMatch(
      /nested look-up +2 of 2 +0 of 2 +0 of 2\n +filter +2 of 2 +2 of 2 +2 of 2\n +count/,
    );
  });

  test("a failed call is not a wrong answer", () => {
    const { status, stdout, stderr } = evaluate("fails-on-json", "2");
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("call 1 (JSON) failed: it exited with status 3"),
    ]);
    expect(stdout).toMatch(/Accuracy +- +100% +100%\n[^]*Failed calls +2 +0 +0/);
  });

  test("gives up on a command that never answers", () => {
    expect(hce(["eval", file, "--model", "exit 1"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("first 6 calls all failed"),
    });
  });

  test("the seed picks the questions", () => {
    const [first, again, other] = ["1", "1", "2"].map(
      (seed) => hce(["eval", file, "--dry-run", "--seed", seed]).stdout,
    );
    expect([first === again, first === other, first.split("\n").length]).toEqual([true, false, 21]);
  });

  test.each([
    ["1,200.0", 1200, true],
    ["12", 1, false],
    ["", 0, false],
    ['```json\n"a b"\n```', "a b", true],
    ["1.1", "1.10", false],
    ["True", true, true],
    ["[2, 1]", [1, 2], true],
    ["[1, 1]", [1, 2], false],
    ["[1, 2, 3]", [1, 2], false],
  ])("grades %j against %j", (reply, answer, expected) =>
    expect(verdictOn(reply, { answer }) === "right").toBe(expected),
  );

  test.each([
    ['{"answer": "teal"}', "teal", "right"],
    ['{"reason": "row 3", "answer": [2, 1]}', [1, 2], "right"],
    ['{"colour": "red"}', "teal", "wrong"],
    ['"teal"\n\nThe record with id 4 has it, and not "red".', "teal", "right"],
    ['"red"\n\nThe next record has "teal".', "teal", "wrong"],
    ["teal (from row 3)", "teal", "right"],
    ["**teal** - that is row 3", "teal", "right"],
    ["12, because 12 rows are paid", 12, "right"],
    ["12. I counted them.", 12, "right"],
    ['"teal"<|im_end|>', "teal", "right"],
    ["<answer>7</answer>", 7, "right"],
    ["<think>8?</think>The answer is 7.", 7, "right"],
    ["Let me look at row 4.\nIt is there.\n7", 7, "right"],
    ["There are 8 records.", 8, "right"],
    ["Its colour is **teal**.", "teal", "right"],
    ["It is what it is", "It is what it is", "right"],
    ['{"answer": 9007199254740993}', 9007199254740992n, "wrong"],
    ["I cannot find that record.", "teal", "unclear"],
    ['"teal" or "red"', "teal", "unclear"],
    ["7 or 8", 7, "unclear"],
    ["<think>It must be 7", 7, "unclear"],
    ['{"id": 4, "colour": "teal"}', "teal", "unclear"],
  ])("finds the answer in %j", (reply, answer, verdict) =>
    expect(verdictOn(reply, { answer })).toBe(verdict),
  );

  test("shows the first misses, and saves every reply", () => {
    const { stdout } = hce([
      "eval",
      file,
      "--questions",
      "2",
      "--save",
      "replies.jsonl",
      "--model",
      "cat >/dev/null; echo I cannot tell.",
    ]);
    expect(stdout).toMatch(
      /Accuracy +- +- +-[^]*No clear answer +2 +2 +2[^]*Right: .*\n {2}Reply: "I cannot tell."[^]*And 1 more/,
    );
    expect(shell('grep -c \'"verdict":"unclear"\' replies.jsonl').stdout).toBe("6\n");
  });

  test.each([
    [{ data: { users: orders } }, /in data.users whose "id" is/],
    [[{ data: { edges: orders.map((node) => ({ kind: "order", node })) } }], /edges whose node.id is/],
    [
      orders.map((_, index) => ({ land: index % 4, year: index >> 2, open: index % 5 === 0 })),
      /whose "year" is \d and whose "land" is/,
    ],
  ])("asks for a record by its values: %#", (value, question) => {
    const { stdout } = hce(["eval", "--dry-run"], JSON.stringify(value));
    expect([question.test(stdout), stdout.includes("position")]).toEqual([true, false]);
  });

  test("counts the questions that a view still answers", () => {
    const answered = (tokens) =>
      Number(
        /needed for (\d+) of 20/.exec(hce(["eval", file, "--dry-run", "--max-tokens", tokens]).stdout)[1],
      );
    expect([answered("9000"), answered("250") < 12]).toEqual([20, true]);
  });

  test("the interval is Wilson's", () =>
    expect(interval(8, 10).map((end) => end.toFixed(3))).toEqual(["0.490", "0.943"]));
});

test("a schema gives instructions and a grammar, and types a reply", () => {
  const schema = {
    type: "array",
    items: {
      type: "object",
      required: ["zip", "n"],
      properties: { zip: { type: "string" }, n: { type: "integer" } },
    },
  };
  const path = save("schema.json", JSON.stringify(schema));
  expect(hce(["instructions", path]).stdout).toContain("[] of (zip,n):\n <string>,<integer>");
  expect(hce(["instructions", path, "--grammar", "gbnf"]).stdout).toMatch(/^root ::= /);
  const decoding = ["decode", "--schema", path, "--compact"];
  const text = "[] of (zip,n):\n 10001,1\n 2,x\n";
  expect(hce(decoding, text)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/:3:4: .*\$\[1\].n on line 3.*\[SCHEMA\]/),
  });
  expect(hce([...decoding, "--skip-invalid"], text)).toMatchObject({
    status: 0,
    stdout: '[{"zip":"10001","n":1}]\n',
    stderr: expect.stringContaining("INVALID_RECORD"),
  });
});
