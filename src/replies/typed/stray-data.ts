// Whether a line outside a document could be data of the schema: a row, an entry, a list, or more of the last text.
import { optionsOf, type ShapeField, shapesIn, tableRecords, type ValueShape } from "../schema/shape.js";
import { isChat } from "../extract/asides.js";
import {
  COMMENT_LINE,
  endsAsSentence,
  hasRemarkLabel,
  isSurelyProse,
  TIGHT_COMMA,
} from "../extract/prose.js";
import { isEntryByValue, restOf } from "./entry-lines.js";
import { folded, knownField } from "./keys.js";
import { spelledValue } from "./labels.js";
import { takes, takesText } from "./takes.js";
import { isBare, type Member, type Written } from "./written.js";

/** A line that was left out. */
export interface Aside {
  text: string;
  offset: number;
  /** Whether it follows the start of the document. */
  isAfter: boolean;
  /** Whether it is indented or in a code block, as prose is not. */
  isSetAsData: boolean;
  /** Whether it is next to the document, with no blank line between. */
  touches: boolean;
}

/** Commas that part no cells: those in `(name,city)`, in a span of code, in quotes, in a link and in `1,200`. */
const COMMAS_IN_TEXT = /\([^()]*\)|`[^`]*`|"[^"]*"|:\/\/\S+|(?<=(?:^|[^\w,.])\d{1,3})(?:,\d{3})+\b/g;
/** `The columns are name,city.`: four words before any comma. */
const OPENS_WITH_CLAUSE = /^(?:[^\s,]+ ){3}/;
/** `Full name: Ann`, or the same after `Sure!` or `Actually,`. The key has four words at most. */
const LABELLED = /(?:^|[.!,:] )((?:[^\s.!,:]+ ){0,3}[^\s.!,:]+): +(\S.*)$/;
/** `[red,blue]` or `Also: {"a":1}`, as the end of a line. */
const BRACKETED = /(?:^|: )(\[[^\]]*[,"][^\]]*\]|\{.*:.*\})\.?$/;
const JOINTS = /[\s_-]+|(?<=\p{Ll})(?=\p{Lu})/u;

const wordCount = (text: string): number => text.split(" ").length;
const isWholeSentence = (text: string): boolean => endsAsSentence(text) && text.includes(" ");

/** Whether a label such as `Phone number` has a field's name among its words. */
function namesField(label: string, { name }: ShapeField): boolean {
  const words = new Set(label.split(JOINTS).map(folded));
  return name.split(JOINTS).every((word) => words.has(folded(word)));
}

export class StrayData {
  /** The document's lines, which an explanation may quote. */
  private readonly lines: Set<string>;
  /** The root's members, by their folded keys. */
  private readonly members: Map<string, Member>;
  /** For each table of the schema, how many cells a row must have. */
  private readonly widths: number[];
  private readonly hasBars: boolean;
  /** Whether the document ends in a bare sentence, and no line after it has been seen. */
  private mayRunOn: boolean;

  constructor(
    private readonly root: Written,
    private readonly shape: ValueShape,
    source: string,
    private readonly isFenced: boolean,
  ) {
    const members = root.kind === "object" ? root.members : [];
    const last = members.at(-1)?.value;
    this.lines = new Set(source.split(/[\r\n]+/).map((line) => line.trim()));
    this.members = new Map(members.map((member) => [folded(member.key ?? ""), member]));
    this.widths = shapesIn(shape)
      .flatMap((one) => tableRecords(one) ?? [])
      .map(({ fields }) => fields.filter(({ optional }) => !optional).length);
    this.hasBars = source.startsWith("|");
    this.mayRunOn = !isFenced && isBare(last) && isWholeSentence(last.text) && source.endsWith(last.text);
  }

  /** Takes the lines in their order. */
  mayBeData(aside: Aside): boolean {
    if (this.lines.has(aside.text) || COMMENT_LINE.test(aside.text)) return false;
    return this.mayGoOn(aside) || this.mayBeRow(aside) || this.mayBeEntry(aside) || this.mayBeItems(aside);
  }

  /** After `reason: It crashes.`, the next sentence may be more of the reason. */
  private mayGoOn({ text, isAfter }: Aside): boolean {
    if (!isAfter || !this.mayRunOn) return false;
    this.mayRunOn = false;
    return isWholeSentence(text) && !isChat(text) && !hasRemarkLabel(text);
  }

  private mayBeRow({ text, isAfter, isSetAsData, touches }: Aside): boolean {
    if (!isAfter || this.widths.length === 0) return false;
    if (this.hasBars && text.startsWith("|")) return true;
    const row = text.replace(COMMAS_IN_TEXT, "_");
    const cells = row.split(",").length;
    if (TIGHT_COMMA.test(row)) return isSetAsData || !(endsAsSentence(row) && OPENS_WITH_CLAUSE.test(row));
    if (!(isSetAsData || (touches && cells > 1)) || endsAsSentence(text) || isChat(text)) return false;
    return !hasRemarkLabel(text) && this.widths.some((least) => cells >= least);
  }

  private mayBeEntry(aside: Aside): boolean {
    const [, key, value] = (this.root.kind === "object" && LABELLED.exec(aside.text)) || [];
    if (key === undefined || value === undefined) return false;
    const field = knownField(this.shape, key);
    const given = this.members.get(folded(key));
    if (given) return aside.isAfter && this.differs(value, given, field?.shape ?? restOf(this.shape), key);
    const { text, touches, isSetAsData } = aside;
    if (field?.name === key) return true;
    if (!this.isFenced && this.namesAbsentField(key)) return touches || !isWholeSentence(value);
    if (isChat(text) || hasRemarkLabel(text) || isSurelyProse(text) || isWholeSentence(value)) return false;
    if (restOf(this.shape) === undefined) return touches && !this.isFenced && this.absentFields().length > 0;
    return isSetAsData || (!this.isFenced && (touches || this.fitsMap(text, value)));
  }

  /** Text under a key in another spelling, as in `Reason: it crashes`, explains the answer. */
  private differs(value: string, given: Member, shape: ValueShape | undefined, key: string): boolean {
    if (shape === undefined || given.value?.kind !== "word") return false;
    const { text } = given.value;
    if (takesText(shape)) return key === given.key && !value.includes(text);
    const other = spelledValue(value, shape);
    return other !== undefined && other !== spelledValue(text, shape);
  }

  private fitsMap(text: string, value: string): boolean {
    return isEntryByValue(text, this.shape) || (takesText(restOf(this.shape)!) && wordCount(value) < 4);
  }

  private absentFields(): ShapeField[] {
    return optionsOf(this.shape)
      .flatMap((option) => (option.type === "object" ? option.fields : []))
      .filter(({ name }) => !this.members.has(folded(name)));
  }

  private namesAbsentField(key: string): boolean {
    return this.absentFields().some((field) => namesField(key, field));
  }

  private mayBeItems({ text, isAfter }: Aside): boolean {
    const found = isAfter && takes(this.shape, "array", "object") ? BRACKETED.exec(text)?.[1] : undefined;
    if (found === undefined || this.lines.has(found)) return false;
    return found.startsWith("{") || this.root.kind === "list";
  }
}
