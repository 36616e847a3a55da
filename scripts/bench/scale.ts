import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadSet } from "../corpus.js";
import { HCE, roundTrips } from "./formats.js";
import { median, table } from "./report.js";

const SMALL_HEAP = "--max-old-space-size=16";

interface Cost {
  time: number;
  megabytes: number;
}

function measure(task: string, argument: string, flags: string[] = []): Cost {
  const once = (): Cost =>
    JSON.parse(
      execFileSync(process.execPath, [...flags, "scripts/bench/scale-worker.mjs", task, argument], {
        encoding: "utf8",
      }),
    ) as Cost;
  const runs = [once(), once(), once()];
  return { time: median(runs.map((run) => run.time)), megabytes: median(runs.map((run) => run.megabytes)) };
}

function cells(ours: Cost, json: Cost): string[] {
  return [
    `${Math.round(ours.time)} ms (${(ours.time / json.time).toFixed(1)}×)`,
    `${Math.round(ours.megabytes)} MB (${(ours.megabytes / json.megabytes).toFixed(1)}×)`,
  ];
}

export function scale(): Record<string, string> {
  const sample = loadSet("flights-20k") as unknown[];
  const perRecord = JSON.stringify(sample).length / sample.length;
  const folder = mkdtempSync(join(tmpdir(), "hce-bench-"));
  const [json, hce] = [join(folder, "data.json"), join(folder, "data.hce")];
  try {
    const rows = [1, 10, 100].map((megabytes) => {
      const value = Array.from(
        { length: (megabytes * 1e6) / perRecord },
        (_, index) => sample[index % sample.length],
      );
      const text = HCE.encode(value);
      roundTrips(HCE, text, value);
      writeFileSync(json, JSON.stringify(value));
      writeFileSync(hce, text);
      return [
        `${megabytes} MB`,
        ...cells(measure("decode", hce), measure("parse", json)),
        ...cells(measure("encode", json), measure("stringify", json)),
      ];
    });
    const peaks = [100_000, 1_000_000, 4_000_000].map((count) => [
      count.toLocaleString("en"),
      `${Math.round(measure("csv", `${count}`, [SMALL_HEAP]).megabytes)} MB`,
    ]);
    return {
      scale: table(["JSON", "Decode time", "Decode peak", "Encode time", "Encode peak"], rows),
      "csv-memory": table(["Rows through `toCsvStream`, in a 16 MB heap", "Peak memory"], peaks),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
