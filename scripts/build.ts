// Compiles src/ to dist/esm and dist/cjs, one file a module so that bundlers can drop what is unused.
import { chmodSync, existsSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile) as { config: object };

function compile(outDir: string, exclude: string[], overrides: ts.CompilerOptions): void {
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    { ...config, include: ["src"], exclude },
    ts.sys,
    ".",
  );
  // `npm run typecheck` checks the types; here they are only written out.
  const emitting = {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    rootDir: "src",
    outDir,
    ...overrides,
  };
  const { diagnostics } = ts.createProgram(fileNames, emitting).emit();
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(emitting)));
}

for (const folder of ["dist/esm", "dist/cjs"]) rmSync(folder, { recursive: true, force: true });
// Some entries have another shape under `require` than under `import`, and a file for each.
compile("dist/esm", ["src/playground", "src/**/require.cts"], {});
compile("dist/cjs", ["src/playground", "src/cli", "src/**/import*.ts"], {
  module: ts.ModuleKind.CommonJS,
  moduleResolution: ts.ModuleResolutionKind.Node10,
  esModuleInterop: true,
});
// Not an export condition: Jest with jsdom follows those, and its tests can write files.
const browser = { "./csv/csv-writer/writers.js": "./csv/csv-writer/browser.js" };
writeFileSync("dist/cjs/package.json", JSON.stringify({ type: "commonjs", sideEffects: false, browser }));
if (existsSync("dist/esm/cli/main.js")) chmodSync("dist/esm/cli/main.js", 0o755);
