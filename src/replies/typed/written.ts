// A reply as it is written, before the schema says what its parts are. The actions of grammar/reply.peggy make these.
import type { Fault } from "../../base/errors.js";
import type { Scalar } from "../../format/tree/ast.js";
import type { Note } from "../extract/repairs.js";

export interface Word {
  kind: "word";
  offset: number;
  /** Its spelling, or what stands between its quotes. */
  text: string;
  /** What it reads as with no schema. */
  value: Scalar;
  isQuoted: boolean;
  /** For `a;b` under a header with no `of`. */
  items?: Word[];
}

export interface List {
  kind: "list";
  offset: number;
  items: Written[];
  /** For a table. */
  head?: TableHead;
  /** Whether more may yet be added to its last item. */
  hasOpenItem?: boolean;
}

export interface Member {
  /** Null for a table that has no name. */
  key: string | null;
  offset: number;
  /** Absent where nothing follows the key. */
  value: Written | undefined;
  /** For a cell: its column. */
  column?: Column;
}

export interface Members {
  kind: "object";
  offset: number;
  members: Member[];
}

export interface Named extends Member {
  kind: "named";
  key: string;
}

/** A row, or `(…)` in one. */
export interface Cells {
  kind: "record";
  offset: number;
  cells: (Written | Named | undefined)[];
}

/** A row that could not be read. */
export interface Broken {
  kind: "broken";
  offset: number;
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
  /** Whether `|` parts its rows. */
  isCompact: boolean;
}

export type Head =
  | TableHead
  | { kind: "block"; key: string | null }
  | { kind: "entry"; key: string }
  | { kind: "dash"; key?: undefined };

/** Thrown where the text ends inside a piece. It is made once, since a stream meets it at most chunks. */
export const RAN_OUT = new Error("the text ends inside this");

export class NodeMaker {
  /** The offset in the reply of the text being parsed. */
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

  literal(value: Scalar, text: string, offset: number): Word {
    return { kind: "word", offset: this.base + offset, text, value, isQuoted: false };
  }

  bare(text: string, offset: number): Word {
    return this.literal(text, text, offset);
  }

  quoted(text: string, offset: number): Word {
    return { kind: "word", offset: this.base + offset, text, value: text, isQuoted: true };
  }

  semicolons(items: Word[], text: string, offset: number): Word {
    return { ...this.bare(text.trimEnd(), offset), items };
  }

  list(items: Written[], offset: number): List {
    return { kind: "list", offset: this.base + offset, items };
  }

  object(members: Member[], offset: number): Members {
    return { kind: "object", offset: this.base + offset, members };
  }

  member(key: string, value: Written | undefined, offset: number): Member {
    return { key, offset: this.base + offset, value };
  }

  named(key: string, value: Written | null, offset: number): Named {
    return { kind: "named", key, offset: this.base + offset, value: value ?? undefined };
  }

  record(cells: Cells["cells"], offset: number): Cells {
    return { kind: "record", offset: this.base + offset, cells };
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
    return { kind: "table", offset: this.base + offset, key, count, columns, isCompact };
  }
}
