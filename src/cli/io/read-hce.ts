import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { boundary } from "../../base/boundary.js";
import { type GeneratedParser, parserOption } from "../../format/dialect/generated-parser.js";
import type { Value } from "../../base/values.js";
import { decode, type DecodeOptions, resolveDecodeOptions } from "../../format/codec/decode.js";
import { decodeBatches } from "../../format/codec/decode-stream.js";
import { recordsOf } from "../../format/codec/stream-body.js";
import { BUILT_IN_PARSER } from "../../format/parse/run-parser.js";
import type { LenientResult } from "../../replies/lenient/decode-lenient.js";
import { CliError, EXIT, tell } from "../failure.js";
import { Input, type InputFlags } from "./input.js";
import { warnOfYaml } from "./yaml-warning.js";
import { loadReplyFormat } from "./read-schema.js";
import { warningParser } from "./rounding.js";

export interface HceFlags extends Omit<DecodeOptions, "parser">, InputFlags {
  parser?: string;
  lenient?: boolean;
  schema?: string;
  skipInvalid?: boolean;
}

export async function loadParser(path: string | undefined): Promise<GeneratedParser | undefined> {
  if (path === undefined) return undefined;
  const refuse = (cause: string): CliError =>
    new CliError(`cannot load the parser ${path}: ${cause}`, EXIT.badUsage);
  if (!existsSync(path)) throw refuse("no such file");
  let parser: GeneratedParser;
  try {
    parser = (await import(pathToFileURL(path).href)) as GeneratedParser;
  } catch (error) {
    throw refuse(
      `${(error as Error).message}. It must be JavaScript, as from: hce generate GRAMMAR -o parser.mjs`,
    );
  }
  return parserOption(parser);
}

/** The flags as the library's options. */
export async function withParser<Flags extends { parser?: string }>(
  flags: Flags,
): Promise<Omit<Flags, "parser"> & { parser?: GeneratedParser }> {
  return { ...flags, parser: await loadParser(flags.parser) };
}

export async function readingOptions(input: Input, flags: HceFlags, whole?: string): Promise<DecodeOptions> {
  input.expected = "hce";
  return {
    ...flags,
    parser: warningParser((await loadParser(flags.parser)) ?? BUILT_IN_PARSER, input.name, whole),
  };
}

/** The whole text, as the parser must see it. */
export async function hceText(input: Input): Promise<string> {
  const text = await input.text();
  if (input.byteOrderMarks < 2) return text;
  tell(
    `hce: ${input.name}: warning: it starts with ${input.byteOrderMarks} byte-order marks, and all but the first are read as text`,
  );
  return "\uFEFF".repeat(input.byteOrderMarks) + text;
}

async function readLeniently(input: Input, flags: HceFlags): Promise<LenientResult> {
  if (flags.schema !== undefined)
    return (await loadReplyFormat(flags.schema)).parse(await input.text(), flags);
  const { decodeLenient } = await import("../../replies/lenient/decode-lenient.js");
  return decodeLenient(await input.text(), await readingOptions(input, flags));
}

export async function readHce(input: Input, flags: HceFlags): Promise<Value> {
  if (flags.skipInvalid && flags.schema === undefined)
    throw new CliError("--skip-invalid needs --schema", EXIT.badUsage);
  if (!flags.lenient && flags.schema === undefined) {
    const text = await hceText(input);
    const value = decode(text, await readingOptions(input, flags, text));
    warnOfYaml(input, text);
    return value;
  }
  const { value, repairs } = await readLeniently(input, flags);
  for (const { line, message, code } of repairs)
    tell(`hce: ${input.name}:${line}: repair: ${message} [${code}]`);
  return value;
}

export async function* readHceRecords(input: Input, flags: HceFlags): AsyncGenerator<Value[], void> {
  if (!flags.lenient && flags.schema === undefined)
    return yield* decodeBatches(input.chunks(), resolveDecodeOptions(await readingOptions(input, flags)));
  const value = await readHce(input, flags);
  yield boundary({ text: "" }, () => recordsOf(value));
}
