// Puts a log's lines in the order in which they earn a place in a view. Each line that is taken offers its neighbours, and
// makes its own words worth less, so that a view tells of many troubles before it tells of one twice.
import { indentOf } from "../lines.js";
import { Heap } from "./heap.js";
import { messageOf, MOST_OF_A_PATTERN, PLACE, seedsOf } from "./seeds.js";
import type { LogSurvey } from "./survey.js";
import { JUDGED_LENGTH, TROUBLE } from "./trouble.js";

/** A way through the lines next to one that was taken. Each step keeps the share `fade` of the worth. */
interface Walk {
  step: 1 | -1;
  fade: number;
}

interface Offer {
  index: number;
  worth: number;
  /** Its worth, less for what had been said when that was last looked at. */
  priority: number;
  walk?: Walk;
}

const WALKS = {
  /** The details of an error follow it. */
  after: { step: 1, fade: 0.8 },
  before: { step: -1, fade: 0.62 },
  /** A program's last words say why it stopped, in whatever words. */
  beforeExit: { step: -1, fade: 0.9 },
  fromEnd: { step: -1, fade: 0.9 },
  fromStart: { step: 1, fade: 0.8 },
} satisfies Record<string, Walk>;
const WORTH = {
  end: 0.75,
  endAfterExit: 0.1,
  start: 0.25,
  heading: 0.85,
  place: 0.85,
  command: 0.55,
  least: 0.01,
};

/** By trouble: how likely the lines after one are to be its details. */
const DETAILS_AFTER = [0, 0, 0.8, 1, 0.6, 0.3];

const WORD = /[\p{L}_][\p{L}\p{N}_]+/gu;
const SAYS_SOMETHING = /[\p{L}\p{N}]/u;
const STACK_FRAME = /^\s*(?:at |File "|from \S+:\d|#?\d+:? +(?:0x|\S*::))/;
const OTHERS_CODE =
  /node_modules|-packages\/|\bnode:|\/usr\/|\/lib\/python|\/rustc\/|\/\.\w+\/|\bjava\.base\//;
const DIFFERENCE = /^\s*[-+>] /;
const EXPECTATION = /^\W*(?:expected|received|actual)\b/i;
const COMMAND = /^(?:\S*\])?(?:[$+>] |Run(?:ning)? |Executing )\S/;
const USUAL_LENGTH = 140;
const MOST_QUIET_ALIKE = 3;
/** The share of its worth that a line keeps when all its words have been said, and for each line like it. */
const KEPT = { ofOldContext: 0.5, ofOldError: 0.15, perAlike: 0.5 };
const RETELLINGS_THAT_HALVE = 6;
const EDGE = { start: 1, end: 8 };
/** In lines. */
const REACH = { blank: 6, placeAbove: 4, difference: 30, placeBelow: 30, heading: 200, command: 2000 };

class Counts<Key> {
  private readonly counts = new Map<Key, number>();

  of(key: Key): number {
    return this.counts.get(key) ?? 0;
  }

  add(key: Key): void {
    this.counts.set(key, this.of(key) + 1);
  }
}

export class Ranking {
  private readonly taken = new Set<number>();
  private readonly order: number[] = [];
  private readonly offers = new Heap<Offer>();
  /** Of the lines taken. */
  private readonly patterns = new Counts<number>();
  private readonly messages = new Counts<string>();
  private readonly words = new Counts<string>();
  private readonly walked = new Set<number>();
  private readonly texts = new Map<number, string>();
  private readonly lastError: number;

  constructor(private readonly survey: LogSurvey) {
    this.lastError = survey.troubles.findLastIndex((trouble) => trouble >= TROUBLE.report);
    const last = survey.lines.count - 1;
    for (const { index, worth } of seedsOf(survey)) this.offer(index, worth);
    this.walkOn(last + 1, survey.end === last ? WORTH.end : WORTH.endAfterExit, WALKS.fromEnd);
    this.walkOn(-1, WORTH.start, WALKS.fromStart);
  }

  /** The best `count` lines, or all that are worth showing. */
  first(count: number): number[] {
    for (let offer; this.order.length < count && (offer = this.offers.pop());) {
      const priority = offer.worth * this.freshness(offer);
      if (priority < this.offers.highest && priority < offer.priority)
        this.offers.push({ ...offer, priority });
      else if (priority > 0) this.take(offer, priority);
    }
    return this.order.slice(0, count);
  }

  private textAt(index: number): string {
    const { texts, survey } = this;
    return texts.get(index) ?? texts.set(index, survey.at(index).slice(0, JUDGED_LENGTH)).get(index)!;
  }

  private offer(index: number, worth: number, walk?: Walk): void {
    if (worth >= WORTH.least) this.offers.push({ index, worth, priority: worth, walk });
  }

  /** The share of its worth that a line has, for its length and after all that has been taken. */
  private freshness({ index, walk }: Offer): number {
    if (this.taken.has(index)) return walk ? 1 : 0;
    const line = this.textAt(index);
    const trouble = this.survey.troubles[index]!;
    const isQuiet = trouble < TROUBLE.mention;
    const alike = this.timesAlike(index);
    if (alike >= (isQuiet ? MOST_QUIET_ALIKE : MOST_OF_A_PATTERN) || !SAYS_SOMETHING.test(line)) return 0;
    const least = isQuiet || trouble >= TROUBLE.verdict ? KEPT.ofOldContext : KEPT.ofOldError;
    const retold = isQuiet ? 0 : this.messages.of(messageOf(line));
    const forWords = least + (1 - least) * this.newsIn(line);
    const forLength = Math.min((USUAL_LENGTH / line.length) ** 0.25, 1);
    return (forWords * forLength * KEPT.perAlike ** alike) / (1 + retold / RETELLINGS_THAT_HALVE);
  }

  /** The first and last lines, and those beside an error, may be shown however many like them are. */
  private timesAlike(index: number): number {
    const { patterns, troubles } = this.survey;
    const isAtEdge = index < EDGE.start || index >= troubles.length - EDGE.end;
    const isBesideError =
      troubles[index] === TROUBLE.none && [troubles[index - 1], troubles[index + 1]].includes(TROUBLE.report);
    return Math.min(this.patterns.of(patterns[index]!), isAtEdge || isBesideError ? 1 : Infinity);
  }

  /** From 0 to 1: how much of a line's words has not been said. */
  private newsIn(line: string): number {
    const words = line.match(WORD) ?? [];
    return words.reduce((sum: number, word) => sum + 1 / (1 + this.words.of(word)), 1) / (words.length + 1);
  }

  private take({ index, worth, walk }: Offer, priority: number): void {
    if (walk) this.walkOn(index, (worth + priority) / 2, walk);
    if (this.taken.has(index)) return;
    this.taken.add(index);
    this.order.push(index);
    const line = this.textAt(index);
    this.patterns.add(this.survey.patterns[index]!);
    this.messages.add(messageOf(line));
    for (const word of new Set(line.match(WORD))) this.words.add(word);
    if (this.survey.troubles[index]! >= TROUBLE.mention) this.offerContext(index, priority);
  }

  private offerContext(index: number, worth: number): void {
    const trouble = this.survey.troubles[index]!;
    this.walkOn(index, worth * DETAILS_AFTER[trouble]!, WALKS.after);
    this.walkOn(index, worth, this.isEnding(index) ? WALKS.beforeExit : WALKS.before);
    const line = this.textAt(index);
    const isHeading = (above: string): boolean =>
      indentOf(above) < indentOf(line) && SAYS_SOMETHING.test(above);
    if (indentOf(line) > 0) this.offerNearest(index, -REACH.heading, worth * WORTH.heading, isHeading);
    if (index === this.survey.end)
      this.offerNearest(index, -REACH.command, worth * WORTH.command, (above) => COMMAND.test(above));
    if (EXPECTATION.test(line))
      this.offerNearest(
        index,
        REACH.difference,
        worth,
        (below) => DIFFERENCE.test(below) && !EXPECTATION.test(below),
        WALKS.after,
      );
    if (trouble !== TROUBLE.report || isOwnPlace(line)) return;
    for (const reach of [REACH.placeBelow, -REACH.placeAbove])
      this.offerNearest(index, reach, worth * WORTH.place, isOwnPlace);
  }

  /** A verdict, or the last error of a run that was stopped before it gave one. */
  private isEnding(index: number): boolean {
    const { troubles, end } = this.survey;
    return index <= end && (troubles[index]! >= TROUBLE.verdict || index === this.lastError);
  }

  /** A `reach` below zero looks upwards. */
  private offerNearest(
    from: number,
    reach: number,
    worth: number,
    isWanted: (line: string) => boolean,
    walk?: Walk,
  ): void {
    const last = Math.min(Math.max(from + reach, 0), this.survey.lines.count - 1);
    for (let index = from; index !== last;)
      if (isWanted(this.textAt((index += Math.sign(reach))))) return this.offer(index, worth, walk);
  }

  /** Offers the next line that says something. A walk ends where one like it has been. */
  private walkOn(from: number, worth: number, walk: Walk): void {
    const key = from * 4 + (walk.step + 1) + Number(walk.fade >= WALKS.beforeExit.fade);
    if (this.walked.size === this.walked.add(key).size) return;
    for (let steps = 1; steps <= REACH.blank; steps++) {
      const index = from + steps * walk.step;
      if (index < 0 || index >= this.survey.lines.count) return;
      const line = this.textAt(index);
      if (SAYS_SOMETHING.test(line)) return this.offer(index, worth * fadeAt(line, walk), walk);
    }
  }
}

const isOwnPlace = (line: string): boolean => PLACE.test(line) && !OTHERS_CODE.test(line);

/** Places and differences are what an error needs most, and a library's stack frames are what it needs least. */
function fadeAt(line: string, { fade }: Walk): number {
  if (OTHERS_CODE.test(line) && (STACK_FRAME.test(line) || PLACE.test(line))) return fade * 0.6;
  return DIFFERENCE.test(line) || (PLACE.test(line) && !STACK_FRAME.test(line)) ? Math.max(fade, 0.93) : fade;
}
