// What there is to say of one field over a whole list. A rare value is the point, so it is the last to go.
import { formatNumber, type Primitive } from "../../../base/values.js";
import { estimateTokens, TOKEN_MARGIN } from "../../estimate-tokens.js";
import { namesVersion } from "../../query/order.js";
import { inertJson } from "../../render/names.js";
import { ELLIPSIS, endOfCharacters } from "../characters.js";
import type { Column } from "./columns.js";
import { type Content, contentOf, isBlank } from "./content.js";
import type { Count } from "./tally.js";

export interface Finding {
  body: string;
  /** The same without the names of records, for when another line has given them. */
  unnamed?: string;
  /** What it adds to the points of its field. */
  points: number;
  isRange?: boolean;
  /** If it tells of something rare, the position of the last record that must be shown for that to be seen. */
  rareAt?: number;
}

type Entry = [value: Primitive, count: Count];

const LONGEST_VALUE = 70;
const RARE_SHARE = 0.12;
/** The share of the records that one value has, where the others are exceptions. */
const SKEWED = 0.6;
const COMMONEST_SHOWN = 3;
const FEW = 8;
/** With more values, none is remarkable for being rare. */
const MOST_VALUES = { state: 60, other: 25 };
/** Up to this many values that come once are given with their records' names. */
const MOST_NAMED = 2;
/** A greatest number this many standard deviations above the mean stands out. */
const OUTLYING = 4;
const BARE_VALUE = /^(?!(?:null|true|false|absent|objects)$)\p{L}(?:[\p{L}\p{N}_./@+-]|:(?! ))*$/u;

function spelled(value: Primitive): string {
  if (typeof value !== "string") return typeof value === "number" ? formatNumber(value) : `${value}`;
  if (value.length > LONGEST_VALUE + 10)
    return inertJson(value.slice(0, endOfCharacters(value, LONGEST_VALUE)) + ELLIPSIS);
  return BARE_VALUE.test(value) ? value : inertJson(value);
}

/** `500 3` would read as one number. */
const withCount = ([value, { times }]: Entry): string =>
  `${spelled(value)} ${typeof value === "number" || typeof value === "bigint" ? "×" : ""}${times}`;

/** Whoever reads of one odd record asks which it is. */
function whichAt({ labelAt }: Column, position: number, value?: Primitive): string {
  const label = labelAt(position);
  return ` (${label === undefined || label === value ? `at ${position}` : spelled(label)})`;
}

const isState = ({ meaning: { role } }: Column): boolean => role === "state" || role === "kind";

/** A field that only a few records fill, such as an error. */
export function isException({ tally, absent, list }: Column): boolean {
  return tally.seen - tally.blanks <= Math.max(tally.seen + absent, list.outerList!.size) * RARE_SHARE;
}

/** The commonest few and as many of the rarest as there is room for. */
function within(texts: readonly string[], mostTokens: number): string {
  const costs = texts.map((text) => estimateTokens(text) - TOKEN_MARGIN + 1);
  let left = mostTokens - costs.reduce((sum, cost) => sum + cost, 0);
  if (left >= 0 || texts.length <= 2) return texts.join(", ");
  const head = Math.min(COMMONEST_SHOWN, Math.ceil(mostTokens / 40), texts.length - 2);
  let tail = head;
  for (left -= 4; left < 0 && tail < texts.length - 1; tail++) left += costs[tail]!;
  return [...texts.slice(0, head), `${ELLIPSIS} ${tail - head} more ${ELLIPSIS}`, ...texts.slice(tail)].join(
    ", ",
  );
}

/** Whether its values sort the records into kinds. */
function isLabel(column: Column, content: Content, entries: readonly Entry[]): boolean {
  const { tally, meaning, absent } = column;
  const kinds = entries.filter(([value]) => !isBlank(value));
  if (content === "number")
    return entries.length <= FEW && (isState(column) || kinds[0]![1].times >= (tally.seen + absent) * SKEWED);
  if (content !== "word" && content !== "prose" && content !== "flag") return false;
  if (isException(column)) return meaning.points >= (content === "prose" ? 2 : -0.5) && kinds.length <= FEW;
  return kinds.length <= (tally.seen - tally.blanks) * (isState(column) ? 0.75 : 0.5);
}

function rareAmong(column: Column, entries: readonly Entry[]): Entry[] {
  const filled = entries.filter(([value]) => !isBlank(value));
  if (isException(column)) return filled;
  const { tally, absent } = column;
  const commonest = Math.max(entries[0]![1].times, absent);
  const most = Math.max(Math.min((tally.seen + absent) * RARE_SHARE, commonest / 3), 1);
  return filled.filter(([, { times }]) => times <= most && times < commonest);
}

function listed(
  column: Column,
  content: Content,
  entries: readonly Entry[],
  isSkewed: boolean,
  mostTokens: number,
): Finding {
  const { tally, absent } = column;
  const rare = rareAmong(column, entries);
  const singles = rare.filter(([, { times }]) => times === 1);
  const isNamed = (entry: Entry): boolean =>
    singles.length <= MOST_NAMED && entries.length <= FEW && singles.includes(entry);
  const texts = entries.map(
    (entry) => withCount(entry) + (isNamed(entry) ? whichAt(column, entry[1].first, entry[0]) : ""),
  );
  const others = [
    ...(tally.objects > 0 ? [`objects ${tally.objects}`] : []),
    ...(absent > 0 ? [`absent ${absent}`] : []),
  ];
  const bodyOf = (values: string[]): string =>
    [within(values, isState(column) ? mostTokens : mostTokens * 0.7), ...others].join(", ");
  const isDull =
    entries.some(([value]) => `${value}`.length > LONGEST_VALUE) ||
    (entries[0]![1].times === entries.at(-1)![1].times && rare.length === 0);
  const kind =
    content === "number" ? (isState(column) ? 0 : -2) : content === "flag" ? -1 : isDull ? -1.5 : 0;
  return {
    body: bodyOf(texts),
    unnamed: bodyOf(entries.map(withCount)),
    points: kind + (rare.length > 0 && isSkewed ? 1 : 0),
    rareAt: rare.length > 0 ? Math.max(...rare.map(([, { first }]) => first)) : undefined,
  };
}

function countsOf(column: Column, mostTokens: number): Finding | undefined {
  const { tally, meaning, absent, list } = column;
  const entries = [...(tally.counts ?? [])].sort(([, left], [, right]) => right.times - left.times);
  const content = contentOf(entries.map(([value]) => value));
  if (!isLabel(column, content, entries)) return undefined;
  const isSparse = isException(column);
  if (entries.length === 1 && absent + tally.objects === 0 && !isSparse)
    return meaning.role === "state" && content !== "number"
      ? { body: withCount(entries[0]!), points: -3 }
      : undefined;
  const isSkewed = isSparse || Math.max(entries[0]![1].times, absent) >= (tally.seen + absent) * SKEWED;
  if (isSkewed || entries.length <= MOST_VALUES[isState(column) ? "state" : "other"])
    return listed(column, content, entries, isSkewed, mostTokens);
  const commonest = entries.slice(0, COMMONEST_SHOWN).map(withCount).join(", ");
  return {
    body: `${entries.length} values, most often ${commonest}`,
    points: list.outerList!.size > 100 ? -0.5 : -3,
  };
}

function rangeOf(column: Column): Finding | undefined {
  const { tally, meaning } = column;
  const [least, greatest] = tally.range ?? [];
  if (least === greatest || meaning.role === "id" || meaning.role === "kind") return undefined;
  // As decimals, the versions 1.9 and 1.10 would be the wrong way round.
  if (typeof least === "string" && namesVersion(column.name)) return undefined;
  const [from, to] = [least!, greatest!].map((end) => (typeof end === "string" ? end : spelled(end)));
  const standsOut = tally.deviationsAbove >= OUTLYING;
  const body = `${from} to ${to}${tally.blanks > 0 ? `, and ${tally.blanks} empty` : ""}`;
  return {
    body,
    isRange: true,
    points: standsOut ? -0.5 : 0,
    rareAt: standsOut ? tally.greatestAt : undefined,
  };
}

/** Free text has no counts, but the few messages that report trouble are its rare values. */
function troubleIn(column: Column): Finding | undefined {
  const { trouble, seen, blanks } = column.tally;
  if (trouble === undefined || trouble.times > (seen - blanks) * RARE_SHARE) return undefined;
  const which = `${spelled(trouble.text)}${whichAt(column, trouble.first, trouble.text)}`;
  const body =
    trouble.times === 1
      ? `one mentions trouble: ${which}`
      : `${trouble.times} mention trouble, first ${which}`;
  return { body, points: -1, rareAt: trouble.first };
}

export const findingOn = (column: Column, mostTokens: number): Finding | undefined =>
  countsOf(column, mostTokens) ?? rangeOf(column) ?? troubleIn(column);
