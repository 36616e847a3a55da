import { missedBugs, plantedBugs } from "../../test/testing/planted-bugs.js";
import { reach } from "./reach.js";
import { namesOrNone, table } from "./report.js";

const SEEDS = [1, 2, 3, 4, 5];

export async function planted(): Promise<Record<string, string>> {
  const bugs = await plantedBugs();
  const rows: string[][] = [];
  for (const seed of SEEDS) {
    const missed = await missedBugs(bugs, seed);
    rows.push([String(seed), `${bugs.length - missed.length} of ${bugs.length}`, namesOrNone(missed)]);
  }
  return { planted: table(["Seed", "Found", "Missed"], rows), reach: await reach() };
}
