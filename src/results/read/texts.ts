// Answers from a text: an exact page of it, a range of its lines, or the lines that hold a word.
import type { Path } from "../../base/values.js";
import { counted } from "../../base/wording.js";
import { greatest } from "../budget.js";
import { ELLIPSIS } from "../fit/characters.js";
import { hasLines } from "../fit/long-texts.js";
import { type Frame, pageOf } from "../fit/text/page.js";
import type { Request } from "../query/arguments.js";
import { computedOf } from "../query/computed.js";
import { refusePattern } from "../query/find.js";
import {
  excerptOf,
  lineAt,
  lineCount,
  type LineMatch,
  linesOn,
  matchingLines,
  spanOf,
} from "../query/lines.js";
import { Mistake } from "../query/mistake.js";
import { quote } from "../query/wording.js";
import { asNotes, fenced, framed } from "../render/frame.js";
import { limitAfter, rangeOf } from "./range.js";
import { type Reading, tooSmall } from "./reading.js";

/** Where not even one matching line fits, less and less of it is shown. */
const LINE_LENGTHS = [Infinity, 80, 20];
const LAST_BREAK = /\r?\n$/;

export class TextAnswers {
  constructor(
    private readonly reading: Reading,
    private readonly text: string,
    private readonly steps: Path,
    private readonly request: Request,
  ) {}

  answer(): string {
    const { where, sort, fields, group, compute, find, lines, limit } = this.request;
    const onlyCounts = computedOf(compute ?? []).every(({ field }) => field === undefined);
    if (where ?? sort ?? fields ?? group ?? !onlyCounts)
      throw new Mistake(
        "That part is a text, with no records. Use find, which also counts the lines that match, or lines or from.",
      );
    if (find !== undefined) return this.found(find);
    if (compute)
      return `The text has ${counted(lineCount(this.text), "line")} and ${counted(this.text.length, "character")}.`;
    return lines === undefined && limit === undefined ? this.characters() : this.lines();
  }

  private startIn(start: number, end: number): number {
    const { from = 0 } = this.request;
    if (from > 0 && from >= end)
      throw new Mistake(`That text ends at character ${end - 1}, so from is at most ${end - 1}.`);
    return Math.max(from < 0 ? end + from : from, start);
  }

  private page(start: number, end: number, frame: Frame): string {
    const page = this.reading.budget.best((room) => {
      const view = pageOf(this.text.slice(0, end), start, room, frame);
      return view && { text: frame(view) };
    });
    if (page === undefined) throw tooSmall();
    return page.text;
  }

  /** Lines stay lines. A text of one line inside a value is quoted, which shows where it starts and ends. */
  private characters(): string {
    const { reading, text, steps } = this;
    const { from } = this.request;
    const after = reading.moreOf(from === undefined ? undefined : reading.after(steps));
    const hint = from! < 0 && hasLines(text) ? [`for the last lines, use lines, as in "${from}"`] : [];
    return this.page(this.startIn(0, text.length), text.length, ({ body, notes, next }) => {
      const isLast = next === text.length;
      const lines = isLast
        ? [...asNotes([], [...notes, ...hint]), ...after]
        : [...asNotes(notes, hint), ...reading.moreOf({ steps, from: next })];
      return steps.length === 0 || hasLines(text)
        ? fenced(body, lines)
        : framed(isLast ? body : body + ELLIPSIS, false, lines);
    });
  }

  private lines(): string {
    const { reading, text, steps, request } = this;
    const span = spanOf(text, request.lines);
    const start = this.startIn(span.start, span.end);
    const end = Math.min(span.end, linesOn(text, start, request.limit ?? Infinity));
    const [first, last, total] = [lineAt(text, start), lineAt(text, end - 1), lineCount(text)];
    const isWithinLine = (offset: number): boolean =>
      offset > 0 && offset < text.length && text[offset - 1] !== "\n";
    return this.page(start, end, ({ body, next }) => {
      const reached = first + lineCount(body) - 1;
      const partly =
        isWithinLine(start) || isWithinLine(next) ? `, which are characters ${start} to ${next - 1}` : "";
      const note = `lines ${first} to ${reached} of ${total}${partly}`;
      if (next === end) return fenced(body.replace(LAST_BREAK, ""), asNotes([], [note]));
      const rest = isWithinLine(next)
        ? { lines: `${reached}-${last}`, from: next }
        : { lines: `${reached + 1}-${last}` };
      return fenced(body, [...asNotes([note]), reading.more(steps, rest)]);
    });
  }

  private found(find: string): string {
    const { text, request } = this;
    const { from = 0, limit, lines, compute } = request;
    const span = spanOf(text, lines);
    const matches = matchingLines(text, find, span);
    const searched = counted(lineCount(text.slice(span.start, span.end)), "line");
    if (matches.length === 0) {
      refusePattern(find, text.slice(span.start, span.end));
      return `None of the ${searched} holds ${quote(find)}, in any letter case.`;
    }
    const { size } = new Set(matches.map(({ line }) => line));
    const count = `${size} of ${searched} ${size === 1 ? "matches" : "match"}`;
    if (compute) return `${count}.`;
    // `from` is a character here, as it is everywhere in a text. Below 0, it can only mean the last matches.
    const first = from < 0 ? from : matches.findIndex(({ offset }) => offset >= from);
    if (from > 0 && first < 0) return `${count}, but none after character ${from}.`;
    const { start, end } = rangeOf({ from: first, limit }, matches.length, "matches");
    for (const length of LINE_LENGTHS) {
      const page = this.matchesPage(matches.slice(start, end), length, (shown) =>
        shown === matches.length
          ? count
          : `${count}${matches.length > size ? `, in ${matches.length} places` : ""}; these are matches ${start + 1} to ${start + shown}`,
      );
      if (page !== undefined) return page;
    }
    throw tooSmall();
  }

  private matchesPage(
    asked: readonly LineMatch[],
    length: number,
    noteFor: (shown: number) => string,
  ): string | undefined {
    const { reading, request, steps } = this;
    const spell = ({ line, offset, text, isExcerpt }: LineMatch): string =>
      `${line}${isExcerpt ? ` (character ${offset})` : ""}: ${excerptOf(text, request.find!, length)}`;
    const pageWith = (count: number): string => {
      const shown = Math.min(count, asked.length);
      const body = asked.slice(0, shown).map(spell).join("\n");
      if (shown === asked.length) return fenced(body, asNotes([], [noteFor(shown)]));
      const rest = { ...request, from: asked[shown]!.offset, limit: limitAfter(request, shown) };
      return fenced(body, [...asNotes([noteFor(shown)]), reading.more(steps, rest)]);
    };
    return reading.budget.best((room) => {
      const loadAt = (count: number): number => room.load(pageWith(count));
      if (loadAt(1) > 1) return undefined;
      const most = greatest(1, loadAt, (count) => count >= asked.length);
      // The last page has no `More:` line, so all may fit where one less does not.
      return {
        text: pageWith(asked.length < most * 2 + 8 && loadAt(asked.length) <= 1 ? asked.length : most),
      };
    })?.text;
  }
}
