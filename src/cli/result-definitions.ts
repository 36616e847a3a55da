// The flags and help of the commands that show a result and read on in it.
import { InvalidArgumentError, type Option } from "commander";
import { isRecord } from "../base/values.js";
import { type Argument, ARGUMENT_NAMES, ARGUMENTS } from "../results/query/arguments.js";
import * as flags from "./flags.js";

const { flag } = flags;

function jsonObject(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (isRecord(value)) return value;
  } catch {
    // It is refused below.
  }
  throw new InvalidArgumentError("Expected a JSON object.");
}

function argumentFlag(name: string, { kind, description }: Argument): Option {
  if (kind === "integer") return flag(`--${name} <number>`, description, flags.integer);
  if (kind === "text") return flag(`--${name} <text>`, description);
  // A single value stays a text, which the reader of requests splits where commas mean a list.
  return flag(`--${name} <text>`, `${description} (may be repeated)`).argParser(
    (text, earlier: string | string[] | undefined) => (earlier === undefined ? text : [earlier, text].flat()),
  );
}

const pageFlags = (): Option[] => [
  flag(
    "--max-tokens <count>",
    "the budget (default: 10000, unless --max-characters is given)",
    flags.positive,
  ),
  flag("--max-characters <count>", "a budget in characters", flags.positive),
  flag("--no-legend", "leave out the legend"),
  flag("--store <folder>", "where results are kept (default: $HCE_STORE, or your cache folder)"),
];

export const RESULT_COMMANDS = {
  "show [file]": {
    summary: "print a log, a document or data within a budget; the last line is a command that reads on",
    options: [
      ...pageFlags(),
      ...flags.selectionFlags(),
      ...flags.inputFlags().filter(({ long }) => long === "--encoding" || long === "--max-length"),
    ],
    examples: ["npm test 2>&1 | hce show", "hce show issues.json --max-tokens 2500 --omit body"],
    load: () => import("./commands/show.js"),
  },

  "read <id>": {
    summary: "read on in a result that show has cut, or ask it a question",
    options: [
      ...[
        ...ARGUMENT_NAMES.filter((name) => name !== "id").map((name) => argumentFlag(name, ARGUMENTS[name])),
        flag("--json <object>", "Any of these, as one JSON object", jsonObject),
      ].map((option) => option.helpGroup("What to read:")),
      ...pageFlags(),
    ],
    examples: [
      "hce read r3fa2c1d0e4b7 --from 12",
      "hce read r3fa2c1d0e4b7 --where state=open --where 'comments>5' --fields number,title",
    ],
    load: () => import("./commands/read.js"),
  },
};
