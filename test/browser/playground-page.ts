// Opens a freshly built playground for each test, offline, and does what a user does with it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text as readAll } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { launch } from "./chromium.js";

const LONGEST_WAIT = 120_000;

export let page;

export function usePlayground() {
  let [folder, file, browser, trouble] = [];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "hce-playground-"));
    file = join(folder, "playground.html");
    execFileSync(process.execPath, ["--import", "tsx", "scripts/playground.ts", "--out", file]);
    browser = await launch();
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  beforeEach(async () => {
    page = await browser.newPage({ offline: true, permissions: ["clipboard-read", "clipboard-write"] });
    page.setDefaultTimeout(LONGEST_WAIT);
    trouble = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    await settled();
  });

  afterEach(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
}

export const counted = () => page.waitForSelector("#tokens:not(.stale)");
export const settled = () => page.waitForSelector("main:not([hidden]) footer:not([data-kind=busy])");
export const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
export const openTab = (name) => page.check(`[type=radio][value=${name}]`);

/** Only the lines that the editor has drawn. */
export const textOf = async (id) => (await page.locator(`#${id} .cm-line`).allTextContents()).join("\n");

export const marked = async (id, level) =>
  (await page.locator(`#${id} .cm-lintRange-${level}`).allTextContents()).join("");

export async function status() {
  const footer = await settled();
  return `${await footer.getAttribute("data-kind")}: ${await (await footer.$("p")).textContent()}`;
}

export async function paste(id, text) {
  await page.locator(`#${id} .cm-content`).focus();
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await settled();
}

/** Reloads the page, and stays on it if the browser asks whether to leave. */
export async function reloadAsks() {
  const outcome = new Promise((resolve) => {
    page.once("dialog", (dialog) => dialog.dismiss().then(() => resolve(true)));
    page.once("load", () => resolve(false));
  });
  await page.evaluate(() => void setTimeout(() => location.reload()));
  const asks = await outcome;
  page.removeAllListeners("dialog");
  return asks;
}

export async function copied(pane = "right") {
  await settled();
  await page.evaluate(() => navigator.clipboard.writeText("nothing was copied"));
  await page.click(`#copy-${pane}`);
  await expect.poll(clipboard, { timeout: LONGEST_WAIT }).not.toBe("nothing was copied");
  return clipboard();
}

export async function downloaded(pane = "right") {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#download-${pane}`)]);
  return [download.suggestedFilename(), await readAll(await download.createReadStream())];
}

/** The elements and characters that the page gains during an action. Those that it drops again count too. */
async function drawnDuring(action) {
  await page.evaluate(() => {
    window.drawn = { nodes: 0, characters: 0 };
    window.watcher?.disconnect();
    window.watcher = new MutationObserver((changes) => {
      for (const node of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
        window.drawn.nodes += 1 + (node.querySelectorAll?.("*").length ?? 0);
        window.drawn.characters += node.textContent.length;
      }
    });
    window.watcher.observe(document.body, { childList: true, subtree: true });
  });
  await action();
  await settled();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return page.evaluate(() => window.drawn);
}

export async function expectLittleDrawn(action) {
  const { nodes, characters } = await drawnDuring(action);
  expect(nodes).toBeLessThan(5000);
  expect(characters).toBeLessThan(300_000);
}

/** The controls that stick out of the screen or of their card. */
export const clippedControls = () =>
  page.evaluate(() =>
    [...document.querySelectorAll("button, select, input")]
      .filter((control) => {
        const { left, right, width } = control.getBoundingClientRect();
        const frame = (control.closest(".card") ?? document.body).getBoundingClientRect();
        return width > 0 && (left < frame.left || right > Math.min(frame.right, innerWidth));
      })
      .map(({ id, name }) => id || name),
  );
