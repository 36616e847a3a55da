// Builds dist/esm and dist/cjs. Loading a file costs more than running it, so the core is one file, which every
// entry shares, and the generated parser is another, which a bundler can drop.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, posix, relative, resolve } from "node:path";
import * as esbuild from "esbuild";
import ts from "typescript";

const CORE =
  /^(base|tree|parse|print|evaluate|plan|codec|prompt|reply\/lenient)\/(?!runtime\/|parser\.generated)/;
const PARSER = "parse/parser.generated.ts";
/** These only name parts of the core. Built alone, each imports it directly, with no small shared files between. */
const CORE_ENTRIES = ["index.ts", "parser.ts"];
const ENTRIES = [
  ...[
    "reply",
    "generator/index",
    "testing/index",
    "cli/main",
    "csv/index",
    "csv/csv-builder/index",
    "csv/jstocsv/index",
  ],
  ...["index", "import", "import-browser", "browser"].map((name) => `csv/csv-writer/${name}`),
  "csv/csv-builder/streams-browser",
].map((name) => `${name}.ts`);
/** These stay files of their own: a browser gets others in their place, or they need the real `require`. */
const SWAPPED = ["csv/csv-writer/writers.ts", "csv/csv-builder/streams.ts"];
const LOAD_PEER = "generator/load-peer.cts";
const REQUIRE_ENTRIES = ["csv/csv-builder/require.cts", "csv/jstocsv/require.cts"];

/** Splitting adds these for side effects, which no chunk has, and users' bundlers warn of them. */
const BARE_IMPORT = /^import "[^"]*chunk-\w+\.js";\n/gm;

const COMMON = {
  bundle: true,
  format: "esm",
  target: "es2022",
  packages: "external",
  write: false,
  outdir: "dist/esm",
  outbase: "src",
} as const;
const builtName = (source: string): string => source.replace(/\.(c?)ts$/, ".$1js");

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Leaves the modules that `replace` knows out of a bundle. A path that starts with "@built/" is made relative later. */
function leavingOut(
  replace: (module: string) => esbuild.OnResolveResult | undefined,
  stubs = new Map<string, string>(),
): esbuild.Plugin {
  return {
    name: "leave-out",
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
        const module = relative("src", resolve(resolveDir, path))
          .replaceAll("\\", "/")
          .replace(/\.(c?)js$/, ".$1ts");
        return kind === "entry-point" ? undefined : replace(module);
      });
      build.onResolve({ filter: /^@built\// }, ({ path }) => ({ path, external: true, sideEffects: false }));
      build.onLoad({ filter: /./, namespace: "core" }, ({ path }) => ({ contents: stubs.get(path)! }));
    },
  };
}

const apart = (module: string): esbuild.OnResolveResult => ({
  path: `@built/${builtName(module)}`,
  external: true,
  sideEffects: false,
});

/** The core exports all that its modules do, each name under a prefix. A stub stands for each module elsewhere. */
async function coreModules(): Promise<{ contents: string; stubs: Map<string, string> }> {
  const modules = readdirSync("src", { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => CORE.test(path) && path.endsWith(".ts"))
    .sort();
  const { metafile } = await esbuild.build({
    ...COMMON,
    bundle: false,
    packages: undefined,
    metafile: true,
    entryPoints: modules.map((module) => `src/${module}`),
  });
  const pairs = modules.map((module, index) =>
    metafile.outputs[`dist/esm/${builtName(module)}`]!.exports.map((name) => [name, `${name}$${index}`]),
  );
  const exporting = (names: string[][], from: string): string =>
    `export { ${names.map((pair) => pair.join(" as ")).join(", ")} } from "${from}";`;
  return {
    contents: modules.map((module, index) => exporting(pairs[index]!, `./${builtName(module)}`)).join("\n"),
    stubs: new Map(
      modules.map((module, index) => [
        module,
        exporting(
          pairs[index]!.map((pair) => pair.toReversed()),
          "@built/core.js",
        ),
      ]),
    ),
  };
}

async function bundles(): Promise<esbuild.OutputFile[]> {
  const { contents, stubs } = await coreModules();
  const outside = (module: string): esbuild.OnResolveResult | undefined =>
    stubs.has(module)
      ? { path: module, namespace: "core", sideEffects: false }
      : [...SWAPPED, LOAD_PEER].includes(module)
        ? apart(module)
        : undefined;
  const results = await Promise.all([
    esbuild.build({ ...COMMON, entryPoints: [`src/${PARSER}`] }),
    esbuild.build({
      ...COMMON,
      outdir: undefined,
      outfile: "dist/esm/core.js",
      stdin: { contents, resolveDir: "src" },
      plugins: [leavingOut((module) => (module === PARSER ? apart(module) : undefined))],
    }),
    esbuild.build({
      ...COMMON,
      entryPoints: CORE_ENTRIES.map((entry) => `src/${entry}`),
      plugins: [leavingOut(outside, stubs)],
    }),
    esbuild.build({
      ...COMMON,
      entryPoints: [...ENTRIES, ...SWAPPED].map((entry) => `src/${entry}`),
      splitting: true,
      chunkNames: "chunks/[name]-[hash]",
      plugins: [leavingOut(outside, stubs)],
    }),
  ]);
  return results.flatMap(({ outputFiles }) => outputFiles);
}

function writeDeclarations(outDir: string, exclude: string[], overrides: ts.CompilerOptions): void {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile) as { config: object };
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    { ...config, include: ["src"], exclude: ["src/playground", "src/cli", ...exclude] },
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

/** esbuild renames a class that refers to itself, and its name is what Node prints for an error. */
function withClassNames(code: string): string {
  const names = [...code.matchAll(/\b(\w+) = class _\1\b/g)].map(([, name]) => name!);
  return names.reduce(
    (text, name) => text.replace(`class _${name}`, "class").replace(new RegExp(`\\b_${name}\\b`, "g"), name),
    code,
  );
}

/** esbuild makes each top-level `const` a `var`, whose value V8 no longer folds into the code that uses it. */
function withConstants(code: string): string {
  return code.replace(/^var (\w+) = /gm, (declaration, name: string) => {
    const assignments = code.match(
      new RegExp(`(?<![.\\w])${name}(?: [-+|&?]*= |\\+\\+|--)|(?:\\+\\+|--)${name}\\b`, "g"),
    )!;
    return assignments.length === 1 ? `const ${name} = ` : declaration;
  });
}

const asCommonJs = (code: string, loader: esbuild.Loader = "js"): string =>
  esbuild.transformSync(code, {
    format: "cjs",
    platform: "node",
    target: "es2022",
    loader,
    logLevel: "silent",
  }).code;

for (const folder of ["dist/esm", "dist/cjs"]) rmSync(folder, { recursive: true, force: true });
const files = new Map<string, string>();
for (const { path, text } of await bundles()) {
  const name = relative("dist/esm", path).replaceAll("\\", "/");
  const linked = withConstants(withClassNames(text.replace(BARE_IMPORT, ""))).replace(
    /"@built\/([^"]+)"/g,
    (_, target: string) => `"./${posix.relative(posix.dirname(name), target)}"`.replace("./../", "../"),
  );
  const code =
    name === builtName(PARSER) ? esbuild.transformSync(linked, { minify: true, format: "esm" }).code : linked;
  files.set(name, code);
  write(path, code);
}

// CommonJS gets the library's entries, and whatever they import.
const forRequire = new Set(
  [...CORE_ENTRIES, ...ENTRIES].filter((entry) => !/^cli|import/.test(entry)).map(builtName),
);
for (const name of forRequire) {
  const code = files.get(name)!;
  write(`dist/cjs/${name}`, asCommonJs(code));
  for (const [, path] of code.matchAll(/^(?:import|export|\}).*"(\.[^"]+\.js)";$/gm))
    forRequire.add(posix.join(posix.dirname(name), path!));
}
const compiled = (source: string): string => asCommonJs(readFileSync(`src/${source}`, "utf8"), "ts");
for (const source of [LOAD_PEER, ...REQUIRE_ENTRIES])
  write(`dist/cjs/${builtName(source)}`, compiled(source));
write(`dist/esm/${builtName(LOAD_PEER)}`, compiled(LOAD_PEER));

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
