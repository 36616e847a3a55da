// The classic style: the published forms wherever they lose nothing.
import {
  getOwn,
  isPrimitive,
  isRecord,
  type Path,
  type Primitive,
  setOwn,
  type Value,
  type ValueObject,
} from "../../../base/values.js";
import type { Block, Groups } from "../../tree/ast.js";
import * as build from "../../tree/builders.js";
import { givenNode, scalarNode } from "../nodes.js";
import type { LayoutOptions, PlanRules } from "../plan.js";
import { gatherBy, isGroupable, stretchesOf } from "../record-order.js";
import { type Survey, survey } from "../shapes.js";
import { asGroup, groupsNode, planArray, planTables } from "../tables.js";

export interface ClassicSettings extends LayoutOptions {
  typeField: string;
  flattenNested: boolean;
  preferTypeGrouping: boolean;
  autoDetectGrouping: boolean;
  minGroupSizeForSecondaryGrouping: number;
  schemaUniformityThreshold: number;
}

function without(record: ValueObject, fields: readonly string[]): ValueObject {
  const rest: ValueObject = {};
  for (const key of Object.keys(record)) if (!fields.includes(key)) setOwn(rest, key, record[key]!);
  return rest;
}

function filledShare({ records, keys }: Survey): number {
  return keys.reduce((filled, key) => filled + key.records, 0) / (keys.length * records.length);
}

export class ClassicPlanner {
  /** Whether any array had the `groupBy` field. */
  grouped = false;
  private readonly rules: PlanRules;

  constructor(
    private readonly settings: ClassicSettings,
    /** The length of a block's text. */
    private readonly measure: (block: Block) => number,
  ) {
    this.rules = {
      ...settings,
      sections: settings.flattenNested ? "always" : "never",
      allowsLists: settings.flattenNested,
      findsRuns: false,
      sectionRows: Infinity,
      splits: (found) => filledShare(found) < settings.schemaUniformityThreshold,
    };
  }

  block(value: Value, path: Path = []): Block {
    if (Array.isArray(value))
      return value.length === 0 || value.some(isRecord) ? this.array(value, path) : givenNode(value);
    if (!isRecord(value) || Object.keys(value).length === 0) return givenNode(value);
    return build.entries(
      Object.keys(value).map((key) => build.entry(key, this.block(value[key]!, [...path, key]), 0)),
      0,
    );
  }

  private array(items: Value[], path: Path): Block {
    const { groupBy, typeField, preferTypeGrouping, autoDetectGrouping, reorder } = this.settings;
    const by = groupBy !== undefined && isGroupable(items, groupBy, path) ? groupBy : undefined;
    this.grouped ||= by !== undefined;
    if (items.length === 0 || !items.every(isRecord)) return planArray(items, this.rules).build();
    const types = new Set(items.map((record) => getOwn(record, typeField)));
    const isTyped =
      (preferTypeGrouping || by === typeField) && [...types].every((type) => typeof type === "string");
    const soleType = isTyped && types.size === 1 ? (items[0]![typeField] as string) : undefined;
    const arranged = (field: string): ValueObject[] => (reorder ? gatherBy(items, field) : items);

    if (by !== undefined && by !== typeField) {
      // A group's name cannot say that a record lacks the field, and a run's label can.
      if (items.every((record) => Object.hasOwn(record, by))) return this.byField(arranged(by), by, soleType);
      return planArray(arranged(by), this.rules, by).build();
    }
    const plain = isTyped
      ? this.byType(arranged(typeField))
      : planArray(by === undefined ? items : arranged(by), this.rules).build();
    const field =
      autoDetectGrouping && by === undefined && (!isTyped || types.size === 1)
        ? this.detect(items)
        : undefined;
    if (field === undefined) return plain;
    const grouped = this.byField(arranged(field), field, soleType);
    return this.measure(grouped) < this.measure(plain) ? grouped : plain;
  }

  /** The field whose groups are all large enough and would spare the most characters. */
  private detect(records: ValueObject[]): string | undefined {
    const { typeField, reorder, minGroupSizeForSecondaryGrouping: least } = this.settings;
    if (records.length < least * 2) return undefined;
    const { keys } = survey(records);
    const headerLength = keys.map(({ name }) => name).join().length;
    let best: { field?: string; spared: number } = { spared: -Infinity };
    for (const { name: field, records: count } of keys) {
      if (
        field === typeField ||
        count < records.length ||
        !records.every((record) => isPrimitive(record[field]))
      )
        continue;
      const groups = stretchesOf(reorder ? gatherBy(records, field) : records, field);
      if (groups.length < 2 || groups.some((group) => group.length < least)) continue;
      const spare = (group: ValueObject[]): number =>
        (group.length - 1) * (`${group[0]![field] as Primitive}`.length + 1) - headerLength;
      const spared = groups.reduce((total, group) => total + spare(group), 0);
      if (spared > best.spared) best = { field, spared };
    }
    return best.field;
  }

  private byType(records: ValueObject[]): Groups {
    const { typeField } = this.settings;
    const types = new Set(records.map((record) => record[typeField] as string));
    return groupsNode(this.namedGroups(records, typeField, [typeField]), [...types], undefined);
  }

  private byField(records: ValueObject[], field: string, type: string | undefined): Groups {
    const inHeaders = type === undefined ? [field] : [this.settings.typeField, field];
    return groupsNode(this.namedGroups(records, field, inHeaders), type === undefined ? [] : [type], field);
  }

  private namedGroups(records: ValueObject[], field: string, inHeaders: string[]): Groups["groups"] {
    return stretchesOf(records, field).flatMap((stretch) => {
      const value = stretch[0]![field] as Primitive;
      const name = build.groupName(scalarNode(value), `${value}`);
      const tables = planTables(
        stretch.map((record) => without(record, inHeaders)),
        this.rules,
      );
      return tables.map((table) => asGroup(table, name));
    });
  }
}
