import { formatByName } from "../io/formats.js";
import { Input } from "../io/input.js";
import { writeOutput } from "../io/output.js";
import { type HceFlags, readHce, readHceRecords } from "../io/read-hce.js";
import { jsonLinesText, jsonText } from "../io/write-json.js";

interface Flags extends HceFlags {
  to?: "json" | "jsonl";
  compact?: boolean;
}

export function run(file: string | undefined, flags: Flags): Promise<void> {
  return new Input(file, flags).use(async (input) => {
    const toLines = (flags.to ?? formatByName(flags.output)) === "jsonl";
    const text = toLines
      ? jsonLinesText(readHceRecords(input, flags))
      : jsonText(await readHce(input, flags), flags.compact ? 0 : 2);
    await writeOutput(text, flags.output);
  });
}
