// Strict reading, where a value that may be wrong is an error. A model reads these messages when `ask` asks again.
import { HCEError } from "../base/errors.js";
import { shown } from "../base/wording.js";
import type { Repair } from "./extract/repairs.js";
import { Binder } from "./typed/binder.js";
import type { ReplyDocument } from "./typed/document.js";
import { ReplyReader } from "./typed/reader.js";
import { RecordFeed } from "./typed/record-feed.js";

type Doubt = Pick<Repair, "code" | "reason" | "message">;

const isSuspect = ({ code }: Doubt): boolean => code === "SUSPECT";
const isCut = ({ code }: Doubt): boolean => code === "CUT_OFF" || code === "LAST_CELL";

/** What to write instead, by the repair's reason. */
const REMEDIES: Record<string, string> = {
  "unknown-key": "leave it out, or use the name that the form has",
  indentation: "indent each record by one space, and put no other text among them",
  sentence: "put only the answer in the code block, with each text in double quotes",
};
const USUAL_REMEDY =
  "if that is the text that you mean, put it in double quotes, and if not, write the value alone";

/** As in `…; if it is one number, write 1299`. */
const ENDS_WITH_REMEDY = /; [^;]*\b(?:write|put|leave|part)\b[^;]*$/;

function withRemedy({ reason = "", message }: Doubt): string {
  return ENDS_WITH_REMEDY.test(message) ? message : `${message}; ${REMEDIES[reason] ?? USUAL_REMEDY}`;
}

/** The line that a repair is on, or the last one before it that has text. */
function foundAt(text: string, line: number): string {
  const lines = text.split(/\r\n?|\n/, line);
  return shown(lines.findLast((one) => one.trim() !== "")?.trim() ?? "");
}

export function requireWhole(repairs: readonly Repair[], text: string): void {
  const cut = repairs.find(isCut);
  if (cut === undefined) return;
  const { line, message } = cut;
  throw new HCEError(
    "RECORD_COUNT",
    `The reply was cut off on line ${line}, at ${foundAt(text, line)}: ${message}. Write all of it, and close the code block.`,
    { line },
  );
}

/** For the doubts that belong to no one value, and so were not refused when it was bound. */
export function requireSure(repairs: readonly Repair[], text: string): void {
  requireWhole(repairs, text);
  const doubt = repairs.find((repair) => isSuspect(repair) || repair.code === "MISSING_SECTION");
  if (doubt === undefined) return;
  const { line } = doubt;
  const advice = isSuspect(doubt)
    ? withRemedy(doubt)
    : `${doubt.message}; write each record whole on its line`;
  throw new HCEError("SCHEMA", `The reply is unclear on line ${line}, at ${foundAt(text, line)}: ${advice}`, {
    line,
  });
}

/** Refuses a suspect value as it would an invalid one, so it has a path, no stream yields it, and `skipInvalid` can leave it out. */
class StrictBinder extends Binder {
  private notesChecked = 0;

  override value(...given: Parameters<Binder["value"]>): ReturnType<Binder["value"]> {
    return this.refusingSuspects(() => super.value(...given));
  }

  override item(...given: Parameters<Binder["item"]>): ReturnType<Binder["item"]> {
    return this.refusingSuspects(() => super.item(...given));
  }

  private refusingSuspects<Result>(bind: () => Result): Result {
    const result = bind();
    for (const note of this.notes.splice(this.notesChecked))
      if (isSuspect(note)) this.refuse("SCHEMA", note.offset, withRemedy(note), note.path);
      else this.notes.push(note);
    this.notesChecked = this.notes.length;
    return result;
  }
}

export class StrictReader extends ReplyReader {
  override binderFor(...given: Parameters<ReplyReader["binderFor"]>): Binder {
    const { names, isJson, shared } = super.binderFor(...given);
    return new StrictBinder(names, isJson, this.limits, [], shared);
  }
}

/** Gives no more records once the lines themselves are in doubt, since the reply will end in an error. */
export class StrictFeed extends RecordFeed {
  private readonly notesCleared = new WeakMap<ReplyDocument, number>();

  override hasMore(document?: ReplyDocument): boolean {
    return super.hasMore(document) && !this.isInDoubt(document ?? this.reader.likelyDocument());
  }

  /** The binder asked about the reply's other commas, so only the whole reply can clear this record. */
  protected override mustWait({ shared }: Binder): boolean {
    return shared.isTight !== undefined;
  }

  private isInDoubt(document: ReplyDocument | undefined): boolean {
    if (document === undefined) return false;
    const { notes } = document;
    let cleared = this.notesCleared.get(document) ?? 0;
    while (cleared < notes.length && !isSuspect(notes[cleared]!)) cleared++;
    this.notesCleared.set(document, cleared);
    return cleared < notes.length;
  }
}
