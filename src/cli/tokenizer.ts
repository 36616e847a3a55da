import { findPeer } from "../generator/load-peer.cjs";

interface Tokenizer {
  countTokens(text: string, options: { disallowedSpecial: Set<string> }): number;
}

/** Nothing, if gpt-tokenizer is not installed. */
export function tokenCounter(encoding: string): ((text: string) => number) | undefined {
  const tokenizer = findPeer(`gpt-tokenizer/encoding/${encoding}`) as Tokenizer | undefined;
  // Text such as <|endoftext|> in the data is only text.
  return tokenizer && ((text) => tokenizer.countTokens(text, { disallowedSpecial: new Set() }));
}
