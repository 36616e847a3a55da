import { optionError } from "../base/errors.js";
import { countOption, refuseOption } from "../base/options.js";
import { isPrimitive, type Value } from "../base/values.js";
import { estimateTokens } from "./estimate-tokens.js";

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

export class Budget {
  readonly maxTokens: number;
  readonly maxCharacters: number;
  /** The caller's count ÷ the estimate, as last seen. */
  private scale = 1;
  private readonly countTokens: BudgetOptions["countTokens"];
  private readonly estimates = new Map<string, number>();
  private readonly counts = new Map<string, number>();

  constructor({ maxTokens, maxCharacters, countTokens }: BudgetOptions) {
    this.maxTokens = countOption("maxTokens", maxTokens, Infinity);
    this.maxCharacters = countOption("maxCharacters", maxCharacters, Infinity);
    if (countTokens !== undefined && typeof countTokens !== "function")
      refuseOption("countTokens", "a function", countTokens);
    this.countTokens = this.maxTokens < Infinity ? countTokens : undefined;
  }

  /** About how many tokens it comes to, by the estimate. */
  get size(): number {
    return Math.min(this.maxTokens / this.scale, this.maxCharacters / 3);
  }

  private estimate(text: string): number {
    return this.estimates.get(text) ?? this.estimates.set(text, estimateTokens(text)).get(text)!;
  }

  /** The share of the budget that a text takes, by the estimate. */
  load(text: string): number {
    const tokens = this.maxTokens === Infinity ? 0 : (this.estimate(text) * this.scale) / this.maxTokens;
    return Math.max(tokens, text.length / this.maxCharacters);
  }

  /** Whether a value has so many different scalars that it need not be written to see that it is too long. */
  isSurelyOver(value: Value): boolean {
    const seen = new Set<Value>();
    let [tokens, characters] = [
      (this.maxTokens / this.scale) * (this.countTokens ? SLACK : 1),
      this.maxCharacters,
    ];
    const spend = (part: Value): boolean => {
      if (!isPrimitive(part)) return Array.isArray(part) ? part.some(spend) : Object.values(part).some(spend);
      if (seen.size === seen.add(part).size) return false;
      const text = typeof part === "string" ? part : "0";
      return (
        (characters -= text.length) < 0 ||
        (tokens -= Math.max(estimateTokens(text, tokens * 2) * 0.9 - 5, text.length > 0 ? 0.8 : 0)) < 0
      );
    };
    return this.size < Infinity && spend(value);
  }

  mayFit(text: string, slack = 1): boolean {
    const most = (this.maxTokens / this.scale) * slack;
    return text.length <= this.maxCharacters && (most === Infinity || estimateTokens(text, most) <= most);
  }

  tokensOf(text: string): number {
    const { countTokens, counts } = this;
    if (countTokens === undefined) return estimateTokens(text);
    const tokens = counts.get(text) ?? countTokens(text);
    if (!(tokens >= 0) || typeof tokens !== "number")
      refuseOption("what countTokens gives", "a number", tokens);
    counts.set(text, tokens);
    if (tokens > 0) this.scale = tokens / this.estimate(text);
    return tokens;
  }

  /** Exactly, though the caller's tokenizer is spared a text that is far too long. */
  fits(text: string): boolean {
    return this.countTokens
      ? this.mayFit(text, SLACK) && this.tokensOf(text) <= this.maxTokens
      : this.mayFit(text);
  }

  /** The largest of `search`'s results that fits. `search` goes by `load`, and gives its smallest if none does. */
  best<Result extends { text: string }>(search: () => Result): Result | undefined {
    let best: { result: Result; tokens: number } | undefined;
    for (let round = 1; round <= MOST_ROUNDS || (!best && round <= 4 * MOST_ROUNDS); round++) {
      const result = search();
      if (!this.countTokens) return this.load(result.text) <= 1 ? result : undefined;
      const isRepeat = this.counts.has(result.text);
      const tokens = this.tokensOf(result.text);
      const fits = tokens <= this.maxTokens && result.text.length <= this.maxCharacters;
      if (fits && tokens >= (best?.tokens ?? 0)) best = { result, tokens };
      if (best && (isRepeat || best.tokens >= this.maxTokens * WELL_USED)) break;
      // It aims a little low, and lower each time that it has missed.
      this.scale *= fits ? 1.01 : 1 + 0.01 * 2 ** round;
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
