// Reads one document that may have wrong counts, or stop early.
import { type Fault, isFault } from "../../base/errors.js";
import { shown } from "../../base/wording.js";
import type { DecodeSettings } from "../../format/codec/decode.js";
import { evaluateRoot } from "../../format/evaluate/evaluate.js";
import { parseAbridging } from "../../format/parse/abridge.js";
import { endOfLastRecord, marginOf, openingOf } from "../../format/parse/pieces.js";
import { orFault } from "../../format/parse/run-parser.js";
import type { Document } from "../../format/tree/ast.js";
import { isCompactJson, mendJson } from "./json-slips.js";
import { CountMender, type Ending } from "./mend-counts.js";
import { COMMENT_LINE, isCommentLikeCell } from "../extract/prose.js";
import type { Note } from "../extract/repairs.js";
import { suspectsIn } from "./suspects.js";
import { lineStart, type Part } from "../extract/finder.js";

export interface Mended {
  /** Its counts are corrected, and its offsets count from the start of the part. */
  tree: Document;
  notes: Note[];
}

/** With so many well-formed rows inside it, an unclosed quote is a stray and not a cut string. */
const ROWS_IN_STRAY_QUOTE = 3;

const lastLineStart = (text: string): number => lineStart(text, text.length);

function mend(text: string, ending: Ending, settings: DecodeSettings): [Document, CountMender] {
  const tree = parseAbridging(text, settings);
  const mender = new CountMender(text, ending, settings.dialect.missingValue.trim());
  mender.block(tree.root);
  return [tree, mender];
}

/** Whether the rest of the text, without its first quote, is the rows that were due. */
function hasStrayQuote(text: string, end: number, settings: DecodeSettings): boolean {
  const { lexicon, recordDelimiter } = settings.dialect;
  const rest = text.slice(end + 1);
  return [lexicon.Apostrophe, lexicon.QuotationMark].some((quote) => {
    const rows = rest.includes(quote) ? rest.slice(rest.indexOf(quote)).split(recordDelimiter).length : 0;
    if (rows < 2) return false;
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
function beforeCut(text: string, problem: Fault, settings: DecodeSettings): string {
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
function readBeforeCut(text: string, problem: Fault, settings: DecodeSettings): [Document, CountMender] {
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

/** Blanks the lines that a model meant as comments, unless the counts, or a table of one column, show that they are data. */
function withoutComments(text: string, notes: Note[], settings: DecodeSettings): string {
  if (!["# ", "/*", "// ", "<!--"].some((mark) => text.includes(mark[0]!) && text.includes(mark)))
    return text;
  const found: Note[] = [];
  let mayBeCells = true;
  const { fieldDelimiter, recordDelimiter, nestedDelimiter } = settings.dialect;
  const separators = [fieldDelimiter, recordDelimiter, nestedDelimiter].map((mark) => mark.trim() || mark);
  // In `# | 0` the mark is a whole cell, and where `/` is a delimiter, `//` is two empty ones.
  const isRow = (line: string): boolean =>
    /\S\|\S/.test(line) ||
    [line.trimStart(), line.replace(COMMENT_LINE, "").replace(/^ +/, "")].some((rest) =>
      separators.some((mark) => rest.startsWith(mark)),
    );
  const blanked = text.replace(
    // Not the `m` flag, which would also start a line at a U+2028 inside a value.
    new RegExp(`${COMMENT_LINE.source.replace("^", "(?<![^\\r\\n])")}[^\\r\\n]*`, "g"),
    (line: string, offset: number) => {
      // A dialect may have comments of its own.
      if (isRow(line) || marginOf(line, settings) === null) return line;
      mayBeCells &&= isCommentLikeCell(line, /^[ \t]/.test(line)) && !line.includes(fieldDelimiter);
      found.push({
        code: "SURROUNDING_TEXT",
        reason: "comment",
        offset,
        message: `left out the comment ${shown(line.trim())}`,
      });
      return " ".repeat(line.length);
    },
  );
  if (found.length === 0) return text;
  const isData = orFault(() => {
    const [tree, mender] = mend(text, "closed", settings);
    evaluateRoot(tree.root, settings.reading);
    return mender.notes.length === 0 && (!mender.hasUncounted || mayBeCells);
  });
  if (isData === true) return text;
  for (const note of found) notes.push(note);
  return blanked;
}

export function readDocument(
  { text: source, isClosed, isCut, language }: Part,
  { dialect, limits, parser, reading }: DecodeSettings,
): Mended {
  // Every member is listed, since adding one to a copy costs as much as reading a few records.
  const forgives = language === undefined ? "counts" : "margins";
  const settings: DecodeSettings = { dialect, limits, parser, reading, forgives, middles: undefined };
  const notes: Note[] = [];
  // The line break before a client's marker is the client's, and ends no row.
  const written = isCut ? source.trimEnd() : source;
  const isJson = isCompactJson(written);
  const text = isJson ? written : withoutComments(mendJson(written, notes), notes, settings);
  const lastLine = isClosed ? text.length : lastLineStart(text);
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
  const stopsEarly = isCut || (language !== undefined && !isClosed);
  if (length < text.length)
    notes.push({
      code: "CUT_OFF",
      offset: length,
      message: `dropped the unfinished end, ${shown(text.slice(length).trim())}`,
    });
  else if (mender.ending === "anywhere" && !mender.droppedLast && (mender.isCut || stopsEarly))
    notes.push({
      code: "LAST_CELL",
      offset: length,
      message: "the text stops here, so the last cell may be cut",
    });
  else if (stopsEarly && !isCut && mender.isOpenEnded && !mender.droppedLast)
    notes.push({
      code: "CUT_OFF",
      offset: length,
      message: "the fence never closes, so more records may have followed",
    });
  return { tree, notes: [...mender.notes, ...notes, ...(isJson ? [] : suspectsIn(tree, settings.dialect))] };
}
