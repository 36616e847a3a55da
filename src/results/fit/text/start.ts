// The exact start of a text, with an outline of the rest if it has one.
import { greatest, type Room } from "../../budget.js";
import { adviceIn } from "./advice.js";
import type { Lines } from "./lines.js";
import { type Entry, outlineNote, type Parts, tallyOf } from "./outline/outline.js";
import { type Frame, pageOf, type TextView } from "./page.js";

export interface Outline extends Parts {
  heading: string;
  /** The most important first. */
  entries: Entry[];
}

/** The share of the room that an outline may take, and that its outermost parts alone may. */
const SHARE = { whole: 0.3, outermost: 0.6 };
const FEWEST_LINES = 5;

export class StartViews {
  constructor(
    private readonly lines: Lines,
    private readonly outline: Outline,
    private readonly canAsk: boolean,
  ) {}

  within(room: Room, frame: Frame): TextView | undefined {
    const withEntries = (entries: Entry[]): TextView | undefined => {
      const noted = (page: TextView): TextView => this.noted(page, entries, room);
      const page = pageOf(this.lines.text, 0, room, (view) => frame(noted(view)));
      return page && noted(page);
    };
    const bare = withEntries([]);
    if (!bare) return pageOf(this.lines.text, 0, room, frame);
    const entries = this.entriesWithin(room.less(frame({ ...bare, body: "" })), bare.next);
    return (entries.length > 0 && withEntries(entries)) || bare;
  }

  /** `reach` is how far the start would go with no outline. */
  private entriesWithin(room: Room, reach: number): Entry[] {
    const { heading, entries } = this.outline;
    const surelyShown = this.lines.indexAt(reach * (1 - SHARE.outermost));
    const rest = entries.filter(({ index }) => index >= surelyShown);
    const totals = tallyOf(rest);
    const mostOf = (some: Entry[], share: number): number => {
      const loadAt = (count: number): number =>
        room.part(share).load(outlineNote(heading, some.slice(0, count), totals));
      return some.length === 0 || loadAt(1) > 1 ? 0 : greatest(1, loadAt, (count) => count >= some.length);
    };
    const outermost = rest.filter(({ level }) => level === rest[0]!.level);
    return rest.slice(0, Math.max(mostOf(rest, SHARE.whole), mostOf(outermost, SHARE.outermost)));
  }

  private noted(page: TextView, entries: Entry[], room: Room): TextView {
    const { lines, outline } = this;
    if (page.next === lines.text.length || lines.count < FEWEST_LINES) return page;
    const whole = lines.indexAt(page.next);
    const isRest = ({ index }: Entry): boolean => index >= whole;
    const shown = entries.filter(isRest);
    const isAtLineEnd = page.body.endsWith("\n");
    const notes = [
      isAtLineEnd
        ? `lines 1-${whole} of ${lines.count}`
        : `${page.notes[0]}; it stops in line ${whole + 1} of ${lines.count}`,
      ...(outline.totals ? [outline.totals] : []),
      ...(shown.length > 0
        ? [outlineNote(outline.heading, shown, tallyOf(outline.entries.filter(isRest)))]
        : []),
      ...(this.canAsk ? adviceIn(room, whole + 1, lines.count) : []),
    ];
    return { ...page, notes };
  }
}
