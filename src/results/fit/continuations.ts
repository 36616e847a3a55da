// Where a reader can go on from a cut view.
import type { Path } from "../../base/values.js";
import type { Omission } from "./value/cut.js";

/** A list or a text, and the first record or character of it that has not been shown. Without `from`, just a part. */
export interface Continuation {
  steps: Path;
  from?: number;
}

export const startsWith = (path: Path, start: Path): boolean =>
  start.length <= path.length && start.every((step, depth) => step === path[depth]);

/** What can be read on from where it stops: the cut lists that stand in no other, and the texts outside all lists. */
export function continuationsOf(omissions: readonly Omission[], base: Path): Continuation[] {
  const outermost: (Omission & { shown: number; total: number })[] = [];
  // An omission comes before those inside it.
  for (const omission of omissions) {
    const isInList =
      omission.kind === "text" &&
      (omission.path.some((step) => typeof step === "number") || omission.field?.steps.includes("*"));
    const last = outermost.at(-1);
    if (omission.kind === "field" || omission.isLifted || isInList) continue;
    if (!(last && startsWith(omission.path, last.path))) outermost.push(omission);
  }
  outermost.sort(
    (left, right) => Number(left.kind === "text") - Number(right.kind === "text") || right.total - left.total,
  );
  return outermost.map(({ path, shown }) => ({ steps: [...base, ...path], from: shown }));
}

/** With nothing to read on from, the way to something that a view lacks. `locate` gives a path's place in the result. */
export function lackingPart(omissions: readonly Omission[], locate: (path: Path) => Path): Continuation[] {
  const [lacking] = ["text", "items", "field"].flatMap(
    (kind) => omissions.find((omission) => omission.kind === kind && !omission.isLifted) ?? [],
  );
  return lacking ? [{ steps: locate(lacking.path) }] : [];
}
