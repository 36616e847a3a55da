import { extname } from "node:path";
import { escapeControls } from "../../base/wording.js";
import { type GenerateOptions, generateParser } from "../../generator/index.js";
import type { GeneratedParser } from "../../parse/generated-parser.js";
import { conformanceReport } from "../conformance.js";
import { CliError, EXIT } from "../failure.js";
import { Input, type InputFlags } from "../io/input.js";
import { writeOutput } from "../io/output.js";

interface Flags extends InputFlags, GenerateOptions {
  check?: boolean;
}

const LANGUAGES: Record<string, Flags["language"]> = {
  ".ts": "typescript",
  ".mts": "typescript",
  ".mjs": "javascript",
  ".js": "javascript",
};

function languageOf({ language, output = "-" }: Flags): Flags["language"] {
  const found = language ?? (output === "-" ? "typescript" : LANGUAGES[extname(output)]);
  if (found === undefined)
    throw new CliError(`cannot tell a language from ${output}; end it in .ts or .mjs`, EXIT.badUsage);
  return found;
}

async function check(grammar: string, flags: Flags): Promise<void> {
  const source = generateParser(grammar, { ...flags, language: "javascript" });
  const parser = (await import(
    `data:text/javascript;base64,${Buffer.from(source).toString("base64")}`
  )) as GeneratedParser;
  const { lines, crashed } = conformanceReport(parser);
  await writeOutput(
    lines.map((line) => `${escapeControls(line)}\n`),
    undefined,
  );
  // Differences are what a dialect is for; only a crash is a failure.
  if (crashed) throw new CliError("the new parser crashes, which points to a mistake in an action");
}

export function run(file: string | undefined, flags: Flags): Promise<void> {
  const language = languageOf(flags);
  return new Input(file, flags).use(async (input) => {
    const grammar = await input.text();
    if (flags.check) await check(grammar, flags);
    if (!flags.check || flags.output !== undefined)
      await writeOutput(generateParser(grammar, { ...flags, language }), flags.output);
  });
}
