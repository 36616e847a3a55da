import type { Block, Document } from "../syntax/ast.js";
import { locating } from "../syntax/errors.js";
import { DEFAULT_DIALECT } from "../syntax/marks.js";
import { choiceOption, textOption } from "../syntax/options.js";
import type { Value } from "../syntax/values.js";
import { checkTotal, evaluateGroupRows } from "./evaluate-groups.js";
import { evaluateInline, evaluatePairs, type Reading, type UnsafeIntegers } from "./evaluate-inline.js";
import { evaluateKeyedRows, evaluateRows } from "./evaluate-records.js";

export interface EvaluateOptions {
  /** The key that holds a group's type. Default `type`. */
  typeField?: string;
  /** What a whole number beyond ±(2^53−1) becomes. Default `"bigint"`; `"number"` rounds it. */
  unsafeIntegers?: UnsafeIntegers;
}

export function resolveReading(options: EvaluateOptions): Reading {
  return {
    typeField: textOption("typeField", options.typeField, DEFAULT_DIALECT.typeField),
    unsafeIntegers: choiceOption("unsafeIntegers", options.unsafeIntegers, ["bigint", "string", "number"]),
  };
}

export function evaluateBlock(node: Block, reading: Reading): Value {
  switch (node.kind) {
    case "entries":
      return evaluatePairs(node.entries, evaluateBlock, reading);
    case "given":
      return evaluateInline(node.value, reading);
    case "table":
      return evaluateRows(node, [], reading);
    case "keyedTable":
      return evaluateKeyedRows(node, reading);
    case "groups": {
      const values = evaluateGroupRows(node, reading);
      checkTotal(node, values.length);
      return values;
    }
  }
}

/** Syntax tree → value. Checks every count, section and key. */
export function evaluate(document: Document, options: EvaluateOptions = {}): Value {
  const reading = resolveReading(options);
  return locating(document.source, () => evaluateBlock(document.root, reading));
}
