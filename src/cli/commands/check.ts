import { counted, escapeControls } from "../../base/wording.js";
import { report } from "../failure.js";
import { Input } from "../io/input.js";
import { writeOutput } from "../io/output.js";
import { type HceFlags, readHce, readHceRecords } from "../io/read-hce.js";

interface Flags extends HceFlags {
  stream?: boolean;
}

async function verdictOn(input: Input, flags: Flags): Promise<string> {
  if (!flags.stream) return readHce(input, flags).then(() => "ok");
  let records = 0;
  for await (const batch of readHceRecords(input, flags)) records += batch.length;
  return `ok, ${counted(records, "record")}`;
}

export async function run(files: string[], flags: Flags): Promise<void> {
  const lines: string[] = [];
  for (const file of files.length > 0 ? files : [undefined]) {
    const check = async (input: Input): Promise<void> => {
      lines.push(`${escapeControls(input.name)}: ${await verdictOn(input, flags)}\n`);
    };
    // One bad file does not hide the next.
    await new Input(file, flags).use(check).catch(report);
  }
  if (!process.exitCode || flags.output === undefined) await writeOutput(lines, flags.output);
}
