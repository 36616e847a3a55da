import { stringifyJson } from "../../base/json.js";
import type { Primitive, Value } from "../../base/values.js";
import { decode } from "../../codec/decode.js";
import type { Question } from "./questions.js";

/** The answer without the reasoning, fence or label that models put round it. */
function bareAnswer(reply: string): string {
  const answer = reply.replace(/^[^]*<\/think(?:ing)?>/, "").trim();
  const fenced = /```\w*\r?\n([^]*?)```/.exec(answer)?.[1] ?? answer;
  return fenced
    .trim()
    .replace(/^\**(?:final )?answer\**:\**\s*/i, "")
    .replace(/^(\*\*|`)([^]*)\1$/, "$2");
}

/** A number is right in any spelling. Text is right only as it is, though it may be left unquoted. */
function isSameScalar(text: string, expected: Primitive): boolean {
  const unquoted = text.replace(/^(["'])([^]*)\1$/, "$2");
  if (typeof expected === "string") return [text, unquoted, readAnswer(text)].includes(expected);
  const word = unquoted.replace(/\.$/, "").replace(/,(?=\d{3}\b)/g, "");
  if (typeof expected === "number") return /^-?[\d.]/.test(word) && Number(word) === expected;
  return word.toLowerCase() === `${expected}`;
}

/** Read as HCE, so that long integers stay exact. */
function readAnswer(text: string): Value | undefined {
  try {
    return decode(text);
  } catch {
    return undefined;
  }
}

export function isRight(reply: string, { answer }: Question): boolean {
  const text = bareAnswer(reply);
  if (!Array.isArray(answer)) return isSameScalar(text, answer);
  const found = readAnswer(text.startsWith("[") ? text : `[${text}]`);
  if (!Array.isArray(found) || found.length !== answer.length) return false;
  return answer.every((expected) => found.some((item) => isSameScalar(stringifyJson(item), expected)));
}

const Z_95 = 1.96;

/** Wilson's score interval, which stays sensible at 0 and at 100%. */
export function interval(right: number, asked: number): [low: number, high: number] {
  const middle = (right + Z_95 ** 2 / 2) / (asked + Z_95 ** 2);
  const half = (Z_95 * Math.sqrt((right * (asked - right)) / asked + Z_95 ** 2 / 4)) / (asked + Z_95 ** 2);
  return [Math.max(middle - half, 0), Math.min(middle + half, 1)];
}
