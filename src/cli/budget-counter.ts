// How the proxy counts tokens. It stands apart, so that other commands do not load the estimate.
import { estimateTokens } from "../results/estimate-tokens.js";
import { tokenCounter } from "./tokenizer.js";

/** The tokenizer's time grows with the square of such a run's length. */
const LONG_RUN = /[\p{L}\p{M}]{512}|[\s/]{512}|[^\s\p{L}\p{N}]{512}/gu;

/** Cuts each long run into pieces, and adds a token for each cut, so as to err on the safe side. */
function countInPieces(text: string, count: (text: string) => number): number {
  let [tokens, start] = [0, 0];
  for (const { index, 0: run } of text.matchAll(LONG_RUN)) {
    tokens += count(text.slice(start, index + run.length)) + 1;
    start = index + run.length;
  }
  return tokens + count(text.slice(start));
}

/**
 * Counts in o200k_base, or estimates if gpt-tokenizer is not installed. That is slow to load, so a text is only
 * estimated while it has no more bytes than the budget has tokens, and so cannot be over.
 */
export function budgetCounter(maxTokens: number): (text: string) => number {
  let count: ((text: string) => number) | undefined;
  return (text) => {
    const bytes = Buffer.byteLength(text);
    if (bytes <= maxTokens) return Math.min(estimateTokens(text), bytes);
    return countInPieces(text, (count ??= tokenCounter("o200k_base") ?? estimateTokens));
  };
}
