// Fields in a text that does not parse whole. There is no path to follow there, so a field goes by its name alone.
import { endOfBroken } from "../../ingest/records/broken.js";
import { isMappingClass } from "../../ingest/records/python-objects.js";
import { ANY_KEY, type Cursor, nameOf, noteMatch, type Pass } from "../paths.js";
import { blank, type Edit } from "./edits.js";
import { endOfString, past, unescaped } from "./strings.js";

const SIGNS = /* @__PURE__ */ new RegExp(
  [
    String.raw`(?<quote>["'])(?<quoted>(?:\\.|(?!\k<quote>)[^\\\n]){1,200})\k<quote>\s{0,80}:`,
    String.raw`(?<![\w$])(?<bare>[\w$]{1,200}):`,
    String.raw`\b(?<keyword>\w{1,200})=`,
    String.raw`\(["'](?<pair>[^"'\n]{1,200})["'],`,
    String.raw`\b(?<call>[A-Z]\w{0,60}|namespace)(?=\(\s{0,80}(?:\w{1,200}=|\[))`,
  ].join("|"),
  "g",
);
const SPACE = /\s*/y;
/** The start of a value that is data, and no variable, type or statement. */
const LITERAL =
  /[bu]?["'`]|[[{(<]|-?\d|(?:true|false|null|undefined|True|False|None)\b|(?:\w+\.)*[A-Z]\w*(?:\(| \{)|datetime\./y;
const OPENS = /(?:[\w.]*|\w+(?:\(\d+\))? )(?=[[{])|[\w.]*(?=["'`(])/y;
const SCALAR = /<[^>\n]*>|-?\d[\w.:+-]*|(?:[^,;\]})\r\n]*[^,;\]})\s])?/y;
const AFTER_MEMBER = /(?<=[{,]\s{0,400})/y;
/** A comparison, a condition's first branch, or a label of a `switch`. */
const IN_CODE =
  /(?<=(?:[=!]=|\?)\s{0,80}|\s\? [^\n:{,]{0,80}|(?:^|[{;:])[\s\d→|+-]{0,80}case (?:[^\n{]{0,200},)? *)/my;

interface Field {
  key: string;
  start: number;
  valueStart: number;
  /** Whether it is spelled as in JSON. Source code is full of the other spellings. */
  isQuoted: boolean;
}

function endOfValue(text: string, start: number): number {
  const at = past(OPENS, text, start);
  if (at === undefined) return past(SCALAR, text, start)!;
  return /["'`]/.test(text[at]!) ? endOfString(text, at) : endOfBroken(text, at, at);
}

/** The paths that end with this name. */
const endingWith = (key: string, cursors: readonly Cursor[]): Cursor[] =>
  cursors.filter((cursor) => [key, ANY_KEY].includes(nameOf(cursor)));

function leadsThrough(key: string, cursor: Cursor | undefined, isBranch: boolean): boolean {
  if (cursor === undefined) return false;
  const isWild = cursor.isDeep || cursor.step === ANY_KEY;
  return cursor.step === key || (isWild && isBranch) || leadsThrough(key, cursor.next, isBranch);
}

export class LooseFields {
  private readonly quoted: Edit[] = [];
  private readonly others: Edit[] = [];
  private hasMatch = false;
  /** Just past the last value that was dealt with. */
  private done = 0;
  /** The ends of the last `Row(id=…)` and the last `OrderedDict([…])`. */
  private readonly ends = { keywords: 0, pairs: 0 };

  constructor(
    private readonly text: string,
    private readonly cursors: readonly Cursor[],
    private readonly pass: Pass,
  ) {}

  /** Where `pick` has found none of its fields, only JSON's spelling shows that the text is data. */
  get edits(): Edit[] {
    return this.hasMatch ? [...this.quoted, ...this.others] : this.quoted;
  }

  isInCall(at: number): boolean {
    return at < Math.max(this.ends.keywords, this.ends.pairs);
  }

  /** Stretches must come in order. A value may reach past the end of one. */
  search(from: number, to: number): void {
    for (const { index, 0: sign, groups } of this.text.slice(from, to).matchAll(SIGNS)) {
      const [start, end] = [from + index, from + index + sign.length];
      if (start < this.done) continue;
      const field = groups!.call ? void this.enter(groups!.call, end) : this.fieldAt(start, end, groups!);
      if (field) this.select(field);
    }
  }

  private enter(name: string, bracket: number): void {
    const kind = isMappingClass(name) ? "pairs" : "keywords";
    if (bracket >= this.ends[kind]) this.ends[kind] = endOfBroken(this.text, bracket, bracket);
  }

  private fieldAt(start: number, end: number, groups: Record<string, string | undefined>): Field | undefined {
    const { quoted, bare, keyword, pair } = groups;
    const key = unescaped((quoted ?? bare ?? keyword ?? pair)!);
    if (!this.pass.keeps && endingWith(key, this.cursors).length === 0) return undefined;
    const valueStart = past(SPACE, this.text, end)!;
    const isAt = (pattern: RegExp, at: number): boolean => past(pattern, this.text, at) !== undefined;
    const [isLiteral, isMember] = [isAt(LITERAL, valueStart), isAt(AFTER_MEMBER, start)];
    const isOnItsLine = !/[\r\n]/.test(this.text.slice(end, valueStart));
    const isPlaced = bare ? isMember : start < this.ends[pair ? "pairs" : "keywords"];
    // Any two signs make a quoted word a key.
    const isField = quoted ? +isLiteral + +isMember + +isOnItsLine >= 2 : isLiteral && isPlaced;
    return isField && !isAt(IN_CODE, start) ? { key, start, valueStart, isQuoted: !!quoted } : undefined;
  }

  private select({ key, start, valueStart, isQuoted }: Field): void {
    const { text, cursors, pass } = this;
    const named = endingWith(key, cursors);
    const isBranch = /[[{]/.test(text.charAt(valueStart));
    if (named.length === 0 && cursors.some((cursor) => leadsThrough(key, cursor, isBranch))) return;
    for (const { path } of named) noteMatch(path, pass);
    this.hasMatch ||= named.length > 0;
    const end = (this.done = endOfValue(text, valueStart));
    const edits = isQuoted ? this.quoted : this.others;
    if (end === valueStart || (pass.keeps && named.length > 0)) edits.push({ start, end });
    else edits.push({ start, end: valueStart }, blank(text, valueStart, end));
  }
}
