// The blocks that can be open while a document is read. Each says what may come next.
import type { ValueShape } from "../schema/shape.js";
import type { Table } from "./table-lines.js";
import type { List, Members, Word, Written } from "./written.js";

/** A place that waits for its value: the root, a key or a dash. */
export interface Slot {
  kind: "slot";
  margin: number;
  shape: ValueShape;
  put: (node: Written) => void;
}

export interface Brackets {
  kind: "brackets";
  margin: number;
  node: List | Members;
}

/** Objects one after another, with no brackets round them, as in JSON Lines. */
export interface Objects {
  kind: "objects";
  margin: number;
  node: List;
}

export interface Entries {
  kind: "entries";
  margin: number;
  shape: ValueShape;
  node: Members;
}

export interface Dashes {
  kind: "dashes";
  margin: number;
  shape: ValueShape;
  node: List;
}

/** Sections, groups, runs or a keyed table, which are read whole once their lines have come. */
export interface Block {
  kind: "block";
  margin: number;
  start: number;
  put: Slot["put"];
}

/** The lines below `key: |`. */
export interface BlockText {
  kind: "text";
  margin: number;
  mark: Word;
  /** Each with the line breaks and the margin before it. */
  lines: string[];
  put: Slot["put"];
}

export type Frame = Slot | Table | Brackets | Objects | Entries | Dashes | Block | BlockText;

const LINE_BREAK = /\r\n?|\n/;
/** A line break between two lines that are not indented, with any blank lines after it. */
const FOLDED_BREAK = /(?<=^\S.*)\n(\n*)(?=\S)/gm;

/** As in YAML, `|` keeps the line breaks and `>` folds them. A model seldom means the last one, so only a `+` keeps it. */
export function textOfBlock({ mark, lines: written }: BlockText): Word {
  const lines = written.join("").split(LINE_BREAK).slice(1);
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  const kept = lines.map((line) => line.slice(margin)).join("\n");
  const body = mark.text.startsWith(">")
    ? kept.replace(FOLDED_BREAK, (_, blank: string) => blank || " ")
    : kept;
  const text = mark.text.endsWith("+") ? `${body}\n` : body;
  return { kind: "word", offset: mark.offset, text, value: text, isQuoted: true };
}
