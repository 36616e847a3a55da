// Chooses the one document among a reply's parts, and says what is left out round it.
import { fault } from "../../base/errors.js";
import { lineFinder } from "../../base/place.js";
import { counted, shown } from "../../base/wording.js";
import type { Note } from "./repairs.js";
import type { Part } from "./finder.js";

const DATA_LANGUAGE = /^(?:hce|json[c5]?)$/;
const NO_LANGUAGE = /^(?:|text|txt|plain|plaintext)$/;

/** A line that is not blank, without its margin. */
const FILLED_LINE = /\S[^\r\n]*/g;

/** The lower its rank, the more it looks like a document. */
export interface Candidate {
  start: number;
  rank: number;
}

/** Whether a part is prose, or a fence whose language is data's or none. */
export function mayBeMeant({ language = "" }: Part): boolean {
  return DATA_LANGUAGE.test(language) || NO_LANGUAGE.test(language);
}

/**
 * A fence that holds data comes first, then what is found outside fences, and then any other fence. `foundIn` gives
 * what looks like a document in a part, and `whole` takes a part for one whatever it looks like. `asOne` gives the
 * one answer that several documents make, if they do.
 */
export function chooseDocument<Found extends Candidate>(
  reply: string,
  parts: Part[],
  foundIn: (part: Part) => Found[],
  whole: (part: Part) => Found[],
  asOne?: (documents: Found[]) => Found | undefined,
): Found {
  const filled = parts.filter(({ text }) => /\S/.test(text));
  const fences = filled.filter(({ language }) => language !== undefined);
  const prose = filled.filter(({ language }) => language === undefined);
  const isPlainlyMeant = fences.length === 1 && fences[0]!.isClosed && mayBeMeant(fences[0]!);
  const inFence = isPlainlyMeant ? whole(fences[0]!) : [];
  if (inFence.length === 1) return inFence[0]!;
  const opensData = (fence: Part): boolean => fences.length === 1 || foundIn(fence).length > 0;
  // A fence that never closes and holds no data may be the end of one that the prompt opened.
  const meant = fences.filter(
    (fence) =>
      DATA_LANGUAGE.test(fence.language!) ||
      (mayBeMeant(fence) && (fence.isClosed ? opensData(fence) : foundIn(fence).length > 0)),
  );
  let found = meant.length > 0 ? meant.flatMap(whole) : prose.flatMap(foundIn);
  if (found.length === 0)
    found = (fences.length > 0 ? fences.filter(opensData) : prose.slice(-1)).flatMap(whole);
  const best = found.reduce((rank, candidate) => Math.min(rank, candidate.rank), Infinity);
  const [only, ...others] = found.filter(({ rank }) => rank === best);
  if (only === undefined) throw fault("MISSING_ROOT", "found no document, fenced or among the prose", 0);
  if (others.length === 0) return only;
  const one = asOne?.([only, ...others]);
  if (one) return one;
  const lineAt = lineFinder(reply);
  const lines = [only, ...others].slice(0, 10).map(({ start }) => lineAt(start).line);
  const reason = `found ${others.length + 1} candidates, at lines ${lines.join(", ")}; give only the one that is meant`;
  throw fault("SEVERAL_DOCUMENTS", reason, others[0]!.start);
}

/** A note for the text on each side of the document from `start` to `end`, unless that side is `expected`. */
export function surroundingText(reply: string, start: number, end: number, expected?: RegExp): Note[] {
  const notes: Note[] = [];
  const noteSide = (side: string, from: number, to: number): void => {
    const text = reply.slice(from, to);
    const lines = text.match(FILLED_LINE);
    if (lines === null || expected?.test(text.trim())) return;
    const message = `left out ${counted(lines.length, "line")} ${side} the document, from ${shown(lines[0].trim())}`;
    notes.push({ code: "SURROUNDING_TEXT", offset: from + text.search(/\S/), message });
  };
  noteSide("before", 0, start);
  noteSide("after", end, reply.length);
  return notes;
}

/** For a part that a client's marker follows. */
export function cutByClient({ start, text }: Part): Note {
  const message = "a line says that the text was cut here, so more may have followed";
  return { code: "CUT_OFF", reason: "cut-marker", offset: start + text.length, message };
}
