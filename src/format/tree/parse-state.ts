import { tooDeep } from "../../base/limits.js";
import { KEY_WEIGHT, tooLarge } from "../dialect/size.js";

/** The state that a PEG cannot hold: margins, depth and size. Each method serves as a predicate. */
export class ParseState {
  spansLines = false;
  allowsTuples = false;
  private margin = 0;
  private readonly outerMargins: number[] = [];
  private depth = 0;

  private keys = 0;

  constructor(
    private readonly maxDepth: number,
    private readonly maxItems: number,
    readonly forgivesCounts: boolean,
    readonly forgivesMargins: boolean,
  ) {}

  begin(width: number): boolean {
    this.margin = width;
    return true;
  }

  isDeeper(width: number): boolean {
    return width > this.margin;
  }

  isAligned(width: number): boolean {
    return width === this.margin;
  }

  indent(width: number): boolean {
    if (!this.isDeeper(width)) return false;
    this.outerMargins.push(this.margin);
    return this.begin(width);
  }

  dedent(): boolean {
    return this.begin(this.outerMargins.pop() ?? 0);
  }

  descend(offset: number): boolean {
    if (++this.depth > this.maxDepth) throw tooDeep(this.maxDepth, offset);
    return true;
  }

  ascend(): boolean {
    this.depth--;
    return true;
  }

  /** A key takes far more memory than the cell that its comma was counted as. */
  countKey(offset: number): boolean {
    if (++this.keys * KEY_WEIGHT > this.maxItems) throw tooLarge("maxItems", this.maxItems, offset);
    return true;
  }

  allowTuples(isAllowed: boolean): boolean {
    this.allowsTuples = isAllowed;
    return true;
  }

  spanLines(): boolean {
    this.spansLines = true;
    return true;
  }
}

/** What lenient reading lets pass: a table with an empty count, or also `of` rows that are not indented. */
export type Forgiveness = "counts" | "margins";

/** A line that could open a document: an entry, with the text after its colon, or a header, with none. */
export interface LineOpening {
  key: string | null;
  rest: string | null;
}
