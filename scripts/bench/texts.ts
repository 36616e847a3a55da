// How the first view of a text grows with the text, in a small heap.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { table } from "./report.js";

const HEAP = "--max-old-space-size=512";
const MEGABYTES = [5, 50];
const RUNS = 2;
/** Each text has it once, in the middle, and each view must show it. */
const NEEDLE = "BLOCKED";

interface Sample {
  name: string;
  line(index: number): string;
  needle: string;
  omit?: string;
}

const stamp = (index: number): string => new Date(1.7e12 + index * 37).toISOString();
/** Digits would make all lines one pattern, which is the easy case. */
const word = (index: number): string => index.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[+digit]!);
const request = (index: number): string =>
  `${stamp(index)} INFO request ${JSON.stringify({ id: index, path: `/items/${word(index)}`, token: "secret" })}`;

const job = (index: number, status: string): string =>
  JSON.stringify({
    id: index,
    title: `Export ${word(index)}`,
    status,
    at: stamp(index),
    seconds: index % 90,
  });

const SAMPLES: Sample[] = [
  { name: "Records, as JSON Lines", line: (index) => job(index, "done"), needle: job(-1, NEEDLE) },
  {
    name: "A build's log, in colour",
    line: (index) => `${stamp(index)} \x1b[32mCompiling\x1b[0m module ${word(index)} v1.${index % 90}.0`,
    needle: `${stamp(0)} error: the port is ${NEEDLE}`,
  },
  {
    name: "A log of different errors",
    line: (index) => `src/${word(index)}.c:${index % 900}:5: warning: cannot find '${word(index * 7)}' here`,
    needle: `src/main.c:1:1: fatal error: the port is ${NEEDLE}`,
  },
  { name: "A log with JSON in each line", line: request, needle: `${stamp(0)} ERROR the port is ${NEEDLE}` },
  {
    name: "The same, with `omit`",
    line: request,
    needle: `${stamp(0)} ERROR the port is ${NEEDLE}`,
    omit: "token",
  },
  {
    name: "Markdown",
    line: (index) =>
      index % 20 === 0 ? `\n### On ${word(index)}\n` : `This is the sentence on ${word(index)}, in full.`,
    needle: `\n# ${NEEDLE}\n`,
  },
];

function textOf({ line, needle }: Sample, megabytes: number): string {
  const lines: string[] = [];
  for (let length = 0; length < megabytes * 1e6;)
    length += lines[lines.push(line(lines.length)) - 1]!.length + 1;
  lines[lines.length >> 1] = needle;
  return lines.join("\n");
}

function measure(file: string, { name, omit }: Sample): { time: number; megabytes: number } {
  const runs = Array.from({ length: RUNS }, () => {
    const args = [HEAP, "scripts/bench/texts-worker.mjs", file, ...(omit ? [omit] : [])];
    const output = execFileSync(process.execPath, args, { encoding: "utf8" });
    return JSON.parse(output) as { time: number; megabytes: number; shown: string };
  });
  if (!runs[0]!.shown.includes(NEEDLE)) throw new Error(`${name}: the view lacks the line that matters`);
  return {
    time: Math.min(...runs.map(({ time }) => time)),
    megabytes: Math.min(...runs.map(({ megabytes }) => megabytes)),
  };
}

export function texts(): Record<string, string> {
  const folder = mkdtempSync(join(tmpdir(), "hce-bench-"));
  const file = join(folder, "text");
  try {
    const rows = SAMPLES.map((sample) => {
      const [small, large] = MEGABYTES.map((megabytes) => {
        writeFileSync(file, textOf(sample, megabytes));
        return measure(file, sample);
      });
      return [
        sample.name,
        `${(large!.time / 1000).toFixed(1)} s`,
        (large!.time / small!.time).toFixed(1),
        `${Math.round(large!.megabytes)} MB`,
        (large!.megabytes / small!.megabytes).toFixed(1),
      ];
    });
    const titles = [
      "A first view of 50 MB, in a 512 MB heap",
      "Processor time",
      "÷ 5 MB",
      "Peak memory",
      "÷ 5 MB",
    ];
    return { texts: table(titles, rows) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
