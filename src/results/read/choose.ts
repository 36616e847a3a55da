// Runs a query on the list that it is most likely about.
import { isRecord } from "../../base/values.js";
import { countHeld, type List, listOf, listOfOne, listsFor } from "../query/lists.js";
import { Mistake } from "../query/mistake.js";
import type { Part } from "../query/parts.js";
import type { Outcome, Query } from "../query/query.js";
import { noted } from "../query/table.js";
import { firstFew, pathInNote } from "../query/wording.js";
import { isKeyed } from "./reading.js";

const MOST_NAMED = 4;

export const nameOf = ({ part }: List): string => pathInNote(part.steps) || "the result";

const inNote = (lists: readonly List[]): string =>
  firstFew(
    lists.map((list) => `${nameOf(list)} (${list.table.rows.length})`),
    MOST_NAMED,
  );

/** The likeliest first. An object with no list in it is one record, or else the list of its members. */
export function candidatesFor(part: Part, query: Query): List[] {
  const { names } = query;
  const lists = listsFor(part, query, isKeyed);
  if (!isRecord(part.value)) return lists;
  const one = listOfOne(part);
  const mayBeOne = lists.length === 0 || (query.isSummary && !query.isFiltered);
  if (mayBeOne && countHeld(one, names) > (lists[0] ? countHeld(lists[0], names) : 0) && !names.includes(""))
    return [one];
  return lists.length > 0 ? lists : [listOf(part, names)];
}

function attempt(query: Query, list: List): Outcome | Mistake {
  try {
    return query.run(list);
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
}

/** Of several lists that have the fields, it takes the first with a match, and names the others. */
export function outcomeOf(query: Query, part: Part, lists: readonly List[]): Outcome {
  const tried: (Outcome | Mistake)[] = [];
  const isMatch = (one: Outcome | Mistake): boolean => !(one instanceof Mistake) && one.matches > 0;
  lists.some((list) => isMatch(tried[tried.push(attempt(query, list)) - 1]!));
  const outcome = tried.find(isMatch) ?? tried[0]!;
  const chosen = outcome instanceof Mistake ? lists[0]! : outcome.list;
  const others = lists.filter((list) => list !== chosen && list.part !== part);
  if (outcome instanceof Mistake) {
    const place = chosen.part === part ? "" : ` The list is ${nameOf(chosen)}.`;
    throw new Mistake(
      outcome.message +
        place +
        (others.length > 0 ? ` For another list, give its path: ${inNote(others)}.` : ""),
    );
  }
  const isSearch = query.names.length === 0 && query.isFiltered;
  if (others.length === 0 || isSearch) return outcome;
  return {
    ...outcome,
    table: noted(outcome.table, [`for another list that this could mean, give its path: ${inNote(others)}`]),
  };
}
