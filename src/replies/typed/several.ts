// Several documents that are one answer: the same block again, or a block for each table.
import type { ValueShape } from "../schema/shape.js";
import { fieldOf } from "./keys.js";
import type { ReplyDocument } from "./document.js";
import type { Members } from "./written.js";

function withoutCopies(documents: ReplyDocument[], text: string): ReplyDocument[] {
  const firsts = new Map<string, ReplyDocument>();
  for (const document of documents) {
    const source = text.slice(document.start, document.end).trim();
    if (!firsts.has(source)) firsts.set(source, document);
  }
  return [...firsts.values()];
}

/** The documents as one object, if each has fields of it that no other has. */
function merged(documents: ReplyDocument[], shape: ValueShape): Members | undefined {
  if (shape.type !== "object" || documents.length > shape.fields.length) return undefined;
  if (documents.some(({ root, fault }) => fault || root?.kind !== "object")) return undefined;
  const members = documents.flatMap(({ root }) => (root as Members).members);
  const fields = new Set(members.map((member) => fieldOf(member, members, shape)));
  const areDistinct = fields.size === members.length && !fields.has(undefined);
  return areDistinct ? { kind: "object", offset: documents[0]!.start, members } : undefined;
}

export function asOneDocument(
  candidates: ReplyDocument[],
  shape: ValueShape,
  text: string,
): ReplyDocument | undefined {
  const documents = withoutCopies(candidates, text);
  const [first, second] = documents as [ReplyDocument, ReplyDocument?];
  const root = second ? merged(documents, shape) : first.root;
  if (root === undefined) return undefined;
  const notes = documents.flatMap((document) => document.notes);
  const copy = candidates.find((one, index) => one !== documents[index]);
  if (copy)
    notes.push({
      code: "SLIP",
      reason: "repeated",
      offset: copy.start,
      message: "left out a block that came again",
    });
  // A copy that was cut may have been about to differ.
  for (const note of candidates.at(-1)!.notes) if (note.code === "CUT_OFF") notes.push(note);
  documents.slice(1).forEach(({ start }, index) => {
    const message = "read this block as more of the one before it, and left out what stands between them";
    notes.push({
      code: "SLIP",
      reason: "several-blocks",
      offset: Math.max(start, documents[index]!.end),
      message,
    });
  });
  const { start, rank, fault } = first;
  return {
    start,
    end: documents.at(-1)!.end,
    rank,
    fault,
    root,
    notes,
    isJson: documents.every(({ isJson }) => isJson),
  };
}
