import { type Dialect, isLineBreak, lineEndOf, STOCK_DIALECT } from "../dialect/dialect.js";
import { type Roles, rolesOf } from "../dialect/roles.js";

/** Clients page, search and cut text by the line, so in the rows style a line of several records ends by here. */
export const LONGEST_LINE = 2000;

/** How a dialect parts its lines, rows and names. */
export interface Separators {
  roles: Roles;
  lineEnd: string;
  rowALine: boolean;
  /** Between the names in a header, and the labels of a run. */
  comma: string;
  /** Whether the `missingValue` holds a mark of a run's header, as `a,b` does, and so could swallow labels. */
  missingSpansLabels: boolean;
}

function createSeparators(dialect: Dialect): Separators {
  const { fieldDelimiter, recordDelimiter, missingValue } = dialect;
  const { NameComma, CountOpen } = dialect.lexicon;
  const missingSpansLabels = missingValue.includes(NameComma) || missingValue.includes(CountOpen);
  // Two commas round an empty label must not read as one field delimiter, or as the missingValue.
  const usesDelimiter = fieldDelimiter.trimStart().startsWith(NameComma) || missingSpansLabels;
  return {
    roles: rolesOf(dialect.lexicon),
    lineEnd: lineEndOf(dialect),
    rowALine: isLineBreak(recordDelimiter),
    comma: usesDelimiter ? fieldDelimiter.replaceAll(" ", "") : NameComma,
    missingSpansLabels,
  };
}

/** Kept, because working them out costs as much as printing a row. */
const made = new WeakMap<Dialect, Separators>();

let usual: Separators | undefined;

export function separatorsOf(dialect: Dialect): Separators {
  if (dialect === STOCK_DIALECT) return (usual ??= createSeparators(dialect));
  return made.get(dialect) ?? made.set(dialect, createSeparators(dialect)).get(dialect)!;
}
