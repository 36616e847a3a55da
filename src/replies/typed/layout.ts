// Puts the lines of one document together. Each open block says what may come next, and the schema settles any doubt.
import { type Fault, fault, isFault } from "../../base/errors.js";
import type { Limits } from "../../base/limits.js";
import { COMMENT_LINE, isSentence } from "../../format/dialect/slips.js";
import { shown } from "../../base/wording.js";
import { orFault } from "../../format/parse/run-parser.js";
import { ANY, optionsOf, type ValueShape } from "../schema/shape.js";
import { type Candidate, cutByClient } from "../extract/choose.js";
import type { Part } from "../extract/finder.js";
import type { Note, RepairCode } from "../extract/repairs.js";
import { Binder } from "./binder.js";
import { readBlock } from "./block.js";
import { knownField } from "./keys.js";
import type { FieldNames } from "./names.js";
import type { Line, Pieces, Read } from "./pieces.js";
import { addRows, isUnfinished, roleOf, type Table } from "./table-lines.js";
import type { Head, List, Member, Members, TableHead, Written } from "./written.js";

export interface Expectations {
  shape: ValueShape;
  names: FieldNames;
  limits: Limits;
}

export interface ReplyDocument extends Candidate {
  end: number;
  root: Written | undefined;
  notes: Note[];
  /** Whether it is all in brackets. */
  isJson: boolean;
  fault?: Fault;
}

/** A place that waits for its value: the root, a key or a dash. */
interface Slot {
  kind: "slot";
  margin: number;
  shape: ValueShape;
  put: (node: Written) => void;
}

type Brackets = { kind: "brackets"; margin: number; node: List | Members };
type Frame =
  | Slot
  | Table
  | Brackets
  | { kind: "entries"; margin: number; shape: ValueShape; node: Members }
  | { kind: "dashes"; margin: number; shape: ValueShape; node: List }
  | { kind: "block"; margin: number; start: number; put: Slot["put"] };

/** What a step did: it read something, it needs more text, or the line is no part of this document. */
export type Step = "read" | "waits" | "over";

/** A line whose first bracket is no count, as in `tags: [a,`. It can be read before it ends. */
export const OPENS_BRACKETS = /^(?!["'])[^[{]*[[{][ \d]*[^\s\d\]}]/;

const itemOf = (shape: ValueShape): ValueShape =>
  optionsOf(shape).find((option) => option.type === "array")?.item ?? ANY;

export class Layout implements ReplyDocument {
  end: number;
  root: Written | undefined;
  isJson = false;
  fault: Fault | undefined;
  readonly notes: Note[] = [];
  private readonly frames: Frame[];
  private readonly isFenced: boolean;

  constructor(
    readonly start: number,
    public rank: number,
    private readonly part: Part,
    private readonly pieces: Pieces,
    private readonly expected: Expectations,
    private readonly columnNames: Set<string>,
  ) {
    this.end = start;
    this.isFenced = part.language !== undefined;
    this.frames = [{ kind: "slot", margin: -1, shape: expected.shape, put: (node) => (this.root = node) }];
  }

  step(): Step {
    const top = this.frames.at(-1);
    if (top?.kind === "brackets") return this.readInBrackets(top);
    const line = this.pieces.nextLine();
    if (line === undefined) return "waits";
    if (
      !line.isEnded &&
      !this.pieces.isOver &&
      (top?.kind === "table" ||
        top?.kind === "block" ||
        !OPENS_BRACKETS.test(line.text) ||
        COMMENT_LINE.test(line.text))
    )
      return "waits";
    if (top?.kind === "block") return line.margin > top.margin ? this.pass(line) : this.closeBlock(true);
    if (
      this.mayBeCut(line) &&
      this.root &&
      (top?.kind === "table" || !OPENS_BRACKETS.test(line.text)) &&
      line.isFirst &&
      top
    )
      return this.cut(line.offset, "dropped the last line, which may be cut");
    if (top?.kind === "table") return this.readInTable(top, line);
    if (
      COMMENT_LINE.test(line.text) &&
      (line.isFirst || top?.kind !== "slot") &&
      (this.isFenced || !line.followsBlank)
    )
      return this.passComment(line);
    if (top?.kind === "slot" && !line.isFirst && top.margin >= 0 && !this.mayHoldEntries(top))
      return this.readValue(top, line);
    if (top === undefined || (top.kind !== "slot" && !line.isFirst)) return this.stray(line);
    return this.readLine(line);
  }

  /** After the part's last text. */
  finish(): void {
    const { part, frames } = this;
    const top = frames.at(-1);
    if (top?.kind === "block") this.closeBlock(part.isClosed);
    const isAtEnd = part.text.slice(this.end - part.start).trim() === "";
    const stopsInLine = !part.isClosed && isAtEnd && (part.isCut || !/[\r\n] *$/.test(part.text.slice(-80)));
    const { items = [], head } = top?.kind === "table" ? top.node : {};
    const isDue = head !== undefined && (head.count === null || items.length <= head.count);
    if (stopsInLine && isDue && items.length > 0 && isUnfinished(items.at(-1)!, head, part.isCut === true))
      this.note("CUT_OFF", items.pop()!.offset, "dropped the last record, which is unfinished");
    else if (
      stopsInLine &&
      top &&
      top.kind !== "block" &&
      (part.isCut || this.isFenced || items.length < (head?.count ?? 0)) &&
      !this.notes.some(({ code }) => code === "CUT_OFF")
    )
      this.note("LAST_CELL", this.end, "the text stops here, so the last value may be cut");
    if (part.isCut) this.notes.push(cutByClient(part));
    else if (this.isFenced && !part.isClosed && top && !this.notes.some(({ code }) => code === "CUT_OFF"))
      this.note("CUT_OFF", this.end, "the fence never closes, so more may have followed");
    this.close();
  }

  close(): void {
    while (this.frames.length > 0) this.pop();
  }

  private note(code: RepairCode, offset: number, message: string, reason?: string): void {
    this.notes.push({ code, offset, message, reason });
  }

  private pop(): void {
    const frame = this.frames.pop();
    if (frame?.kind === "dashes") frame.node.hasOpenItem = false;
  }

  private take(end: number, slips: Note[] = []): "read" {
    for (const slip of slips) this.notes.push(slip);
    this.pieces.take((this.end = end));
    return "read";
  }

  private pass({ offset, text }: Line): Step {
    return this.take(offset + text.length);
  }

  private passComment(line: Line): Step {
    this.note("SURROUNDING_TEXT", line.offset, `left out the comment ${shown(line.text)}`, "comment");
    return this.pass(line);
  }

  /** An unclosed fence that stops inside a line was cut there: its last value, `12`, may be the start of `125`. */
  private mayBeCut({ isEnded }: Line): boolean {
    return (
      !isEnded && this.pieces.isOver && (this.isFenced || this.part.isStopped === true) && !this.part.isClosed
    );
  }

  private cut(start: number, message: string): Step {
    const top = this.frames.at(-1);
    const whole =
      top?.kind === "table" &&
      top.node.head!.isCompact &&
      this.pieces.fromLine<Written[]>("ReadWholeRows", this.pieces.nextLine()!, this.frames.length);
    for (const row of (whole && whole.piece) || []) (top as Table).node.items.push(row);
    const offset = (whole && whole.end) || start;
    const rest = this.pieces.rest(offset);
    this.note(
      "CUT_OFF",
      offset + Math.max(rest.search(/\S/), 0),
      rest.trim() ? `${message}: ${shown(rest.trim())}` : "the text stops before its end",
    );
    this.take(offset + rest.length);
    return "waits";
  }

  private fail(problem: Fault): Step {
    this.fault = problem;
    return "over";
  }

  /** A piece failed to parse. More text may be on its way, the reply may be cut, or the piece is wrong. */
  private unread(read: Read<unknown>, offset: number, mayBeCut = true): Step | Fault {
    if (read.end === undefined && read.fault) return read.fault;
    if (!this.pieces.isOver) return "waits";
    if (!this.part.isClosed && mayBeCut) return this.cut(offset, "dropped the unfinished end");
    return fault("SYNTAX", "expected a closing quote or bracket, found the end of the text", offset);
  }

  private orFail(step: Step | Fault): Step {
    return isFault(step) ? this.fail(step) : step;
  }

  /** A line that continues nothing. Outside a fence, one that is set apart or starts as a sentence does is prose. */
  private stray(line: Line): Step {
    const isProse =
      line.followsBlank ||
      this.frames.length === 0 ||
      (line.margin <= this.frames[0]!.margin && /^[^a-z\d"']/.test(line.text));
    if (!this.isFenced && isProse) return "over";
    if (!line.isEnded && !this.pieces.isOver) return "waits";
    const reason = `found ${shown(line.text)}, which continues nothing above it; write key: value, and put text with line breaks in double quotes`;
    return this.fail(fault("SYNTAX", reason, line.offset));
  }

  /** Whether what follows a dash may be `key: value`, as in YAML. */
  private mayHoldEntries({ shape }: Slot): boolean {
    return this.frames.at(-2)?.kind === "dashes" && optionsOf(shape).some(({ type }) => type === "object");
  }

  private fill(slot: Slot, node: Written): void {
    this.frames.pop();
    slot.put(node);
  }

  private readValue(slot: Slot, line: Line): Step {
    const bracket = line.text[0];
    if (bracket === "[" || bracket === "{") {
      this.pieces.maker.isJson = this.isJson = slot.margin < 0;
      this.frames.pop();
      return this.open(bracket, line.offset, (node) => slot.put(node));
    }
    if (!line.isEnded && !this.pieces.isOver) return "waits";
    if (this.mayBeCut(line) && this.start < line.offset - line.margin)
      return this.cut(line.offset, "dropped the last value, which may be cut");
    const read = this.pieces.fromLine<Written>("ReadValue", line, this.frames.length - 1);
    if (read.end === undefined) return this.orFail(this.unread(read, line.offset));
    this.fill(slot, read.piece);
    const dashes = this.frames.at(-1);
    if (dashes?.kind === "dashes") dashes.node.hasOpenItem = false;
    return this.take(read.end, read.slips);
  }

  private open(bracket: string, offset: number, put: Slot["put"]): Step {
    const node: List | Members =
      bracket === "[" ? { kind: "list", offset, items: [] } : { kind: "object", offset, members: [] };
    put(node);
    this.frames.push({ kind: "brackets", margin: 0, node });
    return this.take(offset + 1);
  }

  private readInBrackets({ node }: Brackets): Step {
    const { pieces } = this;
    const rule =
      node.kind === "list"
        ? node.items.length > 0
          ? "ReadNextItem"
          : "ReadFirstItem"
        : node.members.length > 0
          ? "ReadNextMember"
          : "ReadFirstMember";
    const read = pieces.inBrackets<Written | Member | null>(rule, this.frames.length);
    if (read.end === undefined) return this.orFail(this.unread(read, pieces.offset));
    this.take(read.end, read.slips);
    const member = read.piece as Member;
    if (read.piece === null) this.frames.pop();
    else if (node.kind === "list") node.items.push(read.piece as Written);
    else if (node.members.push(member) && member.value === undefined)
      return this.open(pieces.rest(read.end)[0]!, read.end, (value) => (member.value = value));
    return "read";
  }

  private readInTable(table: Table, line: Line): Step {
    const { pieces, frames } = this;
    const { node, shape } = table;
    const read = pieces.fromLine<Written | Written[]>(
      node.head!.isCompact ? "ReadCompactRows" : "ReadRow",
      line,
      frames.length,
    );
    if (read.end === undefined && !read.fault && !pieces.isOver) return "waits";
    const { names, limits } = this.expected;
    const role = roleOf(line, table, this.notes, {
      isFenced: this.isFenced,
      head: () => pieces.fromLine<Head | undefined>("ReadHead", line, 0).piece,
      isField: (key) => frames.some((frame) => frame.kind === "entries" && knownField(frame.shape, key)),
      fits: () =>
        read.end !== undefined &&
        new Binder(names, false, limits).fits(
          { ...node, items: [read.piece].flat() },
          { type: "array", item: shape, least: 0, most: Infinity },
        ),
    });
    if (role === "comment") return this.passComment(line);
    if (role === "other") return (frames.pop(), "read");
    if (read.end !== undefined) {
      addRows(node, read.piece, this.notes);
      return this.take(read.end, read.slips);
    }
    const problem = this.unread(read, line.offset, this.isFenced || !/[\r\n]/.test(pieces.rest(line.offset)));
    if (!isFault(problem)) return problem;
    node.items.push({ kind: "broken", offset: line.offset, fault: problem });
    return this.pass(line);
  }

  private readLine(line: Line): Step {
    const { frames } = this;
    const read = this.pieces.fromLine<Head | undefined>("ReadHead", line, frames.length - 1);
    const head = read.piece;
    const isKeyless =
      head?.kind === "dash" || head?.key === null || (head === undefined && /^[[{]/.test(line.text));
    // As in YAML, a list may line up with its key.
    const goesOn = (frame: Frame): boolean =>
      frame.kind === "slot"
        ? line.margin > frame.margin ||
          (line.margin === frame.margin && isKeyless && frames.at(-2)?.kind !== "dashes")
        : frame.kind === "dashes"
          ? line.margin >= frame.margin && head?.kind === "dash"
          : line.margin >= frame.margin || frames.length === 1;
    while (frames.length > 0 && !goesOn(frames.at(-1)!)) this.pop();
    const top = frames.at(-1);
    if (
      top?.kind === "slot" &&
      (head === undefined ||
        (head.kind === "entry" &&
          !optionsOf(top.shape).some(({ type }) => /^(?:object|array|any)$/.test(type))))
    )
      return !isKeyless &&
        (top.margin < 0 || optionsOf(top.shape).every(({ type }) => type === "object" || type === "array"))
        ? this.stray(line)
        : this.readValue(top, line);
    if (top === undefined || head === undefined) return this.stray(line);
    if (head.kind === "dash")
      return top.kind === "entries" ? this.stray(line) : this.readDash(top, line, read.end);
    const isList =
      top.kind === "slot" && head.key === null && (top.shape.type !== "object" || head.kind === "block");
    if (top.kind === "slot" && !isList) {
      const node: Members = { kind: "object", offset: line.offset, members: [] };
      this.fill(top, node);
      frames.push({ kind: "entries", margin: line.margin, shape: top.shape, node });
    }
    const slot = isList ? top : this.addMember(frames.at(-1) as Frame & { kind: "entries" }, head, line);
    if (slot === undefined) return this.stray(line);
    if (isList) frames.pop();
    if (head.kind === "entry") frames.push(slot);
    else if (head.kind === "block")
      frames.push({ kind: "block", margin: line.margin, start: read.end, put: (node) => slot.put(node) });
    else this.openTable(head, slot, line);
    return this.take(
      head.kind === "block" ? line.offset + line.text.length : read.end,
      "slips" in read ? read.slips : [],
    );
  }

  private addMember(
    { node, shape, margin }: Frame & { kind: "entries" },
    { key, kind }: Exclude<Head, { kind: "dash" }>,
    line: Line,
  ): Slot | undefined {
    const field = key === null ? undefined : knownField(shape, key);
    const rest = optionsOf(shape)
      .map((option) => (option.type === "object" ? option.rest : option.type === "any" ? ANY : undefined))
      .find(Boolean);
    const isRemark =
      kind === "entry" &&
      !this.isFenced &&
      line.followsBlank &&
      node.members.length > 0 &&
      (!rest || isSentence(line.text));
    if (!field && (isRemark || line.margin !== margin)) return undefined;
    if (line.margin !== margin)
      this.note(
        "SLIP",
        line.offset,
        "took a key that is out of line for one of the object above",
        "indentation",
      );
    if (field || kind !== "entry") this.rank = Math.min(this.rank, 0);
    const member: Member = { key, offset: line.offset, value: undefined };
    node.members.push(member);
    // A key that the schema lacks may be wrapped round the whole answer.
    const inner =
      field?.shape ??
      rest ??
      (this.root === node ? (shape.type === "object" && kind === "table" ? listShapeIn(shape) : shape) : ANY);
    return { kind: "slot", margin: line.margin, shape: inner, put: (value) => (member.value = value) };
  }

  private openTable(head: TableHead, slot: Slot, line: Line): void {
    const node: List = { kind: "list", offset: line.offset, items: [], head };
    for (const columns = [...head.columns]; columns.length > 0;) {
      const { name, columns: inner = [] } = columns.pop()!;
      this.columnNames.add(name);
      for (const column of inner) columns.push(column);
    }
    if (head.isCompact && head.count === null)
      this.note("WRONG_COUNT", head.offset, "the header states no count");
    slot.put(node);
    this.frames.push({ kind: "table", margin: line.margin, shape: itemOf(slot.shape), node });
  }

  private readDash(top: Frame, line: Line, end: number): Step {
    if (top.kind === "slot") {
      const node: List = { kind: "list", offset: line.offset, items: [] };
      this.fill(top, node);
      this.frames.push({ kind: "dashes", margin: line.margin, shape: itemOf(top.shape), node });
      this.note("SLIP", line.offset, "read lines that start with a dash or a number as a list", "dashes");
    }
    const { node, shape, margin } = this.frames.at(-1) as Frame & { kind: "dashes" };
    if (line.margin > margin)
      return this.fail(fault("SYNTAX", "expected this item to line up with those above it", line.offset));
    node.hasOpenItem = false;
    const put = (item: Written): void => void ((node.hasOpenItem = true), node.items.push(item));
    this.frames.push({ kind: "slot", margin: line.margin, shape, put });
    return this.take(end);
  }

  private closeBlock(isClosed: boolean): Step {
    const { start, put } = this.frames.pop() as Frame & { kind: "block" };
    const { part } = this;
    const text = part.text.slice(start - part.start, isClosed ? this.end - part.start : undefined);
    const node = orFault(() =>
      readBlock({ start, text, isClosed, language: part.language }, this.expected.limits, this.notes),
    );
    if (isFault(node)) return this.fail(Object.assign(node, { offset: node.offset + start }));
    put(node);
    return "read";
  }
}

function listShapeIn(shape: ValueShape & { type: "object" }): ValueShape {
  return shape.fields.find((field) => field.shape.type === "array")?.shape ?? ANY;
}
