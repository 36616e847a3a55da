import { estimateTokens } from "../../results/estimate-tokens.js";
import { tokenCounter } from "../tokenizer.js";

/** Counts a page with its line end. The tokenizer is slow to load, and is not needed while a text has fewer bytes than the budget has tokens. */
export function lazyCounter(maxTokens: number): (text: string) => number {
  let count: ((text: string) => number) | undefined;
  return (text) => {
    const page = `${text}\n`;
    const bytes = Buffer.byteLength(page);
    if (count === undefined && bytes <= maxTokens) return Math.min(bytes, estimateTokens(page));
    return (count ??= tokenCounter("o200k_base") ?? estimateTokens)(page);
  };
}
