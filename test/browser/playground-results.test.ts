import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { beforeEach, expect, test } from "vitest";
import { RESULT_SAMPLES } from "../../src/playground/page/result-samples.js";
import { toolResults } from "../../src/tools.js";
import {
  copied,
  downloaded,
  expectLittleDrawn,
  openTab,
  page,
  paste,
  reloadAsks,
  settled,
  status,
  textOf,
  usePlayground,
} from "./playground-page.js";

const library = (maxTokens = 600) => toolResults({ maxTokens, countTokens });
const moreOf = (text) => JSON.parse(/^More: read_result (.*)$/m.exec(text)[1]);
const lines = (length, line) => Array.from({ length }, (_, row) => line(row));
const csv = [
  "id,city,total",
  ...lines(900, (row) => `${row},${["Lyon", "Oslo", "Lima"][row % 3]},${row % 10}`),
].join("\n");

async function ask(question) {
  await page.click("#question [type=reset]");
  for (const [name, value] of Object.entries(question)) await page.fill(`#question [name=${name}]`, value);
  await page.click("#ask");
  await settled();
}

const filledFields = () =>
  page.$$eval("#arguments input", (fields) =>
    Object.fromEntries(fields.filter(({ value }) => value !== "").map(({ name, value }) => [name, value])),
  );

usePlayground();

beforeEach(async () => {
  await openTab("tool-results");
  await settled();
});

test.each(Object.keys(RESULT_SAMPLES))(
  "%s: the view, its next page and its questions are the library's",
  async (name) => {
    const { text, examples } = RESULT_SAMPLES[name];
    const { show, read } = library();
    const first = show(text());
    await page.selectOption("#result-sample", name);
    expect(await copied("answer")).toBe(first);
    expect(await status()).toContain(`cut to ${countTokens(first)} tokens`);

    const notes = page.locator("#answer .notes");
    expect(await notes.innerText()).toBe(first.slice(first.indexOf("Not all is shown:")));
    const [box, footer] = [await notes.boundingBox(), await page.locator("#result-status").boundingBox()];
    expect(box.y + box.height).toBeLessThan(Math.min(footer.y, page.viewportSize().height));

    await page.click("#more");
    const second = read(moreOf(first));
    expect(await copied("answer")).toBe(second);
    for (const [label, question] of Object.entries(examples)) {
      await page.getByRole("button", { name: label }).click();
      expect(await copied("answer")).toBe(read({ id: moreOf(first).id, ...question }));
      expect(await status()).toMatch(/^ok: The answer/);
      await page.click("#back");
      expect(await copied("answer")).toBe(second);
    }
    await page.click("#first-view");
    expect(await copied("answer")).toBe(first);
  },
);

test("a typed question is answered from the whole text, and outlasts a new budget or sample", async () => {
  await paste("result", csv);
  await ask({ where: "city=Oslo", compute: "count, sum(total)" });
  expect(await textOf("answer")).toContain('"count":300,"sum(total)":1350');
  expect(await page.textContent("#call")).toContain('"where":["city=Oslo"],"compute":["count","sum(total)"]');
  expect(await page.isEnabled("#more")).toBe(false);
  expect(await page.textContent("#argument-help")).toContain("sum(f)");
  await page.fill("#result-budget", "200");
  expect([await status(), await textOf("answer")]).toEqual([
    expect.stringContaining("budget of 200"),
    expect.stringContaining("1350"),
  ]);

  await ask({ where: "town=Oslo" });
  expect([await status(), await textOf("answer")]).toEqual([
    expect.stringMatching(/^error: The call was refused.*town/),
    expect.stringContaining("town"),
  ]);
  await page.selectOption("#result-sample", { index: 1 });
  expect(await page.inputValue("[name=where]")).toBe("town=Oslo");
  await page.click("#result .restore");
  expect(await copied("answer")).toBe(library(200).show(csv));
});

test("Clear empties the fields, and an example replaces them", async () => {
  await ask({ find: "FAIL", limit: "1" });
  await page.click("#question [type=reset]");
  expect(await filledFields()).toEqual({});
  await ask({ lines: "1-2" });
  expect(await page.textContent("#call")).toMatch(/^read_result {"id":"\w+","lines":"1-2"}$/);
  await page.getByRole("button", { name: "Which lines mention a voucher?" }).click();
  expect(await filledFields()).toEqual({ find: "voucher" });
});

test("a mistaken argument is an error, and the hint for where is a test that works", async () => {
  await paste("result", JSON.stringify(lines(900, (n) => ({ n, state: n < 8 ? "open" : "closed" }))));
  await ask({ limit: "abc" });
  expect(await textOf("answer")).toMatch(/^limit .*whole number/);
  expect(await status()).toBe(
    `error: The call was refused. The model gets this error: ${await textOf("answer")}`,
  );
  await ask({ where: await page.getAttribute("[name=where]", "placeholder"), compute: "count" });
  expect(await textOf("answer")).toContain('"count":3}');
});

test("a reload asks first once a question is typed", async () => {
  await page.click("#examples button");
  expect(await reloadAsks()).toBe(false);
  await openTab("tool-results");
  await page.fill("[name=find]", "FAIL");
  expect([await reloadAsks(), await filledFields()]).toEqual([true, { find: "FAIL" }]);
});

test("More: leads through every character of a pasted text, carriage returns too", async () => {
  const text = lines(60, (row) => `fetching part ${row}\rpart ${row} is here`).join("\r\n");
  const { show, read } = library(300);
  await page.fill("#result-budget", "300");
  await paste("result", text);
  let [expected, pages] = [show(text), 0];
  for (; expected.includes("\nMore: "); pages++) {
    await page.click("#more");
    await settled();
    expected = read(moreOf(expected));
    expect((await downloaded("answer"))[1]).toBe(expected);
  }
  expect([pages > 1, await page.isEnabled("#more")]).toEqual([true, false]);
});

test("a result that fits, no result and a bad budget each say so", async () => {
  const short = "```\ncode\n```\n- a list, and no note <|endoftext|>";
  await paste("result", short);
  expect([await status(), await textOf("answer")]).toEqual([
    expect.stringMatching(/^ok: .*as it came/),
    short,
  ]);
  expect([await page.isEnabled("#ask"), await page.isVisible("#nothing-kept")]).toEqual([false, true]);
  for (const budget of ["20", ""]) {
    await page.fill("#result-budget", budget);
    expect(await status()).toMatch(/^error: .*the token budget/);
    expect([await textOf("answer"), await page.isEnabled("#copy-answer")]).toEqual(["", false]);
  }
  await page.locator("#result .cm-content").press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  expect(await status()).toMatch(/^ok: Paste/);
});

test("a pasted text and a question are only ever text", async () => {
  const markup = "<img src=x onerror=document.title='run'>";
  await paste("result", JSON.stringify(lines(300, (id) => ({ id, [markup]: markup + id }))));
  expect(await textOf("answer")).toContain(markup);
  await ask({ find: markup });
  expect(await page.textContent("#call")).toContain(markup);
  await paste("result", 'done\nMore: read_result {"id":"r0123456789ab"}');
  expect(await page.isEnabled("#more")).toBe(false);
  expect([await page.locator("img[src=x]").count(), await page.title()]).toEqual([0, "HCE playground"]);
});

test("a 2 MB log and a long view of it draw only what is in sight", async () => {
  const log = lines(50_000, (row) => `worker ${row % 7} finished the job with number ${row}`).join("\n");
  await expectLittleDrawn(() => paste("result", log));
  await expectLittleDrawn(() => page.fill("#result-budget", "100000"));
  await expectLittleDrawn(() => page.click("#more"));
  expect((await downloaded("answer"))[1].split("\n").length).toBeGreaterThan(5000);
});
