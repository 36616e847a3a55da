// Describes the whole of each list that a view does not show whole. A rare value is the point, so it is the last to go.
import { formatNumber, type Path, type Primitive } from "../../../base/values.js";
import type { Room } from "../../budget.js";
import { estimateTokens, TOKEN_MARGIN } from "../../estimate-tokens.js";
import { inertJson, pathInNote } from "../../render/names.js";
import { ELLIPSIS, endOfCharacters } from "../characters.js";
import { type Content, contentOf, isBlank } from "./content.js";
import type { Omission } from "./cut.js";
import { type Field, fieldsIn } from "./survey.js";
import { type Tally, tallyOf } from "./tally.js";
import { type Meaning, meaningOf } from "./vocabulary.js";

export interface Summary {
  path: Path;
  total: number;
  lines: string[];
}

/** One field of a whole list. */
interface Column {
  list: Field;
  steps: string[];
  tally: Tally;
  meaning: Meaning;
  /** The deepest field on its path that the sample had. */
  field: Field;
  /** What its place and its name say of its worth. */
  points: number;
  /** How many records lack it, where each could have one value. */
  absent: number;
}

interface Line {
  column: Column;
  text: string;
  tokens: number;
  points: number;
  isRange: boolean;
  hasRare: boolean;
}

type Entry = [value: Primitive, count: number];

/** The share of the room for all lines, for those that tell of nothing unseen, and for one. */
const SHARE = { all: 0.25, plain: 0.06, line: 0.085 };
const LEAST_LINE_TOKENS = 30;
const LEAST_POINTS = -1.5;
const MOST_RANGES = 4;
const MOST_LISTS = 12;
const LONGEST_VALUE = 70;
const RARE_SHARE = 0.12;
/** The share of the records that one value has, where the others are exceptions. */
const SKEWED = 0.6;
const COMMONEST_SHOWN = 3;
const TIME_OF_DAY = /(?<=-\d\d)T\d\d:\S*/g;
const BARE_VALUE = /^(?!(?:null|true|false|absent)$)\p{L}(?:[\p{L}\p{N}_./@+-]|:(?! ))*$/u;

function spelled(value: Primitive): string {
  if (typeof value !== "string") return typeof value === "number" ? formatNumber(value) : `${value}`;
  if (value.length > LONGEST_VALUE + 10)
    return inertJson(value.slice(0, endOfCharacters(value, LONGEST_VALUE)) + ELLIPSIS);
  return BARE_VALUE.test(value) ? value : inertJson(value);
}

/** `500 3` would read as one number. */
const withCount = (value: Primitive, count: number): string =>
  `${spelled(value)} ${typeof value === "number" || typeof value === "bigint" ? "×" : ""}${count}`;

/** The commonest few and as many of the rarest as there is room for. */
function countsText(entries: readonly Entry[], mostTokens: number): string {
  const texts = entries.map(([value, count]) => withCount(value, count));
  const costs = texts.map((text) => estimateTokens(text) - TOKEN_MARGIN + 1);
  let left = mostTokens - costs.reduce((sum, cost) => sum + cost, 0);
  if (left >= 0 || texts.length <= 2) return texts.join(", ");
  const head = Math.min(COMMONEST_SHOWN, Math.ceil(mostTokens / 40), texts.length - 2);
  let tail = head;
  for (left -= 4; left < 0 && tail < texts.length - 1; tail++) left += costs[tail]!;
  return [...texts.slice(0, head), `${tail - head} others`, ...texts.slice(tail)].join(", ");
}

/** What a line says, and what that adds to the points of its field. */
interface Finding {
  body: string;
  points: number;
  hasRare?: boolean;
}

/** A field that only a few records fill, such as an error. */
function isException({ tally, absent, list }: Column): boolean {
  return tally.seen - tally.blanks <= Math.max(tally.seen + absent, list.outerList!.size) * RARE_SHARE;
}

/** Whether its values sort the records into kinds. */
function isLabel(column: Column, content: Content, entries: readonly Entry[]): boolean {
  const { tally, meaning, absent } = column;
  const isState = meaning.role === "state" || meaning.role === "kind";
  const kinds = entries.filter(([value]) => !isBlank(value));
  if (content === "number")
    return entries.length <= 8 && (isState || kinds[0]![1] >= (tally.seen + absent) * SKEWED);
  if (content !== "word" && content !== "prose" && content !== "flag") return false;
  if (isException(column)) return meaning.points >= (content === "prose" ? 2 : -0.5) && kinds.length <= 8;
  return kinds.length <= (tally.seen - tally.blanks) * (isState ? 0.75 : 0.5);
}

function countsOf(column: Column, mostTokens: number): Finding | undefined {
  const { tally, meaning, absent, list } = column;
  const entries = [...(tally.counts ?? [])].sort(([, left], [, right]) => right - left);
  const content = contentOf(entries.map(([value]) => value));
  if (!isLabel(column, content, entries)) return undefined;
  const total = tally.seen + absent;
  const isState = meaning.role === "state" || meaning.role === "kind";
  const isSparse = isException(column);
  if (entries.length === 1 && absent === 0 && !isSparse)
    return meaning.role === "state" && content !== "number"
      ? { body: withCount(...entries[0]!), points: -3 }
      : undefined;
  const isSkewed = isSparse || Math.max(entries[0]![1], absent) >= total * SKEWED;
  // Among very many values none is remarkable for being rare, so only the commonest are worth naming.
  if (entries.length > (isState ? 60 : 25) && !isSkewed) {
    const commonest = entries.slice(0, COMMONEST_SHOWN).map((entry) => withCount(...entry));
    return {
      body: `${entries.length} values, most often ${commonest.join(", ")}`,
      points: list.outerList!.size > 100 ? -0.5 : -3,
    };
  }
  const isEven = entries[0]![1] === entries.at(-1)![1] && absent === 0 && !isSparse;
  const hasRare =
    isSparse ||
    (!isEven &&
      entries.some(
        ([value, count]) =>
          !isBlank(value) &&
          count <= Math.max(Math.min(total * RARE_SHARE, Math.max(entries[0]![1], absent) / 3), 1),
      ));
  const isLong = entries.some(([value]) => `${value}`.length > LONGEST_VALUE);
  const kind = content === "number" ? -2.5 : content === "flag" ? -1.5 : isLong || isEven ? -1.5 : 0;
  const body =
    countsText(entries, isState ? mostTokens : mostTokens * 0.7) + (absent > 0 ? `, absent ${absent}` : "");
  return { body, hasRare, points: kind + (hasRare && isSkewed ? 1 : 0) };
}

function rangeOf({ tally, meaning }: Column): Finding | undefined {
  const [least, greatest] = tally.range ?? [];
  if (least === greatest || meaning.role === "id" || meaning.role === "kind") return undefined;
  const [from, to] = [least!, greatest!].map((end) => (typeof end === "string" ? end : spelled(end)));
  return { body: `${from} to ${to}${tally.blanks > 0 ? `, and ${tally.blanks} empty` : ""}`, points: 0 };
}

function lineOf(column: Column, mostTokens: number): Line[] {
  const counts = countsOf(column, mostTokens);
  const finding = counts ?? rangeOf(column);
  if (finding === undefined) return [];
  const text = `${pathInNote(column.steps) || "values"}: ${finding.body}`;
  const tokens = estimateTokens(text) - TOKEN_MARGIN + 2;
  const points = column.points + finding.points - Math.log2(tokens / 12) / 2;
  return [{ column, text, tokens, points, isRange: !counts, hasRare: finding.hasRare === true }];
}

/** Where records have little in common, a field that few of them fill is no news, unless it tells of a state. */
function linesOf(columns: readonly Column[], mostTokens: number): Line[] {
  const lines = columns.flatMap((column) => lineOf(column, mostTokens));
  const exceptions = lines.filter(({ column }) => isException(column));
  const crowd = Math.log2(Math.max(exceptions.length / 2, 1));
  for (const line of exceptions) line.points -= crowd * (line.column.meaning.role === "state" ? 0.5 : 1.5);
  return lines;
}

function columnsOf(list: Field, bases: ReadonlyMap<Field, number>): Column[] {
  const { items, size } = list.outerList!;
  const columns: Column[] = [];
  const visit = (tally: Tally, steps: string[], field: Field, base: number, isMany: boolean): void => {
    const meaning = meaningOf(steps.at(-1) ?? list.key);
    // A column of a row has no name to go by.
    const points = base + (steps.length === 1 && /^\d+$/.test(steps[0]!) ? 1 : meaning.points);
    if (tally.seen > 0)
      columns.push({
        list,
        steps,
        tally,
        meaning,
        field,
        points,
        absent: isMany || tally.children.size > 0 ? 0 : size - tally.seen,
      });
    const isKnown = field.key === (steps.at(-1) ?? field.key);
    const inner = (isKnown ? bases.get(field) : undefined) ?? base - (steps.length > 0 ? 0.5 : 0);
    // Numbers as keys inside a record are a list in disguise, and no fields.
    for (const [key, child] of tally.children)
      if (steps.length === 0 || !/^\d/.test(key))
        visit(
          child,
          [...steps, key],
          (isKnown && field.children.get(key)) || field,
          inner,
          isMany || child.isMany,
        );
  };
  const root = tallyOf(Array.isArray(items) ? items : Object.values(items));
  const record = list.isKeyed ? list.children.get("*")! : list;
  visit(root, [], record, bases.get(record) ?? bases.get(list.parent!) ?? 0, root.isMany);
  return columns;
}

export class Summaries {
  private readonly lines: Line[];

  constructor(
    root: Field,
    bases: ReadonlyMap<Field, number>,
    private readonly room: Room,
  ) {
    const lists = fieldsIn(root).filter(({ outerList }) => outerList);
    const mostTokens = Math.max(room.size * SHARE.line, LEAST_LINE_TOKENS);
    const lines = lists
      .sort((left, right) => right.weight - left.weight)
      .slice(0, MOST_LISTS)
      .flatMap((list) => linesOf(columnsOf(list, bases), mostTokens))
      .sort((left, right) => right.points - left.points);
    // Two fields that say the same need one line.
    const said = new Set<string>();
    this.lines = lines.filter(
      ({ text }) => said.size < said.add(text.slice(text.indexOf(": ")).replace(TIME_OF_DAY, "")).size,
    );
  }

  /** The lines that tell of what a cut hides. */
  for(omissions: readonly Omission[], kept: ReadonlySet<Field> | undefined): Summary[] {
    const shortened = new Map(
      omissions.flatMap((one) => (one.kind === "items" ? [[one.field, one.shown] as const] : [])),
    );
    const candidates = this.lines.flatMap((line) => {
      const { field, list, tally } = line.column;
      const isDropped = kept?.has(field) === false;
      let isCutAbove = false;
      for (let above: Field | undefined = field; above && above !== list; above = above.parent)
        isCutAbove ||= shortened.has(above);
      if (!isDropped && !isCutAbove && !shortened.has(list)) return [];
      const isInCutList = shortened.has(list) || isCutAbove;
      const isUnseen = isDropped || isCutAbove || tally.lastNew >= shortened.get(list)!;
      const isNews = line.hasRare && isUnseen;
      return {
        line,
        isNews,
        points: line.points + (isNews ? 2 : 0) - (isInCutList ? 0 : line.isRange ? 4 : 2),
      };
    });
    const chosen = new Map<Field, string[]>();
    let [spent, plain, ranges] = [0, 0, 0];
    for (const { line, isNews, points } of candidates.sort((left, right) => right.points - left.points)) {
      const { list } = line.column;
      const tokens = line.tokens + (chosen.has(list) ? 0 : 8);
      // The less a line is worth, the sooner the room for it ends.
      const share = Math.min(SHARE.all, SHARE.all * 2 ** ((points - 3) / 2));
      if (points < LEAST_POINTS || spent + tokens > this.room.size * share) continue;
      if (
        !isNews &&
        (plain + tokens > this.room.size * SHARE.plain || (line.isRange && ranges++ >= MOST_RANGES))
      )
        continue;
      [spent, plain] = [spent + tokens, plain + (isNews ? 0 : tokens)];
      if (!chosen.get(list)?.push(line.text)) chosen.set(list, [line.text]);
    }
    return [...chosen].map(([{ outerList }, lines]) => ({
      path: outerList!.path,
      total: outerList!.size,
      lines,
    }));
  }
}
