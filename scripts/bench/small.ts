// The size of a tool result: a few records, warm, and then in a process that has just started.
import { execFileSync } from "node:child_process";
import { loadSet, recordsIn, TOKEN_SETS } from "../corpus.js";
import { type Format, OURS, PEERS } from "./formats.js";
import { flat, geometricMean, median, table, timeTogether } from "./report.js";

const FORMATS = [...OURS, ...PEERS];
const GCF = FORMATS.findIndex((format) => format.name === "GCF");
const COUNTS = [3, 10, 30];
const [ROUNDS, SAMPLE_TIME] = [9, 2];
const COLD_RUNS = 41;

const ROUND_TRIPS: [name: string, module: string, code: string][] = [
  ["GCF", "@blackwell-systems/gcf", "m.decodeGeneric(m.encodeGeneric(value))"],
  ["HCE", "hce-format", "m.decode(m.encode(value))"],
  ["HCE rows", "hce-format", 'm.decode(m.encode(value, { style: "rows" }))'],
  ["`toPrompt`", "hce-format", "m.decodeLenient(m.toPrompt(value))"],
  ["TOON", "@toon-format/toon", "m.decode(m.encode(value))"],
  ["TRON", "@tron-format/tron", "m.TRON.parse(m.TRON.stringify(value))"],
  ["TSON", "@zenoaihq/tson", "m.loads(m.dumps(value))"],
];

const JOBS: Record<string, (format: Format, value: unknown) => () => unknown> = {
  Decode: ({ encode, decode }, value) => decode.bind(undefined, flat(encode(value))),
  Encode: ({ encode }, value) => encode.bind(undefined, value),
};

function warm(): string {
  const sets = TOKEN_SETS.map(loadSet);
  const rows = Object.entries(JOBS).flatMap(([job, taskFor]) =>
    COUNTS.map((count) => {
      // Each round covers every set, so that the engine has met all their shapes before any is timed.
      const tasks = sets.flatMap((set) => FORMATS.map((format) => taskFor(format, recordsIn(set, count))));
      const times = timeTogether(tasks, ROUNDS, SAMPLE_TIME);
      const timeOf = (set: number, format: number): number => times[set * FORMATS.length + format]!;
      const means = FORMATS.map((_, format) =>
        geometricMean(sets.map((_, set) => timeOf(set, format) / timeOf(set, GCF))),
      );
      return [`${job} ${count} records`, ...means.map((mean) => mean.toFixed(2))];
    }),
  );
  return table(["Warm ÷ GCF's time", ...FORMATS.map((format) => format.name)], rows);
}

function coldRun(module: string, code: string, input: string): number[] {
  const script = `import { readFileSync } from "node:fs";
    const value = JSON.parse(readFileSync(0, "utf8")), start = performance.now();
    const m = await import("${module}"), loaded = performance.now();
    ${code};
    console.log(JSON.stringify([loaded - start, performance.now() - start]));`;
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { input, encoding: "utf8" }),
  ) as number[];
}

function cold(): string {
  const input = JSON.stringify(recordsIn(loadSet("cars"), 100));
  const runs = Array.from({ length: COLD_RUNS }, () =>
    ROUND_TRIPS.map(([, module, code]) => coldRun(module, code, input)),
  );
  const time = (format: number, part: number): number => median(runs.map((run) => run[format]![part]!));
  return table(
    ["Cold ÷ GCF's time", "Import", "Import, encode and decode"],
    ROUND_TRIPS.map(([name], format) => [
      name,
      ...[0, 1].map((part) => (time(format, part) / time(0, part)).toFixed(2)),
    ]),
  );
}

export function small(): Record<string, string> {
  return { small: `${warm()}\n\n${cold()}` };
}
