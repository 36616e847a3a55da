// Validation by a JSON Schema.
import { type OutputUnit, type Schema, Validator } from "@cfworker/json-schema";
import { getOwn, isPrimitive, type Path, type Value, type ValueObject } from "../../base/values.js";
import type { JsonSchema } from "./plain-schema.js";

export interface Issue {
  path: Path;
  message: string;
}

/** `value` is the schema's output, which it gives only if there are no issues. */
export interface Verdict {
  value?: unknown;
  issues: Issue[];
}

export type Validate = (value: Value) => Verdict | Promise<Verdict>;

/** `#/a/0` → `a`, `0`, with a number wherever the value has an array. */
function pathOf(pointer: string, root: Value): Path {
  let part: Value | undefined = root;
  return pointer
    .split("/")
    .slice(1)
    .map((escaped) => {
      const key = decodeURIComponent(escaped).replaceAll("~1", "/").replaceAll("~0", "~");
      const step = Array.isArray(part) ? Number(key) : key;
      part = isPrimitive(part) ? undefined : getOwn(part as ValueObject, key);
      return step;
    });
}

/** These only say that something inside failed, which is reported too. */
const SUMMARIES =
  /^(?:properties|(?:prefixI|additionalI|i)tems|additionalProperties|\$ref|allOf|anyOf|false)$/;

function isCause({ keyword, error }: OutputUnit): boolean {
  return !SUMMARIES.test(keyword) && !error.endsWith('Expected "null".');
}

/** The validator would find an optional `constructor` on every object, and throws on a key with half a character. */
function bare(value: Value): Value {
  if (isPrimitive(value)) return value;
  if (Array.isArray(value)) return value.map(bare);
  const copy = Object.create(null) as ValueObject;
  for (const key of Object.keys(value)) copy[key.replace(/[\ud800-\udfff]/gu, "\ufffd")] = bare(value[key]!);
  return copy;
}

export function jsonValidator(schema: JsonSchema): (value: Value) => Verdict {
  // Stopping at each object's first fault also bounds the errors, which the validator passes as arguments.
  const [quick, thorough] = [true, false].map(
    (stops) => new Validator(schema as Schema, "2020-12", stops),
  ) as [Validator, Validator];
  return (value) => {
    const checked = bare(value);
    let { errors } = quick.validate(checked);
    try {
      if (errors.length > 0) ({ errors } = thorough.validate(checked));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    const causes = errors.some(isCause) ? errors.filter(isCause) : errors;
    return {
      value,
      issues: causes.map(({ instanceLocation, error }) => ({
        path: pathOf(instanceLocation, value),
        message: error,
      })),
    };
  };
}
