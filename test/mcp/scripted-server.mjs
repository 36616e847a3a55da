// The server of script.mjs as a process. A request's `fill` gives bytes in hex, and how many of them stand for FILL.
import { Buffer } from "node:buffer";
import process from "node:process";
import { createInterface } from "node:readline";
import { scripted } from "./script.mjs";

const answer = scripted([{ tools: [] }]);
for await (const line of createInterface({ input: process.stdin }))
  for (const said of answer(line)) {
    const [before, after] = `${said}\n`.split("FILL");
    process.stdout.write(before);
    if (after === undefined) continue;
    const [hex, size] = JSON.parse(line).fill;
    process.stdout.write(Buffer.alloc(size, hex, "hex"));
    process.stdout.write(after);
  }
