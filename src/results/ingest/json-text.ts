import { HCEError, isFault } from "../../base/errors.js";
import { DEFAULT_MAX_DEPTH } from "../../base/limits.js";
import { JsonScanner, keysIn } from "../../base/scan-json.js";
import type { Value } from "../../base/values.js";
import { decode } from "../../format/codec/decode.js";

export const looksLikeJson = (text: string): boolean => /^\s*[[{]/.test(text);

/** JSON text → its object or array, digit for digit. Nothing, if it is no JSON, or if a value could not hold all that it says. */
export function exactJson(text: string): Value | undefined {
  if (!looksLikeJson(text)) return undefined;
  try {
    const { keys, hasLongInteger, hasRoundedNumber } = new JsonScanner(DEFAULT_MAX_DEPTH).scan(text);
    const value = JSON.parse(text) as Value;
    if (hasRoundedNumber || keysIn(value) !== keys) return undefined;
    // JSON text is HCE text, and read that way its long integers stay exact.
    return hasLongInteger ? decode(text) : value;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof HCEError || isFault(error)) return undefined;
    throw error;
  }
}
