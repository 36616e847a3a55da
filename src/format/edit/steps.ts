// `parse`, `evaluate` and `print` for a tree that a program may edit in between.
import { boundary } from "../../base/boundary.js";
import type { Value } from "../../base/values.js";
import { print as printAsItStands, type PrintOptions } from "../codec/print.js";
import { evaluate as evaluateAsItStands, type EvaluateOptions } from "../evaluate/evaluate.js";
import { parse as parseText, type ParseOptions } from "../parse/parse.js";
import type { Document, WithLocations } from "../tree/ast.js";
import { treeSubject } from "../tree/check-tree.js";
import { Follower } from "./follow.js";

const followed = (document: Document): Document =>
  boundary(treeSubject(document), () => new Follower(false).tree(document));

/** Text → syntax tree. Counts and sections are left to `evaluate`. */
export function parse(text: string, options: ParseOptions & { locations: true }): WithLocations<Document>;
export function parse(text: string, options?: ParseOptions): Document;
export function parse(text: string, options?: ParseOptions): Document {
  const document = parseText(text, options);
  // There is nothing to follow yet, so this only takes the first snapshots.
  return boundary(treeSubject(document), () => new Follower(true).tree(document, true));
}

/** Syntax tree → value. Checks every count, section and key. */
export function evaluate<T = Value>(document: Document, options?: EvaluateOptions): T;
export function evaluate(document: Document, options?: EvaluateOptions): Value;
export function evaluate(document: Document, options?: EvaluateOptions): Value {
  return evaluateAsItStands(followed(document), options);
}

/** Syntax tree → text that reads back as the tree's value. A tree that has none is refused, as `evaluate` refuses it. */
export function print(document: Document, options?: PrintOptions): string {
  return printAsItStands(followed(document), options);
}
