// The compact style: HCE 1, with nested records in sections where that saves tokens.
import type { Value, ValueObject } from "../../../base/values.js";
import type { Block } from "../../tree/ast.js";
import { BlockPlanner } from "../blocks.js";
import type { LayoutOptions, Plan } from "../plan.js";
import { holdsObjects, survey } from "../shapes.js";
import { planArray, planKeyedTable } from "../tables.js";

/** A section joins its rows by position alone, and a reader loses count in a long one. */
const SECTION_ROWS = 20;

export class CompactPlanner extends BlockPlanner {
  constructor({ groupBy, reorder, blockSize, hasBlockSize }: LayoutOptions) {
    const sectionRows = hasBlockSize ? Infinity : SECTION_ROWS;
    super({
      groupBy,
      reorder,
      blockSize,
      hasBlockSize,
      sections: "cheaper",
      sectionRows,
      allowsLists: true,
      findsRuns: true,
      splits: () => true,
    });
  }

  protected table(items: readonly Value[], runField: string | undefined): Plan<Block> {
    const { rules } = this;
    if (items.length <= rules.sectionRows || !holdsObjects(items)) return planArray(items, rules, runField);
    const whole = planArray(items, { ...rules, sections: "never" }, runField);
    const blocked = planArray(items, { ...rules, blockSize: rules.sectionRows }, runField);
    return blocked.saving > whole.saving ? blocked : whole;
  }

  protected keyedTable(object: ValueObject): Plan<Block> | undefined {
    return planKeyedTable(Object.keys(object), survey(Object.values(object) as ValueObject[]), this.rules);
  }
}
