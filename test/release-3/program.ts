// Written against release 3. It must go on compiling and running as it stands.
// Release 2's program has the unions of codes and kinds, which are the same here.
import assert from "node:assert/strict";
import * as hce from "hce-format";
import { type CsvOptions, toCsv } from "hce-format/csv";
import CsvBuilder from "hce-format/csv-builder";
import { createArrayCsvStringifier } from "hce-format/csv-writer";
import { generateParser } from "hce-format/generator";
import JStoCSV from "hce-format/jstocsv";
import * as tree from "hce-format/parser";
import * as reply from "hce-format/reply";
import * as kit from "hce-format/testing";
import * as tools from "hce-format/tools";

interface Part {
  id: number;
  name: string;
}
const parts: Part[] = Array.from({ length: 400 }, (_, id) => ({ id, name: `part ${id}` }));
const callIn = (text: string): tools.ReadRequest => JSON.parse(text.split("More: read_result ")[1]);

function valueIn<T>(text: string): T {
  return hce.decodeLenient<T>(text).value;
}

// It stops compiling if the union gains a member, or a member loses a property.
function described(cut: tools.LeftOut): string {
  switch (cut.kind) {
    case "field":
      return cut.path;
    case "items":
    case "text":
      return `${cut.path} ${cut.shown.toFixed()}/${cut.total.toFixed()}`;
  }
}

function views(): void {
  const whole: tools.View = tools.view(parts);
  assert.deepEqual([whole.text, whole.value, whole.leftOut], [hce.toPrompt(parts), parts, []]);

  const options: tools.ViewOptions = {
    maxTokens: 600,
    maxCharacters: 5000,
    countTokens: (text: string) => text.length,
    pick: ["parts.id", "parts.name", "next"],
    omit: ["nothing"],
    legend: false,
  };
  const cut = tools.view({ parts, next: "p2" }, options);
  const value: hce.Value = cut.value;
  const unmatched: string[] | undefined = cut.unmatched;
  const shown = valueIn<{ parts: Part[] }>(cut.text).parts.length;
  assert.ok(shown > 0 && cut.text.length <= 600);
  assert.deepEqual(value, { parts: parts.slice(0, shown), next: "p2" });
  assert.deepEqual([cut.leftOut.map(described), unmatched], [[`parts ${shown}/400`], ["nothing"]]);
  assert.throws(
    () => tools.view(parts, { maxTokens: 1 }),
    (error) => error instanceof hce.HCEError && error.code === "OPTION",
  );
}

function storedResults(): void {
  const kept = new Map<string, string>();
  const options: tools.ToolResultsOptions = { maxTokens: 500, maxStoredCharacters: 100_000, store: kept };
  const results: tools.ToolResults = tools.toolResults(options);
  const { show } = results;
  const first: string = show({ parts });
  const { id } = callIn(first);
  assert.deepEqual([...kept.keys()], [id]);

  const { read, tool } = tools.toolResults({
    maxCharacters: 2000,
    store: { get: (key) => kept.get(key) ?? null, set: (key, json) => void kept.set(key, json) },
  });
  const request: tools.ReadRequest = {
    id,
    path: "parts",
    fields: ["id"] as const,
    where: ["id<13"] as const,
    find: "part 1",
    sort: "-id",
    from: 1,
  };
  const answer: string = read(request);
  assert.deepEqual(valueIn(answer), [{ id: 11 }, { id: 10 }, { id: 1 }]);

  const { name, description, inputSchema, execute } = tool;
  const unused = { fields: null, where: null, find: null, sort: null, from: null };
  const one: string = execute({ id, path: "parts.399", ...unused });
  assert.deepEqual(valueIn(one), parts[399]);
  const schema: {
    type: "object";
    properties: Record<string, object>;
    required: string[];
    additionalProperties: false;
  } = inputSchema;
  assert.deepEqual(schema.required, Object.keys(schema.properties));
  assert.ok(name === "read_result" && description.length > 0);
  assert.ok(read({ id: "unknown" }).length > 0);
  assert.equal(show("Done."), "Done.");
  assert.match(show(new Error("disk full")), /disk full/);
}

async function wrappedTools(): Promise<void> {
  const stock = { description: "What is left", execute: (count: number) => parts.slice(0, count) };
  const wrapped = tools.toolResults({ maxTokens: 500 }).wrap({ stock });
  const output: Part[] = wrapped.stock.execute(400);
  assert.deepEqual(output, parts);
  // As the AI SDK calls it.
  const { toModelOutput } = wrapped.stock as unknown as {
    toModelOutput(call: { output: unknown }): { type: string; value: string };
  };
  const { type, value } = toModelOutput({ output });
  assert.equal(type, "text");
  assert.deepEqual(valueIn(await wrapped.read_result.execute({ id: callIn(value).id, path: "7" })), parts[7]);
}

async function replies(): Promise<void> {
  const format = reply.replyFormat<{ zip: string }[]>({
    type: "array",
    items: { type: "object", properties: { zip: { type: "string" } }, required: ["zip"] },
  });
  const text = "```\n[] of (zip):\n 007\n```";
  const options: reply.ReplyOptions = { signal: new AbortController().signal };
  const answers = ["[] of (zip):\n 1,2\n", text];
  const roles: string[] = [];
  const asked = await format.ask(
    (turns) => {
      roles.push(...turns.map(({ role }) => role));
      return answers.shift()!;
    },
    { ...options, attempts: 2 },
  );
  assert.deepEqual([asked.value, roles], [[{ zip: "007" }], ["assistant", "user"]]);
  assert.equal((await format.parse({ content: text })).value[0].zip, "007");

  const stream: reply.ReplyStream<{ zip: string }, { zip: string }[]> = format.stream([text], options);
  for await (const { zip } of stream) assert.equal(zip, "007");
  assert.deepEqual(stream.value, asked.value);
  const output: { zip: string }[] = await reply.asOutput(format).parseCompleteOutput({ text });
  assert.deepEqual(output, asked.value);
}

async function format(): Promise<void> {
  const text = hce.encode(parts, { style: "rows" });
  assert.deepEqual(hce.decode<Part[]>(text), parts);
  const starts: number[] = [];
  const visitor: tree.LocatedVisitor = { field: ({ location }) => void starts.push(location.start) };
  const document = tree.parse("[1] of (a,b):\n 1,2", { locations: true });
  tree.visit(document, visitor);
  assert.deepEqual([starts, tree.evaluate(document)], [[8, 10], [{ a: 1, b: 2 }]]);
  assert.match(generateParser('Null = "nil"', { language: "commonjs", extend: true }), /exports\.parse/);
  assert.equal((await kit.checkDecoder(hce.decode, { runs: 5, seed: 1 })).runs, 5);
}

function spreadsheets(): void {
  const [first] = parts;
  const options: CsvOptions = { delimiter: ";" };
  assert.equal(toCsv([first], options), "id;name\n0;part 0\n");
  assert.equal(createArrayCsvStringifier({}).stringifyRecords([[1, 2]]), "1,2\n");
  assert.equal(new CsvBuilder({ headers: "id" }).getRow(first), '"0"\n');
  assert.equal(new JStoCSV(["id"]).generateString([first]), "id\n0");
}

views();
storedResults();
spreadsheets();
void Promise.all([wrappedTools(), replies(), format()]).then(() => console.log("ok"));
