import { writeOutput } from "../io/output.js";
import { readPackageFile } from "../package-files.js";

export function run(flags: { output?: string }): Promise<void> {
  return writeOutput(readPackageFile("grammar/hce.peggy"), flags.output);
}
