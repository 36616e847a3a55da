import { report } from "../failure.js";
import { Input, type InputFlags } from "./input.js";
import { writeOutput } from "./output.js";

/** Writes a report on each file, or on standard input. One bad file does not hide the next. */
export async function reportOnEach(
  files: string[],
  flags: InputFlags,
  describe: (input: Input) => Promise<string[]>,
): Promise<void> {
  const lines: string[] = [];
  for (const file of files.length > 0 ? files : [undefined])
    await new Input(file, flags)
      .use(async (input) => void lines.push(...(await describe(input))))
      .catch(report);
  if (!process.exitCode || flags.output === undefined) await writeOutput(lines, flags.output);
}
