import { counted, escapeControls } from "../../base/wording.js";
import { reportOnEach } from "../io/each-input.js";
import { Input } from "../io/input.js";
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

export function run(files: string[], flags: Flags): Promise<void> {
  return reportOnEach(files, flags, async (input) => [
    `${escapeControls(input.name)}: ${await verdictOn(input, flags)}\n`,
  ]);
}
