// --pick and --omit.
import { splitOutsidePaths } from "../base/paths.js";
import type { Value } from "../base/values.js";
import { shown } from "../base/wording.js";
import { holdsData, Selection, type SelectionOptions } from "../results/select/selection.js";
import { tell } from "./failure.js";
import { type Format, type FormatFlags, readValue } from "./io/formats.js";
import type { Input } from "./io/input.js";

export interface SelectionFlags {
  pick?: string;
  omit?: string;
}

export function selectionOptions(flags: SelectionFlags): SelectionOptions {
  const [pick, omit] = [flags.pick, flags.omit].map((list) =>
    list === undefined ? undefined : splitOutsidePaths(list, ",").map((path) => path.trim()),
  );
  return { pick, omit };
}

export function warnOfUnmatched(name: string, paths: readonly string[] = []): void {
  for (const path of paths) tell(`hce: ${name}: warning: nothing is at the path ${shown(path)}`);
}

export async function readSelected(
  input: Input,
  flags: FormatFlags & SelectionFlags,
  fallback: Format,
): Promise<Value> {
  const selection = new Selection(selectionOptions(flags));
  const { value, picked, omitted } = selection.apply(await readValue(input, flags, fallback));
  if (holdsData(value)) warnOfUnmatched(input.name, selection.unmatched([...picked, ...omitted]));
  return value;
}
