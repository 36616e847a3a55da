// The first view of a text that is over the budget.
import type { Room } from "../../budget.js";
import { Lines } from "./lines.js";
import { isStamped } from "./log/clean.js";
import { Ranking } from "./log/ranking.js";
import { endsInFailure, isSurelyLog, mayBeLog, reportsTrouble } from "./log/recognise.js";
import { LogSurvey } from "./log/survey.js";
import { TROUBLE } from "./log/trouble.js";
import { logView } from "./log/view.js";
import { byImportance, type Entry, type Parts } from "./outline/outline.js";
import { looseOutlineOf, strictOutlineOf } from "./outline/recognise.js";
import type { Frame, TextView } from "./page.js";
import { recordsViews } from "./records-view.js";
import { StartViews } from "./start.js";

export interface TextOptions {
  /** A file's contents are shown from their start, exactly, since a model edits by exact match. */
  isFile: boolean;
  /** Whether the reader has a tool to ask for more, so that a note may name its arguments. */
  canAsk: boolean;
}

export interface TextViews {
  kind: "log" | "document" | "plain";
  /** Nothing, if no view fits. */
  within(room: Room, frame: Frame): TextView | undefined;
}

const SAMPLED_LINES = 1000;
const TROUBLES_OF_A_FILE = 30;

/** A log's survey, or else a document's outline, which is empty for plain text. The surest signs are asked first. */
function examined(lines: Lines): LogSurvey | Parts {
  const sample = lines.sample(SAMPLED_LINES);
  const survey = (): LogSurvey => new LogSurvey(lines, isStamped(sample));
  const couldBeLog = mayBeLog(lines, sample);
  if (couldBeLog && endsInFailure(lines)) return survey();
  const strict = strictOutlineOf(lines, sample);
  if (strict) return strict;
  if (isSurelyLog(lines, sample)) return survey();
  const entries = looseOutlineOf(lines, sample);
  if (entries || !couldBeLog) return { entries: entries ?? [] };
  const log = survey();
  return reportsTrouble(log, sample) ? log : { entries: [] };
}

/** A log that is a file keeps its exact start, and its troubles take the place of an outline. */
function troublesOf(survey: LogSurvey): Entry[] {
  return new Ranking(survey)
    .first(TROUBLES_OF_A_FILE)
    .filter((index) => survey.troubles[index]! >= TROUBLE.mention)
    .map((index) => ({ index, level: 0, title: survey.at(index).trim() }));
}

/** The text is surveyed once, for views of any size. */
export function textViews(text: string, { isFile, canAsk }: TextOptions): TextViews {
  // Where the reader can ask, records have been opened into values by now.
  const records = canAsk || isFile ? undefined : recordsViews(text);
  if (records) return { kind: "document", within: records };
  const lines = new Lines(text);
  const found = examined(lines);
  const isLog = found instanceof LogSurvey;
  const outline = isLog
    ? { heading: "some troubles in the rest", entries: isFile ? troublesOf(found) : [] }
    : { ...found, heading: "the parts of the rest", entries: byImportance(found.entries) };
  const start = new StartViews(lines, outline, canAsk);
  if (!isLog || isFile)
    return {
      kind: outline.entries.length > 0 ? "document" : "plain",
      within: (room, frame) => start.within(room, frame),
    };
  const ranking = new Ranking(found);
  return {
    kind: "log",
    within: (room, frame) => logView(found, ranking, canAsk, room, frame) ?? start.within(room, frame),
  };
}
