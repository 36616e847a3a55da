// The compact style: each value takes whichever form is estimated to cost the fewest tokens.
import type { Block, Entries, Entry, KeyedTable } from "../syntax/ast.js";
import * as build from "../syntax/builders.js";
import { isPrimitive, isRecord, type Value, type ValueObject } from "../syntax/values.js";
import { COST } from "./cost.js";
import { prefersKeyed } from "./keyed.js";
import { givenNode } from "./nodes.js";
import { bestFieldToGather, gatherBy, isGroupable, type Path } from "./ordering.js";
import { COMPACT, type Plan, REQUIRED } from "./plan.js";
import { type ArraySetting, planArray } from "./plan-array.js";
import { planRecords } from "./plan-records.js";
import { survey } from "./shapes.js";

export interface Grouping {
  groupBy: string | undefined;
  reorder: boolean;
  blockSize: number;
}

export class CompactPlanner {
  /** Whether any array had the `groupBy` field. */
  grouped = false;
  private readonly path: (string | number)[] = [];

  constructor(private readonly grouping: Grouping) {}

  block(value: Value): Block {
    return this.plan(value)?.build() ?? givenNode(value);
  }

  /** There is no plan for a value that is best written inline. */
  private plan(value: Value): Plan<Block> | undefined {
    if (isPrimitive(value)) return undefined;
    const plan = Array.isArray(value) ? this.array(value) : this.object(value);
    return plan !== undefined && plan.saving > 0 ? plan : undefined;
  }

  /** The elements in the order in which they are written, and how to lay them out. */
  arrange(items: readonly Value[], path: Path): [readonly Value[], ArraySetting] {
    const { groupBy, reorder, blockSize } = this.grouping;
    const runs = groupBy !== undefined && isGroupable(items, groupBy, path) ? groupBy : undefined;
    this.grouped ||= runs !== undefined;
    const setting = { policy: COMPACT, runs, blockSize, splits: () => true };
    if (!reorder || !items.every(isRecord)) return [items, setting];
    const field = runs ?? bestFieldToGather(items);
    return [field === undefined ? items : gatherBy(items, field), setting];
  }

  private array(items: Value[]): Plan<Block> | undefined {
    if (!items.some(isRecord)) return undefined;
    const [arranged, setting] = this.arrange(items, this.path);
    const plan = planArray(arranged, setting);
    const isAskedFor = setting.runs !== undefined || items.length > setting.blockSize;
    return isAskedFor ? { ...plan, saving: REQUIRED } : plan;
  }

  /** Whether `groupBy` or `blockSize` applies to an array that is in no other array. */
  private holdsAskedFor(value: Value): boolean {
    const { groupBy, blockSize } = this.grouping;
    if (isPrimitive(value) || (groupBy === undefined && blockSize === Infinity)) return false;
    if (isRecord(value)) return Object.values(value).some((item) => this.holdsAskedFor(item));
    const hasField = (item: Value): boolean =>
      groupBy !== undefined && isRecord(item) && Object.hasOwn(item, groupBy);
    return value.some(value.length > blockSize ? isRecord : hasField);
  }

  private object(object: ValueObject): Plan<Block> | undefined {
    // In a keyed table, arrays become sections, which can be neither grouped nor blocked.
    return prefersKeyed([object], 1) && !this.holdsAskedFor(object)
      ? this.keyedTable(object)
      : this.entries(object);
  }

  private keyedTable(object: ValueObject): Plan<KeyedTable> | undefined {
    const rowKeys = Object.keys(object);
    const found = survey(rowKeys.map((key) => object[key] as ValueObject));
    const body = planRecords(found, { policy: COMPACT, inSection: false, runs: true, rowKeys });
    return (
      body && {
        saving: body.saving,
        build() {
          const built = body.build();
          return build.records("keyedTable", rowKeys.length, built.fields, built, 0);
        },
      }
    );
  }

  private entries(object: ValueObject): Plan<Entries> {
    const keys = Object.keys(object);
    // Below the top level, each line also pays for its margin.
    let saving = -keys.length * (COST.entry + Math.min(this.path.length, 1));
    const plans = keys.map((key) => {
      this.path.push(key);
      const plan = this.plan(object[key]!);
      this.path.pop();
      saving += plan === undefined ? 0 : plan.saving + COST.entry;
      return plan;
    });
    const entry = (key: string, index: number): Entry =>
      build.entry(key, plans[index]?.build() ?? givenNode(object[key]!), 0);
    return { saving, build: () => build.entries(keys.map(entry), 0) };
  }
}
