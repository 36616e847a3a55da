// An error that is itself the result → its parts.
import { HCEError } from "../../base/errors.js";
import type { Value } from "../../base/values.js";
import { jsonValueOf } from "./json-value.js";
import type { Part } from "./parts.js";

const NO_DETAILS = ["name", "message", "stack"];

/** An error may hold a socket or itself, and must be shown all the same. */
function detailOf(value: unknown): Value {
  try {
    return jsonValueOf(value);
  } catch (error) {
    if (error instanceof HCEError) return "(has no JSON form)";
    throw error;
  }
}

/** Its name and message, and then its own fields, its cause and the errors that it gathers. */
export function errorParts(error: Error): Part[] {
  const { name, message, cause, errors } = error as Error & { errors?: unknown };
  const details = Object.entries({ ...(error as object), cause, errors })
    .filter(([key, value]) => !NO_DETAILS.includes(key) && value !== undefined && typeof value !== "function")
    .map(([key, value]): [string, Value] => [key, detailOf(value)]);
  const heading: Part = { kind: "text", text: `${name}: ${message}`, role: "error" };
  if (details.length === 0) return [heading];
  return [heading, { kind: "value", value: Object.fromEntries(details), role: "error" }];
}
