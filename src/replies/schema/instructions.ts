// The text that tells a model what to write: the reply itself, with a placeholder for each value.
import { spellMember, spellName } from "./bare-text.js";
import { quotingRules } from "./quoting.js";
import {
  hasFields,
  inRowOrder,
  listsObjects,
  type ObjectShape,
  recordsUnder,
  shapesIn,
  tableRecords,
  type ValueShape,
} from "./shape.js";

function fieldList(records: ObjectShape): string {
  const names = inRowOrder(records).map(({ name, shape, optional }) => {
    const inner = recordsUnder(shape);
    return spellName(name) + (optional ? "?" : "") + (inner ? fieldList(inner) : "");
  });
  return `(${names.join(",")})`;
}

/** With no count, since a model does not know it until it has finished. */
export function tableHeader(records: ObjectShape): string {
  return `[] of ${fieldList(records)}:`;
}

function objectForm(shape: ObjectShape, inTable: boolean): string {
  if (inTable && hasFields(shape)) return `(${rowOf(shape)})`;
  const members = shape.fields.map(
    ({ name, shape: inner, optional }) =>
      `${spellName(name)}${optional ? "?" : ""}:${placeholder(inner, false)}`,
  );
  return `{${members.length === 0 && shape.rest ? `<key>:${placeholder(shape.rest, false)},...` : members.join(",")}}`;
}

/** `inTable` says that the header lists the fields of the objects here. */
function placeholder(shape: ValueShape, inTable: boolean): string {
  const orNull = shape.nullable ? " or null" : "";
  const among = (choices: string[]): string => `<${choices.join("|")}${shape.nullable ? "|null" : ""}>`;
  switch (shape.type) {
    case "enum":
      return shape.values.length > 1 || shape.nullable
        ? among(shape.values.map(spellMember))
        : spellMember(shape.values[0]!);
    case "null":
      return "null";
    case "array":
      return (shape.most === 0 ? "[]" : `[${placeholder(shape.item, inTable)},...]`) + orNull;
    case "tuple": {
      const rest = shape.rest ? [placeholder(shape.rest, false), "..."] : [];
      return `[${[...shape.items.map((item) => placeholder(item, false)), ...rest].join(",")}]${orNull}`;
    }
    case "union":
      return (
        [...new Set(shape.options.map((option) => placeholder({ ...option, nullable: false }, false)))].join(
          " or ",
        ) + orNull
      );
    case "object":
      return objectForm(shape, inTable) + orNull;
    case "recursion": {
      const target = shape.target();
      const names = hasFields(target)
        ? target.fields.map(({ name, optional }) => `${spellName(name)}${optional ? "?" : ""}:...`)
        : undefined;
      return (names ? `{${names.join(",")}}` : "<the same again>") + orNull;
    }
    default:
      return among([shape.type === "any" ? "JSON value" : shape.type]);
  }
}

function rowOf(records: ObjectShape): string {
  return inRowOrder(records)
    .map(({ name, shape, optional }) => (optional ? `${spellName(name)}=` : "") + placeholder(shape, true))
    .join(",");
}

/** What follows a key, or with no `colon`, the whole reply. A list of objects has a record a line, so that it streams. */
function blockOf(shape: ValueShape, margin: string, colon: string): string {
  const records = tableRecords(shape);
  if (records) return `${tableHeader(records)}\n${margin} ${rowOf(records)}`;
  if (listsObjects(shape))
    return `${colon}[\n${margin} ${placeholder(shape.item, false)},\n${margin} ...\n${margin}]${shape.nullable ? " or null" : ""}`;
  if (!hasFields(shape) || (colon && shape.nullable)) return colon + placeholder(shape, false);
  const inner = colon ? `${margin} ` : "";
  const lines = shape.fields.map(
    ({ name, shape: value, optional }) =>
      inner + spellName(name) + (optional ? "?" : "") + blockOf(value, inner, ": "),
  );
  return (colon && ":\n") + lines.join("\n");
}

/** Where a form has no place to say "or null". */
function nullsOf(shape: ValueShape, name: string): string[] {
  const records = tableRecords(shape);
  const isBlock = records !== undefined || (name === "" && hasFields(shape));
  return [
    ...(isBlock && shape.nullable ? [`For none, write ${name && `${name}: `}null.`] : []),
    ...(records?.nullable ? ["A record that is null is the line =null."] : []),
    ...(records?.fields.every((field) => field.optional) ? ["A record with no field is the line ~."] : []),
    ...(hasFields(shape) && (name === "" || !shape.nullable)
      ? [
          ...(shape.fields.every((field) => field.optional) ? ["An object with no field is {}."] : []),
          ...shape.fields.flatMap((field) => nullsOf(field.shape, spellName(field.name))),
        ]
      : []),
  ];
}

const wordsOf = ({ description, rules = [] }: ValueShape): string =>
  [description?.replace(/\s+/g, " ").trim(), rules.join(", ")].filter(Boolean).join("; ");

/** A line for each description, and each place that has bounds, a format or a default. */
function notesOf(shape: ValueShape, name: string, prefix = ""): string[] {
  const line = (words: string): string[] =>
    words === "" ? [] : [`- ${name && `${name}: `}${prefix}${words}`];
  const below = (step: string): string => (name ? `${name}.${step}` : step);
  const own = line(wordsOf(shape));
  switch (shape.type) {
    case "array":
      return [...own, ...notesOf(shape.item, name, `${prefix}each item: `)];
    case "tuple":
      return [
        ...own,
        ...shape.items.flatMap((item, place) => notesOf(item, `${name}[${place}]`)),
        ...(shape.rest ? notesOf(shape.rest, name, "each further item: ") : []),
      ];
    case "union":
      return [
        ...own,
        ...shape.options.flatMap((option) =>
          notesOf(
            option,
            name,
            `${prefix}as ${option.type === "enum" ? placeholder(option, false) : option.type}, `,
          ),
        ),
      ];
    case "object":
      return [
        ...own,
        ...shape.fields.flatMap((field) => notesOf(field.shape, below(field.name))),
        ...(shape.rest ? notesOf(shape.rest, below("<key>")) : []),
      ];
    default:
      return own;
  }
}

export function instructionsFor(shape: ValueShape): string {
  const form = blockOf(shape, "", "");
  const shapes = shapesIn(shape);
  const hasTable = form.includes("[] of (");
  return [
    `Reply with one code block in this form${hasTable ? ". Copy the header, then indent a line for each record" : ""}:`,
    `\`\`\`\n${form}\n\`\`\``,
    ...quotingRules(shapes),
    ...(shapes.some((one) => hasFields(one) && one.fields.some((field) => field.optional))
      ? ["A field marked ? may be left out."]
      : []),
    ...new Set([...nullsOf(shape, ""), ...notesOf(shape, "")]),
  ].join("\n");
}
