// Chooses between entries, a table and inline text by estimated cost. The style says what its tables are.
import { isPrimitive, isRecord, type Path, type Value, type ValueObject } from "../../base/values.js";
import type { Block, Entries, Entry } from "../tree/ast.js";
import * as build from "../tree/builders.js";
import { COST } from "./cost.js";
import { prefersKeyed } from "./keyed.js";
import { givenNode } from "./nodes.js";
import { type Plan, type PlanRules, REQUIRED } from "./plan.js";
import { bestFieldToGather, gatherBy, isGroupable } from "./record-order.js";

export abstract class BlockPlanner {
  /** Whether any array had the `groupBy` field. */
  grouped = false;
  /** What the last block saves over inline text, in tokens. */
  saving = 0;
  private readonly path: (string | number)[] = [];

  constructor(readonly rules: PlanRules) {}

  protected abstract table(items: readonly Value[], runField: string | undefined): Plan<Block>;
  protected abstract keyedTable(object: ValueObject): Plan<Block> | undefined;

  block(value: Value): Block {
    const plan = this.plan(value);
    this.saving = plan?.saving ?? 0;
    return plan?.build() ?? givenNode(value);
  }

  /** Gives nothing if the value is best written inline. */
  private plan(value: Value): Plan<Block> | undefined {
    if (isPrimitive(value)) return undefined;
    const plan = Array.isArray(value) ? this.array(value) : this.object(value);
    return plan !== undefined && plan.saving > 0 ? plan : undefined;
  }

  /** The elements in the order in which they are written, and the field to make runs of. */
  arrange(
    items: readonly Value[],
    path: Path,
    firstIndex = 0,
  ): { arranged: readonly Value[]; runField: string | undefined } {
    const { groupBy, reorder } = this.rules;
    const runField =
      groupBy !== undefined && isGroupable(items, groupBy, path, firstIndex) ? groupBy : undefined;
    this.grouped ||= runField !== undefined;
    if (!reorder || !items.every(isRecord)) return { arranged: items, runField };
    const field = runField ?? bestFieldToGather(items);
    return { arranged: field === undefined ? items : gatherBy(items, field), runField };
  }

  private array(items: Value[]): Plan<Block> | undefined {
    if (!items.some(isRecord)) return undefined;
    const { arranged, runField } = this.arrange(items, this.path);
    const plan = this.table(arranged, runField);
    const isAskedFor = runField !== undefined || items.length > this.rules.blockSize;
    return isAskedFor ? { ...plan, saving: REQUIRED } : plan;
  }

  /** Whether `groupBy` or `blockSize` applies to an array that is in no other array. */
  private holdsAskedFor(value: Value): boolean {
    const { groupBy, blockSize } = this.rules;
    if (isPrimitive(value) || (groupBy === undefined && blockSize === Infinity)) return false;
    if (isRecord(value)) return Object.values(value).some((item) => this.holdsAskedFor(item));
    const hasField = (item: Value): boolean =>
      groupBy !== undefined && isRecord(item) && Object.hasOwn(item, groupBy);
    return value.some(value.length > blockSize ? isRecord : hasField);
  }

  private object(object: ValueObject): Plan<Block> | undefined {
    // In a keyed table, arrays become sections, which can be neither grouped nor blocked.
    const isKeyed = prefersKeyed([object], 1) && !this.holdsAskedFor(object);
    return (isKeyed ? this.keyedTable(object) : undefined) ?? this.entries(object);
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
