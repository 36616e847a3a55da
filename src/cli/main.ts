#!/usr/bin/env node
import { Command, CommanderError, type Option } from "commander";
import { escapeControls } from "../base/wording.js";
import { EXIT, report } from "./failure.js";
import * as flags from "./flags.js";
import { readPackageFile } from "./package-files.js";

const { flag } = flags;
const { version } = JSON.parse(readPackageFile("package.json")) as { version: string };

const program = new Command("hce")
  .description("Converts between JSON and HCE, which states keys once and then only values.")
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.split("\n").map(escapeControls).join("\n")) })
  .showHelpAfterError("Add --help for usage.")
  .addHelpText(
    "after",
    "\nEach command reads a file or standard input.\nExit status: 0 done, 1 bad input, 2 bad usage.",
  );

interface Definition {
  summary: string;
  options: Option[];
  examples: string[];
  /** Loaded only when it is run, which keeps the start quick. */
  load: () => Promise<{ run: (...args: never[]) => Promise<void> }>;
}

function define(usage: string, { summary, options, examples, load }: Definition): void {
  const command = program.command(usage).description(summary).addOption(flags.outputFlag());
  for (const option of options) command.addOption(option);
  command.addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`);
  command.action(async (...args: unknown[]) => (await load()).run(...(args as never[])));
}

define("encode [file]", {
  summary: "JSON or JSON Lines to HCE",
  options: [
    flags.fromFlag(["json", "jsonl"]),
    flag("--style <style>", "fewest tokens, or the published forms (default: compact)").choices([
      "compact",
      "classic",
    ]),
    flag("--root-key <key>", "write the value under this key"),
    ...flags.layoutFlags(),
    flag("--stream", "write blocks as JSON Lines or one JSON array is read").conflicts(["reorder", "legend"]),
    flag("--legend", "start with a few lines that explain the text to a model"),
    ...flags.dialectFlags(),
    ...flags.inputFlags(),
  ],
  examples: [
    "hce encode data.json -o data.hce",
    "hce encode data.json --record-delimiter '\\n' --block-size 50",
    "hce encode events.jsonl --stream",
  ],
  load: () => import("./commands/encode.js"),
});

define("decode [file]", {
  summary: "HCE to JSON or JSON Lines",
  options: [
    flag("--to <format>", "jsonl streams one record a line (default: json)").choices(["json", "jsonl"]),
    flag("--compact", "write JSON with no indentation"),
    ...flags.hceReadingFlags(),
    flag(
      "--unsafe-integers <type>",
      "what an integer beyond 2^53 becomes (default: bigint, its digits)",
    ).choices(["bigint", "string", "number"]),
    ...flags.dialectFlags(),
    ...flags.inputFlags(),
  ],
  examples: ["hce decode data.hce", "hce decode reply.txt --lenient", "hce decode events.hce --to jsonl"],
  load: () => import("./commands/decode.js"),
});

define("check [files...]", {
  summary: "say whether HCE is valid, and if not, why",
  options: [
    ...flags.hceReadingFlags(),
    flag("--stream", "check a long stream block by block"),
    ...flags.dialectFlags(),
    ...flags.inputFlags(),
  ],
  examples: ["hce check data.hce more.hce"],
  load: () => import("./commands/check.js"),
});

define("stats [file]", {
  summary: "count the tokens of data as indented JSON, compact JSON and HCE",
  options: [
    flags.fromFlag(["json", "jsonl", "hce"]),
    flag("--tokenizer <name>", "the encoding to count in")
      .choices(["o200k_base", "cl100k_base"])
      .default("o200k_base"),
    ...flags.layoutFlags(),
    ...flags.hceReadingFlags(),
    ...flags.dialectFlags(),
    ...flags.inputFlags(),
  ],
  examples: ["hce stats data.json"],
  load: () => import("./commands/stats.js"),
});

define("csv [file]", {
  summary: "HCE, JSON or JSON Lines to CSV",
  options: [
    flags.fromFlag(["json", "jsonl", "hce"]),
    flag("--path <path>", "the array to export, such as data.users"),
    flag("--columns <list>", "pick and rename columns, as in id,address.city=City"),
    flag("--delimiter <text>", "between CSV cells; '\\t' may be typed (default: \",\")", flags.mark),
    flag("--crlf", "end lines with CRLF"),
    flag("--bom", "start with a byte-order mark, by which Excel knows UTF-8"),
    flag("--no-header", "leave out the line of titles"),
    flag("--no-escape-formulas", "leave text that a spreadsheet would run as it is"),
    flag("--stream", "write rows as they are read").conflicts("path"),
    flag(
      "--lookahead <records>",
      "how many records --stream reads to find the columns (default: 1000)",
      flags.positive,
    ),
    ...flags.hceReadingFlags(),
    ...flags.dialectFlags(),
    ...flags.inputFlags(),
  ],
  examples: [
    "hce csv data.hce -o data.csv --bom",
    "hce csv graph.json --path nodes --columns name,group=Team",
  ],
  load: () => import("./commands/csv.js"),
});

define("grammar", {
  summary: "print the PEG grammar",
  options: [],
  examples: ["hce grammar -o my.peggy"],
  load: () => import("./commands/grammar.js"),
});

define("generate [grammar]", {
  summary: "compile an edited grammar to a parser (-o FILE.ts or FILE.mjs)",
  options: [
    flag("--extend", "the file holds only the rules that differ from the stock grammar"),
    flag("--check", "list the conformance cases that the new parser treats differently"),
    flag("--language <name>", "(default: by the output's extension)").choices(["typescript", "javascript"]),
    flag("--no-optimise", "write peggy's own code, which is slower and easier to step through"),
  ],
  examples: ["hce generate my.peggy -o my-parser.mjs --check", "hce decode data.hce --parser my-parser.mjs"],
  load: () => import("./commands/generate.js"),
});

define("fuzz", {
  summary: "test an encoder or decoder written in any language",
  options: [
    flag("--encoder <command>", "reads JSON on standard input and writes HCE"),
    flag(
      "--decoder <command>",
      "reads HCE and writes JSON, or exits with a status from 1 to 125 to reject it",
    ),
    flag("--runs <count>", "how many cases to try (default: 200)", flags.positive),
    flag("--seed <number>", "repeat an earlier check", flags.integer),
    flag("--profile <name>", "classic keeps to the published forms (default: full)").choices([
      "full",
      "classic",
    ]),
    flag("--timeout <milliseconds>", "for each case", flags.positive).default(10_000),
    flags.parserFlag(),
    ...flags.dialectFlags(),
  ],
  examples: ["hce fuzz --encoder 'python3 my_encoder.py' --profile classic"],
  load: () => import("./commands/fuzz.js"),
});

// Help that is piped to a program which has gone is no failure.
process.stdout.on("error", () => undefined);
process.stderr.on("error", () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badUsage;
  else report(error);
}
