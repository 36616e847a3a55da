// Peggy's syntax tree, as far as the passes read it. Declared here so that the package's types do not
// depend on an optional peer.

export interface Boundary {
  type: "constant" | "variable" | "function";
  value: number | string | null;
}

interface Wrapper<Type extends string> {
  type: Type;
  expression: Expression;
}

export interface Literal {
  type: "literal";
  value: string;
  ignoreCase: boolean;
}

export interface CharClass {
  type: "class";
  parts: (string | [string, string])[];
  inverted: boolean;
  ignoreCase: boolean;
}

export interface Sequence {
  type: "sequence";
  elements: Expression[];
}

interface Repeated extends Wrapper<"repeated"> {
  min: Boundary | null;
  max: Boundary;
  delimiter: Expression | null;
}

/** A loop with no delimiter and no bound. */
export type Scan = Wrapper<"zero_or_more"> | Wrapper<"one_or_more">;
export type Loop = Repeated | Scan;
export type Action = Wrapper<"action"> & { code: string };

export type Expression =
  | Literal
  | CharClass
  | Sequence
  | Loop
  | Action
  | { type: "any" }
  | { type: "rule_ref"; name: string }
  | { type: "choice"; alternatives: Expression[] }
  | { type: "semantic_and"; code: string }
  | { type: "semantic_not"; code: string }
  | (Wrapper<"named"> & { name: string })
  | (Wrapper<"labeled"> & { label: string | null; pick?: boolean })
  | Wrapper<"text">
  | Wrapper<"group">
  | Wrapper<"optional">
  | Wrapper<"simple_and">
  | Wrapper<"simple_not">;

/** Where peggy found a node. */
export interface SourceRange {
  source?: string;
  start: { offset: number; line: number };
}

export interface Rule {
  type: "rule";
  location?: SourceRange;
  name: string;
  expression: Expression;
}

export interface Grammar {
  topLevelInitializer: { type: "top_level_initializer"; code: string } | null;
  initializer: { type: "initializer"; code: string } | null;
  rules: Rule[];
  /** What the generate passes have written. */
  code?: unknown;
}

export function childrenOf(node: Expression): Expression[] {
  if (node.type === "sequence") return node.elements;
  if (node.type === "choice") return node.alternatives;
  if (node.type === "repeated" && node.delimiter !== null) return [node.expression, node.delimiter];
  return "expression" in node ? [node.expression] : [];
}

export function descendantsOf(node: Expression): Expression[] {
  return [node, ...childrenOf(node).flatMap(descendantsOf)];
}

export function nodesOf(grammar: Grammar): Expression[] {
  return grammar.rules.flatMap((rule) => descendantsOf(rule.expression));
}

/** The variable that a literal "${name}" stands for. */
export function variableOf(node: Expression): string | undefined {
  return node.type === "literal" ? /^\$\{([A-Za-z_]\w*)\}$/.exec(node.value)?.[1] : undefined;
}

export function isScan(node: Expression): node is Scan {
  return node.type === "zero_or_more" || node.type === "one_or_more";
}

export const constant = (value: number | null): Boundary => ({ type: "constant", value });

/** Any repetition, in the general form. */
export function asRepeated(node: Loop): Repeated & { min: Boundary } {
  if (node.type === "repeated") return { ...node, min: node.min ?? node.max };
  const min = constant(node.type === "one_or_more" ? 1 : 0);
  return { type: "repeated", expression: node.expression, min, max: constant(null), delimiter: null };
}

export const EMPTY_LITERAL: Literal = { type: "literal", value: "", ignoreCase: false };
