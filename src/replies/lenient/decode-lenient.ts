import { boundary } from "../../base/boundary.js";
import { fault } from "../../base/errors.js";
import { givenOptions } from "../../base/options.js";
import type { Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { type DecodeOptions, resolveDecodeOptions } from "../../format/codec/decode.js";
import { requireText } from "../../format/parse/parse.js";
import { COUNT_ALONE } from "../../format/print/printer.js";
import { readReply } from "./read-reply.js";
import { type Repair, repairsOf } from "../extract/repairs.js";

export interface LenientResult<T = Value> {
  value: T;
  /** In the order of their lines. Empty if the text needed none. */
  repairs: Repair[];
}

/**
 * Reads a model's reply: finds the document after reasoning, in a fence or among prose, accepts wrong counts,
 * and keeps what is complete of a text that was cut off. Whatever would take a guess is still an `HCEError`.
 */
export function decodeLenient<T = Value>(text: string, options?: DecodeOptions): LenientResult<T>;
export function decodeLenient(text: string, options?: DecodeOptions): LenientResult;
export function decodeLenient(text: string, options?: DecodeOptions): LenientResult {
  const settings = resolveDecodeOptions(givenOptions(options));
  requireText(text);
  return boundary({ text }, () => {
    const { value, notes, part } = readReply(text, settings);
    const document = part.text.trimStart();
    if (part.start + part.text.length === text.length && COUNT_ALONE.test(document))
      throw fault(
        "SYNTAX",
        `${shown(document)} is either an array or a header that was cut short`,
        text.length,
      );
    return { value, repairs: repairsOf(notes, text) };
  });
}
