import { type PromptOptions, toPrompt } from "../../prompt/to-prompt.js";
import type { Value } from "../../base/values.js";
import type { SelectionOptions } from "../../results/select/selection.js";
import { formatByName, type FormatFlags, readValue } from "../io/formats.js";
import { Input } from "../io/input.js";
import { withLineEnd, writeOutput } from "../io/output.js";
import { withParser } from "../io/read-hce.js";
import { readSelected, warnOfUnmatched } from "../read-selected.js";
import { tokenCounter } from "../tokenizer.js";

interface Flags extends FormatFlags, SelectionOptions, Omit<PromptOptions, "parser"> {
  rootKey?: string;
  maxTokens?: number;
  maxCharacters?: number;
}

async function withinBudget(value: Value, name: string, flags: Flags): Promise<string> {
  const { view } = await import("../../results/view.js");
  const { maxTokens, maxCharacters, legend } = flags;
  const countTokens = maxTokens === undefined ? undefined : tokenCounter("o200k_base");
  // The line end that the output gets counts too.
  const { text, unmatched } = view(value, {
    pick: flags.pick,
    omit: flags.omit,
    legend,
    maxTokens,
    maxCharacters: maxCharacters && Math.max(maxCharacters - 1, 1),
    countTokens: countTokens && ((candidate) => countTokens(`${candidate}\n`)),
  });
  warnOfUnmatched(name, unmatched);
  return text;
}

export function run(file: string | undefined, flags: Flags): Promise<void> {
  const format = formatByName(file) === "hce" ? "hce" : "json";
  return new Input(file, flags).use(async (input) => {
    if ((flags.maxTokens ?? flags.maxCharacters) !== undefined)
      return writeOutput(
        withLineEnd(await withinBudget(await readValue(input, flags, format), input.name, flags), {}),
        flags.output,
      );
    const value = await readSelected(input, flags, format);
    const text = toPrompt(
      flags.rootKey === undefined ? value : { [flags.rootKey]: value },
      await withParser(flags),
    );
    await writeOutput(withLineEnd(text, flags), flags.output);
  });
}
