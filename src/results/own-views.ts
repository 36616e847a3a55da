// Tells our own views, which come back as they are, from a result that only looks like one.
import type { Selection } from "./select/selection.js";
import { DEAREST_ID, hashOf, idOf, type Kept } from "./store/kept.js";

const MOST_REMEMBERED = 10_000;
const ID_IN_LAST_LINE = /\br[\da-f]{12}\b/;

/** Hashes of the latest views, and none of their text. The salt keeps a result from being made to match one. */
const written = new Set<string>();
let salt: string | undefined;

/** A view that was written with other fields left out may hold one that must go now, so the paths are part of its mark and its id. */
export const selectionMark = ({ isEmpty, pick, omit }: Selection): string =>
  isEmpty ? "" : JSON.stringify([pick.toSorted(), omit.toSorted()]);

const markOf = (text: string, selection: Selection): string =>
  hashOf(`${(salt ??= `${Math.random()}`)}${selectionMark(selection)}\n${text}`);

export function rememberView(text: string, selection: Selection): void {
  written.add(markOf(text, selection));
  if (written.size > MOST_REMEMBERED) written.delete(written.values().next().value!);
}

const lastLineStart = (text: string): number => text.lastIndexOf("\n") + 1;

/** The id in a text's last line, if it may be a view from another process. */
export function viewIdIn(text: string): string | undefined {
  const line = text.slice(-2000).trimEnd();
  return line.includes("\n") ? ID_IN_LAST_LINE.exec(line.slice(lastLineStart(line)))?.[0] : undefined;
}

/** `kept` is what the store holds under the text's own id. */
export function isOwnView(text: string, selection: Selection, kept: Kept | undefined): boolean {
  if (written.has(markOf(text, selection))) return true;
  const start = lastLineStart(text);
  return (
    kept !== undefined &&
    idOf(
      kept.digest,
      text.slice(0, start) + text.slice(start).replace(kept.id, DEAREST_ID),
      selectionMark(selection),
    ) === kept.id
  );
}
