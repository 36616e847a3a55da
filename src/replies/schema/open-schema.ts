// Every kind of schema that a reply format takes, behind one interface.
import { HCEError, optionError } from "../../base/errors.js";
import { refuseOption } from "../../base/options.js";
import { isRecord, type Value } from "../../base/values.js";
import { CONVERTER_OPTIONS, elementSchema } from "./libraries.js";
import { hasKeyword, type JsonSchema, plainSchema } from "./plain-schema.js";
import type { ValueShape } from "./shape.js";
import { shapeOfSchema } from "./shape-of-schema.js";
import { type Issue, jsonValidator, type Validate, type Verdict } from "./validate-json.js";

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

type SdkResult = { success: true; value: unknown } | { success: false; error: Error };

/** What the AI SDK's `jsonSchema()` and `zodSchema()` give. */
export interface SdkSchema<Output = unknown> {
  readonly _type: Output;
  readonly jsonSchema: unknown;
  readonly validate?: (value: unknown) => SdkResult | PromiseLike<SdkResult>;
}

export interface OpenedSchema {
  shape: ValueShape;
  validate: Validate;
  /** What is wrong with a value, at once. A schema that answers only later is stood in for by its JSON Schema. */
  issuesNow(value: Value): Issue[];
  /** Validates one element of the array at a path by itself, if the schema has a way to. */
  elementValidator?(path: readonly string[]): Validate | undefined;
}

/** Where providers' response formats, functions and tools keep their schema. */
const WRAPPER_KEYS = [
  "response_format",
  "format",
  "json_schema",
  "schema",
  "function",
  "parameters",
  "parametersJsonSchema",
  "input_schema",
  "inputSchema",
  "responseSchema",
  "responseJsonSchema",
  "toolSpec",
  "json",
];

function issuesOf(issues: readonly StandardIssue[]): Issue[] {
  const stepOf = (step: NonNullable<StandardIssue["path"]>[number]): string | number => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  };
  return Array.from(issues, ({ path = [], message }) => ({ path: Array.from(path, stepOf), message }));
}

function standardValidator({ "~standard": standard }: ReplySchema): Validate {
  const verdictOf = (result: StandardResult<unknown>): Verdict =>
    result.issues === undefined ? { value: result.value, issues: [] } : { issues: issuesOf(result.issues) };
  return (value) => {
    const result = standard.validate(value);
    return "then" in result ? result.then(verdictOf) : verdictOf(result);
  };
}

function issuesNowBy(validate: Validate, plain: JsonSchema): OpenedSchema["issuesNow"] {
  let standIn: ReturnType<typeof jsonValidator> | undefined;
  return (value) => {
    const verdict = validate(value);
    if (!("then" in verdict)) return verdict.issues;
    verdict.then(undefined, () => {});
    return (standIn ??= jsonValidator(plain))(value).issues;
  };
}

function opened(json: object, showsPatterns: boolean, ownValidator?: Validate): OpenedSchema {
  const plain = plainSchema(json);
  const shape = shapeOfSchema(plain, showsPatterns);
  const validate = ownValidator ?? jsonValidator(plain);
  return { shape, validate, issuesNow: issuesNowBy(validate, plain) };
}

function converted(convert: () => unknown): object {
  try {
    return convert() as object;
  } catch (error) {
    if (error instanceof HCEError) throw error;
    const remedy =
      "ask for text or a number there, and convert it; given directly, a zod 4 schema also names the place";
    throw optionError(`the schema has no JSON form (${(error as Error).message}); ${remedy}`);
  }
}

function openStandard(schema: ReplySchema): OpenedSchema {
  const { vendor, jsonSchema } = schema["~standard"];
  const advice =
    vendor === "valibot"
      ? "wrap it in toStandardJsonSchema from @valibot/to-json-schema"
      : "use zod 4 (not zod/mini) or arktype, wrap it in the AI SDK's zodSchema(), or give a JSON Schema";
  if (typeof jsonSchema?.input !== "function")
    throw optionError(`this ${vendor} schema offers no JSON Schema; ${advice}`);
  const options = { target: "draft-2020-12", libraryOptions: CONVERTER_OPTIONS[vendor] } as const;
  return {
    ...opened(
      converted(() => jsonSchema.input(options)),
      false,
      standardValidator(schema),
    ),
    elementValidator(path) {
      const element = elementSchema(schema, path) as ReplySchema | undefined;
      return element && standardValidator(element);
    },
  };
}

function openSdk(schema: SdkSchema): OpenedSchema {
  const json = converted(() => schema.jsonSchema);
  if ("then" in json) throw optionError("the schema's JSON Schema is a promise; await it, and pass that");
  if (schema.validate === undefined) return openSchema(json);
  return opened(json, false, async (value) => {
    const result = await schema.validate!(value);
    if (result.success) return { value: result.value, issues: [] };
    const { issues, message = "invalid" } = result.error as Partial<Error> & { issues?: StandardIssue[] };
    return { issues: issues?.length ? issuesOf(issues) : [{ path: [], message }] };
  });
}

export function openSchema(schema: unknown): OpenedSchema {
  if ((schema as Partial<ReplySchema> | null | undefined)?.["~standard"] !== undefined)
    return openStandard(schema as ReplySchema);
  if (!isRecord(schema)) return refuseOption("the schema", "a Standard Schema or a JSON Schema", schema);
  if (Symbol.for("vercel.ai.schema") in schema) return openSdk(schema as unknown as SdkSchema);
  if ("_def" in schema)
    throw optionError("this schema is of zod 3; use zod 4, or wrap it in the AI SDK's zodSchema()");
  if ("then" in schema && typeof schema.then === "function")
    throw optionError("the schema is a promise; await it first");
  // A bare shape may have a key called `format` or `parameters` too, but its other values are schemas, not names.
  const wrapper = WRAPPER_KEYS.find((key) => Object(schema[key]) === schema[key]);
  const isWrapper =
    Object.keys(schema).length === 1 ||
    typeof (schema.name ?? schema.type ?? schema.description ?? schema.responseMimeType) === "string" ||
    "strict" in schema;
  if (wrapper !== undefined && isWrapper && !hasKeyword(schema)) return openSchema(schema[wrapper]);
  return opened(schema, true);
}
