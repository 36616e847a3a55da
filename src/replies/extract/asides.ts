// What a model says beside its answer: a courtesy, that the answer is wrong, or that it is not whole.
import { shown } from "../../base/wording.js";
import type { Note } from "./repairs.js";

/** `Sure!`, `Of course,` or `Here is the title:`. */
const GREETING =
  /^(?:(?:Sure(?: thing)?|Certainly|Of course|Absolutely|Okay|OK)[!,.:]|(?:Here|Below)(?: is| are|['’]s)\b.*:|Here you (?:go|are)\b)/;
/** `Let me know if you want another.` or `Hope that helps!` */
const OFFER =
  /^(?:(?:(?:Please|Just) )?let me know|(?:I )?hope (?:this|that|it) helps|Feel free|Would you like|Do you (?:want|need)|Want me to|Shall I|If you(?:['’]d| would)? (?:like|need|want|prefer)|(?:Is there )?anything else|Happy to)\b/i;
/** `Thanks, bye`, `Sorry, that is all` or `I left one out`. */
const FIRST_PERSON = /^(?:Thanks|Thank you|Sorry|Cheers|Enjoy|Done|That['’]s|That is|I|I['’]\w+)(?:[ ,.!]|$)/;

const isGreeting = (line: string): boolean => GREETING.test(line);
const isOffer = (line: string): boolean => OFFER.test(line);
/** Whether a line is said to the reader, and so is no data. */
export const isChat = (line: string): boolean => isGreeting(line) || isOffer(line) || FIRST_PERSON.test(line);

/** `Correction:`, `Wait,` or `Actually,` as a sentence starts. `I corrected the total` speaks of an earlier reply. */
const TAKES_BACK =
  /(?:^|[.!?] )\W{0,6}(?:(?:correct(?:ion|ed)|revised|edit|update)(?: \w+)?\**:|(?:(?:no|oh|but|hmm),? )?(?:wait[,.!:…—]|actually\b)|oops|whoops|on (?:reflection|second thoughts?)|(?:sorry, )?I (?:meant|missed (?:one|a)|forgot)\b|scratch that|or (?:maybe|perhaps|rather)\b|(?:that|this|the above)(?: is| was|['’]s) (?:wrong|incorrect)\b)/i;

export const takesBack = (line: string): boolean => TAKES_BACK.test(line);

/** Whole lines, without the brackets, dots or comment marks round them. */
const SAYS_MORE_IS_DUE = [
  // output truncated
  /^(?:(?:the )?(?:output|response|results?|list|table|content|message) (?:was |is |has been )?)?(?:truncated|cut off)\b/i,
  // and 40 more rows
  /^(?:and |plus )?\d[\d,]* (?:more|others?|remaining)(?: \w+){0,2}$|^more(?: \w+)? (?:here|follow|to come)$|^(?:and so on|etc)$/i,
  // the remaining rows are omitted
  /\b(?:\d (?:more|other|remaining)(?: \w+)?|the rest|(?:more|other|remaining|further) (?:rows|records|items|entries|lines|results))(?: are| is| were| was| have been)? (?:omitted|truncated|elided|not shown)\b/i,
  // I omitted the rest for brevity
  /\b(?:omitted|truncated|left out|skipped)\b.{0,40}\bfor (?:brevity|length|space)\b/i,
];
/** From the first letter or digit to the last. */
const WORDS = /\w(?:.*\w)?/;
/** `...` or `// …`. */
const DOTS = /\.{3}|…/;
const LONGEST_MARKER = 200;

/** Whether a line says that records were left out. */
export function saysMoreIsDue(line: string): boolean {
  if (line.length > LONGEST_MARKER) return false;
  const words = WORDS.exec(line)?.[0];
  if (words === undefined) return DOTS.test(line) && !/\p{L}/u.test(line);
  return SAYS_MORE_IS_DUE.some((pattern) => pattern.test(words));
}

/** The greeting that starts a text, or the offer that is its last line. */
export function courtesyIn(text: string): string | undefined {
  const lines = text.split(/[\r\n]+/);
  const [first, last] = [lines[0]!, lines.at(-1)!.trim()];
  if (isGreeting(first)) return first;
  return lines.length > 1 && isOffer(last) ? last : undefined;
}

export function omissionNote(line: string, offset: number): Note {
  return { code: "CUT_OFF", reason: "cut-marker", offset, message: `${shown(line)} says that more was due` };
}

export function correctionNote(line: string, offset: number): Note {
  const message = `left out ${shown(line)}, but it may correct the answer; write only the final answer, in one code block`;
  return { code: "SUSPECT", reason: "correction", offset, message };
}

/** For a comment among the data that shows the data to be wrong or not whole. */
export function doubtInComment(comment: string, offset: number): Note | undefined {
  if (saysMoreIsDue(comment)) return omissionNote(comment, offset);
  return takesBack(comment) ? correctionNote(comment, offset) : undefined;
}
