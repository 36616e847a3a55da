import { type Fault, fault } from "../../base/errors.js";
import { MAX_BIGINT_DIGITS } from "../../base/limits.js";
import { setOwn, type Value, type ValueObject } from "../../base/values.js";
import { shown } from "../../base/wording.js";
import type { Cell, NumberText, Row, Tuple } from "../tree/ast.js";
import { refuseNode } from "../tree/check-tree.js";

export type UnsafeIntegers = "bigint" | "string" | "number";

export interface Reading {
  typeField: string;
  unsafeIntegers: UnsafeIntegers;
  maxItems: number;
  /** The items that defaults have expanded to so far. */
  expanded: number;
}

export function duplicateKey(key: string, offset: number): Fault {
  return fault("DUPLICATE_KEY", `${shown(key)} occurs twice in one object`, offset);
}

export function evaluateNumber(
  { text, offset }: Omit<NumberText, "kind">,
  unsafeIntegers: UnsafeIntegers,
): Value {
  if (unsafeIntegers !== "number" && /^-?\d+$/.test(text)) {
    if (unsafeIntegers === "string") return text;
    if (text.length <= MAX_BIGINT_DIGITS) return BigInt(text);
    const reason = `a whole number has more than ${MAX_BIGINT_DIGITS} digits; quote it, or read it with unsafeIntegers: "string"`;
    throw fault("LIMIT", reason, offset);
  }
  const value = Number(text);
  if (Number.isFinite(value)) return value;
  throw fault(
    "NUMBER_RANGE",
    `${shown(text)} is too large for a double; quote it to keep it as text`,
    offset,
  );
}

/** Adds the record of a row whose first cell is its key. */
export function addByKey(target: ValueObject, { cells, offset }: Row | Tuple, record: Value): ValueObject {
  const key = cells[0] as string;
  if (Object.hasOwn(target, key)) throw duplicateKey(key, offset);
  setOwn(target, key, record);
  return target;
}

/** Members or entries → an object. */
export function evaluatePairs<Node>(
  pairs: readonly { key: string; value: Node; offset: number }[],
  evaluateValue: (node: Node, reading: Reading) => Value,
  reading: Reading,
): ValueObject {
  const object: ValueObject = {};
  for (const { key, value, offset } of pairs) {
    if (Object.hasOwn(object, key)) throw duplicateKey(key, offset);
    setOwn(object, key, evaluateValue(value, reading));
  }
  return object;
}

export function evaluateInline(node: Exclude<Cell, undefined>, reading: Reading): Value {
  if (typeof node !== "object" || node === null) return node;
  if (node.kind === "number") return evaluateNumber(node, reading.unsafeIntegers);
  if (node.kind === "object") return evaluatePairs(node.members, evaluateInline, reading);
  if (node.kind !== "array" && node.kind !== "list") refuseNode(node);
  return node.items.map((item) => evaluateInline(item, reading));
}
