import { boundary } from "../base/boundary.js";
import { resolveDialect } from "../base/dialect.js";
import { stringifyJson } from "../base/json.js";
import { flagOption, givenOptions } from "../base/options.js";
import { writeValue } from "../codec/encode.js";
import type { EncodeOptions } from "../codec/encode-options.js";
import { misreading } from "../codec/print-for-parser.js";
import { parse } from "../parse/parse.js";
import { COUNT_ALONE } from "../print/printer.js";
import { formsOf } from "../tree/forms.js";
import { estimateTokens } from "./estimate-tokens.js";
import { legendFor } from "./legend.js";

export interface PromptOptions extends Omit<EncodeOptions, "style"> {
  /** `false` gives the text alone, for a model whose system prompt holds `legend()`. Default `true`. */
  legend?: boolean;
}

/** HCE must win by this much, which covers what the estimate can get wrong. */
const MARGIN = { share: 0.04, tokens: 4 };

/** A value, ready for a prompt or a tool result: a legend and the rows style, or compact JSON where that costs less. */
export function toPrompt(input: unknown, given?: PromptOptions): string {
  const options = givenOptions(given);
  const hasLegend = flagOption("legend", options.legend, true);
  const dialect = resolveDialect(options);
  const { value, root, text } = writeValue(input, options, "rows");
  const prompt = hasLegend
    ? `${legendFor(formsOf(dialect.parser ? parse(text, options).root : root), dialect)}\n\`\`\`\n${text}\n\`\`\``
    : text;
  return boundary({ path: "$" }, () => {
    const json = stringifyJson(value);
    const toBeat = estimateTokens(prompt) * (1 + MARGIN.share) + MARGIN.tokens;
    if (estimateTokens(json, toBeat) > toBeat) return prompt;
    if (dialect.parser && misreading(json, value, dialect)) return prompt;
    return COUNT_ALONE.test(json) ? `${json}\n` : json;
  });
}
