// Puts the lines of one document together. Each open block says what may come next, and the schema settles any doubt.
import { type Fault, fault, isFault } from "../../base/errors.js";
import { shown } from "../../base/wording.js";
import { orFault } from "../../format/parse/run-parser.js";
import { ANY, optionsOf, type ValueShape } from "../schema/shape.js";
import { doubtInComment } from "../extract/asides.js";
import { cutByClient } from "../extract/choose.js";
import type { Part } from "../extract/finder.js";
import { COMMENT_LINE, isIntroduction, OPENS_WITH_BRACKET } from "../extract/prose.js";
import type { Note, RepairCode } from "../extract/repairs.js";
import { nestedItem, strayLine } from "./advice.js";
import { Binder } from "./binder.js";
import { readBlock } from "./block.js";
import { type Expectations, RANK, type ReplyDocument } from "./document.js";
import { isFieldAfterDash, isSetApart, type KeyedHead, readsAsRemark, restOf } from "./entry-lines.js";
import {
  type Block,
  type BlockText,
  type Brackets,
  type Dashes,
  type Entries,
  type Frame,
  type Objects,
  type Slot,
  textOfBlock,
} from "./frames.js";
import { isRecordOf, knownField } from "./keys.js";
import type { Line, Pieces, Read } from "./pieces.js";
import {
  addRows,
  type Evidence,
  isUnfinished,
  lacksLastBar,
  repeatHeader,
  roleOf,
  type Table,
} from "./table-lines.js";
import type { PieceRule } from "./start-rules.js";
import { isScalar, itemOf, takes, takesBareList } from "./takes.js";
import {
  type Head,
  type List,
  markLastComma,
  type Member,
  type Members,
  type TableHead,
  type Written,
} from "./written.js";

/** What a step did: it read something, it needs more text, or the line is no part of this document. */
export type Step = "read" | "waits" | "over";

/** A line whose first bracket is no count, as in `tags: [a,`. It can be read before it ends. */
export const OPENS_BRACKETS = /^(?!["'])[^[{]*[[{][ \d]*[^\s\d\]}]/;

/** Saying just where a row is broken is slow, and a model that loops can break thousands. */
const MOST_ROWS_EXPLAINED = 100;
/** `age 36` or `"x"`, which outside a fence is more likely data gone wrong than prose. */
const STARTS_AS_DATA = /^[a-z\d"']/;
const ENDS_LINE = /[\r\n] *$/;

const isOnlyNested = (shape: ValueShape): boolean =>
  optionsOf(shape).every(
    (option) => option.type === "object" || (option.type === "array" && !takesBareList(option)),
  );

export class Layout implements ReplyDocument {
  end: number;
  root: Written | undefined;
  isJson = false;
  fault: Fault | undefined;
  readonly notes: Note[] = [];
  private readonly frames: Frame[];
  private readonly isFenced: boolean;
  /** Its first line, while that is its only entry and reads as a remark. */
  private remark: Line | undefined;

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
    if (top?.kind === "objects") return this.readInObjects(top);
    const line = this.pieces.nextLine();
    if (line === undefined || this.mustWait(top, line)) return "waits";
    if (top === undefined) return this.readAfterEnd(line);
    if (top.kind === "block") return line.margin > top.margin ? this.pass(line) : this.closeBlock(true);
    if (top.kind === "text") return this.readInText(top, line);
    if (this.isCutLine(top, line)) return this.cut(line.offset, "dropped the last line, which may be cut");
    if (top.kind === "table") return this.readInTable(top, line);
    if (this.isComment(top, line)) return this.passComment(line);
    return line.isFirst ? this.readLine(line) : this.readRestOfLine(top, line);
  }

  /** Only a line that opens brackets can be read before it ends. */
  private mustWait(top: Frame | undefined, { isEnded, text }: Line): boolean {
    if (isEnded || this.pieces.isOver) return false;
    const takesWholeLines = top?.kind === "table" || top?.kind === "block" || top?.kind === "text";
    return takesWholeLines || !OPENS_BRACKETS.test(text) || COMMENT_LINE.test(text);
  }

  private isCutLine(top: Frame, line: Line): boolean {
    if (top.kind === "table" && !line.isEnded && !this.part.isClosed && lacksLastBar(line, top)) return true;
    if (!this.mayBeCut(line) || !line.isFirst || this.root === undefined) return false;
    return top.kind === "table" || !OPENS_BRACKETS.test(line.text);
  }

  private isComment(top: Frame | undefined, { text, isFirst, followsBlank }: Line): boolean {
    return COMMENT_LINE.test(text) && (isFirst || top?.kind !== "slot") && (this.isFenced || !followsBlank);
  }

  /** After the root's closing bracket. In a fence, another opening bracket starts another document. */
  private readAfterEnd(line: Line): Step {
    if (this.isComment(undefined, line)) return this.passComment(line);
    return this.isJson && line.isFirst && OPENS_WITH_BRACKET.test(line.text) ? "over" : this.stray(line);
  }

  /** What follows a key, a dash or a closing bracket on its line. */
  private readRestOfLine(top: Frame, line: Line): Step {
    if (top.kind !== "slot") return this.stray(line);
    return top.margin >= 0 && !this.mayHoldEntries(top) ? this.readValue(top, line) : this.readLine(line);
  }

  /** After the part's last text. */
  finish(): void {
    const { part } = this;
    const top = this.frames.at(-1);
    if (top?.kind === "block") this.closeBlock(part.isClosed);
    else if (top && this.stopsInLine()) this.doubtLastLine(top);
    if (part.isCut) this.notes.push(cutByClient(part));
    else if (this.isFenced && !part.isClosed && top && !this.saysCut())
      this.note("CUT_OFF", this.end, "the fence never closes, so more may have followed");
    if (top?.kind === "text" && top.lines.length > 0 && part.closingMargin! > top.margin) {
      const reason =
        "found a fence inside this text, which ends the code block; put the text in double quotes, with \\n for each line break";
      this.fail(fault("SYNTAX", reason, top.mark.offset));
    }
    this.close();
  }

  private saysCut(): boolean {
    return this.notes.some(({ code }) => code === "CUT_OFF");
  }

  private stopsInLine(): boolean {
    const { isClosed, isCut, start, text } = this.part;
    if (isClosed || text.slice(this.end - start).trim() !== "") return false;
    return isCut === true || !ENDS_LINE.test(text.slice(-80));
  }

  private doubtLastLine(top: Frame): void {
    const isSurelyCut = this.part.isCut === true;
    const { items = [], head } = top.kind === "table" ? top.node : {};
    const isDue = head !== undefined && (head.count === null || items.length <= head.count);
    if (isDue && items.length > 0 && isUnfinished(items.at(-1)!, head, isSurelyCut))
      this.note("CUT_OFF", items.pop()!.offset, "dropped the last record, which is unfinished");
    else if ((isSurelyCut || this.isFenced || items.length < (head?.count ?? 0)) && !this.saysCut())
      this.note("LAST_CELL", this.end, "the text stops here, so the last value may be cut");
  }

  close(): void {
    while (this.frames.length > 0) this.pop();
    if (this.remark === undefined || (this.root as Members).members[0]!.value?.kind !== "word") return;
    const message = `took ${shown(this.remark.text)} for the answer, but it looks like a remark; write the answer in a code block`;
    this.note("SUSPECT", this.start, message, "sentence");
    this.rank = Math.max(this.rank, RANK.inSentence);
  }

  private note(code: RepairCode, offset: number, message: string, reason?: string): void {
    this.notes.push({ code, offset, message, reason });
  }

  private pop(): void {
    const frame = this.frames.pop();
    if (frame?.kind === "dashes") frame.node.hasOpenItem = false;
    if (frame?.kind !== "text") return;
    if (frame.lines.length > 0)
      this.note(
        "SLIP",
        frame.mark.offset,
        `read the lines below ${frame.mark.text} as one text`,
        "block-text",
      );
    frame.put(frame.lines.length > 0 ? textOfBlock(frame) : frame.mark);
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
    const doubt = doubtInComment(line.text, line.offset);
    if (doubt) this.notes.push(doubt);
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
      top.node.head.rowRule === "ReadCompactRows" &&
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
    return fault(
      "SYNTAX",
      `found no closing quote or bracket for ${shown(this.pieces.rest(offset).slice(0, 80).trim())}; close it, and put text that starts with one in double quotes`,
      offset,
    );
  }

  private orFail(step: Step | Fault): Step {
    return isFault(step) ? this.fail(step) : step;
  }

  /** A line that continues nothing. Outside a fence, one that is set apart or starts as a sentence does is prose. */
  private stray(line: Line): Step {
    const isInList = this.root?.kind === "list" && this.root.hasDashes === true;
    const [outer] = this.frames;
    const isProse =
      line.followsBlank ||
      (outer
        ? line.margin <= outer.margin && !STARTS_AS_DATA.test(line.text)
        : !isInList || line.margin === 0);
    if (!this.isFenced && isProse) return "over";
    if (!line.isEnded && !this.pieces.isOver) return "waits";
    return this.fail(strayLine(line, isInList));
  }

  /** Whether what follows a dash may be `key: value`, as in YAML. */
  private mayHoldEntries({ shape }: Slot): boolean {
    return this.frames.at(-2)?.kind === "dashes" && takes(shape, "object");
  }

  private fill(slot: Slot, node: Written): void {
    this.frames.pop();
    slot.put(node);
  }

  private readValue(slot: Slot, line: Line): Step {
    const bracket = line.text[0];
    const mayBeTagged = bracket === "[" && isScalar(slot.shape) && takes(slot.shape, "string");
    if (mayBeTagged && !line.isEnded && !this.pieces.isOver) return "waits";
    if (mayBeTagged && this.readTaggedText(slot, line)) return "read";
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
    const { piece } = read;
    if (piece.kind === "word" && piece.opensText) {
      this.frames.splice(-1, 1, { kind: "text", margin: slot.margin, mark: piece, lines: [], put: slot.put });
      return this.take(read.end);
    }
    this.fill(slot, piece);
    const dashes = this.frames.at(-1);
    if (dashes?.kind === "dashes") dashes.node.hasOpenItem = false;
    return this.take(read.end, read.slips);
  }

  private readTaggedText(slot: Slot, line: Line): boolean {
    const read = this.pieces.fromLine<Written | undefined>("ReadTaggedText", line, 0);
    if (read.end === undefined || read.piece === undefined || this.mayBeCut(line)) return false;
    this.fill(slot, read.piece);
    this.take(read.end, read.slips);
    return true;
  }

  private readInText(text: BlockText, line: Line): Step {
    if (line.margin <= text.margin) return (this.pop(), "read");
    text.lines.push(this.pieces.upTo(line.offset + line.text.length));
    return this.pass(line);
  }

  private open(bracket: string, offset: number, put: Slot["put"]): Step {
    const node: List | Members =
      bracket === "["
        ? { kind: "list", offset, items: [], isPiecewise: true }
        : { kind: "object", offset, members: [], isOpen: true };
    put(node);
    this.frames.push({ kind: "brackets", margin: 0, node });
    return this.take(offset + 1);
  }

  private readInBrackets({ node }: Brackets): Step {
    const { pieces } = this;
    const read = pieces.inBrackets<Written | Member | null>(nextRuleIn(node), this.frames.length);
    if (read.end === undefined) return this.orFail(this.unread(read, pieces.offset));
    if (read.piece === null && pieces.upTo(read.end).startsWith(","))
      markLastComma(node.kind === "list" ? node.items.at(-1) : node.members.at(-1)?.value, read.end);
    this.take(read.end, read.slips);
    const member = read.piece as Member;
    if (read.piece === null) this.closeBrackets(node);
    else if (node.kind === "list") node.items.push(read.piece as Written);
    else if (node.members.push(member) && member.value === undefined)
      return this.open(pieces.upTo(read.end + 1), read.end, (value) => (member.value = value));
    return "read";
  }

  /** An object in place of the list that was asked for is its first record, and more may follow it. */
  private closeBrackets(node: List | Members): void {
    this.frames.pop();
    if (node.kind === "list") return;
    node.isOpen = false;
    const { shape } = this.expected;
    if (node !== this.root || shape.type !== "array" || !isRecordOf(node, shape.item)) return;
    const list: List = (this.root = { kind: "list", offset: node.offset, items: [node] });
    this.frames.push({ kind: "objects", margin: 0, node: list });
    this.note(
      "SLIP",
      node.offset,
      "read objects with no square brackets round them as the list",
      "no-brackets",
    );
  }

  private readInObjects({ node }: Objects): Step {
    const { pieces } = this;
    const next = pieces.nextMark();
    if (next === undefined) return "waits";
    if (next.mark !== "{") return (this.pop(), "read");
    pieces.take(next.offset);
    const read = pieces.inBrackets<Written>("ReadFirstItem", this.frames.length);
    if (read.end === undefined) return this.orFail(this.unread(read, next.offset));
    node.items.push(read.piece);
    return this.take(read.end, read.slips);
  }

  private evidenceOf(line: Line, { node, shape }: Table, rows: Read<Written | Written[]>): Evidence {
    const { names, limits } = this.expected;
    let head: Read<Head | undefined> | undefined;
    return {
      isFenced: this.isFenced,
      head: () => (head ??= this.pieces.fromLine<Head | undefined>("ReadHead", line, 0)).piece,
      isField: (key) => this.frames.some((frame) => frame.kind === "entries" && knownField(frame.shape, key)),
      fits: () =>
        rows.end !== undefined &&
        new Binder(names, false, limits).fits(
          { ...node, items: [rows.piece].flat() },
          { type: "array", item: shape, least: 0, most: Infinity },
        ),
    };
  }

  private readInTable(table: Table, line: Line): Step {
    const { pieces, frames } = this;
    pieces.explainsFaults = table.broken < MOST_ROWS_EXPLAINED;
    const read = pieces.fromLine<Written | Written[]>(table.node.head.rowRule, line, frames.length);
    pieces.explainsFaults = true;
    if (read.end === undefined && !read.fault && !pieces.isOver) return "waits";
    const role = roleOf(line, table, this.notes, this.evidenceOf(line, table, read));
    if (role === "comment") return this.passComment(line);
    if (role === "other") return (frames.pop(), "read");
    if (role === "header") return this.passHeader(table, line);
    if (read.end === undefined) return this.addBrokenRow(table, line, read);
    const problem = addRows(table, line, read.piece, this.notes);
    return problem ? this.fail(problem) : this.take(read.end, read.slips);
  }

  private passHeader(table: Table, line: Line): Step {
    const { piece, end } = this.pieces.fromLine<TableHead>("ReadHead", line, 0);
    repeatHeader(table, piece!, this.notes);
    return this.take(end!);
  }

  private addBrokenRow(table: Table, line: Line, read: Read<unknown>): Step {
    const problem = this.unread(read, line.offset, this.isFenced || !line.isEnded);
    if (!isFault(problem)) return problem;
    table.broken++;
    table.node.items.push({ kind: "broken", offset: line.offset, fault: problem });
    return this.pass(line);
  }

  /** Whether a line belongs to an open block. As in YAML, a list may line up with its key. */
  private goesOn(frame: Frame, line: Line, head: Head | undefined): boolean {
    if (frame.kind === "dashes") return line.margin >= frame.margin && head?.kind === "dash";
    if (frame.kind !== "slot") return line.margin >= frame.margin || this.frames.length === 1;
    if (line.margin !== frame.margin) return line.margin > frame.margin;
    return opensUnnamed(line, head) && this.frames.at(-2)?.kind !== "dashes";
  }

  private readLine(line: Line): Step {
    const { frames } = this;
    const read = this.pieces.fromLine<Head | undefined>("ReadHead", line, frames.length - 1);
    const head = read.piece;
    while (frames.length > 0 && !this.goesOn(frames.at(-1)!, line, head)) this.pop();
    const top = frames.at(-1);
    if (top?.kind === "slot" && isValueFor(top, head)) {
      const isStray = !opensUnnamed(line, head) && (top.margin < 0 || isOnlyNested(top.shape));
      return isStray ? this.stray(line) : this.readValue(top, line);
    }
    if (top === undefined || head === undefined) return this.stray(line);
    if (head.kind === "dash")
      return top.kind === "entries" ? this.stray(line) : this.readDash(top, line, read.end);
    const slot = this.slotFor(top, head, line);
    if (slot === undefined) return this.stray(line);
    if (head.kind === "entry") frames.push(slot);
    else if (head.kind === "table") this.openTable(head, slot, line);
    else frames.push({ kind: "block", margin: line.margin, start: read.end, put: slot.put });
    return this.take(head.kind === "block" ? line.offset + line.text.length : read.end, read.slips);
  }

  /** Where the value that a line opens belongs: in the slot that waits, or under its key in an object. */
  private slotFor(top: Frame, head: KeyedHead, line: Line): Slot | undefined {
    if (top.kind !== "slot") return this.addMember(top as Entries, head, line);
    if (head.key === null && (top.shape.type !== "object" || head.kind === "block"))
      return this.frames.pop() as Slot;
    const node: Members = { kind: "object", offset: line.offset, members: [] };
    const entries: Entries = { kind: "entries", margin: line.margin, shape: top.shape, node };
    this.fill(top, node);
    this.frames.push(entries);
    return this.addMember(entries, head, line);
  }

  private addMember(entries: Entries, head: KeyedHead, line: Line): Slot | undefined {
    const { node, shape, margin } = entries;
    const { key, kind } = head;
    const field = key === null ? undefined : knownField(shape, key);
    const isApart = !this.isFenced && isSetApart(entries, head, line, this.remark);
    if (isApart || (!field && line.margin !== margin)) return undefined;
    if (line.margin !== margin)
      this.note(
        "SLIP",
        line.offset,
        "took a key that is out of line for one of the object above",
        "indentation",
      );
    // Fields after dashes may be notes on the way to an answer that follows.
    const isBulleted = this.root?.kind === "list" && this.root.hasDashes && shape === this.expected.shape;
    if ((field || kind !== "entry") && !isBulleted) this.rank = RANK.sure;
    this.remark =
      !this.isFenced && node === this.root && readsAsRemark(entries, head, line) ? line : undefined;
    const member: Member = { key, offset: line.offset, value: undefined };
    node.members.push(member);
    const inner = field?.shape ?? restOf(shape) ?? (this.root === node ? shapeInWrapper(shape, kind) : ANY);
    return { kind: "slot", margin: line.margin, shape: inner, put: (value) => (member.value = value) };
  }

  private openTable(head: TableHead, slot: Slot, line: Line): void {
    const node: Table["node"] = { kind: "list", offset: line.offset, items: [], head };
    for (const columns = [...head.columns]; columns.length > 0;) {
      const { name, columns: inner = [] } = columns.pop()!;
      this.columnNames.add(name);
      for (const column of inner) columns.push(column);
    }
    if (head.rowRule === "ReadCompactRows" && head.count === null)
      this.note("WRONG_COUNT", head.offset, "the header states no count");
    slot.put(node);
    this.frames.push({
      kind: "table",
      margin: line.margin,
      shape: itemOf(slot.shape),
      node,
      lines: [],
      broken: 0,
      awaitsRule: head.rowRule === "ReadMarkdownRow",
    });
  }

  private openDashes(slot: Slot, line: Line): void {
    const node: List = { kind: "list", offset: line.offset, items: [], hasDashes: true };
    this.fill(slot, node);
    const listsFields = node === this.root && isFieldAfterDash(line.text, slot.shape);
    this.frames.push({
      kind: "dashes",
      margin: line.margin,
      shape: listsFields ? slot.shape : itemOf(slot.shape),
      node,
    });
    const message = "read lines that start with a dash or a number as a list";
    const { text, start } = this.part;
    if (
      this.isFenced ||
      node !== this.root ||
      isIntroduction(text.slice(0, Math.min(line.offset - start, 400)))
    )
      this.note("SLIP", line.offset, message, "dashes");
    else
      this.note(
        "SUSPECT",
        line.offset,
        `${message}, but they may be part of the prose; write the answer in a code block`,
        "dashes",
      );
  }

  private readDash(top: Frame, line: Line, end: number): Step {
    if (top.kind === "slot") this.openDashes(top, line);
    const { node, shape, margin } = this.frames.at(-1) as Dashes;
    if (line.margin > margin) return this.fail(nestedItem(line));
    node.hasOpenItem = false;
    const put = (item: Written): void => void ((node.hasOpenItem = true), node.items.push(item));
    this.frames.push({ kind: "slot", margin: line.margin, shape, put });
    return this.take(end);
  }

  private closeBlock(isClosed: boolean): Step {
    const { start, put } = this.frames.pop() as Block;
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

function nextRuleIn(node: List | Members): PieceRule {
  if (node.kind === "list") return node.items.length > 0 ? "ReadNextItem" : "ReadFirstItem";
  return node.members.length > 0 ? "ReadNextMember" : "ReadFirstMember";
}

/** Whether a line opens a list or an object that has no key. */
function opensUnnamed({ text }: Line, head: Head | undefined): boolean {
  return head ? head.kind === "dash" || head.key === null : OPENS_WITH_BRACKET.test(text);
}

/** Where only a scalar will do, `Step 1: Install` is text. */
function isValueFor({ shape }: Slot, head: Head | undefined): boolean {
  return head === undefined || (head.kind === "entry" && !takes(shape, "object", "array", "tuple", "any"));
}

/** A key that the schema lacks may be wrapped round the whole answer, or be a wrong name for its table. */
function shapeInWrapper(shape: ValueShape, kind: Head["kind"]): ValueShape {
  if (shape.type !== "object" || kind !== "table") return shape;
  return shape.fields.find((field) => field.shape.type === "array")?.shape ?? ANY;
}
