// Finds the answer in a reply, without a look at the right one, and then compares the two.
import { stringifyJson } from "../../base/json.js";
import { isRecord, type Primitive, type Value } from "../../base/values.js";
import { decode } from "../../format/codec/decode.js";
import { Finder } from "../../replies/extract/finder.js";
import { orFault } from "../../format/parse/run-parser.js";
import type { Question } from "./questions.js";

export type Verdict = "right" | "wrong" | "unclear";

const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"`;
const BRACKETED = String.raw`\[(?:${QUOTED}|[^\]"])*\]|\{(?:${QUOTED}|[^}"])*\}`;
/** A value whose end is plain, whatever follows it. */
const MARKED = new RegExp(String.raw`^(?:${QUOTED}|${BRACKETED}|'[^'\n]*'(?!\w))`);
const LABEL = /(?:^|\s)[*#]*(?:final )?answer(?: is)?\**(?::|(?<=is) )\**\s*/gi;
const BEFORE_REASON = /\s+[-–—]\s|\s\(|[.,;:]?\s+(?:because|since)\s|\.\s+(?=[A-Z])|\s+(?:\/\/|#)\s/;
const HEDGE = /^\W*(?:or|and)\s/i;
const SENTENCE = /\b(?:I|is|are|was|were|has|have|cannot|can't|not|sorry|or|maybe)\b/i;

/** The reply without its reasoning, tags and end token. If it has a fence, that is the answer. */
function answerText(reply: string): string {
  const parts = orFault(() => new Finder({ isMark: () => true }).end(reply));
  if (!Array.isArray(parts)) return "";
  const fenced = parts.findLast(({ language, text }) => language !== undefined && text.trim() !== "");
  return (fenced?.text ?? parts.map(({ text }) => text).join("\n")).trim();
}

/** Read as HCE, so that long integers stay exact. */
function valueOf(text: string): Value | undefined {
  try {
    return decode(text);
  } catch {
    return undefined;
  }
}

/** The value that a line starts with, as in `teal (see row 3)`, or that its sentence ends with, as in `Its colour is teal.` */
function answerInLine(text: string): string | undefined {
  const plain = text.replace(/^(\*\*|`)(.+?)\1/, "$2").trim();
  const marked = MARKED.exec(plain)?.[0];
  if (marked !== undefined) return HEDGE.test(plain.slice(marked.length)) ? undefined : marked;
  const clause = plain
    .split(/[\r\n]/)[0]!
    .split(BEFORE_REASON)[0]!
    .trim();
  if (!SENTENCE.test(clause)) return clause === "" || clause.endsWith(":") ? undefined : clause;
  const stated =
    /^There (?:are|is) (\d[\d,]*) /.exec(clause)?.[1] ?? /^(?!I\b).*\b(?:is|are):? +(.+)$/.exec(clause)?.[1];
  return stated === undefined || /^not\b/.test(stated) ? undefined : answerInLine(stated);
}

function answerIn(text: string): string | undefined {
  const whole = /^[[{]/.test(text) ? valueOf(text) : undefined;
  const label = whole === undefined && !MARKED.test(text) ? [...text.matchAll(LABEL)].at(-1) : undefined;
  const last = text
    .split(/[\r\n]/)
    .at(-1)!
    .trim();
  // Reasons may come first, with the value alone on the last line.
  const isLastAlone =
    !MARKED.test(text) && last !== text && !/^[\w ]*:/.test(last) && valueOf(last) !== undefined;
  const found =
    whole !== undefined
      ? text
      : label
        ? answerInLine(text.slice(label.index + label[0].length))
        : isLastAlone
          ? last
          : answerInLine(text);
  const object = found?.startsWith("{") ? valueOf(found) : undefined;
  if (!isRecord(object)) return found;
  const keys = Object.keys(object);
  const key =
    keys.length === 1 ? keys[0] : keys.find((name) => /^(?:final_?)?(?:answer|result|value)$/i.test(name));
  return key === undefined ? undefined : stringifyJson(object[key]!);
}

/** A number is right in any spelling. Text is right only as it is, though it may be left unquoted or end a sentence. */
function isSameScalar(text: string, expected: Primitive): boolean {
  const unquoted = text.replace(/^(["'])([^]*)\1$/, "$2");
  if (typeof expected === "string")
    return [text, text.replace(/\.$/, ""), unquoted, valueOf(text)].includes(expected);
  const word = unquoted.replace(/\.$/, "").replace(/,(?=\d{3}\b)/g, "");
  if (typeof expected === "number") return /^-?[\d.]/.test(word) && Number(word) === expected;
  return word.toLowerCase() === `${expected}`;
}

function isSame(text: string, answer: Question["answer"]): boolean {
  if (!Array.isArray(answer)) return isSameScalar(text, answer);
  const found = valueOf(text.startsWith("[") ? text : `[${text.replace(/\.$/, "")}]`);
  if (!Array.isArray(found) || found.length !== answer.length) return false;
  return answer.every((expected) => found.some((item) => isSameScalar(stringifyJson(item), expected)));
}

export function verdictOn(reply: string, { answer }: Pick<Question, "answer">): Verdict {
  const text = answerText(reply);
  // A right answer may itself look like a sentence.
  if (text !== "" && isSame(text.replace(/^\**answer\**:\**\s*/i, ""), answer)) return "right";
  const found = answerIn(text);
  return found === undefined ? "unclear" : isSame(found, answer) ? "right" : "wrong";
}

const Z_95 = 1.96;

/** Wilson's score interval, which stays sensible at 0 and at 100%. */
export function interval(right: number, asked: number): [low: number, high: number] {
  const middle = (right + Z_95 ** 2 / 2) / (asked + Z_95 ** 2);
  const half = (Z_95 * Math.sqrt((right * (asked - right)) / asked + Z_95 ** 2 / 4)) / (asked + Z_95 ** 2);
  return [Math.max(middle - half, 0), Math.min(middle + half, 1)];
}
