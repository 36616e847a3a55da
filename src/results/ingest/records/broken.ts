// Keeps the inner values of a cut or broken document from passing for its data.
import type { Found } from "./records.js";

const OPENERS = "[{(";
const CLOSERS = "]})";
const INDENT = /[ \t]*/y;
const LEADS_ON = /[,:[{(]\s*$/;
const GOES_ON = /[\]})"',\r\n]/;

function indentAt(text: string, lineStart: number): number {
  INDENT.lastIndex = lineStart;
  return INDENT.exec(text)![0].length;
}

/** The place of a string's closing quote, or of the last character in its line. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length && text[at] !== text[start]; at++) {
    if (text[at] === "\n") return at - 1;
    if (text[at] === "\\" && text[at + 1] !== "\n") at++;
  }
  return at;
}

function continuesPast(text: string, lineEnd: number, firstIndent: number): boolean {
  const indent = indentAt(text, lineEnd + 1);
  return (
    indent > firstIndent ||
    GOES_ON.test(text.charAt(lineEnd + 1 + indent)) ||
    LEADS_ON.test(text.slice(Math.max(lineEnd - 4, 0), lineEnd))
  );
}

/**
 * Where a document ends that could be read only from `start` to `reached`: where its brackets close, or before a line that
 * is plainly not its own, such as the next line of a log.
 */
export function endOfBroken(text: string, start: number, reached: number): number {
  let depth = 0;
  let firstIndent: number | undefined;
  for (let at = start; at < text.length; at++) {
    const character = text[at]!;
    if (character === '"' || (character === "'" && !/\w\w/.test(text.slice(at - 2, at))))
      at = endOfString(text, at);
    else if (OPENERS.includes(character)) depth++;
    else if (CLOSERS.includes(character) && --depth === 0) return Math.max(at + 1, reached);
    else if (character === "\n") {
      firstIndent ??= indentAt(text, text.lastIndexOf("\n", start) + 1);
      const isReached = at + 1 + indentAt(text, at + 1) >= reached;
      if (isReached && !continuesPast(text, at, firstIndent)) return at;
    }
  }
  return text.length;
}

const BEFORE_MEMBER = /(?<=(?:["']\s{0,9}:|[,[])\s{0,200})/y;
const AFTER_MEMBER = /\s*(?:[\]}]|,\s*["'][^"'\n]{0,200}["']\s*:)/y;
const ONLY_COMMA = /^\s*,\s*$/;

function isMember(text: string, { start, end }: Found): boolean {
  [BEFORE_MEMBER.lastIndex, AFTER_MEMBER.lastIndex] = [start, end];
  return AFTER_MEMBER.test(text) && BEFORE_MEMBER.test(text);
}

/** Leaves out the values that are members of something whose start is missing, as in the tail of a document. */
export function* withoutFragments(text: string, found: Iterable<Found>): Generator<Found> {
  // Values with only commas between them stand or fall with the last.
  let row: Found[] = [];
  for (const next of found) {
    const last = row.at(-1);
    if (last && !ONLY_COMMA.test(text.slice(last.end, next.start))) {
      if (!isMember(text, last)) yield* row;
      row = [];
    }
    row.push(next);
  }
  if (row.length > 0 && !isMember(text, row.at(-1)!)) yield* row;
}
