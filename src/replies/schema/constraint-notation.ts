// A small grammar as data, and its two notations.

/** A string is a literal. `chars` lists a class, in which `a-z` is a range; `except` lists single characters. */
export type Pattern =
  | string
  | { chars: string }
  /** Any character but these and the controls. They are ASCII, since XGrammar misreads others here. */
  | { except: string }
  | { rule: string }
  | { all: Pattern[] }
  | { any: Pattern[] }
  | { repeated: Pattern; least: number; most: number };

export interface ConstraintRules {
  /** The first is the start. */
  patterns: Map<string, Pattern>;
  /** The rules that are one scalar, which an engine with a lexer matches as one token. */
  tokens: Set<string>;
}

export function allOf(...parts: Pattern[]): Pattern {
  const all = parts.filter((part) => part !== "");
  return all.length <= 1 ? (all[0] ?? "") : { all };
}

export const times = (repeated: Pattern, least: number, most = Infinity): Pattern =>
  most === 0 || repeated === "" ? "" : { repeated, least, most };
export const maybe = (pattern: Pattern): Pattern => times(pattern, 0, 1);

export function anyOf(...options: Pattern[]): Pattern {
  const any = [...new Set(options)].filter((option) => option !== "");
  const choice = any.length <= 1 ? (any[0] ?? "") : { any };
  return options.includes("") ? maybe(choice) : choice;
}

interface Notation {
  chars(chars: string): string;
  rule(name: string): string;
  counted(least: number, most: number): string;
  /** How a part that holds repetitions is made optional, if not with `?`. */
  largeOption?(part: string): string;
}

/** Engines differ on what follows `\xHH`, so only another escape does. One mangles `\\` unless it is `\x5c` and last. */
function classOf(except: string): string {
  const hex = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  const characters = [...new Set(except)];
  const isPlain = (character: string): boolean => /\w/.test(character);
  const marks = characters.filter((one) => !isPlain(one) && one !== "\\").map(hex);
  return `^${characters.filter(isPlain).join("")}\\x00-\\x1f${marks.join("")}${except.includes("\\") ? "\\x5c" : ""}`;
}

function holdsRepetition(pattern: Pattern): boolean {
  if (typeof pattern === "string") return false;
  if ("all" in pattern) return pattern.all.some(holdsRepetition);
  return "any" in pattern ? pattern.any.some(holdsRepetition) : "repeated" in pattern;
}

function spell(pattern: Pattern, notation: Notation): string {
  if (typeof pattern === "string") return JSON.stringify(pattern);
  if ("chars" in pattern) return notation.chars(pattern.chars);
  if ("except" in pattern) return notation.chars(classOf(pattern.except));
  if ("rule" in pattern) return notation.rule(pattern.rule);
  const grouped = (part: Pattern): string =>
    typeof part === "object" && ("all" in part || "any" in part || "repeated" in part)
      ? `(${spell(part, notation)})`
      : spell(part, notation);
  if ("any" in pattern) return pattern.any.map((part) => spell(part, notation)).join(" | ");
  if ("all" in pattern)
    return pattern.all
      .map((part) => (typeof part === "object" && "any" in part ? grouped(part) : spell(part, notation)))
      .join(" ");
  const { repeated, least, most } = pattern;
  if (most === Infinity)
    return least > 1
      ? `${grouped(repeated)}${notation.counted(least, least)} ${grouped(repeated)}*`
      : grouped(repeated) + "*+"[least];
  if (least > 0 || most > 1) return grouped(repeated) + notation.counted(least, most);
  return notation.largeOption && holdsRepetition(repeated)
    ? notation.largeOption(spell(repeated, notation))
    : `${grouped(repeated)}?`;
}

/**
 * llguidance makes one greedy token of every rule here that does not recurse. So the start is only a call: a reply
 * with no recursion is then one token, and not a table that swallows the line break before its closing fence.
 */
export function toGbnf({ patterns }: ConstraintRules): string {
  const [start] = patterns.keys();
  const notation: Notation = {
    chars: (chars) => `[${chars}]`,
    rule: (name) => name,
    counted: (least, most) => `{${least},${most}}`,
    // llama.cpp refuses to repeat a group that makes 2,000 rules, even with `?`, and has no such bound on a choice.
    largeOption: (part) => `(${part} | "")`,
  };
  return `root ::= ${start}\n${[...patterns].map(([name, pattern]) => `${name} ::= ${spell(pattern, notation)}\n`).join("")}`;
}

export function toLark({ patterns, tokens }: ConstraintRules): string {
  const [start] = patterns.keys();
  const notation: Notation = {
    chars: (chars) => `/[${chars}]/`,
    rule: (name) => (name === start ? "start" : tokens.has(name) ? name.toUpperCase() : name),
    counted: (least, most) => `~${least} .. ${most}`,
  };
  return [...patterns]
    .map(([name, pattern]) => `${notation.rule(name)}: ${spell(pattern, notation)}\n`)
    .join("");
}
