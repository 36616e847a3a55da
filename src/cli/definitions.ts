// Each command's flags and help.
import { InvalidArgumentError, type Option } from "commander";
import * as flags from "./flags.js";
import { RESULT_COMMANDS } from "./result-definitions.js";

const { flag } = flags;

export interface Definition {
  summary: string;
  options: Option[];
  examples: string[];
  /** Its arguments are no files, and its output is not the user's to redirect. */
  isProxy?: boolean;
  /** Loaded only when it is run, which keeps the start quick. */
  load: () => Promise<{ run: (...args: never[]) => Promise<void> }>;
}

const DIALECT = [
  "parser",
  "fieldDelimiter",
  "recordDelimiter",
  "nestedDelimiter",
  "missingValue",
  "typeField",
];
const NOT_IN_A_VIEW = [...DIALECT, "indent", "rootKey", "blockSize", "groupBy", "reorder"];

function toolName(text: string): string {
  if (!/^[\w.-]{1,64}$/.test(text))
    throw new InvalidArgumentError('Expected up to 64 letters, digits, "_", "-" and ".".');
  return text;
}

export const COMMANDS: Record<string, Definition> = {
  "prompt [file]": {
    summary: "JSON or JSON Lines to text for a model: a legend and HCE, or JSON where that costs less",
    options: [
      flags.fromFlag(["json", "jsonl", "hce"]),
      flag("--root-key <key>", "write the value under this key"),
      flag("--no-legend", "leave out the legend"),
      flag("--max-tokens <count>", "leave out what does not fit, and say what", flags.positive).conflicts(
        NOT_IN_A_VIEW,
      ),
      flag("--max-characters <count>", "the same, by characters", flags.positive).conflicts(NOT_IN_A_VIEW),
      ...flags.layoutFlags(),
      ...flags.selectionFlags(),
      flags.parserFlag(),
      ...flags.dialectFlags(),
      ...flags.inputFlags(),
    ],
    examples: [
      "hce prompt orders.json",
      "hce prompt issues.json --pick number,title,user.login",
      "hce prompt issues.json --max-tokens 2500",
    ],
    load: () => import("./commands/prompt.js"),
  },

  ...RESULT_COMMANDS,

  "mcp <command...>": {
    summary: "start an MCP server, and fit its tools' results in a budget",
    options: [
      flag("--max-tokens <count>", "for each result", flags.positive).default(10_000),
      flag("--max-characters <count>", "a second limit, for a client that counts these", flags.positive),
      flag(
        "--only <tools>",
        "fit just these tools' results, and convert them even if they are files",
      ).argParser(flags.names),
      flag("--except <tools>", "leave these tools' results alone").argParser(flags.names),
      ...flags.selectionFlags(),
      flag(
        "--tool-name <name>",
        "of the tool that reads the rest; give each server its own",
        toolName,
      ).default("read_result"),
      flag("--verbose", "say what became of each result, and why, on standard error"),
    ],
    examples: [
      "hce mcp --max-tokens 4000 -- npx -y @modelcontextprotocol/server-memory",
      "hce mcp --tool-name read_issues -- npx -y mcp-remote https://example.com/mcp",
    ],
    isProxy: true,
    load: () => import("./commands/mcp.js"),
  },

  "encode [file]": {
    summary: "JSON or JSON Lines to HCE",
    options: [
      flags.fromFlag(["json", "jsonl"]),
      flags.styleFlag("rows keeps each record whole; classic is the published forms (default: compact)"),
      flag("--root-key <key>", "write the value under this key"),
      ...flags.layoutFlags(),
      ...flags.selectionFlags(),
      flag("--stream", "write blocks as JSON Lines or one JSON array is read").conflicts([
        "reorder",
        "legend",
      ]),
      flags.parserFlag(),
      flag("--legend", "start with a few lines that explain the text to a model"),
      ...flags.dialectFlags(),
      ...flags.inputFlags(),
    ],
    examples: [
      "hce encode data.json -o data.hce",
      "hce encode data.json --record-delimiter '\\n' --block-size 50",
      "hce encode events.jsonl --stream",
    ],
    load: () => import("./commands/encode.js"),
  },

  "decode [file]": {
    summary: "HCE to JSON or JSON Lines",
    options: [
      flag("--to <format>", "jsonl streams one record a line (default: json)").choices(["json", "jsonl"]),
      flag("--compact", "write JSON with no indentation"),
      flag("--schema <file>", "read a model's reply, typed and validated by this JSON Schema").conflicts([
        ...DIALECT,
        "unsafeIntegers",
      ]),
      flag("--skip-invalid", "with --schema, leave out the records that do not fit"),
      ...flags.hceReadingFlags(),
      flag(
        "--unsafe-integers <type>",
        "what an integer beyond 2^53 becomes (default: bigint, its digits)",
      ).choices(["bigint", "string", "number"]),
      ...flags.dialectFlags(),
      ...flags.inputFlags(),
    ],
    examples: ["hce decode data.hce", "hce decode reply.txt --lenient", "hce decode events.hce --to jsonl"],
    load: () => import("./commands/decode.js"),
  },

  "instructions [schema]": {
    summary: "print what tells a model to reply in the form of a JSON Schema",
    options: [
      flag("--grammar <notation>", "print a grammar for constrained decoding instead").choices([
        "gbnf",
        "lark",
      ]),
    ],
    examples: ["hce instructions orders.schema.json", "hce decode reply.txt --schema orders.schema.json"],
    load: () => import("./commands/instructions.js"),
  },

  "format [file]": {
    summary: "rewrite HCE in another style or dialect",
    options: [
      flags.styleFlag("lay the value out afresh in this style (default: keep its forms)"),
      ...flags.layoutFlags(),
      ...flags.hceReadingFlags(),
      ...flags.dialectFlags(),
      ...flags.outputDialectFlags(),
      ...flags.inputFlags(),
    ],
    examples: ["hce format data.hce --style rows", "hce format data.hce --to-record-delimiter '\\n'"],
    load: () => import("./commands/format.js"),
  },

  "check [files...]": {
    summary: "say whether HCE is valid, and if not, why",
    options: [
      ...flags.hceReadingFlags(),
      flag("--stream", "check a long stream block by block"),
      ...flags.dialectFlags(),
      ...flags.inputFlags(),
    ],
    examples: ["hce check data.hce more.hce"],
    load: () => import("./commands/check.js"),
  },

  "stats [files...]": {
    summary: "count the tokens of data as JSON, as HCE and as a prompt",
    options: [
      flags.fromFlag(["json", "jsonl", "hce"]),
      flags.tokenizerFlag(),
      ...flags.layoutFlags(),
      ...flags.selectionFlags(),
      ...flags.hceReadingFlags(),
      ...flags.dialectFlags(),
      ...flags.inputFlags(),
    ],
    examples: ["hce stats data.json"],
    load: () => import("./commands/stats.js"),
  },

  "eval [file]": {
    summary: "ask a model questions about your data, as JSON and as HCE, and compare its accuracy",
    options: [
      flag("--model <command>", "reads a prompt on standard input and writes the answer"),
      flag("--questions <count>", "how many to ask in each format", flags.positive).default(20),
      flag("--seed <number>", "picks the questions", flags.integer).default(1),
      flag("--timeout <milliseconds>", "for each call", flags.positive).default(120_000),
      flag(
        "--max-tokens <count>",
        "also count the questions that a view of this size still answers",
        flags.positive,
      ),
      flag("--save <file>", "keep every question and reply, as JSON Lines"),
      flag("--dry-run", "list the questions and the cost, and call nothing"),
      flags.fromFlag(["json", "jsonl", "hce"]),
      flags.tokenizerFlag(),
      ...flags.selectionFlags(),
      ...flags.inputFlags(),
    ],
    examples: ["hce eval orders.json --model 'ollama run my-model'", "hce eval orders.json --dry-run"],
    load: () => import("./commands/eval.js"),
  },

  "csv [file]": {
    summary: "HCE, JSON or JSON Lines to CSV",
    options: [
      flags.fromFlag(["json", "jsonl", "hce"]),
      flag("--path <path>", "the array to export, such as data.users"),
      flag("--columns <list>", "pick and rename columns, as in id,address.city=City"),
      flag(
        "--delimiter <text>",
        "between CSV cells; '\\t' may be typed (default: \",\", or a tab for a .tsv file)",
        flags.mark,
      ),
      flag("--crlf", "end lines with CRLF"),
      flag("--bom", "start with a byte-order mark, so that Excel reads the file as UTF-8"),
      flag("--no-header", "leave out the line of titles"),
      flag("--no-escape-formulas", "leave text that a spreadsheet would run as it is"),
      flag("--stream", "write rows as they are read").conflicts("path"),
      flag(
        "--lookahead <records>",
        "how many records --stream reads to find the columns (default: 1000)",
        flags.positive,
      ),
      ...flags.hceReadingFlags(),
      ...flags.dialectFlags(),
      ...flags.inputFlags(),
    ],
    examples: [
      "hce csv data.hce -o data.csv --bom",
      "hce csv graph.json --path nodes --columns name,group=Team",
    ],
    load: () => import("./commands/csv.js"),
  },

  grammar: {
    summary: "print the PEG grammar",
    options: [flag("--plain", "print a self-contained one, which peggy itself compiles")],
    examples: ["hce grammar -o my.peggy"],
    load: () => import("./commands/grammar.js"),
  },

  "generate [grammar]": {
    summary: "compile an edited grammar to a parser (-o FILE.ts, FILE.mjs or FILE.cjs)",
    options: [
      flag("--extend", "the file holds only the rules that differ from the stock grammar"),
      flag(
        "--check",
        "list the conformance cases that the new parser treats differently, and run round trips",
      ),
      flag("--language <name>", "(default: by the output's extension)").choices([
        "typescript",
        "javascript",
        "commonjs",
      ]),
      flag("--no-optimise", "write peggy's own code, which is slower and easier to step through"),
    ],
    examples: [
      "hce generate my.peggy -o my-parser.mjs --check",
      "hce decode data.hce --parser my-parser.mjs",
    ],
    load: () => import("./commands/generate.js"),
  },

  fuzz: {
    summary: "test an encoder or decoder written in any language",
    options: [
      flag("--encoder <command>", "reads JSON on standard input and writes HCE"),
      flag(
        "--decoder <command>",
        "reads HCE and writes JSON, or exits with a status from 1 to 125 to reject it",
      ),
      flag("--lines", "start the command once, and exchange a line of JSON with it for each case"),
      flag(
        "--reject-status <status>",
        "the one exit status that means a rejection; any other is a crash",
        flags.positive,
      ).conflicts("lines"),
      flag("--conformance-only", "run just the conformance suite on the decoder").conflicts("encoder"),
      flag("--no-key-order", "let a decoder give keys in any order"),
      flag("--no-conformance", "leave the conformance suite out"),
      flag("--beyond-json", "also generate bigints, -0 and lone surrogates"),
      flag("--save <file>", "where to save a failing input (default: a temporary folder)"),
      flag(
        "--runs <count>",
        "how many cases to generate (default: 200, and then the fixed ones)",
        flags.positive,
      ),
      flag("--seed <number>", "repeat an earlier check", flags.integer),
      flag(
        "--profile <name>",
        "full is all of HCE 1, classic the published forms, hce2 everything (default: full)",
      ).choices(["full", "hce2", "classic"]),
      flag("--timeout <milliseconds>", "for each case", flags.positive).default(10_000),
      flags.parserFlag(),
      ...flags.dialectFlags(),
    ],
    examples: ["hce fuzz --encoder 'python3 my_encoder.py' --profile classic"],
    load: () => import("./commands/fuzz.js"),
  },
};
