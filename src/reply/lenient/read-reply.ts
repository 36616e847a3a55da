// Chooses the one document in a reply.
import { asFault } from "../../base/boundary.js";
import { fault, isFault } from "../../base/errors.js";
import { checkSize } from "../../base/limits.js";
import { lineFinder } from "../../base/place.js";
import { counted, shown } from "../../base/wording.js";
import { withLikelyCause } from "../../parse/likely-cause.js";
import { orFault, type ParseSettings } from "../../parse/run-parser.js";
import type { Document } from "../../tree/ast.js";
import { findInProse } from "./find-in-prose.js";
import { type Mended, readDocument, type ReplySettings } from "./read-document.js";
import type { Note } from "./repairs.js";
import { type Part, unwrap } from "./unwrap.js";

export interface ReplyRead<Result> extends Mended {
  part: Part;
  result: Result;
}

/** Makes the value, or throws a fault. */
type Finish<Result> = (tree: Document) => Result;

const DATA_LANGUAGE = /^(?:hce|json[c5]?)$/;
const NO_LANGUAGE = /^(?:|text|txt|plain|plaintext)$/;

/** A fence that holds data comes first, then text outside fences, and then any other fence. */
function candidatesIn(text: string, parts: Part[], settings: ParseSettings): Part[] {
  const fences = parts.filter(
    ({ language, start, end }) => language !== undefined && /\S/.test(text.slice(start, end)),
  );
  const opensData = (fence: Part): boolean => findInProse(text, fence, settings).length > 0;
  const meant = fences.filter(
    (fence) =>
      DATA_LANGUAGE.test(fence.language!) ||
      (NO_LANGUAGE.test(fence.language!) && (fences.length === 1 || opensData(fence))),
  );
  if (meant.length > 0) return meant;
  const plain = parts.filter(
    ({ language, start, end }) => language === undefined && /\S/.test(text.slice(start, end)),
  );
  const found = plain.flatMap((part) => findInProse(text, part, settings));
  const best = found.reduce((rank, candidate) => Math.min(rank, candidate.rank), Infinity);
  if (found.length > 0) return found.filter(({ rank }) => rank === best);
  return fences.length > 0
    ? fences.filter((fence) => fences.length === 1 || opensData(fence))
    : plain.slice(-1);
}

function leftOut(text: string, start: number, end: number, where: string): Note[] {
  const lines = text
    .slice(start, end)
    .split(/[\r\n]/)
    .filter((line) => line.trim() !== "");
  if (lines.length === 0) return [];
  const message = `left out ${counted(lines.length, "line")} ${where} the document, from ${shown(lines[0]!.trim())}`;
  return [{ code: "SURROUNDING_TEXT", offset: start + text.slice(start, end).search(/\S/), message }];
}

function readPart<Result>(
  text: string,
  part: Part,
  settings: ReplySettings,
  finish: Finish<Result>,
  explains = true,
): ReplyRead<Result> {
  const { start, end } = part;
  const source = text.slice(start, end);
  try {
    const { tree, notes } = readDocument(source, part, settings);
    const moved = notes.map((note) => ({ ...note, offset: note.offset + start }));
    return {
      tree,
      part,
      result: finish(tree),
      notes: [...leftOut(text, 0, start, "before"), ...moved, ...leftOut(text, end, text.length, "after")],
    };
  } catch (error) {
    if (!explains) throw error;
    const problem = withLikelyCause(asFault(error), source, settings, true);
    throw Object.assign(problem, { offset: problem.offset + start });
  }
}

/** Throws the fault that no repair covers. */
export function readReply<Result>(
  text: string,
  given: ReplySettings,
  finish: Finish<Result>,
): ReplyRead<Result> {
  checkSize(text, given.dialect, given.limits);
  const settings = { ...given, limits: { ...given.limits, maxLength: Infinity } };
  const readOnly = (parts: Part[]): ReplyRead<Result> => {
    const [only, ...others] = candidatesIn(text, parts, settings);
    if (only === undefined) throw fault("MISSING_ROOT", "found no document, fenced or among the prose", 0);
    if (others.length === 0) return readPart(text, only, settings, finish);
    const lineAt = lineFinder(text);
    const lines = [only, ...others].slice(0, 10).map(({ start }) => lineAt(start).line);
    throw fault(
      "SEVERAL_DOCUMENTS",
      `found ${others.length + 1} candidates, at lines ${lines.join(", ")}; give only the one that is meant`,
      others[0]!.start,
    );
  };

  // Text that is a faultless document is data, whatever it holds. After a blank line, though, an entry may be a remark.
  const whole = /\S[ \t]*(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]\s*\S/.test(text)
    ? undefined
    : orFault(() => readPart(text, { start: 0, end: text.length, isClosed: true }, settings, finish, false));
  if (whole && !isFault(whole) && whole.notes.length === 0) return whole;

  const { parts, doubt } = unwrap(text, false);
  if (doubt === undefined) return readOnly(parts);
  // A tag inside a line is data if it stands in a value, and either is quoted or leaves nothing to mend.
  const asData = orFault(() => readOnly(parts));
  const holdsTag =
    !isFault(asData) &&
    asData.part.start <= doubt &&
    doubt < asData.part.end &&
    !asData.notes.some((note) => note.isKey);
  const codes = new Set(holdsTag ? asData.notes.map(({ code }) => code) : []);
  if (holdsTag && !(codes.has("SUSPECT") && codes.size > 1)) return asData;
  const asTag = orFault(() => readOnly(unwrap(text, true).parts));
  if (!isFault(asTag)) return asTag;
  if (holdsTag) return asData;
  throw isFault(asData) && asTag.code === "MISSING_ROOT" ? asData : asTag;
}
