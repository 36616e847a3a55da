// Turns a real data set into HCE and back: npm run demo -- [NAME]
import { isDeepStrictEqual } from "node:util";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { decode, encode } from "../src/index.js";
import { loadSet } from "./corpus.js";

const name = process.argv[2] ?? "penguins";
const value = loadSet(name);
const json = JSON.stringify(value);
const text = encode(value);
const isEqual = isDeepStrictEqual(decode(text), value);

const clip = (line: string): string => `  ${line.length > 116 ? `${line.slice(0, 115)}…` : line}`;
const [before, after] = [countTokens(json), countTokens(text)];
console.log(`${name} as compact JSON: ${before.toLocaleString("en")} tokens\n${clip(json)}\n`);
console.log(`As HCE: ${after.toLocaleString("en")} tokens, ${Math.round((1 - after / before) * 100)}% fewer`);
console.log(`${text.split("\n", 6).map(clip).join("\n")}\n`);
console.log(
  isEqual ? "Decoded again, it equals the original." : "Decoded again, it DIFFERS from the original.",
);
process.exitCode = isEqual ? 0 : 1;
