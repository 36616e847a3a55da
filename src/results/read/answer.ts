// A request on a kept result → the text that answers it.
import type { Budget } from "../budget.js";
import { endOfCharacters } from "../fit/characters.js";
import type { Kept } from "../store/kept.js";
import { Pages, type ReadSettings } from "./pages.js";
import { Mistake, type Request } from "./request.js";

export type { MoreLine, ReadSettings } from "./pages.js";

export interface Answer {
  text: string;
  /** Whether the request could not be answered, and the text says what would work. */
  isMistake: boolean;
}

/** What a mistake says, within the budget. Any other error is thrown on. */
export function answerTo(error: unknown, budget: Budget): Answer {
  if (!(error instanceof Mistake)) throw error;
  let text = error.message;
  while (text.length > 2 && !budget.fits(text))
    text = `${text.slice(0, endOfCharacters(text, text.length / 3))}…`;
  return { text, isMistake: true };
}

export function answer(kept: Kept, request: Request, settings: ReadSettings): Answer {
  try {
    return { text: new Pages(kept, settings).read(request), isMistake: false };
  } catch (error) {
    return answerTo(error, settings.budget);
  }
}
