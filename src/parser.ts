export { evaluate, type EvaluateOptions } from "./decode/evaluate.js";
export type * from "./syntax/ast.js";
export { type GeneratedParser, parse, type ParseOptions } from "./syntax/parse.js";
export { print, type PrintOptions } from "./syntax/print.js";
