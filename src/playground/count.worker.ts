import { encode as encodeToon } from "@toon-format/toon";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import type { Counting, Counts } from "./messages.js";

const count = (text: string): number => countTokens(text, { disallowedSpecial: new Set() });

self.onmessage = ({ data: { json, compactJson, hce, prompt } }: MessageEvent<Counting>) => {
  const counts: Counts = {
    indented: count(json),
    compact: count(compactJson),
    toon: count(encodeToon(JSON.parse(compactJson))),
    hce: count(hce),
    prompt: count(prompt),
  };
  self.postMessage(counts);
};
