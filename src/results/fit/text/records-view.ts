// The view of a text that is mostly records, for a caller who wants it kept as text: its start, its end, and a summary of
// the records. The end is often a closing tag, and a warning that the data is untrusted.
import type { Value } from "../../../base/values.js";
import { greatest, type Room } from "../../budget.js";
import { partsInText } from "../../ingest/open.js";
import { pathInNote } from "../../render/names.js";
import { KeyLists } from "../value/lists.js";
import { rankingOf } from "../value/ranking.js";
import { Summaries } from "../value/summary.js";
import { fieldsIn, surveyOf } from "../value/survey.js";
import { sliceWhole } from "./lines.js";
import { escapeMarks } from "./marks.js";
import type { Frame, TextView } from "./page.js";

/** The share of the characters shown that comes from the end. Closing prose may have the larger one. */
const END_SHARE = { least: 0.1, most: 0.6 };
/** Enough for a closing fence, and the line breaks round the prose. */
const BEFORE_PROSE = 20;

const SAMPLE = { records: 20, inner: 3, enough: 20 };
const SAMPLED_TEXTS = { textLength: 80, loneFactor: 1 };

/** Describes each list as if none of it were shown. */
function summaryNotes(value: Value, room: Room): string[] {
  const root = surveyOf(value, new KeyLists(), SAMPLE);
  const lists = fieldsIn(root).flatMap((field) =>
    field.outerList
      ? { kind: "items" as const, field, path: field.outerList.path, shown: 0, total: field.outerList.size }
      : [],
  );
  return new Summaries(root, rankingOf(root, SAMPLED_TEXTS).bases, room)
    .for(lists, undefined)
    .map(({ path, total, lines }) =>
      [`in all ${total} of its ${pathInNote(path) || "records"}:`, ...lines].join("\n"),
    );
}

export function recordsViews(text: string): ((room: Room, frame: Frame) => TextView | undefined) | undefined {
  const parts = partsInText(text);
  if (parts === undefined) return undefined;
  const last = parts.at(-1)!;
  const values = parts.flatMap((part) => (part.kind === "value" ? [part.value] : []));
  const closing = last.kind === "text" ? last.text.length + BEFORE_PROSE : 0;
  const viewOf = (count: number, summary: string[]): TextView => {
    const fromEnd = Math.ceil(Math.min(Math.max(closing, count * END_SHARE.least), count * END_SHARE.most));
    const start = toLineEnd(sliceWhole(text, 0, count - fromEnd));
    const end = toLineStart(sliceWhole(text, text.length - fromEnd, text.length), closing);
    const gap = `[… ${text.length - start.length - end.length} characters]`;
    const body = escapeMarks(start) + gap + escapeMarks(end);
    const notes = [
      `the first ${start.length} and the last ${end.length} of ${text.length} characters`,
      ...summary,
    ];
    return { body, notes, next: start.length };
  };
  return (room, frame) => {
    const whole = { body: text, notes: [], next: text.length };
    if (!room.isSurelyOver(text) && room.load(frame(whole)) <= 1) return whole;
    const summary = values.flatMap((value) => summaryNotes(value, room.part(1 / values.length)));
    const loadAt = (count: number): number =>
      count < text.length ? room.load(frame(viewOf(count, summary))) : Infinity;
    return loadAt(2) > 1
      ? undefined
      : viewOf(
          greatest(2, loadAt, () => false),
          summary,
        );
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
