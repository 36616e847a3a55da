import { boundary } from "../../base/boundary.js";
import { givenOptions } from "../../base/options.js";
import type { Value } from "../../base/values.js";
import { type EvaluateOptions, evaluateRoot, resolveReading } from "../evaluate/evaluate.js";
import type { Reading } from "../evaluate/inline.js";
import { hinted } from "../parse/likely-cause.js";
import { type ParseOptions, requireText, resolveParseOptions } from "../parse/parse.js";
import { parseDocument, type ParseSettings } from "../parse/run-parser.js";

export type DecodeOptions = ParseOptions & EvaluateOptions;

export interface DecodeSettings extends ParseSettings {
  reading: Reading;
}

export function resolveDecodeOptions(options: DecodeOptions): DecodeSettings {
  const { dialect, limits, parser } = resolveParseOptions(options);
  return { dialect, limits, parser, reading: resolveReading(options) };
}

export function decodeWith(text: string, settings: DecodeSettings): Value {
  requireText(text);
  return boundary(hinted(text, settings), () =>
    evaluateRoot(parseDocument(text, settings).root, settings.reading),
  );
}

/** HCE text → value. Anything wrong with the text is an `HCEError`. The type is the caller's word, and is not checked. */
export function decode<T = Value>(text: string, options?: DecodeOptions): T;
export function decode(text: string, options?: DecodeOptions): Value;
export function decode(text: string, options?: DecodeOptions): Value {
  return decodeWith(text, resolveDecodeOptions(givenOptions(options)));
}
