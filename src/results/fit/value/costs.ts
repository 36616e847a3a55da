// About what a field adds to a view of the usual length, in tokens.
import type { Primitive } from "../../../base/values.js";
import { estimateTokens, TOKEN_MARGIN } from "../../estimate-tokens.js";
import { lengthsToDiffer, type TextLengths } from "./clip-lengths.js";
import type { Leaf } from "./leaves.js";

const ESTIMATED = 6;

export function costOf({ field, counts }: Leaf, { textLength, loneFactor }: TextLengths): number {
  const { shownValues: values, copies, key } = field;
  const length = textLength * (copies > 1 ? 1 : loneFactor);
  const texts = values.filter((value): value is string => typeof value === "string" && value.length > length);
  const needs = lengthsToDiffer(texts, length);
  const lengthOf = (value: Primitive): number =>
    Math.min(`${value}`.length, needs.get(value as string) ?? length);
  const sample = values
    .slice(0, ESTIMATED)
    .map((value) => `${value}`.slice(0, length))
    .join(",");
  const perCharacter = Math.max(estimateTokens(sample) - TOKEN_MARGIN, 1) / Math.max(sample.length, 1);
  const name = 1.5 + key.length / 4;
  // A value that most records have is said once, in the header.
  const [usual, hits] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [null, 0]);
  const hasDefault = copies > 2 && hits * 2 >= field.values.length && field.longest <= 1;
  const written = hasDefault ? [usual, ...values.filter((value) => value !== usual)] : values;
  const each = written.reduce(
    (sum: number, value) => sum + Math.max((lengthOf(value) + 1) * perCharacter, 1),
    0,
  );
  const gaps = Math.min(Math.max(field.parent!.copies - copies, 0) / 2, copies * name);
  return name * (hasDefault ? written.length : 1) + each + gaps + (values.length === 0 ? 1 : 0);
}

/** Each column is one more for a reader to count along, however few tokens it takes. */
export const attentionCost = ({ record }: Leaf): number =>
  record.longest > 1 || record.key === "*" ? 25 : 5;
