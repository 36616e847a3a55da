// Cuts a reply at its reasoning, tags and fences, as its text arrives. It knows Markdown, and nothing of HCE.
import { fault } from "../../base/errors.js";
import {
  ANY_MARK,
  CONTAINER_MARKS,
  END_OF_REASONING,
  endingOf,
  infoStringOf,
  LANGUAGE_BEFORE_DATA,
  LONGEST_MARK,
} from "./marks.js";

/** A stretch of the reply that may hold the answer. */
export interface Part {
  start: number;
  /** In a quoted fence each line's `>` is a space, so offsets still hold. */
  text: string;
  /** Whether something after it shows that its writer finished it. */
  isClosed: boolean;
  /** For a fence: its language, or "". */
  language?: string;
  /** For a fence that a line closes: that line's margin. */
  closingMargin?: number;
  /** Whether a client's line such as `[output truncated]` follows it. */
  isCut?: boolean;
  /** Whether the provider says that the model was stopped here. */
  isStopped?: boolean;
}

export interface Listener {
  /** Whether a tag or fence inside a line is one, and not data. `offset` is just past it. */
  isMark(kind: "tag" | "fence", offset: number): boolean;
  /** Whether it has no use for text until a line or a brace closes. */
  awaitsBrace?(): boolean;
  /** Hears each part's text, once it is sure to belong there. */
  onText?(part: Part, text: string): void;
}

interface OpenFence {
  mark: string;
  /** A line of as many marks or more. */
  closing: RegExp;
  /** The `>` at the start of each line, if it is in a quote. */
  quoteMarks: RegExp | undefined;
}

/** `quotes` is the number of `>` before its lines. */
function fenceOf(mark: string, quotes: number): OpenFence {
  const margin = `(?<![^\\r\\n])[ \\t${quotes > 0 ? ">" : ""}]*`;
  return {
    mark,
    closing: new RegExp(`${margin}${mark[0]}{${mark.length},}(?:(hce|json)|[ \\t]*)(?![^\\r\\n<])`, "g"),
    quoteMarks: quotes > 0 ? new RegExp(`(?<=[\\r\\n])(?: *>){1,${quotes}}`, "g") : undefined,
  };
}

/** Kept, since making its pattern costs as much as reading a short document. */
let usualFence: OpenFence | undefined;

export function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** `<thi` or `[/TH` at the end of the text, which may become a fence or a tag. */
const UNFINISHED_MARK = /[`~<].{0,63}$|\[\/?(?:t[a-z]*\]?)?$/i;
/** The first one or two marks of a closing fence. */
const CUT_FENCE = /(?<=[\r\n]) {0,3}(?:``?|~~)$/;
const ENDS_SENTENCE = /[:.] ?$/;
const REST_OF_LINE = /([^\r\n]{0,200})(?:\r\n?|\n)?/y;
const ENDS_LINE = /[ \t]*(?![^\r\n])/y;
/** Only a chunk with one of these can finish a line or a record. */
const MAY_FINISH = /[\r\n,\]}]/;
const MAY_FINISH_OBJECT = /[\r\n}]/;

export class Finder {
  /** The text that is not yet judged starts at `at`. A little is kept before it, to see how its line starts. */
  private text = "";
  private at = 0;
  /** The offset of `text` in the reply. */
  private base = 0;
  private awaitedLength = 0;
  private part: Part = { start: 0, text: "", isClosed: false };
  private isBlank = true;
  private parts = [this.part];
  private readonly answers: Part[] = [];
  private isInAnswer = false;
  private fence: OpenFence | undefined;
  private reasoningStart: number | undefined;

  constructor(private readonly listener: Listener) {}

  push(chunk: string): void {
    this.text += chunk;
    const mayFinish = this.listener.awaitsBrace?.() ? MAY_FINISH_OBJECT : MAY_FINISH;
    if (!mayFinish.test(chunk) || this.text.length < this.awaitedLength) return;
    this.scan(this.settledLength(), false);
    const dropped = Math.max(this.at - LONGEST_MARK, 0);
    this.text = this.text.slice(dropped);
    this.base += dropped;
    this.at -= dropped;
    // Text that has to wait is searched again only when it has grown by a quarter, which keeps the time linear.
    this.awaitedLength = this.text.length > 4000 ? this.text.length * 1.25 : 0;
  }

  /** The parts that may hold the answer. */
  end(chunk = ""): Part[] {
    const ending = endingOf((this.text += chunk));
    this.text = this.text.slice(0, ending?.start);
    this.scan(this.text.length, true);
    if (this.reasoningStart !== undefined)
      throw fault(
        "MISSING_ROOT",
        "this reasoning never ends, so the reply has no answer",
        this.reasoningStart,
      );
    if (ending) this.part[ending.isCut ? "isCut" : "isClosed"] = true;
    return this.candidates();
  }

  /** The same, of the text so far. */
  candidates(): Part[] {
    return this.isInAnswer || this.answers.length === 0 ? [...this.answers, ...this.parts] : this.answers;
  }

  /** How much of the text means the same, whatever comes next. */
  private settledLength(): number {
    const { text } = this;
    const tail = text.slice(-LONGEST_MARK);
    const line = tail.includes("\n") || tail.includes("\r") ? tail.slice(lineStart(tail, tail.length)) : tail;
    // A short line may yet be a fence or a marker. JSON on one line cannot wait for its end.
    const mark = line.length < LONGEST_MARK && !/["{]/.test(line) ? 0 : line.search(UNFINISHED_MARK);
    const length = mark < 0 ? text.length : text.length - line.length + mark;
    return length <= this.at ? length : (endingOf(text.slice(0, length))?.start ?? length);
  }

  private scan(limit: number, isOver: boolean): void {
    for (let goesOn = true; goesOn && this.at < limit;) {
      if (this.reasoningStart !== undefined) goesOn = this.passReasoning(limit);
      else goesOn = this.fence ? this.readFence(this.fence, limit, isOver) : this.readToMark(limit, isOver);
    }
  }

  private give(end: number): void {
    if (end <= this.at) return;
    const { text, at, part } = this;
    const quoteMarks = this.fence?.quoteMarks;
    const piece = quoteMarks
      ? text
          .slice(at - 1, end)
          .replace(quoteMarks, (marks) => " ".repeat(marks.length))
          .slice(1)
      : text.slice(at, end);
    this.at = end;
    this.isBlank &&= !/\S/.test(piece);
    part.text += piece;
    this.listener.onText?.(part, piece);
  }

  /** Closes the part, and starts another at `start`. */
  private begin(start: number, language?: string): void {
    this.part.isClosed = true;
    this.at = language === undefined ? start + search(/[ \t]*/y, this.text, start)![0].length : start;
    this.parts.push((this.part = { start: this.base + this.at, text: "", isClosed: false, language }));
    this.isBlank = true;
    this.fence = undefined;
  }

  private passReasoning(limit: number): boolean {
    const closing = search(END_OF_REASONING, this.text, this.at);
    if (closing === null || closing.index >= limit) {
      this.at = limit;
      return false;
    }
    this.reasoningStart = undefined;
    this.begin(closing.index + closing[0].length);
    return true;
  }

  private readToMark(limit: number, isOver: boolean): boolean {
    const { text, listener } = this;
    const found = search(ANY_MARK, text, this.at);
    this.give(Math.min(found?.index ?? limit, limit));
    if (found === null || found.index >= limit) return false;
    const {
      index,
      0: mark,
      1: opensReasoning,
      2: closesReasoning,
      3: opensAnswer,
      4: closesAnswer,
      6: fence,
    } = found;
    const next = index + mark.length;
    const lead = text.slice(Math.max(index - 40, 0), index);
    const before = lead.slice(lineStart(lead, lead.length));
    if (fence) return this.openFence(fence, before, isOver);
    const isSure =
      this.isBlank || before === "" || (this.isInAnswer && closesAnswer && search(ENDS_LINE, text, next));
    if (mark === "</s>" || !(isSure || listener.isMark("tag", this.base + next))) {
      this.give(next);
      return true;
    }
    if (opensReasoning) this.reasoningStart = this.base + index;
    else if (closesReasoning) [this.parts, this.answers.length, this.isInAnswer] = [[], 0, false];
    else if (opensAnswer) [this.parts, this.isInAnswer] = [[], true];
    else if (this.isInAnswer) {
      for (const part of this.parts.splice(0)) this.answers.push(part);
      this.isInAnswer = false;
    }
    this.begin(next);
    return true;
  }

  private openFence(mark: string, before: string, isOver: boolean): boolean {
    const next = this.at + mark.length;
    const mayOpen = this.isBlank || CONTAINER_MARKS.test(before);
    // As in "Here it is: ```json".
    const followsSentence = !mayOpen && ENDS_SENTENCE.test(before);
    const [line, rest] = search(REST_OF_LINE, this.text, next)! as unknown as [string, string];
    const isWhole = isOver || next + line.length < this.text.length || line.endsWith("\n");
    if (!isWhole && !LANGUAGE_BEFORE_DATA.test(rest)) return false;
    const info = infoStringOf(rest);
    if (
      !mayOpen &&
      !(
        followsSentence &&
        /^\S* *$/.test(rest) &&
        info.length === rest.length &&
        this.listener.isMark("fence", this.base + next)
      )
    ) {
      this.give(next);
      return true;
    }
    const quotes = CONTAINER_MARKS.test(before) ? before.split(">").length - 1 : 0;
    this.begin(next + (info.length === rest.length ? line.length : info.length), info.language);
    this.fence = mark === "```" && quotes === 0 ? (usualFence ??= fenceOf(mark, 0)) : fenceOf(mark, quotes);
    return true;
  }

  private readFence({ mark, closing, quoteMarks }: OpenFence, limit: number, isOver: boolean): boolean {
    const { text } = this;
    const closeAt = (start: number, end: number): true => (this.give(start), this.begin(end), true);
    const first = text.indexOf(mark, this.at);
    const line = first < 0 ? null : search(closing, text, Math.max(lineStart(text, first), this.at));
    if (line && line.index < limit) {
      // A second opening shows that the first was a stray.
      if (line[1]) this.part.language = undefined;
      if (!quoteMarks) this.part.closingMargin = line[0].indexOf(mark);
      return closeAt(line.index, line.index + (line[1] ? 0 : line[0].length));
    }
    // With no line to close it, marks at the end of the last row do. Until the end, that cannot be known.
    const onRow =
      first < 0
        ? null
        : search(
            new RegExp(`${mark}[ \\t]*(?![^\\r\\n<])`, "g"),
            text,
            isOver ? text.lastIndexOf(mark) : first,
          );
    const isValue =
      onRow !== null && text[onRow.index - 1] === " " && /\S/.test(text.slice(onRow.index + mark.length));
    if (isOver && onRow && !isValue) return closeAt(onRow.index, onRow.index + mark.length);
    const cutMarks = isOver ? CUT_FENCE.exec(text.slice(-6)) : null;
    if (cutMarks) return closeAt(limit - cutMarks[0].length, limit);
    this.give(onRow && !isOver ? Math.min(onRow.index, limit) : limit);
    return false;
  }
}
