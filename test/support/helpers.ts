import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateParser } from "../../src/generator/index.js";

export const root = new URL("../../", import.meta.url);
export const readProjectFile = (path) => readFileSync(new URL(path, root), "utf8");
export const grammar = readProjectFile("grammar/hce.peggy");

export function parserFrom(grammarText, options = {}) {
  const source = generateParser(grammarText, { language: "javascript", ...options });
  return import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** What a step throws, so that a test can match its code and place. */
export function thrownBy(step) {
  try {
    step();
  } catch (error) {
    return error;
  }
  throw new Error("expected an error, and none was thrown");
}

/** A folder that is removed by the hook given, such as `afterAll`. */
export function scratchFolder(onFinish) {
  const folder = mkdtempSync(join(tmpdir(), "hce-"));
  onFinish(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
