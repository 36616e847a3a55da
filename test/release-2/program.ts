// Written against release 2. It must go on compiling and running as it stands.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import * as hce from "hce-format";
import { toCsv } from "hce-format/csv";
import CsvBuilder from "hce-format/csv-builder";
import { createObjectCsvStringifier } from "hce-format/csv-writer";
import { type GenerateOptions, generateParser } from "hce-format/generator";
import JStoCSV from "hce-format/jstocsv";
import * as tree from "hce-format/parser";
import * as reply from "hce-format/reply";
import * as kit from "hce-format/testing";

// Each of these stops compiling if its union gains or loses a member.
const ERRORS: Record<hce.ErrorCode, 0> = {
  MISSING_ROOT: 0,
  GROUP_HEADER: 0,
  FIELD_COUNT: 0,
  RECORD_COUNT: 0,
  SLOT_COUNT: 0,
  SECTION: 0,
  SYNTAX: 0,
  DUPLICATE_KEY: 0,
  NUMBER_RANGE: 0,
  LIMIT: 0,
  OPTION: 0,
  UNSUPPORTED_VALUE: 0,
  SEVERAL_DOCUMENTS: 0,
  SCHEMA: 0,
};
const REPAIRS: Record<hce.Repair["code"], 0> = {
  SURROUNDING_TEXT: 0,
  WRONG_COUNT: 0,
  CUT_OFF: 0,
  MISSING_SECTION: 0,
  LAST_CELL: 0,
  SLIP: 0,
  SUSPECT: 0,
  INVALID_RECORD: 0,
};
const KINDS: Record<tree.TreeNode["kind"], 0> = {
  document: 0,
  entries: 0,
  entry: 0,
  given: 0,
  table: 0,
  keyedTable: 0,
  ofTable: 0,
  keyedOfTable: 0,
  groups: 0,
  group: 0,
  groupName: 0,
  total: 0,
  field: 0,
  run: 0,
  row: 0,
  tuple: 0,
  named: 0,
  section: 0,
  objectSection: 0,
  arraySection: 0,
  keyedSection: 0,
  listSection: 0,
  list: 0,
  array: 0,
  object: 0,
  member: 0,
  number: 0,
};

interface Person {
  id: number;
  home: { city: string };
}
const people: Person[] = Array.from({ length: 30 }, (_, id) => ({ id, home: { city: `c${id}` } }));

function core(): void {
  const prompting: hce.PromptOptions = { legend: true, replacer: (_key, value) => value };
  const read: hce.LenientResult<Person[]> = hce.decodeLenient<Person[]>(hce.toPrompt(people, prompting));
  assert.deepEqual(read.value, people);
  const repair: hce.Repair = { code: "SLIP", line: 1, message: "mine" };
  assert.ok([repair, ...read.repairs].every(({ code }) => code in REPAIRS));
  assert.equal(hce.decode<Person[]>(hce.encode(people, { style: "rows" }))[3].home.city, "c3");
  assert.equal(hce.encode({ a: 1, b: 2 }, { style: "classic", replacer: ["a"] }), "a: 1");
  assert.match(hce.legend(), /HCE/);
  assert.throws(
    () => hce.decode("[2] of (a):\n 1"),
    (error) => error instanceof hce.HCEError && error.code in ERRORS,
  );
}

function syntaxTree(): void {
  const text = "[2] of (id,tag?):\n 1\n 2,tag=x";
  const options: tree.ParseOptions = { locations: true };
  const document: tree.Document = tree.parse(text, options);
  const places: tree.Position[] = [];
  const visitor: tree.Visitor = {
    enter: (node) => assert.ok(node.kind in KINDS),
    named(node: tree.NamedValue) {
      const location: tree.Location | undefined = node.valueLocation;
      places.push(tree.positionAt(text, location!.start));
      return tree.BREAK;
    },
  };
  tree.visit(document, visitor);
  assert.deepEqual(places, [{ line: 3, column: 8 }]);
  const renamed: tree.Document = tree.visit(document, {
    field: (field) => (field.name === "id" ? { ...field, name: "key" } : undefined),
  });
  assert.equal(tree.print(renamed, { style: "rows" }), text.replace("id", "key"));
  const row: tree.Tuple = { kind: "tuple", offset: 0, cells: [1], named: [] };
  const field: tree.OfField = {
    offset: 0,
    name: "a",
    dotted: false,
    optional: false,
    fields: null,
    default: undefined,
  };
  const root: tree.OfTable = {
    kind: "ofTable",
    offset: 0,
    count: 1,
    fields: [field],
    by: [],
    runs: [],
    rows: [row],
    sections: [],
  };
  assert.deepEqual(tree.evaluate<{ a: number }[]>({ kind: "document", source: "", root }, { maxItems: 99 }), [
    { a: 1 },
  ]);
  const generating: GenerateOptions = {
    language: "commonjs",
    extend: true,
    onWarning: (warning) => assert.fail(warning),
  };
  assert.match(generateParser('Null = "nil"', generating), /exports\.parse/);
}

async function replies(): Promise<void> {
  const json = {
    type: "array",
    items: { type: "object", properties: { zip: { type: "string" } }, required: ["zip"] },
  };
  const schema: reply.ReplySchema<{ zip: string }[]> = {
    "~standard": {
      vendor: "mine",
      validate: (value) => ({ value: value as { zip: string }[] }),
      jsonSchema: { input: () => json },
    },
  };
  const options: reply.ReplyOptions = { skipInvalid: true };
  const text = "[] of (zip):\n 1.10\n 1,2\n";
  for (const format of [reply.replyFormat(schema), reply.replyFormat<{ zip: string }[]>(json)]) {
    const typed: reply.ReplyFormat<{ zip: string }[]> = format;
    const { value, repairs } = await typed.parse(text, options);
    assert.deepEqual(
      [value, repairs.map(({ code, line }) => [code, line])],
      [[{ zip: "1.10" }], [["INVALID_RECORD", 3]]],
    );
    const heard: hce.Repair[] = [];
    const stream: reply.ReplyStream<{ zip: string }> = typed.stream([text], {
      ...options,
      onRepair: (one) => heard.push(one),
    });
    const zips: string[] = [];
    for await (const { zip } of stream) zips.push(zip);
    assert.deepEqual([zips, stream.repairs, heard], [["1.10"], repairs, repairs]);
    assert.match(
      typed.instructions + typed.grammar("gbnf") + typed.grammar("lark"),
      /zip[^]*root ::=[^]*start:/,
    );
  }
}

async function fuzzing(): Promise<void> {
  const parser: tree.GeneratedParser | undefined = undefined;
  const options: kit.CheckOptions = {
    profile: "hce2",
    parser,
    runs: 5,
    seed: 1,
    isRejection: (error) => error instanceof hce.HCEError,
  };
  assert.deepEqual(await kit.checkDecoder(hce.decode, options), { runs: 5, seed: 1 });
  assert.equal((await kit.checkEncoder((value) => hce.encode(value, { style: "rows" }), options)).runs, 5);
  const [{ text, value }] = fc.sample(kit.documentArbitrary({ profile: "hce2" }), { seed: 1, numRuns: 1 });
  assert.deepEqual(hce.decode(text), value);
}

function spreadsheets(): void {
  const [first] = people;
  assert.equal(toCsv([first]), "id,home.city\n0,c0\n");
  assert.equal(createObjectCsvStringifier({ header: ["id"] }).stringifyRecords([first]), "0\n");
  assert.equal(new CsvBuilder({ headers: "id" }).getRow(first), '"0"\n');
  assert.equal(new JStoCSV(["id"]).generateString([first]), "id\n0");
}

core();
syntaxTree();
spreadsheets();
void Promise.all([replies(), fuzzing()]).then(() => console.log("ok"));
