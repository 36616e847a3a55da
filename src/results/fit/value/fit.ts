// Finds the fullest view of a value. It starts from what matters most, and adds the next best thing while there is room.
import type { Value } from "../../../base/values.js";
import { greatest, Room } from "../../budget.js";
import { framedCut } from "../../render/frame.js";
import { cut, type CutValue, type Omission, type Subject } from "./cut.js";
import type { KeyLists } from "./lists.js";
import { type Choice, type Ranking, rankingOf } from "./ranking.js";
import { Summaries, type Summary } from "./summary.js";
import { type Field, surveyOf } from "./survey.js";

const SHORTEST_CLIP = 80;
/** Before the lesser fields come in, texts grow to this length, and within this share of the room that is left. */
const FAIR_CLIP = { length: 2000, share: 0.5 };
/** How many times longer a text that stands in no list starts out. */
const LONE_FACTOR = { tokensEach: 300, least: 1, most: 5 };
const SHORTEST_INNER_LIST = 3;
/** The records that a view holds before it takes lesser fields: one for every so many tokens, within these bounds. */
const ENOUGH_RECORDS = { tokensEach: 100, least: 3, most: 20 };
/** A large budget holds more before it takes lesser fields. */
const TOKENS_FOR_EACH_FURTHER_RECORD = 200;
/** A list of up to this many times enough records is better shown whole than with lesser fields. */
const NEARLY_ENOUGH = 1.6;
/** A value with more characters than this for each token of the room is not worth writing to see whether it fits. */
const MOST_CHARACTERS_PER_TOKEN = 8;
/** The names in one line of the notes. */
const NAMES = { tokensEach: 110, least: 2, most: 40 };
/** How many fields that do not fit are passed over for cheaper ones behind them. */
const MOST_SKIPS = 3;
const HALF_EMPTY = 0.75;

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
export type LinesBelow = (omissions: Omission[], most: number, summaries: Summary[]) => string[];

export interface Fitted extends CutValue {
  text: string;
}

interface Plan {
  /** Without it, every field stays. */
  choices: readonly Choice[] | undefined;
  records: number;
  inner: number;
  textLength: number;
  isLastResort?: boolean;
}

/** What is learned of a value once, for all the rooms that it is fitted to. */
interface Study {
  subject: Subject;
  enough: number;
  loneFactor: number;
  ranking: Ranking;
  summaries: Summaries | undefined;
}

type Length = "records" | "inner" | "textLength";

const NOTHING: Plan = {
  choices: undefined,
  records: 0,
  inner: 0,
  textLength: SHORTEST_CLIP,
  isLastResort: true,
};

function keptBy(choices: readonly Choice[]): Set<Field> {
  const kept = new Set<Field>();
  for (const { fields } of choices)
    for (const leaf of fields)
      for (let field: Field | undefined = leaf; field && !kept.has(field); field = field.parent)
        kept.add(field);
  return kept;
}

class Search {
  private readonly tried = new WeakMap<Plan, (Fitted & { load: number }) | undefined>();

  constructor(
    private readonly fitting: Fitting,
    private readonly study: Study,
    private readonly room: Room,
    private readonly linesBelow: LinesBelow,
  ) {}

  run(): Fitted | undefined {
    const { enough, ranking } = this.study;
    let plan = this.starts().find((start) => this.load(start) <= 1);
    if (plan === undefined) return undefined;
    plan = this.grown(this.withChoices(plan, ranking.essential), "records", enough);
    // With fewer records than that, the room that one more would need still holds a few cheap fields.
    plan = this.withChoices(plan, ranking.good);
    plan = this.withWholeLists(plan);
    if (this.hasAllRecords(plan))
      plan = this.grown(
        plan,
        "textLength",
        FAIR_CLIP.length,
        1 - (1 - this.load(plan)) * (1 - FAIR_CLIP.share),
      );
    plan = this.withChoices(plan, ranking.fair);
    for (const length of ["records", "inner", "textLength"] as const) plan = this.grown(plan, length);
    // Links and blanks in place of a field that did not fit would only be clutter.
    const taken = new Set(plan.choices);
    const hasAllUseful = [ranking.good, ranking.fair].every((tier) =>
      tier.every((choice) => taken.has(choice)),
    );
    return this.viewOf(
      hasAllUseful || this.load(plan) < HALF_EMPTY ? this.withChoices(plan, ranking.poor, 0) : plan,
    );
  }

  smallest(): Fitted {
    return this.write(NOTHING, Infinity)!;
  }

  /** The least that is worth showing, and then ever less. */
  private starts(): Plan[] {
    const { chosen, needsRecord, isFirstView } = this.fitting;
    const { essential } = this.study.ranking;
    const usual: Plan = {
      choices: undefined,
      records: 1,
      inner: SHORTEST_INNER_LIST,
      textLength: SHORTEST_CLIP,
    };
    const tight = { ...usual, inner: 1, isLastResort: true };
    const allFields = [
      ...(chosen === "whole"
        ? [
            { ...usual, inner: Infinity, textLength: Infinity },
            { ...usual, textLength: Infinity },
          ]
        : []),
      ...(chosen ? [usual, tight] : []),
      ...(chosen && needsRecord ? [{ ...tight, textLength: 1 }] : []),
    ];
    const fewFields = [
      { ...usual, choices: essential },
      { ...usual, choices: essential.slice(0, 1) },
      { ...tight, choices: essential.slice(0, 1) },
      { ...tight, choices: [] },
      ...(needsRecord ? [{ ...tight, choices: [], textLength: 1 }] : []),
    ];
    return [...allFields, ...(chosen === "kept" && isFirstView ? [] : fewFields), NOTHING];
  }

  private hasAllRecords(plan: Plan): boolean {
    return !this.viewOf(plan)!.omissions.some(({ kind, field }) => kind === "items" && field?.outerList);
  }

  private withWholeLists(plan: Plan): Plan {
    const most = this.study.enough * NEARLY_ENOUGH;
    const totals = this.viewOf(plan)!.omissions.flatMap((one) =>
      one.kind === "items" && one.field?.outerList && one.total <= most ? one.total : [],
    );
    const whole = { ...plan, records: Math.max(plan.records, ...totals) };
    return totals.length > 0 && this.load(whole) <= 1 ? whole : plan;
  }

  /** The greatest length up to `most` that keeps the load within `fullest`. */
  private grown(plan: Plan, length: Length, most = Infinity, fullest = 1): Plan {
    if (plan[length] >= most || plan[length] === 0) return plan;
    const plans = new Map([[plan[length], plan]]);
    const at = (count: number): Plan => {
      const limited = Math.min(count, most);
      return plans.get(limited) ?? plans.set(limited, { ...plan, [length]: limited }).get(limited)!;
    };
    const isCutBy = (one: Omission, count: number): boolean =>
      length === "textLength"
        ? one.kind === "text" && !one.isLifted
        : one.kind === "items" && (length === "inner" ? !one.field?.outerList : one.shown === count);
    const isAll = (count: number): boolean =>
      count >= most || !this.viewOf(at(count))!.omissions.some((one) => isCutBy(one, count));
    if (most < Infinity && this.load(at(most)) <= fullest) return at(most);
    return at(greatest(plan[length], (count) => this.load(at(count)) / fullest, isAll));
  }

  private withChoices(start: Plan, wanted: readonly Choice[], mostSkips = MOST_SKIPS): Plan {
    let plan = start;
    let queue = wanted.filter((choice) => start.choices?.includes(choice) === false);
    for (let skips = 0; skips <= mostSkips && queue.length > 0 && plan.records > 0; skips++) {
      const [from, waiting] = [plan, queue];
      const plans = [from];
      const at = (count: number): Plan =>
        (plans[count] ??= { ...from, choices: [...from.choices!, ...waiting.slice(0, count)] });
      let [fitting, over] = [0, waiting.length + 1];
      // The estimated costs give the first guess, and halving finds the rest.
      let left = (1 - this.load(from)) * this.room.size;
      let guess =
        Math.max(
          waiting.findIndex(({ cost }) => (left -= cost) < 0),
          0,
        ) || (left < 0 ? 1 : waiting.length);
      for (let step = 1; over - fitting > 1; step *= 2) {
        const fits = this.load(at(guess)) <= 1;
        [fitting, over] = fits ? [guess, over] : [fitting, guess];
        guess = fits
          ? Math.min(guess + step, (fitting + over + 1) >> 1)
          : Math.max(guess - step, (fitting + over) >> 1);
      }
      plan = at(fitting);
      const spare = (1 - this.load(plan)) * this.room.size;
      queue = waiting.slice(fitting + 1).filter(({ cost }) => cost <= spare * 1.2);
    }
    return plan;
  }

  private load(plan: Plan): number {
    return this.viewOf(plan)?.load ?? Infinity;
  }

  private viewOf(plan: Plan): (Fitted & { load: number }) | undefined {
    if (!this.tried.has(plan)) {
      const view = this.write(plan, this.room.size * MOST_CHARACTERS_PER_TOKEN);
      this.tried.set(plan, view && { ...view, load: this.room.load(view.text) });
    }
    return this.tried.get(plan);
  }

  private write(
    { choices, isLastResort = false, ...lengths }: Plan,
    mostCharacters: number,
  ): Fitted | undefined {
    const { subject, enough, loneFactor, ranking, summaries } = this.study;
    const { lifted, legend } = this.fitting;
    const kept = choices && keptBy(choices);
    const spared = isLastResort ? new Set<Field>() : ranking.spared;
    const shown = cut(
      subject,
      { ...lengths, enough, loneFactor, kept, spared, lifted, cutsAll: isLastResort },
      mostCharacters,
    );
    if (shown === undefined) return undefined;
    const names = isLastResort ? NAMES.least : between(NAMES, this.room.size);
    const lines = this.linesBelow(
      shown.omissions,
      names,
      (!isLastResort && summaries?.for(shown.omissions, kept)) || [],
    );
    return { ...shown, text: framedCut(shown.value, legend, lines) };
  }
}

function studyOf({ value, keyLists, isKeyed, isFirstView }: Fitting, room: Room): Study {
  const enough = Math.max(
    between(ENOUGH_RECORDS, room.size),
    Math.floor(Math.min(room.size / TOKENS_FOR_EACH_FURTHER_RECORD, 200)),
  );
  const root = surveyOf(value, keyLists, { records: enough, inner: SHORTEST_INNER_LIST, enough }, isKeyed);
  const loneFactor = between(LONE_FACTOR, room.size);
  const ranking = rankingOf(root, { textLength: SHORTEST_CLIP, loneFactor });
  const summaries = isFirstView && room.size > 0 ? new Summaries(root, ranking.bases, room) : undefined;
  return {
    subject: { value, root, keyLists, isPage: isKeyed === true },
    enough,
    loneFactor,
    ranking,
    summaries,
  };
}

/** The views of one value. */
export class ValueViews {
  private study: Study | undefined;

  constructor(private readonly fitting: Fitting) {}

  /** The fullest that fits, if any does. */
  within(room: Room, linesBelow: LinesBelow): Fitted | undefined {
    return new Search(this.fitting, (this.study ??= studyOf(this.fitting, room)), room, linesBelow).run();
  }

  /** The one that shows nothing. */
  smallest(linesBelow: LinesBelow): Fitted {
    const room = new Room(0, 0);
    return new Search(this.fitting, this.study ?? studyOf(this.fitting, room), room, linesBelow).smallest();
  }
}
