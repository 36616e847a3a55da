import { boundary } from "../base/boundary.js";
import { resolveDialect, STOCK_DIALECT } from "../format/dialect/dialect.js";
import { stringifyJson } from "../base/json.js";
import { flagOption, givenOptions } from "../base/options.js";
import { writeValue } from "../format/codec/encode.js";
import type { EncodeOptions } from "../format/codec/encode-options.js";
import { misreading } from "../format/codec/print-for-parser.js";
import { parse } from "../format/parse/parse.js";
import { COUNT_ALONE } from "../format/print/printer.js";
import { formsOf } from "../format/tree/forms.js";
import { legendFor } from "./legend.js";
import { marksCost } from "./marks-cost.js";

export interface PromptOptions extends Omit<EncodeOptions, "style"> {
  /** `false` gives the text alone, for a model whose system prompt holds `legend()`. Default `true`. */
  legend?: boolean;
}

/** What HCE must win by, in tokens, which covers what the estimates can get wrong. */
const MARGIN = 9;
const LEAST_CHARACTERS_PER_TOKEN = 2;
const LEGEND_COST = { perCharacter: 1 / 2.8, fence: 4 };

/** The least that a text saves over JSON, given what the planner expects. The planner does not count quotes. */
function sureGain(text: string, saving: number): number {
  let quotes = 0;
  for (let at = text.indexOf("'"); at >= 0; at = text.indexOf("'", at + 1)) quotes++;
  return saving * 0.88 - text.length * 0.01 - quotes;
}

/** What `toPrompt` chose: HCE with its legend, which is empty if none was asked for, or JSON. */
export type PromptParts = { text: string; legend: string } | { text: string; legend?: undefined };

export function promptParts(input: unknown, options: PromptOptions): PromptParts {
  const hasLegend = flagOption("legend", options.legend, true);
  const dialect = resolveDialect(options);
  const { value, root, text, saving } = writeValue(input, options, "rows");
  const legend = hasLegend
    ? legendFor(formsOf(dialect.parser ? parse(text, options).root : root), dialect)
    : "";
  const toBeat = MARGIN + (hasLegend ? legend.length * LEGEND_COST.perCharacter + LEGEND_COST.fence : 0);
  // The planner does not know what a dialect or a layout that was asked for costs.
  const isUsual = saving < Infinity && dialect === STOCK_DIALECT && (options.indent ?? 1) === 1;
  if (isUsual && sureGain(text, saving) > toBeat) return { text, legend };
  return boundary({ path: "$" }, () => {
    const json = stringifyJson(value);
    const wins =
      json.length - text.length > toBeat * LEAST_CHARACTERS_PER_TOKEN &&
      marksCost(json) - marksCost(text) > toBeat;
    return wins || (dialect.parser && misreading(json, value, dialect)) ? { text, legend } : { text: json };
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
