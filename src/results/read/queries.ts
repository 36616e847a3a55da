// Answers to a request that asks of a list: its records, its groups, or the places that hold a text.
import { isRecord } from "../../base/values.js";
import { counted } from "../../base/wording.js";
import { type Match, matchesIn, refusePattern, type Search } from "../query/find.js";
import type { List } from "../query/lists.js";
import type { Part } from "../query/parts.js";
import { picker } from "../query/pick.js";
import type { Outcome, Query } from "../query/query.js";
import { sortKeysOf } from "../query/sort.js";
import { noted } from "../query/table.js";
import { quote } from "../query/wording.js";
import { asNotes } from "../render/frame.js";
import type { Kept } from "../store/kept.js";
import { candidatesFor, nameOf, outcomeOf } from "./choose.js";
import { elsewhereNotes, rowsOf } from "./found.js";
import { isKeyed, type Reading } from "./reading.js";
import type { Listing } from "./row-notes.js";
import { rowsPage } from "./rows.js";

/** Each result's latest query, if it has more rows than a page is sure to hold. Its next page will ask it again. */
const latest = /* @__PURE__ */ new WeakMap<Kept, { key: string; outcome: Outcome }>();
const WORTH_KEEPING = 1000;

export class QueryAnswers {
  constructor(
    private readonly reading: Reading,
    private readonly part: Part,
    private readonly query: Query,
  ) {}

  answer(): string {
    const { query, part } = this;
    const { find } = query.request;
    const outcome = this.outcome();
    if (find === undefined) return this.tableAnswer(outcome);
    const isOnlySearch = query.names.length === 0 && !query.isSummary;
    const { value } = outcome.list.part;
    const hasRecords = !isRecord(value) || isKeyed(value) || Object.values(value).every(isRecord);
    if (isOnlySearch && (outcome.matches === 0 || !hasRecords)) return this.search(find, outcome);
    if (outcome.matches === 0) refusePattern(find, part.value);
    const elsewhere = this.matches(find, "outside lists", outcome.list);
    return this.tableAnswer({ ...outcome, table: noted(outcome.table, elsewhereNotes(elsewhere, find)) });
  }

  private outcome(): Outcome {
    const { reading, part, query } = this;
    const key = JSON.stringify({ ...query.request, from: undefined, limit: undefined });
    const known = latest.get(reading.kept);
    if (known?.key === key) return known.outcome;
    const outcome = outcomeOf(query, part, candidatesFor(part, query));
    if (outcome.table.rows.length > WORTH_KEEPING) latest.set(reading.kept, { key, outcome });
    return outcome;
  }

  private matches(find: string, inKeys: Search["inKeys"], except?: List): Match[] {
    const { value, steps, origins } = this.part;
    if (except?.part.origins || except?.part.value === value) return [];
    const search = { inKeys, except: except?.part.value };
    return origins
      ? origins.flatMap((origin, place) => matchesIn((value as [])[place]!, origin, find, search))
      : matchesIn(value, steps, find, search);
  }

  /** For a text that no list's records hold: the other values that do, or else the fields that it names. */
  private search(find: string, { list }: Outcome): string {
    const { reading, part, query } = this;
    const inValues = this.matches(find, "outside lists");
    const matches = inValues.length > 0 ? inValues : this.matches(find, "everywhere");
    if (matches.length === 0) {
      refusePattern(find, part.value);
      const start =
        list.part === part && Array.isArray(part.value)
          ? `None of the ${this.recordsOf(list)} matches`
          : "No match";
      return `${start}: nothing ${query.isNamed ? "at that path" : "in the result"} holds ${quote(find)}, in any letter case.`;
    }
    const rows = rowsOf(matches, reading.kept.value, find);
    const summary = `found in ${counted(rows.length, inValues.length > 0 ? "place" : "field name")}`;
    return rowsPage(reading, query.request, {
      table: { rows, notes: [] },
      noun: "matches",
      summary,
      base: [],
    });
  }

  /** Such as "60 records in orders". A list is named unless the request named it. */
  private recordsOf(list: List): string {
    const isNamed = list.part.steps.length === this.part.steps.length;
    return counted(list.table.rows.length, "record") + (isNamed ? "" : ` in ${nameOf(list)}`);
  }

  private scopeOf({ list, matches }: Outcome): string {
    return `over ${matches < list.table.rows.length ? `the matching ${matches} of` : "all"} ${this.recordsOf(list)}`;
  }

  private emptyAnswer(outcome: Outcome): string {
    const { list, matches } = outcome;
    if (list.table.rows.length === 0) return `The list is empty: there are ${this.recordsOf(list)}.`;
    return matches === 0
      ? `None of the ${this.recordsOf(list)} matches.`
      : `No group matches, ${this.scopeOf(outcome)}.`;
  }

  private tableAnswer(outcome: Outcome): string {
    const { reading } = this;
    const { request, isSummary, isPlain } = this.query;
    const { list, table } = outcome;
    if (table.rows.length === 0) return [this.emptyAnswer(outcome), ...asNotes([], table.notes)].join("\n");
    const { steps, origins, value } = list.part;
    // `More:` names the list only where that path is sure to lead to the same rows.
    const isSure = origins === undefined && (Array.isArray(value) || isPlain);
    const place = { table, base: steps, steps: isSure ? steps : undefined };
    if (!isSummary) return rowsPage(reading, request, { ...place, ...this.recordsListing(outcome) });
    const scope = this.scopeOf(outcome);
    const totals = request.group
      ? undefined
      : reading.whole(table.rows[0]!, asNotes([], [scope, ...table.notes]));
    const summary = `${counted(table.rows.length, "group")}, ${scope}`;
    return totals ?? rowsPage(reading, request, { ...place, noun: "groups", summary });
  }

  private recordsListing({ list, matches }: Outcome): Omit<Listing, "table" | "base"> {
    const { request, isFiltered, isPlain } = this.query;
    const { fields, part } = list;
    const pick = request.fields && picker(request.fields, fields);
    const isNamed = part.steps.length === this.part.steps.length;
    if (isPlain)
      return {
        noun: isNamed ? "records" : `${nameOf(list)}: records`,
        pick,
        next: pick ? undefined : this.reading.after(part.steps),
      };
    const [key] = sortKeysOf(request.sort, (name) => fields.find(name) !== undefined);
    const summary = isFiltered
      ? `${matches} of ${this.recordsOf(list)} ${matches === 1 ? "matches" : "match"}`
      : `${this.recordsOf(list)}, sorted`;
    return {
      noun: isFiltered ? "matches" : "records",
      summary,
      pick,
      sortedBy: key && fields.get(key.name).steps,
    };
  }
}
