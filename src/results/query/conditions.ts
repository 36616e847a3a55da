// The tree that grammar/where.peggy makes, and the builders that its actions call.

export interface Operand {
  text: string;
  /** A quoted operand is never a word of ours, such as `null`. */
  isQuoted: boolean;
}

export type Operator = "=" | "<" | "<=" | ">" | ">=" | "between" | "~" | "like";

export interface Test {
  kind: "test";
  field: string;
  operator: Operator;
  /** `=` holds for any of them, and `between` has two. The other operators have one. */
  operands: Operand[];
}

export type Condition = Test | { kind: "not"; part: Condition } | { kind: "and" | "or"; parts: Condition[] };

export const bare = (text: string): Operand => ({ text: text.trim(), isQuoted: false });

export function quoted(written: string): Operand {
  const quote = written[0]!;
  const unescape = (pair: string): string =>
    pair === quote + quote || pair === `\\${quote}` || pair === "\\\\" ? pair[1]! : pair;
  return { text: written.slice(1, -1).replace(/\\.|""|''/gs, unescape), isQuoted: true };
}

export const test = (operator: Operator, operands: Operand[]): Test => ({
  kind: "test",
  field: "",
  operator,
  operands,
});

export const negated = (times: number, part: Condition): Condition =>
  times % 2 === 0 ? part : { kind: "not", part };

export const joined = (kind: "and" | "or", parts: Condition[]): Condition =>
  parts.length === 1 ? parts[0]! : { kind, parts };

export function signed(sign: string, operand: Operand): Condition {
  const isNegative = sign.startsWith("!") || sign === "<>";
  const operator = sign.endsWith("~") ? "~" : isNegative || sign.startsWith("=") ? "=" : (sign as Operator);
  return negated(Number(isNegative), test(operator, [operand]));
}

/** Gives a test, or its negation, its field. */
export const about = (field: string, part: Condition): Condition =>
  part.kind === "not"
    ? { ...part, part: about(field, part.part) }
    : { ...(part as Test), field: field.trim() };

const IN_QUOTES = /^(["']).*\1$/s;

export function verbatim(field: string, sign: string, rest: string): Condition {
  const text = rest.trim();
  return about(
    field,
    signed(sign, IN_QUOTES.test(text) ? { text: text.slice(1, -1), isQuoted: true } : bare(text)),
  );
}

export function testsIn(condition: Condition): Test[] {
  if (condition.kind === "test") return [condition];
  return condition.kind === "not" ? testsIn(condition.part) : condition.parts.flatMap(testsIn);
}

export function renamed(condition: Condition, rename: (field: string) => string): Condition {
  if (condition.kind === "test") return { ...condition, field: rename(condition.field) };
  if (condition.kind === "not") return { ...condition, part: renamed(condition.part, rename) };
  return { ...condition, parts: condition.parts.map((part) => renamed(part, rename)) };
}
