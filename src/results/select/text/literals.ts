// Follows paths through JSON or Python that is known to be whole, and edits it where it stands.
import { isMappingClass } from "../../ingest/records/python-objects.js";
import { type Cursor, type Pass, stays } from "../paths.js";
import { blank, type Edit, type FindEdits, shifted, through } from "./edits.js";
import { endOfString, escapesIn, past, unescaped } from "./strings.js";

const SPACE = /\s*/y;
const SEPARATOR = /\s*,?\s*/y;
/** A scalar, or the name before a string or a bracket. */
const WORD = /<(?:[^<>\n]|<[^<>\n]*>)*>|[^\s,:"'()[\]{}]*/y;
const COLON = /\s*:\s*/y;
const KEYWORD = /\w+=/y;
const QUOTED_KEY = /^u?(["'])([^]*)\1$/;

interface Item {
  start: number;
  end: number;
  isKept: boolean;
}

/** What a bracket holds. `"mapping"` is the call round a list of `"pairs"`. */
type Holds = "items" | "members" | "mapping" | "pairs";

function keyOf(source: string): string {
  const quoted = QUOTED_KEY.exec(source)?.[2];
  return quoted === undefined ? source : unescaped(quoted);
}

function holdsOf(name: string, bracket: string, outer: Holds): Holds {
  if (bracket === "{") return "members";
  if (bracket === "[") return outer === "mapping" ? "pairs" : "items";
  return isMappingClass(name.slice(name.lastIndexOf(".") + 1)) ? "mapping" : "items";
}

/** Each item goes with the comma after it, and those at the end with the comma before them. */
function removals(items: readonly Item[], closer: number): Edit[] {
  const last = items.findLastIndex(({ isKept }) => isKept);
  if (last < 0) return items.length > 0 ? [{ start: items[0]!.start, end: closer, text: "" }] : [];
  const edits = items.flatMap(({ start, isKept }, index) =>
    isKept || index > last ? [] : { start, end: items[index + 1]!.start, text: "" },
  );
  if (last < items.length - 1) edits.push({ start: items[last]!.end, end: items.at(-1)!.end, text: "" });
  return edits;
}

/** Each method reads from a place, and gives the place just past what it has read. */
class LiteralWalk {
  readonly edits: Edit[] = [];

  constructor(
    private readonly text: string,
    private readonly pass: Pass,
    private readonly inText: FindEdits,
  ) {}

  value(start: number, cursors: readonly Cursor[], outer: Holds = "items"): number {
    const { text } = this;
    const at = past(WORD, text, start)!;
    const mark = text.charAt(at);
    if (mark === '"' || mark === "'") return this.string(at, cursors);
    if (mark !== "{" && mark !== "[" && mark !== "(") return Math.max(at, start + 1);
    return this.items(at, cursors, holdsOf(text.slice(start, at), mark, outer));
  }

  private string(start: number, cursors: readonly Cursor[]): number {
    const end = endOfString(this.text, start);
    if (cursors.length === 0) return end;
    const find = (plain: string): Edit[] => this.inText(plain, cursors, this.pass);
    const inner = through(this.text.slice(start + 1, end - 1), escapesIn(this.text[start]!), find);
    for (const edit of shifted(inner, start + 1)) this.edits.push(edit);
    return end;
  }

  private items(opener: number, cursors: readonly Cursor[], holds: Holds): number {
    const { text } = this;
    const items: Item[] = [];
    let at = past(SPACE, text, opener + 1)!;
    while (at < text.length && !"]})".includes(text[at]!)) {
      const item = cursors.length > 0 || holds === "members" ? this.item(at, cursors, holds) : undefined;
      if (item) items.push(item);
      at = past(SEPARATOR, text, item?.end ?? this.value(at, cursors))!;
    }
    if (!this.pass.blanks && items.some(({ isKept }) => !isKept))
      for (const edit of removals(items, at)) this.edits.push(edit);
    return at + 1;
  }

  private item(start: number, cursors: readonly Cursor[], holds: Holds): Item {
    const { text } = this;
    if (holds === "pairs" && text[start] === "(") return this.pair(start, cursors);
    const afterKeyword = past(KEYWORD, text, start);
    if (afterKeyword) return this.field(start, text.slice(start, afterKeyword - 1), afterKeyword, cursors);
    const end = this.value(start, holds === "members" ? [] : cursors, holds);
    const afterColon = past(COLON, text, end);
    if (afterColon === undefined) return { start, end, isKept: true };
    return this.field(start, text.slice(start, end), afterColon, cursors);
  }

  private pair(start: number, cursors: readonly Cursor[]): Item {
    const { text } = this;
    const keyStart = past(SPACE, text, start + 1)!;
    const keyEnd = this.value(keyStart, []);
    const field = this.field(start, text.slice(keyStart, keyEnd), past(SEPARATOR, text, keyEnd)!, cursors);
    return { ...field, end: past(SEPARATOR, text, field.end)! + 1 };
  }

  private field(start: number, key: string, valueStart: number, cursors: readonly Cursor[]): Item {
    const { length } = this.edits;
    let end: number | undefined;
    const descend = (deeper: readonly Cursor[]): void => void (end = this.value(valueStart, deeper));
    const isKept = cursors.length === 0 || stays(keyOf(key), cursors, this.pass, descend);
    end ??= this.value(valueStart, []);
    if (!isKept) this.edits.length = length;
    if (!isKept && this.pass.blanks) this.edits.push(blank(this.text, valueStart, end));
    return { start, end, isKept };
  }
}

/** The text is one value, or several with white space between them. `inText` follows paths into its strings. */
export function literalEdits(
  text: string,
  cursors: readonly Cursor[],
  pass: Pass,
  inText: FindEdits,
): Edit[] {
  const walk = new LiteralWalk(text, pass, inText);
  for (let at = 0; (at = past(SPACE, text, at)!) < text.length;) at = walk.value(at, cursors);
  return walk.edits;
}
