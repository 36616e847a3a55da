export type RepairCode =
  /** A code fence, or prose round the document, was left out. */
  | "SURROUNDING_TEXT"
  /** A count differed from what was there. */
  | "WRONG_COUNT"
  /** An unfinished row or line at the end was dropped, or the text stops before its end. */
  | "CUT_OFF"
  /** A section, or its last slots, never came, so records lack that key. */
  | "MISSING_SECTION"
  /** The last value may be only the start of the real one. */
  | "LAST_CELL";

export interface Repair {
  code: RepairCode;
  line: number;
  message: string;
}

/** A repair whose line is not worked out yet. */
export type Note = Omit<Repair, "line"> & { offset: number };
