import { type Delimiters, unpadded } from "../dialect/dialect.js";
import { fault } from "../../base/errors.js";
import { shown } from "../../base/wording.js";
import { type Expectation, GrammarSyntaxError } from "./runtime/syntax-error.js";

/** Allowed nearly everywhere, so naming them helps nobody. */
const BACKGROUND = ["a blank line", "spaces", "text", '"\uFEFF"'];
const END = "the end of the text";

function isPeggyError(error: unknown): error is GrammarSyntaxError {
  return error instanceof Error && "expected" in error && "location" in error;
}

function describe(expectation: Expectation, dialect: Delimiters): string | undefined {
  if (expectation.type === "literal") return shown(expectation.text);
  if (expectation.type !== "other") return expectation.type === "end" ? END : undefined;
  const { description } = expectation;
  const name = /^\$\{(\w+)\}$/.exec(description)?.[1];
  if (name === undefined) return description;
  const mark = unpadded(dialect)[name as keyof Delimiters];
  return mark && name !== "missingValue" ? shown(mark) : undefined;
}

function describeFound(text: string, offset: number): string {
  if (offset >= text.length) return END;
  const rest = text.slice(offset, offset + 20).split(/[\r\n]/)[0]!;
  return rest === "" ? "the end of the line" : shown(rest);
}

/** Puts the generated parser's failure in the format's words. Other errors pass through. */
export function asSyntaxFault(error: unknown, text: string, dialect: Delimiters): unknown {
  if (!isPeggyError(error)) return error;
  const { offset } = error.location.start;
  if (error.expected === null) return fault("SYNTAX", error.message, offset);
  const described = error.expected.map((expectation) => describe(expectation, dialect));
  const wanted = [...new Set(described)].filter((name) => name !== undefined && !BACKGROUND.includes(name));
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
