// Reports bare text that is valid, and looks like a slip.
import type { Dialect } from "../../format/dialect/dialect.js";
import { isProseKey, slipIn, WRAPPER } from "../../format/dialect/slips.js";
import { shown } from "../../base/wording.js";
import type { Document } from "../../format/tree/ast.js";
import { isKeyed } from "../../format/tree/records.js";
import type { TreeNode } from "../../format/tree/kinds.js";
import { cellsOf, walkTree } from "../../format/tree/walk.js";
import { PlainTest } from "./plain-test.js";
import type { Note } from "../extract/repairs.js";

/** A tree does not say which strings were quoted, so each is looked for in its node's text. */
interface Suspect extends Note {
  node: TreeNode;
  text: string;
  isKey: boolean;
}

const escaped = (text: string): string => text.replace(/[^\w\s]/g, "\\$&");

/** The notes of those suspects that stand bare before `end`, each at its place. */
function standingBare(
  suspects: Suspect[],
  source: string,
  end: number,
  quoted: RegExp,
  dialect: Dialect,
): Note[] {
  const start = suspects[0]!.offset;
  const bare = source.slice(start, end).replace(quoted, (text) => "\0".repeat(text.length));
  const searchedTo = new Map<string, number>();
  // `None` is not the start of `Nonesuch`. Nor is it `'None'`, which a quote in bare text, as in `f(')`, can hide from the pattern.
  const standsAlone = (at: number, length: number): boolean =>
    !/\w|''|""/.test(source.charAt(at - 1) + source.charAt(at + length));
  const { lexicon, fieldDelimiter, recordDelimiter, nestedDelimiter } = dialect;
  const endsKey = (at: number): boolean =>
    [lexicon.ColonMark, lexicon.NamedMark].some((mark) => source.startsWith(mark, at)) &&
    ![fieldDelimiter, recordDelimiter, nestedDelimiter].some((mark) => source.startsWith(mark, at));
  return suspects.flatMap(({ node, text, isKey, ...note }) => {
    let at = bare.indexOf(text, Math.max(note.offset - start, searchedTo.get(text) ?? 0));
    while (
      at >= 0 &&
      (!standsAlone(start + at, text.length) || (!isKey && endsKey(start + at + text.length)))
    )
      at = bare.indexOf(text, at + 1);
    searchedTo.set(text, at < 0 ? Infinity : at + 1);
    return at < 0 ? [] : [{ ...note, offset: start + at }];
  });
}

/** Matches a string in quotes. It opens only after a mark, since `O'Brien` opens none. */
function quotedPattern({ fieldDelimiter, recordDelimiter, nestedDelimiter, lexicon }: Dialect): RegExp {
  const marks = Object.values(lexicon).filter((mark) => !/['"\w.?~]/.test(mark));
  const before = [fieldDelimiter, recordDelimiter, nestedDelimiter, ...marks].map((mark) =>
    escaped(mark.trim() || mark),
  );
  const strings = [lexicon.Apostrophe, lexicon.QuotationMark]
    .map(escaped)
    .map(
      (quote) =>
        `${quote}(?<=(?:^|${before.join("|")})[ \\t]*.)(?:[^${quote}\\\\\\r\\n]+(?![^${quote}\\\\\\r\\n])|\\\\.|${quote}{2})*${quote}`,
    );
  return new RegExp(strings.join("|"), "gm");
}

export function suspectsIn(document: Document, dialect: Dialect): Note[] {
  const { nestedDelimiter } = dialect;
  const { source } = document;
  const skipsLists = nestedDelimiter.endsWith(" ") || !source.includes(`${nestedDelimiter} `);
  const plain = new PlainTest(source, skipsLists);
  if (plain.block(document.root)) return [];
  const notes: Note[] = [];
  let suspects: Suspect[] = [];
  let quoted: RegExp | undefined;

  const suspect = (node: TreeNode, text: string, what: string, slip: string, reason?: string): void => {
    const message = `kept ${shown(text)} as ${what}, but it looks like ${slip}`;
    suspects.push({
      node,
      text,
      isKey: node.kind === "entry",
      code: "SUSPECT",
      offset: (node as { offset: number }).offset,
      message,
      reason,
    });
  };
  const check = (node: TreeNode, text: unknown, isLine = false): void => {
    const slip = typeof text === "string" && slipIn(text);
    // Only an entry's value can hold a comma bare, and elsewhere the search would find a separator.
    if (slip && (isLine || !text.includes(","))) suspect(node, text, "text", slip);
  };
  const settle = (end: number): void => {
    quoted ??= quotedPattern(dialect);
    for (const note of standingBare(suspects, source, end, quoted, dialect)) notes.push(note);
    suspects = [];
  };

  const keyedRows = new Set<unknown>();
  let hasLeft = false;
  const enter = (node: TreeNode, parent: TreeNode | undefined): void => {
    // The next node after the one that holds them is where the search for them ends.
    if (hasLeft && "offset" in node && node.offset > suspects.at(-1)!.offset) {
      settle(node.offset);
      hasLeft = false;
    }
    if (node.kind === "entry" && isProseKey(node.key))
      suspect(
        node,
        node.key,
        "a key",
        "prose",
        WRAPPER.test(node.key) || /^`|```|~~~/.test(node.key) ? "mark-in-key" : "prose-key",
      );
    else if (node.kind === "given" || node.kind === "member" || node.kind === "named")
      check(node, node.value, parent?.kind === "entry");
    else if ("by" in node && node.kind !== "groups" && isKeyed(node))
      for (const row of node.rows.flat()) keyedRows.add(row);
    const cells = node.kind === "groups" ? [] : (cellsOf(node) ?? []);
    for (let index = keyedRows.has(node) ? 1 : 0; index < cells.length; index++) check(node, cells[index]);
    if (
      node.kind === "list" &&
      !skipsLists &&
      cells.length > 1 &&
      cells.every((cell) => typeof cell === "string")
    )
      suspect(node, cells.join(`${nestedDelimiter} `), "a list", "a sentence");
  };
  const leave = (node: TreeNode): boolean => (hasLeft ||= node === suspects[0]?.node);
  walkTree(
    document,
    enter,
    leave,
    (node) => suspects.length === 0 && node.kind !== "given" && plain.value(node),
  );
  if (suspects.length > 0) settle(source.length);
  return notes;
}
