// The first view of a log: as many of its best lines as fit.
import { greatest, type Room } from "../../../budget.js";
import { adviceIn } from "../advice.js";
import type { Frame, TextView } from "../page.js";
import { excerptOf } from "./excerpt.js";
import type { Ranking } from "./ranking.js";
import type { LogSurvey } from "./survey.js";
import { TROUBLE } from "./trouble.js";

/** In characters. A line may take about a twentieth of the room. */
const LONGEST_LINE = { least: 80, most: 1500, perToken: 1 / 6 };
const LINES_BEFORE_TROUBLE = 20;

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
  const viewOf = (count: number): TextView => {
    const chosen = ranking.first(count);
    const { body, shown, losses, hasEscapes } = excerptOf(survey, chosen, longest);
    const trouble = chosen.find((index) => survey.troubles[index]! >= TROUBLE.mention) ?? chosen[0]!;
    const first = Math.max(trouble + 1 - LINES_BEFORE_TROUBLE, 1);
    const notes = [
      `${shown} of the log's ${survey.lines.count} lines` +
        (survey.troubles[trouble]! >= TROUBLE.mention ? ", chosen for trouble" : "") +
        (losses.length > 0 ? `, without ${inWords(losses)}` : ""),
      ...(hasEscapes
        ? ["a backslash escapes control characters, and text that looks like a mark or a note"]
        : []),
      ...(canAsk ? adviceIn(room, first, survey.lines.count) : []),
    ];
    return { body, notes, next: 0 };
  };
  const loadAt = (count: number): number => room.load(frame(viewOf(count)));
  if (ranking.first(1).length === 0 || loadAt(1) > 1) return undefined;
  return viewOf(greatest(1, loadAt, (count) => ranking.first(count + 1).length <= count));
}
