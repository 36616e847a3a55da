// Holds edited rules to what the stock rules that call them expect.
import { grammarFault } from "./check-grammar.js";
import { parseCode } from "./code-blocks.js";
import { breach, contractOf } from "./contracts.js";
import {
  descendantsOf,
  type Expression,
  type Grammar,
  nodesOf,
  type Rule,
  type SourceRange,
} from "./grammar-tree.js";

/** Stand-ins for the results that can be told from the grammar alone. */
function evidentResults(node: Expression): unknown[] {
  if (node.type === "choice") return node.alternatives.flatMap(evidentResults);
  if (node.type === "named" || node.type === "group") return evidentResults(node.expression);
  if (node.type === "sequence")
    return node.elements.some((element) => element.type === "labeled" && element.pick) ? [] : [[]];
  if (node.type === "literal" || node.type === "class" || node.type === "text") return [""];
  if (node.type === "one_or_more" || node.type === "zero_or_more" || node.type === "repeated") return [[]];
  if (node.type !== "action") return [];
  const [only, ...others] = parseCode(node.code).body;
  const result = only?.type === "ReturnStatement" && others.length === 0 ? only.argument : undefined;
  if (result?.type === "Literal") return [result.value];
  if (result?.type === "ArrayExpression") return [[]];
  // An object that names none of a node's properties cannot be one.
  return result?.type === "ObjectExpression" && !/kind|offset|rows|\.\.\./.test(node.code) ? [{}] : [];
}

/** The line of a rule's first code block, or else its own. */
export function lineOf(rule: Rule): number {
  const block = descendantsOf(rule.expression).find((node) => "code" in node) as
    { codeLocation?: SourceRange } | undefined;
  return (block?.codeLocation ?? rule.location)?.start.line ?? 0;
}

/** Refuses a result that is plainly wrong, and makes the parser check the others. */
export function guardRules(grammar: Grammar, edited: readonly Rule[]): void {
  const unedited = grammar.rules.filter((rule) => !edited.includes(rule));
  const called = new Set(
    nodesOf({ ...grammar, rules: unedited }).flatMap((node) => (node.type === "rule_ref" ? [node.name] : [])),
  );
  for (const rule of edited) {
    const { name, location } = rule;
    const contract =
      called.has(name) || (name === "Document" && unedited.length > 0) ? contractOf(name) : undefined;
    if (contract === undefined) continue;
    for (const result of evidentResults(rule.expression))
      if (!contract.holds(result)) throw grammarFault(`the rule ${name} ${breach(name, result)}`, location);
    const code = `return hce$contracts.returned(hce$value, "${name}", ${lineOf(rule)}, offset());`;
    const owner = rule.expression.type === "named" ? rule.expression : rule;
    const expression: Expression = {
      type: "labeled",
      label: "hce$value",
      expression: { type: "group", expression: owner.expression },
    };
    owner.expression = { type: "action", code, expression };
  }
}
