import { isFault } from "../../base/errors.js";
import { type ParseSettings, tryParse } from "../../parse/run-parser.js";
import { COUNT_ALONE } from "../../print/printer.js";
import type { Line } from "../lines.js";
import { fenceOf, kindOf, type LineKind } from "./prose.js";

/** A run of lines, from `first` up to but not including `next`, that may be a document. */
export interface Candidate {
  first: number;
  next: number;
  fence?: "closed" | "open";
  /** Unfenced lines of `key: value` alone are weak evidence, since prose has those too. */
  isWeak: boolean;
}

/** A line with the lines that are indented under it. */
interface Unit {
  first: number;
  next: number;
  kind: LineKind;
}

export class DocumentFinder {
  private readonly found: Candidate[] = [];

  constructor(
    private readonly text: string,
    private readonly lines: readonly Line[],
    private readonly settings: ParseSettings,
  ) {}

  find(): Candidate[] {
    this.scan(0, this.lines.length, false);
    const strong = this.found.filter((candidate) => !candidate.isWeak);
    return strong.length > 0 ? strong : this.found;
  }

  /** Where the parser gives up on these lines, if it does. */
  private failureIn(first: number, next: number): number | undefined {
    const { start } = this.lines[first]!;
    const parsed = tryParse(this.text.slice(start, this.lines[next - 1]!.end), this.settings);
    return isFault(parsed) ? start + parsed.offset : undefined;
  }

  /** An inline value ends where the parser says. A broken one keeps its lines, or its parts would pass for documents. */
  private bracketAt(first: number, end: number): Unit {
    const { lines } = this;
    const line = lines[first]!;
    const failure = this.failureIn(first, end);
    if (COUNT_ALONE.test(line.content) || (failure !== undefined && failure < line.end))
      return { first, next: first + 1, kind: "prose" };
    let next = first + 1;
    while (next < end && (failure === undefined || lines[next]!.end < failure)) next++;
    const isWhole = this.failureIn(first, next) === undefined;
    while (
      !isWhole &&
      next < end &&
      (!lines[next]!.followsBlank || lines[next]!.start <= failure!) &&
      !fenceOf(lines[next]!)
    )
      next++;
    return { first, next, kind: "bracket" };
  }

  private unitAt(first: number, end: number): Unit {
    const { lines } = this;
    const line = lines[first]!;
    const isChild = (index: number): boolean => index < end && lines[index]!.margin > line.margin;
    const kind = kindOf(line, isChild(first + 1) && !fenceOf(lines[first + 1]!), this.settings);
    if (kind === "bracket") return this.bracketAt(first, end);
    let next = first + 1;
    while (kind !== "prose" && kind !== "remark" && isChild(next)) next++;
    return { first, next, kind };
  }

  /** Returns the line after the fence. */
  private fenced(opening: number, mark: string, end: number): number {
    const closes = (line: Line): boolean =>
      fenceOf(line)?.mark.startsWith(mark) === true && fenceOf(line)?.info === "";
    const first = opening + 1;
    let next = first;
    while (next < end && !closes(this.lines[next]!)) next++;
    if (first === next) return next + 1;
    const isClosed = next < end;
    const body = this.lines.slice(first, next);
    const hasHeader = (): boolean =>
      body.some((line) => kindOf(line, false, this.settings).endsWith("Header"));
    const { kind } = this.unitAt(first, next);
    const isDocument =
      this.failureIn(first, next) === undefined ||
      (kind !== "prose" &&
        !body.some(fenceOf) &&
        (hasHeader() || kind === "bracket" || (!isClosed && kind === "entry")));
    if (isDocument) this.found.push({ first, next, fence: isClosed ? "closed" : "open", isWeak: false });
    // Otherwise the fence held something else, or its opening was a stray.
    else this.scan(first, next, true);
    return next + 1;
  }

  private scan(start: number, end: number, inFence: boolean): void {
    let units: Unit[] = [];
    for (let index = start; index < end;) {
      const line = this.lines[index]!;
      const fence = fenceOf(line);
      const unit = fence ? undefined : this.unitAt(index, end);
      if (unit === undefined || !this.continues(units, unit)) {
        this.add(units);
        units = [];
      }
      if (unit !== undefined && unit.kind !== "prose") units.push(unit);
      index = fence && !inFence ? this.fenced(index, fence.mark, end) : (unit?.next ?? index + 1);
    }
    this.add(units);
  }

  /** Entries that line up are one document, even over blank lines; a remark or a repeated key after one parts them. */
  private continues(units: readonly Unit[], unit: Unit): boolean {
    const previous = units.at(-1);
    const isEntry = ({ kind }: Unit): boolean =>
      kind === "keyedHeader" || kind === "entry" || kind === "remark";
    if (previous === undefined || !isEntry(previous) || !isEntry(unit)) return false;
    const line = this.lines[unit.first]!;
    const keyOf = ({ first }: Unit): string => this.lines[first]!.content.split(/[:([{]/, 1)[0]!;
    const startsAgain = keyOf(unit) === keyOf(units[0]!);
    const isParted =
      line.followsBlank && (startsAgain || previous.kind === "remark" || unit.kind === "remark");
    return !isParted && line.margin === this.lines[previous.first]!.margin;
  }

  private add(units: readonly Unit[]): void {
    const isData = (unit: Unit): boolean => unit.kind !== "remark";
    const [first, last] = [units.find(isData), units.findLast(isData)];
    const isWeak = units.every(({ kind }) => kind === "entry" || kind === "remark");
    if (first && last) this.found.push({ first: first.first, next: last.next, isWeak });
  }
}
