import { stringifyJson } from "../../base/json.js";
import { escapeControls } from "../../base/wording.js";
import { encode } from "../../format/codec/encode.js";
import type { EncodeOptions } from "../../format/codec/encode-options.js";
import { toPrompt } from "../../prompt/to-prompt.js";
import type { SelectionOptions } from "../../results/select/selection.js";
import { CliError } from "../failure.js";
import { reportOnEach } from "../io/each-input.js";
import type { FormatFlags } from "../io/formats.js";
import { Input } from "../io/input.js";
import { withParser } from "../io/read-hce.js";
import { readSelected } from "../read-selected.js";
import { alignColumns, percent, withCommas } from "../terminal-table.js";
import { tokenCounter } from "../tokenizer.js";

interface Flags extends FormatFlags, SelectionOptions, Omit<EncodeOptions, "parser"> {
  tokenizer: string;
}

async function statsOf(input: Input, flags: Flags, countTokens: (text: string) => number): Promise<string[]> {
  const value = await readSelected(input, flags, "hce");
  const options = await withParser(flags);
  const texts = Object.entries({
    "Indented JSON": stringifyJson(value, 2),
    "Compact JSON": stringifyJson(value),
    HCE: encode(value, options),
    "HCE, rows style": encode(value, { ...options, style: "rows" }),
    "Prompt, with legend": toPrompt(value, options),
  });
  const counts = texts.map(([, text]) => countTokens(text));
  const rows = texts.map(([name, text], index) => [
    name,
    withCommas(counts[index]!),
    percent(counts[index]! / counts[1]!, 1),
    withCommas(text.length),
  ]);
  return alignColumns([[flags.tokenizer, "tokens", "of compact JSON", "characters"], ...rows]);
}

export async function run(files: string[], flags: Flags): Promise<void> {
  const countTokens = tokenCounter(flags.tokenizer);
  if (countTokens === undefined)
    throw new CliError(
      "Counting tokens needs gpt-tokenizer, which is not installed. Run: npm install gpt-tokenizer",
    );
  await reportOnEach(files, flags, async (input) => {
    const lines = await statsOf(input, flags, countTokens);
    return files.length > 1 ? [`${escapeControls(input.name)}\n`, ...lines, "\n"] : lines;
  });
}
