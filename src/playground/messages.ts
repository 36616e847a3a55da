// What the page and its workers say to each other.
import type { DialectOptions } from "../format/dialect/dialect.js";
import type { Style } from "../format/print/spelling.js";

export type Side = "json" | "hce";
export type Tab = "hce" | "prompt" | "ast" | "csv";

/** A line of the status. One with a place is also marked in that editor. */
export interface Remark {
  level: "ok" | "warning" | "error";
  message: string;
  place?: { editor: Side | "rules"; offset: number; length?: number };
}

/** A text to show, and what is true of it. One that could not be made is empty, and has an error among its remarks. */
export interface Output {
  text: string;
  /** Where the notes that end a view start. */
  notesStart?: number;
  remarks: Remark[];
}

export interface Conversion {
  /** The side that was typed in last. It is read, and the other is written. */
  side: Side;
  text: string;
  style: Style;
  dialect: DialectOptions;
  blockSize: number | undefined;
  maxTokens: number | undefined;
  lenient: boolean;
  /** Grammar rules that replace the stock ones. */
  rules: string;
}

export interface Converted {
  /** About the grammar and the text that was read. */
  remarks: Remark[];
  /** Absent if the text does not read. */
  outputs?: Record<Side | Tab, Output>;
  counting?: Counting;
}

export type Counted = "indented" | "compact" | "toon" | "hce" | "prompt";
export type Counting = Record<Exclude<Counted, "toon">, string>;
/** A notation that cannot write the value has no count. */
export type Counts = Partial<Record<Counted, number>>;

/** The arguments of `read_result`, without the id. */
export type Question = Record<string, unknown>;

export interface Viewing {
  text: string;
  maxTokens: number;
  /** Without one, the first view is given. */
  question: Question | undefined;
}

export interface Viewed {
  output: Output;
  /** Whether the result was cut and kept, so that it can be asked about. */
  isKept: boolean;
  /** The call that the output answers, as a model would write it. */
  call?: string;
  /** The arguments of the output's `More:` line. */
  more?: Question;
}

export interface Jobs {
  convert: { input: Conversion; result: Converted };
  count: { input: Counting; result: Counts };
  view: { input: Viewing; result: Viewed };
}

export interface Job<Name extends keyof Jobs> {
  name: Name;
  input: Jobs[Name]["input"];
}

export type Reply<Name extends keyof Jobs> = { result: Jobs[Name]["result"] } | { failure: string };
