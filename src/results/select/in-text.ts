// Follows the paths of `pick` and `omit` into the records that a text holds.
import { stringifyJson } from "../../base/json.js";
import { unquoted } from "../ingest/open.js";
import { eachStretch } from "../ingest/records/stretches.js";
import { type Cursor, type Pass, select } from "./selection.js";

const MAY_HOLD_RECORDS = /[[{\n\r]/;
const QUOTED_KEY = /(["'])((?:\\.|(?!\1)[^\\\n]){1,200})\1\s*:\s*/g;
const TOKEN = /[^"'[\]{}(),\n]+|[^]/y;
/** JSON that is quoted inside a line of text, with a backslash before each of its quotes. */
const QUOTED_JSON = /"[[{][\s[{]{0,20}\\"/g;

/** Just past the quote that closes a string, or the end of the text. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start]) at += text[at] === "\\" ? 2 : 1;
  return Math.min(at + 1, text.length);
}

/** Where the value that starts here ends, or the text does. */
function endOfValue(text: string, start: number): number {
  let [end, depth] = [start, 0];
  let goesOn: boolean;
  do {
    TOKEN.lastIndex = end;
    const token = TOKEN.exec(text)?.[0] ?? "";
    depth += Number(/^[[{(]/.test(token)) - Number(/^[\]})]/.test(token));
    end = /^["']/.test(token) ? endOfString(text, end) : end + token.length;
    // A prefix or a class's name may stand before the value itself, as in Python.
    goesOn = depth > 0 || (/\w$/.test(token) && /["'(]/.test(text.charAt(end)));
  } while (goesOn && end < text.length);
  return end;
}

/** JSON that is cut or broken has no paths to follow. So that it cannot leak, every key that ends one loses its value. */
function blanked(prose: string, cursors: readonly Cursor[], { found }: Pass): string {
  let [result, done] = ["", 0];
  for (const { index, 0: whole, 2: key } of prose.matchAll(QUOTED_KEY)) {
    const named =
      index < done ? [] : cursors.filter(({ steps }) => steps.findLast((step) => step !== "*") === key);
    if (named.length === 0) continue;
    for (const { path } of named) found.add(path);
    result += `${prose.slice(done, index + whole.length)}…`;
    done = endOfValue(prose, index + whole.length);
  }
  return result + prose.slice(done);
}

function selectInQuoted(prose: string, cursors: readonly Cursor[], pass: Pass): string {
  let [result, done] = ["", 0];
  for (const { index } of prose.matchAll(QUOTED_JSON)) {
    if (index < done) continue;
    const end = endOfString(prose, index);
    const quoted = prose.slice(index, end);
    result += prose.slice(done, index) + (unquoted(quoted) ? selectInText(quoted, cursors, pass) : quoted);
    done = end;
  }
  return result + prose.slice(done);
}

/** The same text, but for the records that lose a field, which are written again as JSON. */
export function selectInText(text: string, cursors: readonly Cursor[], pass: Pass): string {
  const inner = unquoted(text);
  if (inner !== undefined) {
    const selected = selectInText(inner, cursors, pass);
    return selected === inner ? text : JSON.stringify(selected);
  }
  if (!MAY_HOLD_RECORDS.test(text)) return text;
  const pieces = Array.from(eachStretch(text), ({ text: source, records }) => {
    if (records === undefined)
      return pass.keeps ? source : blanked(selectInQuoted(source, cursors, pass), cursors, pass);
    const value = select(records.value, cursors, pass);
    if (value === records.value) return source;
    for (const remark of records.remarks) pass.remarks.add(remark);
    const lines = records.format === "JSON Lines" && Array.isArray(value) ? value : [value];
    const [before, after] = [
      source.slice(0, -source.trimStart().length),
      source.slice(source.trimEnd().length),
    ];
    return before.replace("\ufeff", "") + lines.map((line) => stringifyJson(line)).join("\n") + after;
  });
  return pieces.join("");
}
