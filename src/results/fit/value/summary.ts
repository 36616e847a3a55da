// Describes the whole of each list that a view does not show whole, in the lines that tell most.
import { grouped } from "../../../base/grouped.js";
import type { Path } from "../../../base/values.js";
import type { Room } from "../../budget.js";
import { estimateTokens, TOKEN_MARGIN } from "../../estimate-tokens.js";
import { type Column, columnsOf } from "./columns.js";
import type { Omission } from "./cut.js";
import { type Finding, findingOn, isException } from "./findings.js";
import { type Field, fieldsIn } from "./survey.js";

export interface Summary {
  path: Path;
  total: number;
  lines: string[];
}

interface Line extends Finding {
  column: Column;
  text: string;
  tokens: number;
}

/** The share of the room for all lines, for those that tell of nothing unseen, and for one. */
const SHARE = { all: 0.25, plain: 0.07, line: 0.085 };
const LEAST_LINE_TOKENS = 30;
const HEADING_TOKENS = 8;
const POINTS = {
  least: -2,
  /** For a rare value that the rows do not show. */
  news: 2,
  /** For a field that was left out of a list that is otherwise whole. */
  wholeList: -1.5,
  wholeListRange: -4,
  /** For each better line that tells of the same odd record. */
  sameRecord: -0.4,
};
const MOST_RANGES = 5;
const MOST_LISTS = 12;
const TIME_OF_DAY = /(?<=-\d\d)T\d\d:\S*/g;

const bestFirst = <Item extends { points: number }>(items: Item[]): Item[] =>
  items.sort((left, right) => right.points - left.points);

function spelledLine({ name }: Column, body: string): Pick<Line, "text" | "tokens"> {
  const text = `${name}: ${body}`;
  return { text, tokens: estimateTokens(text) - TOKEN_MARGIN + 2 };
}

function lineOf(column: Column, mostTokens: number): Line[] {
  const finding = findingOn(column, mostTokens);
  if (finding === undefined) return [];
  const { text, tokens } = spelledLine(column, finding.body);
  return [
    { ...finding, column, text, tokens, points: column.points + finding.points - Math.log2(tokens / 12) / 2 },
  ];
}

function linesOf(columns: readonly Column[], mostTokens: number): Line[] {
  const lines = columns.flatMap((column) => lineOf(column, mostTokens));
  // Where records have little in common, a field that few of them fill is no news, unless it tells of a state.
  const exceptions = lines.filter(({ column }) => isException(column));
  const crowd = Math.log2(Math.max(exceptions.length / 2, 1));
  for (const line of exceptions) line.points -= crowd * (line.column.meaning.role === "state" ? 0.5 : 1.5);
  for (const [position, alike] of grouped(lines, ({ rareAt }) => rareAt)) {
    if (position === undefined) continue;
    bestFirst(alike)
      .slice(1)
      .forEach((line, place) => {
        line.points += POINTS.sameRecord * Math.min(place + 1, 4);
        Object.assign(line, spelledLine(line.column, line.unnamed ?? line.body));
      });
  }
  // Two fields that say the same need one line.
  return grouped(bestFirst(lines), ({ body, unnamed = body }) => unnamed.replace(TIME_OF_DAY, "")).map(
    ([, [best]]) => best!,
  );
}

/** A line as it stands beside one cut. Nothing, if the cut hides none of its values. */
function beside(
  line: Line,
  shortened: ReadonlyMap<Field | undefined, number>,
  kept: ReadonlySet<Field> | undefined,
): (Line & { isNews: boolean })[] {
  const { field, list } = line.column;
  const isDropped = kept?.has(field) === false;
  let isCutInside = false;
  for (let above: Field | undefined = field; above && above !== list; above = above.parent)
    isCutInside ||= shortened.has(above);
  const isCut = isCutInside || shortened.has(list);
  if (!isDropped && !isCut) return [];
  const isNews =
    line.rareAt !== undefined && (isDropped || isCutInside || line.rareAt >= shortened.get(list)!);
  const forWhole = isCut ? 0 : line.isRange && !isNews ? POINTS.wholeListRange : POINTS.wholeList;
  return [{ ...line, isNews, points: line.points + forWhole + (isNews ? POINTS.news : 0) }];
}

export class Summaries {
  private readonly lines: Line[];

  constructor(
    root: Field,
    bases: ReadonlyMap<Field, number>,
    private readonly room: Room,
  ) {
    const mostTokens = Math.max(room.size * SHARE.line, LEAST_LINE_TOKENS);
    this.lines = fieldsIn(root)
      .filter(({ outerList }) => outerList)
      .sort((left, right) => right.weight - left.weight)
      .slice(0, MOST_LISTS)
      .flatMap((list) => linesOf(columnsOf(list, bases), mostTokens));
  }

  /** The lines that tell of what a cut hides. */
  for(omissions: readonly Omission[], kept: ReadonlySet<Field> | undefined): Summary[] {
    const { size } = this.room;
    const shortened = new Map(
      omissions.flatMap((one) => (one.kind === "items" ? [[one.field, one.shown] as const] : [])),
    );
    const chosen = new Map<Field, string[]>();
    let [spent, plain, ranges] = [0, 0, 0];
    for (const line of bestFirst(this.lines.flatMap((one) => beside(one, shortened, kept)))) {
      const { column, isNews, isRange, points, text } = line;
      const tokens = line.tokens + (chosen.has(column.list) ? 0 : HEADING_TOKENS);
      // The less a line is worth, the sooner the room for it ends.
      const share = SHARE.all * Math.min(2 ** ((points - 2.5) / 2.5), 1);
      if (points < POINTS.least || spent + tokens > size * share) continue;
      if (!isNews && (plain + tokens > size * SHARE.plain || (isRange && ranges++ >= MOST_RANGES))) continue;
      [spent, plain] = [spent + tokens, plain + (isNews ? 0 : tokens)];
      if (!chosen.get(column.list)?.push(text)) chosen.set(column.list, [text]);
    }
    return [...chosen].map(([{ outerList }, lines]) => ({
      path: outerList!.path,
      total: outerList!.size,
      lines,
    }));
  }
}
