// Encoders and decoders that each have one bug, and how many of them the kit finds at its default settings.
import { decode, encode } from "../../src/index.js";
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

const OF_BUGS = {
  "a row that starts with ~ refused": 'OfRows = (ChildLine !("~" [^ \\t\\r\\n]) @OfRow)+ / NoRows',
  "a dot in a value's name": "ValueNameText = $[A-Za-z0-9_$@.-]+",
  "any letter in a value's name": "ValueNameText = $[A-Za-z0-9_$@\\u00c0-\\u024f-]+",
  "no @ in a value's name": "ValueNameText = $[A-Za-z0-9_$-]+",
  "a value's name cannot start with a digit": "ValueNameText = $([A-Za-z_$@-] [A-Za-z0-9_$@-]*)",
  "a space before = allowed": "ValueName = @(Quoted / ValueNameText) _ NamedMark",
  "no empty pair in a tuple's text":
    "TupleWord = (!TupleStop [^ \\t\\r\\n] / OpenTuple (!TupleStop [^\\r\\n])+ CloseTuple)+",
  "nested pairs in a tuple's text":
    "TupleWord = (!TupleStop [^ \\t\\r\\n] / Pair)+\nPair = OpenTuple (!TupleStop [^\\r\\n] / Pair)* CloseTuple",
  "a row's text ends at |": "OfCellWord = (!Delimiter [^ \\t\\r\\n])+",
  "a field may start with a dot": "OfNameText = $(!QuoteMark OfNameWord (Space+ OfNameWord)*)",
  "a row may stand on the header's line": "OfRows = FirstOfRow @OfRow|1.., ChildLine| / NoRows",
  "tuples stay allowed after the table": "LeaveOfTable = &{ return true; }",
  "no leading zero in a count": 'Integer = ("0" / [1-9] [0-9]*) { return Number(text()); }',
};

const mapObjects = (value, change) => {
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, mapObjects(item, change)]);
  return Array.isArray(value)
    ? change(
        entries.map(([, item]) => item),
        true,
      )
    : Object.fromEntries(change(entries, false));
};

/** Changes a text only if it has an `of` table. */
const inOfTables = (change) => (text) =>
  / of \(/.test(text) ? mapObjects(decode(text), change()) : decode(text);

const OF_EVALUATOR_BUGS = {
  "a count of 0 unchecked": (text) =>
    evaluate(
      visit(parse(text), { ofTable: (table) => ({ ...table, count: table.count || table.rows.length }) }),
    ),
  "a name twice allowed": (text) =>
    evaluate(
      visit(parse(text), {
        tuple: (tuple) => ({ ...tuple, named: keepLast(tuple.named, ({ name }) => name) }),
      }),
    ),
  "keys sorted": inOfTables(() => (parts, isList) => (isList ? parts : parts.toSorted())),
  "a default shared": inOfTables(
    (empty = []) =>
      (parts, isList) =>
        isList && parts.length === 0 ? empty : parts,
  ),
  "an absent key holds undefined": inOfTables(
    () => (parts, isList) => (isList ? parts : [...parts, ["absent", undefined]]),
  ),
};

const asRows = (value) => encode(value, { style: "rows" });
const OF_ENCODER_BUGS = {
  "1 and '1' are the same default": (value) => asRows(value).replace(/^(.* of \(\w+=1,[^]*?),\w+='1'/, "$1"),
  "12=x left bare": (value) => asRows(value).replaceAll("'12=x'", "12=x"),
  "an unpaired parenthesis left bare": (value) => asRows(value).replaceAll("('f(x))'", "(f(x))"),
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
  const ofDecoders = { ...OF_EVALUATOR_BUGS };
  for (const [name, rules] of Object.entries(OF_BUGS)) {
    const parser = await parserFrom(rules, { extend: true, onWarning() {} });
    ofDecoders[name] = (text) => decode(text, { parser });
  }
  return [
    ...Object.entries(ofDecoders).map(([name, decoder]) => [
      name,
      (seed) => checkDecoder(decoder, { seed, profile: "hce2" }),
    ]),
    ...Object.entries(OF_ENCODER_BUGS).map(([name, encoder]) => [
      name,
      (seed) => checkEncoder(encoder, { seed }),
    ]),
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
