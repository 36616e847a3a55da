import { encode as encodeToon } from "@toon-format/toon";
import type { Counting, Counts } from "../messages.js";
import { loadTokenizer } from "./tokenizer.js";

/** Empty where TOON refuses the value, as it does half of a surrogate pair. */
function toonOf(json: string): string {
  try {
    return encodeToon(JSON.parse(json));
  } catch {
    return "";
  }
}

export async function count(counting: Counting): Promise<Counts> {
  const countTokens = await loadTokenizer();
  const texts = Object.entries({ ...counting, toon: toonOf(counting.compact) });
  return Object.fromEntries(texts.flatMap(([name, text]) => (text ? [[name, countTokens(text)]] : [])));
}
