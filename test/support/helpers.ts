import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { generateParser } from "../../src/generator/index.js";

export const root = new URL("../../", import.meta.url);
export const readProjectFile = (path) => readFileSync(new URL(path, root), "utf8");
export const grammar = readProjectFile("grammar/hce.peggy");

export function importSource(source) {
  return import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
}

export function parserFrom(grammarText, options = {}) {
  return importSource(generateParser(grammarText, { language: "javascript", ...options }));
}

/** A parser just as a release generated it. */
export function releasedParser(release, name) {
  return importSource(
    gunzipSync(readFileSync(new URL(`test/release-${release}/dialects/${name}.parser.mjs.gz`, root))),
  );
}

export function codeBlocks(markdown) {
  return [...markdown.matchAll(/^(`{3,})(\w*) ?(.*)\n([^]*?)\n\1$/gm)].map((match) => ({
    language: match[2],
    info: match[3],
    code: match[4],
    line: markdown.slice(0, match.index).split("\n").length,
  }));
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

/** What a stream yields, and then what it throws. */
export async function settle(iterable) {
  const items = [];
  try {
    for await (const item of iterable) items.push(item);
    return { items };
  } catch (error) {
    return { items, error: { ...error, message: error.message } };
  }
}
