// Outside a fence, whether a line that is a valid `key: value` is an entry or a remark.
import { isProseKey } from "../../format/dialect/slips.js";
import { ANY, optionsOf, type ValueShape } from "../schema/shape.js";
import { isChat } from "../extract/asides.js";
import { hasRemarkLabel, isRemark, isSentence } from "../extract/prose.js";
import type { Entries } from "./frames.js";
import { exactField, isOwnKey, knownField } from "./keys.js";
import { looseNumber } from "./numbers.js";
import type { Line } from "./pieces.js";
import { takes, takesNumber } from "./takes.js";
import type { Head } from "./written.js";

export type KeyedHead = Exclude<Head, { kind: "dash" }>;

/** The shape of the values whose keys are no field. */
export const restOf = (shape: ValueShape): ValueShape | undefined =>
  optionsOf(shape)
    .map((option) => (option.type === "object" ? option.rest : option.type === "any" ? ANY : undefined))
    .find(Boolean);

/** `New York City: 1` starts as a sentence does, but in a map of numbers or booleans its value shows it to be an entry. */
export function isEntryByValue(text: string, shape: ValueShape): boolean {
  const rest = restOf(shape);
  if (rest === undefined || isChat(text) || hasRemarkLabel(text)) return false;
  const value = text.slice(text.indexOf(": ") + 1).trim();
  if (value === "true" || value === "false") return takes(rest, "boolean");
  return takesNumber(rest) && looseNumber(value) !== undefined;
}

/** The key of `- label: bug` or `1. **Label:** bug`. */
const KEY_AFTER_DASH = /^\S+ +([^:]+):/;

/** Whether a list's first item is a field of the object that was asked for. */
export function isFieldAfterDash(text: string, shape: ValueShape): boolean {
  const key = KEY_AFTER_DASH.exec(text)?.[1];
  return key !== undefined && shape.type === "object" && isOwnKey(shape, key);
}

/** Whether a blank line sets a remark apart from the entries above or below it. `remark` is the only entry so far, if it reads as one. */
export function isSetApart(
  { node, shape }: Entries,
  { key, kind }: KeyedHead,
  line: Line,
  remark: Line | undefined,
): boolean {
  const [first] = node.members;
  if (first === undefined) return false;
  if (
    remark &&
    (hasRemarkLabel(remark.text) || isProseKey(first.key!)) &&
    (line.followsBlank || key === null)
  )
    return first.value?.kind === "word" && !knownField(shape, first.key!);
  if (kind !== "entry" || !line.followsBlank || knownField(shape, key)) return false;
  return !restOf(shape) || isSentence(line.text) || isRemark(line.text, key);
}

/** For the line that is about to be added to the root's entries. */
export function readsAsRemark({ node, shape }: Entries, { key, kind }: KeyedHead, { text }: Line): boolean {
  if (node.members.length > 0 || kind !== "entry") return false;
  if (shape.type === "object" && exactField(shape, key)) return false;
  return isRemark(text, key) && (isSentence(text) || !knownField(shape, key));
}
