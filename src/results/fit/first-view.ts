// The parts of a result in one budget. Prose is cut last, then what is small stays whole, and the rest share alike.
import type { Value } from "../../base/values.js";
import { type Budget, Room } from "../budget.js";
import { contentOf, type ReadablePart } from "../ingest/parts.js";
import { asNotes, fenced, wholeText, wholeValue } from "../render/frame.js";
import { type Block, type BlockSettings, blocksOf, type BlockView, valueBlock } from "./blocks.js";
import type { Continuation } from "./continuations.js";
import type { Fitted } from "./value/fit.js";

/** The text for one part. */
export interface Piece {
  origin: number | undefined;
  text: string;
}

export interface CutView {
  /** Without the last line. */
  pieces: Piece[];
  /** What a reader can ask of: the one part that was cut, or the list of all. */
  root: Value;
  next: Continuation[];
  /** The first value's cut. */
  fitted: Fitted | undefined;
}

/** The line that reads on from a place in `root`, if there is a tool for that. */
export type LastLine = (root: Value, next: Continuation) => string[];

/** Prose stays whole up to this share of the room. */
const PROSE_SHARE = 0.7;
/** A smaller share has no room for data beside its legend and notes. */
const LEAST_TOKENS_EACH = 200;
const FENCE_LINE = /^[\t >]*(?:```|~~~)/m;

export const joined = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join("\n");

export class FirstView {
  private readonly wholes: (string | undefined)[];
  private readonly blocks: Block[][] = [];
  private plainBlock: ReturnType<typeof valueBlock> | undefined;

  constructor(
    private readonly parts: readonly ReadablePart[],
    private readonly budget: Budget,
    private readonly settings: BlockSettings,
  ) {
    this.wholes = parts.map((part) =>
      budget.isSurelyOver(contentOf(part)) ? undefined : this.wholeOf(part),
    );
  }

  /** All of it, if that fits. */
  whole(): Piece[] | undefined {
    if (this.wholes.includes(undefined)) return undefined;
    const pieces = this.parts.map(({ origin }, index) => ({ origin, text: this.wholes[index]! }));
    return this.budget.fits(joined(pieces)) ? pieces : undefined;
  }

  within(room: Room, lastLine: LastLine): CutView | undefined {
    return this.sideBySide(room, lastLine) ?? this.asOneValue(room, lastLine);
  }

  /** The shortest texts that could be a view, whatever the budget. */
  smallest(): string[] {
    const { text } = this.oneValue().smallest();
    const whole = this.parts.map((part) => this.wholeOf(part)).join("\n");
    return whole.length < text.length * 4 ? [text, whole] : [text];
  }

  private wholeOf(part: ReadablePart): string {
    const notes = asNotes(part.missing ?? [], part.remarks);
    if (part.kind === "value") return wholeValue(part.value, this.settings.legend, notes);
    return part.handling && notes.length === 0 ? part.text : wholeText(part.text, notes);
  }

  /** Beside a cut part, a text's own fence could close ours. */
  private wholeBesideOthers(index: number): string | undefined {
    const [part, whole] = [this.parts[index]!, this.wholes[index]];
    if (part.kind === "value" || whole !== part.text) return whole;
    return FENCE_LINE.test(whole) ? fenced(whole, []) : wholeText(whole, []);
  }

  /** The texts of the parts that stay whole, by their indexes, and the room that they leave. */
  private keptWhole(room: Room): { texts: Map<number, string>; left: Room } {
    const texts = new Map<number, string>();
    const shortestFirst = [...this.parts.keys()]
      .flatMap((index) => {
        const text = this.wholeBesideOthers(index);
        return text === undefined ? [] : { index, text };
      })
      .sort((left, right) => left.text.length - right.text.length);
    let [left, proseLoad] = [room, 0];
    const keep = (index: number, text: string): void =>
      void (texts.set(index, text), (left = left.less(text)));
    const hasData = this.parts.some(({ kind }) => kind === "value");
    for (const { index, text } of shortestFirst)
      if (hasData && this.parts[index]!.kind === "text" && (proseLoad += room.load(text)) <= PROSE_SHARE)
        keep(index, text);
    for (const { index, text } of shortestFirst) {
      const others = this.parts.length - texts.size;
      if (!texts.has(index) && others > 1 && left.part(1 / others).load(text) <= 1) keep(index, text);
    }
    return { texts, left };
  }

  private sideBySide(room: Room, lastLine: LastLine): CutView | undefined {
    const { parts, budget, settings } = this;
    const kept = this.keptWhole(room);
    const cut = [...parts.keys()].filter((index) => !kept.texts.has(index));
    if (cut.length > 1 && kept.left.size < cut.length * LEAST_TOKENS_EACH) return undefined;
    const root = cut.length === 1 ? contentOf(parts[cut[0]!]!) : parts.map(contentOf);
    const outerRoom = new Room(budget.maxTokens, budget.maxCharacters);
    const queue = cut.flatMap((index) =>
      (this.blocks[index] ??= blocksOf(parts[index]!, outerRoom, settings)).map((block) => ({
        index,
        block,
      })),
    );
    const views: (BlockView & { index: number })[] = [];
    let { left } = kept;
    for (const { index, block } of queue) {
      const place = {
        base: cut.length === 1 ? [] : [index],
        lastLine: (next: Continuation) => lastLine(root, next),
      };
      const view = block.within(left.part(1 / (queue.length - views.length)), place);
      if (view === undefined) return undefined;
      views.push({ ...view, index });
      left = left.less(view.text);
    }
    const pieces = parts.map(({ origin }, index) => {
      const own = views.filter((view) => view.index === index).map(({ text }) => text);
      // A blank line keeps what follows from reading as one more note.
      return {
        origin,
        text: kept.texts.get(index) ?? own.join("\n") + (index < parts.length - 1 ? "\n" : ""),
      };
    });
    const all = views.flatMap(({ next }) => next);
    const paged = all.filter(({ from }) => from !== undefined);
    return { pieces, root, next: paged.length > 0 ? paged : all, fitted: views[0]?.fitted };
  }

  private oneValue(): ReturnType<typeof valueBlock> {
    const { parts } = this;
    const notesOf = (kind: "missing" | "remarks"): string[] => [
      ...new Set(parts.flatMap((part) => part[kind] ?? [])),
    ];
    return (this.plainBlock ??= valueBlock(
      { kind: "value", value: this.allContent(), missing: notesOf("missing"), remarks: notesOf("remarks") },
      this.settings,
    ));
  }

  private allContent(): Value {
    return this.parts.length === 1 ? contentOf(this.parts[0]!) : this.parts.map(contentOf);
  }

  /** Where there are too many parts or too little room for a fence each, they are the items of one list. */
  private asOneValue(room: Room, lastLine: LastLine): CutView | undefined {
    const root = this.allContent();
    const view = this.oneValue().within(room, { base: [], lastLine: (next) => lastLine(root, next) });
    return (
      view && {
        ...view,
        pieces: [{ origin: this.parts[0]!.origin, text: view.text }],
        root,
        fitted: view.fitted,
      }
    );
  }
}
