import { fault, shown } from "./fault.js";
import { type Marks, marks } from "./marks.js";

interface Expectation {
  type: "literal" | "class" | "any" | "end" | "other";
  text?: string;
  description?: string;
}

interface PeggyError extends Error {
  expected: Expectation[] | null;
  location: { start: { offset: number } };
}

/** Allowed nearly everywhere, so naming them helps nobody. */
const BACKGROUND = new Set(["a blank line", "spaces", "text", shown("\uFEFF")]);
const END = "the end of the text";

function isPeggyError(error: unknown): error is PeggyError {
  return error instanceof Error && "expected" in error && "location" in error;
}

function describe({ type, text, description }: Expectation, dialect: Marks): string | undefined {
  if (type === "literal") return shown(text!);
  if (type === "end") return END;
  const name = /^\$\{(\w+)\}$/.exec(description ?? "")?.[1];
  if (name === undefined) return description;
  const mark = marks(dialect)[name as keyof Marks];
  return mark && name !== "missingValue" ? shown(mark) : undefined;
}

function describeFound(text: string, offset: number): string {
  if (offset >= text.length) return END;
  const rest = text.slice(offset, offset + 20).split(/[\r\n]/)[0]!;
  return rest === "" ? "the end of the line" : shown(rest);
}

/** Puts the generated parser's failure in the format's words. Other errors pass through. */
export function asSyntaxFault(error: unknown, text: string, dialect: Marks): unknown {
  if (!isPeggyError(error)) return error;
  const { offset } = error.location.start;
  if (error.expected === null) return fault("SYNTAX", error.message, offset);
  const described = error.expected.map((expectation) => describe(expectation, dialect));
  const wanted = [...new Set(described)].filter((name) => name !== undefined && !BACKGROUND.has(name));
  const found = describeFound(text, offset);
  if (wanted.every((name) => name === END)) {
    const reason = `found ${found}, which continues nothing above it: a child is indented deeper than its parent, siblings line up, and rows come before sections`;
    return fault("SYNTAX", reason, offset);
  }
  const choices = wanted.filter((name) => name !== END);
  const expected =
    choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}` : choices[0];
  return fault("SYNTAX", `expected ${expected}, found ${found}`, offset);
}
