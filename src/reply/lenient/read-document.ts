// Reads one document that may have wrong counts, or stop early.
import { type Fault, isFault } from "../../base/errors.js";
import { shown } from "../../base/wording.js";
import type { DecodeSettings } from "../../codec/decode.js";
import { evaluateRoot } from "../../evaluate/evaluate.js";
import { parseLocated } from "../../parse/locations.js";
import { endOfLastRecord, openingOf } from "../../parse/pieces.js";
import { orFault, parseDocument } from "../../parse/run-parser.js";
import type { Document } from "../../tree/ast.js";
import { mendJson } from "./json-slips.js";
import { CountMender, type Ending } from "./mend-counts.js";
import type { Note } from "./repairs.js";
import { suspectsIn } from "./suspects.js";
import type { Part } from "./unwrap.js";

export interface Mended {
  /** Its counts are corrected, and its offsets count from the start of the part. */
  tree: Document;
  notes: (Note & { isKey?: boolean })[];
}

export interface ReplySettings extends DecodeSettings {
  /** Whether the tree must have locations. */
  locations?: boolean;
}

/** With so many well-formed rows inside it, an unclosed quote is a stray and not a cut string. */
const ROWS_IN_STRAY_QUOTE = 3;

function lastLineStart(text: string): number {
  let start = text.length;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

function mend(text: string, ending: Ending, settings: ReplySettings): [Document, CountMender] {
  const tree = settings.locations ? parseLocated(text, settings) : parseDocument(text, settings);
  const mender = new CountMender(text, ending);
  mender.block(tree.root);
  return [tree, mender];
}

/** Whether the rest of the text, without its first quote, is the rows that were due. */
function hasStrayQuote(text: string, end: number, settings: ReplySettings): boolean {
  const { lexicon, recordDelimiter } = settings.dialect;
  const rest = text.slice(end + 1);
  const rows = rest.split(recordDelimiter).length;
  return [lexicon.Apostrophe, lexicon.QuotationMark].some((quote) => {
    if (rows < 2 || !rest.includes(quote)) return false;
    const unquoted = text.slice(0, end + 1) + rest.replace(quote, "x");
    const notes = orFault(() => {
      const [tree, mender] = mend(unquoted, "closed", settings);
      evaluateRoot(tree.root, settings.reading);
      return mender.notes;
    });
    return (
      !isFault(notes) &&
      (notes.length === 0 || (rows >= ROWS_IN_STRAY_QUOTE && rest.includes(settings.dialect.fieldDelimiter)))
    );
  });
}

/** The text up to its last whole record, if the parser failed only for want of more. */
function beforeCut(text: string, problem: Fault, settings: ReplySettings): string {
  const end = problem.code === "LIMIT" ? undefined : endOfLastRecord(text, problem, settings);
  if (end === undefined || hasStrayQuote(text, end, settings)) throw problem;
  let kept = text.slice(0, end);
  // A key whose only entry was dropped goes with it.
  for (
    let start;
    (start = lastLineStart(kept)) > 0 && openingOf(kept.slice(start), settings)?.rest?.trim() === "";
  )
    kept = kept.slice(0, start).trimEnd();
  return kept;
}

/** A cut must fall where more was due: in a table that is short of its count, or on a new entry. */
function readBeforeCut(text: string, problem: Fault, settings: ReplySettings): [Document, CountMender] {
  const kept = beforeCut(text, problem, settings);
  const read = orFault(() => mend(kept, "afterItem", settings));
  if (isFault(read)) throw problem;
  const [tree, { isCut, isOpenEnded }] = read;
  const marginAt = (offset: number): number =>
    /^[\r\n]*([ \t]*)/.exec(text.slice(offset).replace(/^(?:[ \t]*[\r\n])+/, ""))![1]!.length;
  const startsLine = /^[ \t]*[\r\n]/.test(text.slice(kept.length));
  let [block, isEntry] = [tree.root, false];
  for (; block.kind === "entries"; block = block.entries.at(-1)!.value)
    isEntry ||=
      startsLine && marginAt(kept.length) === block.offset - lastLineStart(text.slice(0, block.offset));
  // An entry follows only a finished table. After an unfinished one, the line is a row that lost its indentation.
  if (isEntry ? isCut : !isCut && !isOpenEnded) throw problem;
  return read;
}

export function readDocument(
  source: string,
  { isClosed, language }: Pick<Part, "isClosed" | "language">,
  given: ReplySettings,
): Mended {
  const settings: ReplySettings = { ...given, forgives: language === undefined ? "counts" : "margins" };
  const notes: Mended["notes"] = [];
  const text = mendJson(source, notes);
  const lastLine = lastLineStart(text);
  const isLineEnded = /^ *$/.test(text.slice(lastLine));
  let read = orFault(() =>
    mend(text, isClosed ? "closed" : isLineEnded ? "afterItem" : "anywhere", settings),
  );
  // A section's header that is cut before its bracket reads as a row.
  const mayBeSection =
    !isClosed && text.slice(lastLine).trimStart().startsWith(settings.dialect.lexicon.SectionMark);
  if (mayBeSection && (isFault(read) || (read[1].isCut && read[1].lastSectionOffset < lastLine))) {
    const above = orFault(() => mend(text.slice(0, lastLine), "afterItem", settings));
    const isHeaderCut = !isFault(read) || read.code === "RECORD_COUNT";
    if (isHeaderCut && !isFault(above) && above[1].isCut) read = above;
  }
  if (isFault(read) && isClosed) throw read;
  const [tree, mender] = isFault(read) ? readBeforeCut(text, read, settings) : read;
  const { length } = tree.source;
  const isCutFence = language !== undefined && !isClosed;
  if (length < text.length)
    notes.push({
      code: "CUT_OFF",
      offset: length,
      message: `dropped the unfinished end, ${shown(text.slice(length).trim())}`,
    });
  else if (mender.ending === "anywhere" && !mender.droppedLast && (mender.isCut || isCutFence))
    notes.push({
      code: "LAST_CELL",
      offset: length,
      message: "the text stops here, so the last cell may be cut",
    });
  else if (isCutFence && mender.isOpenEnded && !mender.droppedLast)
    notes.push({
      code: "CUT_OFF",
      offset: length,
      message: "the fence never closes, so more records may have followed",
    });
  return { tree, notes: [...mender.notes, ...notes, ...suspectsIn(tree, settings)] };
}
