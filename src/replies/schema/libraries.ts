// What is known of the schema libraries, beyond the Standard Schema interface.
import { NO_JSON_FORM } from "./plain-schema.js";

interface ZodDefinition {
  type: string;
  coerce?: boolean;
  element?: unknown;
  shape?: Record<string, unknown>;
  in?: unknown;
  innerType?: unknown;
}

const zodDefinition = (schema: unknown): ZodDefinition | undefined =>
  (schema as { _zod?: { def: ZodDefinition } } | undefined)?._zod?.def;

const COERCED: Record<string, object> = {
  date: { type: "string", format: "date-time" },
  bigint: { type: "string", pattern: "^-?\\d+$" },
};
const ZOD_WITHOUT_JSON = /^(?:date|bigint|symbol|undefined|void|map|set|nan|custom|function|file)$/;

/** By vendor: options that make its converter mark what has no JSON form, where it would throw without a path. */
export const CONVERTER_OPTIONS: Record<string, Record<string, unknown>> = {
  zod: {
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: object }): void {
      const { type, coerce } = zodDefinition(zodSchema)!;
      if (ZOD_WITHOUT_JSON.test(type))
        Object.assign(jsonSchema, coerce ? COERCED[type] : { [NO_JSON_FORM]: `z.${type}()` });
    },
  },
  arktype: {
    fallback: ({ code, base }: { code: string; base: object }): object =>
      /^(?:predicate|morph|defaultValue)$/.test(code) ? base : { [NO_JSON_FORM]: `a ${code}` },
  },
  valibot: {
    overrideSchema: ({
      errors,
      valibotSchema,
    }: {
      errors?: string[];
      valibotSchema: { type: string };
    }): object | undefined => errors && { [NO_JSON_FORM]: `v.${valibotSchema.type}()` },
    // A check that JSON Schema cannot state is still made by the schema itself.
    overrideAction: ({ errors, jsonSchema }: { errors?: string[]; jsonSchema: object }): object | undefined =>
      errors && jsonSchema,
  },
};

/** The schema of one element of the array at `path`, where the library lets it be reached. */
export function elementSchema(schema: unknown, path: readonly string[]): unknown {
  const zod = zodDefinition(schema);
  const [key, ...rest] = path;
  if (zod) {
    const inner = zod.innerType ?? zod.in;
    if (inner) return elementSchema(inner, path);
    return key === undefined ? zod.element : elementSchema(zod.shape?.[key], rest);
  }
  const ark = schema as
    | { "~standard"?: { vendor: string }; get(...steps: unknown[]): { exclude(type: string): unknown } }
    | undefined;
  try {
    return ark?.["~standard"]?.vendor === "arktype" ? ark.get(...path, 0).exclude("undefined") : undefined;
  } catch {
    // It has no way into an optional array, or one that is transformed.
    return undefined;
  }
}
