import { asFault, textError } from "../syntax/errors.js";
import {
  parseDocument,
  type ParseOptions,
  type ParseSettings,
  requireText,
  resolveParseOptions,
} from "../syntax/parse.js";
import type { Value } from "../syntax/values.js";
import { evaluateBlock, type EvaluateOptions, resolveReading } from "./evaluate.js";
import type { Reading } from "./evaluate-inline.js";
import { withLikelyCause } from "./likely-cause.js";

export type DecodeOptions = ParseOptions & EvaluateOptions;

export interface DecodeSettings extends ParseSettings {
  reading: Reading;
}

export function resolveDecodeOptions(options: DecodeOptions): DecodeSettings {
  return { ...resolveParseOptions(options), reading: resolveReading(options) };
}

export function decodeWith(text: string, settings: DecodeSettings): Value {
  requireText(text);
  try {
    return evaluateBlock(parseDocument(text, settings).root, settings.reading);
  } catch (error) {
    throw textError(withLikelyCause(asFault(error), text, settings.dialect), text);
  }
}

/** HCE text → value. Anything wrong with the text is an `HCEError`. */
export function decode(text: string, options: DecodeOptions = {}): Value {
  return decodeWith(text, resolveDecodeOptions(options));
}
