// Runs the properties at length: npm run fuzz -- [--cases N] [--seed N] [--only PATTERN] [--unshrunk]
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { buildSync } from "esbuild";

// Bundled first, because tsx names each of the parser's closures on every parse, which halves the speed.
const outfile = `dist/fuzz/${process.pid}.mjs`;
buildSync({
  entryPoints: ["test/support/run-properties.ts"],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  },
});
try {
  execFileSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: "inherit" });
} catch {
  process.exitCode = 1;
} finally {
  rmSync(outfile);
}
