// node texts-worker.mjs FILE [PATH TO OMIT]: the processor time and the added peak memory of one first view.
import { readFileSync } from "node:fs";
import process from "node:process";
import { toolResults } from "../../dist/esm/tools.js";

const [file, ...omit] = process.argv.slice(2);
const before = process.resourceUsage().maxRSS;
const text = readFileSync(file, "utf8");
const started = process.cpuUsage();
const shown = toolResults({ maxTokens: 2500, omit }).show(text);
const { user, system } = process.cpuUsage(started);
const megabytes = (process.resourceUsage().maxRSS - before) / 1024;
process.stdout.write(JSON.stringify({ time: (user + system) / 1000, megabytes, shown }));
