// The first view of a log: as many of its best lines as fit.
import { greatest, type Room } from "../../../budget.js";
import type { Frame, TextView } from "../page.js";
import { excerptOf } from "./excerpt.js";
import type { Ranking } from "./ranking.js";
import type { LogSurvey } from "./survey.js";

/** In characters. A line may take about a twentieth of the room. */
const LONGEST_LINE = { least: 80, most: 1500, perToken: 1 / 6 };
/** In tokens. In less room, the lines need it more than advice does. */
const LEAST_FOR_ADVICE = 500;

const inWords = (names: string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names.join("");

export function logView(
  survey: LogSurvey,
  ranking: Ranking,
  canAsk: boolean,
  room: Room,
  frame: Frame,
): TextView | undefined {
  const { least, most, perToken } = LONGEST_LINE;
  const longest = Math.min(Math.max(room.size * perToken, least), most);
  const isRoomy = room.size >= LEAST_FOR_ADVICE;
  const viewOf = (count: number): TextView => {
    const chosen = ranking.first(count);
    const { body, shown, losses, hasEscapes } = excerptOf(survey, chosen, longest);
    const from = Math.max(chosen[0]! - 19, 1);
    const example = `"${from}-${Math.min(from + 40, survey.lines.count)}"`;
    const notes = [
      `${shown} of the log's ${survey.lines.count} lines` +
        (isRoomy ? ", those about trouble first" : "") +
        (losses.length > 0 ? `, without ${inWords(losses)}` : ""),
      ...(hasEscapes
        ? ["a backslash escapes control characters, and text that looks like a mark or a note"]
        : []),
      ...(canAsk && isRoomy
        ? [`lines: ${example} reads lines exactly, and find lists the lines with a word`]
        : []),
    ];
    return { body, notes, next: 0 };
  };
  const loadAt = (count: number): number => room.load(frame(viewOf(count)));
  if (ranking.first(1).length === 0 || loadAt(1) > 1) return undefined;
  return viewOf(greatest(1, loadAt, (count) => ranking.first(count + 1).length <= count));
}
