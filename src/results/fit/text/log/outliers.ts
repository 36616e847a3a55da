// Finds the lines with a number far outside those that the other lines of their pattern have in its place.
import { counterOf } from "./patterns.js";
import { JUDGED_LENGTH } from "./trouble.js";

const FEWEST_LINES = 20;
/** These bound the memory that is used. */
const MOST = { patterns: 1000, sampled: 100, numbers: 30 };
/** The share of a place's numbers, at each end, that is not taken for usual. */
const TAIL = 0.05;
const FAR = 10;
/** Counters start low, so a low number is odd only where the usual ones are within this ratio. */
const STEADY = 2;

/** The rest of a word, from its first digit. */
const FROM_A_DIGIT = /\d[\w.:,/-]*/g;
/** A number and perhaps a unit, unlike a time of day, an address, a version or a hash. */
const AMOUNT = /^\d{1,15}(?:\.\d+)?[A-Za-z/]{0,5}[.,]?$/;
const JOINS_A_NAME = /[\w/.#-]/;

interface Range {
  low: number;
  high: number;
}

/** NaN holds the place of digits that are no amount. */
function amountsIn(line: string): number[] {
  const start = line.slice(0, JUDGED_LENGTH);
  const amounts: number[] = [];
  FROM_A_DIGIT.lastIndex = 0;
  for (let found; amounts.length < MOST.numbers && (found = FROM_A_DIGIT.exec(start));) {
    const isAmount = !JOINS_A_NAME.test(start.charAt(found.index - 1)) && AMOUNT.test(found[0]);
    amounts.push(isAmount ? parseFloat(found[0]) : NaN);
  }
  return amounts;
}

/** For each place, the range beyond which a number is far out, or nothing if the place holds no amounts. */
function rangesOf(sample: readonly number[][]): (Range | undefined)[] {
  return sample[0]!.map((_, place) => {
    const amounts = Float64Array.from(sample, (line) => line[place] ?? NaN).sort();
    if (amounts.some(Number.isNaN)) return undefined;
    const tail = Math.floor(amounts.length * TAIL);
    const [least, most] = [amounts[tail]!, amounts.at(-1 - tail)!];
    return { low: most <= least * STEADY ? least / FAR : 0, high: (most || 1) * FAR };
  });
}

/** The ranges of each common pattern that has amounts, from an even sample of its lines. */
function usualOf(
  patterns: Float64Array,
  lineAt: (index: number) => string,
): Map<number, (Range | undefined)[]> {
  const countOf = counterOf(patterns);
  const fewest = Math.max(FEWEST_LINES, patterns.length / MOST.patterns);
  const samples = new Map<number, { seen: number; stride: number; lines: number[] }>();
  patterns.forEach((pattern, index) => {
    if (!samples.has(pattern)) {
      const count = countOf(pattern);
      if (count < fewest) return;
      samples.set(pattern, { seen: 0, stride: Math.max(count / MOST.sampled, 1), lines: [] });
    }
    const sample = samples.get(pattern)!;
    if (sample.seen++ >= sample.lines.length * sample.stride) sample.lines.push(index);
  });
  const usual = [...samples].map(
    ([pattern, { lines }]) => [pattern, rangesOf(lines.map((index) => amountsIn(lineAt(index))))] as const,
  );
  return new Map(usual.filter(([, ranges]) => ranges.some(Boolean)));
}

/** Above 1 for an amount that is far out. */
function distanceOf(amount: number, range: Range | undefined): number {
  return range ? Math.max(amount / range.high, range.low && range.low / amount) : 0;
}

/** Gives such lines a pattern of their own for each place, and returns the farthest line of each new pattern. */
export function splitOutliers(patterns: Float64Array, lineAt: (index: number) => string): Set<number> {
  const usual = usualOf(patterns, lineAt);
  const farthest = new Map<number, { index: number; distance: number }>();
  patterns.forEach((pattern, index) => {
    const ranges = usual.get(pattern);
    if (!ranges) return;
    const distances = amountsIn(lineAt(index)).map((amount, place) => distanceOf(amount, ranges[place]));
    const place = distances.findIndex((distance) => distance > 1);
    if (place < 0) return;
    // Patterns are hashes, so the numbers next to one are free.
    const own = (patterns[index] = pattern + 1 + place);
    const distance = distances[place]!;
    if (distance > (farthest.get(own)?.distance ?? 0)) farthest.set(own, { index, distance });
  });
  return new Set([...farthest.values()].map(({ index }) => index));
}
