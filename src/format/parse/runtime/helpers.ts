import {
  type Cursor,
  type GrammarLocation,
  grammarLocation,
  GrammarSyntaxError,
  unexpected,
} from "./syntax-error.js";

/** The functions that peggy gives to a grammar's code blocks. */
export function helpers(cursor: Cursor): Record<string, (...values: never[]) => unknown> {
  const text = (): string => cursor.input.slice(cursor.start, cursor.end);
  const location = (): GrammarLocation =>
    grammarLocation(cursor.input, cursor.source, cursor.start, cursor.end);
  return {
    text,
    location,
    offset: () => cursor.start,
    range: () => ({ source: cursor.source, start: cursor.start, end: cursor.end }),
    expected(description: string, where = location()) {
      throw unexpected([{ type: "other", description }], text(), where);
    },
    error(message: string, where = location()) {
      throw new GrammarSyntaxError(message, null, null, where);
    },
  };
}
