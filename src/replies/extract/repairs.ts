import { lineFinder } from "../../base/place.js";
import { escapeControls } from "../../base/wording.js";

export type RepairCode =
  /** A fence, tag, reasoning or prose round the document was left out. */
  | "SURROUNDING_TEXT"
  /** A count differed from what was there, or was left out. */
  | "WRONG_COUNT"
  /** An unfinished row or line at the end was dropped, or the text stops before its end. */
  | "CUT_OFF"
  /** A section, or its last slots, never came, so records lack that key. */
  | "MISSING_SECTION"
  /** The last value may be only the start of the real one. */
  | "LAST_CELL"
  /** A slip with one meaning, such as a trailing comma in JSON, was corrected. */
  | "SLIP"
  /** A valid value that looks like a slip was kept as it is written. */
  | "SUSPECT"
  /** `skipInvalid` left out a record. */
  | "INVALID_RECORD";

export interface Repair {
  code: RepairCode;
  /** Tells apart the kinds of repair that share a code, such as `"comment"`. Any release may add more. */
  reason?: string;
  line: number;
  message: string;
}

/** A repair whose line is not worked out yet. */
export type Note = Omit<Repair, "line"> & { offset: number };

/** For offsets that rise. With only one kind of line break, it jumps from each to the next. */
function lineCounter(text: string): (offset: number) => number {
  if (text.includes("\r")) {
    const lineAt = lineFinder(text);
    return (offset) => lineAt(offset).line;
  }
  let [line, next] = [1, text.indexOf("\n")];
  return (offset) => {
    for (; next >= 0 && next < offset; line++) next = text.indexOf("\n", next + 1);
    return line;
  };
}

export function repairsOf(notes: Note[], text: string): Repair[] {
  if (notes.length === 0) return [];
  const lineAt = lineCounter(text);
  return notes
    .sort((left, right) => left.offset - right.offset)
    .map(({ code, reason, offset, message: raw }) => {
      const [line, message] = [lineAt(offset), escapeControls(raw)];
      return reason === undefined ? { code, line, message } : { code, reason, line, message };
    });
}
