import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { DialectOptions } from "../../format/dialect/dialect.js";
import type { Likeness } from "../../base/difference.js";
import { stringifyJson } from "../../base/json.js";
import { escapeControls } from "../../base/wording.js";
import { suiteOf } from "../../testing/arbitraries.js";
import type { InvalidDocument, ValidDocument } from "../../testing/documents.js";
import { checkEncoder, searchDecoder } from "../../testing/check.js";
import type { CheckOptions } from "../../testing/check-options.js";
import { CheckFailure, type Finding } from "../../testing/check-failure.js";
import { examineDecoder, isDigitsOf } from "../../testing/examine.js";
import { CliError, EXIT, fileError, tell } from "../failure.js";
import { writeOutput } from "../io/output.js";
import { withParser } from "../io/read-hce.js";
import { type Implementation, implementationOf, type ProtocolFlags } from "../programs/implementation.js";
import { Progress } from "../progress.js";

interface Flags
  extends
    Omit<DialectOptions, "parser">,
    ProtocolFlags,
    Pick<CheckOptions, "runs" | "seed" | "profile" | "beyondJson"> {
  encoder?: string;
  decoder?: string;
  parser?: string;
  conformance: boolean;
  keyOrder: boolean;
  conformanceOnly?: boolean;
  save?: string;
  output?: string;
}

/** Starting a process for each of the many thousands would take too long. */
const MOST_BOUNDARIES = 300;

/** Writes what the program was given, byte for byte. */
function save(failure: CheckFailure, role: string, path: string | undefined): string {
  const isText = role === "decoder";
  const file = path ?? join(mkdtempSync(join(tmpdir(), "hce-fuzz-")), isText ? "case.hce" : "case.json");
  try {
    writeFileSync(file, isText ? failure.text! : `${stringifyJson(failure.input)}\n`);
  } catch (error) {
    throw fileError(error, "write", file);
  }
  return `The ${role}'s input is saved in ${escapeControls(file)}\n`;
}

/** What may differ only because the answer came as JSON. */
async function likenessFor(program: Implementation, { beyondJson }: Flags): Promise<Likeness> {
  const carriesSign = beyondJson || Object.is(await program.decode("-0.0").catch(() => undefined), -0);
  return (expected, found) =>
    isDigitsOf(expected, found) ||
    // Not every language tells 1e20 from its digits.
    (typeof found === "bigint" && Number(found) === expected) ||
    (!carriesSign && expected === 0 && found === 0);
}

async function* checkDecoderProgram(
  program: Implementation,
  options: CheckOptions,
  flags: Flags,
): AsyncGenerator<string> {
  const isAlike = await likenessFor(program, flags);
  const examine = (document: ValidDocument | InvalidDocument): Promise<Finding | undefined> =>
    examineDecoder((text) => program.decode(text), document, options, isAlike);
  const suite = flags.conformance ? suiteOf(options) : [];
  for (const [index, document] of suite.entries()) {
    const finding = await examine(document);
    if (finding) throw Object.assign(new CheckFailure(finding, 0, index + 1), { isConformance: true });
    options.onProgress?.(index + 1, suite.length);
  }
  if (suite.length > 0) yield `The decoder passed ${suite.length} conformance cases.\n`;
  if (flags.conformanceOnly)
    return void (
      flags.profile !== "hce2" && tell("hce: No `of` table was tested. For those, use the profile hce2.")
    );
  const { runs, seed, notice } = await searchDecoder(
    examine,
    () => [],
    options,
    flags.lines ? Infinity : MOST_BOUNDARIES,
  );
  if (notice) tell(`hce: ${notice}`);
  if (!flags.lines && flags.runs === undefined && flags.profile !== "classic")
    tell(`hce: About ${MOST_BOUNDARIES} of the texts at the rules' edges were tried. With --lines, all are.`);
  yield `The decoder passed ${runs} cases (seed ${seed}).\n`;
}

async function* checkEncoderProgram(program: Implementation, options: CheckOptions): AsyncGenerator<string> {
  const { runs, seed, notice } = await checkEncoder((value) => program.encode(value), options);
  if (notice) tell(`hce: ${notice}`);
  yield `The encoder passed ${runs} cases (seed ${seed}).\n`;
}

export async function run(flags: Flags): Promise<void> {
  const { encoder, decoder, runs, seed, profile, beyondJson } = flags;
  if (encoder === undefined && decoder === undefined)
    throw new CliError("give --encoder COMMAND or --decoder COMMAND", EXIT.badUsage);
  if (flags.conformanceOnly && (decoder === undefined || profile === "classic"))
    throw new CliError("--conformance-only needs --decoder, and a profile other than classic", EXIT.badUsage);
  const progress = new Progress();
  const options: CheckOptions = {
    runs,
    seed,
    profile,
    beyondJson,
    keyOrder: flags.keyOrder && undefined,
    dialect: await withParser(flags),
    // The program's runner keeps the time, as it must also stop the program.
    timeout: Infinity,
    onProgress: (done, total) => progress.update(() => `${done} of ${total} cases`, done / total),
  };
  const reports: string[] = [];
  for (const [role, command, check] of [
    ["encoder", encoder, checkEncoderProgram],
    ["decoder", decoder, checkDecoderProgram],
  ] as const) {
    if (command === undefined) continue;
    const program = implementationOf(command, flags);
    try {
      for await (const line of check(program, options, flags)) reports.push(line);
    } catch (error) {
      if (!(error instanceof CheckFailure)) throw error;
      const message =
        "isConformance" in error
          ? error.message.replace(/Seed: .*$/, `Conformance case ${error.runs}`)
          : error.message;
      reports.push(`${message}\n`, save(error, role, flags.save));
      process.exitCode = EXIT.badInput;
    } finally {
      program.stop();
      progress.clear();
    }
  }
  await writeOutput(reports, flags.output);
}
