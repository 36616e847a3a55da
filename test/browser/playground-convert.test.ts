import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { describe, expect, test } from "vitest";
import { encode, toPrompt } from "../../src/index.js";
import { view } from "../../src/tools.js";
import {
  clippedControls,
  copied,
  counted,
  downloaded,
  expectLittleDrawn,
  marked,
  openTab,
  page,
  paste,
  reloadAsks,
  settled,
  status,
  textOf,
  usePlayground,
} from "./playground-page.js";

const SAME_VALUE = "ok: Both sides hold the same value. Edit either one.";
const TABS = { fieldDelimiter: "\t", recordDelimiter: "\n", nestedDelimiter: "," };
const orders = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    customer: `customer ${(id * 7919) % 10_007}`,
    total: ((id * 31) % 997) / 4,
    note: `order number ${id} was sent`,
  }));
const restore = (id) => page.click(`#${id} .restore`).then(settled);
const offered = async (pane) => [
  await page.isEnabled(`#copy-${pane}`),
  await page.isEnabled(`#download-${pane}`),
];

usePlayground();

test("with 2 MB of JSON, no editor draws more than is in sight", async () => {
  const records = orders(18_000);
  const json = JSON.stringify(records, null, 2);
  expect(json.length).toBeGreaterThan(2e6);
  await expectLittleDrawn(() => paste("json", json));
  for (const tab of ["prompt", "csv", "ast", "hce", "csv"]) await expectLittleDrawn(() => openTab(tab));
  // The HCE is now written while it is hidden: as many lines, and then as one.
  for (const dialect of ["lines", "default"]) {
    await expectLittleDrawn(() => page.selectOption("#dialect", dialect));
    await expectLittleDrawn(() => openTab("hce"));
    await openTab("csv");
  }
  expect((await downloaded())[1].split("\n").length).toBe(records.length + 2);
  await expectLittleDrawn(() => page.selectOption("#sample", { index: 0 }));
  await expectLittleDrawn(() => restore("json"));
  await expectLittleDrawn(() => paste("json", JSON.stringify(records)));
  await expectLittleDrawn(() => page.keyboard.press("ControlOrMeta+z"));
});

describe("a budget", () => {
  const records = orders(40);

  test.each([
    ["default", {}],
    ["tabs", TABS],
  ])("of the count on show keeps the whole prompt, in the %s dialect", async (name, dialect) => {
    await paste("json", JSON.stringify(records));
    await page.selectOption("#dialect", name);
    await counted();
    const count = await page.textContent("#count-prompt");
    await page.fill("#budget", count);
    expect(await copied()).toBe(toPrompt(records, dialect));
    expect(await status()).toBe(`ok: The prompt holds the whole value, in ${count} tokens.`);
    expect(await page.innerText("#tokens dt:last-of-type")).toBe("toPrompt");
  });

  test("that cuts is counted by the tokenizer, and says what it lacks and ignores", async () => {
    await paste("json", JSON.stringify(records));
    await page.fill("#budget", "300");
    const { text } = view(records, { maxTokens: 300, countTokens });
    expect(text).not.toBe(view(records, { maxTokens: 300 }).text);
    expect(await copied()).toBe(text);
    expect(`${await textOf("prompt")}\n${await page.innerText("#prompt .notes")}`).toBe(text);
    expect(await status()).toBe(
      `warning: The prompt is cut to ${countTokens(text)} tokens. Its notes say what is left out.`,
    );
    await counted();
    expect(await page.textContent("#count-prompt")).toBe(`${countTokens(toPrompt(records))}`);
    expect(await page.innerText("#tokens dt:last-of-type")).toBe("toPrompt, uncut");
    await page.selectOption("#dialect", "tabs");
    await page.fill("#block-size", "7");
    expect(await status()).toContain("With your dialect and block size the prompt is over the budget");
  });

  test("that is too small or no count leaves nothing to copy, and spoils no other tab", async () => {
    for (const budget of ["2", "0", "1.5"]) {
      await page.fill("#budget", budget);
      expect(await status()).toMatch(/^error: .*the token budget must be/);
      expect([await textOf("prompt"), await offered("right")]).toEqual(["", [false, false]]);
    }
    await openTab("hce");
    expect([await status(), await offered("right")]).toEqual([SAME_VALUE, [true, true]]);
  });
});

describe("an error", () => {
  const log = Array.from({ length: 9 }, (_, step) => `[12:00:0${step}] INFO step ${step} is done`).join("\n");

  test("in another format points to Tool results, and one in JSON or HCE does not", async () => {
    for (const [side, text, guess] of [
      ["json", "id,city\n1,Oslo\n2,Lima", "This looks like CSV."],
      ["hce", "id,city\n1,Oslo\n2,Lima", "This looks like CSV."],
      ["json", "id\tcity\n1\tOslo\n2\tLima", "This looks like TSV."],
      ["json", '{"id":1}\n{"id":2}\n', "This looks like JSON Lines."],
      ["json", log, "This looks like a log."],
      ["json", "Dear Ada,", "This pane takes JSON"],
    ]) {
      await paste(side, text);
      const [error, advice] = (await status()).split("\n");
      expect([error.slice(0, 5), advice.slice(0, guess.length)]).toEqual(["error", guess]);
      expect(advice).toContain("“Tool results”");
    }
    for (const [side, text] of [
      ["json", '{"id": 1,}'],
      ["json", `[\n${'"ERROR at 12:00:00",\n'.repeat(9)}]`],
      ["hce", `[2] of (id,level):\n${" 1,INFO\n".repeat(9)}`],
    ]) {
      await paste(side, text);
      expect(await status()).toMatch(/^error: [^\n]*$/);
    }
  });

  test("names the page's controls, and no option or flag", async () => {
    await paste("hce", "[2](id,n): 1,Zed|2,Y");
    await page.selectOption("#dialect", "semicolons");
    expect(await status()).toMatch(
      /found 1\. If the text is in another dialect, choose that in the Dialect menu$/,
    );
    await page.selectOption("#dialect", "default");
    await paste("hce", "```\n[1](a): 1\n```");
    expect(await status()).toMatch(/code fence: “Lenient reading” reads the document inside it$/);
  });

  test.each([
    ["budget", "the token budget"],
    ["block-size", "the block size"],
  ])("for a %s that is no number says what is wanted", async (id, label) => {
    await page.locator(`#${id}`).pressSequentially("1e");
    expect(await status()).toBe(`error: Invalid option: ${label} must be a whole number of at least 1`);
  });
});

describe("what the user typed", () => {
  test("is not lost to a reload without a question, even after a sample replaced it", async () => {
    await page.click("#lenient");
    expect(await reloadAsks()).toBe(false);
    await paste("json", "[1, 2]");
    expect([await reloadAsks(), await textOf("json")]).toEqual([true, "[1, 2]"]);
    await page.selectOption("#sample", { index: 1 });
    expect(await reloadAsks()).toBe(true);
  });

  test("stays as it is under every setting, in error or not", async () => {
    const typed = "<1> each (a):\n 1";
    await paste("hce", `${typed}\n 2,3`);
    await page.click("#grammar summary");
    const changes = [
      () => page.selectOption("#style", "classic"),
      () => page.fill("#block-size", "2"),
      () => page.selectOption("#dialect", "semicolons"),
      () => paste("rules", 'OfWord = "each"\nCountOpen = "<"\nCountClose = ">"'),
    ];
    for (const change of changes) {
      await change();
      expect([(await status()).slice(0, 5), await textOf("hce")]).toEqual(["error", `${typed}\n 2,3`]);
    }
    await paste("hce", typed);
    await page.selectOption("#style", "compact");
    expect([await status(), await textOf("hce")]).toEqual([SAME_VALUE, typed]);
    expect(JSON.parse(await textOf("json"))).toEqual([{ a: 1 }]);
  });

  test("comes back after the other side, a sample, a rewrite or Reset replaced it", async () => {
    await paste("json", '{"half": ');
    await paste("hce", "a:   1");
    await restore("json");
    expect([await textOf("json"), await status()]).toEqual([
      '{"half": ',
      expect.stringContaining("Invalid JSON"),
    ]);

    await paste("hce", "b:   2");
    await page.click("#rewrite");
    await settled();
    expect(await textOf("hce")).toBe(encode({ b: 2 }, { style: "rows" }));
    await restore("hce");
    expect(await textOf("hce")).toBe("b:   2");

    await paste("json", "[1, 2");
    await page.selectOption("#sample", { index: 1 });
    await settled();
    await restore("json");
    expect([await textOf("json"), await page.inputValue("#sample")]).toEqual(["[1, 2", ""]);
    await restore("json");
    expect(await textOf("json")).toBe('{"half": ');

    await page.click("#grammar summary");
    await paste("rules", "Null = ");
    await page.click("#reset-rules");
    expect(await status()).not.toContain("grammar");
    await restore("rules");
    expect(await textOf("rules")).toBe("Null = ");
  });
});

describe("the status and Copy", () => {
  test("offer no old text while a change converts, or after a bad one", async () => {
    const during = await page.evaluate(() => {
      const style = document.getElementById("style");
      style.value = "classic";
      style.dispatchEvent(new Event("input"));
      return [
        document.getElementById("status-text").textContent,
        document.getElementById("copy-right").disabled,
      ];
    });
    expect(during).toEqual(["Working…", true]);
    await counted();
    await paste("json", "[1,");
    for (const tab of ["hce", "prompt", "ast", "csv"]) {
      await openTab(tab);
      expect([await offered("right"), (await status()).slice(0, 5)]).toEqual([[false, false], "error"]);
    }
    expect([await copied("left"), await page.textContent("#count-hce")]).toEqual(["[1,", "–"]);
    await openTab("hce");
    await paste("hce", "[2](a):\n 1");
    expect([await offered("left"), await offered("right")]).toEqual([
      [false, false],
      [true, true],
    ]);
  });

  test("tell of each rounded number, and of no digits in a string", async () => {
    const long = "3.14159265358979323846";
    await page.check("#lenient");
    for (const [side, text, digits] of [
      ["json", `{"text": "${long}",\n"pi": ${long}}`, long],
      ["json", "[0,\n1e-999]", "1e-999"],
      ["hce", `a: 1\npi: -${long}`, long],
      ["hce", `\`\`\`hce\npi: ${long}\n\`\`\`\nThat is all.`, long],
    ]) {
      await paste(side, text);
      expect(await status()).toMatch(/^warning: /);
      expect((await status()).match(/Line \d+: \S+ is rounded/g)).toEqual([`Line 2: "${digits}" is rounded`]);
      expect(await status()).not.toContain("same value");
      expect(await marked(side, "warning")).toContain(digits);
    }
    await paste("json", `["${long}", 0.1, 12345678901234567890]`);
    expect(await status()).toBe(SAME_VALUE);
  });

  test("say what the tree and the CSV leave out, and keep carriage returns", async () => {
    await paste(
      "json",
      JSON.stringify({ page: 1, rows: Array.from({ length: 50 }, (_, id) => ({ id, text: `a\r\n${id}` })) }),
    );
    await openTab("ast");
    expect(await status()).toMatch(/^warning: .*cut after 40/);
    await openTab("csv");
    expect(await status()).toMatch(/^warning: .*only rows, and leaves out page/s);
    expect((await downloaded())[1]).toContain('0,"a\r\n0"\n');
  });
});

test("half of a surrogate pair converts, and only TOON has no count", async () => {
  await paste("json", '["\\ud800"]');
  await counted();
  expect([await status(), await textOf("hce")]).toEqual([SAME_VALUE, "['\\ud800']"]);
  expect([await page.textContent("#count-toon"), await page.textContent("#count-hce")]).toEqual([
    "–",
    `${countTokens("['\\ud800']")}`,
  ]);
  await openTab("csv");
  expect(await status()).toContain("U+FFFD");
});

test("the grammar pane shows the stock rules, and marks a mistake where it is", async () => {
  await page.click("#grammar summary");
  expect(await textOf("stock-rules")).toContain("HCE 2: the syntax");
  await paste("json", "[true]");
  await paste("rules", 'Null = "nil"\nTrue = Oops');
  expect([await status(), await marked("rules", "error")]).toEqual([
    expect.stringMatching(/^error: In the grammar: .*line 2/),
    "Oops",
  ]);
  await page.click("#grammar summary");
  await page.click("#go-to");
  expect(await page.evaluate(() => document.activeElement.matches("#rules .cm-content"))).toBe(true);

  await paste("rules", 'Null = "nil"\nTrue = "yes" { return null.x; }');
  await paste("hce", "[yes]");
  expect(await marked("rules", "error")).toMatch(/^True = /);
  await page.click("#reset-rules");
  expect([await status(), await marked("rules", "error")]).toEqual([SAME_VALUE, ""]);
});

test("a rule that never ends does not block the page or the next conversion", async () => {
  await page.click("#grammar summary");
  await paste("hce", "[yes]");
  const looping = page.waitForEvent("console", (message) => message.text() === "looping");
  await page.locator("#rules .cm-content").fill('True = "yes" { console.log("looping"); for (;;); }');
  await looping;
  await page.click("#reset-rules");
  expect(await status()).toBe(SAME_VALUE);
});

test.each([390, 320])("no control is clipped at %i pixels", async (width) => {
  await page.setViewportSize({ width, height: 800 });
  await page.click("#grammar summary");
  await paste("hce", "[2](a):\n 1");
  expect(await clippedControls()).toEqual([]);
  await openTab("tool-results");
  await settled();
  expect(await clippedControls()).toEqual([]);
});
