// A reply as it is written, before the schema says what its parts are. The actions of grammar/reply.peggy make these.
import type { Fault } from "../../base/errors.js";
import type { Scalar } from "../../format/tree/ast.js";
import { doubtInComment } from "../extract/asides.js";
import type { Note } from "../extract/repairs.js";
import type { RowRule } from "./start-rules.js";
import { doubtInCsvQuotes, doubtInQuotes, startsElided } from "./suspect-text.js";

export interface Placed {
  offset: number;
  /** The commas, spaces and line breaks just before it. */
  gap?: string;
}

export interface Word extends Placed {
  kind: "word";
  /** Its spelling, or what stands between its quotes. */
  text: string;
  /** What it reads as with no schema. */
  value: Scalar;
  isQuoted: boolean;
  /** For `a;b` under a header with no `of`. */
  items?: Word[];
  /** For quoted text that may not be what its writer meant: why. */
  doubt?: string;
  /** For `|` or `>` after a key, which the lines of a text may follow. */
  opensText?: boolean;
  /** For the last text in brackets: whether a comma stands between it and the closing bracket. */
  isBeforeLastComma?: boolean;
}

export interface List extends Placed {
  kind: "list";
  items: Written[];
  /** For a table. */
  head?: TableHead;
  /** Whether each item follows a dash or a number. */
  hasDashes?: boolean;
  /** Whether more may yet be added to its last item. */
  hasOpenItem?: boolean;
  /** Whether it is read an item at a time, so that a stream may have given its first items. */
  isPiecewise?: boolean;
}

export interface Member extends Placed {
  /** Null for a table that has no name, and for text in braces that has no key. */
  key: string | null;
  hasQuotedKey?: boolean;
  /** Absent where nothing follows the key. */
  value: Written | undefined;
  /** For a cell: its column. */
  column?: Column;
}

export interface Members extends Placed {
  kind: "object";
  members: Member[];
  /** Whether its closing brace has not come. */
  isOpen?: boolean;
}

export interface Named extends Member {
  kind: "named";
  key: string;
}

/** A row, or `(…)` in one. */
export interface Cells extends Placed {
  kind: "record";
  cells: (Written | Named | undefined)[];
}

/** A row that could not be read. */
export interface Broken extends Placed {
  kind: "broken";
  fault: Fault;
}

export type Written = Word | List | Members | Cells | Broken;

export interface Column {
  name: string;
  offset: number;
  /** Whether it has `?` or a default, and so no cell of its own. */
  isNamed: boolean;
  fallback: Written | undefined;
  columns: Column[] | undefined;
}

export interface TableHead {
  kind: "table";
  offset: number;
  key: string | null;
  count: number | null;
  columns: Column[];
  /** The rule that reads each line below it. */
  rowRule: RowRule;
}

export type Head =
  | TableHead
  | { kind: "block"; key: string | null }
  | { kind: "entry"; key: string }
  | { kind: "dash"; key?: undefined };

/** Thrown where the text ends inside a piece. It is made once, since a stream meets it at most chunks. */
export const RAN_OUT = new Error("the text ends inside this");

export const isBare = (node: Written | Named | undefined): node is Word =>
  node?.kind === "word" && !node.isQuoted;

export const bareWord = (text: string, offset: number): Word => ({
  kind: "word",
  offset,
  gap: "",
  text,
  value: text,
  isQuoted: false,
});

/** For the last value in brackets that end in `,]` or `,}`, just before `end`. */
export function markLastComma(last: Written | undefined, end: number): void {
  if (isBare(last) && last.offset + last.text.length === end - 2) last.isBeforeLastComma = true;
}

const COMMA = 44;
const MEMBERS_TO_BRACE = /^[^:]*:[^}]*\}/;

const isQuote = (code: number): boolean => code === 34 || code === 39;
const isInGap = (code: number): boolean =>
  code === COMMA || code === 32 || code === 10 || code === 13 || code === 9;

export class NodeMaker {
  /** The text being parsed. */
  text = "";
  /** Its offset in the reply. */
  base = 0;
  /** Where the piece ended, in that text. */
  end = 0;
  /** By offset, since the parser may try a place twice. */
  readonly slips = new Map<number, Note>();
  isInRow = false;
  isJson = false;
  /** Whether no more text follows this. */
  isLast = false;
  /** Whether the text is known to be cut, so that what is unfinished just fails to match. */
  isCut = false;

  constructor(readonly isName: (name: string) => boolean = () => false) {}

  stopAt(end: number): void {
    this.end = end;
  }

  runOut(): boolean {
    if (this.isCut) return false;
    throw RAN_OUT;
  }

  slip(reason: string, message: string, offset: number): void {
    this.slips.set(offset, { code: "SLIP", reason, message, offset: this.base + offset });
  }

  comment(text: string, offset: number): void {
    const doubt = doubtInComment(text, this.base + offset);
    if (doubt) this.slips.set(offset, doubt);
    else this.slip("comment", "left out a comment", offset);
  }

  private gapBefore(offset: number): string {
    // Nearly every gap is nothing or one comma.
    if (offset === 0) return "";
    const last = this.text.charCodeAt(offset - 1);
    if (!isInGap(last)) return "";
    if (last === COMMA && offset > 1 && !isInGap(this.text.charCodeAt(offset - 2))) return ",";
    let start = offset;
    while (start > 0 && isInGap(this.text.charCodeAt(start - 1))) start--;
    return this.text.slice(start, offset);
  }

  private word(value: Scalar, text: string, isQuoted: boolean, offset: number): Word {
    return { kind: "word", offset: this.base + offset, gap: this.gapBefore(offset), text, value, isQuoted };
  }

  literal(value: Scalar, text: string, offset: number): Word {
    return this.word(value, text, false, offset);
  }

  bare(text: string, offset: number): Word {
    return this.word(text, text, false, offset);
  }

  quoted(text: string, offset: number, end: number): Word {
    const word = this.word(text, text, true, offset);
    const isPlain = end - offset === text.length + 2 && this.slips.size === 0 && this.text[offset] === '"';
    const doubt = isPlain && text !== "null" ? undefined : doubtInQuotes(this.text.slice(offset, end));
    return doubt === undefined ? word : { ...word, doubt };
  }

  csvQuoted(body: string, offset: number): Word {
    const text = body.replaceAll('""', '"').replaceAll("\r\n", "\n");
    return { ...this.word(text, text, true, offset), doubt: doubtInCsvQuotes(text) };
  }

  blockTextMark(mark: string, offset: number): Word {
    return { ...this.bare(mark, offset), opensText: true };
  }

  /** Whether the rest of a line is members and their closing bracket, although it starts as a comment does. */
  startsWithKey(line: string, offset: number): boolean {
    return !/\s/.test(this.text.charAt(offset - 1)) && MEMBERS_TO_BRACE.test(line) && !line.includes("*/");
  }

  followsComma(offset: number): boolean {
    return this.gapBefore(offset).includes(",");
  }

  /** For brackets that close just before `end`. */
  private close(last: Written | undefined, end: number): void {
    if (this.text.charCodeAt(end - 2) === COMMA) markLastComma(last, this.base + end);
  }

  isElidedAt(offset: number): boolean {
    return startsElided(this.text.slice(offset, offset + 10));
  }

  hasMarkInName(columns: Column[]): boolean {
    return columns.some(({ name }) => /[=?]/.test(name) && !this.isName(name.split(/[=?]/)[0]!));
  }

  countFields(columns: Column[]): number {
    return columns.filter(({ name }) => this.isName(name)).length;
  }

  semicolons(items: Word[], text: string, offset: number): Word {
    return { ...this.bare(text.trimEnd(), offset), items };
  }

  list(items: Written[], offset: number): List {
    return { kind: "list", offset: this.base + offset, gap: this.gapBefore(offset), items };
  }

  array(items: Written[], offset: number, end: number): List {
    this.close(items[items.length - 1], end);
    return this.list(items, offset);
  }

  object(members: Member[], offset: number, end: number): Members {
    this.close(members[members.length - 1]?.value, end);
    return { kind: "object", offset: this.base + offset, gap: this.gapBefore(offset), members };
  }

  member(key: string | null, value: Written | undefined, offset: number): Member {
    const hasQuotedKey = isQuote(this.text.charCodeAt(offset));
    return { key, hasQuotedKey, offset: this.base + offset, gap: this.gapBefore(offset), value };
  }

  named(key: string, value: Written | null, offset: number): Named {
    return {
      kind: "named",
      key,
      offset: this.base + offset,
      gap: this.gapBefore(offset),
      value: value ?? undefined,
    };
  }

  record(cells: Cells["cells"], offset: number): Cells {
    return { kind: "record", offset: this.base + offset, gap: this.gapBefore(offset), cells };
  }

  column(
    name: string,
    optional: boolean,
    columns: Column[] | null,
    fallback: Written | null,
    offset: number,
  ): Column {
    const isNamed = optional || fallback !== null;
    return {
      name,
      offset: this.base + offset,
      isNamed,
      fallback: fallback ?? undefined,
      columns: columns ?? undefined,
    };
  }

  tableHead(
    key: string | null,
    count: number | null,
    columns: Column[],
    lacksOf: boolean,
    offset: number,
  ): TableHead {
    const isCompact = lacksOf && columns.every((column) => !column.isNamed && !column.columns);
    const rowRule = isCompact ? "ReadCompactRows" : "ReadRow";
    return { kind: "table", offset: this.base + offset, key, count, columns, rowRule };
  }

  /** The header of a table in another notation. */
  foreignHead(rowRule: RowRule, notation: string, columns: Column[], offset: number): TableHead {
    this.slip("notation", `read ${notation} as the table`, offset);
    return { kind: "table", offset: this.base + offset, key: null, count: null, columns, rowRule };
  }
}

/** The columns whose cells have no name. */
export const requiredOf = (columns: readonly Column[]): Column[] => columns.filter(({ isNamed }) => !isNamed);
