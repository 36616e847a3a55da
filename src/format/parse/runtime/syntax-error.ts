// The error that a generated parser throws, with the properties and wording that peggy's users expect.
import type { Position } from "../../../base/place.js";

export type Expectation =
  | { type: "literal"; text: string; ignoreCase: boolean }
  | { type: "class"; parts: (string | [string, string])[]; inverted: boolean; ignoreCase: boolean }
  | { type: "other"; description: string }
  | { type: "any" | "end" };

export interface GrammarLocation {
  source: unknown;
  start: Position & { offset: number };
  end: Position & { offset: number };
}

export function grammarLocation(input: string, source: unknown, start: number, end: number): GrammarLocation {
  const at = (offset: number): GrammarLocation["start"] => {
    let [line, lineStart] = [1, 0];
    for (let next; (next = input.indexOf("\n", lineStart)) >= 0 && next < offset; line++)
      lineStart = next + 1;
    return { offset, line, column: offset - lineStart + 1 };
  };
  return { source, start: at(start), end: at(end) };
}

function escaped(text: string, marks: RegExp): string {
  const hex = (control: string): string => control.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
  return text
    .replace(marks, "\\$&")
    .replace(/\p{Cc}/gu, (control) => `\\${"0tnr"["\0\t\n\r".indexOf(control)] ?? `x${hex(control)}`}`);
}

const quoted = (text: string): string => `"${escaped(text, /["\\]/g)}"`;

function wordsFor(expectation: Expectation): string {
  if (expectation.type === "literal") return quoted(expectation.text);
  if (expectation.type === "other") return expectation.description;
  if (expectation.type !== "class") return expectation.type === "any" ? "any character" : "end of input";
  const ranges = expectation.parts.map((part) =>
    [part]
      .flat()
      .map((end) => escaped(end, /[\\\]^-]/g))
      .join("-"),
  );
  return `[${expectation.inverted ? "^" : ""}${ranges.join("")}]`;
}

export class GrammarSyntaxError extends Error {
  override name = "SyntaxError";

  constructor(
    message: string,
    readonly expected: Expectation[] | null,
    readonly found: string | null,
    readonly location: GrammarLocation,
  ) {
    super(message);
  }

  static buildMessage(expected: Expectation[], found: string | null): string {
    const words = [...new Set(expected.map(wordsFor))].sort();
    const wanted =
      words.length > 2 ? `${words.slice(0, -1).join(", ")}, or ${words.at(-1)}` : words.join(" or ");
    return `Expected ${wanted || "something else"} but ${found ? quoted(found) : "end of input"} found.`;
  }

  /** The message, over the line that it is about. */
  format(sources: { source?: unknown; text: string }[]): string {
    const { source, start, end } = this.location;
    const where = `${String(source)}:${start.line}:${start.column}`;
    const line = sources.find((one) => one.source === source)?.text.split(/\r\n|[\r\n]/)[start.line - 1];
    if (line === undefined) return `Error: ${this.message}\n at ${where}`;
    const gutter = `${" ".repeat(`${start.line}`.length)} |`;
    const width = (start.line === end.line ? end.column : line.length + 1) - start.column || 1;
    const marker = " ".repeat(start.column) + "^".repeat(width);
    return `Error: ${this.message}\n --> ${where}\n${gutter}\n${start.line} | ${line}\n${gutter}${marker}`;
  }
}

export function unexpected(expected: Expectation[], found: string | null, location: GrammarLocation): Error {
  return new GrammarSyntaxError(GrammarSyntaxError.buildMessage(expected, found), expected, found, location);
}

export const failure: Failure = (expected, { input, source }, offset) => {
  const found = input[offset] ?? null;
  return unexpected(expected, found, grammarLocation(input, source, offset, offset + (found ? 1 : 0)));
};

/** One parse, and the match whose code block is running. */
export interface Cursor {
  input: string;
  source: unknown;
  start: number;
  end: number;
}

/** Makes the error for a parse that got no further than `offset`. */
export type Failure = (expected: Expectation[], scope: Cursor, offset: number) => Error;
