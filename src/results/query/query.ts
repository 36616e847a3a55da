// A request's verbs, in their order: where, find, group and compute, sort.
import type { Request } from "./arguments.js";
import { computedOf } from "./computed.js";
import { testsIn } from "./conditions.js";
import { find } from "./find.js";
import { groupedField } from "./groupers.js";
import type { Asked, List } from "./lists.js";
import { parseWhere, type Readings } from "./parse-where.js";
import { sort, sortKeysOf } from "./sort.js";
import { summarise } from "./summarise.js";
import type { Table } from "./table.js";
import { conditionOf, where } from "./where.js";

export interface Outcome {
  list: List;
  table: Table;
  /** How many of the list's records matched. */
  matches: number;
}

export class Query implements Asked {
  /** Whether it asks for groups or for something computed, and not for records. */
  readonly isSummary: boolean;
  readonly isFiltered: boolean;
  readonly isNamed: boolean;
  readonly isPlain: boolean;
  readonly names: readonly string[];
  private readonly tests: readonly Readings[];

  constructor(readonly request: Request) {
    const { where = [], group = [], compute = [], fields = [], sort } = request;
    this.tests = parseWhere(where);
    this.isNamed = request.path !== undefined;
    this.isSummary = group.length + compute.length > 0;
    this.isFiltered = where.length > 0 || request.find !== undefined;
    this.isPlain = !this.isSummary && !this.isFiltered && sort === undefined;
    const conditions = this.tests.flatMap(({ parsed, verbatim }) => [parsed ?? [], verbatim ?? []].flat());
    const names = [
      ...conditions.flatMap(testsIn).map(({ field }) => field),
      ...group.map((name) => groupedField(name)),
      ...computedOf(compute).flatMap(({ field }) => field ?? []),
      ...(this.isSummary ? [] : [...fields, ...sortKeysOf(sort, () => false).map(({ name }) => name)]),
    ];
    this.names = [...new Set(names)];
  }

  run(list: List): Outcome {
    const { request } = this;
    const { table, fields } = list;
    if (table.rows.length === 0 && this.names.length > 0) return { list, table, matches: 0 };
    const conditions = this.tests.map((readings) => conditionOf(readings, fields));
    if (this.isSummary) return { list, ...summarise(table, request, conditions, fields) };
    const keys = sortKeysOf(request.sort, (name) => fields.find(name) !== undefined);
    const matching = sort(find(where(table, conditions, fields), request.find), keys, fields);
    return { list, table: matching, matches: matching.rows.length };
  }
}
