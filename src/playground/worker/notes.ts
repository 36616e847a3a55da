// The notes that end a view, which the page keeps in sight below the rest.
import { NOTES_HEADING } from "../../results/render/frame.js";
import type { Output, Remark } from "../messages.js";

const FENCE_END = "```\n";
const NOTE_STARTS = [NOTES_HEADING, "- ", "More: "];

/** For text that the library framed. A text that it passed on as it came has no notes, whatever it looks like. */
export function withNotes(text: string, remarks: Remark[]): Output {
  const fence = text.lastIndexOf(FENCE_END);
  const start = fence < 0 ? 0 : fence + FENCE_END.length;
  const hasNotes = NOTE_STARTS.some((opening) => text.startsWith(opening, start));
  return { text, remarks, notesStart: hasNotes ? start : undefined };
}

/** The library quotes any data that could pass for this line. */
export const saysItIsCut = (text: string): boolean => `\n${text}`.includes(`\n${NOTES_HEADING}\n`);
