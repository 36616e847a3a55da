import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect } from "vitest";
import { codeBlocks, readProjectFile, root, scratchFolder } from "../support/helpers.js";

export { items, moreIn, modelThatReadsOn, outputsIn, PNG, textOf } from "./model.mjs";

export const inProject = (path) => fileURLToPath(new URL(path, root));

export function expectWithin(maxTokens, text) {
  expect(countTokens(text)).toBeLessThanOrEqual(maxTokens);
}

/** A user's project, with the SDKs, this package, and the manual's recipes as NAME.ts and NAME.js. */
export function projectWithRecipes(onFinish) {
  const folder = scratchFolder(onFinish);
  const link = (target, name) => symlinkSync(inProject(target), join(folder, "node_modules", name));
  mkdirSync(join(folder, "node_modules"));
  for (const name of readdirSync(inProject("test/sdks/node_modules")))
    link(`test/sdks/node_modules/${name}`, name);
  link(".", "hce-format");
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  const recipes = codeBlocks(readProjectFile("docs/tool-recipes.md")).filter(({ info }) => info !== "");
  for (const { info, code } of recipes) {
    const path = join(folder, info.replace("file=", ""));
    writeFileSync(path, code);
    writeFileSync(path.replace(/ts$/, "js"), transformSync(code, { loader: "ts" }).code);
  }
  return folder;
}

export function typeErrorsIn(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith(".ts"));
  const flags = "--noEmit --strict --skipLibCheck --target es2023 --module nodenext --types node".split(" ");
  const typeRoots = ["--typeRoots", inProject("node_modules/@types")];
  const options = { cwd: folder, encoding: "utf8" };
  const run = spawnSync(inProject("node_modules/.bin/tsc"), [...flags, ...typeRoots, ...files], options);
  return { status: run.status, output: run.stdout + run.stderr };
}
