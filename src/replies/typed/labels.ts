// A member of an enum or a number, in another spelling or in a short sentence.
import type { Value } from "../../base/values.js";
import { optionsOf, type ValueShape } from "../schema/shape.js";
import { looseNumber, numberFor } from "./numbers.js";
import type { Written } from "./written.js";

/** `**yes**`, `"yes"` or `<yes>`: a pair of marks round the whole. */
const ADORNED = /^(\*{1,2}|[`"'])(.+)\1$|^<(.+)>$/;
/** A space, `_` or `-` between words. In `1-2` it is no joint, and in `A-` or `-1` it is a sign. */
const JOINT = /(?<=\p{L})(?: - |[\s_]+|-)(?=[\p{L}\p{N}])|(?<=\p{N})(?: - |[\s_]+|-)(?=\p{L})/gu;
const FULL_STOP = /(?<=[^.])\.$/;

/** Without the emphasis, quotes or full stop round it. */
export function unadorned(text: string): string {
  const bare = text.trim().replace(FULL_STOP, "");
  const found = bare.length < 200 ? ADORNED.exec(bare) : null;
  return found ? unadorned(found[2] ?? found[3]!) : bare;
}

const inOneCase = (text: string): string => text.normalize().toUpperCase().toLowerCase();
const foldedMember = (text: string): string => inOneCase(unadorned(text)).replace(JOINT, "");

/** The one member that differs from the text only in letter case, the joints between words, or what `unadorned` takes off. */
export function memberSpelled(text: string, members: readonly Value[]): Value | undefined {
  const wanted = foldedMember(text);
  const digits = looseNumber(text);
  const [member, other] = members.filter((one) =>
    typeof one === "number" && digits !== undefined
      ? one === Number(digits)
      : typeof one !== "object" && foldedMember(`${one}`) === wanted,
  );
  return other === undefined ? member : undefined;
}

const LONGEST_SENTENCE = 160;
const MOST_WORDS_IN_LABEL = 5;
/** A word with its signs, so that `A-`, `C++`, `3/5`, `1,200` and `50%` each stay whole. */
const TOKEN = /(?:[^\s,;:!?()"“”*`]|(?<=\d)[,:](?=\d))+/g;
/** A sentence with one of these may mean something other than the label or number that it holds. */
const QUALIFIER =
  /n['’]t\b|[?<>~≈≤≥]|\b(?:not?|non|never|neither|nor|cannot|unable|sorry|hardly|barely|without|but|or|if|unless|whether|either|between|than|least|most|over|under|above|below|up to|from|except|instead|opposite|unlikely|minus|negative|half|twice|dozen|hundred|thousand|million|billion|trillion|percent|k|bn)\b/i;
/** What stands before an answer: `Sentiment:`, `The answer is` or `I would rate it as`. */
const LEADS_TO_ANSWER = /(?:[:=]|\b(?:is|are|was|be|as|say|it|['’]s))[\s*`"“]*$/i;
/** What follows an answer: the end of its clause, or of `{"sentiment":"negative"}`. */
const ENDS_CLAUSE = /^[*`"”]*(?:$|[.,;!]| [-–—(])|^"\s*\}$/;
/** Any other word after a number may change its size, as in `5 mil` and `2 thirds`, and so may a remark in brackets. */
const ENDS_NUMBER =
  /^[*`"”]*(?: (?:stars?|points?))?(?:$| *[\r\n]|[.;!](?:\s|$)|, (?:because|since|as)\b| [-–—] )/;
/** The `. The` of `1. The product is great`, where the number may only count a list's items. */
const AFTER_LIST_NUMBER = /^\.\s+\S/;
/** An answer that is given again, after words such as `Final rating:`, `I would say` or `make that`. */
const NEW_ANSWER =
  /\b(?:(?:answer|label|rating|verdict|final \w+)\**(?::| is| should be)|(?:I|I['’]d|I would|I['’]ll) (?:say|go with|choose|pick)|(?:make|change) (?:it|that)(?: to)?|(?:it|that) should be)\** (.+?)(?:[.,;!](?: |$)| [-–—(]|$)/i;
const NO_WORDS = /^[\s*`"“]*$/;

export interface Mention {
  /** As the schema spells it. */
  text: string;
  index: number;
  length: number;
  /** Whether it stands where an answer does, and is not just a word of the sentence. */
  isAnswer: boolean;
}

function valueSpelled(text: string, option: ValueShape): string | undefined {
  if (option.type === "number" || option.type === "integer") return numberFor(text, option);
  const members = option.type === "enum" ? option.values : option.type === "boolean" ? [true, false] : [];
  const member = memberSpelled(text, members) as string | number | boolean | undefined;
  // The article in "a fair essay" is not the grade A.
  return member === undefined || (text.length === 1 && text !== `${member}`) ? undefined : `${member}`;
}

const firstSpelled = (text: string, shape: ValueShape): string | undefined =>
  optionsOf(shape)
    .map((option) => valueSpelled(text, option))
    .find(Boolean);

/** The label, number or boolean that all of a text spells. */
export function spelledValue(text: string, shape: ValueShape): string | undefined {
  const value = firstSpelled(unadorned(text), shape);
  return value && looseNumber(value) ? `${Number(value)}` : value;
}

/** Each run of words that spells a value. A longer one hides those inside it, as `very good` does `good`. */
function mentionsIn(sentence: string, shape: ValueShape): Omit<Mention, "isAnswer">[] {
  const tokens = [...sentence.matchAll(TOKEN)];
  const mentions: Omit<Mention, "isAnswer">[] = [];
  for (let first = 0; first < tokens.length; first++)
    for (let last = Math.min(first + MOST_WORDS_IN_LABEL, tokens.length) - 1; last >= first; last--) {
      const { index } = tokens[first]!;
      const words = sentence
        .slice(index, tokens[last]!.index + tokens[last]![0].length)
        .replace(FULL_STOP, "");
      const text = firstSpelled(words, shape);
      if (text === undefined) continue;
      mentions.push({ text, index, length: words.length });
      first = last;
    }
  return mentions;
}

/** The one value of the schema in a short sentence, unless the sentence denies it, qualifies it or holds another. */
export function mentionIn(sentence: string, shape: ValueShape): Mention | undefined {
  if (sentence.length > LONGEST_SENTENCE) return undefined;
  const [mention, other] = mentionsIn(sentence, shape);
  if (mention === undefined || other !== undefined) return undefined;
  const before = sentence.slice(0, mention.index);
  const after = sentence.slice(mention.index + mention.length);
  const isNumber = looseNumber(mention.text) !== undefined;
  if (QUALIFIER.test(`${before} ${after}`) || (isNumber && /\d/.test(before + after))) return undefined;
  const isLedTo = LEADS_TO_ANSWER.test(before) || NO_WORDS.test(before);
  const isListNumber = NO_WORDS.test(before) && AFTER_LIST_NUMBER.test(after);
  const isEnded = isNumber ? ENDS_NUMBER.test(after) && !isListNumber : ENDS_CLAUSE.test(after);
  return { ...mention, isAnswer: isLedTo && isEnded };
}

/** Whether a line below a label or number gives another as the answer, and does not just mention one. */
export function givesOtherValue(line: string, answer: Written, shape: ValueShape): boolean {
  const given = answer.kind === "word" ? spelledValue(answer.text, shape) : undefined;
  if (given === undefined || line.length > LONGEST_SENTENCE) return false;
  const other = spelledValue(NEW_ANSWER.exec(line)?.[1] ?? line, shape);
  return other !== undefined && other !== given;
}
