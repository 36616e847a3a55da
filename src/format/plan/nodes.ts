// Syntax tree nodes for values. A planned tree has no source, so its offsets are 0.
import { isPrimitive, isScalarList, type Primitive, type Value } from "../../base/values.js";
import type { Cell, Given, Inline, List, Scalar } from "../tree/ast.js";
import * as build from "../tree/builders.js";

export function scalarNode(value: Primitive): Scalar {
  return typeof value === "bigint" ? { kind: "number", offset: 0, text: `${value}` } : value;
}

/** Whether a value is its own node, as all are but arrays, objects and bigints. */
export function isOwnNode(value: Value): boolean {
  return typeof value === "object" ? value === null : typeof value !== "bigint";
}

/** Nothing changes a planned tree, so it shares an array whose items are nodes as they stand. */
function itemNodes(items: Value[]): Inline[] {
  let own = 0;
  while (own < items.length && isOwnNode(items[own]!)) own++;
  if (own === items.length) return items as Inline[];
  const nodes = new Array<Inline>(items.length);
  for (let index = 0; index < items.length; index++) nodes[index] = inlineNode(items[index]!);
  return nodes;
}

export function inlineNode(value: Value): Inline {
  if (isPrimitive(value)) return scalarNode(value);
  if (Array.isArray(value)) return build.inlineArray(itemNodes(value), 0);
  return build.inlineObject(
    Object.keys(value).map((key) => build.member(key, inlineNode(value[key]!), 0)),
    0,
  );
}

export function givenNode(value: Value): Given {
  return build.given(inlineNode(value), 0);
}

export function listNode(items: Primitive[]): List {
  return build.list(itemNodes(items) as Scalar[], 0);
}

/** One item alone would read back as a scalar, so only longer lists drop their brackets. */
export function cellNode(value: Value | undefined, allowsList: boolean): Cell {
  if (value === undefined) return undefined;
  return allowsList && isScalarList(value) && value.length > 1 ? listNode(value) : inlineNode(value);
}
