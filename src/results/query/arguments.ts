// The arguments of a request. Its type, its schemas, its flags and the `More:` line all follow from this table.

interface Kinds {
  text: string;
  texts: readonly string[];
  integer: number;
}

export interface Argument {
  kind: keyof Kinds;
  /** What a model reads in the tool's definition, and a person in the command's help. */
  description: string;
}

/** In the order in which a `More:` line gives them. Only `id` is required. */
export const ARGUMENTS = {
  id: { kind: "text", description: "The result's id" },
  /** A part, such as `items.3.body`. A path through a list gathers from all its items. */
  path: { kind: "text", description: "A part, as items.3.body" },
  /** The fields to show, in this order, whole. */
  fields: { kind: "texts", description: "Fields to show whole, as user.name" },
  /** Tests that must all hold, such as `state=open` or `n>5 or lang in (Go, C)`. */
  where: {
    kind: "texts",
    description: "Tests that all hold, as state=open, n>=5, title~crash (contains), a in (x, y) or b!=null",
  },
  /** Text in any field, shown or not, in any letter case. In a text, it gives the matching lines. */
  find: { kind: "text", description: "Plain text to search for in every field or line" },
  /** The fields to group by. Without `compute`, each group is counted. */
  group: { kind: "texts", description: "Fields to group by, or month(f), day(f); counts each group" },
  /** Any of `count`, `sum(f)`, `avg(f)`, `min(f)`, `max(f)` and `distinct(f)`, for each group or for all. */
  compute: {
    kind: "texts",
    description: "For each group or for all: count, sum(f), avg(f), min(f), max(f), distinct(f) (how many)",
  },
  /** Fields or computed values, with commas between them. With `-` before one, its order is descending. */
  sort: { kind: "text", description: "A field or computed value; -n is descending" },
  /** At most this many records, groups or matching lines. */
  limit: { kind: "integer", description: "At most this many records, groups or lines" },
  /** Lines of a text, counted from 1, such as `120-180`. */
  lines: { kind: "text", description: "Lines of a text, as 120-180" },
  /** The first record, or the first character of a text, from 0. Below 0, it counts from the end. */
  from: { kind: "integer", description: "First record or character, from 0; negative counts from the end" },
} as const satisfies Record<string, Argument>;

export const TOOL_DESCRIPTION =
  'Reads or queries a tool result that ends in a "More:" line. Pass that line\'s arguments to read on, or ask of the whole result: filter, search, sort, count, add up.';

type Table = typeof ARGUMENTS;
export type ArgumentName = keyof Table;
export const ARGUMENT_NAMES = /* @__PURE__ */ Object.keys(ARGUMENTS) as ArgumentName[];

type Options<Unused> = {
  -readonly [Name in keyof Table as Exclude<Name, "id">]?: Kinds[Table[Name]["kind"]] | Unused;
};

/** A request as a caller gives it. An argument that is not used may be null. */
export interface ReadRequest extends Options<null> {
  id: string;
}

/** A request that has been checked, with only the arguments that it uses. */
export interface Request extends Options<never> {
  id: string;
}

export interface RequestSchema {
  type: "object";
  properties: Record<string, object>;
  required: string[];
  additionalProperties: false;
}

const JSON_TYPES = { text: "string", texts: "array", integer: "integer" };

function schemaOf(
  required: ArgumentName[],
  optionalType: (type: string) => string | string[],
): RequestSchema {
  const properties = ARGUMENT_NAMES.map((name): [string, object] => {
    const { kind, description } = ARGUMENTS[name];
    if (name === "id") return [name, { type: JSON_TYPES[kind] }];
    const items = kind === "texts" && { items: { type: "string" } };
    return [name, { type: optionalType(JSON_TYPES[kind]), ...items, description }];
  });
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    required,
    additionalProperties: false,
  };
}

/** Strict function calling wants every property required, so one that is not used is null. */
export const strictSchema = (): RequestSchema => schemaOf([...ARGUMENT_NAMES], (type) => [type, "null"]);

/** For MCP and other clients, some of which refuse a list of types. */
export const plainSchema = (): RequestSchema => schemaOf(["id"], (type) => type);

/** The arguments that a request uses, in the table's order, as a `More:` line gives them. */
export function inOrder(request: Request): Request {
  const used = ARGUMENT_NAMES.filter((name) => request[name] !== undefined);
  return Object.fromEntries(used.map((name) => [name, request[name]])) as unknown as Request;
}
