// The first view of a text that is over the budget.
import type { Room } from "../../budget.js";
import { type Frame, pageOf, type TextView } from "./page.js";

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

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- every text is paged alike
export function textViews(text: string, _options: TextOptions): TextViews {
  return { kind: "plain", within: (room, frame) => pageOf(text, 0, room, frame) };
}
