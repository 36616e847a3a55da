// What a user's bundler makes of the built package.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { importSource, root, thrownBy } from "./support/helpers.js";

function bundle(contents) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(root) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

/** A text that only this part of the core holds. */
const PARTS = {
  parser: "a closing quote",
  evaluator: "occurs twice in one object",
  printer: "a slot has no records",
  legend: "HCE is compact JSON",
  lenient: "SURROUNDING_TEXT",
};

test.each([
  ['export * from "hce-format"', ["parser", "evaluator", "printer", "legend", "lenient"]],
  ['export { decode } from "hce-format"', ["parser", "evaluator"]],
  // A writer reads back what it writes for a dialect, with that dialect's parser.
  ['export { encode } from "hce-format"', ["evaluator", "printer"]],
  ['export { HCEError } from "hce-format"', []],
  ['export { createObjectCsvStringifier } from "hce-format/csv-writer"', []],
])("%s brings only what it needs", (contents, parts) => {
  const code = bundle(contents);
  expect(Object.keys(PARTS).filter((part) => code.includes(PARTS[part]))).toEqual(parts);
});

test("decode alone works, and is at most 22 kB gzipped", async () => {
  const code = bundle('export { decode } from "hce-format"');
  const { decode } = await importSource(code);
  expect(decode("[1] of (a,b=2):\n 1")).toEqual([{ a: 1, b: 2 }]);
  expect(thrownBy(() => decode("[1](a): 'x"))).toMatchObject({ code: "SYNTAX", column: 11 });
  expect(gzipSync(code).length).toBeLessThanOrEqual(22_000);
});

test.each([
  ["import", (path) => import(new URL(`dist/esm/${path}.js`, root).href)],
  ["require", (path) => createRequire(root)(`./dist/cjs/${path}.js`)],
])("every entry throws the root's own HCEError under %s", async (_, load) => {
  const { HCEError } = await load("index");
  expect(HCEError.name).toBe("HCEError");
  for (const [path, name] of [
    ["parser", "parse"],
    ["reply", "replyFormat"],
    ["csv/index", "toCsv"],
    ["generator/index", "generateParser"],
  ]) {
    const run = (await load(path))[name];
    const error = thrownBy(() => run(1));
    expect([error.constructor === HCEError, error.code], path).toEqual([true, "OPTION"]);
  }
});
