// Finds the cuts that bring a value within a budget, each only as deep as it must be.
import type { Value } from "../../../base/values.js";
import { greatest, Room } from "../../budget.js";
import { framed } from "../../render/frame.js";
import { type Cuts, Cutter, type Omission } from "./cut.js";
import { type Priorities, prioritiesOf } from "./priorities.js";
import { type Field, type KeyLists, surveyOf } from "./survey.js";

const SHORTEST_CLIP = 80;
/** Nested detail goes before the records fall below one for every so many tokens, within these bounds. */
const ENOUGH_RECORDS = { tokensEach: 120, least: 3, most: 20 };
/** A value with more characters than this for each token of the budget is not worth writing to see whether it fits. */
const MOST_CHARACTERS_PER_TOKEN = 8;
/** The names in one line of the notes. */
const NAMES = { tokensEach: 40, least: 2, most: 60 };

const between = ({ tokensEach, least, most }: typeof NAMES, tokens: number): number =>
  Math.max(least, Math.min(most, Math.floor(tokens / tokensEach)));

export interface Fitting {
  value: Value;
  legend: boolean;
  keyLists: KeyLists;
  /** Whether the root is an object of records, whatever it looks like. */
  isKeyed?: boolean;
  /** The caller chose the fields. With `"kept"` none is dropped, and with `"whole"` none is cut while a record less will do. */
  chosen?: "kept" | "whole";
  /** Whether one record must be shown even if texts have to be clipped very short, so that paging goes on. */
  needsRecord?: boolean;
  /** A first view also describes the whole of each list that it cuts. */
  isFirstView?: boolean;
  /** Texts that are shown below the value, each with the characters that it keeps here. */
  lifted?: ReadonlyMap<string, number>;
}

/** The lines below the fence. `most` bounds the names in one. */
export type LinesBelow = (omissions: Omission[], most: number) => string[];

export interface Fitted {
  text: string;
  value: Value;
  omissions: Omission[];
}

interface Plan {
  /** How many of the fields, in the order in which they are given up. */
  drops: number;
  textLength: number;
  listLength: number;
  isLastResort?: boolean;
}

class Search {
  private readonly root: Field;
  private readonly priorities: Priorities;
  private readonly order: Field[];
  /** Where each tier of that order ends. */
  private readonly ends: number[];
  private readonly cutter: Cutter;
  private readonly tried = new Map<string, Fitted | undefined>();

  constructor(
    private readonly fitting: Fitting,
    private readonly room: Room,
    private readonly linesBelow: LinesBelow,
  ) {
    const { value, keyLists, isKeyed, chosen } = fitting;
    this.root = surveyOf(value, keyLists, isKeyed);
    const { noise, tiers } = (this.priorities = prioritiesOf(this.root));
    const stages = [noise, tiers.nestedDetail, tiers.nested, tiers.own, tiers.last].map((fields) =>
      chosen === "kept" ? [] : fields,
    );
    this.order = stages.flat();
    this.ends = stages.map((_, stage) => stages.slice(0, stage + 1).flat().length);
    this.cutter = new Cutter(value, this.root, keyLists, isKeyed === true);
  }

  /** The view that shows nothing. */
  smallest(): Fitted {
    return this.viewOf({ drops: 0, textLength: SHORTEST_CLIP, listLength: 0, isLastResort: true }, Infinity)!;
  }

  run(): Fitted {
    const { chosen } = this.fitting;
    const [noise, detail, nested, own, all] = this.ends as [number, number, number, number, number];
    const enough = between(ENOUGH_RECORDS, this.room.size);
    // Each step says how many fields may go to make its lengths fit. The steps are tried in turn.
    const steps: Plan[] = [
      ...(chosen === "whole"
        ? [Infinity, SHORTEST_CLIP].map((textLength) => ({ drops: 0, textLength, listLength: 1 }))
        : []),
      { drops: noise, textLength: SHORTEST_CLIP, listLength: enough },
      { drops: detail, textLength: SHORTEST_CLIP, listLength: enough },
      { drops: nested, textLength: SHORTEST_CLIP, listLength: ENOUGH_RECORDS.least },
      { drops: own, textLength: SHORTEST_CLIP, listLength: 1 },
      { drops: all, textLength: SHORTEST_CLIP, listLength: 1, isLastResort: true },
      ...(this.fitting.needsRecord ? [{ drops: all, textLength: 1, listLength: 1, isLastResort: true }] : []),
    ];
    const step = steps.find((plan) => this.load(plan) <= 1);
    if (step === undefined) return this.smallest();
    // Then what there is room for comes back, in the opposite order to that in which it is given up.
    let plan = this.withFewestDrops(step, Math.min(noise, step.drops));
    plan = this.widened(plan, "listLength", "items");
    plan = this.widened(plan, "textLength", "text");
    const uncut = { ...plan, textLength: Infinity, listLength: Infinity };
    if (plan.drops <= noise && !this.cuts(plan, "items") && !this.cuts(plan, "text") && this.load(uncut) <= 1)
      plan = this.withFewestDrops(uncut, 0);
    return this.viewOf(plan)!;
  }

  private cuts(plan: Plan, kind: Omission["kind"]): boolean {
    return this.viewOf(plan)!.omissions.some((omission) => omission.kind === kind);
  }

  private widened(plan: Plan, length: "listLength" | "textLength", kind: Omission["kind"]): Plan {
    const at = (count: number): Plan => ({ ...plan, [length]: count });
    return at(
      greatest(
        plan[length],
        (count) => this.load(at(count)),
        (count) => !this.cuts(at(count), kind),
      ),
    );
  }

  private withFewestDrops(plan: Plan, least: number): Plan {
    const at = (count: number): Plan => ({ ...plan, drops: Math.max(plan.drops + 1 - count, least) });
    return at(
      greatest(
        1,
        (count) => this.load(at(count)),
        (count) => at(count).drops === least,
      ),
    );
  }

  private load(plan: Plan): number {
    const view = this.viewOf(plan);
    return view ? this.room.load(view.text) : Infinity;
  }

  private viewOf(
    plan: Plan,
    mostCharacters = this.room.size * MOST_CHARACTERS_PER_TOKEN,
  ): Fitted | undefined {
    const { drops, textLength, listLength, isLastResort } = plan;
    const key = [drops, textLength, listLength, isLastResort].join();
    const known = this.tried.get(key);
    if (known) return known;
    const { fitting, priorities } = this;
    const cuts: Cuts = {
      dropped: new Map(
        this.order.slice(0, drops).map((field, place) => [field, place < this.ends[0]! ? "noise" : "room"]),
      ),
      textLength,
      listLength,
      spared: isLastResort ? new Set() : priorities.beside,
      cutsAll: isLastResort,
      lifted: fitting.lifted,
    };
    const cut = this.cutter.cut(cuts, mostCharacters);
    const names = isLastResort ? NAMES.least : between(NAMES, this.room.size);
    const view = cut && {
      ...cut,
      text: framed(cut.value, fitting.legend, this.linesBelow(cut.omissions, names)),
    };
    this.tried.set(key, view);
    return view;
  }
}

/** The views of one value. */
export class ValueViews {
  constructor(private readonly fitting: Fitting) {}

  /** The fullest that fits, if any does. */
  within(room: Room, linesBelow: LinesBelow): Fitted | undefined {
    const fitted = new Search(this.fitting, room, linesBelow).run();
    return room.load(fitted.text) <= 1 ? fitted : undefined;
  }

  /** The one that shows nothing. */
  smallest(linesBelow: LinesBelow): Fitted {
    return new Search(this.fitting, new Room(0, 0), linesBelow).smallest();
  }
}
