import { givenOptions } from "../base/options.js";
import { type GenerateOptions, generateWith } from "./generate.js";
import { loadPeer } from "./load-peer.cjs";

export type { GenerateOptions } from "./generate.js";

/**
 * Compiles an edited copy of the grammar to the source of a parser module that imports nothing at run
 * time. A mistake in the grammar is an `HCEError` with its line.
 */
export function generateParser(grammarText: string, options?: GenerateOptions): string {
  return generateWith(loadPeer, grammarText, givenOptions(options));
}
