import { boundary } from "../base/boundary.js";
import { type Dialect, resolveDialect, STOCK_DIALECT } from "../format/dialect/dialect.js";
import { stringifyJson } from "../base/json.js";
import { flagOption, givenOptions } from "../base/options.js";
import type { Value } from "../base/values.js";
import { WHOLE_VALUE, type Written } from "../format/codec/value-to-text.js";
import { writeValue } from "../format/codec/encode.js";
import type { EncodeOptions } from "../format/codec/encode-options.js";
import { misreading } from "../format/codec/print-for-parser.js";
import { parse } from "../format/parse/parse.js";
import { COUNT_ALONE } from "../format/print/printer.js";
import { formsOfFlat } from "../format/tree/flat-list.js";
import { type Form, formsOf } from "../format/tree/forms.js";
import { legendsOf } from "./legend.js";
import { marksCost } from "./marks-cost.js";

export interface PromptOptions extends Omit<EncodeOptions, "style"> {
  /** `false` gives the text alone, for a model whose system prompt holds `legend()`. Default `true`. */
  legend?: boolean;
}

/** What HCE must win by, in tokens, which covers what the estimates can get wrong. */
const MARGIN = 9;
const LEAST_CHARACTERS_PER_TOKEN = 2;
const LEGEND_COST = { perCharacter: 1 / 2.8, fence: 4 };

const formsIn = (root: Written["root"]): Iterable<Form> =>
  "kind" in root ? formsOf(root) : formsOfFlat(root);
const legendCost = (length: number): number => length * LEGEND_COST.perCharacter + LEGEND_COST.fence;

/** Whether a text surely saves more than `toBeat` over JSON, given what the planner expects. The planner does not count quotes. */
function isSureGain(text: string, saving: number, toBeat: number): boolean {
  const gain = saving * 0.88 - text.length * 0.01;
  if (gain <= toBeat) return false;
  if (gain - text.length > toBeat) return true;
  let quotes = 0;
  for (let at = text.indexOf("'"); at >= 0; at = text.indexOf("'", at + 1)) quotes++;
  return gain - quotes > toBeat;
}

/** Settles a close call by writing the JSON too. */
function jsonIfCheaper(value: Value, text: string, toBeat: number, dialect: Dialect): string | undefined {
  const json = stringifyJson(value);
  const loses =
    json.length - text.length > toBeat * LEAST_CHARACTERS_PER_TOKEN &&
    marksCost(json) - marksCost(text) > toBeat;
  return loses || (dialect.parser && misreading(json, value, dialect)) ? undefined : json;
}

/** What `toPrompt` chose: HCE with its legend, which is empty if none was asked for, or JSON. */
export type PromptParts = { text: string; legend: string } | { text: string; legend?: undefined };

export function promptParts(input: unknown, options: PromptOptions): PromptParts {
  const hasLegend = flagOption("legend", options.legend, true);
  const dialect = resolveDialect(options);
  const { value, root, text, saving } = writeValue(input, options, "rows");
  const legends = hasLegend ? legendsOf(dialect) : undefined;
  // Only the legend's length is needed to choose, so its text is made once HCE has won.
  const lines = legends?.linesFor(formsIn(dialect.parser ? parse(text, options).root : root)) ?? 0;
  const toBeat = MARGIN + (legends ? legendCost(legends.length(lines)) : 0);
  // The planner does not know what a dialect or a layout that was asked for costs.
  const isUsual = saving < Infinity && dialect === STOCK_DIALECT && (options.indent ?? 1) === 1;
  const json =
    isUsual && isSureGain(text, saving, toBeat)
      ? undefined
      : boundary(WHOLE_VALUE, () => jsonIfCheaper(value, text, toBeat, dialect));
  return json === undefined ? { text, legend: legends?.text(lines) ?? "" } : { text: json };
}

export function joinPrompt({ text, legend }: PromptParts): string {
  if (legend === undefined) return COUNT_ALONE.test(text) ? `${text}\n` : text;
  return legend === "" ? text : `${legend}\n\`\`\`\n${text}\n\`\`\``;
}

/** A value, ready for a prompt or a tool result: a legend and the rows style, or compact JSON where that costs less. */
export function toPrompt(input: unknown, options?: PromptOptions): string {
  return joinPrompt(promptParts(input, givenOptions(options)));
}
