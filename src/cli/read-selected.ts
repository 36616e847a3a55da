// --pick and --omit.
import type { Value } from "../base/values.js";
import { shown } from "../base/wording.js";
import { holdsData, Selection, type SelectionOptions } from "../results/select/selection.js";
import { tell } from "./failure.js";
import { type Format, type FormatFlags, readValue } from "./io/formats.js";
import type { Input } from "./io/input.js";

export function warnOfUnmatched(name: string, paths: readonly string[] = []): void {
  for (const path of paths) tell(`hce: ${name}: warning: nothing is at the path ${shown(path)}`);
}

export async function readSelected(
  input: Input,
  flags: FormatFlags & SelectionOptions,
  fallback: Format,
): Promise<Value> {
  const selection = new Selection(flags);
  const { value, picked, omitted } = selection.apply(await readValue(input, flags, fallback));
  if (holdsData(value)) warnOfUnmatched(input.name, selection.unmatched([...picked, ...omitted]));
  return value;
}
