// A caller's JavaScript value → the JSON value that a model should see.
import { boundary } from "../../base/boundary.js";
import { valueError } from "../../base/errors.js";
import { DEFAULT_MAX_DEPTH } from "../../base/limits.js";
import { classOf, isPlainData, normalise } from "../../base/normalise.js";
import type { Value } from "../../base/values.js";

export const isError = (value: unknown): value is Error =>
  typeof value === "object" && value !== null && (value instanceof Error || classOf(value) === "Error");

/** An error's name and message are not among its keys, so JSON would show `{}`. */
function withErrorsSpelled(_key: string, value: unknown): unknown {
  if (!isError(value)) return value;
  const { name, message, cause, errors } = value as Error & { errors?: unknown };
  return { name, message, ...(value as object), cause, errors };
}

export function jsonValueOf(input: unknown): Value {
  // Plain data holds no error, and is spared the slower pass.
  const value = isPlainData(input, DEFAULT_MAX_DEPTH)
    ? (input as Value | undefined)
    : boundary({ path: "$" }, () => normalise(input, DEFAULT_MAX_DEPTH, [], withErrorsSpelled));
  if (value === undefined) throw valueError("UNSUPPORTED_VALUE", `${typeof input} has no JSON form`, "$");
  return value;
}
