// Tells the documents in one part of a reply from the prose round them.
import { fault } from "../../base/errors.js";
import { isProseKey } from "../../format/dialect/slips.js";
import { shown } from "../../base/wording.js";
import { optionsOf } from "../schema/shape.js";
import { cutByClient } from "../extract/choose.js";
import type { Part } from "../extract/finder.js";
import type { Note } from "../extract/repairs.js";
import { Binder } from "./binder.js";
import { knownField } from "./keys.js";
import { type Expectations, Layout, OPENS_BRACKETS, type ReplyDocument } from "./layout.js";
import { type Line, Pieces } from "./pieces.js";
import { REPLY_PARSER } from "./reply-parser.js";
import { type Head, NodeMaker, RAN_OUT, type Word } from "./written.js";

/** How much a document among prose looks like one. */
export const RANK = { sure: 0, inSentence: 1, doubtful: 2 };

/** Brackets that open JSON, and not a link or a footnote. */
const OPENS_JSON = /\{\s*(?:["“']|[\p{L}\w$]+\s*:)|\[\s*["[{]/u;
const ANSWER_LABEL = /^\**(?:final )?(?:answer|label|result|output)\**:\** */i;

export class PartReader {
  readonly documents: Layout[] = [];
  private open: Layout | undefined;
  private isStopped: boolean;
  /** After a fault, the rest of its line is not searched for another document. */
  private skipsLine = false;
  private readonly isScalar: boolean;
  private readonly pieces: Pieces;
  private readonly types: Set<string>;
  private readonly columnNames = new Set<string>();

  constructor(
    private readonly part: Part,
    private readonly expected: Expectations,
  ) {
    const maker = new NodeMaker((name) => this.columnNames.has(name) || expected.names.has(name));
    this.pieces = new Pieces(part.start, maker, expected.limits);
    this.types = new Set(optionsOf(expected.shape).map(({ type }) => type));
    this.isStopped = this.isScalar = !["object", "array", "tuple", "any"].some((type) =>
      this.types.has(type),
    );
  }

  push(text: string): void {
    if (!this.isStopped && this.pieces.push(text)) this.advance();
  }

  end(): void {
    this.pieces.isOver = true;
    this.advance();
    this.open?.finish();
  }

  /** Whether the text so far ends inside a document, so that a tag there is data. */
  isInData(): boolean {
    if (this.isStopped) return /^\s*"/.test(this.part.text);
    const line = this.pieces.nextLine();
    return this.open !== undefined || (line !== undefined && this.rankOf(line) === RANK.sure);
  }

  /** For a reply that is one scalar: the lines that are one of the schema's values. */
  labels(): ReplyDocument[] {
    if (this.types.has("string") || this.types.has("any")) return [];
    const { names, limits, shape } = this.expected;
    return [...this.part.text.matchAll(/\S.{0,200}$/gm)].flatMap(({ 0: line, index }) => {
      const skipped = ANSWER_LABEL.exec(line)?.[0].length ?? 0;
      const startsLine = /(?:^|[\r\n])\s*$/.test(this.part.text.slice(Math.max(index - 40, 0), index));
      const document = this.scalar(line.slice(skipped), index + skipped);
      return startsLine && new Binder(names, false, limits).fits(document.root!, shape) ? [document] : [];
    });
  }

  /** The part as the answer, whatever it looks like. */
  whole(): ReplyDocument[] {
    const { text } = this.part;
    const found = this.documents.length > 0 ? this.documents : this.labels();
    if (found.length > 0) return found;
    const document = this.scalar(text.trimStart(), text.length - text.trimStart().length);
    const isBareText = typeof (document.root as Word).value === "string" && !(document.root as Word).isQuoted;
    if (!isBareText || this.types.has("string") || this.isScalar) return [document];
    const reason = `expected the form that was asked for, found ${shown(text.trim().split(/[\r\n]/, 1)[0]!)}`;
    return [{ ...document, fault: fault("MISSING_ROOT", reason, document.start) }];
  }

  private scalar(padded: string, at: number): ReplyDocument {
    const { part } = this;
    const text = padded.trimEnd();
    const reply = new NodeMaker();
    const start = (reply.base = part.start + at);
    let root: Word;
    let isCut = part.language !== undefined && !part.isClosed && !part.isCut;
    try {
      root = REPLY_PARSER.parse(text, { startRule: "ReadText", reply }) as Word;
    } catch (error) {
      if (error !== RAN_OUT) throw error;
      root = reply.bare(text, 0);
      isCut ||= text.startsWith('"') && !part.isClosed;
    }
    const end = start + text.length;
    const notes: Note[] = root.isQuoted ? [...reply.slips.values()] : [];
    if (isCut && !root.isQuoted)
      notes.push({ code: "LAST_CELL", offset: end, message: "the text stops here, so the value may be cut" });
    if (part.isCut) notes.push(cutByClient(part));
    return { start, end, root, notes, rank: RANK.sure, isJson: false };
  }

  private advance(): void {
    while (!this.isStopped) {
      const { open } = this;
      const step = open ? open.step() : this.seek();
      if (step === "waits") return;
      if (step !== "over") continue;
      open!.close();
      this.open = undefined;
      if (open!.fault) this.afterFault(open!);
    }
  }

  /** After a fault the next lines belong to the broken document, unless it was only a `[note]` in a sentence. */
  private afterFault({ rank, start, end }: Layout): void {
    const isOneLine = !/[\r\n]/.test(this.part.text.slice(start - this.part.start, end - this.part.start));
    this.isStopped = rank === RANK.sure || !isOneLine;
    this.skipsLine = true;
  }

  /** Passes a line of prose, or opens a document in it. */
  private seek(): "read" | "waits" {
    const { pieces, part } = this;
    const line = pieces.nextLine();
    if (line === undefined) return "waits";
    const isWhole = line.isEnded || pieces.isOver;
    if (!isWhole && !OPENS_BRACKETS.test(line.text)) return "waits";
    const isSkipped = this.skipsLine && !line.isFirst;
    const rank = line.isFirst ? this.rankOf(line, isWhole) : undefined;
    const json =
      rank === undefined && !isSkipped && part.language === undefined
        ? (OPENS_JSON.exec(line.text) ?? (isWhole ? /[[{]\s*$/.exec(line.text) : null))
        : null;
    if (rank === undefined && !isWhole && json?.index !== line.text.search(/[[{]/)) return "waits";
    if (rank === undefined && json === null) {
      this.isStopped = part.language !== undefined && !/^(?:#|\/\/)/.test(line.text);
      pieces.take(line.offset + line.text.length);
      return "read";
    }
    const start = line.offset + (json?.index ?? 0);
    if (json) pieces.take(start);
    this.skipsLine = false;
    this.documents.push(
      (this.open = new Layout(start, rank ?? RANK.inSentence, part, pieces, this.expected, this.columnNames)),
    );
    return "read";
  }

  /** Nothing, for a line that opens no document. */
  private rankOf(line: Line, isWhole = false): number | undefined {
    const { shape } = this.expected;
    const isFenced = this.part.language !== undefined;
    const head = this.pieces.fromLine<Head | undefined>("ReadHead", line, 0).piece;
    const isList = this.types.has("array") || this.types.has("any") || (shape.type === "object" && isFenced);
    if (head?.kind === "dash") return isList ? (isFenced ? RANK.sure : RANK.doubtful) : undefined;
    if (head === undefined) {
      if (!/^[[{]/.test(line.text)) return undefined;
      if (
        isFenced ||
        OPENS_JSON.exec(line.text)?.index === 0 ||
        (isWhole && /^(?:[[{]|\[\]|\{\})\s*$/.test(line.text))
      )
        return RANK.sure;
      return isWhole && /^[^\]}]*$|[\]}]\s*$/.test(line.text) ? RANK.doubtful : undefined;
    }
    if (head.kind !== "entry" || isFenced || knownField(shape, head.key)) return RANK.sure;
    const isOpen = optionsOf(shape).some(
      (option) => option.type === "any" || (option.type === "object" && option.rest),
    );
    const isProse =
      isProseKey(head.key) ||
      /^[^:]*:\/\//.test(line.text) ||
      (isOpen ? /^(?:Notes?|Sure|Answer|Result|Output)$/ : /^\p{Lu}| /u).test(head.key);
    return isProse ? undefined : isOpen ? RANK.sure : RANK.doubtful;
  }
}
