import { stringifyJson } from "../../base/json.js";
import { encode } from "../../codec/encode.js";
import type { EncodeOptions } from "../../codec/encode-options.js";
import { CliError } from "../failure.js";
import { type FormatFlags, readValue } from "../io/formats.js";
import { Input } from "../io/input.js";
import { writeOutput } from "../io/output.js";

interface Flags extends FormatFlags, EncodeOptions {
  tokenizer: string;
}

interface Tokenizer {
  countTokens(text: string, options: { disallowedSpecial: Set<string> }): number;
}

async function loadTokenizer(name: string): Promise<Tokenizer> {
  try {
    return (await import(`gpt-tokenizer/encoding/${name}`)) as Tokenizer;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new CliError(
      "Counting tokens needs gpt-tokenizer, which is not installed. Run: npm install gpt-tokenizer",
    );
  }
}

export function run(file: string | undefined, flags: Flags): Promise<void> {
  return new Input(file, flags).use(async (input) => {
    const tokenizer = await loadTokenizer(flags.tokenizer);
    const value = await readValue(input, flags, "hce");
    const texts = {
      "Indented JSON": stringifyJson(value, 2),
      "Compact JSON": stringifyJson(value),
      HCE: encode(value, flags),
    };
    // Text such as <|endoftext|> in the data is only text.
    const counts = Object.values(texts).map((text) =>
      tokenizer.countTokens(text, { disallowedSpecial: new Set() }),
    );
    const line = (name: string, ...cells: string[]): string =>
      `${name.padEnd(14)}${cells.map((cell) => cell.padStart(17)).join("")}\n`;
    const rows = Object.entries(texts).map(([name, text], index) =>
      line(
        name,
        counts[index]!.toLocaleString("en"),
        `${((100 * counts[index]!) / counts[1]!).toFixed(1)}%`,
        text.length.toLocaleString("en"),
      ),
    );
    await writeOutput(
      [line(flags.tokenizer, "tokens", "of compact JSON", "characters"), ...rows],
      flags.output,
    );
  });
}
