export { evaluate, type EvaluateOptions } from "./evaluate/evaluate.js";
export type * from "./tree/ast.js";
export type { GeneratedParser } from "./base/generated-parser.js";
export { parse, type ParseOptions } from "./parse/parse.js";
export { print, type PrintOptions } from "./codec/print.js";
export type { Position } from "./base/place.js";
export { positionAt } from "./parse/locations.js";
export { BREAK, type LocatedVisitor, type TreeNode, visit, type Visitor } from "./tree/visit.js";
