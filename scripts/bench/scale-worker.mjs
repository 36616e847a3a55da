// One measurement in a process of its own, so that its peak memory is its own. Plain JavaScript, with
// no loader to weigh in.
import { readFileSync } from "node:fs";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { toCsvStream } from "../../dist/esm/csv/index.js";
import { decode, encode } from "../../dist/esm/index.js";

const [task, argument] = process.argv.slice(2);

function* records(count) {
  for (let id = 0; id < count; id++) yield { id, name: `name ${id}`, place: { x: id / 8, y: -id } };
}

async function streamCsv(count) {
  let length = 0;
  for await (const chunk of toCsvStream(records(count))) length += chunk.length;
  return length;
}

const read = () => readFileSync(argument, "utf8");
const [prepare, run] = {
  parse: [read, JSON.parse],
  decode: [read, decode],
  stringify: [() => JSON.parse(read()), JSON.stringify],
  encode: [() => JSON.parse(read()), encode],
  csv: [() => Number(argument), streamCsv],
}[task];

const input = prepare();
const start = performance.now();
await run(input);
process.stdout.write(
  JSON.stringify({ time: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 }),
);
