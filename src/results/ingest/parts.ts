// What every stage of the pipeline passes on: the parts of one result, in order.
import type { Value } from "../../base/values.js";

interface Placed {
  /** The index of the block that it came from, if the result was a list of blocks. */
  origin?: number;
}

interface Readable extends Placed {
  /** What `pick` and `omit` took from it, for the notes. */
  missing?: readonly string[];
  /** Whatever else the notes must say of it. */
  remarks?: readonly string[];
  aliases?: Aliases;
  /** `pick` leaves an error and a link whole. A result's `_meta` goes without a word if nothing is left of it. */
  role?: "error" | "link" | "meta";
  /** What `pick` and `omit` took before it became a part. */
  taken?: Taken;
}

export interface Taken {
  /** The paths that matched. */
  picked: string[];
  omitted: string[];
  /** The paths in `omit` whose name is left in a text, where it is no field that could be removed. */
  doubted: string[];
  /** Whether `pick` removed anything. */
  isNarrowed: boolean;
}

/** Other ways in which a caller may have written a path to the same field. */
export interface Aliases {
  /** Keys that the part stood under in the result, with which a path may start. */
  outer?: readonly string[];
  /** The part's only key, which a path may leave out. */
  inner?: string;
}

export interface ValuePart extends Readable {
  kind: "value";
  value: Value;
}

export interface TextPart extends Readable {
  kind: "text";
  text: string;
  /** A `"file"` is never re-encoded, only paged. `"verbatim"` text passes as it came while it fits, whatever it holds. */
  handling?: "file" | "verbatim";
}

/** An image, a sound, bytes, or a block that is not for the model. It is outside the budget. */
export interface MediaPart extends Placed {
  kind: "media";
  media: unknown;
  /** What stands for it where only text can be sent. */
  label: string;
}

export type ReadablePart = ValuePart | TextPart;
export type Part = ReadablePart | MediaPart;

export const isReadable = (part: Part): part is ReadablePart => part.kind !== "media";
export const contentOf = (part: ReadablePart): Value => (part.kind === "text" ? part.text : part.value);
