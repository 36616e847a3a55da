// Plain text, sought in any letter case. Nothing that a request gives becomes a pattern.
import { isPrimitive, type Value } from "../../base/values.js";

/** What patterns, wildcards and lists of alternatives are written with. */
const PATTERN_MARKS = /\.[*+]|\\[a-z][*+]?|^\/|\/[gi]*$|[|*%^$\\[\]"]|\(\?i\)|(?<!\w)'|'(?!\w)/gi;
const ALTERNATIVES = /\s(?:or|OR|AND)\s/;
const BRACKETS = /[()]/;

/** Lower case, with every character in its place. */
export function folded(text: string): string {
  const lower = text.toLowerCase();
  const inPlace = lower.length === text.length ? lower : text.replaceAll("İ", "i").toLowerCase();
  return inPlace.includes("ς") ? inPlace.replaceAll("ς", "σ") : inPlace;
}

/** Whether any scalar in a value holds the text. */
export function containing(text: string): (value: Value) => boolean {
  const wanted = folded(text);
  const holds = (value: Value): boolean =>
    isPrimitive(value) ? folded(`${value}`).includes(wanted) : Object.values(value).some(holds);
  return holds;
}

/** The plain pieces of what may have been meant as a pattern, such as `error|fail`. Other text has none. */
function patternPieces(text: string): string[] {
  const pieces = text.split(PATTERN_MARKS).flatMap((piece) => piece.split(ALTERNATIVES));
  if (pieces.length === 1) return [];
  const words = pieces.flatMap((piece) => piece.split(BRACKETS)).map((piece) => piece.trim());
  return [...new Set(words)].filter((word) => word !== "").slice(0, 8);
}

const ANY_OF = /\||\s(?:or|OR)\s/;

/** Whether a text that was not found would have been, as a pattern. "No match" would then mislead. */
export function wouldMatchAsPattern(text: string, isFound: (piece: string) => boolean): boolean {
  const pieces = patternPieces(text);
  return pieces.length > 0 && (ANY_OF.test(text) ? pieces.some(isFound) : pieces.every(isFound));
}
