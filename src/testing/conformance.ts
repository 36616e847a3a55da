import type { Dialect } from "../format/dialect/dialect.js";
import { firstDifference } from "../base/difference.js";
import { type ErrorCode, HCEError } from "../base/errors.js";
import { isPrimitive, type Value } from "../base/values.js";
import { decode, type DecodeOptions } from "../format/codec/decode.js";
import type { InvalidDocument, ValidDocument } from "./documents.js";
import { CONFORMANCE_JSON } from "./conformance.generated.js";
import type { Profile } from "./random-speller.js";

/** See grammar/conformance/README.md. */
export interface ConformanceCase {
  name: string;
  spec?: string;
  text: string;
  options?: DecodeOptions;
  value?: Value;
  code?: ErrorCode;
}

export function conformanceCases(): ConformanceCase[] {
  return (JSON.parse(CONFORMANCE_JSON) as ConformanceCase[][]).flat();
}

/** How the reference reads a text in a dialect. */
export function referenceReading(
  text: string,
  dialect: Dialect,
): { value: Value } | { code: ErrorCode; message: string } {
  try {
    return { value: decode(text, dialect) };
  } catch (error) {
    if (error instanceof HCEError) return { code: error.code, message: error.message };
    throw error;
  }
}

/** A reader may set its own limits, so no text is sure to pass them. */
function isFair({ spec, code }: ConformanceCase, profile: Profile): boolean {
  return (
    profile !== "classic" &&
    (profile === "hce2" || !spec!.startsWith("O")) &&
    spec !== "M1" &&
    code !== "LIMIT" &&
    code !== "OPTION"
  );
}

/** The cases that belong to a profile, and mean in this dialect what they mean in their own. */
export function conformanceFor(profile: Profile, dialect: Dialect): (ValidDocument | InvalidDocument)[] {
  return conformanceCases().flatMap((one): (ValidDocument | InvalidDocument)[] => {
    const { text, name, spec, code, options } = one;
    if (!isFair(one, profile)) return [];
    const found = referenceReading(text, dialect);
    if ("code" in found) return found.code === code ? [{ text, code, fault: `${name} (${spec})` }] : [];
    // The suite is JSON, so it gives a bigint as its digits.
    const expected = options?.unsafeIntegers
      ? decode(text, { ...options, unsafeIntegers: "bigint" })
      : one.value;
    return code === undefined && firstDifference(expected, found.value) === undefined
      ? [{ text, value: found.value }]
      : [];
  });
}

/** Whether a value holds what plain JSON tools lose. */
export function isBeyondJson(value: Value): boolean {
  if (!isPrimitive(value)) return Object.values(value).some(isBeyondJson);
  return (
    typeof value === "bigint" || Object.is(value, -0) || (typeof value === "string" && /\p{Cs}/u.test(value))
  );
}
