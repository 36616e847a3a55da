// Encoders and decoders that each have one bug, and how many of them the kit finds at its default settings.
import { decode } from "../../src/index.js";
import { evaluate, parse, visit } from "../../src/parser.js";
import { checkDecoder, checkEncoder, CheckFailure } from "../../src/testing/index.js";
import { parserFrom } from "../support/helpers.js";
import { encoderWith, FAULTS, RARE_FAULTS } from "./faulty-encoders.js";

const IN_THE_GRAMMAR = {
  "junk after a value ignored":
    "EntryValue = value:(@(Bracketed / Quoted) RestOfLine / @Literal &LineEnd / LineText) { return build.given(value, offset()); }",
  "siblings need not line up":
    "NextSibling = width:LineBreak &{ return layout.isAligned(width) || (layout.isAligned(width + 1) && width > 0); }",
  "True read as true": 'True = "true" / "True"',
  "NULL read as null": 'Null = "null"i',
  "1_000 read as a number":
    'Number = [1-9] [0-9]* "_" [0-9]+ { return Number(text().replace("_", "")); } / DecimalNumber',
  "other digits read as a number": "Number = [1-9] [\u0660-\u0669] { return 12; } / DecimalNumber",
  "+1 read as a number": 'Number = "+"? @DecimalNumber',
  "1E5 read as a string": 'Number = !("-"? [0-9.]+ "E") @DecimalNumber',
  "a no-break space trimmed": 'Space = [ \\u00a0] / !Delimiter "\\t"',
  "a tab counted as eight": 'Margin = margin:$_ { return margin.replaceAll("\\t", "        ").length; }',
  "U+2028 ends a line": 'Newline = "\\r\\n" / [\\r\\n\\u2028]\nLineWord = [^ \\t\\r\\n\\u2028]+',
  "unknown escapes allowed": 'Escape = "\\\\" ("u" [0-9a-fA-F]|4| / [^u\\r\\n])',
  "a trailing comma allowed":
    'CloseArray = "]"\nInlineArray = OpenArray Gap items:(@InlineValue Gap)|.., ItemComma Gap| ItemComma? CloseArray { return build.inlineArray(items, offset()); }',
  "a count may have a sign": 'Integer = "+"? [0-9]+ { return Number(text()); }',
  "a row key inferred":
    "RowKey = Quoted / value:Literal &CellEnd { return String(value.text ?? value); } / !GivenMark @CellText",
};

const withTree = (visitor) => (text) => evaluate(visit(parse(text), visitor));
const keepLast = (items, keyOf) =>
  items.filter((item, index) => items.findLastIndex((other) => keyOf(other) === keyOf(item)) === index);
const recounted = (node, rows) => ({ ...node, rows, count: node.count - node.rows.length + rows.length });
const mapScalars = (value, change) => {
  if (typeof value !== "object" || value === null) return change(value);
  return Array.isArray(value)
    ? value.map((item) => mapScalars(item, change))
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapScalars(item, change)]));
};

const IN_THE_EVALUATOR = {
  "duplicate row keys allowed": withTree({
    keyedTable: (table) =>
      table.by.length > 0
        ? table
        : recounted(
            table,
            keepLast(table.rows, (row) => row.cells[0]),
          ),
  }),
  "duplicate inline keys allowed": withTree({
    object: (object) => ({ ...object, members: keepLast(object.members, ({ key }) => key) }),
  }),
  "=value in a named group allowed": withTree({
    group: (group) => ({
      ...group,
      rows: group.rows.map((row) =>
        group.name && row.kind === "given" ? { kind: "row", offset: 0, cells: [] } : row,
      ),
    }),
  }),
  "a run's count unchecked": withTree({
    table: (table) => ({ ...table, runs: table.runs.map((run) => ({ ...run, count: run.span })) }),
  }),
  "a stream needs no total": withTree({
    groups: (node) =>
      node.count === null && node.total === null
        ? { ...node, count: node.groups.reduce((sum, { count }) => sum + count, 0) }
        : node,
  }),
  "an undeclared section ignored": withTree({
    section: (section, owner) => (owner.fields.some(({ name }) => name === section.name) ? section : null),
  }),
  "an undeclared type allowed": withTree({
    groups: (node) =>
      node.by || node.types.length === 0
        ? node
        : { ...node, types: node.groups.map(({ name }) => name?.text ?? "") },
  }),
  "a list of one item is a scalar": withTree({
    list: (list) => (list.items.length === 1 ? { kind: "given", offset: 0, value: list.items[0] } : list),
  }),
  "-0 loses its sign": (text) => mapScalars(decode(text), (value) => (value === 0 ? 0 : value)),
  "large integers read through a float": (text) => decode(text, { unsafeIntegers: "number" }),
  "strings normalised": (text) =>
    mapScalars(decode(text), (value) => (typeof value === "string" ? value.normalize() : value)),
  "every byte-order mark dropped": (text) => decode(text.replaceAll("\uFEFF", "")),
  "a crash on an unclosed quote"(text) {
    try {
      return decode(text);
    } catch (error) {
      if (error.message.includes("closing quote")) return text[text.length].length;
      throw error;
    }
  },
};

/** Each bug's name, and a function that checks it with a seed. */
export async function plantedBugs() {
  const decoders = { ...IN_THE_EVALUATOR };
  for (const [name, rules] of Object.entries(IN_THE_GRAMMAR)) {
    const parser = await parserFrom(rules, { extend: true });
    decoders[name] = (text) => decode(text, { parser });
  }
  return [
    ...[...FAULTS, ...RARE_FAULTS].map((name) => [name, (seed) => checkEncoder(encoderWith(name), { seed })]),
    ...Object.entries(decoders).map(([name, decoder]) => [name, (seed) => checkDecoder(decoder, { seed })]),
  ];
}

export async function missedBugs(bugs, seed) {
  const missed = [];
  for (const [name, check] of bugs) {
    const outcome = await check(seed).catch((error) => error);
    if (outcome instanceof Error && !(outcome instanceof CheckFailure)) throw outcome;
    if (!(outcome instanceof CheckFailure)) missed.push(name);
  }
  return missed;
}
