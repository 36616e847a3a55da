// A block is one fence with its notes: a value, a text, or a long text lifted out of a value.
import type { Path, Value } from "../../base/values.js";
import type { Room } from "../budget.js";
import type { ReadablePart, TextPart, ValuePart } from "../ingest/parts.js";
import { asNotes, fenced } from "../render/frame.js";
import { pathInNote } from "../render/names.js";
import { type Continuation, continuationsOf, lackingPart } from "./continuations.js";
import { hasLines, type LongText, longTextsIn } from "./long-texts.js";
import { type TextViews, textViews } from "./text/first-view.js";
import type { TextView } from "./text/page.js";
import { type Fitted, type LinesBelow, ValueViews } from "./value/fit.js";
import { notesOf } from "./value/omission-notes.js";
import { KeyLists } from "./value/lists.js";

export interface BlockSettings {
  legend: boolean;
  /** Whether the caller chose the fields, so that none may go to make room. */
  hasPick: boolean;
  /** Whether a reader can ask for more. If not, the caller wants the cut value, so as much as can be stays in it. */
  canAsk: boolean;
}

export interface Place {
  /** The block's part, in the result that is kept. */
  base: Path;
  /** The view's last line, if it went on from there. Each block leaves room for that. */
  lastLine: (next: Continuation) => string[];
}

export interface BlockView {
  /** Without the last line. */
  text: string;
  next: Continuation[];
  fitted?: Fitted;
}

export interface Block {
  within(room: Room, place: Place): BlockView | undefined;
}

/** What stays in the value of a text that is shown below it, when the caller wants that value. */
const LIFTED_START = 80;
/** Readers of replies pass over a fence in this language, so the value stays the view's only document. */
const LIFTED_LANGUAGE = "lines";

const QUESTION_HINT = "To search or count, read with where, find, sort, limit, group or compute.";
/** A view whose notes have room for fewer names than this has none for the hint. */
const LEAST_NAMES_FOR_HINT = 3;

const withoutLast = (text: string, lines: readonly string[]): string =>
  lines.reduce((rest, line) => rest.slice(0, -line.length - 1), text);

function textBlock(part: TextPart, views: TextViews, liftedFrom?: Path): Block {
  const heading = liftedFrom?.length ? `${pathInNote(liftedFrom)}:\n` : "";
  const write = ({ body, notes }: TextView, last: readonly string[]): string =>
    heading +
    fenced(
      body,
      [...asNotes([...notes, ...(part.missing ?? [])], part.remarks), ...last],
      liftedFrom && LIFTED_LANGUAGE,
    );
  return {
    within(room, { base, lastLine }) {
      const nextOf = ({ next }: TextView): Continuation[] =>
        next < part.text.length ? [{ steps: [...base, ...(liftedFrom ?? [])], from: next }] : [];
      const view = views.within(room, (tried) => write(tried, nextOf(tried).flatMap(lastLine)));
      return view && { text: write(view, []), next: nextOf(view) };
    },
  };
}

export function valueBlock(
  part: ValuePart,
  { legend, hasPick, canAsk }: BlockSettings,
  lifted: readonly LongText[] = [],
): Block & { smallest(): Fitted } {
  const views = new ValueViews({
    value: part.value,
    legend,
    keyLists: new KeyLists(),
    chosen: hasPick ? "kept" : undefined,
    needsRecord: canAsk,
    isFirstView: true,
    lifted: new Map(lifted.map(({ text }) => [text, canAsk ? 0 : LIFTED_START])),
  });
  const notes: LinesBelow = (omissions, most, summaries) => {
    const hint = canAsk && summaries.length > 0 && most > LEAST_NAMES_FOR_HINT ? [QUESTION_HINT] : [];
    return asNotes(
      [...notesOf(omissions, most, summaries), ...(part.missing ?? [])],
      [...(part.remarks ?? []), ...hint],
    );
  };
  return {
    smallest: () => views.smallest(notes),
    within(room, { base, lastLine }) {
      const nextOf = (omissions: Fitted["omissions"]): Continuation[] => {
        const next = continuationsOf(omissions, base);
        return next.length > 0 ? next : lackingPart(omissions, (path) => [...base, ...path]);
      };
      const last = (omissions: Fitted["omissions"]): string[] =>
        nextOf(omissions).slice(0, 1).flatMap(lastLine);
      const fitted = views.within(room, (omissions, most, summaries) => [
        ...notes(omissions, most, summaries),
        ...last(omissions),
      ]);
      return (
        fitted && {
          text: withoutLast(fitted.text, last(fitted.omissions)),
          next: nextOf(fitted.omissions),
          fitted,
        }
      );
    },
  };
}

function liftedBlocks(value: Value, room: Room, { canAsk }: BlockSettings): (LongText & { block: Block })[] {
  return longTextsIn(value, room).flatMap(({ path, text }) => {
    const views = hasLines(text) || !canAsk ? textViews(text, { isFile: false, canAsk }) : undefined;
    if (views === undefined || (!canAsk && views.kind === "plain")) return [];
    return { path, text, block: textBlock({ kind: "text", text }, views, path) };
  });
}

export function blocksOf(part: ReadablePart, room: Room, settings: BlockSettings): Block[] {
  if (part.kind === "text")
    return [
      textBlock(part, textViews(part.text, { isFile: part.handling === "file", canAsk: settings.canAsk })),
    ];
  const lifted = liftedBlocks(part.value, room, settings);
  return [valueBlock(part, settings, lifted), ...lifted.map(({ block }) => block)];
}
