import { writeOutput } from "../io/output.js";
import { readPackageFile } from "../package-files.js";

export function run(flags: { output?: string; plain?: boolean }): Promise<void> {
  return writeOutput(
    readPackageFile(flags.plain ? "grammar/plain.generated.peggy" : "grammar/hce.peggy"),
    flags.output,
  );
}
