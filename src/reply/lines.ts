export interface Line {
  start: number;
  /** Before the line end. */
  end: number;
  /** The width of its indentation. */
  margin: number;
  /** Without its indentation or trailing spaces. */
  content: string;
  followsBlank: boolean;
}

/** The lines of `text` from `start` on that are not blank. */
export function* linesOf(text: string, start = 0): Generator<Line, undefined> {
  const pattern = /([^\r\n]*)(?:\r\n|\r|\n|$)/y;
  pattern.lastIndex = start === 0 && text.startsWith("\uFEFF") ? 1 : start;
  let followsBlank = false;
  while (pattern.lastIndex < text.length) {
    const match = pattern.exec(text)!;
    const raw = match[1]!;
    const margin = raw.search(/[^ \t]/);
    if (margin >= 0)
      yield {
        start: match.index,
        end: match.index + raw.length,
        margin,
        content: raw.slice(margin).trimEnd(),
        followsBlank,
      };
    followsBlank = margin < 0;
  }
}

/** Where the last line that is not blank starts and ends. Tabs count as text, since they may delimit. */
export function lastLineOf(text: string): { start: number; end: number } {
  let end = text.length;
  while (end > 0 && " \r\n".includes(text[end - 1]!)) end--;
  let start = end;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return { start, end };
}
