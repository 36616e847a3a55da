// The text that tells a model what to write: the reply itself, with a placeholder for each value.
import { STOCK_DIALECT } from "../../base/dialect.js";
import { stringifyJson } from "../../base/json.js";
import { spellingFor } from "../../print/spelling.js";
import { hasFields, type ObjectShape, recordsUnder, tableRecords, type ValueShape } from "./shape.js";

export function spellName(name: string, place: "entryKey" | "ofName" | "valueName" | "key"): string {
  return spellingFor(STOCK_DIALECT, "compact")[place].spell(name);
}

function fieldList({ fields }: ObjectShape): string {
  const names = fields.map(({ name, shape, optional }) => {
    const inner = recordsUnder(shape);
    return spellName(name, "ofName") + (optional ? "?" : "") + (inner ? fieldList(inner) : "");
  });
  return `(${names.join(",")})`;
}

/** With no count, since a model does not know it until it has finished. */
export function tableHeader(records: ObjectShape): string {
  return `[] of ${fieldList(records)}:`;
}

/** `inTable` says that the header lists the fields of the objects here. */
function placeholder(shape: ValueShape, inTable: boolean): string {
  const orNull = shape.nullable ? " or null" : "";
  switch (shape.type) {
    case "enum":
      return `<${shape.values.map((value) => (typeof value === "string" ? spellingFor(STOCK_DIALECT, "compact").tupleCell.spell(value) : stringifyJson(value))).join("|")}${shape.nullable ? "|null" : ""}>`;
    case "array":
      return `[${placeholder(shape.item, inTable)},...]${orNull}`;
    case "tuple":
      return `[${shape.items.map((item) => placeholder(item, false)).join(",")}]${orNull}`;
    case "union":
      return shape.options.map((option) => placeholder(option, false)).join(" or ") + orNull;
    case "object": {
      if (inTable && hasFields(shape)) return `(${rowOf(shape)})${orNull}`;
      const members = shape.fields.map(
        ({ name, shape: inner, optional }) =>
          `${spellName(name, "key")}${optional ? "?" : ""}:${placeholder(inner, false)}`,
      );
      return `{${members.length === 0 && shape.rest ? `<key>:${placeholder(shape.rest, false)},...` : members.join(",")}}${orNull}`;
    }
    case "recursion": {
      const target = shape.target();
      return (
        (hasFields(target)
          ? `{${target.fields.map(({ name }) => `${spellName(name, "key")}:...`).join(",")}}`
          : "<the same again>") + orNull
      );
    }
    default:
      return `<${shape.type === "any" ? "JSON value" : shape.type}${shape.nullable ? "|null" : ""}>`;
  }
}

function rowOf({ fields }: ObjectShape): string {
  const cells = fields.filter((field) => !field.optional).map(({ shape }) => placeholder(shape, true));
  const named = fields
    .filter((field) => field.optional)
    .map(({ name, shape }) => `${spellName(name, "valueName")}=${placeholder(shape, true)}`);
  return [...cells, ...named].join(",");
}

/** What follows a key, or is the whole reply. */
function blockOf(shape: ValueShape, margin: string): string | undefined {
  const records = tableRecords(shape);
  return records && `${tableHeader(records)}\n${margin} ${rowOf(records)}`;
}

function entriesOf({ fields }: ObjectShape, margin: string): string {
  const lines = fields.map(({ name, shape, optional }) => {
    const nested = hasFields(shape) && !shape.nullable ? `:\n${entriesOf(shape, `${margin} `)}` : undefined;
    return (
      margin +
      spellName(name, "entryKey") +
      (optional ? "?" : "") +
      (blockOf(shape, margin) ?? nested ?? `: ${placeholder(shape, false)}`)
    );
  });
  return lines.join("\n");
}

function descriptionsOf(shape: ValueShape, name: string): string[] {
  const own =
    shape.description === undefined
      ? []
      : [`- ${name && `${name}: `}${shape.description.replace(/\s+/g, " ")}`];
  const parts =
    shape.type === "array"
      ? [shape.item]
      : shape.type === "union"
        ? shape.options
        : shape.type === "tuple"
          ? shape.items
          : [];
  const fields = shape.type === "object" ? shape.fields : [];
  return [
    ...own,
    ...parts.flatMap((part) => descriptionsOf(part, name)),
    ...fields.flatMap((field) => descriptionsOf(field.shape, name ? `${name}.${field.name}` : field.name)),
  ];
}

export function instructionsFor(shape: ValueShape): string {
  const form = blockOf(shape, "") ?? (hasFields(shape) ? entriesOf(shape, "") : placeholder(shape, false));
  const hasTable = form.includes("[] of (");
  return [
    `Reply with one code block in this form${hasTable ? ". Copy the header, then write an indented line for each record" : ""}:`,
    `\`\`\`\n${form}\n\`\`\``,
    'Put text in "double quotes", escaped as in JSON, if it is empty or has a comma, bracket, quote, = or line break.',
    ...(/\?[:,()[]/.test(form)
      ? [`A field marked ? may be left out${hasTable ? "; in a record it comes last, as name=value" : ""}.`]
      : []),
    ...new Set(descriptionsOf(shape, "")),
  ].join("\n");
}
