// Reads a whole reply leniently, and types it by a shape.
import { boundary } from "../../base/boundary.js";
import { isFault } from "../../base/errors.js";
import type { Path, Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import { resolveDecodeOptions } from "../../codec/decode.js";
import { orFault } from "../../parse/run-parser.js";
import type { ReplySettings } from "../lenient/read-document.js";
import { readReply } from "../lenient/read-reply.js";
import type { Note } from "../lenient/repairs.js";
import type { Part } from "../lenient/unwrap.js";
import { draftOf, offsetAt } from "./draft.js";
import type { Issue } from "./schema.js";
import type { ValueShape } from "./shape.js";
import { Typing } from "./typing.js";

export const REPLY_SETTINGS: ReplySettings = /* @__PURE__ */ (() => ({
  ...resolveDecodeOptions({}),
  locations: true,
}))();

export interface Typed {
  value: Value;
  notes: Note[];
  /** What is wrong with it before it is validated. */
  issues: Issue[];
  /** Where the value at a path stands in the reply. */
  offsetOf(path: Path): number;
}

/** The fence that the instructions ask for is no slip. */
function isOnlyFence(text: string, { code, offset }: Note, part: Part): boolean {
  const outside = offset < part.start ? text.slice(0, part.start) : text.slice(part.end);
  return code === "SURROUNDING_TEXT" && /^```\w*$/.test(outside.trim());
}

function readOnce(text: string, shape: ValueShape): Typed & { mayBeCut: boolean } {
  const {
    result: draft,
    notes,
    part,
    tree,
  } = readReply(text, REPLY_SETTINGS, (read) => draftOf(read, REPLY_SETTINGS.reading));
  const typing = new Typing(tree.root.kind === "given" && /^[\s[]*\{\s*"/.test(tree.source));
  const value = typing.value(draft, shape);
  const kept = notes.filter(
    (note) =>
      !isOnlyFence(text, note, part) &&
      !(note.code === "SUSPECT" && typing.settled.has(note.offset - part.start)),
  );
  return {
    value,
    notes: [...kept, ...typing.notes.map((note) => ({ ...note, offset: note.offset + part.start }))],
    issues: typing.issues,
    offsetOf: (path) => part.start + (offsetAt(draft, path) ?? 0),
    mayBeCut:
      part.language !== undefined &&
      tree.root.kind !== "given" &&
      notes.some(({ code }) => code === "LAST_CELL"),
  };
}

/** A fence that stops inside a line was cut there, and a typed value must not be the start of the real one. */
export function readTyped(text: string, shape: ValueShape): Typed {
  return boundary({ text }, () => {
    const whole = readOnce(text, shape);
    if (!whole.mayBeCut) return whole;
    const lineStart = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
    const above = orFault(() => readOnce(text.slice(0, lineStart), shape));
    if (isFault(above)) return whole;
    const message = `dropped the last line, which may be cut: ${shown(text.slice(lineStart).trim())}`;
    return {
      ...above,
      notes: [
        ...above.notes.filter(({ code }) => code !== "CUT_OFF"),
        { code: "CUT_OFF", offset: lineStart, message },
      ],
    };
  });
}
