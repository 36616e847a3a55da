import { STOCK_DIALECT } from "../format/dialect/dialect.js";
import { stringifyJson } from "../base/json.js";
import { flagOption, givenOptions } from "../base/options.js";
import type { Value } from "../base/values.js";
import { valueToText } from "../format/codec/value-to-text.js";
import { type Draft, draftOf, isPlain, printDraft } from "../format/codec/encode.js";
import {
  type EncodeOptions,
  type EncodeSettings,
  resolveEncodeOptions,
} from "../format/codec/encode-options.js";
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

const formsIn = (draft: Draft): Iterable<Form> =>
  "root" in draft ? formsOf(draft.root) : formsOfFlat(draft);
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

/** Whether HCE surely saves less than `toBeat`, even if it also spares a token for the quotes of each text. Escapes may cost more. */
function isSureLoss(json: string, saving: number, toBeat: number): boolean {
  let room = toBeat - saving;
  for (let at = json.indexOf('"'); at >= 0 && room > 0; at = json.indexOf('"', at + 1)) room -= 0.5;
  return room > 0 && !json.includes("\\");
}

/** Settles a close call by comparing the two texts. */
function beats(text: string, json: string, toBeat: number): boolean {
  return (
    json.length - text.length > toBeat * LEAST_CHARACTERS_PER_TOKEN &&
    marksCost(json) - marksCost(text) > toBeat
  );
}

/** What `toPrompt` chose: HCE with its legend, which is empty if none was asked for, or JSON. */
export type PromptParts = { text: string; legend: string } | { text: string; legend?: undefined };

function choose(
  value: Value,
  settings: EncodeSettings,
  options: PromptOptions,
  hasLegend: boolean,
): PromptParts {
  const { dialect, indent } = settings;
  const draft = draftOf(value, settings);
  const { saving } = draft;
  // An edited grammar may refuse some forms, so only its text shows which were used.
  let text = dialect.parser && printDraft(value, settings, draft);
  const legends = hasLegend ? legendsOf(dialect) : undefined;
  // Only the legend's length is needed to choose, so its text is made once HCE has won.
  const lines =
    legends?.linesFor(text === undefined ? formsIn(draft) : formsOf(parse(text, options).root)) ?? 0;
  const toBeat = MARGIN + (legends ? legendCost(legends.length(lines)) : 0);
  let json = saving < toBeat && isPlain(settings) ? stringifyJson(value) : undefined;
  if (json !== undefined && isSureLoss(json, saving, toBeat)) return { text: json };

  text ??= printDraft(value, settings, draft);
  // The planner does not know what a dialect or a layout that was asked for costs.
  const isUsual = saving < Infinity && dialect === STOCK_DIALECT && indent === 1;
  if (!isUsual || !isSureGain(text, saving, toBeat)) {
    json ??= stringifyJson(value);
    if (!beats(text, json, toBeat) && !(dialect.parser && misreading(json, value, dialect)))
      return { text: json };
  }
  return { text, legend: legends?.text(lines) ?? "" };
}

export function promptParts(input: unknown, options: PromptOptions): PromptParts {
  const hasLegend = flagOption("legend", options.legend, true);
  return valueToText(input, resolveEncodeOptions(options, "rows"), (value, settings) =>
    choose(value, settings, options, hasLegend),
  );
}

export function joinPrompt({ text, legend }: PromptParts): string {
  if (legend === undefined) return COUNT_ALONE.test(text) ? `${text}\n` : text;
  return legend === "" ? text : `${legend}\n\`\`\`\n${text}\n\`\`\``;
}

/** A value, ready for a prompt or a tool result: a legend and the rows style, or compact JSON where that costs less. */
export function toPrompt(input: unknown, options?: PromptOptions): string {
  return joinPrompt(promptParts(input, givenOptions(options)));
}
