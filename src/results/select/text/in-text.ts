// Follows the paths of `pick` and `omit` into the records that a text holds.
import { stringifyJson } from "../../../base/json.js";
import { TERMINAL_CODE } from "../../fit/text/log/clean.js";
import { unquoted } from "../../ingest/open.js";
import { eachStretch, type Records } from "../../ingest/records/stretches.js";
import { mentions } from "../mentions.js";
import { type Cursor, nameOf, type Pass } from "../paths.js";
import { select } from "../selection.js";
import { Columns } from "./columns.js";
import { type Coding, type Edit, edited, shifted, through } from "./edits.js";
import { hceEdits } from "./fenced-hce.js";
import { literalEdits } from "./literals.js";
import { LooseFields } from "./loose-fields.js";
import { escapesIn } from "./strings.js";

const COLOURS: Coding = { codes: /* @__PURE__ */ new RegExp(TERMINAL_CODE, "g"), decode: () => "" };
const ESCAPED_QUOTE = /\\(?:["']|u0022)/;
const MOST_ESCAPINGS = 6;
const PLAIN_NAME = /^[\w -]+$/;
const MAY_HIDE_NAME = /\\[ux]|\x1b|\^\[/;
const MAY_HOLD_FIELDS = /[[{(:\n\r]/;

/** A table is written again as JSON, since what is left of it may no longer read as one. */
function rewritten(source: string, records: Records, cursors: readonly Cursor[], pass: Pass): Edit[] {
  const value = select(records.value, cursors, pass);
  if (value === records.value) return [];
  for (const remark of records.remarks) pass.remarks.add(remark);
  const start = source.startsWith("\ufeff") ? 0 : source.length - source.trimStart().length;
  return [{ start, end: source.replace(/(?<![\r\n])[\r\n]+$/, "").length, text: stringifyJson(value) }];
}

/** Fields in JSON that is quoted inside other text, whether or not either is whole. */
function escapedEdits(prose: string, cursors: readonly Cursor[], pass: Pass, levels: number): Edit[] {
  if (levels === 0 || !ESCAPED_QUOTE.test(prose)) return [];
  return through(prose, escapesIn('"'), (plain) => {
    const fields = new LooseFields(plain, cursors, pass);
    fields.search(0, plain.length);
    return [...fields.edits, ...escapedEdits(plain, cursors, pass, levels - 1)];
  });
}

/** Notes the names that are left in the prose, outside all that was understood. */
function noteDoubts(text: string, understood: readonly Edit[], cursors: readonly Cursor[], pass: Pass): void {
  const open = cursors.filter(({ path }) => !pass.doubted.has(path));
  if (open.length === 0) return;
  const rest = edited(
    text,
    understood.map(({ start, end }) => ({ start, end, text: " " })),
  );
  for (const cursor of open) if (mentions(rest, cursor)) pass.doubted.add(cursor.path);
}

function stretchEdits(text: string, cursors: readonly Cursor[], pass: Pass): Edit[] {
  const [fields, columns] = [new LooseFields(text, cursors, pass), new Columns(text, cursors, pass, editsIn)];
  const [whole, escaped, read]: [Edit[][], Edit[][], Edit[]] = [[], [], []];
  let end = 0;
  for (const { text: source, records } of eachStretch(text)) {
    const start = end;
    end += source.length;
    if (!records || fields.isInCall(start)) fields.search(start, end);
    if (!records) {
      columns.search(start, end);
      escaped.push(shifted(escapedEdits(source, cursors, pass, MOST_ESCAPINGS), start));
      continue;
    }
    read.push({ start, end });
    if (records.format === "CSV" || records.format === "TSV") {
      if (!pass.blanks) whole.push(shifted(rewritten(source, records, cursors, pass), start));
      // What follows a table may be a row of it that has gone wrong.
      if (pass.blanks || end < text.length) columns.table(start);
    } else if (!fields.isInCall(start) || !pass.keeps)
      whole.push(shifted(literalEdits(source, cursors, pass, editsIn), start));
  }
  const edits = [
    hceEdits(text, cursors, pass),
    whole.flat(),
    columns.edits,
    fields.edits,
    escaped.flat(),
  ].flat();
  if (!pass.keeps) noteDoubts(text, [...read, ...edits], cursors, pass);
  return edits;
}

function surelyLacks(text: string, cursors: readonly Cursor[]): boolean {
  const isAbsent = (name: string): boolean => PLAIN_NAME.test(name) && !text.includes(name);
  return cursors.map(nameOf).every(isAbsent) && !MAY_HIDE_NAME.test(text);
}

function plainEdits(text: string, cursors: readonly Cursor[], pass: Pass): Edit[] {
  return unquoted(text) === undefined
    ? stretchEdits(text, cursors, pass)
    : literalEdits(text, cursors, pass, editsIn);
}

function editsIn(text: string, cursors: readonly Cursor[], pass: Pass): Edit[] {
  if (!MAY_HOLD_FIELDS.test(text) || (!pass.keeps && surelyLacks(text, cursors))) return [];
  if (!TERMINAL_CODE.test(text)) return plainEdits(text, cursors, pass);
  return through(text, COLOURS, (plain) => plainEdits(plain, cursors, pass));
}

/** The same text, without the fields or their values. */
export const selectInText = (text: string, cursors: readonly Cursor[], pass: Pass): string =>
  edited(text, editsIn(text, cursors, pass));
