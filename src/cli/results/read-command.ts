// A request as one line that a POSIX shell runs. Its paths are a result's own keys, so every word is quoted as it needs.
import { delimiter, dirname } from "node:path";
import { unicodeEscape } from "../../base/wording.js";

/** What no shell expands or splits. zsh expands a word that starts with `=`. */
const PLAIN_WORD = /^[\w./-][\w./,:=+@%-]*$/;
/** What would break the line, move a terminal's cursor, or not survive as an argument. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const PROJECT_BIN = /node_modules[\\/]\.bin$/;
const RUNS_HCE = /(?:^|[\s"'|;&(])hce(?:$|[\s"'])/;

type Setting = string | number | boolean | readonly string[] | undefined;
export type Settings = Record<string, Setting>;

export const quoted = (word: string): string =>
  PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** A value that starts with a dash is joined to its flag, or `-V` would be taken for a flag itself. */
const flagWith = (name: string, value: string): string =>
  `--${name}${value.startsWith("-") ? "=" : " "}${quoted(value)}`;

const valuesOf = (setting: Setting): string[] => [setting ?? []].flat().map(String);
const isPrintable = ([, setting]: [string, Setting]): boolean =>
  valuesOf(setting).join("").search(UNPRINTABLE) < 0;

/** A list of names that is given as one flag is split at its commas. */
const wouldBeSplit = ([name, setting]: [string, Setting]): boolean =>
  name !== "where" && Array.isArray(setting) && setting.length === 1 && String(setting).includes(",");

const suitsFlags = (entry: [string, Setting]): boolean => isPrintable(entry) && !wouldBeSplit(entry);

const flagsOf = (settings: [string, Setting][]): string[] =>
  settings.flatMap(([name, setting]) => {
    if (typeof setting === "boolean") return setting ? [`--${name}`] : [];
    return valuesOf(setting).map((value) => flagWith(name, value));
  });

function printableJson(value: object): string {
  return JSON.stringify(value).replace(UNPRINTABLE, (character) =>
    character.split("").map(unicodeEscape).join(""),
  );
}

/** A project's own `hce` is on the PATH only while npm runs it. Without the flag, npx elsewhere would fetch another package. */
export function programName(script = process.argv[1] ?? "", environment = process.env): string {
  const { PATH = "", npm_lifecycle_script: npmScript = "" } = environment;
  const folder = dirname(script);
  const isOffPath = PROJECT_BIN.test(folder) && !PATH.split(delimiter).includes(folder);
  return isOffPath || RUNS_HCE.test(npmScript) ? "npx --no-install hce" : "hce";
}

/** `carried` are the flags that every page needs. POSIX quotes have no escapes, so an unprintable argument goes as JSON. */
export function readCommand(program: string, request: { id: string }, carried: Settings): string {
  const { id, ...rest } = request;
  const settings = Object.entries(rest as Settings);
  const plain = settings.filter(suitsFlags);
  const others = settings.filter((entry) => !suitsFlags(entry));
  const json = others.length > 0 ? printableJson(Object.fromEntries(others)) : undefined;
  const flags = flagsOf([...plain, ["json", json], ...Object.entries(carried).filter(isPrintable)]);
  return [program, "read", quoted(id), ...flags].join(" ");
}
