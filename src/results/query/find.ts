// The verb `find`: the rows that hold a text anywhere, and the places in a value that hold it.
import { isPrimitive, type Path, type Value } from "../../base/values.js";
import { Mistake } from "./mistake.js";
import { containing, wouldMatchAsPattern } from "./search.js";
import { filtered, type Table } from "./table.js";
import { quote } from "./wording.js";

export interface Match {
  path: Path;
  value: Value;
}

/** The key of a record in an object of records is part of that record. */
export function find(table: Table, text: string | undefined): Table {
  if (text === undefined) return table;
  const holds = containing(text);
  const isInKey = (place: number): boolean => table.isKeyed === true && holds(table.originOf!(place).at(-1)!);
  return filtered(table, (row, place) => holds(row) || isInKey(place));
}

export interface Search {
  /** Where a key that holds the text is a match too. Every record in a list has the same keys, so those say little. */
  inKeys?: "outside lists" | "everywhere";
  /** A part that is not searched. */
  except?: Value;
}

export function matchesIn(root: Value, steps: Path, text: string, { inKeys, except }: Search = {}): Match[] {
  const holds = containing(text);
  const [matches, path]: [Match[], (string | number)[]] = [[], [...steps]];
  function search(value: Value, isNamed: boolean, seesKeys: boolean): void {
    if (isNamed || (isPrimitive(value) && holds(value))) matches.push({ path: [...path], value });
    if (isPrimitive(value) || value === except) return;
    for (const [step, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      path.push(step);
      const isKey = typeof step === "string";
      search(item, seesKeys && isKey && holds(step), inKeys === "everywhere" || (seesKeys && isKey));
      path.pop();
    }
  }
  search(root, false, inKeys !== undefined);
  return matches;
}

/** For a text that was not found in a value. */
export function refusePattern(text: string, value: Value): void {
  if (wouldMatchAsPattern(text, (piece) => containing(piece)(value)))
    throw new Mistake(
      `Nothing holds ${quote(text)}. find takes plain text, not a pattern, so search for one word or phrase at a time.`,
    );
}
