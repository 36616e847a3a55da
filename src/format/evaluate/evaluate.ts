import { boundary } from "../../base/boundary.js";
import { STOCK_DIALECT } from "../dialect/dialect.js";
import { DEFAULT_MAX_ITEMS } from "../../base/limits.js";
import { choiceOption, countOption, givenOptions, textOption } from "../../base/options.js";
import type { Value } from "../../base/values.js";
import type { Block, Document } from "../tree/ast.js";
import { refuseNode, treeSubject } from "../tree/check-tree.js";
import { evaluateGroups } from "./groups.js";
import { evaluateInline, evaluatePairs, type Reading, type UnsafeIntegers } from "./inline.js";
import { evaluateOfTable } from "./of-table.js";
import { evaluateKeyedRows, evaluateRows } from "./records.js";

export interface EvaluateOptions {
  /** The key that holds a group's type. Default `type`. */
  typeField?: string;
  /** What a whole number beyond ±(2^53−1) becomes. Default `"bigint"`; `"number"` rounds it. */
  unsafeIntegers?: UnsafeIntegers;
  /** The most items that defaults may expand to. Default 20,000,000. */
  maxItems?: number;
}

export function resolveReading(options: EvaluateOptions): Reading {
  return {
    typeField: textOption("typeField", options.typeField, STOCK_DIALECT.typeField),
    unsafeIntegers: choiceOption("unsafeIntegers", options.unsafeIntegers, ["bigint", "string", "number"]),
    maxItems: countOption("maxItems", options.maxItems, DEFAULT_MAX_ITEMS),
    expanded: 0,
  };
}

function evaluateBlock(node: Block, reading: Reading): Value {
  switch (node.kind) {
    case "entries":
      return evaluatePairs(node.entries, evaluateBlock, reading);
    case "given":
      return evaluateInline(node.value, reading);
    case "table":
      return evaluateRows(node, [], reading);
    case "keyedTable":
      return evaluateKeyedRows(node, reading);
    case "ofTable":
    case "keyedOfTable":
      return evaluateOfTable(node, reading);
    case "groups":
      return evaluateGroups(node, reading);
    default:
      return refuseNode(node);
  }
}

export function evaluateRoot(root: Block, { typeField, unsafeIntegers, maxItems }: Reading): Value {
  return evaluateBlock(root, { typeField, unsafeIntegers, maxItems, expanded: 0 });
}

/** Syntax tree → value. Checks every count, section and key. */
export function evaluate<T = Value>(document: Document, options?: EvaluateOptions): T;
export function evaluate(document: Document, options?: EvaluateOptions): Value;
export function evaluate(document: Document, options?: EvaluateOptions): Value {
  const reading = resolveReading(givenOptions(options));
  return boundary(treeSubject(document), () => evaluateRoot(document.root, reading));
}
