// Looks through the text round a document for what may be more of the answer, or may take it back.
import { shown } from "../../base/wording.js";
import { shapesIn, type ValueShape } from "../schema/shape.js";
import { correctionNote, omissionNote, saysMoreIsDue, takesBack } from "../extract/asides.js";
import { mayBeMeant } from "../extract/choose.js";
import type { Part } from "../extract/finder.js";
import { BULLET } from "../extract/prose.js";
import type { Note } from "../extract/repairs.js";
import type { ReplyDocument } from "./document.js";
import { givesOtherValue } from "./labels.js";
import { type Aside, StrayData } from "./stray-data.js";
import type { Written } from "./written.js";

type Span = Pick<ReplyDocument, "start" | "end">;

/** A line that is not blank, without its margin. */
const FILLED_LINE = /\S[^\r\n]*/g;
const ENDS_IN_MARGIN = /[\r\n][ \t]+$/;
/** One line break at most. */
const NO_BLANK_LINE = /^[ \t]*(?:\r\n?|\n)?[ \t]*$/;
/** A line is judged by its start, which keeps the time linear. */
const LONGEST_LINE = 400;
const LONGEST_GAP = 40;

/** The stretches of the parts that no document covers. Both are in the reply's order. */
function* gapsIn(parts: readonly Part[], spans: readonly Span[], length: number): Generator<[Part, Span]> {
  let next = 0;
  for (const part of parts) {
    // A client's marker is no part of the text that it follows.
    const end = part.isCut ? length : part.start + part.text.length;
    let { start } = part;
    for (; next < spans.length && spans[next]!.start <= end; start = spans[next++]!.end)
      yield [part, { start, end: spans[next]!.start }];
    yield [part, { start, end }];
  }
}

function* asidesIn(reply: string, parts: readonly Part[], spans: readonly Span[]): Generator<Aside> {
  const [first, last] = [spans[0]!.start, spans.at(-1)!.end];
  const isClose = (from: number, to: number): boolean =>
    from <= to && to - from < LONGEST_GAP && NO_BLANK_LINE.test(reply.slice(from, to));
  for (const [part, { start, end }] of gapsIn(parts, spans, reply.length)) {
    if (!mayBeMeant(part) && part.language !== "csv") continue;
    let isInBullet = false;
    for (const { 0: line, index } of reply.slice(start, end).matchAll(FILLED_LINE)) {
      const offset = start + index;
      const hasMargin = ENDS_IN_MARGIN.test(reply.slice(Math.max(offset - LONGEST_GAP, 0), offset));
      isInBullet = BULLET.test(line) || (isInBullet && hasMargin);
      yield {
        text: line.slice(0, LONGEST_LINE).trimEnd(),
        offset,
        isAfter: offset >= first,
        isSetAsData: !isInBullet && (hasMargin || part.language !== undefined),
        touches: isClose(offset + line.length, first) || isClose(last, offset),
      };
    }
  }
}

const mayGrow = (shape: ValueShape): boolean =>
  shapesIn(shape).some((one) => one.type === "array" || (one.type === "object" && one.rest !== undefined));

function strayNote({ text, offset }: Aside): Note {
  const message = `left out ${shown(text)}, but it may be part of the answer; write the whole answer in one code block, with no data outside it`;
  return { code: "SUSPECT", reason: "left-out", offset, message };
}

/** The first sign of a cut, and the first doubt. `spans` are the blocks that `root` was read from. */
export function doubtsRound(
  reply: string,
  parts: readonly Part[],
  spans: readonly Span[],
  root: Written,
  shape: ValueShape,
): Note[] {
  const { start, end } = spans[0]!;
  const isFenced = parts.findLast((part) => part.start <= start)?.language !== undefined;
  let stray: StrayData | undefined;
  let isOpenEnded: boolean | undefined;
  let cut: Note | undefined;
  let doubt: Note | undefined;
  for (const aside of asidesIn(reply, parts, spans)) {
    const { text, offset, isAfter } = aside;
    // Whatever comes before a code block led up to it.
    if (isFenced && !isAfter) continue;
    stray ??= new StrayData(root, shape, reply.slice(start, end), isFenced);
    if (isAfter && saysMoreIsDue(text) && (isOpenEnded ??= mayGrow(shape)))
      cut ??= omissionNote(text, offset);
    else if (doubt) continue;
    else if (isAfter && (takesBack(text) || givesOtherValue(text, root, shape)))
      doubt = correctionNote(text, offset);
    else if (stray.mayBeData(aside)) doubt = strayNote(aside);
  }
  return [cut, doubt].filter((note) => note !== undefined);
}
