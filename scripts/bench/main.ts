// npm run bench -- [--write] [tokens speed small views questions estimate replies reply-tokens csv scale awkward footprint planted]
// Prints the tables of docs/benchmarks.md, and with --write puts them there.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";

const PAGE = "docs/benchmarks.md";

const BENCHMARKS: Record<string, () => Promise<Record<string, string>>> = {
  tokens: async () => (await import("./tokens.js")).tokens(),
  speed: async () => (await import("./speed.js")).speed(),
  small: async () => (await import("./small.js")).small(),
  views: async () => (await import("./views.js")).views(),
  estimate: async () => (await import("./estimate.js")).estimate(),
  texts: async () => (await import("./texts.js")).texts(),
  questions: async () => (await import("./questions.js")).questions(),
  replies: async () => (await import("./replies.js")).replies(),
  "reply-tokens": async () => (await import("./reply-tokens.js")).replyTokens(),
  planted: async () => (await import("./planted.js")).planted(),
  csv: async () => (await import("./csv.js")).csvSpeed(),
  scale: async () => (await import("./scale.js")).scale(),
  awkward: async () => (await import("./awkward.js")).awkward(),
  footprint: async () => (await import("./footprint.js")).footprint(),
};

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});

function publish(name: string, text: string): void {
  if (!name.endsWith(".svg")) console.log(`${text}\n`);
  if (!values.write) return;
  if (name.endsWith(".svg")) return writeFileSync(`docs/${name}`, text);
  const marked = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8").replace(
      marked,
      (_, open: string, close: string) => `${open}\n${text}\n${close}`,
    ),
  );
}

const unknown = positionals.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown !== undefined)
  throw new Error(`No benchmark is called ${unknown}. They are: ${Object.keys(BENCHMARKS).join(", ")}`);

if (positionals.length === 1) {
  for (const [name, text] of Object.entries(await BENCHMARKS[positionals[0]!]!())) publish(name, text);
} else {
  publish(
    "machine",
    `Measured with Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}, with ${Math.round(totalmem() / 2 ** 30)} GB.`,
  );
  // A process each, so that one benchmark's heap does not slow the next.
  for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) {
    execFileSync(
      process.execPath,
      [...process.execArgv, process.argv[1]!, name, ...(values.write ? ["--write"] : [])],
      { stdio: "inherit" },
    );
  }
}
