// Written against release 1. It must go on compiling and running as it stands.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import * as hce from "hce-format";
import * as csv from "hce-format/csv";
import CsvBuilder from "hce-format/csv-builder";
import * as writer from "hce-format/csv-writer";
import { type GenerateOptions, generateParser } from "hce-format/generator";
import JStoCSV from "hce-format/jstocsv";
import * as tree from "hce-format/parser";
import * as kit from "hce-format/testing";

const records = [
  { id: 1, role: "admin" },
  { id: 2, role: "guest" },
];

async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const found: Item[] = [];
  for await (const item of items) found.push(item);
  return found;
}

async function core(): Promise<void> {
  const dialect = { fieldDelimiter: "^", recordDelimiter: "\n", nestedDelimiter: ",", missingValue: "-" };
  const limits = { maxDepth: 9, maxLength: 999, maxItems: 999 };
  const writing: hce.EncodeOptions = { ...dialect, ...limits, indent: 2, groupBy: "role", reorder: true };
  const reading: hce.DecodeOptions = { ...dialect, ...limits, typeField: "kind", unsafeIntegers: "string" };
  const value: ReturnType<typeof hce.decode> = hce.decode(hce.encode(records, writing), reading);
  const typed: hce.Value = value;
  assert.deepEqual(typed, records);

  const classic: hce.HCEOptions = {
    flattenNested: false,
    preferTypeGrouping: false,
    autoDetectGrouping: false,
    minGroupSizeForSecondaryGrouping: 2,
    schemaUniformityThreshold: 0.5,
    blockSize: 1,
  };
  const text: string = new hce.HCEEncoder(classic).encode(records, "staff");
  assert.equal(new hce.HCEDecoder(classic).decode(text).staff[1].role, "guest");
  assert.match(hce.legend(text, classic), /HCE/);

  const lenient: hce.LenientResult = hce.decodeLenient("[1](a): 1|2", {});
  const repair: hce.Repair = lenient.repairs[0];
  assert.deepEqual([lenient.value, repair.code, repair.line], [[{ a: 1 }, { a: 2 }], "WRONG_COUNT", 1]);

  const streaming: hce.EncodeStreamOptions = { rootKey: "staff", blockSize: 1 };
  const streamed: hce.Value[] = await all(hce.decodeStream(hce.encodeStream(records, streaming), {}));
  assert.deepEqual(streamed, records);

  assert.throws(
    () => hce.decode("[2](a): 1"),
    (error) => {
      assert.ok(error instanceof hce.HCEError);
      const code: hce.ErrorCode = error.code;
      const place = [error.line, error.column, error.offset, error.excerpt, error.path];
      assert.deepEqual([code, ...place], ["RECORD_COUNT", 1, 1, 0, "[2](a): 1\n^", undefined]);
      return true;
    },
  );
  assert.equal(new hce.HCEError("SYNTAX", "mine", { line: 3 }).line, 3);
}

function rowsIn(block: tree.Block): number {
  if (block.kind === "given") return 0;
  if (block.kind === "entries") return block.entries.reduce((sum, { value }) => sum + rowsIn(value), 0);
  return block.kind === "groups" ? block.groups.length : block.rows.length + block.sections.length;
}

function syntaxTree(): void {
  const offset = 0;
  const big: tree.NumberText = { kind: "number", offset, text: "9007199254740993" };
  const scalar: tree.Scalar = big;
  const array: tree.InlineArray = { kind: "array", offset, items: [scalar] };
  const member: tree.Member = { offset, key: "k", value: array };
  const object: tree.InlineObject = { kind: "object", offset, members: [member] };
  const inline: tree.Inline = object;
  const given: tree.Given = { kind: "given", offset, value: inline };
  const list: tree.List = { kind: "list", offset, items: [1, 2] };
  const cell: tree.Cell = list;
  const row: tree.Row = { kind: "row", offset, cells: [cell] };
  const field = (name: string, dotted = false): tree.Field => ({ offset, name, dotted });
  const plain = { offset, count: 1, fields: [field("a")], by: [], runs: [], sections: [] };
  const slot: tree.Slot = [{ ...row, cells: [5] }];
  const inner: tree.RecordSection = { ...plain, kind: "arraySection", rows: [slot] };
  const lists: tree.ListSection = { kind: "listSection", offset, rows: [list] };
  const sections: tree.Section[] = [
    { offset, name: "s", content: inner },
    { offset, name: "l", content: lists },
  ];
  const run: tree.Run = { offset, labels: ["x"], count: 1, span: 1 };
  const fields = [field("a"), field("r"), field("s", true), field("l", true)];
  const table: tree.Table = {
    ...plain,
    kind: "table",
    fields,
    by: [fields[1]],
    runs: [run],
    rows: [row],
    sections,
  };
  const shared: tree.Records<"keyedTable", tree.Row> = { ...plain, kind: "keyedTable", rows: [] };
  const keyed: tree.KeyedTable = { ...shared, rows: [{ ...row, cells: ["k", 1] }] };
  const name: tree.GroupName = { text: "cat", value: "cat" };
  const group: tree.Group = { ...plain, kind: "group", name, rows: [row] };
  const total: tree.Total = { offset, count: 1 };
  const groups: tree.Groups = {
    kind: "groups",
    offset,
    types: ["cat"],
    by: null,
    count: null,
    groups: [group],
    total,
  };
  const entry = ([key, value]: [string, tree.Block]): tree.Entry => ({ offset, key, value });
  const root: tree.Entries = {
    kind: "entries",
    offset,
    entries: Object.entries({ given, table, keyed, groups }).map(entry),
  };
  const document: tree.Document = { kind: "document", source: "", root };

  const printing: tree.PrintOptions = { style: "classic", indent: 3 };
  const parser: tree.GeneratedParser = { parse: (text) => tree.parse(text) };
  const parsing: tree.ParseOptions = { parser, maxDepth: 9 };
  const evaluating: tree.EvaluateOptions = { typeField: "kind", unsafeIntegers: "string" };
  const again = tree.parse(tree.print(document, printing), parsing);
  assert.equal(rowsIn(again.root), 5);
  assert.deepEqual(tree.evaluate(again, evaluating), {
    given: { k: ["9007199254740993"] },
    table: [{ a: [1, 2], r: "x", s: [{ a: 5 }], l: [1, 2] }],
    keyed: { k: { a: 1 } },
    groups: [{ kind: "cat", a: [1, 2] }],
  });

  const generating: GenerateOptions = { language: "javascript", optimise: false, extend: true };
  assert.match(generateParser('Null = "nil"', generating), /nil/);
}

async function fuzzing(): Promise<void> {
  const dialect = fc.sample(kit.dialectArbitrary(), { seed: 1, numRuns: 1 })[0];
  const making: kit.ArbitraryOptions = { profile: "full", beyondJson: true, dialect };
  const valid: kit.ValidDocument = fc.sample(kit.documentArbitrary(making), { seed: 1, numRuns: 1 })[0];
  assert.deepEqual(hce.decode(valid.text, dialect), valid.value);
  const invalid: kit.InvalidDocument = fc.sample(kit.invalidDocumentArbitrary(), { seed: 1, numRuns: 1 })[0];
  assert.throws(() => hce.decode(invalid.text), { code: invalid.code }, invalid.fault);
  const values: hce.Value[] = fc.sample(kit.valueArbitrary({ profile: "classic" }), 2);
  assert.equal(values.length, 2);

  let done = 0;
  const checking: kit.CheckOptions = {
    runs: 5,
    seed: 1,
    timeout: 999,
    onProgress: (count) => (done = count),
  };
  const result: kit.CheckResult = await kit.checkEncoder(hce.encode, checking);
  assert.deepEqual([result, done], [{ runs: 5, seed: 1 }, 5]);
  assert.equal((await kit.checkDecoder(hce.decode, checking)).runs, 5);
  const failure: unknown = await kit.checkEncoder(() => "'no'", checking).catch((error) => error);
  assert.ok(failure instanceof kit.CheckFailure);
  assert.deepEqual(
    [failure.input, failure.text, failure.path, failure.seed, failure.runs],
    [0, "'no'", "$", 1, 1],
  );
}

async function spreadsheets(): Promise<void> {
  const column: csv.CsvColumn = { path: ["role"], title: "Role" };
  const options: csv.CsvOptions = { columns: ["id", column], delimiter: ";", lineEnd: "\r\n", bom: false };
  const streaming: csv.CsvStreamOptions = { ...options, lookahead: 1, header: true, escapeFormulas: true };
  assert.equal(csv.toCsv(records, options), "id;Role\r\n1;admin\r\n2;guest\r\n");
  assert.equal((await all(csv.toCsvStream(records, streaming))).join(""), csv.toCsv(records, options));

  const item: writer.ObjectHeaderItem = { id: "id", title: "Id" };
  const header: writer.ObjectStringifierHeader = [item];
  const ofObjects: writer.ObjectCsvStringifierParams = { header, alwaysQuote: true };
  const ofArrays: writer.ArrayCsvStringifierParams = { header: ["Id"] };
  const objects: writer.ObjectCsvStringifier = writer.createObjectCsvStringifier(ofObjects);
  const arrays: writer.ArrayCsvStringifier = writer.createArrayCsvStringifier(ofArrays);
  const either: writer.CsvStringifier<writer.Field[]> = arrays;
  assert.equal(either.getHeaderString() + objects.stringifyRecords(records), 'Id\n"1"\n"2"\n');
  const toObjects: writer.ObjectCsvWriterParams = { ...ofObjects, path: "staff.csv" };
  const toArrays: writer.ArrayCsvWriterParams = { ...ofArrays, path: "staff.csv", append: true };
  const file: writer.CsvWriter<writer.ObjectMap<writer.Field>> = writer.createObjectCsvWriter(toObjects);
  await file.writeRecords(records);
  await writer.createArrayCsvWriter(toArrays).writeRecords([[3]]);

  const builder = new CsvBuilder({ headers: "n r" }).alias("r", "role").virtual("n", (one) => one.id + 1);
  assert.equal(builder.getHeaders() + builder.getRow(records[0]), '"n","r"\n"2","admin"\n');
  assert.equal((await all(builder.createReadStream(records))).join("").split("\n").length, 4);
  assert.equal(new JStoCSV([{ path: "id", label: "Id" }], { eol: ";" }).generateString(records), "Id;1;2");
}

syntaxTree();
void Promise.all([core(), fuzzing(), spreadsheets()]).then(() => console.log("ok"));
