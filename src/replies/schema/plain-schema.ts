// JSON Schema as people have it (OpenAPI, draft 4, Gemini's, pydantic's) → one plain form, checked, with every
// reference under `$defs`.
import { optionError } from "../../base/errors.js";
import { isPrimitive, isRecord, setOwn, type Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { standardKeywords } from "./loose-keywords.js";
import { unicodePattern } from "./unicode-pattern.js";

export type Subschema = JsonSchema | boolean;

export interface JsonSchema {
  [keyword: string]: unknown;
  type?: string[];
  properties?: Record<string, Subschema>;
  required?: string[];
  enum?: Value[];
  $ref?: string;
  $defs?: Record<string, Subschema>;
}

/** A converter puts this where a schema has no JSON form, so that the refusal can name the place. */
export const NO_JSON_FORM = "x-hce-no-json-form";

const TYPES = /^(?:string|number|integer|boolean|null|array|object)$/i;
const BOUND = /^(?:m(?:in|ax)(?:imum|Length|Items|Properties|Contains)|exclusiveM(?:in|ax)imum|multipleOf)$/;
const HOLDS_ONE =
  /^(?:items|additional(?:Items|Properties)|unevaluated(?:Items|Properties)|propertyNames|contains)$/;
const HOLDS_SEVERAL = /^(?:anyOf|oneOf|allOf|prefixItems)$/;
const AS_IT_IS = /^(?:const|default|uniqueItems|dependentRequired)$/;
const ANNOTATION =
  /^(?:[$x]|title|description|default|examples?|deprecated|(?:read|write)Only|nullable|definitions|components|id$|content|discriminator|externalDocs|xml|errorMessage|propertyOrdering|dependentRequired)/;
/** Each of these is an annotation only when it holds no schema, since it is a likely name for a property too. */
const SCALAR_ANNOTATION = /^(?:required|optional|label)$/;
/** These make the form of a value depend on more than its place. */
const UNSUPPORTED = /^(?:not|if|patternProperties|dependentSchemas|\$dynamicRef|\$recursiveRef)$/;
const DEEPEST = 100;

export function refuseSchema(where: string, what: string, remedy: string): never {
  throw optionError(`the schema has ${what} at ${where}; ${remedy}`);
}

const isOfLibrary = (value: unknown): boolean =>
  Object(value) === value &&
  ("_def" in (value as object) ||
    "_zod" in (value as object) ||
    Object.keys(value as object).includes("~standard") ||
    typeof value === "function");

/** Whether an object says what a value is, as `{zip: {type: "string"}}` and `{type: "function"}` do not. */
export function hasKeyword(schema: object): boolean {
  return Object.entries(schema).some(([key, value]: [string, unknown]) => {
    if (key === "type") return [value].flat().every((type) => typeof type === "string" && TYPES.test(type));
    if (/^(?:\$ref|pattern|format)$/.test(key)) return typeof value === "string";
    if (/^(?:enum|required)$/.test(key) || HOLDS_SEVERAL.test(key)) return Array.isArray(value);
    if (BOUND.test(key)) return typeof value !== "object";
    return /^(?:properties|const|uniqueItems)$/.test(key) || HOLDS_ONE.test(key) || UNSUPPORTED.test(key);
  });
}

function checkIsSchema(schema: Record<string, unknown>, where: string): void {
  const mark = schema[NO_JSON_FORM];
  if (typeof mark === "string")
    refuseSchema(
      where,
      `${mark}, which has no JSON form,`,
      "ask for text or a number and convert it, as z.coerce.date() does",
    );
  if (isOfLibrary(schema))
    refuseSchema(
      where,
      "a library's schema inside a JSON Schema",
      "write the whole of it in one or the other",
    );
  // Form builders keep functions beside a schema's keywords, as in `default: () => 1`.
  const isCallback = (value: unknown): boolean =>
    typeof value === "function" && !("~standard" in value) && typeof schema.type === "string";
  if (Object.values(schema).some((value) => isOfLibrary(value) && !isCallback(value)))
    refuseSchema(where, "a bare shape", "pass z.object({ … }), or your library's like");
  const isAnnotation = ([key, value]: [string, unknown]): boolean =>
    SCALAR_ANNOTATION.test(key)
      ? isPrimitive(value)
      : ANNOTATION.test(key) &&
        !(/^(?:title|description|id|content|x[^-m].*|x)$/.test(key) && typeof value !== "string");
  if (!("type" in schema) && !hasKeyword(schema) && !Object.entries(schema).every(isAnnotation))
    refuseSchema(
      where,
      "an object with no schema keyword",
      'write { "type": "object", "properties": { … } }, or pass a Standard Schema',
    );
}

/** The parts that have an `$id` or `$anchor`, by their address, and the address that each part's references start from. */
function indexOf(root: object): { byAddress: Map<string, unknown>; baseOf: Map<unknown, string> } {
  const baseOf = new Map<unknown, string>([[root, "schema://root/"]]);
  const byAddress = new Map<string, unknown>([["schema://root/", root]]);
  for (const [part, outer] of baseOf) {
    const { $schema } = root as JsonSchema;
    const { $anchor, id, $id = /draft-04/.test(String($schema)) ? id : undefined } = part as JsonSchema;
    const address =
      typeof $id === "string" && URL.canParse($id, outer)
        ? new URL($id, outer).href.replace(/#$/, "")
        : undefined;
    const base = address?.split("#")[0] ?? outer;
    baseOf.set(part, base);
    if (address !== undefined) byAddress.set(address, part);
    if (typeof $anchor === "string") byAddress.set(`${base}#${$anchor}`, part);
    for (const inner of Object.values(part as object) as unknown[])
      if (typeof inner === "object" && inner !== null && !baseOf.has(inner)) baseOf.set(inner, base);
  }
  return { byAddress, baseOf };
}

export function plainSchema(root: object): JsonSchema {
  const $defs: Record<string, Subschema> = {};
  const names = new Map<unknown, string>();
  const open = new Set<unknown>();
  const met = new Set<unknown>();
  let index: ReturnType<typeof indexOf> | undefined;

  function resolve(reference: string, holder: object, where: string): unknown {
    const { byAddress, baseOf } = (index ??= indexOf(root));
    try {
      const [address, fragment = ""] = new URL(reference, baseOf.get(holder)).href.split("#") as [
        string,
        string?,
      ];
      const steps = decodeURIComponent(fragment).split("/");
      const target = steps.slice(1).reduce(
        (part, step) => {
          const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
          return Object.hasOwn(part as object, key)
            ? (Reflect.get(part as object, key) as unknown)
            : undefined;
        },
        byAddress.get(steps[0] ? `${address}#${fragment}` : address),
      );
      if (target !== undefined) return target;
    } catch {
      // A reference that is malformed, or leads through nothing, is refused as one that leads nowhere.
    }
    return refuseSchema(
      where,
      `a reference to ${shown(reference)}, outside itself,`,
      "put what it refers to in the schema, under $defs",
    );
  }

  /** Converts a schema that is referred to, or met for a second time, only once. */
  function referTo(target: unknown, where: string): string {
    if (!names.has(target)) {
      const name = `${names.size}`;
      names.set(target, name);
      if (!open.has(target)) $defs[name] = plainOf(target, where);
    }
    return `#/$defs/${names.get(target)}`;
  }

  const convert = (schema: unknown, where: string): Subschema =>
    met.has(schema) ? { $ref: referTo(schema, where) } : plainOf(schema, where);

  function keywordOf(key: string, value: unknown, schema: Record<string, unknown>, where: string): unknown {
    const wrong = (wanted: string): never =>
      refuseSchema(where, `a wrong ${shown(key)}`, `it must be ${wanted}`);
    const list = (): unknown[] => (Array.isArray(value) ? value : wrong("an array"));
    if (key === "not" && (value === true || JSON.stringify(value) === "{}")) return {};
    if (UNSUPPORTED.test(key))
      refuseSchema(
        where,
        shown(key),
        "a reply format cannot ask for that: write a union or a record, or check it after parsing",
      );
    if (key === "$ref")
      return typeof value === "string" ? referTo(resolve(value, schema, where), where) : wrong("a string");
    if (key === "type")
      return [value]
        .flat()
        .map((type) =>
          typeof type === "string" && TYPES.test(type)
            ? type.toLowerCase()
            : wrong("string, number, integer, boolean, null, array or object"),
        );
    if (key === "properties") {
      const properties: Record<string, Subschema> = {};
      for (const [name, inner] of Object.entries(isRecord(value) ? value : wrong("an object of schemas")))
        setOwn(properties, name, convert(inner, `${where}.${name}`));
      return properties;
    }
    if (HOLDS_SEVERAL.test(key) || (key === "items" && Array.isArray(value)))
      return list().map((inner, place) => convert(inner, /Of$/.test(key) ? where : `${where}[${place}]`));
    if (HOLDS_ONE.test(key))
      return convert(value, /roperty|roperties/.test(key) ? `${where}.*` : `${where}[]`);
    if (key === "required")
      return Array.isArray(value)
        ? value.map(String)
        : wrong("a list of keys, beside the object's properties");
    if (key === "enum") return [...list()];
    if (key === "pattern")
      return (
        (typeof value === "string" ? unicodePattern(value) : undefined) ??
        wrong("a pattern that JavaScript can read")
      );
    if (key === "format" || key === "description") return typeof value === "string" ? value : undefined;
    if (key === "dependencies")
      return Object.values(value as object).every(Array.isArray)
        ? value
        : wrong("lists of keys; for schemas, write a union");
    if (!BOUND.test(key)) return AS_IT_IS.test(key) ? value : undefined;
    // In draft 4, `exclusiveMinimum: true` says that `minimum` is the bound.
    if (typeof value === "boolean") return value ? schema[key.replace("exclusiveM", "m")] : undefined;
    return Number.isNaN(Number(value)) ? wrong("a number") : Number(value);
  }

  function plainOf(schema: unknown, where: string): Subschema {
    if (typeof schema === "boolean") return schema;
    if (!isRecord(schema))
      return refuseSchema(
        where,
        "something that is not a schema",
        'write an object, such as { "type": "string" }',
      );
    if (open.size > DEEPEST) refuseSchema(where, `more than ${DEEPEST} levels`, "ask for a flatter value");
    checkIsSchema(schema, where);
    const isReferred = names.has(schema);
    open.add(schema);
    met.add(schema);
    let plain: JsonSchema = {};
    for (const [key, value] of standardKeywords(schema)) {
      const isUnset =
        value === undefined ||
        (typeof value === "function" && key === "default") ||
        (value === null && key !== "const" && key !== "default");
      const converted = isUnset ? undefined : keywordOf(key, value, schema, where);
      if (converted !== undefined) plain[key] = converted;
    }
    if (schema.nullable === true) plain = { anyOf: [plain, { type: ["null"] }] };
    open.delete(schema);
    if (names.has(schema)) $defs[names.get(schema)!] = plain;
    return isReferred || !names.has(schema) ? plain : { $ref: referTo(schema, where) };
  }

  return { $ref: referTo(root, "$"), $defs };
}
