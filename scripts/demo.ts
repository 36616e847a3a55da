// Turns a real data set into a prompt and reads it back, fits it in a budget, and reads a typed reply: npm run demo -- [NAME]
import { isDeepStrictEqual } from "node:util";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { z } from "zod";
import { decodeLenient, toPrompt } from "../src/index.js";
import { replyFormat } from "../src/reply.js";
import { toolResults } from "../src/tools.js";
import { loadSet } from "./corpus.js";

const DEFAULT_SET = "earthquakes";
const name = process.argv[2] ?? DEFAULT_SET;
const value = loadSet(name);
const json = JSON.stringify(value);
const prompt = toPrompt(value);
const isEqual = isDeepStrictEqual(decodeLenient(prompt).value, value);

const clip = (line: string): string => `  ${line.length > 116 ? `${line.slice(0, 115)}…` : line}`;
const [before, after] = [countTokens(json), countTokens(prompt)];
console.log(`${name} as compact JSON: ${before.toLocaleString("en")} tokens\n${clip(json)}\n`);
console.log(
  `As a prompt, legend included: ${after.toLocaleString("en")} tokens, ${Math.round((1 - after / before) * 100)}% fewer`,
);
console.log(`${prompt.split("\n", 14).map(clip).join("\n")}\n  …\n`);
console.log(isEqual ? "Read back, it equals the original." : "Read back, it DIFFERS from the original.");

const BUDGET = 800;
const { show, read } = toolResults({ maxTokens: BUDGET, countTokens });
const view = show(value);
console.log(`\nAs a tool's result in a budget of ${BUDGET} tokens, it takes ${countTokens(view)}:`);
console.log(view.split("\n").map(clip).join("\n"));
const id = /"id":"(\w+)".*$/.exec(view)?.[1];
if (id !== undefined && name === DEFAULT_SET) {
  const request = { id, fields: ["properties.title"], sort: "-properties.mag", limit: 3 };
  console.log(`\nA model can then ask: read_result ${JSON.stringify(request)}`);
  console.log(read(request).split("\n").map(clip).join("\n"));
}

const format = replyFormat(
  z.array(
    z.object({ place: z.string(), zip: z.string(), magnitude: z.number(), felt: z.boolean().optional() }),
  ),
);
// Written here as a model might write it, with a row that has lost its indentation and its field's name.
const reply = '```\n[] of (place,zip,magnitude,felt?):\n "Anza, CA",92539,1.10\nHilo,96720,2.5,true\n```';
const { value: records, repairs } = await format.parse(reply);
const indented = (text: string): string => text.replace(/^/gm, "  ");
console.log(
  `\nA schema gives the instructions for a reply:\n${indented(format.instructions)}\n\nThis sample reply:\n${indented(reply)}\n`,
);
console.log(`is read as:\n${indented(records.map((record) => JSON.stringify(record)).join("\n"))}`);
for (const { line, message } of repairs) console.log(`  Repair on line ${line}: ${message}`);
process.exitCode = isEqual ? 0 : 1;
