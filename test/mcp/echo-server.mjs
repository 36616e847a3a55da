// A server that says whatever a request's `say` holds, line for line, and echoes a line that is no JSON.
import process from "node:process";
import { createInterface } from "node:readline";

for await (const line of createInterface({ input: process.stdin })) {
  const said = line.startsWith("{") ? (JSON.parse(line).say ?? []) : [line];
  for (const text of said) process.stdout.write(`${text}\n`);
}
