import { formatPath, isRecord } from "./values.js";

interface Difference {
  path: string;
  expected: unknown;
  found: unknown;
}

/** Whether two scalars that differ may count as the same. */
export type Likeness = (expected: unknown, found: unknown) => boolean;

/** The first place where two values differ. The order of keys does not count. */
export function firstDifference(
  expected: unknown,
  found: unknown,
  isAlike?: Likeness,
  steps: (string | number)[] = [],
): Difference | undefined {
  let inside: (string | number)[];
  if (Array.isArray(expected) && Array.isArray(found))
    inside = [...(expected.length > found.length ? expected : found).keys()];
  else if (isRecord(expected) && isRecord(found))
    inside = [...new Set([...Object.keys(expected), ...Object.keys(found)])];
  else
    return Object.is(expected, found) || isAlike?.(expected, found)
      ? undefined
      : { path: formatPath(steps), expected, found };

  const at = (container: object, step: string | number): unknown =>
    Object.hasOwn(container, step) ? Reflect.get(container, step) : undefined;
  for (const step of inside) {
    const difference = firstDifference(at(expected, step), at(found, step), isAlike, [...steps, step]);
    if (difference) return difference;
  }
  return undefined;
}
