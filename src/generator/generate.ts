import { boundary } from "../base/boundary.js";
import { type Fault, HCEError } from "../base/errors.js";
import { choiceOption, flagOption } from "../base/options.js";
import { placeOf } from "../base/place.js";
import { requireText } from "../format/parse/parse.js";
import { compile, type Target } from "./compile.js";
import { BUILDER_NAMES, GRAMMAR_SOURCE, PRELUDE_SOURCE } from "./sources.generated.js";

export interface GenerateOptions {
  /** `"javascript"` gives an ES module that Node imports directly, and `"commonjs"` one to `require`. Default `"typescript"`. */
  language?: "typescript" | "javascript" | "commonjs";
  /** `false` gives peggy's own code, which is slower and easier to step through. Default `true`. */
  optimise?: boolean;
  /** The text holds only the rules that differ from the stock grammar. Default `false`. */
  extend?: boolean;
  /** Hears of what is probably a mistake, such as an unused rule. By default that goes to `console.warn`. */
  onWarning?: (warning: HCEError) => void;
}

/** `load` gives peggy and ts-pegjs, which a page has to bundle. */
export function generateWith(load: Target["load"], grammarText: string, options: GenerateOptions): string {
  requireText(grammarText);
  const { onWarning = ({ message }) => console.warn(message) } = options;
  const warn = (problem: Fault): void => {
    const place = placeOf(grammarText, problem.offset);
    onWarning(new HCEError(problem.code, `Line ${place.line} of the grammar: ${problem.message}`, place));
  };
  const target: Target = {
    language: choiceOption("language", options.language, ["typescript", "javascript", "commonjs"]),
    optimise: flagOption("optimise", options.optimise, true),
    dialect: {
      stock: GRAMMAR_SOURCE,
      builders: BUILDER_NAMES,
      extends: flagOption("extend", options.extend, false),
      warn,
    },
    prelude: PRELUDE_SOURCE,
    resultType: 'import("hce-format/parser").Document',
    load,
  };
  return boundary({ text: grammarText }, () => compile(grammarText, target));
}
