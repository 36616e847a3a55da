// A small grammar as data, and its two notations.

/** A string is a literal. A class is written as in a regular expression, with `\xHH` for whatever is awkward. */
export type Pattern =
  | string
  | { chars: string }
  | { rule: string }
  | { all: Pattern[] }
  | { any: Pattern[] }
  | { repeated: Pattern; least: number; most: number };

/** The first rule is the start. */
export type ConstraintRules = Map<string, Pattern>;

export const allOf = (...all: Pattern[]): Pattern => ({ all: all.filter((part) => part !== "") });
export const anyOf = (...any: Pattern[]): Pattern => (any.length === 1 ? any[0]! : { any });
export const times = (repeated: Pattern, least: number, most = Infinity): Pattern =>
  most === 0 ? "" : { repeated, least, most };
export const maybe = (pattern: Pattern): Pattern => times(pattern, 0, 1);

interface Notation {
  chars(chars: string): string;
  rule(name: string): string;
  counted(least: number, most: number): string;
}

function spell(pattern: Pattern, notation: Notation): string {
  if (typeof pattern === "string")
    return JSON.stringify(pattern).replace(
      /\\[bf\\]/g,
      (escape) => ({ b: "\\u0008", f: "\\u000c" })[escape[1]!] ?? escape,
    );
  if ("chars" in pattern) return notation.chars(pattern.chars);
  if ("rule" in pattern) return notation.rule(pattern.rule);
  const grouped = (part: Pattern): string =>
    typeof part === "string" || "chars" in part || "rule" in part
      ? spell(part, notation)
      : `(${spell(part, notation)})`;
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
  return grouped(repeated) + (least === 0 && most === 1 ? "?" : notation.counted(least, most));
}

export function toGbnf(rules: ConstraintRules): string {
  const [start] = rules.keys();
  const notation: Notation = {
    chars: (chars) => `[${chars.replaceAll("\\x", "\\u00")}]`,
    rule: (name) => (name === start ? "root" : name),
    counted: (least, most) => `{${least},${most}}`,
  };
  return [...rules]
    .map(([name, pattern]) => `${notation.rule(name)} ::= ${spell(pattern, notation)}\n`)
    .join("");
}

function callsOf(pattern: Pattern): string[] {
  if (typeof pattern === "string" || "chars" in pattern) return [];
  if ("rule" in pattern) return [pattern.rule];
  return ("repeated" in pattern ? [pattern.repeated] : "all" in pattern ? pattern.all : pattern.any).flatMap(
    callsOf,
  );
}

/** Lark's lexer is greedy and never steps back, so whatever does not recurse is made one terminal. */
export function toLark(rules: ConstraintRules): string {
  const terminals = new Set<string>();
  for (let known = -1; known < terminals.size;) {
    known = terminals.size;
    for (const [name, pattern] of rules)
      if (callsOf(pattern).every((called) => terminals.has(called))) terminals.add(name);
  }
  const notation: Notation = {
    chars: (chars) =>
      `/[${chars.replace(/\\x5[bd]|\\x5c/g, (code) => `\\${String.fromCharCode(parseInt(code.slice(2), 16))}`)}]/`,
    rule: (name) => (terminals.has(name) ? name.toUpperCase() : name),
    counted: (least, most) => `~${least}..${most}`,
  };
  const lines = [...rules].map(([name, pattern]) => `${notation.rule(name)}: ${spell(pattern, notation)}\n`);
  return `start: ${notation.rule([...rules.keys()][0]!)}\n${lines.join("")}`;
}
