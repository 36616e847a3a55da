import { boundary } from "../base/boundary.js";
import { choiceOption, flagOption, givenOptions } from "../base/options.js";
import { requireText } from "../parse/parse.js";
import { compile } from "./compile.js";
import { loadPeer } from "./load-peer.cjs";
import { GRAMMAR_SOURCE, PRELUDE_SOURCE } from "./sources.generated.js";

export interface GenerateOptions {
  /** `"javascript"` gives an ES module that Node imports directly. Default `"typescript"`. */
  language?: "typescript" | "javascript";
  /** `false` gives peggy's own code, which is slower and easier to step through. Default `true`. */
  optimise?: boolean;
  /** The text holds only the rules that differ from the stock grammar. Default `false`. */
  extend?: boolean;
}

/**
 * Compiles an edited copy of the grammar to the source of a parser module that imports nothing at run
 * time. A mistake in the grammar is an `HCEError` with its line.
 */
export function generateParser(grammarText: string, given?: GenerateOptions): string {
  const options = givenOptions(given);
  requireText(grammarText);
  const target = {
    language: choiceOption("language", options.language, ["typescript", "javascript"]),
    optimise: flagOption("optimise", options.optimise, true),
    base: flagOption("extend", options.extend, false) ? GRAMMAR_SOURCE : undefined,
    prelude: PRELUDE_SOURCE,
    load: loadPeer,
    resultType: 'import("hce-format/parser").Document',
  };
  return boundary({ text: grammarText }, () => compile(grammarText, target));
}
