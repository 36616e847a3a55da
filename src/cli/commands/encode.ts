import { lineEndOf } from "../../format/dialect/dialect.js";
import type { Value } from "../../base/values.js";
import { encode } from "../../format/codec/encode.js";
import { BlockWriter } from "../../format/codec/encode-stream.js";
import { type ClassicOptions, resolveClassicOptions } from "../../format/codec/hce-encoder.js";
import { legend } from "../../prompt/legend.js";
import { Selection, type SelectionOptions } from "../../results/select/selection.js";
import { CliError, EXIT } from "../failure.js";
import { type FormatFlags, readRecords } from "../io/formats.js";
import { Input } from "../io/input.js";
import { withLineEnd, writeOutput } from "../io/output.js";
import { withParser } from "../io/read-hce.js";
import { readSelected, warnOfUnmatched } from "../read-selected.js";

interface Flags extends FormatFlags, SelectionOptions, Omit<ClassicOptions, "parser"> {
  rootKey?: string;
  stream?: boolean;
  legend?: boolean;
}

async function* streamed(input: Input, flags: Flags): AsyncGenerator<string> {
  const writer = new BlockWriter(await withParser(flags));
  const selection = new Selection(flags);
  const batches = await readRecords(input, flags, "json");
  let text = writer.start();
  let matched: Set<string> | undefined;
  for await (const batch of batches) {
    for (const record of batch) {
      const { value, picked, omitted } = selection.apply(record);
      text += writer.add(value);
      matched ??= new Set();
      for (const path of [...picked, ...omitted]) matched.add(path);
    }
    if (batch.length === 0) continue;
    yield text;
    text = "";
  }
  yield text + writer.end() + lineEndOf(flags);
  if (matched) warnOfUnmatched(input.name, selection.unmatched(matched));
}

async function whole(value: Value, flags: Flags): Promise<string> {
  const options = await withParser(flags);
  const text = withLineEnd(
    encode(flags.rootKey === undefined ? value : { [flags.rootKey]: value }, options),
    flags,
  );
  return flags.legend ? `${legend(text, options)}\n\n${text}` : text;
}

export async function run(file: string | undefined, flags: Flags): Promise<void> {
  if (flags.stream && flags.style === "classic")
    throw new CliError("--stream does not write the classic style", EXIT.badUsage);
  // Checked now, so that a bad flag does not wait for the input.
  resolveClassicOptions(await withParser(flags));
  return new Input(file, flags).use(async (input) => {
    const text = flags.stream
      ? streamed(input, flags)
      : await whole(await readSelected(input, flags, "json"), flags);
    await writeOutput(text, flags.output);
  });
}
