import { escapeControls } from "./wording.js";

export interface Position {
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
}

export interface TextPlace extends Position {
  offset: number;
  excerpt: string;
}

const LF = 10;
const CR = 13;

/** Finds lines for rising offsets in one pass over the text. */
export function lineFinder(source: string): (offset: number) => { line: number; lineStart: number } {
  let at = 0;
  let line = 1;
  let lineStart = source.startsWith("\uFEFF") ? 1 : 0;
  return (offset) => {
    for (; at < offset; at++) {
      const code = source.charCodeAt(at);
      if (code === LF || (code === CR && source.charCodeAt(at + 1) !== LF)) {
        line++;
        lineStart = at + 1;
      }
    }
    return { line, lineStart };
  };
}

const EXCERPT_RADIUS = 36;

export function placeOf(source: string, offset: number): TextPlace {
  const { line, lineStart } = lineFinder(source)(offset);
  // Clipped, because a compact document can be one enormous line.
  const start = Math.max(lineStart, offset - EXCERPT_RADIUS);
  const left = (start > lineStart ? "…" : "") + escapeControls(source.slice(start, offset));
  const rest = source.slice(offset, offset + EXCERPT_RADIUS + 1).split(/[\r\n]/)[0]!;
  const right = escapeControls(rest.slice(0, EXCERPT_RADIUS)) + (rest.length > EXCERPT_RADIUS ? "…" : "");
  const excerpt = `${left}${right}\n${" ".repeat(left.length)}^`;
  return { line, column: Math.max(offset - lineStart, 0) + 1, offset, excerpt };
}
