// The interpreter that explains a failed parse is slow, so it is given the text without the middle of its long lists.
import { asFault } from "../../base/boundary.js";
import type { Fault } from "../../base/errors.js";
import type { Document } from "../tree/ast.js";
import { orFault, parseDocument, type ParseSettings, runParser, type Span } from "./run-parser.js";

/** A text that fails to parse just as a longer one does. */
export interface Abridged {
  text: string;
  /** An offset in it → the offset in the longer one. */
  restore(offset: number): number;
}

export type AbridgedFault = Fault & { abridged?: Abridged };

function abridge(text: string, middles: Span[]): Abridged {
  const gaps: Span[] = [];
  for (const span of middles.sort(([left], [right]) => left - right))
    if (span[0] >= (gaps.at(-1)?.[1] ?? 0)) gaps.push(span);
  return {
    text:
      gaps.map(([start], index) => text.slice(gaps[index - 1]?.[1] ?? 0, start)).join("") +
      text.slice(gaps.at(-1)?.[1] ?? 0),
    restore: (offset) => gaps.reduce((at, [start, end]) => (start <= at ? at + end - start : at), offset),
  };
}

/** As `parseDocument`, but a syntax error in a long text costs little more than parsing it. */
export function parseAbridging(text: string, settings: ParseSettings): Document {
  const middles: Span[] = [];
  const parsed = runParser(text, { ...settings, middles }) as Document | undefined;
  if (parsed?.kind === "document") return parsed;
  const abridged = abridge(text, middles);
  const short = orFault(() => parseDocument(abridged.text, settings));
  if ("kind" in short) return parseDocument(text, settings);
  throw Object.assign(asFault(short), { offset: abridged.restore(short.offset), abridged });
}
