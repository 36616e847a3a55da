import { lineEndOf } from "../../base/dialect.js";
import type { Value } from "../../base/values.js";
import { encode } from "../../codec/encode.js";
import { BlockWriter } from "../../codec/encode-stream.js";
import { type ClassicOptions, encodeClassic, resolveClassicOptions } from "../../codec/hce-encoder.js";
import type { Style } from "../../print/spelling.js";
import { CliError, EXIT } from "../failure.js";
import { type FormatFlags, readRecords, readValue } from "../io/formats.js";
import { Input } from "../io/input.js";
import { writeOutput } from "../io/output.js";

interface Flags extends FormatFlags, ClassicOptions {
  style?: Style;
  rootKey?: string;
  stream?: boolean;
  legend?: boolean;
}

async function* streamed(input: Input, flags: Flags): AsyncGenerator<string> {
  const writer = new BlockWriter(flags);
  const batches = await readRecords(input, flags, "json");
  let text = writer.start();
  for await (const batch of batches) {
    for (const record of batch) text += writer.add(record);
    if (batch.length === 0) continue;
    yield text;
    text = "";
  }
  yield text + writer.end() + lineEndOf(flags);
}

async function whole(value: Value, flags: Flags): Promise<string> {
  const keyed = flags.rootKey === undefined ? value : { [flags.rootKey]: value };
  const text =
    flags.style === "classic" ? encodeClassic(keyed, resolveClassicOptions(flags)) : encode(keyed, flags);
  const ended = /[\r\n]$/.test(text.slice(-1)) ? text : text + lineEndOf(flags);
  if (!flags.legend) return ended;
  const { legend } = await import("../../prompt/legend.js");
  return `${legend(text, { ...flags, parser: undefined })}\n\n${ended}`;
}

export function run(file: string | undefined, flags: Flags): Promise<void> {
  if (flags.stream && flags.style === "classic")
    throw new CliError("--stream writes the compact style only", EXIT.badUsage);
  // Checked now, so that a bad flag does not wait for the input.
  resolveClassicOptions(flags);
  return new Input(file, flags).use(async (input) => {
    const text = flags.stream
      ? streamed(input, flags)
      : await whole(await readValue(input, flags, "json"), flags);
    await writeOutput(text, flags.output);
  });
}
