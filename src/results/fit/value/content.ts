// What kind of thing a field holds, judged by its values alone.
import type { Primitive } from "../../../base/values.js";

export type Content = "blank" | "flag" | "number" | "time" | "link" | "hash" | "prose" | "word";

const JUDGED = 6;
const WEB_LINK = /^(?:(?:https?|git|ssh|git\+\w+):\/\/|git[@:])\S+$/;
export const TIME = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.,]*(?: ?(?:Z|UTC|[+-]\d\d:?\d\d))?)?$/;
export const NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;
const HEX_OR_UUID = /^(?:\w+[:-])?\{?(?:[\da-f]{16,}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\}?$/i;
const UNBROKEN = /[A-Za-z\d+/=_-]{14,}/g;
/** Words change between small letters, capitals and digits far less often than random text does. */
const CHANGE_OF_CLASS = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])|[A-Z](?=[A-Z][a-z])/g;
const SEVERAL_WORDS = /[\p{L},.:;)] [\p{L}("'`]|[\u3040-\u9fff\u0e00-\u0e7f]{4}/u;

/** Hashes, signatures and base64, which tell a reader nothing. */
function isOpaque(text: string): boolean {
  if (HEX_OR_UUID.test(text) || text.startsWith("data:")) return true;
  const random = (text.match(UNBROKEN) ?? []).filter(
    (run) => (run.match(CHANGE_OF_CLASS)?.length ?? 0) >= run.length * 0.25,
  );
  return random.join("").length > text.length * 0.7;
}

function contentOfOne(value: Primitive): Content {
  if (typeof value !== "string") return typeof value === "boolean" ? "flag" : "number";
  const start = value.slice(0, 300);
  if (TIME.test(start)) return "time";
  if (NUMBER.test(start)) return "number";
  if (WEB_LINK.test(start)) return "link";
  if (start.length >= 14 && isOpaque(start)) return "hash";
  return SEVERAL_WORDS.test(start) ? "prose" : "word";
}

export const isBlank = (value: Primitive): boolean => value === null || value === "";

/** What most of the first few different values are. */
export function contentOf(distinct: Iterable<Primitive>): Content {
  const votes = new Map<Content, number>();
  let judged = 0;
  for (const value of distinct) {
    if (isBlank(value)) continue;
    const content = contentOfOne(value);
    // One sentence among single words shows that the field holds sentences.
    votes.set(content, (votes.get(content) ?? 0) + (content === "prose" ? 2 : 1));
    if (++judged === JUDGED) break;
  }
  return [...votes].sort(([, left], [, right]) => right - left)[0]?.[0] ?? "blank";
}
