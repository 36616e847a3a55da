// The pipeline's second stage: `pick` and `omit` on every part, each of which then says what it lost.
import { isRecord } from "../../base/values.js";
import { contentOf, isReadable, type Part, type ReadablePart, type Taken } from "../ingest/parts.js";
import { firstFew, inertJson } from "../render/names.js";
import { mentions } from "./mentions.js";
import { cursorsOf } from "./paths.js";
import { holdsData, type Manner, type Selected, type Selection } from "./selection.js";

const PLAIN_PATH = /^[\w.*$@-]{1,60}$/;

const listed = (paths: readonly string[]): string =>
  firstFew(
    paths.map((path) => (PLAIN_PATH.test(path) ? path : inertJson(path.slice(0, 60)))),
    8,
  );

const noteOn = (words: string, paths: readonly string[]): string[] =>
  paths.length > 0 ? [`${words}: ${listed(paths)}`] : [];

export interface SelectedParts {
  parts: Part[];
  /** Whether any part lost a field. */
  isChanged: boolean;
  /** The paths that match nothing in any part. */
  unmatched: string[];
  /** The paths in `omit` whose name is still there, where a field of that name may be too. */
  unremoved: string[];
}

export const UNREMOVED = "the name still occurs, and what stands with it is not removed";

const handlingOf = (part: ReadablePart): string | undefined =>
  part.kind === "text" ? part.handling : undefined;

export function together(all: readonly Taken[]): Taken {
  const union = (key: "picked" | "omitted" | "doubted"): string[] => [
    ...new Set(all.flatMap((one) => one[key])),
  ];
  const isNarrowed = all.some((one) => one.isNarrowed);
  return { picked: union("picked"), omitted: union("omitted"), doubted: union("doubted"), isNarrowed };
}

function mannerOf(part: ReadablePart, earlier: Taken): Manner {
  const { aliases, role } = part;
  function picksIf(picked: readonly string[]): boolean {
    if (role === "error" || role === "link") return false;
    // Fields that were picked before may have been moved or renamed since.
    if (earlier.picked.length > 0) return earlier.picked.every((path) => picked.includes(path));
    return handlingOf(part) === undefined || picked.length > 0;
  }
  return { aliases, blanks: handlingOf(part) === "file", picksIf };
}

/** Where a field was masked before, its name is bound to occur. */
function selectIn(part: ReadablePart, selection: Selection, earlier: Taken): Selected {
  const selected = selection.apply(contentOf(part), mannerOf(part, earlier));
  const doubted = selected.doubted.filter((path) => !earlier.omitted.includes(path));
  return { ...selected, ...together([...(part.taken ? [earlier] : []), { ...selected, doubted }]) };
}

function withNotes(part: ReadablePart, selected: Selected, remarks: readonly string[]): ReadablePart {
  const { value, isNarrowed, picked, omitted } = selected;
  const missing = [
    ...(isNarrowed ? [`only these fields, as asked: ${listed(picked) || "none"}`] : []),
    ...noteOn("left out, as asked", omitted),
  ];
  if (missing.length + remarks.length === 0) return part;
  const notes = { missing, remarks: [...(part.remarks ?? []), ...selected.remarks, ...remarks] };
  return part.kind === "text" ? { ...part, text: value as string, ...notes } : { ...part, value, ...notes };
}

/** A note on a link, a file or verbatim text would change what a client must get as it came. */
const takesNote = (part: Part): boolean =>
  isReadable(part) && part.role !== "link" && !handlingOf(part) && holdsData(contentOf(part));

const isEmptied = ({ role }: ReadablePart, { value }: Selected): boolean =>
  role === "meta" && isRecord(value) && Object.keys(value).length === 0;

export function selectParts(given: readonly Part[], selection: Selection): SelectedParts {
  if (selection.isEmpty) return { parts: [...given], isChanged: false, unmatched: [], unremoved: [] };
  const readable = given.filter(isReadable);
  const earlier = together(readable.flatMap(({ taken }) => taken ?? []));
  const outcomes = new Map(readable.map((part) => [part, selectIn(part, selection, earlier)]));
  const { picked, omitted } = together([...outcomes.values()]);
  const isError = readable.some(({ role }) => role === "error");
  const unmatched = readable.some((part) => holdsData(contentOf(part)))
    ? selection.unmatched([...picked, ...omitted, ...(isError ? selection.pick : [])])
    : [];

  const missed = cursorsOf(selection.omit.filter((path) => unmatched.includes(path)));
  const doubts = new Map<Part, string[]>();
  for (const part of readable.filter(({ role }) => role !== "link")) {
    const { value, doubted } = outcomes.get(part)!;
    const named = missed.filter((cursor) => mentions(value, cursor)).map(({ path }) => path);
    doubts.set(part, [...new Set([...doubted, ...named])]);
  }
  const unremoved = [...new Set([...doubts.values()].flat())];
  const absent = unmatched.filter((path) => !unremoved.includes(path));

  const left = given.filter((part) => !isReadable(part) || !isEmptied(part, outcomes.get(part)!));
  const last = left.findLast(takesNote);
  const parts = left.map((part) =>
    isReadable(part)
      ? withNotes(part, outcomes.get(part)!, [
          ...noteOn(UNREMOVED, doubts.get(part) ?? []),
          ...noteOn("nothing is at", part === last ? absent : []),
        ])
      : part,
  );
  const isChanged = readable.some((part) => outcomes.get(part)!.value !== contentOf(part));
  return { parts, isChanged, unmatched, unremoved };
}
