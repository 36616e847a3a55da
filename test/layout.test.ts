import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { Linter } from "eslint";
import ts from "typescript";
import { expect, test } from "vitest";
import { importsRule } from "../scripts/layers.js";
import { readProjectFile, root } from "./support/helpers.js";

/** The files that import themselves through others, for their types or their values. */
function filesInCircles(imports) {
  const reaches = (start) => {
    const seen = new Set(imports.get(start));
    for (const file of seen) for (const next of imports.get(file) ?? []) seen.add(next);
    return seen.has(start);
  };
  return [...imports.keys()].filter(reaches).sort();
}

test("no file imports itself through others, but for the planner, which recurs", () => {
  const files = readdirSync(new URL("src", root), { recursive: true }).filter((file) => /\.c?ts$/.test(file));
  const importsOf = (file) =>
    ts
      .preProcessFile(readProjectFile(`src/${file}`))
      .importedFiles.map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/js$/, "ts"));
  expect(filesInCircles(new Map(files.map((file) => [file, importsOf(file)])))).toEqual([
    "format/plan/records.ts",
    "format/plan/sections.ts",
  ]);
});

test.each([
  ["base/a.ts", "../format/dialect/dialect.js", /one way/],
  ["format/parse/a.ts", "../print/printer.js", /one way/],
  ["replies/typed/a.ts", "../reply-format.js", /one way/],
  ["prompt/a.ts", "../index.js", /one way/],
  ["prompt/a.ts", "node:fs", /no dependency/],
  ["unlisted/a.ts", "../base/values.js", /new folder/],
  ["format/codec/a.ts", "../print/printer.js", /^$/],
])("the linter judges an import in %s of %s", (file, specifier, message) => {
  const config = {
    files: ["**/*.ts"],
    plugins: { layout: { rules: { imports: importsRule } } },
    rules: { "layout/imports": "error" },
  };
  const path = fileURLToPath(new URL(`src/${file}`, root));
  const [problem] = new Linter().verify(`import "${specifier}";`, config, path);
  expect(problem?.message ?? "").toMatch(message);
});
