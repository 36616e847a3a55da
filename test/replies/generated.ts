// Random schemas and values, and a writer that does what the instructions say. It shares no code with the reader.
export const TEXTS = [
  "Ann",
  "Lyon",
  "007",
  "1.10",
  "true",
  "null",
  "x < 5",
  ".gitignore",
  "#12",
  "~/.config",
  "~",
  "n/a",
  "C++",
  "auto",
  "Dune: Part One",
  "a, b",
  "(x)",
  "f(x)",
  "[1]",
  "{env:prod}",
  'say "hi"',
  "it's",
  "'tis",
  "a=b",
  "one\ntwo",
  " padded ",
  "",
  "größe",
  "名前",
  "🙂",
  "a|b",
  "a;b",
  "back\\slash",
  "https://x.test/a?b",
  "- x",
  "# x",
  "// x",
  "```",
  "...",
  "<think>",
  "a ```",
  "None",
  "1e5",
  "-",
  "tab\there",
];
const NAMES = [
  "id",
  "name",
  "city",
  "größe",
  "first name",
  "名前",
  "a.b",
  "of",
  "x-y",
  "n2",
  "it's",
  "a:b",
  "constructor",
  "Note",
  "0k",
];
const MEMBERS = ["red", "on hold", "n/a", "C++", "no", "1", "a|b", "é", "null", 7, true];
const NUMBERS = [0, 1, -3, 42, 2.5, -0.125, 1e21, 1e-7, 9007199254740991];

const distinct = (dice, items, least, most) => [...new Set(dice.list(least, most, () => dice.pick(items)))];
const object = (properties, required) => ({ type: "object", properties, required });

function objectSchema(dice, depth) {
  const names = distinct(dice, NAMES, 1, 4);
  return object(
    Object.fromEntries(names.map((name) => [name, anySchema(dice, depth + 1)])),
    names.filter(() => !dice.oneIn(3)),
  );
}

function anySchema(dice, depth) {
  const variant = (kind) => object({ kind: { const: kind }, [kind]: anySchema(dice, 3) }, ["kind", kind]);
  const scalars = [
    () => ({ type: "string" }),
    () => ({ type: "string" }),
    () => ({ type: "integer" }),
    () => ({ type: "number" }),
    () => ({ type: "boolean" }),
    () => ({ enum: distinct(dice, MEMBERS, 1, 4) }),
    () => ({ anyOf: [{ type: "integer" }, dice.pick([{ type: "string" }, { const: "auto" }])] }),
  ];
  const containers = [
    () => objectSchema(dice, depth),
    () => ({ type: "array", items: objectSchema(dice, depth) }),
    () => ({ type: "array", items: anySchema(dice, depth + 1) }),
    () => ({ type: "array", items: { oneOf: [variant("cat"), variant("dog")] } }),
    () => ({ type: "object", additionalProperties: anySchema(dice, 3) }),
    () => ({
      type: "array",
      prefixItems: [anySchema(dice, 3), anySchema(dice, 3)],
      items: false,
      minItems: 2,
    }),
    () => ({}),
  ];
  const schema = dice.pick(depth < 3 && dice.oneIn(depth + 1) ? containers : scalars)();
  return dice.oneIn(7) && Object.keys(schema).length > 0 && !schema.anyOf
    ? { ...schema, nullable: true }
    : schema;
}

export function randomSchema(dice) {
  const table = () => ({ type: "array", items: objectSchema(dice, 1) });
  const wrapped = () =>
    object({ title: anySchema(dice, 3), rows: table(), total: { type: "integer" } }, ["rows"]);
  return dice.pick([
    table,
    table,
    wrapped,
    wrapped,
    () => objectSchema(dice, 0),
    () => anySchema(dice, 0),
    () => anySchema(dice, 3),
  ])();
}

export function randomValue(dice, schema) {
  const inner = (part) => randomValue(dice, part);
  if (schema.nullable && dice.oneIn(4)) return null;
  if ("const" in schema || schema.enum) return dice.pick(schema.enum ?? [schema.const]);
  if (schema.anyOf ?? schema.oneOf) return inner(dice.pick(schema.anyOf ?? schema.oneOf));
  if (schema.prefixItems) return schema.prefixItems.map(inner);
  if (schema.items) return dice.list(0, 4, () => inner(schema.items));
  if (schema.additionalProperties)
    return Object.fromEntries(
      distinct(dice, TEXTS, 0, 3).map((key) => [key, inner(schema.additionalProperties)]),
    );
  if (schema.properties)
    return Object.fromEntries(
      Object.entries(schema.properties)
        .filter(([name]) => schema.required.includes(name) || dice.oneIn(2))
        .map(([name, part]) => [name, inner(part)]),
    );
  return dice.pick(
    { string: TEXTS, integer: NUMBERS.filter(Number.isSafeInteger), number: NUMBERS, boolean: [true, false] }[
      schema.type
    ] ?? [1, "a, b", [true, null], { k: { n: "x" } }],
  );
}

/** The instructions' rule, but for the symbols that the grammars let text start with. */
const needsQuotes = (text) => /^$|^null$|^(?:[\s'<]|``|\/\/|# |\.\.\.)|[",()=[\]{}\n\t]|\s$/.test(text);
const looksLikeLiteral = (text) => /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?)$/.test(text);
const spelled = (text, isDoubtful) => (needsQuotes(text) || isDoubtful ? JSON.stringify(text) : text);
export const nameOf = (name) => (/['":]/.test(name) ? JSON.stringify(name) : name);

const fieldsOf = ({ properties, required }) =>
  [true, false].flatMap((isRequired) =>
    Object.keys(properties).filter((name) => required.includes(name) === isRequired),
  );
const recordsUnder = (schema) =>
  schema.properties ? schema : schema.items ? recordsUnder(schema.items) : undefined;
const headerOf = (schema) =>
  `(${fieldsOf(schema).map((name) => nameOf(name) + (schema.required.includes(name) ? "" : "?") + (recordsUnder(schema.properties[name]) ? headerOf(recordsUnder(schema.properties[name])) : ""))})`;

const cellsOf = (value, schema) =>
  fieldsOf(schema)
    .filter((name) => Object.hasOwn(value, name))
    .map((name) => ({
      name,
      isNamed: !schema.required.includes(name),
      text: inline(value[name], schema.properties[name], true),
    }));
export const rowOf = (cells) =>
  cells.map(({ name, isNamed, text }) => (isNamed ? `${nameOf(name)}=${text}` : text)).join();

function inline(value, schema, inTable) {
  if (value === null || Object.keys(schema).length === 0) return JSON.stringify(value);
  if (typeof value === "string")
    return spelled(
      value,
      (schema.enum && value.includes("|")) || (schema.type !== "string" && looksLikeLiteral(value)),
    );
  if (typeof value !== "object") return `${value}`;
  if (Array.isArray(value))
    return `[${value.map((item, index) => inline(item, schema.prefixItems?.[index] ?? schema.items, inTable && !schema.prefixItems))}]`;
  if (schema.oneOf)
    return inline(
      value,
      schema.oneOf.find((one) => one.properties.kind.const === value.kind),
      false,
    );
  if (inTable && schema.properties) return `(${rowOf(cellsOf(value, schema))})`;
  const keyOf = (key) => (schema.properties ? nameOf(key) : spelled(key, key.includes(":")));
  return `{${Object.entries(value).map(([key, item]) => `${keyOf(key)}:${inline(item, schema.properties?.[key] ?? schema.additionalProperties, false)}`)}}`;
}

/** The lines of a reply, each with what it is, so that a test can put a slip in one. */
export function linesOf(value, schema, margin = "", key = undefined) {
  const lead = key === undefined ? "" : margin + nameOf(key);
  const head = key === undefined ? "" : `${lead}: `;
  if (value !== null && schema.items?.properties) {
    const rows = value.map((record) => {
      const cells = record && cellsOf(record, schema.items);
      return {
        kind: "row",
        cells,
        text: `${margin} ${record === null ? "=null" : rowOf(cells) || (cells.length > 0 ? "" : "~")}`,
      };
    });
    return [
      { kind: "header", key, rows: rows.length, text: `${lead}[] of ${headerOf(schema.items)}:` },
      ...rows,
    ];
  }
  if (value !== null && (schema.items?.oneOf ?? schema.items?.additionalProperties)) {
    const items = value.map((item, index) => ({
      kind: "item",
      text: `${margin} ${inline(item, schema.items, false)}${index < value.length - 1 ? "," : ""}`,
    }));
    return [{ kind: "open", text: `${head}[` }, ...items, { kind: "close", text: `${margin}]` }];
  }
  if (
    value === null ||
    !schema.properties ||
    Object.keys(value).length === 0 ||
    (key !== undefined && schema.nullable)
  )
    return [
      {
        kind: key === undefined ? "whole" : "entry",
        key,
        margin,
        value,
        schema,
        text: head + inline(value, schema, false),
      },
    ];
  const below = Object.keys(value).flatMap((name) =>
    linesOf(value[name], schema.properties[name], key === undefined ? "" : `${margin} `, name),
  );
  return key === undefined ? below : [{ kind: "parent", text: `${lead}:` }, ...below];
}

export const fenced = (lines) => ["```", ...lines.map(({ text }) => text), "```"].join("\n");
