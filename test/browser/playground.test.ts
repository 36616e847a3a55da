import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, onTestFinished, test } from "vitest";
import { loadSet } from "../../scripts/corpus.js";
import { encode, toPrompt } from "../../src/index.js";
import { root } from "../support/helpers.js";
import {
  clipboard,
  counted,
  downloaded,
  page,
  paste,
  settled,
  textOf,
  usePlayground,
} from "./playground-page.js";

const FILE = new URL("dist/playground.html", root);
const records = ["Ada", "Bo", "Cy", "Di"].map((name, id) => ({ id, name }));
const asRows = (value) => encode(value, { style: "rows" });

usePlayground();

test("is served on loopback", async () => {
  const server = spawn(
    process.execPath,
    ["--import", "tsx", "scripts/playground.ts", "--serve", "--port", "0"],
    {
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  onTestFinished(() => server.kill());
  let address;
  while (!address) address = /http:\S+/.exec(await once(server.stdout, "data"))?.[0];
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect((await (await fetch(address)).text()) === readFileSync(FILE, "utf8")).toBe(true);
});

test("either side is editable, and the counts are real", async () => {
  await paste("json", JSON.stringify(records));
  expect(await textOf("hce")).toBe(asRows(records));
  await counted();
  const counts = await Promise.all(
    ["indented", "compact", "hce", "prompt"].map((name) => page.textContent(`#count-${name}`)),
  );
  expect(counts.map(Number)).toEqual(
    [JSON.stringify(records, null, 2), JSON.stringify(records), asRows(records), toPrompt(records)].map(
      (text) => countTokens(text),
    ),
  );
  expect(await page.locator("#hce .token-name").count()).toBeGreaterThan(0);

  await paste("hce", "id: 12345678901234567890");
  expect(await textOf("json")).toBe('{\n  "id": 12345678901234567890\n}');
});

test.each([
  ["hce", "[2](a,b):\n 1,2|oops", "Mismatched field count", "oops"],
  ["json", '{"a": nope}', "Invalid JSON at line 1, column 7", "nope"],
  ["json", "[\n  1,\n  2 true\n]", "Invalid JSON at line 3, column 5: comma expected", "true"],
])("an error in %s is marked where it is", async (id, text, message, marked) => {
  await paste(id, text);
  expect(await page.textContent("#status-text")).toContain(message);
  expect((await page.locator(`#${id} .cm-lintRange-error`).allTextContents()).join("")).toBe(marked);
});

test("the controls change the text", async () => {
  await paste("json", JSON.stringify(records));
  await page.selectOption("#dialect", "tabs");
  await page.selectOption("#style", "classic");
  await page.fill("#block-size", "3");
  await settled();
  expect(await textOf("hce")).toBe(
    "()[4]:\n  (id,name)[3]:\n    0\tAda\n    1\tBo\n    2\tCy\n  (id,name)[1]:\n    3\tDi",
  );
});

test("an edited rule changes what is written and what is read", async () => {
  await paste("json", '{"a":null,"b":"nil"}');
  await page.click("#grammar summary");
  await paste("rules", 'Null = "nil"');
  expect(await textOf("hce")).toMatch(/a: ?nil\W+b: ?'nil'/);
  await paste("hce", "[nil,null]");
  expect(JSON.parse(await textOf("json"))).toEqual([null, "null"]);
  await paste("rules", 'Nul = "nil"');
  expect(await page.textContent("#status-text")).toMatch(/^In the grammar: .*Null/);
});

test("every sample converts, and the reply only leniently", async () => {
  for (const [index, kind] of ["ok", "ok", "ok", "warning"].entries()) {
    await page.selectOption("#sample", { index });
    await settled();
    expect(await page.getAttribute("#status", "data-kind")).toBe(kind);
  }
  await page.uncheck("#lenient");
  await settled();
  expect(await page.textContent("#status-text")).toContain("“Lenient reading”");
});

test("views, copy and download work by keyboard", async () => {
  await paste("json", JSON.stringify(records));
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  expect(await textOf("prompt")).toBe(toPrompt(records));
  await page.keyboard.press("ArrowRight");
  expect(await textOf("ast")).toContain('"kind": "table"');
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.waitForSelector("text=Copied");
  const csv = "id,name\n0,Ada\n1,Bo\n2,Cy\n3,Di\n";
  expect(await clipboard()).toBe(csv);
  expect(await downloaded()).toEqual(["data.csv", csv]);
});

test("pasted text is only ever text", async () => {
  const markup = "<img src=x onerror=document.title='run'></script>";
  await paste("json", JSON.stringify([markup]));
  expect(await textOf("hce")).toContain(markup);
  await paste("hce", markup.slice(0, 30));
  expect(await page.textContent("#status-text")).toContain("<img src=x");
  expect([await page.locator("img[src=x]").count(), await page.title()]).toEqual([0, "HCE playground"]);
});

test("a 1 MB paste is converted and counted in workers", async () => {
  const movies = loadSet("movies");
  await paste("json", JSON.stringify(movies));
  await counted();
  expect(page.workers().length).toBe(2);
  expect((await downloaded())[1] === asRows(movies)).toBe(true);
  expect(await page.textContent("#count-hce")).toBe(countTokens(asRows(movies)).toLocaleString("en"));
});

test("fits a narrow screen, in light and dark", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
  await page.selectOption("#theme", "light");
  expect(await background()).toBe(light);
});
