// The flags that several commands share. Their names are the library's options, so they pass straight through.
import { InvalidArgumentError, Option } from "commander";
import { splitOutsidePaths } from "../base/paths.js";

const TYPED_ESCAPES: Record<string, string> = { t: "\t", n: "\n", r: "\r", "\\": "\\" };

/** Lets `\t` and `\n` be typed in any shell. */
export function mark(text: string): string {
  return text.replace(/\\([tnr\\])/g, (_, letter: string) => TYPED_ESCAPES[letter]!);
}

export function integer(text: string): number {
  if (!/^-?\d{1,15}$/.test(text)) throw new InvalidArgumentError("Expected a whole number.");
  return Number(text);
}

export function positive(text: string): number {
  if (integer(text) < 1) throw new InvalidArgumentError("Expected at least 1.");
  return Number(text);
}

/** `--only a,b --only c` */
export function names(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((name) => name.trim())];
}

/** `--omit a,b.c --omit d` */
function paths(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...splitOutsidePaths(text, ",").map((path) => path.trim())];
}

export function flag(names: string, description: string, parse?: (text: string) => unknown): Option {
  const option = new Option(names, description);
  return parse ? option.argParser(parse) : option;
}

const under = (heading: string, options: Option[]): Option[] =>
  options.map((option) => option.helpGroup(heading));

export const outputFlag = (): Option =>
  flag("-o, --output <file>", "write here, replacing the file only on success");
export const parserFlag = (): Option =>
  flag("--parser <file>", "read and write the dialect of a parser from `hce generate`");

export const dialectFlags = (): Option[] =>
  under("Dialect ('\\t' and '\\n' may be typed):", [
    flag("--field-delimiter <text>", 'between cells (default: ",")', mark),
    flag("--record-delimiter <text>", "between rows; '\\n' gives one row a line (default: \"|\")", mark),
    flag("--nested-delimiter <text>", 'between the items of a list (default: ";")', mark),
    flag("--missing-value <text>", "stands for an absent key (default: a space)", mark),
    flag("--type-field <name>", 'the key that holds a group\'s type (default: "type")'),
    flag("--indent <spaces>", "when writing HCE (default: 1, or 2 in the classic style)", positive),
  ]);

export const inputFlags = (): Option[] =>
  under("Input:", [
    flag(
      "--encoding <name>",
      "such as windows-1252 (default: UTF-8, or UTF-16 if it is marked or plain to see)",
    ),
    flag("--max-depth <levels>", "the deepest nesting (default: 500)", positive),
    flag("--max-length <characters>", "the longest text held whole (default: 128000000)", positive),
    flag("--max-items <count>", "the most items in a text held whole (default: 20000000)", positive),
  ]);

export const hceReadingFlags = (): Option[] => [
  flag("--lenient", "read a model's reply: fenced, among prose, miscounted or cut off"),
  parserFlag(),
];

export const fromFlag = (formats: string[]): Option =>
  flag("--from <format>", "the input's format (default: by its extension or content)").choices(formats);

export const layoutFlags = (): Option[] => [
  flag("--block-size <records>", "write a longer array as groups of at most this many", positive),
  flag("--group-by <field>", "group records by this field"),
  flag("--reorder", "let records move so that equal values come together"),
];

export const selectionFlags = (): Option[] => [
  flag("--pick <paths>", "keep only these fields, as in id,user.login; * is any key").argParser(paths),
  flag("--omit <paths>", "leave these fields out; **.password is that field at any depth").argParser(paths),
];

export const tokenizerFlag = (): Option =>
  flag("--tokenizer <name>", "the encoding to count in")
    .choices(["o200k_base", "cl100k_base"])
    .default("o200k_base");

export const styleFlag = (description: string): Option =>
  flag("--style <style>", description).choices(["compact", "rows", "classic"]);

export const outputDialectFlags = (): Option[] =>
  under("The output's dialect (default: the input's):", [
    ...["field-delimiter", "record-delimiter", "nested-delimiter", "missing-value", "type-field"].map(
      (name) => flag(`--to-${name} <text>`, `as --${name}`, mark),
    ),
    flag("--to-parser <file>", "as --parser; the word stock is the built-in one"),
  ]);
