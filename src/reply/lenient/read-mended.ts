// Reads one document that may have wrong counts, or stop early.
import { delimitersOf, unpadded } from "../../base/dialect.js";
import { type Fault, isFault } from "../../base/errors.js";
import type { Value } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import type { DecodeSettings } from "../../codec/decode.js";
import { evaluateRoot } from "../../evaluate/evaluate.js";
import { tryParse } from "../../parse/run-parser.js";
import { lastLineOf, linesOf } from "../lines.js";
import { type Ending, Mender } from "./mend.js";
import type { Note } from "./repairs.js";

export interface Mended {
  value: Value;
  notes: Note[];
}

interface Attempt {
  mender: Mender;
  evaluate(): Value;
}

/** How far before the cut a parse can fail: an escape or a delimiter is refused at its start. */
const LONGEST_TOKEN = 8;
/** Each step back is a whole parse, so after this many the steps double. */
const SINGLE_STEPS = 16;

function attempt(text: string, ending: Ending, settings: DecodeSettings): Attempt | Fault {
  const parsed = tryParse(text, settings);
  if (isFault(parsed)) return parsed;
  const mender = new Mender(ending);
  mender.block(parsed.root);
  return { mender, evaluate: () => evaluateRoot(parsed.root, settings.reading) };
}

/** The places where an item of the last line may end, from the right. Inside quotes they fail to parse. */
function* stepsBack(
  text: string,
  lineStart: number,
  { dialect }: DecodeSettings,
): Generator<[number, Ending]> {
  const { recordDelimiter, nestedDelimiter } = unpadded(dialect);
  for (let at = text.length - 1, found = 0, next = 1; at > lineStart; at--) {
    const endsItem = recordDelimiter !== "" && text.startsWith(recordDelimiter, at);
    if (!(endsItem || text.startsWith(nestedDelimiter, at)) || ++found < next) continue;
    next = found < SINGLE_STEPS ? found + 1 : found * 2;
    yield [at, endsItem ? "afterItem" : "anywhere"];
  }
}

/** The start of a section's header, cut before its bracket or colon, reads as a row. */
function readsHeaderAsRow(text: string, { mender }: Attempt): boolean {
  const { start, end } = lastLineOf(text);
  return (
    mender.isCut && mender.lastSectionOffset < start && text.slice(start, end).trimStart().startsWith(".")
  );
}

function withoutCutEnd(
  text: string,
  withinLine: boolean,
  settings: DecodeSettings,
): [Attempt, number] | undefined {
  let { start } = lastLineOf(text);
  for (const [end, ending] of withinLine ? stepsBack(text, start, settings) : []) {
    const shorter = attempt(text.slice(0, end), ending, settings);
    if (!isFault(shorter) && !readsHeaderAsRow(text, shorter)) return [shorter, end];
  }
  const marginFrom = (offset: number): number => linesOf(text, offset).next().value?.margin ?? 0;
  const isOutermost = marginFrom(start) <= marginFrom(0);
  for (let dropped = 0; start > 0 && dropped <= settings.limits.maxDepth; dropped++) {
    const rest = text.slice(0, start);
    const shorter = attempt(rest, "afterItem", settings);
    // A line at the outer margin follows only a finished block. After an unfinished one, it is unindented rows.
    if (!isFault(shorter)) return shorter.mender.isCut && isOutermost ? undefined : [shorter, start];
    // A key whose only entry was dropped goes with it.
    const line = lastLineOf(rest);
    if (shorter.offset < line.end) break;
    start = line.start;
  }
  return undefined;
}

function endsInPartOfMark(text: string, { dialect }: DecodeSettings): boolean {
  const isCutMark = (mark: string): boolean =>
    mark.split("").some((_, length) => length > 0 && text.endsWith(mark.slice(0, length)));
  return [...delimitersOf(dialect), unpadded(dialect).missingValue].some(isCutMark);
}

/** Whether the end of the text must go, and if so whether some of its line may stay. */
function diagnose(
  text: string,
  whole: Attempt | Fault,
  settings: DecodeSettings,
): "keep" | "dropItem" | "dropLine" {
  const { start, end } = lastLineOf(text);
  if (isFault(whole)) {
    if (whole.offset < start || (whole.code !== "SYNTAX" && whole.code !== "GROUP_HEADER")) return "keep";
    // A line that the parser cannot even begin is not the cut start of anything.
    if (text.slice(start, whole.offset).trim() === "")
      return whole.code === "GROUP_HEADER" ? "dropLine" : "keep";
    return whole.offset >= end - LONGEST_TOKEN ? "dropItem" : "keep";
  }
  if (!whole.mender.isCut) return "keep";
  if (readsHeaderAsRow(text, whole)) return "dropLine";
  return endsInPartOfMark(text, settings) ? "dropItem" : "keep";
}

/** `end` says what is known of the text's end. Throws the fault that no repair covers. */
export function readMended(
  text: string,
  end: "closed" | "unknown" | "cut",
  settings: DecodeSettings,
): Mended {
  let result = attempt(text, end === "closed" ? "closed" : "anywhere", settings);
  const action = end === "closed" ? "keep" : diagnose(text, result, settings);
  const notes: Note[] = [];
  let length = lastLineOf(text).end;
  const shortened = action === "keep" ? undefined : withoutCutEnd(text, action === "dropItem", settings);
  if (shortened !== undefined) {
    const dropped = text.slice(shortened[1]).trim();
    [result, length] = shortened;
    notes.push({ code: "CUT_OFF", offset: length, message: `dropped the unfinished end, ${shown(dropped)}` });
  }
  if (isFault(result)) throw result;
  const { mender } = result;
  if (mender.ending === "anywhere" && !mender.droppedLast && (mender.isCut || end === "cut" || shortened)) {
    notes.push({
      code: "LAST_CELL",
      offset: length,
      message: "the text stops here, so the last cell may be cut",
    });
  }
  return { value: result.evaluate(), notes: [...mender.notes, ...notes] };
}
