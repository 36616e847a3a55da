// Follows the paths of `pick` and `omit` into the records that a text holds.
import { stringifyJson } from "../../base/json.js";
import { unquoted } from "../ingest/open.js";
import { stretchesOf } from "../ingest/records/stretches.js";
import { type Cursor, type Pass, select } from "./selection.js";

const MAY_HOLD_RECORDS = /[[{\n]/;
const QUOTED_KEY = /(["'])((?:\\.|(?!\1)[^\\\n]){1,200})\1\s*:\s*/g;
const TOKEN = /"(?:\\[^]?|[^"\\])*"?|'(?:\\[^]?|[^'\\])*'?|[[\]{}]|[^"'[\]{},\n]+|[^]/y;

/** Where the value that starts here ends, or the text does. */
function endOfValue(text: string, start: number): number {
  let [end, depth] = [start, 0];
  do {
    TOKEN.lastIndex = end;
    const token = TOKEN.exec(text)?.[0] ?? "";
    depth += token === "[" || token === "{" ? 1 : token === "]" || token === "}" ? -1 : 0;
    end += token.length;
  } while (depth > 0 && end < text.length);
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

/** The same text, but for the records that lose a field, which are written again as JSON. */
export function selectInText(text: string, cursors: readonly Cursor[], pass: Pass): string {
  const inner = unquoted(text);
  if (inner !== undefined) {
    const selected = selectInText(inner, cursors, pass);
    return selected === inner ? text : JSON.stringify(selected);
  }
  if (!MAY_HOLD_RECORDS.test(text)) return text;
  const pieces = stretchesOf(text).map(({ text: source, records }) => {
    if (records === undefined) return pass.keeps ? source : blanked(source, cursors, pass);
    const value = select(records.value, cursors, pass);
    if (value === records.value) return source;
    for (const remark of records.remarks) pass.remarks.add(remark);
    const lines = records.format === "JSON Lines" && Array.isArray(value) ? value : [value];
    return lines.map((line) => stringifyJson(line)).join("\n") + (source.endsWith("\n") ? "\n" : "");
  });
  return pieces.join("");
}
