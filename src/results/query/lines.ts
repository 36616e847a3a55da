// The lines of a text: a range of them, and those that hold a word. They are counted from 1.
import { Mistake } from "./mistake.js";
import { folded } from "./search.js";
import { quote } from "./wording.js";

/** From `start` up to `end`, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

export interface LineMatch {
  line: number;
  /** About where the match starts. A search from there finds it first. */
  offset: number;
  /** The line, or what stands round the match in a long one. */
  text: string;
  isExcerpt: boolean;
}

const RANGE = /^L?(\d+)(?:\s*(-|–|:|\.\.|to)\s*L?(\d*))?$/i;
const LAST_LINES = /^-\d+$/;
const COLOUR = /\x1b\[[\d;?]*[A-Za-z]/g;
const LOW_SURROGATE = /[\udc00-\udfff]/;
/** A longer line is shown as the stretches round its matches. */
const LONGEST_LINE = 400;
const AROUND = { before: 80, after: 160 };

/** The number of the line that an offset is in. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) line++;
  return line;
}

/** A line break at the very end starts no line. */
export const lineCount = (text: string): number => lineAt(text, text.length - 1);

/** Where the line starts that is so many lines after the one at `start`, or else the text's end. */
export function linesOn(text: string, start: number, count: number): number {
  let offset = start;
  for (let passed = 0; passed < count && offset < text.length; passed++)
    offset = text.indexOf("\n", offset) + 1 || text.length;
  return offset;
}

function rangeOf(lines: string, count: number): [first: number, last: number] {
  if (LAST_LINES.test(lines) && Number(lines) < 0) return [Math.max(count + Number(lines) + 1, 1), count];
  const [, first, mark, last] = RANGE.exec(lines) ?? [];
  const range: [number, number] = [
    Math.max(Number(first), 1),
    mark ? Number(last || Infinity) : Number(first),
  ];
  if (first === undefined || range[1] < range[0])
    throw new Mistake(
      `${quote(lines)} is no range of lines. They count from 1: write 120-180, 120, 120- or, for the last 50, -50.`,
    );
  if (range[0] > count) throw new Mistake(`The text's last line is ${count}.`);
  return range;
}

export function spanOf(text: string, lines: string | undefined): Span {
  if (lines === undefined) return { start: 0, end: text.length };
  const [first, last] = rangeOf(lines.trim(), lineCount(text));
  const start = linesOn(text, 0, first - 1);
  return { start, end: linesOn(text, start, last - first + 1) };
}

const withoutColour = (text: string): string => (text.includes("\x1b") ? text.replace(COLOUR, "") : text);
const withoutBreak = (line: string): string =>
  line.slice(0, line.endsWith("\r\n") ? -2 : line.endsWith("\n") ? -1 : undefined);
const wholeCharacter = (text: string, offset: number): number =>
  offset - Number(LOW_SURROGATE.test(text.charAt(offset)));

const stretchOf = (text: string, from: number, to: number): string =>
  (from > 0 ? "…" : "") + text.slice(from, to) + (to < text.length ? "…" : "");

/** The stretches round the matches in one long line, which starts at `start` in its text. */
function* excerptsOf(own: string, wanted: string, line: number, start: number): Generator<LineMatch> {
  const lower = folded(own);
  for (let at = lower.indexOf(wanted); at >= 0;) {
    const from = wholeCharacter(own, Math.max(at - AROUND.before, 0));
    const to = wholeCharacter(own, at + wanted.length + AROUND.after);
    yield { line, offset: start + at, text: withoutColour(stretchOf(own, from, to)), isExcerpt: true };
    at = lower.indexOf(wanted, Math.max(to - wanted.length + 1, at + 1));
  }
}

/** Colour codes are left out, and do not hide a match. What is sought may run over several lines. */
export function matchingLines(text: string, find: string, span: Span = spanOf(text, undefined)): LineMatch[] {
  const wanted = folded(find);
  const [height, matches]: [number, LineMatch[]] = [lineCount(find), []];
  const seesColour = find.includes("\x1b");
  let line = lineAt(text, span.start);
  for (let start = span.start, next; start < span.end; start = next, line++) {
    next = linesOn(text, start, 1);
    const written = text.slice(start, height === 1 ? next : linesOn(text, start, height));
    const plain = seesColour ? written : withoutColour(written);
    const at = folded(plain).indexOf(wanted);
    if (at < 0 || (height > 1 && at > plain.indexOf("\n"))) continue;
    const isLong = plain.length > LONGEST_LINE + wanted.length;
    const before = matches.length;
    if (isLong)
      for (const match of excerptsOf(withoutBreak(written), wanted, line, start)) matches.push(match);
    if (matches.length === before)
      matches.push({ line, offset: start + at, text: withoutBreak(plain), isExcerpt: false });
  }
  return matches;
}

/** At most about `length` characters of a text, with the first match among them. */
export function excerptOf(text: string, find: string, length: number): string {
  if (text.length <= length) return text;
  const at = Math.max(folded(text).indexOf(folded(find)), 0);
  const from = wholeCharacter(text, Math.max(Math.min(at - Math.floor(length / 4), text.length - length), 0));
  return stretchOf(text, from, wholeCharacter(text, from + length));
}
