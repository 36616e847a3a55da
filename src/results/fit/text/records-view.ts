// The view of a text that is mostly records, for a caller who wants it kept as text: its start and its end. The end is often
// a closing tag, and a warning that the data is untrusted.
import { greatest, type Room } from "../../budget.js";
import { partsInText } from "../../ingest/open.js";
import { sliceWhole } from "./lines.js";
import { escapeMarks } from "./marks.js";
import type { Frame, TextView } from "./page.js";

/** The share of the characters shown that comes from the end. Closing prose may have the larger one. */
const END_SHARE = { least: 0.1, most: 0.6 };
/** Enough for a closing fence, and the line breaks round the prose. */
const BEFORE_PROSE = 20;

export function recordsViews(text: string): ((room: Room, frame: Frame) => TextView | undefined) | undefined {
  const last = partsInText(text)?.at(-1);
  if (last === undefined) return undefined;
  const closing = last.kind === "text" ? last.text.length + BEFORE_PROSE : 0;
  const viewOf = (count: number): TextView => {
    const fromEnd = Math.ceil(Math.min(Math.max(closing, count * END_SHARE.least), count * END_SHARE.most));
    const start = toLineEnd(sliceWhole(text, 0, count - fromEnd));
    const end = toLineStart(sliceWhole(text, text.length - fromEnd, text.length), closing);
    const gap = `[… ${text.length - start.length - end.length} characters]`;
    const body = escapeMarks(start) + gap + escapeMarks(end);
    const notes = [`the first ${start.length} and the last ${end.length} of ${text.length} characters`];
    return { body, notes, next: start.length };
  };
  return (room, frame) => {
    const loadAt = (count: number): number =>
      count < text.length ? room.load(frame(viewOf(count))) : Infinity;
    return loadAt(2) > 1 ? undefined : viewOf(greatest(2, loadAt, () => false));
  };
}

function toLineEnd(start: string): string {
  const end = start.lastIndexOf("\n") + 1;
  return end > start.length * 0.8 ? start.slice(0, end) : start;
}

/** It keeps the last `least` characters. */
function toLineStart(end: string, least: number): string {
  const start = end.indexOf("\n");
  return start > 0 && end.length - start > least + 1 ? end.slice(start) : end;
}
