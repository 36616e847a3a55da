// Reads the one document in a reply that has no schema.
import { asFault } from "../../base/boundary.js";
import { isFault } from "../../base/errors.js";
import { checkSize } from "../../format/dialect/size.js";
import type { Value } from "../../base/values.js";
import type { DecodeSettings } from "../../format/codec/decode.js";
import { evaluateRoot } from "../../format/evaluate/evaluate.js";
import { withLikelyCause } from "../../format/parse/likely-cause.js";
import { BUILT_IN_PARSER, orFault } from "../../format/parse/run-parser.js";
import { chooseDocument, cutByClient, surroundingText } from "../extract/choose.js";
import { Finder, type Part } from "../extract/finder.js";
import { endingOf } from "../extract/marks.js";
import { OPENS_WITH_BRACKET } from "../extract/prose.js";
import type { Note } from "../extract/repairs.js";
import { findInProse } from "./find-in-prose.js";
import { readDocument } from "./read-document.js";

export interface ReplyRead {
  value: Value;
  part: Part;
  notes: Note[];
}

const BLANK_LINE = /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/;
/** A fence with no margin, which only the brackets of a whole document can hold. */
const FENCE_LINE = /(?:^|\n)```\w*\r?\n/;
/** A whole reply between backticks. */
const INLINE_CODE = /^(\s*`)([^`\r\n]+)`\s*$/;

function hasBlankLineInside(reply: string): boolean {
  const text = reply.trim();
  return (text.includes("\n") || text.includes("\r")) && BLANK_LINE.test(text);
}

/** Whether a reply could be a valid document from its first character to its last. A failed parse is slow. */
function mayBeDocument(reply: string, { parser }: DecodeSettings): boolean {
  return (
    parser !== BUILT_IN_PARSER ||
    !reply.includes("`") ||
    OPENS_WITH_BRACKET.test(reply.trimStart()) ||
    !FENCE_LINE.test(reply)
  );
}

/** V8 reads a slice of a string more slowly than a string of its own, which `join` makes. */
function withOwnText({ start, text, isClosed, isCut, language }: Part): Part {
  return { start, text: [text.slice(0, 1), text.slice(1)].join(""), isClosed, isCut, language };
}

function readPart(reply: string, part: Part, settings: DecodeSettings): ReplyRead {
  const { tree, notes } = readDocument(part.start > 0 ? withOwnText(part) : part, settings);
  for (const note of notes) note.offset += part.start;
  if (part.isCut) notes.push(cutByClient(part));
  notes.push(...surroundingText(reply, part.start, part.start + part.text.length));
  return { value: evaluateRoot(tree.root, settings.reading), part, notes };
}

function readAmong(reply: string, parts: Part[], settings: DecodeSettings): ReplyRead {
  const part = chooseDocument(
    reply,
    parts,
    (one) => findInProse(one, settings),
    ({ start, text, isClosed, isCut, language }) => [{ start, text, isClosed, isCut, language, rank: 0 }],
  );
  try {
    return readPart(reply, part, settings);
  } catch (error) {
    const problem = withLikelyCause(asFault(error), part.text, settings, true);
    throw Object.assign(problem, { offset: problem.offset + part.start });
  }
}

/** A tag inside a line may be data. With `trustsTags` it is taken for a tag, and otherwise `doubt` is just past the first. */
function partsOf(reply: string, trustsTags: boolean): { parts: Part[]; doubt?: number } {
  const code = INLINE_CODE.exec(reply);
  if (code) return { parts: [{ start: code[1]!.length, text: code[2]!, isClosed: true, language: "" }] };
  let doubt: number | undefined;
  const isMark = (kind: string, offset: number): boolean => {
    // A fence after a colon needs a language or a partner, or it is an entry's value.
    if (kind === "fence")
      return /\w/.test(reply.charAt(offset)) || reply.includes(reply.slice(offset - 3, offset), offset);
    doubt ??= offset;
    return trustsTags;
  };
  return { parts: new Finder({ isMark }).end(reply), doubt };
}

const isKeySuspect = ({ reason }: Note): boolean => reason === "prose-key" || reason === "mark-in-key";

/** In a valid document, a mark among the values is data. Only a key can be a tag, a fence or a remark in disguise. */
function readAsDocument(reply: string, settings: DecodeSettings): ReplyRead | undefined {
  const ending = endingOf(reply);
  const all: Part = {
    start: 0,
    text: ending?.isCut === false ? reply.slice(0, ending.start) : reply,
    isClosed: true,
  };
  const whole = orFault(() => readPart(reply, all, settings));
  const isValid =
    !isFault(whole) &&
    whole.notes.every(({ code, reason }) =>
      code === "SUSPECT" ? reason !== "mark-in-key" : code === "SURROUNDING_TEXT",
    );
  if (!isValid) return undefined;
  return whole.notes.some(isKeySuspect) || hasBlankLineInside(reply)
    ? readAmong(reply, [all], settings)
    : whole;
}

/** Throws the fault that no repair covers. */
export function readReply(reply: string, given: DecodeSettings): ReplyRead {
  checkSize(reply, given.dialect, given.limits);
  const settings = { ...given, limits: { ...given.limits, maxLength: Infinity } };
  const whole = mayBeDocument(reply, settings) ? readAsDocument(reply, settings) : undefined;
  if (whole) return whole;

  const { parts, doubt } = partsOf(reply, false);
  if (doubt === undefined) return readAmong(reply, parts, settings);
  // A tag inside a line is data if it stands in a value, and either is quoted or leaves nothing to mend.
  const asData = orFault(() => readAmong(reply, parts, settings));
  const holdsTag =
    !isFault(asData) &&
    asData.part.start < doubt &&
    doubt <= asData.part.start + asData.part.text.length &&
    !asData.notes.some(isKeySuspect);
  const codes = new Set(holdsTag ? asData.notes.map(({ code }) => code) : []);
  if (holdsTag && !(codes.has("SUSPECT") && codes.size > 1)) return asData;
  const asTag = orFault(() => readAmong(reply, partsOf(reply, true).parts, settings));
  if (!isFault(asTag)) return asTag;
  if (holdsTag) return asData;
  throw isFault(asData) && asTag.code === "MISSING_ROOT" ? asData : asTag;
}
