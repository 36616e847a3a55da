// What a JSON Schema says about the form of a value. Its other constraints are left to validation.
import { firstDifference } from "../../base/difference.js";
import type { Value } from "../../base/values.js";
import { type JsonSchema, refuseSchema, type Subschema } from "./plain-schema.js";
import { boundsOf, rulesOf } from "./rule-words.js";
import { ANY, type ObjectShape, partsOf, type ShapeField, type ValueShape } from "./shape.js";

const NEVER: ValueShape = { type: "never" };
/** Shared parts are written out wherever they are used, so a small schema can stand for a huge form. */
const MOST_PLACES = 20_000;

function unionOf(given: ValueShape[]): ValueShape {
  const options = given.flatMap((option) =>
    option.type === "union" && !option.description && !option.rules ? option.options : [option],
  );
  const others = options.filter(({ type }) => type !== "null" && type !== "never");
  const nullable = [...given, ...options].some((option) => option.nullable || option.type === "null");
  if (others.length === 0) return nullable ? { type: "null" } : NEVER;
  if (others.length === 1) return { ...others[0]!, nullable };
  if (!others.every((option) => option.type === "enum" && !option.description))
    return { type: "union", options: others, nullable };
  return {
    type: "enum",
    values: others.flatMap((option) => (option.type === "enum" ? option.values : [])),
    nullable,
  };
}

function admits(shape: ValueShape, value: Value): boolean {
  if (shape.type === "enum") return shape.values.some((one) => !firstDifference(one, value));
  if (shape.type === "integer") return Number.isInteger(value);
  return Array.isArray(value)
    ? shape.type === "array" || shape.type === "tuple"
    : shape.type === typeof value;
}

function mergeObjects(left: ObjectShape, right: ObjectShape): ValueShape {
  const fields = new Map<string, ShapeField>(left.fields.map((field) => [field.name, field]));
  for (const field of right.fields) {
    const other = fields.get(field.name);
    fields.set(
      field.name,
      other
        ? {
            name: field.name,
            shape: merge(other.shape, field.shape),
            optional: other.optional && field.optional,
          }
        : field,
    );
  }
  const rests = [left, right].filter(statesRest).map((part) => part.rest!);
  const stated = rests.length > 0 ? rests.reduce(merge) : undefined;
  const isStrict = left.isStrict || right.isStrict || stated?.type === "never";
  // `{type: "object"}` is open only until something gives it fields.
  const rest = stated ?? (fields.size === 0 ? (left.rest ?? right.rest) : undefined);
  return { type: "object", fields: [...fields.values()], rest: isStrict ? undefined : rest, isStrict };
}

/** Whether the schema itself says what other keys may hold. */
function statesRest({ rest, fields }: ObjectShape): boolean {
  return rest !== undefined && (rest !== ANY || fields.length > 0);
}

/** `unevaluatedProperties` is about the keys that no part of the schema has spoken for. */
function withUnevaluated(shape: ValueShape, other: ValueShape): ValueShape {
  if (shape.type === "union")
    return { ...shape, options: shape.options.map((option) => withUnevaluated(option, other)) };
  if (shape.type !== "object" || shape.isStrict || statesRest(shape)) return shape;
  const isStrict = other.type === "never";
  return { ...shape, rest: isStrict ? undefined : { ...other }, isStrict };
}

function mergeStructures(left: ValueShape, right: ValueShape): ValueShape {
  if (left.type === "never" || right.type === "any") return left;
  if (right.type === "never" || left.type === "any") return right;
  if (left.type === "recursion" || right.type === "recursion")
    return left.type === "recursion" ? left : right;
  const bare = (shape: ValueShape): ValueShape => ({ ...shape, description: undefined, rules: undefined });
  if (left.type === "union") return unionOf(left.options.map((option) => merge(option, bare(right))));
  if (right.type === "union") return unionOf(right.options.map((option) => merge(bare(left), option)));
  if (right.type === "enum" && left.type !== "enum") return mergeStructures(right, left);
  if (left.type === "enum") {
    const values = left.values.filter((value) => admits(right, value));
    return values.length > 0 ? { type: "enum", values } : NEVER;
  }
  if (left.type === "object" && right.type === "object") return mergeObjects(left, right);
  if (left.type === "array" && right.type === "array")
    return {
      type: "array",
      item: merge(left.item, right.item),
      least: Math.max(left.least, right.least),
      most: Math.min(left.most, right.most),
    };
  const types = [left.type, right.type].sort().join();
  if (types === "integer,number") return { type: "integer" };
  if (types === "array,tuple") return left.type === "tuple" ? left : right;
  return left.type === right.type ? left : NEVER;
}

/** What a value is if it must be both. */
function merge(left: ValueShape, right: ValueShape): ValueShape {
  const nullable = [left, right].every(
    (shape) => shape.nullable || shape.type === "any" || shape.type === "null",
  );
  const structure = mergeStructures(left, right);
  if (structure.type === "never") return nullable ? { type: "null" } : NEVER;
  const rules = [...new Set([left, right, structure].flatMap((shape) => shape.rules ?? []))];
  return {
    ...structure,
    nullable: nullable && structure.type !== "any" && structure.type !== "null",
    description: left.description ?? right.description ?? structure.description,
    rules: rules.length > 0 ? rules : undefined,
    bounds: left.bounds ?? right.bounds,
  };
}

function checkSize(root: ValueShape): void {
  let places = 0;
  for (const pending = [root]; pending.length > 0;) {
    if (++places > MOST_PLACES)
      refuseSchema("$", `more than ${MOST_PLACES} places for values`, "ask for a smaller part of it");
    for (const part of partsOf(pending.pop()!)) pending.push(part);
  }
}

export function shapeOfSchema(root: JsonSchema, showsPatterns: boolean): ValueShape {
  /** By reference: its shape, or while that is being made, the place where it began. */
  const defined = new Map<string, ValueShape | string>();

  function follow(reference: string, where: string): ValueShape {
    const known = defined.get(reference);
    if (known === where) refuseSchema(where, "a reference to itself", "put it inside an object or an array");
    if (typeof known === "string")
      return { type: "recursion", target: () => defined.get(reference) as ValueShape };
    if (known !== undefined) return known;
    defined.set(reference, where);
    const shape = shapeOf(root.$defs![reference.slice("#/$defs/".length)]!, where);
    defined.set(reference, shape);
    return shape;
  }

  function required(shape: ValueShape, where: string): ValueShape {
    return shape.type === "never"
      ? refuseSchema(
          where,
          "a value that nothing matches",
          "remove it, or one of the types that it must have at once",
        )
      : shape;
  }

  function objectOf(schema: JsonSchema, where: string): ValueShape {
    const { properties = {}, required: needed = [] } = schema;
    const extra = schema.additionalProperties as Subschema | undefined;
    const names = [...new Set([...Object.keys(properties), ...needed])];
    const other =
      extra === undefined
        ? schema.properties || names.length > 0
          ? undefined
          : ANY
        : shapeOf(extra, `${where}.*`);
    const rest =
      other?.type === "never"
        ? undefined
        : other?.type === "any" && extra !== undefined && names.length === 0
          ? { ...other }
          : other;
    const fields = names.flatMap((name): ShapeField[] => {
      const shape = Object.hasOwn(properties, name)
        ? shapeOf(properties[name]!, `${where}.${name}`)
        : (rest ?? ANY);
      if (needed.includes(name))
        return [{ name, shape: required(shape, `${where}.${name}`), optional: false }];
      return shape.type === "never" ? [] : [{ name, shape, optional: true }];
    });
    return { type: "object", fields, rest, isStrict: other?.type === "never" };
  }

  function arrayOf(schema: JsonSchema, where: string): ValueShape {
    const { items, prefixItems = items, minItems = 0, maxItems = Infinity } = schema;
    if (Array.isArray(prefixItems)) {
      const more = prefixItems === items ? schema.additionalItems : items;
      const listed = (prefixItems as Subschema[]).map((item, place) =>
        required(shapeOf(item, `${where}[${place}]`), `${where}[${place}]`),
      );
      return {
        type: "tuple",
        items: listed,
        rest: more ? shapeOf(more as Subschema, `${where}[]`) : undefined,
      };
    }
    const item = shapeOf((items ?? true) as Subschema, `${where}[]`);
    const most = item.type === "never" ? 0 : (maxItems as number);
    return most < (minItems as number)
      ? NEVER
      : { type: "array", item: most === 0 ? ANY : item, least: minItems as number, most };
  }

  function shapeOf(schema: Subschema, where: string): ValueShape {
    if (typeof schema === "boolean" || "not" in schema) return schema === true ? ANY : NEVER;
    const rules = rulesOf(schema, showsPatterns);
    const parts: ValueShape[] = [];
    const values = "const" in schema ? [schema.const as Value] : schema.enum;
    if (values)
      parts.push(
        unionOf(
          values.map((value) => (value === null ? { type: "null" } : { type: "enum", values: [value] })),
        ),
      );
    const implied =
      (schema.properties ?? schema.required ?? schema.additionalProperties)
        ? ["object"]
        : (schema.items ?? schema.prefixItems)
          ? ["array"]
          : undefined;
    const ofType = (type: string): ValueShape =>
      type === "object"
        ? objectOf(schema, where)
        : type === "array"
          ? arrayOf(schema, where)
          : ({ type } as ValueShape);
    const types = schema.type ?? implied;
    if (types) parts.push(unionOf(types.map(ofType)));
    if (schema.$ref !== undefined) parts.push(follow(schema.$ref, where));
    for (const part of (schema.allOf ?? []) as Subschema[]) parts.push(shapeOf(part, where));
    for (const keyword of ["anyOf", "oneOf"]) {
      const options = schema[keyword] as JsonSchema[] | undefined;
      // Options that only require keys leave one object, with a rule.
      if (schema.properties && options?.every((option) => Object.keys(option).join() === "required"))
        rules.push(
          `needs ${keyword === "oneOf" ? "just one of: " : ""}${options.map((option) => option.required!.join(" and ")).join(" or ")}`,
        );
      else if (options) parts.push(unionOf(options.map((option) => shapeOf(option, where))));
    }
    const merged = parts.length > 0 ? parts.reduce(merge) : ANY;
    const unevaluated = schema.unevaluatedProperties as Subschema | undefined;
    const shape =
      unevaluated === undefined ? merged : withUnevaluated(merged, shapeOf(unevaluated, `${where}.*`));
    if (shape.type === "never" || (rules.length === 0 && schema.description === undefined)) return shape;
    const own =
      shape.type === "tuple" && !shape.rest ? rules.filter((rule) => !/ items?$/.test(rule)) : rules;
    return {
      ...shape,
      description: (schema.description as string | undefined) ?? shape.description,
      rules: [...new Set([...own, ...(shape.rules ?? [])])],
      bounds: boundsOf(schema) ?? shape.bounds,
    };
  }

  const shape = required(shapeOf(root, "$"), "$");
  checkSize(shape);
  return shape;
}
