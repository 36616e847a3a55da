// What every kind of answer needs: the kept result, the budget, and the line that leads on.
import { isPrimitive, type Path, startsWith, type Value, type ValueObject } from "../../base/values.js";
import type { Budget } from "../budget.js";
import type { BlockSettings } from "../fit/blocks.js";
import { type Continuation } from "../fit/continuations.js";
import { FirstView, joined } from "../fit/first-view.js";
import { type Fitted, type Fitting, type LinesBelow, ValueViews } from "../fit/value/fit.js";
import { isKeyedList, KeyLists } from "../fit/value/lists.js";
import { inOrder, type Request } from "../query/arguments.js";
import { Mistake } from "../query/mistake.js";
import { pathInRequest } from "../query/parts.js";
import { wholeValue } from "../render/frame.js";
import type { Kept } from "../store/kept.js";

/** Writes the line that makes a request. An argument that is not used is undefined. */
export type MoreLine = (request: Request) => string;

export interface ReadSettings extends BlockSettings {
  budget: Budget;
  moreLine: MoreLine;
}

export const tooSmall = (): Mistake =>
  new Mistake("The answer does not fit the budget. Ask for less, with a shorter request.");

const keyLists = /* @__PURE__ */ new KeyLists();

export const isKeyed = (object: ValueObject): boolean => isKeyedList(object, keyLists.of(object));

export class Reading {
  readonly budget: Budget;

  constructor(
    readonly kept: Kept,
    private readonly settings: ReadSettings,
  ) {
    this.budget = settings.budget;
  }

  narrowed(tokens: number): Reading {
    return new Reading(this.kept, { ...this.settings, budget: this.budget.narrowed(tokens) });
  }

  /** Without `steps`, the path stays as the request gave it. */
  more(steps: Path | undefined, rest: Partial<Request> = {}): string {
    const { id, value } = this.kept;
    const path = steps ? pathInRequest(value, steps) || undefined : rest.path;
    return this.settings.moreLine(inOrder({ ...rest, id, path }));
  }

  moreOf(next: Continuation | undefined): string[] {
    return next ? [this.more(next.steps, { from: next.from })] : [];
  }

  /** Whether the first view cut the list or the text that is there. */
  continues(steps: Path): boolean {
    return this.placeOf(steps, this.continuations()) >= 0;
  }

  /** When one list or text has been read to its end, the next of those that the first view cut. */
  after(steps: Path): Continuation | undefined {
    const all = this.continuations();
    const place = this.placeOf(steps, all);
    return place < 0 ? undefined : all[place + 1];
  }

  whole(value: Value, lines: readonly string[] = []): string | undefined {
    const text = this.budget.isSurelyOver(value) ? undefined : wholeValue(value, this.settings.legend, lines);
    return text !== undefined && this.budget.fits(text) ? text : undefined;
  }

  fitted(fitting: Pick<Fitting, "value" | "chosen" | "isKeyed">, linesBelow: LinesBelow): Fitted | undefined {
    const { legend, hasPick } = this.settings;
    const chosen = fitting.chosen ?? (hasPick ? "kept" : undefined);
    const views = new ValueViews({ ...fitting, chosen, legend, keyLists, needsRecord: true });
    return this.budget.best((room) => views.within(room, linesBelow));
  }

  /** A part, as it would be shown if it were a result. */
  firstView(value: Value, base: Path): { text: string; next: Continuation[] } | undefined {
    const first = new FirstView([{ kind: "value", value }], this.budget, this.settings);
    const whole = first.whole();
    if (whole) return { text: joined(whole), next: [] };
    const lastLine = ({ steps, from }: Continuation): string => this.more([...base, ...steps], { from });
    return this.budget.best((room) => {
      const cut = first.within(room, (_, next) => [lastLine(next)]);
      return (
        cut && {
          text: [joined(cut.pieces), ...cut.next.slice(0, 1).map(lastLine)].join("\n"),
          next: cut.next,
        }
      );
    });
  }

  private placeOf(steps: Path, all: readonly Continuation[]): number {
    return all.findIndex((one) => one.steps.length === steps.length && startsWith(one.steps, steps));
  }

  /** Release 3 did not keep where its first view stopped, so each list is read from its start, which skips nothing. */
  private continuations(): readonly Continuation[] {
    const { next, value } = this.kept;
    if (next !== undefined || isPrimitive(value)) return next ?? [];
    const cut = this.firstView(value, [])?.next ?? [];
    return cut.flatMap(({ steps, from }) => (from === undefined ? [] : { steps, from: 0 }));
  }
}
