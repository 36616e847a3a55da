// The passes that let peggy itself accept an HCE grammar, with or without the optimiser.
import {
  type Boundary,
  type Expression,
  type Grammar,
  nodesOf,
  type Rule,
  variableOf,
} from "./grammar-tree.js";

/** Rewrites each "${name}" in peggy's own terms: a token rule with a predicate, then that many characters. */
export function lowerVariables(grammar: Grammar): void {
  const names = new Set<string>();
  for (const node of nodesOf(grammar)) {
    const name = variableOf(node);
    if (name === undefined) continue;
    names.add(name);
    Object.assign(node, { type: "rule_ref", name: `$${name}` });
  }
  for (const name of names) {
    const length: Boundary = { type: "function", value: `return ${name}.length;` };
    const elements: Expression[] = [
      { type: "semantic_and", code: `return ${name} !== "" && input.startsWith(${name}, offset());` },
      { type: "repeated", expression: { type: "any" }, min: null, max: length, delimiter: null },
    ];
    const expression: Expression = { type: "text", expression: { type: "sequence", elements } };
    grammar.rules.push({
      type: "rule",
      name: `$${name}`,
      expression: { type: "named", name: `\${${name}}`, expression },
    });
  }
}

/**
 * Peggy 3 takes `X|1.., D|` for an endless loop wherever X can be empty. It is one only if D can be
 * too, so its check is shown a copy in which each round is `D X`.
 */
export function withDelimitersInRounds(grammar: Grammar): Grammar {
  const copy = JSON.parse(JSON.stringify(grammar)) as Grammar;
  for (const node of nodesOf(copy)) {
    if (node.type !== "repeated" || node.delimiter === null) continue;
    node.expression = { type: "sequence", elements: [node.delimiter, node.expression] };
    node.delimiter = null;
  }
  return copy;
}

/** Each rule of `changes` replaces the rule of that name, or is added. Its initializer runs after the base's. */
export function extend(base: Grammar, changes: Grammar): Grammar {
  const isReplacing = (rule: Rule): boolean => base.rules.some(({ name }) => name === rule.name);
  const replaced = base.rules.flatMap((rule) => {
    const replacements = changes.rules.filter(({ name }) => name === rule.name);
    return replacements.length > 0 ? replacements : [rule];
  });
  const code = `${base.initializer?.code ?? ""}\n${changes.initializer?.code ?? ""}`;
  return {
    ...changes,
    initializer: { ...(changes.initializer ?? base.initializer), type: "initializer", code },
    rules: [...replaced, ...changes.rules.filter((rule) => !isReplacing(rule))],
  };
}
