// Realistic values, and two writers of them: one that quotes as the instructions say, and one that forgets to.
// They share no code with the reader.
const PLAIN = [
  "Ann Lee",
  "Oslo",
  "Desk lamp",
  "Go",
  "C++",
  "CI/CD",
  "it's fine",
  "Zürich",
  "東京",
  "ann@x.org",
  "Q3 2024",
  "R2-D2",
];
const PROSE = [
  "Hello, world",
  "Gut, danke.",
  "Designed, built and ran billing",
  "Lee, Ann",
  "Paris, France",
  "Acme, Inc.",
  "Dear Paul,",
  "red, green, and blue",
  "March 3, 2024",
  "Careful, error: try again",
  "Open Monday, from 9:00",
  "Yes, 42",
  "Well, it's Bo's, isn't it?",
];
const AMOUNTS = ["$1,200", "Saved $1,200,000 a year", "10,000 users", "4,50 €", "1,299.99", "about 2,500"];
const CODE = [
  "f(a, b)",
  "max(1,2)",
  "Map<K,V>",
  "xs[0]",
  "x = 1",
  "n=2",
  "if (a) { b(); }",
  "{name}",
  "Hi {name}, welcome",
  "(draft)",
  "[citation needed]",
  "AWS (EC2, S3)",
  "one\ntwo",
  "C:\\Users\\ann",
];
const QUOTES = [
  'He said "no, thanks"',
  '27" screen',
  "'90s music",
  "the kids'",
  "'s Morgens",
  "say “a, b”",
  "N/A",
  "none",
];
const NUMBERS = [0, 7, 42, -3, 12.99, 4.5, 250, 1299, 1200.5, -15000, 1200000];

const TEXT = { type: "string" };
const SCALARS = [TEXT, TEXT, TEXT, { type: ["string", "null"] }, { type: "number" }, { type: "integer" }];
const NAMES = ["name", "title", "city", "size", "memo"];

const listOf = (items) => ({ type: "array", items });

function recordSchema(dice, depth) {
  const names = NAMES.slice(0, dice.between(1, NAMES.length));
  const nested = [
    () => listOf(dice.pick([TEXT, TEXT, { type: "number" }])),
    () => ({ type: "object", additionalProperties: TEXT }),
    () => recordSchema(dice, 1),
  ];
  const field = () => (depth === 0 && dice.oneIn(4) ? dice.pick(nested)() : dice.pick(SCALARS));
  const properties = Object.fromEntries(names.map((name) => [name, field()]));
  return {
    type: "object",
    properties,
    required: names.slice(0, dice.between(Math.max(names.length - 2, 1), names.length)),
  };
}

export function realisticSchema(dice) {
  const table = () => listOf(recordSchema(dice, 0));
  const map = () => ({ type: "object", additionalProperties: TEXT });
  return dice.pick([table, table, table, () => recordSchema(dice, 0), () => listOf(TEXT), map])();
}

export function realisticValue(dice, schema) {
  const { type, items, properties, required, additionalProperties } = schema;
  if (items) return dice.list(1, 3, () => realisticValue(dice, items));
  if (additionalProperties)
    return Object.fromEntries(dice.list(1, 3, (index) => [`key${"ABC"[index]}`, realisticValue(dice, TEXT)]));
  if (properties) {
    const names = Object.keys(properties).filter((name) => required.includes(name) || dice.oneIn(2));
    return Object.fromEntries(names.map((name) => [name, realisticValue(dice, properties[name])]));
  }
  if (type === "number" || type === "integer")
    return dice.pick(type === "number" ? NUMBERS : NUMBERS.filter(Number.isInteger));
  return type !== "string" && dice.oneIn(4)
    ? null
    : dice.pick(dice.pick([PLAIN, PLAIN, PLAIN, PROSE, PROSE, AMOUNTS, CODE, QUOTES]));
}

const MUST_BE_QUOTED = /^$|^(?:null|none|n\/a)$|^[^\p{L}\p{N}]|[",()[\]{}=\\\n]|\s$/iu;

/** How scalars are spelled by a model that follows the instructions. */
export const careful = (value) =>
  typeof value === "string" && !MUST_BE_QUOTED.test(value) ? value : JSON.stringify(value);

/** The same by one that often leaves the quotes off, and writes numbers as people do. It keeps each spelling in a map. */
export function careless(dice, spellings) {
  const spell = (value) => {
    if (value === null || dice.oneIn(3)) return careful(value);
    if (typeof value === "string") return value.replaceAll("\n", "\\n");
    return dice.oneIn(2)
      ? careful(value)
      : value.toLocaleString(Number.isInteger(value) ? "en-US" : dice.pick(["en-US", "de-DE"]));
  };
  return (value) => spellings.get(value) ?? spellings.set(value, spell(value)).get(value);
}

function headerOf({ properties, required }) {
  const fields = Object.entries(properties).map(
    ([name, part]) => name + (required.includes(name) ? "" : "?") + (part.properties ? headerOf(part) : ""),
  );
  return `(${fields})`;
}

/** A reply in its fence. `comma` parts the values. */
export function written(value, schema, spell, comma = ",") {
  const cells = (record, { properties, required }) =>
    Object.keys(properties)
      .filter((name) => name in record)
      .map(
        (name) => (required.includes(name) ? "" : `${name}=`) + inline(record[name], properties[name], true),
      )
      .join(comma);
  const inline = (part, shape, inTable) => {
    if (part === null || typeof part !== "object") return spell(part);
    if (shape.items) return `[${part.map((item) => inline(item, shape.items, inTable)).join(comma)}]`;
    if (shape.properties && inTable) return `(${cells(part, shape)})`;
    const members = Object.entries(part).map(
      ([key, item]) => `${key}:${inline(item, shape.properties?.[key] ?? TEXT, false)}`,
    );
    return `{${members.join(comma)}}`;
  };
  const entries = () =>
    Object.entries(value).map(
      ([key, part]) => `${key}: ${inline(part, schema.properties[key] ?? TEXT, false)}`,
    );
  const lines = schema.items?.properties
    ? [`[] of ${headerOf(schema.items)}:`, ...value.map((record) => ` ${cells(record, schema.items)}`)]
    : schema.properties
      ? entries()
      : [inline(value, schema, false)];
  return ["```", ...lines, "```"].join("\n");
}
