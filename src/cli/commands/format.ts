import { encode } from "../../format/codec/encode.js";
import type { EncodeOptions } from "../../format/codec/encode-options.js";
import { print } from "../../format/codec/print.js";
import { evaluate } from "../../format/evaluate/evaluate.js";
import { parse } from "../../format/parse/parse.js";
import { Input } from "../io/input.js";
import { withLineEnd, writeOutput } from "../io/output.js";
import { type HceFlags, hceText, readHce, readingOptions, withParser } from "../io/read-hce.js";
import { warnOfYaml } from "../io/yaml-warning.js";

interface Flags extends HceFlags, Omit<EncodeOptions, "parser"> {
  toFieldDelimiter?: string;
  toRecordDelimiter?: string;
  toNestedDelimiter?: string;
  toMissingValue?: string;
  toTypeField?: string;
  toParser?: string;
}

async function rewritten(input: Input, flags: Flags): Promise<string> {
  const {
    toFieldDelimiter: fieldDelimiter = flags.fieldDelimiter,
    toRecordDelimiter: recordDelimiter = flags.recordDelimiter,
  } = flags;
  const {
    toNestedDelimiter: nestedDelimiter = flags.nestedDelimiter,
    toMissingValue: missingValue = flags.missingValue,
  } = flags;
  const { toTypeField: typeField = flags.typeField, toParser: parser = flags.parser } = flags;
  const output = await withParser({
    ...flags,
    fieldDelimiter,
    recordDelimiter,
    nestedDelimiter,
    missingValue,
    typeField,
    parser: parser === "stock" ? undefined : parser,
  });
  const needsNewForms = [
    flags.style,
    flags.lenient,
    flags.blockSize,
    flags.groupBy,
    flags.reorder,
    flags.toTypeField,
  ].some((flag) => flag !== undefined);
  if (needsNewForms) return withLineEnd(encode(await readHce(input, flags), output), output);
  const text = await hceText(input);
  const options = await readingOptions(input, flags, text);
  const tree = parse(text, options);
  evaluate(tree, options);
  warnOfYaml(input, text);
  return withLineEnd(print(tree, output), output);
}

export function run(file: string | undefined, flags: Flags): Promise<void> {
  return new Input(file, flags).use(async (input) =>
    writeOutput(await rewritten(input, flags), flags.output),
  );
}
