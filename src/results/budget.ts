import { optionError } from "../base/errors.js";
import { countOption, refuseOption } from "../base/options.js";
import { isPrimitive, type Value } from "../base/values.js";
import { estimateTokens, TOKEN_MARGIN } from "./estimate-tokens.js";

export interface BudgetOptions {
  /** The text is never longer, legend and notes included. */
  maxTokens?: number;
  /** The same, in UTF-16 units. */
  maxCharacters?: number;
  /** Your tokenizer, which makes `maxTokens` exact. Without it an estimate errs on the safe side. */
  countTokens?: (text: string) => number;
}

/** The caller's tokenizer is slow, so it only judges what the estimate has chosen, and corrects that for the next round. */
const MOST_ROUNDS = 4;
const WELL_USED = 0.9;
/** How far the estimate may be above the caller's count, as it is for Russian or Chinese. */
const SLACK = 3;
/** Past this load, how far a text is over no longer helps a search. */
const FAR_OVER = 8;

/** Space to fill, in characters and in estimated tokens. */
export class Room {
  constructor(
    readonly tokens: number,
    readonly characters: number,
  ) {}

  /** About how many tokens it comes to. */
  get size(): number {
    return Math.min(this.tokens, this.characters / 3);
  }

  /** The share of it that a text takes. A text fits if that is at most 1. */
  load(text: string): number {
    if (this.size <= 0) return Infinity;
    const tokens = this.tokens === Infinity ? 0 : estimateTokens(text, this.tokens * FAR_OVER) / this.tokens;
    return Math.max(tokens, text.length / this.characters);
  }

  part(share: number): Room {
    const of = (limit: number): number => (limit === Infinity ? limit : limit * share);
    return new Room(of(this.tokens), of(this.characters));
  }

  /** What is left beside a text and the line break after it. */
  less(text: string): Room {
    return new Room(this.tokens - estimateTokens(text), this.characters - text.length - 1);
  }

  /** Whether a value has so many different scalars that it need not be written to see that it is too long. */
  isSurelyOver(value: Value): boolean {
    const seen = new Set<Value>();
    let { tokens, characters } = this;
    const spend = (part: Value): boolean => {
      if (!isPrimitive(part)) return Array.isArray(part) ? part.some(spend) : Object.values(part).some(spend);
      if (seen.size === seen.add(part).size) return false;
      const text = typeof part === "string" ? part : "0";
      return (
        (characters -= text.length) < 0 ||
        (tokens -= Math.max(
          estimateTokens(text, tokens * 2) * 0.9 - TOKEN_MARGIN - 1,
          text.length > 0 ? 0.8 : 0,
        )) < 0
      );
    };
    return this.size < Infinity && spend(value);
  }
}

/** The caller's limits. It holds no state, so one serves any number of results. */
export class Budget {
  readonly maxTokens: number;
  readonly maxCharacters: number;
  private readonly countTokens: BudgetOptions["countTokens"];
  /** Whatever is over this by the estimate is not worth counting. */
  private readonly outerRoom: Room;

  constructor({ maxTokens, maxCharacters, countTokens }: BudgetOptions) {
    this.maxTokens = countOption("maxTokens", maxTokens, Infinity);
    this.maxCharacters = countOption("maxCharacters", maxCharacters, Infinity);
    if (countTokens !== undefined && typeof countTokens !== "function")
      refuseOption("countTokens", "a function", countTokens);
    this.countTokens = this.maxTokens < Infinity ? countTokens : undefined;
    this.outerRoom = new Room(this.maxTokens * (this.countTokens ? SLACK : 1), this.maxCharacters);
  }

  /** The same limits, with at most this many tokens. */
  narrowed(tokens: number): Budget {
    const { maxTokens, maxCharacters, countTokens } = this;
    return new Budget({ maxTokens: Math.min(maxTokens, tokens), maxCharacters, countTokens });
  }

  isSurelyOver(value: Value): boolean {
    return this.outerRoom.isSurelyOver(value);
  }

  tokensOf(text: string): number {
    const tokens = (this.countTokens ?? estimateTokens)(text);
    if (!(tokens >= 0) || typeof tokens !== "number")
      refuseOption("what countTokens gives", "a number", tokens);
    return tokens;
  }

  /** Exactly, though the caller's tokenizer is spared a text that is far too long. */
  fits(text: string): boolean {
    if (text.length > this.maxCharacters || this.outerRoom.load(text) > 1) return false;
    return this.countTokens === undefined || this.tokensOf(text) <= this.maxTokens;
  }

  /** The fullest of `search`'s results that fits. `search` fills the room that it is given, or gives its smallest, or nothing. */
  best<Result extends { text: string }>(search: (room: Room) => Result | undefined): Result | undefined {
    const counts = new Map<string, number>();
    let best: { result: Result; tokens: number } | undefined;
    let room = new Room(this.maxTokens, this.maxCharacters);
    for (let round = 1; round <= (best ? MOST_ROUNDS : 4 * MOST_ROUNDS); round++) {
      const result = search(room);
      if (result === undefined) break;
      const { text } = result;
      const isRepeat = counts.has(text);
      const tokens = counts.get(text) ?? (this.maxTokens < Infinity ? this.tokensOf(text) : 0);
      counts.set(text, tokens);
      const fits = tokens <= this.maxTokens && text.length <= this.maxCharacters;
      if (fits && tokens >= (best?.tokens ?? 0)) best = { result, tokens };
      if (best && (!this.countTokens || isRepeat || best.tokens >= this.maxTokens * WELL_USED)) break;
      // It aims a little low, and lower each time that it has missed.
      const aim = 1 / (fits ? 1.01 : 1 + 0.01 * 2 ** round);
      const scale = tokens > 0 ? estimateTokens(text) / tokens : 1;
      const characters = room.characters * (text.length > this.maxCharacters ? aim : 1);
      room = new Room(this.maxTokens * scale * aim, characters);
    }
    return best?.result;
  }

  /** For a budget that not even the smallest of these texts fits. */
  refuse(texts: readonly string[]): never {
    const least = (size: (text: string) => number): number => Math.min(...texts.map(size));
    const [tokens, characters] = [least((text) => this.tokensOf(text)), least(({ length }) => length)];
    const needs = [
      ...(tokens > this.maxTokens || characters <= this.maxCharacters
        ? [`maxTokens must be at least ${tokens}`]
        : []),
      ...(characters > this.maxCharacters ? [`maxCharacters must be at least ${characters}`] : []),
    ];
    throw optionError(`no view of this value fits: ${needs.join(", and ")}`);
  }
}

/** Within this share of the budget, a longer view is not worth another try. */
const FULL_LOAD = 0.96;

/**
 * About the greatest number from `least` on whose load is at most 1, as that of `least` is. Load grows nearly in step with
 * the number, so each try is drawn from the last two. It ends at a number for which `isAll` holds.
 */
export function greatest(
  least: number,
  loadAt: (count: number) => number,
  isAll: (count: number) => boolean,
): number {
  let good = { count: least, load: loadAt(least) };
  let other = { count: 0, load: good.load / 4 };
  let bad: typeof good | undefined;
  for (
    let tries = 0;
    good.load < FULL_LOAD && !isAll(good.count) && (bad?.count ?? Infinity) - good.count > 1;
    tries++
  ) {
    const far = bad ?? other;
    const slope = (far.load - good.load) / (far.count - good.count);
    const drawn = good.count + Math.min(slope > 0 ? (0.985 - good.load) / slope : Infinity, good.count * 30);
    // Where the line misleads, halving is sure to end.
    const guess =
      bad && (bad.load === Infinity || (tries > 3 && tries % 2 === 0))
        ? Math.sqrt(good.count * bad.count)
        : drawn;
    const count = Math.min(Math.max(Math.floor(guess), good.count + 1), (bad?.count ?? Infinity) - 1);
    const tried = { count, load: loadAt(count) };
    if (tried.load <= 1) [other, good] = [good, tried];
    else bad = tried;
  }
  return good.count;
}
