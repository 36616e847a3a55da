import { shown } from "../../base/wording.js";
import { viewIdIn } from "../../results/own-views.js";
import { UNREMOVED } from "../../results/select/select-parts.js";
import type { SelectionOptions } from "../../results/select/selection.js";
import { tell } from "../failure.js";
import { readAnyText } from "../io/any-text.js";
import { Input, type InputFlags } from "../io/input.js";
import { warnOfUnmatched } from "../read-selected.js";
import { type PageFlags, printPage, shellSession } from "../results/shell-session.js";

export async function run(
  file: string | undefined,
  flags: PageFlags & InputFlags & SelectionOptions,
): Promise<void> {
  const session = shellSession(flags);
  await new Input(file, flags).use(async (input) => {
    const given = await readAnyText(input, flags.encoding);
    // A view of ours was printed with a line end, and is known only without it.
    const part = { kind: "text", text: viewIdIn(given) ? given.replace(/\n$/, "") : given } as const;
    const { text, unmatched, unremoved } = await session.show([part]);
    warnOfUnmatched(input.name, unmatched);
    for (const path of unremoved) tell(`hce: ${input.name}: warning: ${UNREMOVED}: ${shown(path)}`);
    await printPage(text, flags);
  });
}
