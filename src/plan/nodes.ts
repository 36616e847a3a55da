// Syntax tree nodes for values. A planned tree has no source, so its offsets are 0.
import { isPrimitive, isScalarList, type Primitive, type Value } from "../base/values.js";
import type { Cell, Given, Inline, List, Row, Scalar } from "../tree/ast.js";
import * as build from "../tree/builders.js";

export function scalarNode(value: Primitive): Scalar {
  return typeof value === "bigint" ? { kind: "number", offset: 0, text: `${value}` } : value;
}

export function inlineNode(value: Value): Inline {
  if (isPrimitive(value)) return scalarNode(value);
  if (Array.isArray(value)) return build.inlineArray(value.map(inlineNode), 0);
  return build.inlineObject(
    Object.keys(value).map((key) => build.member(key, inlineNode(value[key]!), 0)),
    0,
  );
}

export function givenNode(value: Value): Given {
  return build.given(inlineNode(value), 0);
}

export function listNode(items: Primitive[]): List {
  return build.list(items.map(scalarNode), 0);
}

/** One item alone would read back as a scalar, so only longer lists drop their brackets. */
export function cellNode(value: Value | undefined, allowsList: boolean): Cell {
  if (value === undefined) return undefined;
  return allowsList && isScalarList(value) && value.length > 1 ? listNode(value) : inlineNode(value);
}

export function rowNode(cells: Cell[]): Row {
  return build.row(cells, 0);
}
