// Where a reader can go on from a cut view.
import { type Path, startsWith } from "../../base/values.js";
import type { Omission } from "./value/cut.js";
import { prominenceOf } from "./value/survey.js";

/** A list or a text, and the first record or character of it that has not been shown. Without `from`, just a part. */
export interface Continuation {
  steps: Path;
  from?: number;
}

const isInRecord = ({ path, field }: Omission): boolean =>
  path.some((step) => typeof step === "number") || field?.steps.includes("*") === true;

const LONG_TEXT = 200;

function isLongText(omission: Omission): boolean {
  const [text] = omission.field!.values;
  return typeof text === "string" && text.length > LONG_TEXT && !isInRecord(omission);
}

/** Where it goes on, if a view stops inside it or leaves out a whole list or long text that is worth reading. */
function resumption(omission: Omission): number | undefined {
  const { field } = omission;
  if (omission.kind === "field")
    return !field!.isNoise && (field!.outerList || isLongText(omission)) ? 0 : undefined;
  return omission.isLifted || (omission.kind === "text" && isInRecord(omission)) ? undefined : omission.shown;
}

/** What can be read on from where it stops: the lists that stand in no cut list, and the texts outside all lists. */
export function continuationsOf(omissions: readonly Omission[], base: Path): Continuation[] {
  const outermost: Omission[] = [];
  // An omission comes before those inside it.
  for (const omission of omissions) {
    const last = outermost.at(-1);
    if (resumption(omission) !== undefined && !(last && startsWith(omission.path, last.path)))
      outermost.push(omission);
  }
  const rank = ({ kind, field }: Omission): number =>
    field?.isNoise ? 4 : kind === "text" ? 1 : kind === "field" ? 2 : field?.outerList ? 0 : 3;
  const size = ({ field }: Omission): number => (field ? prominenceOf(field) : 0);
  outermost.sort((left, right) => rank(left) - rank(right) || size(right) - size(left));
  return outermost.map((omission) => ({ steps: [...base, ...omission.path], from: resumption(omission) }));
}

/** With nothing to read on from, the likeliest step to what a view lacks. `locate` gives a path's place in the result. */
export function lackingPart(omissions: readonly Omission[], locate: (path: Path) => Path): Continuation[] {
  const worth = ({ field }: Omission): number => (field ? field.points - (field.isNoise ? 100 : 0) : 0);
  const lacking = omissions.filter(({ isLifted }) => !isLifted);
  if (lacking.length === 0) return [];
  const { kind, path, field } = lacking.reduce((best, omission) =>
    worth(omission) > worth(best) ? omission : best,
  );
  // One field or a hash is seldom the question. The record or the object that holds it is.
  const recordEnd =
    path.findIndex((step, depth) => typeof step === "number" || field?.steps[depth] === "*") + 1;
  const end =
    kind !== "field"
      ? path.length
      : recordEnd || (field!.isNoise || field!.children.size === 0 ? path.length - 1 : 0) || path.length;
  return [{ steps: locate(path.slice(0, end)) }];
}
