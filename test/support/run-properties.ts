// What `npm run fuzz` runs.
import { parseArgs } from "node:util";
import fc from "fast-check";
import { properties } from "./properties.js";

const { values } = parseArgs({
  options: {
    cases: { type: "string" },
    seed: { type: "string" },
    only: { type: "string" },
    unshrunk: { type: "boolean", default: false },
  },
});
const seed = Number(values.seed ?? Math.floor(Math.random() * 2 ** 31));
const chosen = Object.entries(properties).filter(([name]) => new RegExp(values.only ?? "").test(name));
const numRuns = Math.ceil(Number(values.cases ?? 1_000_000) / chosen.length);

console.log(`Seed ${seed}: ${numRuns} cases for each of ${chosen.length} properties`);
for (const [name, property] of chosen) {
  const started = Date.now();
  const details = await fc.check(property, { numRuns, seed, endOnFailure: values.unshrunk });
  console.log(
    `${details.failed ? "FAIL" : "ok  "} ${name} (${details.numRuns} cases, ${Math.round((Date.now() - started) / 1000)} s)`,
  );
  if (!details.failed) continue;
  console.log(`${fc.stringify(details.counterexample)}\n${details.errorInstance}`);
  process.exitCode = 1;
}
