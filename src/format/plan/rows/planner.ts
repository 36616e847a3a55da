// The rows style: no sections, so that every record stands whole.
import { isRecord, type Value, type ValueObject } from "../../../base/values.js";
import { isWord } from "../../dialect/is-word.js";
import type { Block, OfGiven, OfTable, Run, Scalar, Tuple } from "../../tree/ast.js";
import * as build from "../../tree/builders.js";
import { isPositional } from "../../tree/records.js";
import { BlockPlanner } from "../blocks.js";
import { COST } from "../cost.js";
import { givenNode } from "../nodes.js";
import type { LayoutOptions, Plan } from "../plan.js";
import { planArray, planKeyedTable, recordsAmong } from "../tables.js";
import { isPlainTable } from "./plain-rows.js";
import { TuplePlan } from "./tuple-plan.js";

export class RowsPlanner extends BlockPlanner {
  constructor({ groupBy, reorder, blockSize, hasBlockSize }: LayoutOptions) {
    super({
      groupBy,
      reorder,
      blockSize,
      hasBlockSize,
      sections: "never",
      sectionRows: 0,
      allowsLists: true,
      findsRuns: true,
      splits: () => true,
      allowsHeader: isPlainTable,
    });
  }

  protected table(items: readonly Value[], runField: string | undefined): Plan<Block> {
    // Only the compact form has groups.
    if (items.length > this.rules.blockSize) return planArray(items, this.rules, runField);
    const header = new TuplePlan(recordsAmong(items), { runField });
    return cheaper(header, planOfTable(items, header, undefined, runField), () =>
      planArray(items, this.rules, runField, header.survey),
    );
  }

  protected keyedTable(object: ValueObject): Plan<Block> | undefined {
    const [keys, records] = [Object.keys(object), Object.values(object) as ValueObject[]];
    const header = new TuplePlan(records, { isKeyed: true });
    if (header.outOfOrder > 0) return undefined;
    return cheaper(header, planOfTable(records, header, keys), () =>
      planKeyedTable(keys, header.survey, this.rules),
    );
  }
}

/** Flat records stand whole in the compact form too, which has runs and no line breaks. */
function cheaper(
  header: TuplePlan,
  ofTable: Plan<Block>,
  planCompact: () => Plan<Block> | undefined,
): Plan<Block> {
  const compact = header.isFlat && header.outOfOrder === 0 ? planCompact() : undefined;
  return compact !== undefined && compact.saving >= ofTable.saving ? compact : ofTable;
}

/** Takes the label's cell out of each row, and starts a run wherever it changes. */
function makeRuns(rows: OfTable["rows"], cell: number): Run[] {
  const runs: Run[] = [];
  for (const row of rows) {
    const last = runs.at(-1);
    const label =
      row.kind === "tuple" ? (row.cells.splice(cell, 1)[0] as Scalar | undefined) : last?.labels[0];
    if (last !== undefined && Object.is(last.labels[0], label)) last.span = ++last.count;
    else runs.push({ offset: 0, labels: [label], count: 1, span: 1 });
  }
  return runs;
}

function planOfTable(
  items: readonly Value[],
  header: TuplePlan,
  keys?: string[],
  runField?: string,
): Plan<OfTable> {
  const givens = items.length - header.survey.records.length + header.outOfOrder;
  const lines = (keys ? isWord(keys[keys.length >> 1]) : header.startsWithWord)
    ? 0
    : items.length * COST.line;
  return {
    saving: header.saving - COST.header - COST.of - lines - givens * COST.given,
    build() {
      const { fields, tuples } = header.build();
      let next = 0;
      const rows = items.map((item, index): Tuple | OfGiven => {
        const node = isRecord(item) ? tuples[next++] : undefined;
        if (node === undefined) return givenNode(item);
        return keys ? build.keyedTuple(keys[index]!, node.cells, node.named, 0) : node;
      });
      const by = fields.filter(({ name }) => name === runField);
      const runs = by.length > 0 ? makeRuns(rows, fields.filter(isPositional).indexOf(by[0]!)) : [];
      return {
        kind: keys ? "keyedOfTable" : "ofTable",
        offset: 0,
        count: rows.length,
        fields,
        by,
        runs,
        rows,
        sections: [],
      };
    },
  };
}
