/** Sorted, disjoint, inclusive ranges of UTF-16 code units. */
export type CharSet = readonly (readonly [number, number])[];

/** The code that generated parsers hold for the end of the input. */
export const END_OF_INPUT = -1;
const LAST_CODE = 0xffff;

export const NO_CHARS: CharSet = [];
export const ANY_CHAR: CharSet = [[0, LAST_CODE]];
export const ANY_CHAR_OR_END: CharSet = [[END_OF_INPUT, LAST_CODE]];

export function union(...sets: CharSet[]): CharSet {
  const merged: [number, number][] = [];
  for (const [low, high] of sets.flat().sort((left, right) => left[0] - right[0])) {
    const last = merged.at(-1);
    if (last !== undefined && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

function complement(set: CharSet): CharSet {
  const gaps: [number, number][] = [];
  let next = END_OF_INPUT;
  for (const [low, high] of set) {
    if (low > next) gaps.push([next, low - 1]);
    next = high + 1;
  }
  return next <= LAST_CODE ? [...gaps, [next, LAST_CODE]] : gaps;
}

export function subtract(set: CharSet, removed: CharSet): CharSet {
  return complement(union(complement(set), removed));
}

/** A JavaScript condition that holds when `code` is in the set. */
export function membershipTest(set: CharSet, code: string): string {
  const test = ([low, high]: readonly [number, number]): string => {
    if (low === high) return `${code} === ${low}`;
    if (low === END_OF_INPUT) return high === LAST_CODE ? "true" : `${code} <= ${high}`;
    return high === LAST_CODE ? `${code} >= ${low}` : `${code} >= ${low} && ${code} <= ${high}`;
  };
  // The widest range goes first, because most characters fall in it.
  const widestFirst = [...set].sort((left, right) => right[1] - right[0] - (left[1] - left[0]));
  return set.length === 0 ? "false" : `(${widestFirst.map(test).join(" || ")})`;
}
