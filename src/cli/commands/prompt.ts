import { type PromptOptions, toPrompt } from "../../prompt/to-prompt.js";
import { formatByName, type FormatFlags } from "../io/formats.js";
import { Input } from "../io/input.js";
import { withLineEnd, writeOutput } from "../io/output.js";
import { withParser } from "../io/read-hce.js";
import { readSelected, type SelectionFlags } from "../read-selected.js";

interface Flags extends FormatFlags, SelectionFlags, Omit<PromptOptions, "parser"> {
  rootKey?: string;
}

export function run(file: string | undefined, flags: Flags): Promise<void> {
  return new Input(file, flags).use(async (input) => {
    const value = await readSelected(input, flags, formatByName(file) === "hce" ? "hce" : "json");
    const text = toPrompt(
      flags.rootKey === undefined ? value : { [flags.rootKey]: value },
      await withParser(flags),
    );
    await writeOutput(withLineEnd(text, flags), flags.output);
  });
}
