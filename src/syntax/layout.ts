import { type Fault, fault } from "./fault.js";

export const DEFAULT_MAX_DEPTH = 500;

export function tooDeep(maxDepth: number, offset: number): Fault {
  return fault("LIMIT", `nesting is deeper than ${maxDepth} levels; raise maxDepth to allow it`, offset);
}

/** The state that a PEG cannot hold: margins and depth. Each method serves as a predicate. */
export class Layout {
  spansLines = false;
  private margin = 0;
  private readonly outerMargins: number[] = [];
  private depth = 0;

  constructor(private readonly maxDepth: number) {}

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

  spanLines(): boolean {
    this.spansLines = true;
    return true;
  }
}
