// Sections, groups, runs and keyed tables, which no reply is asked for. They are read whole, as lenient reading would.
import type { Limits } from "../../base/limits.js";
import { isPrimitive, type Value } from "../../base/values.js";
import { resolveDecodeOptions } from "../../format/codec/decode.js";
import { evaluateRoot } from "../../format/evaluate/evaluate.js";
import type { Block } from "../../format/tree/ast.js";
import type { Part } from "../extract/finder.js";
import { readDocument } from "../lenient/read-document.js";
import type { Note } from "../extract/repairs.js";
import { REPLY_PARSER } from "./reply-parser.js";
import type { Word, Written } from "./written.js";

/** `part` starts at the block's header, after any key. Throws a fault whose offset counts from there. */
export function readBlock(part: Part, limits: Limits, notes: Note[]): Written {
  const settings = { ...resolveDecodeOptions(limits), parser: REPLY_PARSER };
  const { tree, notes: found } = readDocument(part, settings);
  for (const note of found) notes.push({ ...note, offset: note.offset + part.start });

  // The evaluator would lose a word's spelling, so each is swapped for its index, and swapped back afterwards.
  const words: Word[] = [];
  const numbered = (node: unknown): unknown => {
    if (isPrimitive(node) || node === undefined) return node;
    if ((node as Word).kind === "word") return words.push(node as Word) - 1;
    return Array.isArray(node)
      ? node.map(numbered)
      : Object.fromEntries(Object.entries(node).map(([key, inner]) => [key, numbered(inner)]));
  };
  const placed = (word: Word): Word => ({
    ...word,
    offset: word.offset + part.start,
    items: word.items?.map(placed),
  });
  const writtenOf = (value: Value): Written => {
    if (typeof value === "number") return placed(words[value]!);
    if (isPrimitive(value))
      return { kind: "word", offset: part.start, text: `${value}`, value: value as string, isQuoted: true };
    const items = Object.values(value).map(writtenOf);
    const offset = items[0]?.offset ?? part.start;
    if (Array.isArray(value)) return { kind: "list", offset, items };
    return {
      kind: "object",
      offset,
      members: Object.keys(value).map((key, index) => ({
        key,
        offset: items[index]!.offset,
        value: items[index],
      })),
    };
  };
  return writtenOf(evaluateRoot(numbered(tree.root) as Block, settings.reading));
}
