// A tool's own `toModelOutput` may move a field or put it in prose, where no path finds it. So it never sees what is omitted.
import { isRecord, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { selectInText } from "../select/in-text.js";
import { Selection } from "../select/selection.js";

export interface Masked {
  /** The same object, if nothing in it is omitted. */
  output: unknown;
  /** The paths that matched. */
  omitted: string[];
}

const MASK = "(omitted)";
/** Where an MCP result holds data, besides its text blocks, which are selected from afterwards. */
const MCP_PREFIXES = ["", "structuredContent.", "content.resource.text."];

/** The key stays, so that the function still runs, and `omit` still finds a field that it passes on. */
function withMasks(original: Value, selected: Value): Value {
  if (selected === original || typeof selected !== "object" || selected === null) return selected;
  if (Array.isArray(selected)) return selected.map((item, at) => withMasks((original as Value[])[at]!, item));
  const copy = Object.create(Object.getPrototypeOf(original) as object | null) as ValueObject;
  for (const [key, item] of Object.entries(original as ValueObject)) {
    const isOmitted = item !== undefined && !Object.hasOwn(selected, key);
    setOwn(copy, key, isOmitted ? MASK : withMasks(item, selected[key]!));
  }
  return copy;
}

export function masked(output: unknown, omit: readonly string[] = []): Masked {
  if (omit.length === 0 || output === undefined) return { output, omitted: [] };
  const prefixes = isRecord(output) && Array.isArray(output.content) ? MCP_PREFIXES : [""];
  const spellings = (path: string): string[] => prefixes.map((prefix) => prefix + path);
  const { value, omitted } = new Selection({ omit: omit.flatMap(spellings) }, selectInText).apply(
    output as Value,
  );
  return {
    output: withMasks(output as Value, value),
    omitted: omit.filter((path) => spellings(path).some((spelling) => omitted.includes(spelling))),
  };
}
