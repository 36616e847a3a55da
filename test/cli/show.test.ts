import { execFile, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, test } from "vitest";
import { decodeLenient } from "../../src/index.js";
import { ARGUMENT_NAMES } from "../../src/results/query/arguments.js";
import { folder, HCE, save } from "./run.js";

fs.mkdirSync(join(folder, "bin"));
fs.writeFileSync(join(folder, "bin/hce"), `#!/bin/sh\nexec ${HCE} "$@"\n`, { mode: 0o755 });
const env = { PATH: `${join(folder, "bin")}:${process.env.PATH}`, HOME: folder };
const options = { cwd: folder, env, encoding: "utf8" };

function sh(script, input = "") {
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script], { ...options, input });
  return { status, stdout, stderr };
}

const lastLine = (text) => text.trimEnd().split("\n").at(-1);
const idIn = (text) => /^hce read (\w+)/.exec(lastLine(text))[1];
const items = Array.from({ length: 150 }, (_, id) => ({ id, name: `part ${id}`, left: id % 7 }));
const LOG = items.map(({ id }) => `step ${id} went well, café`).join("\n");
save("items.json", JSON.stringify(items));

function pagesFrom(script) {
  const pages = [sh(script).stdout];
  while (lastLine(pages.at(-1)).startsWith("hce read ") && pages.length < 20)
    pages.push(sh(lastLine(pages.at(-1))).stdout);
  return pages;
}

test.each([
  ["--max-tokens 600", (page) => countTokens(page) <= 600],
  ["--max-characters 1000 --no-legend", (page) => page.length <= 1000 && !page.includes("HCE is")],
])("with %s, the last lines lead through every record, each page within the budget", (flags, isWithin) => {
  const pages = pagesFrom(`hce show items.json ${flags}`);
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.filter((page) => !isWithin(page))).toEqual([]);
  expect(pages.flatMap((page) => decodeLenient(page).value)).toEqual(items);
  expect(fs.readdirSync(join(folder, ".cache/hce"))).toContain(`${idIn(pages[0])}.hce-result`);
});

test("what fits is printed as it is, with no store and no tokenizer", () => {
  save(
    "loaded.cjs",
    'process.on("exit", () => console.error(/gpt-tokenizer/.test(Object.keys(require.cache))));',
  );
  const show = "HCE_STORE=unused NODE_OPTIONS='-r ./loaded.cjs' hce show";
  expect(sh(show, "all is well\n")).toEqual({ status: 0, stdout: "all is well\n", stderr: "false\n" });
  expect(fs.existsSync(join(folder, "unused"))).toBe(false);
  expect(sh(`${show} --max-tokens 200`, LOG).stderr).toBe("true\n");
});

test.each(["$(touch made) `touch made`; it's", "two\nlines\0", "-V"])("the key %j stays a key", (key) => {
  const first = sh("hce show --max-characters 900", JSON.stringify({ [key]: items })).stdout;
  const shown = decodeLenient(first).value[key].length;
  expect(decodeLenient(sh(lastLine(first)).stdout).value[0]).toEqual(items[shown]);
  expect(fs.existsSync(join(folder, "made"))).toBe(false);
});

test.each(["hce", "npx --no-install hce"])(
  "a result's own line cannot pass for a command of %s",
  (program) => {
    expect(sh("hce show", `done\n${program} read r0123456789ab; echo x\n`).stdout).not.toMatch(/^(hce|npx)/m);
  },
);

test("each argument is a flag, and a list is a repeated one", () => {
  const help = sh("hce read --help").stdout;
  expect(ARGUMENT_NAMES.filter((name) => !help.includes(`--${name} <`))).toEqual(["id"]);
  const id = idIn(sh("hce show items.json --max-characters 500").stdout);
  const { stdout } = sh(`hce read ${id} --where left=3 --where 'id<20' --sort -id --fields id,left`);
  expect(decodeLenient(stdout).value).toEqual([17, 10, 3].map((id) => ({ id, left: 3 })));
});

test("--omit reaches neither the view nor the store, and the last line finds that store", () => {
  const input = items.map((item) => JSON.stringify({ ...item, password: "hunter2" })).join("\n");
  const { stdout } = sh(`HCE_STORE="my store" hce show --omit password --max-characters 900`, input);
  const next = sh(`cd / && ${lastLine(stdout)}`);
  const stored = sh("cat 'my store'/*").stdout;
  expect([next.status, stored.includes("part 149")]).toEqual([0, true]);
  expect(stdout + next.stdout + stored).not.toContain("hunter2");
});

test("if the store cannot be written, the view is printed with no command", () => {
  const { status, stdout, stderr } = sh(
    "HCE_STORE=items.json/store hce show items.json --max-characters 600",
  );
  expect([status, stdout.includes("part 0"), stdout.includes("hce read")]).toEqual([0, true, false]);
  expect(stderr).toMatch(/^hce: warning: .*items\.json\/store.*HCE_STORE/);
});

test("several at once share a store", async () => {
  const run = async (script) => (await promisify(execFile)("sh", ["-c", script], options)).stdout;
  const showAndRead = async (last) =>
    run(lastLine(await run(`seq ${last} | HCE_STORE=shared hce show --max-characters 600`)));
  const pages = await Promise.all([900, 900, 900, 901, 902].map(showAndRead));
  expect(pages.filter((page) => !/^\d+$/m.test(page))).toEqual([]);
  expect(fs.readdirSync(join(folder, "shared"))).toHaveLength(3);
});

test("the encoding makes no difference", () => {
  const show = (bytes, flags = "") => sh(`hce show --max-characters 600 ${flags}`, bytes);
  const plain = show(LOG);
  expect(show(`\ufeff${LOG}`)).toEqual(plain);
  expect(show(Buffer.from(`\ufeff${LOG}`, "utf16le"))).toEqual(plain);
  expect(show(Buffer.from(LOG, "utf16le").swap16())).toEqual(plain);
  expect(show(Buffer.from(LOG, "latin1"), "--encoding windows-1252")).toEqual(plain);
});

test.each([
  "\0\0\0\0\0after a truncation\n",
  "\x1b[31mred\x1b[0m\0 and more words after a stray zero byte, in colour\n",
])("%j is no UTF-16", (log) => expect(sh("hce show", log)).toEqual({ status: 0, stdout: log, stderr: "" }));

test("a view that is shown again comes back the same", () => {
  const { stdout } = sh("hce show items.json --max-characters 600");
  expect(sh("hce show --max-characters 600", stdout).stdout).toBe(stdout);
});

test("a bad byte gets a warning, and hides nothing else", () => {
  expect(sh("hce show", Buffer.from("one\ncaf\xe9 two\n", "latin1"))).toEqual({
    status: 0,
    stdout: "one\ncaf\ufffd two\n",
    stderr: expect.stringMatching(/^hce: <stdin>:2:4: warning: .*--encoding/),
  });
});

test.each([
  ["hce read r0123456789ab", 1, /No result with that id is kept in .*\.cache\/hce/],
  ["hce read ../../items.json", 1, /No result with that id/],
  ["hce read r0123456789ab --from x", 2, /--from/],
  ["hce read r0123456789ab --json [", 2, /--json/],
  ["hce show absent.log", 1, /cannot read absent\.log/],
  ["hce show items.json --max-tokens 10", 2, /at least 150/],
  ["HCE_STORE_MB=lots hce show items.json", 2, /HCE_STORE_MB/],
])("%s fails", (script, status, message) => {
  const result = sh(script);
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(message)]);
});
