// A tool's own `toModelOutput` may move a field or put it in prose, where no path finds it. So it never sees what is left out.
import { isRecord, setOwn, type Value, type ValueObject } from "../../base/values.js";
import { isMcpResult } from "../ingest/mcp-result.js";
import type { Taken } from "../ingest/parts.js";
import { together } from "../select/select-parts.js";
import type { Manner, Selection } from "../select/selection.js";

export interface Masked {
  /** The same object, if nothing in it is left out. */
  output: unknown;
  taken: Taken;
}

const MASK = "(omitted)";

/** Something that code can use as it would the value, and that tells nothing when it is printed or listed. */
function standIn(value: unknown): Value {
  if (Array.isArray(value)) return [standIn(value[0])];
  if (value === null || !["object", "number", "bigint"].includes(typeof value)) return MASK;
  const mask = {};
  const define = (key: string, get: () => unknown): void =>
    void Object.defineProperty(mask, key, { get, configurable: true });
  const prototype = (Object.getPrototypeOf(value) ?? {}) as object;
  for (const key of [...Object.getOwnPropertyNames(prototype), "toString", "toJSON"])
    if (key !== "constructor" && key !== "__proto__") define(key, () => () => MASK);
  if (!ArrayBuffer.isView(value))
    for (const [key, item] of Object.entries(value as object)) define(key, () => standIn(item));
  return mask;
}

/** The key stays, so that the function still runs, and `omit` still finds a field that it passes on. */
function withMasks(original: Value, selected: Value): Value {
  if (selected === original || typeof selected !== "object" || selected === null) return selected;
  if (Array.isArray(selected)) return selected.map((item, at) => withMasks((original as Value[])[at]!, item));
  const copy = Object.create(Object.getPrototypeOf(original) as object | null) as ValueObject;
  for (const [key, item] of Object.entries(original as ValueObject)) {
    const isOmitted = item !== undefined && !Object.hasOwn(selected, key);
    setOwn(copy, key, isOmitted ? standIn(item) : withMasks(item, selected[key]!));
  }
  return copy;
}

class Masking {
  private readonly outcomes: Taken[] = [];

  constructor(
    private readonly selection: Selection,
    private readonly picks: boolean,
  ) {}

  of(given: Value): Masked {
    const isMcp = isMcpResult(given);
    const inner = isRecord(given) && Array.isArray(given.content) ? this.inMcpResult(given) : given;
    const isEnvelope = isMcp || together(this.outcomes).picked.length > 0;
    const output = this.value(inner, { picksIf: () => !isEnvelope });
    const taken = together(this.outcomes);
    return { output: taken.isNarrowed || taken.omitted.length > 0 ? output : given, taken };
  }

  private value(original: Value, { picksIf = () => true, ...manner }: Manner): Value {
    const selected = this.selection.apply(original, {
      ...manner,
      picksIf: (picked) => this.picks && picksIf(picked),
    });
    this.outcomes.push(selected);
    return withMasks(original, selected.value);
  }

  private inMcpResult(result: ValueObject): ValueObject {
    const copy: ValueObject = {
      ...result,
      content: (result.content as Value[]).map((one) => this.block(one)),
    };
    for (const key of ["structuredContent", "_meta"]) {
      const data = result[key];
      const [inner, ...others] = isRecord(data) ? Object.keys(data) : [];
      const isWrapper = others.length === 0 && isRecord(data) && typeof data[inner!] === "object";
      if (data)
        copy[key] = this.value(data, { aliases: { outer: [key], inner: isWrapper ? inner : undefined } });
    }
    return copy;
  }

  private block(block: Value): Value {
    if (!isRecord(block)) return block;
    const { text, resource } = block;
    if (typeof text === "string")
      return { ...block, text: this.value(text, { aliases: { outer: ["content"] } }) };
    if (!isRecord(resource) || typeof resource.text !== "string") return block;
    const file = this.value(resource.text, { blanks: true, picksIf: (picked) => picked.length > 0 });
    return { ...block, resource: { ...resource, text: file } };
  }
}

/** Paths of `pick` that match nothing in the result may be meant for what the function makes of it, so they mask nothing. */
export function masked(output: unknown, selection: Selection, mayPick: boolean): Masked {
  if (selection.isEmpty || output === undefined) return { output, taken: together([]) };
  const isError = isRecord(output) && output.isError === true;
  const picked = mayPick && selection.hasPick && !isError && new Masking(selection, true).of(output as Value);
  return picked && picked.taken.picked.length > 0
    ? picked
    : new Masking(selection, false).of(output as Value);
}
