// The two kinds of schema that a reply format takes, behind one interface.
import { type Schema, Validator } from "@cfworker/json-schema";
import { boundary } from "../../base/boundary.js";
import { optionError } from "../../base/errors.js";
import { DEFAULT_MAX_DEPTH } from "../../base/limits.js";
import { normalise } from "../../base/normalise.js";
import { refuseOption } from "../../base/options.js";
import {
  copyOf,
  getOwn,
  isPrimitive,
  isRecord,
  type Path,
  type Value,
  type ValueObject,
} from "../../base/values.js";
import { shapeOfSchema, type ValueShape } from "./shape.js";

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** A Standard Schema that also offers JSON Schema, as those of zod 4 and arktype do. */
export interface ReplySchema<Output = unknown> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
    readonly jsonSchema?: { readonly input: (options: { readonly target: "draft-2020-12" }) => object };
  };
}

export interface Issue {
  path: Path;
  message: string;
}

/** `value` is the schema's output, which it gives only if there are no issues. */
export type Validate = (value: Value) => Promise<{ value?: unknown; issues: Issue[] }>;

export interface OpenedSchema {
  shape: ValueShape;
  validate: Validate;
}

function openStandard({ vendor, validate, jsonSchema }: ReplySchema["~standard"]): OpenedSchema {
  const advice =
    vendor === "valibot"
      ? "wrap it in toStandardJsonSchema from @valibot/to-json-schema"
      : "use zod 4 or arktype, or give a JSON Schema";
  if (typeof jsonSchema?.input !== "function")
    throw optionError(`this ${vendor} schema offers no JSON Schema; ${advice}`);
  let converted: object;
  try {
    converted = jsonSchema.input({ target: "draft-2020-12" });
  } catch (error) {
    throw optionError(`the schema has no JSON form: ${(error as Error).message}`);
  }
  const stepOf = (step: NonNullable<StandardIssue["path"]>[number]): string | number => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  };
  return {
    shape: shapeOfSchema(converted),
    async validate(value) {
      const result = await validate(value);
      if (result.issues === undefined) return { value: result.value, issues: [] };
      return {
        issues: Array.from(result.issues, ({ path = [], message }) => ({
          path: Array.from(path, stepOf),
          message,
        })),
      };
    },
  };
}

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
const SUMMARIES = new Set(["properties", "items", "prefixItems", "$ref", "allOf", "anyOf", "false"]);

function openPlain(schema: object): OpenedSchema {
  // A copy, because the validator writes into it.
  const own = boundary({ path: "$" }, () => copyOf(normalise(schema, DEFAULT_MAX_DEPTH)!)) as Schema;
  const shape = shapeOfSchema(own);
  const validator = new Validator(
    own,
    /draft-04/.test(own.$schema ?? "") ? "4" : /draft-0[67]/.test(own.$schema ?? "") ? "7" : "2020-12",
    false,
  );
  return {
    shape,
    validate(value) {
      const { errors } = validator.validate(value);
      const causes = errors.filter(({ keyword }) => !SUMMARIES.has(keyword));
      const issues = (causes.length > 0 ? causes : errors).map(({ instanceLocation, error }) => ({
        path: pathOf(instanceLocation, value),
        message: error,
      }));
      return Promise.resolve({ value, issues });
    },
  };
}

export function openSchema(schema: unknown): OpenedSchema {
  const standard = (schema as Partial<ReplySchema> | null | undefined)?.["~standard"];
  if (standard !== undefined) return openStandard(standard);
  return isRecord(schema)
    ? openPlain(schema)
    : refuseOption("the schema", "a Standard Schema or a JSON Schema", schema);
}
