import { ARGUMENT_NAMES } from "../../results/query/arguments.js";
import { EXIT } from "../failure.js";
import { type PageFlags, printPage, shellSession } from "../results/shell-session.js";

export async function run(id: string, flags: PageFlags & { json?: object }): Promise<void> {
  const asked = Object.entries(flags).filter(([name]) => ARGUMENT_NAMES.some((known) => known === name));
  const { text, isMistake } = await shellSession(flags).read({
    ...flags.json,
    ...Object.fromEntries(asked),
    id,
  });
  await printPage(text, flags);
  if (isMistake) process.exitCode = EXIT.badInput;
}
