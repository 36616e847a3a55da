import { viewIdIn } from "../../results/own-views.js";
import { readAnyText } from "../io/any-text.js";
import { Input, type InputFlags } from "../io/input.js";
import { type SelectionFlags, selectionOptions, warnOfUnmatched } from "../read-selected.js";
import { type PageFlags, printPage, shellSession } from "../results/shell-session.js";

export async function run(
  file: string | undefined,
  flags: PageFlags & InputFlags & SelectionFlags,
): Promise<void> {
  const session = shellSession(flags, selectionOptions(flags));
  await new Input(file, flags).use(async (input) => {
    const given = await readAnyText(input, flags.encoding);
    // A view of ours was printed with a line end, and is known only without it.
    const part = { kind: "text", text: viewIdIn(given) ? given.replace(/\n$/, "") : given } as const;
    const { text, unmatched } = await session.show([part]);
    warnOfUnmatched(input.name, unmatched);
    await printPage(text, flags);
  });
}
