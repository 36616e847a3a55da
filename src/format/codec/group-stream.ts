import { boundary } from "../../base/boundary.js";
import { HCEError } from "../../base/errors.js";
import { tooLarge } from "../dialect/size.js";
import type { Value } from "../../base/values.js";
import { checkTotal, groupEvaluator } from "../evaluate/groups.js";
import { hinted } from "../parse/likely-cause.js";
import { parsePiece } from "../parse/pieces.js";
import type { Group, Groups, Total } from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { belowHead, type BodyReader, type Head, refuseLine, type StreamLine } from "./stream-body.js";

/** Gathers the lines of one group, and reads them when the next group starts. */
export class GroupStream implements BodyReader {
  private readonly evaluateGroup: (group: Group) => Value[];
  private margin: number | undefined;
  private first: StreamLine | undefined;
  private lines = "";
  private mayBeCut = false;
  private records = 0;
  private hasTotal = false;

  constructor(
    private readonly head: Head,
    private readonly header: Groups,
  ) {
    this.evaluateGroup = boundary({ text: head.text }, () => groupEvaluator(header, head.settings.reading));
  }

  add(line: StreamLine): void {
    const { text, ending, margin } = line;
    if (margin !== null && margin <= (this.margin ??= margin)) {
      this.emit(this.read());
      if (margin > this.head.margin) this.checkMayFollow(line);
      this.first = line;
    }
    if (this.first === undefined) return;
    const { maxLength } = this.head.settings.limits;
    if (margin !== null) this.mayBeCut = true;
    if (this.lines.length + text.length > maxLength) throw tooLarge("maxLength", maxLength);
    this.lines += text + ending;
    if (ending !== "") this.mayBeCut = false;
  }

  end(): void {
    const values = this.read();
    // A last line with no ending may have lost part of its last cell, unless the count shows that nothing more was due.
    if (!this.mayBeCut) this.emit(values.splice(0));
    const found = this.records + values.length;
    if (!this.hasTotal) boundary({ text: this.head.text }, () => checkTotal(this.header, found));
    this.emit(values);
  }

  salvage(): void {
    try {
      if (!this.mayBeCut) this.emit(this.read());
    } catch (error) {
      if (!(error instanceof HCEError)) throw error;
    }
  }

  private checkMayFollow(line: StreamLine): void {
    if (this.hasTotal) refuseLine(line, "expected the total to be the last line, found a group");
    if (line.margin !== this.margin)
      refuseLine(line, "expected this line to line up with the groups above it");
  }

  private emit(values: readonly Value[]): void {
    this.records += values.length;
    for (const value of values) this.head.emit(value);
  }

  private read(): Value[] {
    const { first, head } = this;
    if (first === undefined) return [];
    const text = this.lines.replace(/\r?\n$|\r$/, "");
    [this.first, this.lines] = [undefined, ""];
    const member =
      first.margin! > head.margin ? parsePiece<Group | Total>("StreamGroup", text, head.inner) : undefined;
    if (member !== undefined)
      return boundary({ ...hinted(text, head.settings), origin: first.origin }, () => this.valuesOf(member));
    return belowHead(head, text, first.origin, (block) => {
      const { groups, total } = block as Groups;
      return [...groups, ...(total ? [total] : [])].flatMap((one) => this.valuesOf(one));
    });
  }

  private valuesOf(member: Group | Total): Value[] {
    if ("rows" in member) return this.evaluateGroup(member);
    const { header } = this;
    checkTotal(build.groups(header, header.count, [[], member], header.offset), this.records);
    this.hasTotal = true;
    return [];
  }
}
