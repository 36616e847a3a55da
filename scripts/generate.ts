// Writes the generated files, or with --check says whether they are current.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { boundary } from "../src/base/boundary.js";
import { HCEError } from "../src/base/errors.js";
import { compile, type Target } from "../src/generator/compile.js";
import { isTraced } from "../src/format/parse/traced-rules.js";
import { PIECE_RULES } from "../src/replies/typed/start-rules.js";
import * as builders from "../src/format/tree/builders.js";
import { commonTokensSource } from "./common-tokens.js";
import { plainGrammar } from "./plain-grammar.js";
import { textMateGrammar } from "./textmate.js";

const GRAMMAR = "grammar/hce.peggy";
const importsFrom = (format: string): string =>
  `import * as build from "${format}/tree/builders.js";\nimport * as peg$runtime from "${format}/parse/runtime/built-in.js";`;
const load = createRequire(import.meta.url);

/** What ts-pegjs writes round a parser, and the same in a form that a bundler can drop when nothing reads text. */
const DROPPABLE: [written: string, droppable: string][] = [
  ["// @ts-ignore\n(function", "/* @__PURE__ */ (function"],
  ['peggyParser.SyntaxError.prototype.name = "PeggySyntaxError";', ""],
  ["= peggyParser.parse;", "= /* @__PURE__ */ (() => peggyParser.parse)();"],
  ["export const PeggySyntaxError = peggyParser.SyntaxError as typeof _PeggySyntaxError;", ""],
];

function withoutSideEffects(source: string): string {
  return DROPPABLE.reduce((text, [written, droppable]) => {
    if (!text.includes(written)) throw new Error(`ts-pegjs no longer writes ${written}`);
    return text.replace(written, droppable);
  }, source);
}

function parserSource(path: string, prelude: string, more: Pick<Target, "resultType" | "extension">): string {
  const grammar = readFileSync(path, "utf8");
  try {
    const target: Target = {
      language: "typescript",
      optimise: true,
      prelude,
      keepsName: isTraced,
      load,
      ...more,
    };
    return withoutSideEffects(boundary({ text: grammar }, () => compile(grammar, target)));
  } catch (error) {
    if (error instanceof HCEError) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

/** Code that defines `name` as the module's exports. */
function embedded(name: string, module: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [module],
    bundle: true,
    format: "iife",
    globalName: "bundled",
    target: "es2022",
    write: false,
  });
  // Copied out of the bundle's getters, which would cost a call at every use.
  return `const ${name} = (() => {\n${outputFiles[0]!.text}return { ...bundled };\n})();`;
}

/** What the generator puts into other people's parsers. */
function embeddedSources(): string {
  const prelude = [
    embedded("build", "src/format/tree/builders.ts"),
    embedded("peg$runtime", "src/format/parse/runtime/index.ts"),
    embedded("hce$contracts", "src/generator/contracts.ts"),
  ];
  return [
    "// Generated from the builders, the parser's runtime and the grammar by `npm run generate`.",
    `export const PRELUDE_SOURCE: string = ${JSON.stringify(prelude.join("\n"))};`,
    `export const BUILDER_NAMES: string[] = ${JSON.stringify(Object.keys(builders))};`,
    `export const GRAMMAR_SOURCE: string = ${JSON.stringify(readFileSync(GRAMMAR, "utf8"))};\n`,
  ].join("\n");
}

/** The fuzzing kit runs where there are no files to read. */
function conformanceSource(): string {
  const cases = ["valid", "invalid"].map((kind) =>
    readFileSync(`grammar/conformance/${kind}.json`, "utf8").trim(),
  );
  const json = JSON.stringify(`[${cases.join(",")}]`);
  return `// Generated from grammar/conformance/ by \`npm run generate\`.\nexport const CONFORMANCE_JSON: string = ${json};\n`;
}

try {
  const files = {
    "src/format/parse/parser.generated.ts": parserSource(GRAMMAR, importsFrom(".."), {
      resultType: 'import("../tree/ast.js").Document',
    }),
    "src/replies/typed/parser.generated.ts": parserSource(
      "grammar/reply.peggy",
      `${importsFrom("../../format")}\nimport { NodeMaker } from "./written.js";`,
      { resultType: "unknown", extension: { base: readFileSync(GRAMMAR, "utf8"), startRules: PIECE_RULES } },
    ),
    "src/results/query/where.generated.ts": parserSource(
      "grammar/where.peggy",
      'import * as build from "./conditions.js";\nimport * as peg$runtime from "../../format/parse/runtime/built-in.js";',
      { resultType: "unknown", extension: { startRules: ["Verbatim"] } },
    ),
    "src/generator/sources.generated.ts": embeddedSources(),
    "src/results/common-tokens.generated.ts": commonTokensSource(),
    "src/testing/conformance.generated.ts": conformanceSource(),
    "grammar/hce.tmLanguage.json": `${JSON.stringify(textMateGrammar(), null, 1)}\n`,
    "grammar/plain.generated.peggy": plainGrammar(
      readFileSync(GRAMMAR, "utf8"),
      embedded("build", "src/format/tree/builders.ts"),
    ),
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
  console.error(`${error.message}\n${error.excerpt}`);
  process.exitCode = 1;
}
