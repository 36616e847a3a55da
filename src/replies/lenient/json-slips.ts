// JSON as models write it: with comments, trailing commas, curly quotes and Python's literals.
import { fault } from "../../base/errors.js";
import type { Note } from "../extract/repairs.js";

const TOKEN =
  /(\s+)|(\/\/.*|# .*|\/\*[^]*?(?:\*\/|$))|("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|“[^“”"\n]*”)|((?:-?\d[\d.eE+-]*|true|false|null|True|False|None)(?![^\s,\]}/]))|([,:[\]{}])|[^\s,:[\]{}]+/y;
/** A bracket that opens values, and not the count of `[2](a,b):`. */
const OPENS_NO_COUNT = /^[[{]\s*(?:[^\d\]}]|\d+(?![\d\]}]))/;
/** `{"a":` or `[{"a":`. */
const OPENS_WITH_QUOTED_KEY = /^[\s[]*\{\s*"[^"']*"\s*:/;
const PYTHON: Record<string, string> = { True: "true", False: "false", None: "null" };

interface Scan {
  /** Just past the bracket that closes the first one, or the end of the text. */
  end: number;
  /** Each has the length of what it replaces, so that every offset holds. */
  edits: { offset: number; text: string; slip: string }[];
  /** Where text stands that JSON does not have. */
  firstWord?: number;
  missingComma?: number;
  /** Whether it has a quoted key or double quotes. Spaces do not count, so `[1,True]` and `[1, True]` agree. */
  isJson: boolean;
}

/** Reads from an opening bracket to its closing one. */
export function scanJson(text: string, start: number): Scan {
  const scan: Scan = { end: text.length, edits: [], isJson: false };
  const edit = (offset: number, replacement: string, slip: string): unknown =>
    scan.edits.push({ offset, text: replacement, slip });
  let [depth, last, lastOffset] = [0, "", start];
  for (let offset = start; offset < text.length;) {
    TOKEN.lastIndex = offset;
    const [token, space, comment, quoted, literal, mark] = TOKEN.exec(text)!;
    // After bare text, `//` is more likely part of a link.
    const isComment = comment !== undefined && (scan.firstWord === undefined || last !== ":");
    const length = comment !== undefined && !isComment ? 1 : token.length;
    if (isComment) edit(offset, token.replace(/[^\r\n]/g, " "), "a comment");
    else if (!space) {
      if ((quoted ?? literal) && (last === "value" || last === "]" || last === "}"))
        scan.missingComma ??= offset;
      if (quoted?.startsWith("“")) edit(offset, `"${token.slice(1, -1)}"`, "curly quotes");
      if (literal && PYTHON[token]) edit(offset, PYTHON[token], `Python's ${token}`);
      scan.isJson ||= quoted ? !token.includes("'") : mark === ":" && text[lastOffset] === "'";
      if (!quoted && !literal && !mark) scan.firstWord ??= offset;
      if (mark === "[" || mark === "{") depth++;
      if (mark === "]" || mark === "}") {
        if (last === ",") edit(lastOffset, " ", "a trailing comma");
        if (--depth === 0) return { ...scan, end: offset + 1 };
      }
      [last, lastOffset] = [mark ?? "value", offset];
    }
    offset += length;
  }
  return scan;
}

/** Some of JSON's tokens with no space between them: an opening bracket, or a value or closing bracket with what may follow it. */
const COMPACT_TOKENS =
  /(?:[[{]|(?:"[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[\]}])(?:[,:](?![\]}])|(?=[\]}])|\n?$)){1,500}/y;

/** Whether a text is JSON as programs write it, which has no slip to look for. */
export function isCompactJson(text: string): boolean {
  if (text[0] !== "[" && text[0] !== "{") return false;
  for (COMPACT_TOKENS.lastIndex = 0; COMPACT_TOKENS.test(text);)
    if (COMPACT_TOKENS.lastIndex === text.length) return /[\]}]\n?$/.test(text.slice(-2));
  return false;
}

/** If the text is plainly JSON, it is returned without its slips. */
export function mendJson(text: string, notes: Note[]): string {
  const start = text.search(/\S/);
  if (!OPENS_NO_COUNT.test(text.slice(start, start + 200))) return text;
  const { end, edits, firstWord, missingComma, isJson } = scanJson(text, start);
  if (firstWord !== undefined) {
    const message = "this looks like JSON, but has text with no quotes, which is kept as a string";
    if (OPENS_WITH_QUOTED_KEY.test(text.slice(0, firstWord)))
      notes.push({ code: "SUSPECT", offset: firstWord, message });
    return text;
  }
  if (missingComma !== undefined && isJson)
    throw fault("SYNTAX", "expected a comma before this value", missingComma);
  // Alone, `[1 2]` is how a writer spells the text "1 2".
  if (missingComma !== undefined && text.includes(", "))
    notes.push({
      code: "SUSPECT",
      offset: missingComma,
      message: "kept two values as one text, but a comma may be missing",
    });
  const isClosed =
    /[\]}]/.test(text.charAt(end - 1)) && edits.every((edit) => edit.offset + edit.text.length < end);
  let [mended, copied] = ["", 0];
  for (const edit of edits.sort((left, right) => left.offset - right.offset)) {
    if (!isJson && edit.slip !== "a trailing comma" && !(edit.slip === "a comment" && isClosed)) continue;
    notes.push({ code: "SLIP", offset: edit.offset, message: `corrected ${edit.slip}, as in JSON` });
    mended += text.slice(copied, edit.offset) + edit.text;
    copied = edit.offset + edit.text.length;
  }
  return mended + text.slice(copied);
}
