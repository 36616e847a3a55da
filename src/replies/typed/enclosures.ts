// Brackets and quotation marks of any kind, inside text that has no quotes round it.

const PAIRS = "()[]{}<>“”„“‘’«»‹›「」『』（）【】《》\"\"''``";
const CLOSER_OF = /* @__PURE__ */ (() => new Map(PAIRS.match(/../g)!.map((pair) => [pair[0]!, pair[1]!])))();
const ANY_MARK = /[()[\]{}<>“”„‘’«»‹›「」『』（）【】《》"'`]/g;

/** Text that fails this opens nothing. */
export const MAY_OPEN = /[([{<“„‘«‹「『（【《"`]| '/;

const LETTER_OR_DIGIT = /[\w\u00c0-\u024f]/;
/** `Map<` or `<K`, and not `i<n`. */
const TYPE_NAME_BEFORE = /\b[A-Z]\w+$/;
const TYPE_NAME_AFTER = /^[A-Z]/;

/** In `27" screen`, `it's` and `x < 5`, the mark opens nothing. */
function opens(mark: string, text: string, at: number): boolean {
  if (mark === "<")
    return (
      TYPE_NAME_BEFORE.test(text.slice(Math.max(at - 40, 0), at)) || TYPE_NAME_AFTER.test(text.charAt(at + 1))
    );
  if (mark === "'") return text[at - 1] === " ";
  return mark === '"' ? !LETTER_OR_DIGIT.test(text.charAt(at - 1)) : CLOSER_OF.has(mark);
}

const isApostrophe = (mark: string, text: string, at: number): boolean =>
  (mark === "'" || mark === "’") && LETTER_OR_DIGIT.test(text.charAt(at + 1));

/** Follows the marks through pieces of text that commas have parted. */
export class Enclosures {
  /** The closing marks that are due, innermost last, each with the piece that opened it. */
  private readonly due: { closer: string; piece: number }[] = [];

  get isOpen(): boolean {
    return this.due.length > 0;
  }

  /** Gives the earliest piece whose mark this piece closes, or its own number. */
  read(text: string, piece: number): number {
    let earliest = piece;
    for (const { 0: mark, index } of text.matchAll(ANY_MARK)) {
      // `<` and `'` may have opened nothing after all, so another mark can close past them.
      const depth = this.due.slice(-3).findLastIndex(({ closer }) => closer === mark);
      if (depth >= 0 && !isApostrophe(mark, text, index)) {
        const [closed] = this.due.splice(Math.max(this.due.length - 3, 0) + depth);
        earliest = Math.min(earliest, closed!.piece);
      } else if (opens(mark, text, index)) this.due.push({ closer: CLOSER_OF.get(mark)!, piece });
    }
    return earliest;
  }
}

export function leavesOpen(text: string): boolean {
  if (!MAY_OPEN.test(text)) return false;
  const enclosures = new Enclosures();
  enclosures.read(text, 0);
  return enclosures.isOpen;
}
