// A code block of rows with no header, where the schema is one table.
import { tableHeader } from "../schema/instructions.js";
import { tableRecords } from "../schema/shape.js";
import type { Part } from "../extract/finder.js";
import type { Note } from "../extract/repairs.js";
import { Binder } from "./binder.js";
import { type Expectations, RANK, type ReplyDocument } from "./document.js";
import { Pieces } from "./pieces.js";
import { REPLY_PARSER } from "./reply-parser.js";
import { takesText } from "./takes.js";
import { type List, NodeMaker, type TableHead, type Written } from "./written.js";

/**
 * The rows, in the columns that the instructions show, if every one fits. Where all columns take text, the first line
 * could as well be a header with other names, so nothing is read.
 */
export function headlessTable(part: Part, { shape, names, limits }: Expectations): ReplyDocument | undefined {
  const records = tableRecords(shape);
  if (records === undefined || part.language === undefined || !part.isClosed) return undefined;
  const required = records.fields.filter(({ optional }) => !optional);
  if (required.length < 2 || required.every((field) => takesText(field.shape))) return undefined;

  const { start, text } = part;
  const maker = new NodeMaker((name) => names.has(name));
  const header = `${tableHeader(records)}\n`;
  const head = REPLY_PARSER.parse(header, { startRule: "ReadHead", reply: maker }) as TableHead;
  const root: List = { kind: "list", offset: start, items: [], head };
  const message = "read rows with no header in the order of the form";
  const notes: Note[] = [{ code: "SLIP", reason: "header", offset: start, message }];
  const pieces = new Pieces(start, maker, limits);
  pieces.push(text);
  pieces.isOver = true;
  for (let line = pieces.nextLine(); line; line = pieces.nextLine()) {
    const read = pieces.fromLine<Written>("ReadRow", line, 1);
    if (read.end === undefined) return undefined;
    root.items.push(read.piece);
    for (const slip of read.slips) notes.push(slip);
    pieces.take(read.end);
  }
  if (!new Binder(names, false, limits).fits(root, shape)) return undefined;
  return { start, end: start + text.length, root, notes, rank: RANK.sure, isJson: false };
}
