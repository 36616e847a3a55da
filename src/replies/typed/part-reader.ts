// Tells the documents in one part of a reply from the prose round them.
import { lazyPattern } from "../../base/lazy-pattern.js";
import { fault } from "../../base/errors.js";
import { isProseKey } from "../../format/dialect/slips.js";
import { shown } from "../../base/wording.js";
import { optionsOf } from "../schema/shape.js";
import { courtesyIn } from "../extract/asides.js";
import { cutByClient } from "../extract/choose.js";
import type { Part } from "../extract/finder.js";
import {
  BULLET,
  endsAsSentence,
  hasRemarkLabel,
  isSurelyProse,
  OPENS_JSON,
  OPENS_WITH_BRACKET,
} from "../extract/prose.js";
import type { Note } from "../extract/repairs.js";
import { Binder } from "./binder.js";
import { type Expectations, RANK, type ReplyDocument } from "./document.js";
import { isEntryByValue, isFieldAfterDash } from "./entry-lines.js";
import { headlessTable } from "./headless.js";
import { knownField } from "./keys.js";
import { memberSpelled, mentionIn } from "./labels.js";
import { Layout, OPENS_BRACKETS } from "./layout.js";
import { type Line, Pieces } from "./pieces.js";
import { REPLY_PARSER } from "./reply-parser.js";
import { itemOf, takesBareList } from "./takes.js";
import { type Head, NodeMaker, RAN_OUT, type Word } from "./written.js";

/** `Answer:` or `**Final answer:**`. */
const ANSWER_LABEL = /^\**(?:final )?(?:answer|label|result|output)\**:\** */i;
/** `# orders.hce` or `//result`, above the data in a fence. */
const HEADING = /^(?:#|\/\/)/;
const ENDS_IN_OPEN_BRACKET = /[[{]\s*$/;
/** `[`, `{`, `[]` or `{}` as a whole line. */
const ONLY_BRACKETS = /^(?:[[{]|\[\]|\{\})\s*$/;
/** Brackets that close at the end of their line or not on it, as those of `[1] See the note` do not. */
const BRACKETS_TO_END = /^[^\]}]*$|[\]}]\s*$/;
/** `https://example.com`, whose colon follows no key. */
const LINK = /^[^:]*:\/\//;
/** `Result:` before a bracket or the end of its line. */
const LABEL_BEFORE_DATA = /^\w+:\s*(?:[[{]|$)/;
/** `Name` or `first name`, which starts a sentence more often than it misspells a field. */
const KEY_AS_IN_PROSE = /* @__PURE__ */ lazyPattern("^\\p{Lu}| ");
/** What people say in place of an answer: `Sorry, no tags` or `I found none, sadly`. */
const SPEAKS_TO_READER = /^(?:I|I['’]\w+|We|Sorry|Unfortunately|Sure|No|None|There|Here|Please)[ ,]/;

export class PartReader {
  readonly documents: Layout[] = [];
  private open: Layout | undefined;
  private isStopped: boolean;
  /** After a fault, the rest of its line is not searched for another document. */
  private skipsLine = false;
  /** After a fault in a list with dashes, the rest of that list is not searched either. */
  private skipsList = false;
  private readonly isScalar: boolean;
  /** Its first character that is no space, once that has come. */
  private opening = "";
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
    this.opening ||= text.trimStart().charAt(0);
    if (!this.isStopped && this.pieces.push(text)) this.advance();
  }

  /** Whether only a `}` can finish the next piece. */
  get awaitsBrace(): boolean {
    return this.pieces.awaitsBrace;
  }

  end(): void {
    this.pieces.isOver = true;
    this.advance();
    this.open?.finish();
  }

  /** Whether the text so far ends inside a document, so that a tag there is data. */
  isInData(): boolean {
    if (this.isStopped) return this.opening === '"';
    const line = this.pieces.nextLine();
    return this.open !== undefined || (line !== undefined && this.rankOf(line) === RANK.sure);
  }

  /** For a reply that is one scalar: the lines that are one of the schema's values. */
  labels(): ReplyDocument[] {
    if (this.types.has("string") || this.types.has("any") || takesBareList(this.expected.shape)) return [];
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
    const word = document.root as Word;
    if (typeof word.value !== "string" || word.isQuoted) return [document];
    if (this.types.has("string")) return [this.asText(document, word)];
    if (this.isScalar) return [this.inSentence(document, word) ?? document];
    if (this.mayBeList(word)) return [document];
    const table = headlessTable(this.part, this.expected);
    if (table) return [table];
    const reason = `found ${shown(text.trim().split(/[\r\n]/, 1)[0]!)}; reply with one code block, in the form that was asked for`;
    return [{ ...document, fault: fault("MISSING_ROOT", reason, document.start) }];
  }

  /** With no fence, nothing shows where a text starts and ends, so words to the reader may be no part of it. */
  private asText(document: ReplyDocument, { text, offset }: Word): ReplyDocument {
    const courtesy = this.part.language === undefined ? courtesyIn(text) : undefined;
    if (courtesy === undefined) return document;
    const message = `kept ${shown(courtesy)} in the text, but it may be a remark; write the text alone in a code block`;
    return {
      ...document,
      notes: [...document.notes, { code: "SUSPECT", reason: "sentence", offset, message }],
    };
  }

  /** `red, green` as a whole reply. Outside a fence it needs a comma, and anywhere it must not read as prose. */
  private mayBeList({ text }: Word): boolean {
    if (!takesBareList(this.expected.shape) || endsAsSentence(text) || SPEAKS_TO_READER.test(text))
      return false;
    if (this.part.language !== undefined) return !text.split(/[\r\n]/).some((line) => line.endsWith(":"));
    const item = itemOf(this.expected.shape);
    if (item.type === "enum" && memberSpelled(text, item.values) !== undefined) return true;
    return text.includes(",") && !/[\r\n:]/.test(text);
  }

  /** The label or number that a short sentence holds, such as `The sentiment is negative.` */
  private inSentence(document: ReplyDocument, { text, offset }: Word): ReplyDocument | undefined {
    const mention = mentionIn(text, this.expected.shape);
    if (mention === undefined) return undefined;
    const { root } = this.scalar(mention.text, offset + mention.index - this.part.start);
    const message = `read ${shown(text)} as ${mention.text}`;
    const note: Note = mention.isAnswer
      ? { code: "SLIP", reason: "sentence", offset, message }
      : {
          code: "SUSPECT",
          reason: "sentence",
          offset,
          message: `${message}, but it may mean something else; write only the value`,
        };
    return { ...document, root, notes: [...document.notes, note] };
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
    if ((isCut || (part.isStopped && end === part.start + part.text.length)) && !root.isQuoted)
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
  private afterFault({ rank, start, end, root }: Layout): void {
    const { text, start: base } = this.part;
    this.isStopped = rank === RANK.sure || /[\r\n]/.test(text.slice(start - base, end - base));
    this.skipsLine = true;
    this.skipsList = root?.kind === "list" && root.hasDashes === true;
  }

  /** Passes a line of prose, or opens a document in it. */
  private seek(): "read" | "waits" {
    const { pieces, part } = this;
    const line = pieces.nextLine();
    if (line === undefined) return "waits";
    const isWhole = line.isEnded || pieces.isOver;
    if (!isWhole && !OPENS_BRACKETS.test(line.text)) return "waits";
    this.skipsList &&= !line.isFirst || line.margin > 0 || BULLET.test(line.text);
    const isSkipped = this.skipsList || (this.skipsLine && !line.isFirst);
    const rank = line.isFirst && !isSkipped ? this.rankOf(line, isWhole) : undefined;
    const json =
      rank === undefined && !isSkipped && part.language === undefined
        ? (OPENS_JSON.exec(line.text) ?? (isWhole ? ENDS_IN_OPEN_BRACKET.exec(line.text) : null))
        : null;
    if (rank === undefined && !isWhole && json?.index !== line.text.search(/[[{]/)) return "waits";
    if (rank === undefined && json === null) {
      this.isStopped = part.language !== undefined && !HEADING.test(line.text);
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
    if (head?.kind === "dash") {
      if (!isList && !isFieldAfterDash(line.text, shape)) return undefined;
      return isFenced ? RANK.sure : RANK.doubtful;
    }
    if (head === undefined) return rankOfBrackets(line.text, isFenced, isWhole);
    return head.kind !== "entry" || isFenced || knownField(shape, head.key)
      ? RANK.sure
      : this.rankOfKey(head.key, line);
  }

  /** For an entry outside a fence whose key is no field. */
  private rankOfKey(key: string, { text }: Line): number | undefined {
    if (isEntryByValue(text, this.expected.shape)) return RANK.sure;
    const isLabel = hasRemarkLabel(text) && LABEL_BEFORE_DATA.test(text);
    if (isLabel || isProseKey(key) || isSurelyProse(text) || LINK.test(text)) return undefined;
    const takesAnyKey = optionsOf(this.expected.shape).some(
      (option) => option.type === "any" || (option.type === "object" && option.rest),
    );
    if (takesAnyKey) return RANK.sure;
    return KEY_AS_IN_PROSE.test(key) ? undefined : RANK.doubtful;
  }
}

function rankOfBrackets(text: string, isFenced: boolean, isWhole: boolean): number | undefined {
  if (!OPENS_WITH_BRACKET.test(text)) return undefined;
  if (isFenced || OPENS_JSON.exec(text)?.index === 0 || (isWhole && ONLY_BRACKETS.test(text)))
    return RANK.sure;
  return isWhole && BRACKETS_TO_END.test(text) ? RANK.doubtful : undefined;
}
