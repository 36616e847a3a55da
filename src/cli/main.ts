#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { escapeControls } from "../base/wording.js";
import { COMMANDS, type Definition } from "./definitions.js";
import { CliError, EXIT, report } from "./failure.js";
import * as flags from "./flags.js";
import { checkOutput } from "./io/check-output.js";
import { readPackageFile } from "./package-files.js";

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

function define(usage: string, { summary, options, examples, isProxy, load }: Definition): void {
  const command = program.command(usage).description(summary);
  if (!isProxy) command.addOption(flags.outputFlag());
  for (const option of options) command.addOption(option);
  command.addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`);
  command.action(async (...args: unknown[]) => {
    const files =
      command.args.length > 0 || command.registeredArguments.length === 0 ? command.args : [undefined];
    if (!isProxy) checkOutput(command.name(), files, command.opts());
    await (await load()).run(...(args as never[]));
  });
}

for (const [usage, definition] of Object.entries(COMMANDS)) define(usage, definition);

// Help that is piped to a program which has gone is no failure.
process.stdout.on("error", () => undefined);
process.stderr.on("error", () => undefined);

/** `hce data.json` */
function suggestCommand(file: string | undefined): void {
  if (file === undefined || !/^[^-].*\.\w+$/.test(file)) return;
  const advice = /\.peggy$/i.test(file)
    ? `hce generate ${file}`
    : /\.(?:hce|txt)$/i.test(file)
      ? `hce decode ${file}`
      : `hce encode ${file}, or hce prompt ${file} for a model`;
  throw new CliError(`name a command before the file, as in: ${advice}`, EXIT.badUsage);
}

try {
  suggestCommand(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.badUsage;
  else report(error);
}
