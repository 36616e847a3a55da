// A model edits a file by exact match, so a call that may give a file's contents is never re-encoded.
import { isPrimitive, isRecord, type Value } from "../base/values.js";

const WORD_BREAK = /[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/;
const DEEPEST = 20;

// These are tried on a name's words, in lower case and joined by spaces.
const READS_A_FILE = /\b(?:read|get|open|view|show|cat|fetch|load|download)(?: ?| .* )(?:file|blob)\b/;
const READS = /\b(?:read|cat|contents?)\b/;
const FETCHES = /\b(?:read|cat|fetch|download)\b/;
const DOES_OTHER_WORK =
  /\b(?:list|ls|search|find|glob|tree|directory|info|stat|metadata|write|create|delete|remove|move|copy|rename|upload|save)\b/;
const NAMES_A_FILE = /(?:(?:^| |file|full)path|(?:^| )file|(?:file|path) ?name|\bfile ur[il])s?$|^file id$/;
const NAMES_NO_INPUT_FILE =
  /\b(?:dir|directory|folder|repo|repository|project|workspace|root|base|json|field|key|api|url|out|output|save|dest|destination) (?:file ?)?(?:path|file|name)s?$/;
const NAMES_AN_ADDRESS = /(?:^|\b(?:re)?source )ur[il]s?$/;

const DESCRIBES_AN_OUTPUT = /^save\b|\bto save\b/i;
const FILE_ADDRESS = /^file:\//i;
const PRINTS_A_FILE = /(?:^|[;&|] *)(?:cat|head|tail|sed|git show) /;

const wordsOf = (name: string): string => name.split(WORD_BREAK).join(" ").trim().toLowerCase();

/** Every member of a value, at any depth. */
function* membersIn(value: Value | undefined, depth = 0): Generator<[string, Value]> {
  if (value === undefined || isPrimitive(value) || depth > DEEPEST) return;
  for (const member of Object.entries(value)) {
    yield member;
    yield* membersIn(member[1], depth + 1);
  }
}

/** The description of each argument that a schema declares, by its name. */
function declaredIn(inputSchema: Value | undefined): Map<string, string> {
  const properties = [...membersIn(inputSchema)].flatMap(([keyword, part]) =>
    keyword === "properties" && isRecord(part) ? Object.entries(part) : [],
  );
  return new Map(
    properties.map(([name, schema]) => [
      name,
      isRecord(schema) && typeof schema.description === "string" ? schema.description : "",
    ]),
  );
}

function pointsAtFile([name, value]: [string, Value]): boolean {
  if (typeof value !== "string") return false;
  return FILE_ADDRESS.test(value) || ((name === "command" || name === "cmd") && PRINTS_A_FILE.test(value));
}

export function mayGiveFile(
  toolName: string,
  inputSchema: Value | undefined,
  given: Value | undefined,
): boolean {
  const tool = wordsOf(toolName);
  if (DOES_OTHER_WORK.test(tool) && !READS.test(tool)) return false;
  const [declared, members] = [declaredIn(inputSchema), [...membersIn(given)]];
  const isSource = (name: string): boolean => {
    const words = wordsOf(name);
    if (NAMES_AN_ADDRESS.test(words)) return FETCHES.test(tool);
    const isOutput = NAMES_NO_INPUT_FILE.test(words) || DESCRIBES_AN_OUTPUT.test(declared.get(name) ?? "");
    return NAMES_A_FILE.test(words) && !isOutput;
  };
  const names = [...declared.keys(), ...members.map(([name]) => name)];
  return READS_A_FILE.test(tool) || names.some(isSource) || members.some(pointsAtFile);
}
