// Writes the generated files, or with --check says whether they are current.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { compile } from "../src/generator/compile.js";
import { HCEError, locating } from "../src/syntax/errors.js";

const GRAMMAR = "grammar/hce.peggy";

function parserSource(): string {
  const grammar = readFileSync(GRAMMAR, "utf8");
  const prelude = 'import * as build from "./builders.js";';
  const resultType = 'import("./ast.js").Document';
  return locating(grammar, () =>
    compile(grammar, { language: "typescript", optimise: true, prelude, resultType }),
  );
}

/** What the generator puts into other people's parsers. */
function embeddedSources(): string {
  const { outputFiles } = buildSync({
    entryPoints: ["src/syntax/builders.ts"],
    bundle: true,
    format: "iife",
    globalName: "builders",
    target: "es2022",
    write: false,
  });
  // Copied out of the bundle's getters, which would cost a call at every use.
  const code = `${outputFiles[0]!.text}const build = { ...builders };`;
  return [
    "// Generated from src/syntax/builders.ts and the grammar by `npm run generate`.",
    `export const BUILDERS_SOURCE: string = ${JSON.stringify(code)};`,
    `export const GRAMMAR_SOURCE: string = ${JSON.stringify(readFileSync(GRAMMAR, "utf8"))};\n`,
  ].join("\n");
}

try {
  const files = {
    "src/syntax/parser.generated.ts": parserSource(),
    "src/generator/sources.generated.ts": embeddedSources(),
  };
  for (const [path, source] of Object.entries(files)) {
    if (!process.argv.includes("--check")) writeFileSync(path, source);
    else if (!existsSync(path) || readFileSync(path, "utf8") !== source) {
      console.error(`${path} is out of date. Run: npm run generate`);
      process.exitCode = 1;
    }
  }
} catch (error) {
  if (!(error instanceof HCEError)) throw error;
  console.error(`${GRAMMAR}: ${error.message}\n${error.excerpt}`);
  process.exitCode = 1;
}
