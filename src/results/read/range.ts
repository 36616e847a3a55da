// `from` and `limit`: which of an answer's rows are asked for.
import type { Request } from "../query/arguments.js";
import { Mistake } from "../query/mistake.js";

export interface Range {
  start: number;
  /** The place after the last. */
  end: number;
}

/** `noun` is a plural, such as "records". */
export function rangeOf(
  { from = 0, limit = Infinity }: Pick<Request, "from" | "limit">,
  total: number,
  noun: string,
): Range {
  if (from >= total) throw new Mistake(`There are ${total} ${noun}, so from is at most ${total - 1}.`);
  const start = from < 0 ? Math.max(total + from, 0) : from;
  return { start, end: Math.min(start + limit, total) };
}

/** The limit for the page after one that shows so many. */
export const limitAfter = ({ limit }: Request, shown: number): number | undefined => limit && limit - shown;
