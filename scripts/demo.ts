// Turns a real data set into a prompt and reads it back: npm run demo -- [NAME]
import { isDeepStrictEqual } from "node:util";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { decodeLenient, toPrompt } from "../src/index.js";
import { loadSet } from "./corpus.js";

const name = process.argv[2] ?? "earthquakes";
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
process.exitCode = isEqual ? 0 : 1;
