// Texts that a rule matches.
import { asRepeated, type Expression, type Grammar, variableOf } from "./grammar-tree.js";

const MOST_SAMPLES = 12;
const DEEPEST = 12;

/** One short text for each alternative, the first alternative's first. Predicates are taken on trust. */
export function samplesOf(node: Expression, grammar: Grammar, depth = 0): string[] {
  const inner = (part: Expression): string[] =>
    samplesOf(part, grammar, depth + (part.type === "rule_ref" ? 1 : 0));
  if (depth > DEEPEST) return [];
  switch (node.type) {
    case "literal":
      return variableOf(node) === undefined ? [node.value] : [];
    case "class":
      return [node.inverted ? "x" : [node.parts[0] ?? []].flat()[0]].filter((text) => text !== undefined);
    case "any":
      return ["x"];
    case "rule_ref":
      return inner(grammar.rules.find(({ name }) => name === node.name)!.expression);
    case "choice":
      return node.alternatives.flatMap(inner).slice(0, MOST_SAMPLES);
    case "sequence": {
      const parts = node.elements.map(inner);
      const count = parts.some((texts) => texts.length === 0)
        ? 0
        : Math.max(...parts.map((texts) => texts.length));
      return Array.from({ length: count }, (_, index) =>
        parts.map((texts) => texts[index] ?? texts[0]).join(""),
      );
    }
    case "one_or_more":
    case "repeated": {
      const { value } = asRepeated(node).min;
      return value === 0
        ? [""]
        : inner(node.expression).map((text) => text.repeat(typeof value === "number" ? value : 1));
    }
    case "action":
    case "named":
    case "labeled":
    case "text":
    case "group":
      return inner(node.expression);
    default:
      return [""];
  }
}
