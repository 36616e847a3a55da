// A request on a kept result → the text that answers it.
import type { Budget } from "../budget.js";
import { ELLIPSIS, endOfCharacters } from "../fit/characters.js";
import type { Request } from "../query/arguments.js";
import { Mistake } from "../query/mistake.js";
import type { Kept } from "../store/kept.js";
import { Reading, type ReadSettings } from "./reading.js";
import { withoutPlaceholders } from "./request.js";
import { textFor } from "./route.js";

export type { MoreLine, ReadSettings } from "./reading.js";

export interface Answer {
  text: string;
  /** Whether the request could not be answered, and the text says what would work. "Nothing matches" is an answer. */
  isMistake: boolean;
}

/** Pages are made to fit. A sentence with its notes is clipped, since what it says first matters most. */
function within(budget: Budget, whole: string): string {
  let text = whole;
  while (text.length > 2 && !budget.fits(text))
    text = text.slice(0, endOfCharacters(text, text.length * 0.45)) + ELLIPSIS;
  return text;
}

/** What a mistake says, within the budget. Any other error is thrown on. */
export function answerTo(error: unknown, budget: Budget): Answer {
  if (!(error instanceof Mistake)) throw error;
  return { text: within(budget, error.message), isMistake: true };
}

export function answer(kept: Kept, request: Request, settings: ReadSettings): Answer {
  try {
    const text = textFor(new Reading(kept, settings), withoutPlaceholders(request, kept.value));
    return { text: text.includes("```\n") ? text : within(settings.budget, text), isMistake: false };
  } catch (error) {
    // The engine's own limits, such as the length of a string, which a request on a huge result can reach.
    const isTooLarge = error instanceof RangeError;
    return answerTo(
      isTooLarge ? new Mistake("That answer is too large to work out. Ask about a smaller part.") : error,
      settings.budget,
    );
  }
}
