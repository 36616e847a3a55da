export { evaluate, type EvaluateOptions } from "./format/evaluate/evaluate.js";
export type * from "./format/tree/ast.js";
export type { GeneratedParser } from "./format/dialect/generated-parser.js";
export { parse, type ParseOptions } from "./format/parse/parse.js";
export { print, type PrintOptions } from "./format/codec/print.js";
export type { Position } from "./base/place.js";
export { positionAt } from "./format/parse/locations.js";
export { BREAK, type LocatedVisitor, visit, type Visitor } from "./format/tree/visit.js";
export type { TreeNode } from "./format/tree/kinds.js";
