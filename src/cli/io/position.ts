import { placeOf, type Position } from "../../base/place.js";
import { CliError, errorAt } from "../failure.js";

export const START: Position = { line: 1, column: 1 };

function occurrences(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** Where text that starts at `origin` ends. */
export function advance(origin: Position, text: string): Position {
  const returns = occurrences(text, "\r");
  const breaks = occurrences(text, "\n") + (returns === 0 ? 0 : returns - occurrences(text, "\r\n"));
  if (breaks === 0) return { line: origin.line, column: origin.column + text.length };
  return {
    line: origin.line + breaks,
    column: text.length - Math.max(text.lastIndexOf("\n"), returns === 0 ? -1 : text.lastIndexOf("\r")),
  };
}

/** A piece of a file, and where it starts. */
export interface Piece {
  name: string;
  text: string;
  origin: Position;
}

export function errorIn({ name, text, origin }: Piece, offset: number, reason: string): CliError {
  return errorAt(name, advance(origin, text.slice(0, offset)), reason, placeOf(text, offset).excerpt);
}
