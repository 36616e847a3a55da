// A table of flat records with the same keys, in a form that is quicker to make and to print than a tree.
import { isSameScalar } from "../../base/values.js";
import type { Form } from "./forms.js";

export type FlatValue = string | number | boolean | null;

export interface FlatList {
  keys: readonly { name: string }[];
  /** Whole records, with the values that labels and defaults stand for. */
  rows: readonly FlatValue[][];
  /** The columns that are labels, in rising order, and the rows at which a run starts. */
  runs: { columns: readonly number[]; starts: readonly number[] } | undefined;
  /** By column. A list that has them is an `of` table, and has no runs. */
  defaults: readonly (FlatValue | undefined)[] | undefined;
  /** The tokens that it saves over inline text, by estimate. */
  saving: number;
}

/** The forms that its text uses. */
export function formsOfFlat({ rows, runs, defaults }: FlatList): Form[] {
  if (defaults === undefined) return runs ? ["table", "runs"] : ["table"];
  const isBlank = (row: FlatValue[]): boolean =>
    row.every((value, column) => isSameScalar(value, defaults[column]));
  return !defaults.includes(undefined) && rows.some(isBlank)
    ? ["ofTable", "default", "blankRecord"]
    : ["ofTable", "default"];
}
