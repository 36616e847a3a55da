// What the page and its workers say to each other.
import type { DialectOptions } from "../format/dialect/dialect.js";
import type { Style } from "../format/print/spelling.js";
import type { Repair } from "../replies/extract/repairs.js";

export type Side = "json" | "hce";

export interface Conversion {
  /** The side that was edited. */
  side: Side;
  text: string;
  style: Style;
  dialect: DialectOptions;
  blockSize: number | undefined;
  /** With a budget, the prompt is a view. */
  maxTokens: number | undefined;
  lenient: boolean;
  /** Grammar rules that replace the stock ones. */
  rules: string;
}

export interface Problem {
  message: string;
  offset?: number;
}

export interface Converted {
  json: string;
  compactJson: string;
  hce: string;
  prompt: string;
  ast: string;
  csv: string;
  repairs: Repair[];
}

export type ConversionResult = Converted | { problem: Problem };

export type Counting = Pick<Converted, "json" | "compactJson" | "hce" | "prompt">;
export type Counts = Record<"indented" | "compact" | "toon" | "hce" | "prompt", number>;
