// Naming each mark as a rule must cost nothing, so choices of single characters are merged into classes.
import { charsOfClass } from "./analysis.js";
import { type CharSet, subtract, union } from "./char-set.js";
import { type CharClass, EMPTY_LITERAL, type Expression, type Grammar } from "./grammar-tree.js";

function classOf(set: CharSet): CharClass {
  const parts = set.map(([low, high]): [string, string] => [
    String.fromCharCode(low),
    String.fromCharCode(high),
  ]);
  return { type: "class", parts, inverted: false, ignoreCase: false };
}

/** A copy that matches the same text with the same results, but cannot say what a failure expected. */
export function mergeCharacters(grammar: Grammar): Grammar {
  const rules = new Map(grammar.rules.map((rule) => [rule.name, rule.expression]));

  /** The alternatives of a choice, through the rules that it calls. Peggy has refused left recursion. */
  function alternativesOf(node: Expression): Expression[] {
    if (node.type === "choice") return node.alternatives.flatMap(alternativesOf);
    if (node.type === "named" || node.type === "group") return alternativesOf(node.expression);
    const inner = node.type === "rule_ref" ? alternativesOf(rules.get(node.name)!) : [];
    return inner.length > 0 && inner.every(({ type }) => type === "literal" || type === "class")
      ? inner
      : [node];
  }

  function charsOf(node: Expression): CharSet | undefined {
    if (node.type === "class") return node.ignoreCase ? undefined : charsOfClass(node);
    if (node.type !== "literal" || node.value.length !== 1 || node.ignoreCase) return undefined;
    return [[node.value.charCodeAt(0), node.value.charCodeAt(0)]];
  }

  function mergeChoice(node: Expression): Expression {
    const alternatives: Expression[] = [];
    for (const alternative of alternativesOf(node)) {
      const [last, chars] = [alternatives.at(-1), charsOf(alternative)];
      const before = last && charsOf(last);
      if (before && chars) alternatives[alternatives.length - 1] = classOf(union(before, chars));
      else alternatives.push(alternative.type === "rule_ref" ? alternative : merge(alternative));
    }
    return alternatives.length === 1 ? alternatives[0]! : { type: "choice", alternatives };
  }

  /** `!"," [^ ]` is `[^ ,]`. An empty literal keeps the lookahead's place among the results. */
  function mergeGuards(elements: Expression[]): Expression[] {
    for (let index = elements.length - 2; index >= 0; index--) {
      const [guard, next] = [elements[index]!, elements[index + 1]!];
      const [refused, allowed] = [guard.type === "simple_not" && charsOf(guard.expression), charsOf(next)];
      if (refused && allowed)
        elements.splice(
          index,
          2,
          { type: "simple_and", expression: EMPTY_LITERAL },
          classOf(subtract(allowed, refused)),
        );
    }
    return elements;
  }

  function merge(node: Expression): Expression {
    if (node.type === "choice" || node.type === "rule_ref") return mergeChoice(node);
    if (node.type === "sequence") return { ...node, elements: mergeGuards(node.elements.map(merge)) };
    if (node.type === "repeated")
      return {
        ...node,
        expression: merge(node.expression),
        delimiter: node.delimiter && merge(node.delimiter),
      };
    return "expression" in node ? { ...node, expression: merge(node.expression) } : node;
  }

  return {
    ...grammar,
    rules: grammar.rules.map((rule) => ({ ...rule, expression: merge(rule.expression) })),
  };
}
