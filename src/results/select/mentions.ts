// Whether a path's name occurs at all, which tells "there was none" from "it could not be removed".
import { isPrimitive, type Value } from "../../base/values.js";
import { withoutCodes } from "../fit/text/log/clean.js";
import { ANY_KEY, type Cursor, nameOf } from "./paths.js";

const SPECIAL = /[\\^$.*+?()[\]{}|]/g;
const patterns = new WeakMap<Cursor, RegExp>();

/** The name as a word, in any letter case. An escape such as `\n` may stand before it. */
function patternOf(cursor: Cursor): RegExp {
  if (!patterns.has(cursor)) {
    const name = nameOf(cursor).replace(SPECIAL, "\\$&");
    patterns.set(cursor, new RegExp(String.raw`(?<!(?<!\\)\w)${name}(?!\w)`, "i"));
  }
  return patterns.get(cursor)!;
}

export function mentions(value: Value, cursor: Cursor): boolean {
  if ([ANY_KEY, ""].includes(nameOf(cursor))) return false;
  const pattern = patternOf(cursor);
  const occursIn = (item: Value): boolean => {
    if (isPrimitive(item)) return typeof item === "string" && pattern.test(withoutCodes(item));
    return Array.isArray(item) ? item.some(occursIn) : Object.entries(item).some(occursIn);
  };
  return occursIn(value);
}
