// The parts of a result in one budget. Prose is cut last, then what is small stays whole, and the rest share alike.
import { isRecord, type Path, type Value } from "../../base/values.js";
import { counted } from "../../base/wording.js";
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
/** Parts that are all this short, in characters, are the items of a list. */
const LONGEST_ITEM = 400;
/** Up to this many parts that are not shown get a `More:` line each. More are paged as a list. */
const MOST_READ_SINGLY = 8;
/** A part fits a page of a list, with its quotes and notes, if it takes this share of the room. */
const PAGE_SHARE = 0.7;
const FENCE_LINE = /^[\t >]*(?:```|~~~)/m;

export const joined = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join("\n");

type PartView = BlockView & { index: number };

const notesOfAll = (parts: readonly ReadablePart[], kind: "missing" | "remarks"): string[] => [
  ...new Set(parts.flatMap((part) => part[kind] ?? [])),
];

export class FirstView {
  /** One array for every try, so that the pipeline writes its JSON only once. */
  private readonly contents: Value[];
  private readonly wholes: (string | undefined)[];
  private readonly blocks: Block[][] = [];
  private plainBlock: ReturnType<typeof valueBlock> | undefined;

  constructor(
    private readonly parts: readonly ReadablePart[],
    private readonly budget: Budget,
    private readonly settings: BlockSettings,
    /** Whether media stands among the parts, whose texts must then stay in their places. */
    private readonly hasMedia = false,
  ) {
    this.contents = parts.map(contentOf);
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
    const areItems =
      !this.hasMedia && this.wholes.every((whole) => whole !== undefined && whole.length <= LONGEST_ITEM);
    const inTurn = (): CutView | undefined =>
      areItems || this.parts.length === 1 ? undefined : this.inTurn(room, lastLine);
    return this.sideBySide(room, lastLine) ?? inTurn() ?? this.asOneValue(room, lastLine);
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

  /** The parts at these indexes, cut to share the room. `baseOf` gives a part's place in `root`. */
  private cutParts(
    indexes: readonly number[],
    room: Room,
    root: Value,
    baseOf: (index: number) => Path,
    lastLine: LastLine,
  ): PartView[] | undefined {
    const { parts, budget, settings } = this;
    const outerRoom = new Room(budget.maxTokens, budget.maxCharacters);
    const queue = indexes.flatMap((index) =>
      (this.blocks[index] ??= blocksOf(parts[index]!, outerRoom, settings)).map((block) => ({
        index,
        block,
      })),
    );
    const views: PartView[] = [];
    let left = room;
    for (const { index, block } of queue) {
      const place = { base: baseOf(index), lastLine: (next: Continuation) => lastLine(root, next) };
      const view = block.within(left.part(1 / (queue.length - views.length)), place);
      if (view === undefined) return undefined;
      views.push({ ...view, index });
      left = left.less(view.text);
    }
    return views;
  }

  private piecesOf(count: number, wholes: ReadonlyMap<number, string>, views: readonly PartView[]): Piece[] {
    return this.parts.slice(0, count).map(({ origin }, index) => {
      const own = views.filter((view) => view.index === index).map(({ text }) => text);
      // A blank line keeps what follows from reading as one more note.
      return { origin, text: wholes.get(index) ?? own.join("\n") + (index < count - 1 ? "\n" : "") };
    });
  }

  private sideBySide(room: Room, lastLine: LastLine): CutView | undefined {
    const { parts } = this;
    const kept = this.keptWhole(room);
    const cut = [...parts.keys()].filter((index) => !kept.texts.has(index));
    if (cut.length > 1 && kept.left.size < cut.length * LEAST_TOKENS_EACH) return undefined;
    const root = cut.length === 1 ? contentOf(parts[cut[0]!]!) : this.contents;
    const views = this.cutParts(cut, kept.left, root, (index) => (cut.length === 1 ? [] : [index]), lastLine);
    if (views === undefined) return undefined;
    const all = views.flatMap(({ next }) => next);
    const paged = all.filter(({ from }) => from !== undefined);
    return {
      pieces: this.piecesOf(parts.length, kept.texts, views),
      root,
      next: paged.length > 0 ? paged : all,
      fitted: views[0]?.fitted,
    };
  }

  /** Where there is too little room for a share each, the first parts are shown, and `More:` leads to the others. */
  private inTurn(room: Room, lastLine: LastLine): CutView | undefined {
    const { parts } = this;
    const root = this.contents;
    const notesFor = (count: number): string => {
      const rest = parts.slice(count);
      const which = `${counted(rest.length, "more part")} of the result, ${count === parts.length - 1 ? "at path" : "from path"} ${count}`;
      return asNotes([which, ...notesOfAll(rest, "missing")], notesOfAll(rest, "remarks")).join("\n");
    };
    const sampleLine = lastLine(root, { steps: [parts.length - 1], from: 999_999 }).join();
    let left = room.less(`\n${notesFor(1)}\n${sampleLine}`);
    const wholes = new Map<number, string>();
    for (
      let text;
      wholes.size < parts.length - 1 &&
      (text = this.wholeBesideOthers(wholes.size)) !== undefined &&
      left.load(text) <= 1;
      left = left.less(text)
    )
      wholes.set(wholes.size, text);
    const cutsOne = wholes.size < parts.length - 1 && (wholes.size === 0 || left.size > room.size / 2);
    const views =
      (cutsOne &&
        this.cutParts(
          [wholes.size],
          left,
          root,
          (index) => [index],
          () => [],
        )) ||
      [];
    const count = wholes.size + Math.sign(views.length);
    if (count === 0) return undefined;
    const pieces = this.piecesOf(count, wholes, views);
    pieces[count - 1]!.text += `\n\n${notesFor(count)}`;
    const own = views.flatMap(({ next }) => next).filter(({ from }) => from !== undefined);
    return { pieces, root, next: [...own, ...this.onwardFrom(count, room)], fitted: undefined };
  }

  /** The way through the parts from this one on, none of which has been shown. */
  private onwardFrom(first: number, room: Room): Continuation[] {
    const rest = [...this.parts.keys()].slice(first);
    const fitsPage = (index: number): boolean =>
      this.wholes[index] !== undefined && room.load(this.wholes[index]) <= PAGE_SHARE;
    if (rest.length > MOST_READ_SINGLY && rest.every(fitsPage)) return [{ steps: [], from: first }];
    return rest.flatMap((index) => {
      const hasLists =
        isRecord(contentOf(this.parts[index]!)) && !fitsPage(index) && rest.length <= MOST_READ_SINGLY;
      const inside = hasLists
        ? this.cutParts(
            [index],
            room,
            null,
            () => [index],
            () => [],
          )
        : undefined;
      const lists = (inside ?? [])
        .flatMap(({ next }) => next)
        .filter(({ steps, from }) => from !== undefined && steps.length > 1);
      return [[index], ...lists.map(({ steps }) => steps)].map((steps) => ({ steps, from: 0 }));
    });
  }

  private oneValue(): ReturnType<typeof valueBlock> {
    const { parts } = this;
    return (this.plainBlock ??= valueBlock(
      {
        kind: "value",
        value: this.allContent(),
        missing: notesOfAll(parts, "missing"),
        remarks: notesOfAll(parts, "remarks"),
      },
      this.settings,
    ));
  }

  private allContent(): Value {
    return this.parts.length === 1 ? contentOf(this.parts[0]!) : this.contents;
  }

  /** Very many short parts are the items of one list. So are any parts, when nothing else fits. */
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
