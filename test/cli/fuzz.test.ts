import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { root } from "../support/helpers.js";
import { folder, HCE, hce, save, success } from "./run.js";

const fuzz = (...flags) => hce(["fuzz", "--seed", "1", "--save", "case", ...flags]);
const python = `python3 "${fileURLToPath(new URL("docs/line_protocol.py", root))}"`;

/** A decoder on the line protocol, which first does `change` to the text. */
function lineDecoder(name, change = "") {
  const source = `import { createInterface } from "node:readline";
import { decode } from "${new URL("dist/esm/index.js", root)}";
const exact = (_, value) => (typeof value === "bigint" ? String(value) : value);
for await (const line of createInterface({ input: process.stdin })) {
  try { console.log(JSON.stringify({ value: decode(JSON.parse(line).text${change}) }, exact)); }
  catch (error) { console.log(JSON.stringify({ error: error.code })); }
}`;
  return `"${process.execPath}" ${save(name, source)}`;
}

const NO_OF_TABLE = "hce: The encoder wrote no `of` table, so none was tested.\n";

test("passes our own commands", () => {
  const flags = [
    "--runs",
    "6",
    "--no-conformance",
    "--beyond-json",
    "--profile",
    "hce2",
    "--timeout",
    "99999999999",
  ];
  expect(fuzz("--encoder", `${HCE} encode`, "--decoder", `${HCE} decode`, ...flags)).toEqual({
    ...success("The encoder passed 6 cases (seed 1).\nThe decoder passed 6 cases (seed 1).\n"),
    stderr: NO_OF_TABLE,
  });
});

test("runs the conformance suite first, or alone, on one long-lived process", () => {
  const flags = ["--decoder", lineDecoder("good.mjs"), "--lines"];
  expect(fuzz(...flags).stdout).toMatch(
    /^The decoder passed 3\d\d conformance cases.\nThe decoder passed 200 cases/,
  );
  expect(fuzz(...flags, "--conformance-only").stdout).toMatch(
    /^The decoder passed \d+ conformance cases.\n$/,
  );
});

test("the Python example passes as an encoder, and as a decoder does not know tables", () => {
  expect(fuzz("--encoder", python, "--lines")).toEqual({
    ...success("The encoder passed 200 cases (seed 1).\n"),
    stderr: NO_OF_TABLE,
  });
  expect(fuzz("--decoder", python, "--lines")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Conformance case 1"),
  });
});

test("saves the failing input as it was, and shows what cannot be seen", () => {
  const { stdout } = fuzz("--decoder", lineDecoder("trims.mjs", '.replaceAll("\\u00a0", " ")'), "--lines");
  expect([stdout.includes("\\u00a0"), stdout.includes("\u00a0")]).toEqual([true, false]);
  expect(readFileSync(join(folder, "case"), "utf8")).toContain("\u00a0");
});

test.each([
  ["a lost value", ["--encoder", "sed s/null/0/"], /expected null, found 0\nInput:\n {2}null\n[^]*Seed: 1/],
  ["a failure", ["--encoder", "echo broken >&2; exit 3"], /status 3: broken/],
  ["a crash", ["--decoder", "kill -SEGV $$"], /crashed \(SIGSEGV\)/],
  [
    "a status that is not the one for a rejection",
    ["--decoder", "exit 1", "--reject-status", "3"],
    /crashed \(status 1\)/,
  ],
  [
    "a traceback that is no rejection",
    ["--decoder", "python3 -c '[][0]'"],
    /crashed \(status 1\).*IndexError/,
  ],
  ["a hang", ["--encoder", "sleep 60", "--timeout", "50"], /hung/],
  ["a long-lived process that ends", ["--encoder", "read line; exit 4", "--lines"], /ended \(status 4\)/],
  ["output that is not JSON", ["--decoder", "echo what"], /not JSON/],
])("reports %s", (_, flags, message) => {
  expect(fuzz(...flags)).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
});

test("needs a command", () => expect(hce(["fuzz"]).status).toBe(2));
