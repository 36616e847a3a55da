// What a JSON Schema says about the form of a value. Its other constraints are left to validation.
import { optionError } from "../../base/errors.js";
import { getOwn, isPrimitive, isRecord, type Value, type ValueObject } from "../../base/values.js";
import { shown } from "../../base/wording.js";

export interface ShapeField {
  name: string;
  shape: ValueShape;
  optional: boolean;
}

type Structure =
  | { type: "string" | "number" | "integer" | "boolean" | "null" | "any" }
  | { type: "enum"; values: Value[] }
  | { type: "array"; item: ValueShape; least: number; most: number }
  | { type: "tuple"; items: ValueShape[] }
  /** With no fields and a `rest`, it is a map. */
  | { type: "object"; fields: ShapeField[]; rest: ValueShape | undefined }
  | { type: "union"; options: ValueShape[] }
  /** A schema inside itself. */
  | { type: "recursion"; target: () => ValueShape };

export type ValueShape = Structure & { nullable?: boolean; description?: string };
export type ObjectShape = Extract<ValueShape, { type: "object" }>;

interface JsonSchema {
  [keyword: string]: unknown;
  type?: string | string[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  description?: string;
}

/** These make the form of a value depend on more than its place. */
const UNSUPPORTED = ["not", "if", "patternProperties", "dependentSchemas", "$dynamicRef", "$recursiveRef"];
const ANY: ValueShape = { type: "any" };

function unsupported(where: string, what: string): never {
  throw optionError(`the schema has ${what} at ${where}, which a reply format cannot express`);
}

function unionOf(options: ValueShape[]): ValueShape {
  const others = options.filter(({ type }) => type !== "null");
  const nullable = others.length < options.length || others.some((option) => option.nullable);
  if (others.length <= 1) return others.length === 0 ? { type: "null" } : { ...others[0]!, nullable };
  if (!others.every((option) => option.type === "enum")) return { type: "union", options: others, nullable };
  return { type: "enum", values: others.flatMap(({ values }) => values), nullable };
}

export function shapeOfSchema(root: object): ValueShape {
  const finished = new Map<unknown, ValueShape | undefined>();

  function resolve(reference: string, where: string): JsonSchema {
    const steps = /^#(\/|$)/.test(reference) ? decodeURIComponent(reference).split("/").slice(1) : undefined;
    const target = steps?.reduce<Value | undefined>(
      (part, step) =>
        isPrimitive(part) || part === undefined
          ? undefined
          : getOwn(part as ValueObject, step.replaceAll("~1", "/").replaceAll("~0", "~")),
      root as Value,
    );
    return (
      (target as JsonSchema | undefined) ??
      unsupported(where, `a reference to ${shown(reference)}, outside itself,`)
    );
  }

  function objectOf(schema: JsonSchema, where: string): ValueShape {
    const { properties = {}, required = [], additionalProperties: extra } = schema;
    const names = [...new Set([...Object.keys(properties), ...required])];
    const isOpen =
      isRecord(extra) || (extra !== false && names.length === 0 && schema.properties === undefined);
    const rest = isOpen ? shapeOf(extra ?? true, `${where}.*`) : undefined;
    const fields = names.map((name) => ({
      name,
      shape: Object.hasOwn(properties, name) ? shapeOf(properties[name], `${where}.${name}`) : (rest ?? ANY),
      optional: !required.includes(name),
    }));
    return { type: "object", fields, rest };
  }

  function intersectionOf(parts: ValueShape[], where: string): ValueShape {
    const [first = ANY, ...others] = parts.filter(({ type }) => type !== "any");
    if (others.every(({ type }) => type === first.type) && first.type !== "object") return first;
    if (![first, ...others].every(({ type }) => type === "object"))
      unsupported(where, "an intersection of different types");
    const fields = new Map<string, ShapeField>();
    for (const field of [first, ...others].flatMap((part) => (part as ObjectShape).fields)) {
      const earlier = fields.get(field.name) ?? field;
      fields.set(field.name, {
        ...(earlier.shape.type === "any" ? field : earlier),
        optional: field.optional && earlier.optional,
      });
    }
    return { ...(first as ObjectShape), fields: [...fields.values()] };
  }

  function ofType(type: string, schema: JsonSchema, where: string): ValueShape {
    const { items = true, prefixItems = items, minItems = 0, maxItems = Infinity } = schema;
    if (type === "object") return objectOf(schema, where);
    if (type === "array" && Array.isArray(prefixItems))
      return { type: "tuple", items: prefixItems.map((item, index) => shapeOf(item, `${where}[${index}]`)) };
    if (type === "array")
      return {
        type,
        item: shapeOf(items, `${where}[]`),
        least: minItems as number,
        most: maxItems as number,
      };
    const isScalar =
      type === "string" || type === "number" || type === "integer" || type === "boolean" || type === "null";
    return isScalar ? { type } : unsupported(where, `the type ${shown(String(type))}`);
  }

  function structureOf(schema: JsonSchema, where: string): ValueShape {
    const keyword = UNSUPPORTED.find((name) => name in schema);
    if (keyword !== undefined) unsupported(where, shown(keyword));
    const values = ("const" in schema ? [schema.const] : schema.enum) as Value[] | undefined;
    if (values)
      return unionOf(
        values.map((value) => (value === null ? { type: "null" } : { type: "enum", values: [value] })),
      );
    const each = (list: unknown): ValueShape[] =>
      ((list ?? []) as unknown[]).map((part) => shapeOf(part, where));
    const options = each(schema.anyOf ?? schema.oneOf);
    const types = [schema.type ?? (schema.properties ? "object" : schema.items ? "array" : [])].flat();
    const isOnlyType = options.length > 0 && schema.properties === undefined;
    const parts = [
      ...(typeof schema.$ref === "string" ? [shapeOf(resolve(schema.$ref, where), where)] : []),
      ...(types.length > 0 && !isOnlyType ? [unionOf(types.map((type) => ofType(type, schema, where)))] : []),
      ...(options.length > 0 ? [unionOf(options)] : []),
      ...each(schema.allOf),
    ];
    return parts.length === 1 ? parts[0]! : intersectionOf(parts, where);
  }

  function shapeOf(schema: unknown, where: string): ValueShape {
    if (schema === true) return ANY;
    if (!isRecord(schema))
      return unsupported(
        where,
        schema === false ? "a value that nothing matches" : "something that is not a schema",
      );
    if (finished.has(schema))
      return finished.get(schema) ?? { type: "recursion", target: () => finished.get(schema)! };
    finished.set(schema, undefined);
    const { description } = schema as JsonSchema;
    const structure = structureOf(schema, where);
    if ("$ref" in schema && resolve(schema.$ref as string, where) === schema)
      unsupported(where, "a reference to itself");
    const shape = typeof description === "string" ? { ...structure, description } : structure;
    finished.set(schema, shape);
    return shape;
  }

  return shapeOf(root, "$");
}

/** An object whose keys are known, and so can stand in a header. */
export function hasFields(shape: ValueShape): shape is ObjectShape {
  return shape.type === "object" && shape.fields.length > 0;
}

/** The records that a field's tuples are, at any depth of arrays. */
export function recordsUnder(shape: ValueShape): ObjectShape | undefined {
  return shape.type === "array" ? recordsUnder(shape.item) : hasFields(shape) ? shape : undefined;
}

/** The records of an array that is written as a table. */
export function tableRecords(shape: ValueShape): ObjectShape | undefined {
  return shape.type === "array" && hasFields(shape.item) ? shape.item : undefined;
}
