import type { DialectOptions } from "../../base/dialect.js";
import { stringifyJson } from "../../base/json.js";
import type { Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import {
  Breakdown,
  checkDecoder,
  checkEncoder,
  type CheckOptions,
  type CheckResult,
} from "../../testing/check.js";
import { CheckFailure } from "../../testing/check-failure.js";
import { CliError, EXIT } from "../failure.js";
import { writeOutput } from "../io/output.js";
import { loadParser } from "../io/read-hce.js";
import { Progress } from "../progress.js";
import { runProgram } from "../run-program.js";

interface Flags extends Omit<DialectOptions, "parser">, Pick<CheckOptions, "runs" | "seed" | "profile"> {
  encoder?: string;
  decoder?: string;
  timeout: number;
  parser?: string;
  output?: string;
}

/** Not every language tells 1e20 from its digits, so a decoder's numbers are all read as doubles. */
function readAnswer(text: string): Value {
  try {
    return JSON.parse(text) as Value;
  } catch {
    throw new Breakdown(`its output is not JSON: ${shown(text)}`);
  }
}

export async function run(flags: Flags): Promise<void> {
  const { encoder, decoder, timeout, runs, seed, profile } = flags;
  if (encoder === undefined && decoder === undefined)
    throw new CliError("give --encoder COMMAND or --decoder COMMAND", EXIT.badUsage);
  const progress = new Progress();
  const options: CheckOptions = {
    runs,
    seed,
    profile,
    dialect: { ...flags, parser: undefined },
    parser: await loadParser(flags.parser),
    // `runProgram` keeps the time, as it must also stop the program.
    timeout: Infinity,
    onProgress: (done, total) => progress.update(() => `${done} of ${total} cases`, done / total),
  };
  const checks: [string, (() => Promise<CheckResult>) | undefined][] = [
    [
      "encoder",
      encoder === undefined
        ? encoder
        : () => checkEncoder((value) => runProgram(encoder, `${stringifyJson(value)}\n`, timeout), options),
    ],
    [
      "decoder",
      decoder === undefined
        ? decoder
        : () => checkDecoder((text) => runProgram(decoder, text, timeout).then(readAnswer), options),
    ],
  ];
  const reports: string[] = [];
  for (const [role, check] of checks) {
    try {
      const passed = await check?.();
      if (passed) reports.push(`The ${role} passed ${passed.runs} cases (seed ${passed.seed}).\n`);
    } catch (error) {
      if (!(error instanceof CheckFailure)) throw error;
      reports.push(`${error.message}\n`);
      process.exitCode = EXIT.badInput;
    } finally {
      progress.clear();
    }
  }
  await writeOutput(reports, flags.output);
}
