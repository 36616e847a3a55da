// The pipeline's second stage: `pick` and `omit` on every part, each of which then says what it lost.
import { contentOf, isReadable, type Part, type ReadablePart } from "../ingest/parts.js";
import { firstFew, inertJson } from "../render/names.js";
import { holdsData, type Selection } from "./selection.js";

const PLAIN_PATH = /^[\w.*$@-]{1,60}$/;

const listed = (paths: readonly string[]): string =>
  firstFew(
    paths.map((path) => (PLAIN_PATH.test(path) ? path : inertJson(path.slice(0, 60)))),
    8,
  );

export interface SelectedParts {
  parts: Part[];
  /** Whether any part lost a field. */
  isChanged: boolean;
  /** The paths that match nothing in any part. */
  unmatched: string[];
}

export function selectParts(given: readonly Part[], selection: Selection): SelectedParts {
  const matched: string[] = [];
  let isChanged = false;
  const parts = given.map((part): Part => {
    if (!isReadable(part)) return part;
    const { value, picked, omitted, isNarrowed, remarks } = selection.apply(contentOf(part), part.aliases);
    matched.push(...picked, ...omitted);
    if (value === contentOf(part)) return part;
    isChanged = true;
    const missing = [
      ...(isNarrowed ? [`only these fields, as asked: ${listed(picked) || "none"}`] : []),
      ...(omitted.length > 0 ? [`left out, as asked: ${listed(omitted)}`] : []),
    ];
    return part.kind === "text"
      ? { ...part, text: value as string, missing, remarks }
      : { ...part, value, missing, remarks };
  });
  const last = given.findLastIndex((part) => isReadable(part) && holdsData(contentOf(part)));
  const unmatched = last < 0 ? [] : selection.unmatched(matched);
  if (unmatched.length > 0) {
    const part = parts[last] as ReadablePart;
    parts[last] = { ...part, remarks: [...(part.remarks ?? []), `nothing is at: ${listed(unmatched)}`] };
  }
  return { parts, isChanged, unmatched };
}
