// One document of a reply, and what it is read by.
import type { Fault } from "../../base/errors.js";
import type { Limits } from "../../base/limits.js";
import type { ValueShape } from "../schema/shape.js";
import type { Candidate } from "../extract/choose.js";
import type { Note } from "../extract/repairs.js";
import type { FieldNames } from "./names.js";
import type { Written } from "./written.js";

export interface Expectations {
  shape: ValueShape;
  names: FieldNames;
  limits: Limits;
}

/** How much a document among prose looks like one. */
export const RANK = { sure: 0, inSentence: 1, doubtful: 2 };

export interface ReplyDocument extends Candidate {
  end: number;
  root: Written | undefined;
  notes: Note[];
  /** Whether it is all in brackets. */
  isJson: boolean;
  fault?: Fault;
}
