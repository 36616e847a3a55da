import { boundary } from "../base/boundary.js";
import { resolveDialect, STOCK_DIALECT } from "../base/dialect.js";
import { stringifyJson } from "../base/json.js";
import { flagOption, givenOptions } from "../base/options.js";
import { writeValue } from "../codec/encode.js";
import type { EncodeOptions } from "../codec/encode-options.js";
import { misreading } from "../codec/print-for-parser.js";
import { parse } from "../parse/parse.js";
import { COUNT_ALONE } from "../print/printer.js";
import { formsOf } from "../tree/forms.js";
import { legendFor } from "./legend.js";

export interface PromptOptions extends Omit<EncodeOptions, "style"> {
  /** `false` gives the text alone, for a model whose system prompt holds `legend()`. Default `true`. */
  legend?: boolean;
}

/** The tokens that the text is sure to save over JSON, from what the planner expects. Each errs on JSON's side. */
const SURE_GAIN = { ofSaving: 0.9, perUnquotedKey: 0.45, perCharacter: -0.002, base: -8 };
const LEGEND_COST = { perCharacter: 1 / 2.9, fence: 4 };
/** The planner does not know what a dialect or a layout that was asked for costs, so there the text must be this short too. */
const MOST_OF_JSON = { dialect: 0.9, layout: 0.75 };

/** What `toPrompt` chose: HCE with its legend, which is empty if none was asked for, or JSON. */
export type PromptParts = { text: string; legend: string } | { text: string; legend?: undefined };

export function promptParts(input: unknown, options: PromptOptions): PromptParts {
  const hasLegend = flagOption("legend", options.legend, true);
  const dialect = resolveDialect(options);
  const { value, root, text, saving, keys } = writeValue(input, options, "rows");
  const gain =
    SURE_GAIN.ofSaving * saving +
    SURE_GAIN.perUnquotedKey * keys +
    SURE_GAIN.perCharacter * text.length +
    SURE_GAIN.base;
  const withLegend = (): string =>
    hasLegend ? legendFor(formsOf(dialect.parser ? parse(text, options).root : root), dialect) : "";
  const legend = gain > 0 ? withLegend() : "";
  const wins = gain > (hasLegend ? legend.length * LEGEND_COST.perCharacter + LEGEND_COST.fence : 0);
  const isUsual = saving < Infinity && dialect === STOCK_DIALECT && (options.indent ?? 1) === 1;
  if (wins && isUsual) return { text, legend };
  return boundary({ path: "$" }, () => {
    const json = stringifyJson(value);
    if (
      wins &&
      legend.length + text.length < json.length * MOST_OF_JSON[saving < Infinity ? "dialect" : "layout"]
    )
      return { text, legend };
    return dialect.parser && misreading(json, value, dialect)
      ? { text, legend: withLegend() }
      : { text: json };
  });
}

export function joinPrompt({ text, legend }: PromptParts): string {
  if (legend === undefined) return COUNT_ALONE.test(text) ? `${text}\n` : text;
  return legend === "" ? text : `${legend}\n\`\`\`\n${text}\n\`\`\``;
}

/** A value, ready for a prompt or a tool result: a legend and the rows style, or compact JSON where that costs less. */
export function toPrompt(input: unknown, options?: PromptOptions): string {
  return joinPrompt(promptParts(input, givenOptions(options)));
}
