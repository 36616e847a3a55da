// When a typed reply costs fewer tokens than JSON, with each one's instructions counted.
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { loadSet, recordsIn } from "../corpus.js";
import { reply } from "./built.js";
import { table } from "./report.js";

const TABLES = ["cars", "movies", "penguins", "gapminder", "flights-5k", "barley", "football"];
const MOST_RECORDS = 100;

type Row = Record<string, unknown>;

const objectOf = (properties: Row): Row => ({
  type: "object",
  properties,
  required: Object.keys(properties),
});
const listOf = (items: object): object => ({ type: "array", items });

function schemaOf(rows: Row[]): Row {
  const typesOf = (key: string): string[] => [
    ...new Set(rows.map((row) => (row[key] === null ? "null" : typeof row[key]))),
  ];
  const field = (types: string[]): Row => ({ type: types.length > 1 ? types : types[0] });
  return objectOf(Object.fromEntries(Object.keys(rows[0]!).map((key) => [key, field(typesOf(key))])));
}

/** Ours ÷ JSON's. JSON is compact, and is asked for with its JSON Schema, or else with nothing at all. */
function ratios(schema: object, value: unknown): { alone: number; withSchema: number; againstBare: number } {
  const format = reply.replyFormat<unknown>(schema);
  const [written, json] = [countTokens(format.write(value)), countTokens(JSON.stringify(value))];
  const ours = written + countTokens(format.instructions);
  return {
    alone: written / json,
    withSchema: ours / (json + countTokens(JSON.stringify(schema))),
    againstBare: ours / json,
  };
}

function rowFor(name: string, schema: object, values: unknown[]): string[] {
  const all = values.map((value) => ratios(schema, value));
  const paysFrom = (ratio: "withSchema" | "againstBare"): string => {
    const last = all.findLastIndex((one) => one[ratio] >= 1);
    return last === all.length - 1 ? "Never" : `${last + 2}`;
  };
  return [name, all.at(-1)!.alone.toFixed(2), paysFrom("withSchema"), paysFrom("againstBare")];
}

const starts = (rows: Row[]): Row[][] => rows.map((_, index) => rows.slice(0, index + 1));

export function replyTokens(): Record<string, string> {
  const sets = TABLES.map((name) => recordsIn(loadSet(name), MOST_RECORDS) as Row[]);
  const kinds = ["barley", "flights-5k"];
  const [first, second] = kinds.map((kind) => sets[TABLES.indexOf(kind)]!) as [Row[], Row[]];
  const mixed = first.map((row, index) => (index % 2 ? second[index]! : row));
  const rows = [
    ...sets.map((set, index) => rowFor(TABLES[index]!, listOf(schemaOf(set)), starts(set))),
    rowFor("A list of two kinds of record", listOf({ anyOf: [first, second].map(schemaOf) }), starts(mixed)),
    rowFor("One label", { enum: ["positive", "negative", "neutral"] }, ["positive"]),
  ];
  const titles = [
    "Reply",
    `Tokens ÷ JSON's, up to ${MOST_RECORDS} records`,
    "Records to beat JSON with its schema",
    "Records to beat JSON alone",
  ];
  return { "reply-tokens": table(titles, rows) };
}
