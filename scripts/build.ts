// Builds dist/esm and dist/cjs. Loading a file costs more than running it, so the core is one file, which every
// entry shares.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { transformSync } from "esbuild";
import { rolldown } from "rolldown";
import ts from "typescript";

/** Editing trees is left out, since only `hce-format/parser` needs it. */
const CORE = /src[\\/](base|format(?![\\/]edit)|prompt|replies[\\/](extract|lenient))[\\/]/;
const LIBRARY_ENTRIES = [
  ...[
    "index",
    "parser",
    "reply",
    "tools",
    "generator/index",
    "testing/index",
    "csv/index",
    "csv/jstocsv/index",
  ],
  ...["index", "streams", "streams-browser"].map((name) => `csv/csv-builder/${name}`),
  ...["index", "writers", "browser"].map((name) => `csv/csv-writer/${name}`),
];
const ESM_ENTRIES = ["cli/main", "csv/csv-writer/import", "csv/csv-writer/import-browser"];
/** These stay files of their own, since a browser gets others in their place. */
const SWAPPED = /^\.\/(writers|streams)\.js$/;
/** These need the real `require` or `module`, so they are not bundled. */
const LOAD_PEER = "generator/load-peer";
const REQUIRE_ENTRIES = ["csv/csv-builder/require", "csv/jstocsv/require"];

async function bundle(format: "esm" | "cjs", entries: string[]): Promise<void> {
  const build = await rolldown({
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    external: [/^[^./]/, /\.cjs$/, SWAPPED],
    platform: "neutral",
    transform: { target: "es2022" },
    treeshake: { moduleSideEffects: (id) => /cli[\\/]main/.test(id) },
  });
  await build.write({
    dir: `dist/${format}`,
    format,
    exports: "named",
    esModule: true,
    comments: { annotation: true, jsdoc: false, legal: false },
    chunkFileNames: ({ name }) => (name === "core" ? "core.js" : "chunks/[name].js"),
    charset: "ascii",
    codeSplitting: { groups: [{ name: "core", test: CORE }] },
    // It loads sooner without spaces and long names. Those that stack traces and errors show are kept.
    minify: { compress: false, mangle: { toplevel: false, keepNames: { class: true, function: false } } },
  });
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function writeCommonJs(format: "esm" | "cjs", module: string): void {
  const source = readFileSync(`src/${module}.cts`, "utf8");
  const { code } = transformSync(source, {
    format: "cjs",
    platform: "node",
    target: "es2022",
    loader: "ts",
    logLevel: "silent",
  });
  write(`dist/${format}/${module}.cjs`, code);
}

function writeDeclarations(outDir: string, exclude: string[], overrides: ts.CompilerOptions): void {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile) as { config: object };
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    { ...config, include: ["src"], exclude: ["src/playground", "src/cli", "src/mcp", ...exclude] },
    ts.sys,
    ".",
  );
  // `npm run typecheck` checks the types; here they are only written out.
  const emitting = {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "src",
    outDir,
    ...overrides,
  };
  const { diagnostics } = ts.createProgram(fileNames, emitting).emit();
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(emitting)));
}

for (const folder of ["dist/esm", "dist/cjs"]) rmSync(folder, { recursive: true, force: true });
await Promise.all([bundle("esm", [...LIBRARY_ENTRIES, ...ESM_ENTRIES]), bundle("cjs", LIBRARY_ENTRIES)]);
writeCommonJs("esm", LOAD_PEER);
for (const module of [LOAD_PEER, ...REQUIRE_ENTRIES]) writeCommonJs("cjs", module);

// Not export conditions: Jest with jsdom follows those, and its tests can write files.
const browser = {
  "./csv/csv-writer/writers.js": "./csv/csv-writer/browser.js",
  "./csv/csv-builder/streams.js": "./csv/csv-builder/streams-browser.js",
};
write("dist/cjs/package.json", JSON.stringify({ type: "commonjs", sideEffects: false, browser }));
write("dist/esm/package.json", JSON.stringify({ type: "module", sideEffects: ["./cli/main.js"], browser }));
chmodSync("dist/esm/cli/main.js", 0o755);

writeDeclarations("dist/esm", ["src/**/require.cts"], {});
writeDeclarations("dist/cjs", ["src/**/import*.ts"], {
  module: ts.ModuleKind.CommonJS,
  moduleResolution: ts.ModuleResolutionKind.Node10,
  esModuleInterop: true,
});
