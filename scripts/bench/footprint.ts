import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { table, timeTogether } from "./report.js";

const DECODERS = {
  HCE: 'export { decode } from "hce-format";',
  TOON: 'export { decode } from "@toon-format/toon";',
  GCF: 'export { decodeGeneric } from "@blackwell-systems/gcf";',
  TRON: 'export { parse } from "@tron-format/tron";',
};

function bundleSizes(contents: string): string[] {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = outputFiles[0]!.contents;
  return [code, gzipSync(code)].map((bytes) => `${(bytes.length / 1000).toFixed(1)} kB`);
}

const COMMANDS: Record<string, [flags: string[], input: string]> = {
  "`node`, doing nothing": [["--input-type=module", "-e", ""], ""],
  "`hce --version`": [["dist/esm/cli/main.js", "--version"], ""],
  "`hce encode`, one record": [["dist/esm/cli/main.js", "encode"], '[{"a":1}]'],
  "`hce decode`, one record": [["dist/esm/cli/main.js", "decode"], "[1](a): 1"],
};

export function footprint(): Record<string, string> {
  const starts = timeTogether(
    Object.values(COMMANDS).map(
      ([flags, input]) =>
        () =>
          execFileSync(process.execPath, flags, { input }),
    ),
  );
  const startRows = Object.keys(COMMANDS).map((name, index) => [
    name,
    `${Math.round(starts[index]!)} ms`,
    (starts[index]! / starts[0]!).toFixed(1),
  ]);
  const bundles = Object.entries(DECODERS).map(([name, contents]) => [name, ...bundleSizes(contents)]);
  return {
    footprint: `${table(["A bundle of the decoder alone", "Minified", "Gzipped"], bundles)}\n\n${table(["Start-up", "Time", "÷ Node's own"], startRows)}`,
  };
}
