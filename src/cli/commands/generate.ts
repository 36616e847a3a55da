import { extname } from "node:path";
import type { GeneratedParser } from "../../format/dialect/generated-parser.js";
import { escapeControls } from "../../base/wording.js";
import { type GenerateOptions, generateParser } from "../../generator/index.js";
import { conformanceReport, roundTripReport } from "../dialect-report.js";
import { CliError, EXIT, tell } from "../failure.js";
import { Input, type InputFlags } from "../io/input.js";
import { writeOutput } from "../io/output.js";
import { unwritableForms } from "../unwritable-forms.js";

interface Flags extends InputFlags, GenerateOptions {
  check?: boolean;
}

const LANGUAGES: Record<string, Flags["language"]> = {
  ".ts": "typescript",
  ".mts": "typescript",
  ".mjs": "javascript",
  ".js": "javascript",
  ".cjs": "commonjs",
  ".cts": "typescript",
};

function languageOf({ language, output = "-" }: Flags): Flags["language"] {
  const found = language ?? (output === "-" ? "typescript" : LANGUAGES[extname(output)]);
  if (found === undefined)
    throw new CliError(`cannot tell a language from ${output}; end it in .ts, .mjs or .cjs`, EXIT.badUsage);
  return found;
}

async function load(grammar: string, flags: Flags): Promise<GeneratedParser> {
  const source = generateParser(grammar, { ...flags, language: "javascript" });
  return (await import(
    `data:text/javascript;base64,${Buffer.from(source).toString("base64")}`
  )) as GeneratedParser;
}

async function check(parser: GeneratedParser): Promise<void> {
  const [cases, trips] = [conformanceReport(parser), roundTripReport(parser)];
  const hasFailed = cases.crashed || trips.failed;
  const verdict = hasFailed ? "The dialect fails." : "The dialect works.";
  // Set before anything is printed, since whoever reads that may stop early.
  if (hasFailed) process.exitCode = EXIT.badInput;
  await writeOutput(
    [verdict, cases.summary, trips.summary, ...trips.lines, ...cases.lines].map(
      (line) => `${escapeControls(line)}\n`,
    ),
    undefined,
  );
  // Differences are what a dialect is for, and are no failure.
  if (cases.crashed) throw new CliError("the new parser crashes, which points to a mistake in an action");
  if (trips.failed) throw new CliError("the new parser fails on text that it should read");
}

export function run(file: string | undefined, given: Flags): Promise<void> {
  const language = languageOf(given);
  return new Input(file, given).use(async (input) => {
    const grammar = await input.text();
    const flags: Flags = {
      ...given,
      onWarning: ({ line, column, message }) =>
        tell(`hce: ${input.name}:${line}:${column}: warning: ${message}`),
    };
    const isWritten = !flags.check || flags.output !== undefined;
    if (isWritten) await writeOutput(generateParser(grammar, { ...flags, language }), flags.output);
    const parser = load(grammar, isWritten ? { ...flags, onWarning: () => undefined } : flags);
    // A grammar whose code imports its own modules runs only where it is saved.
    const problem = await parser.then(unwritableForms).catch(() => undefined);
    if (problem) tell(`hce: ${input.name}: warning: ${problem}`);
    if (flags.check) await check(await parser);
  });
}
