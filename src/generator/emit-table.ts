// Grammar → the rule table that the runtime's interpreter walks.
import * as op from "../format/parse/runtime/rule-table.js";
import type { CodeBlocks } from "./code-blocks.js";
import {
  asRepeated,
  type Boundary,
  descendantsOf,
  type Expression,
  type Grammar,
  type Loop,
  variableOf,
} from "./grammar-tree.js";

const WRAPPERS = {
  optional: op.OPTIONAL,
  text: op.TEXT,
  simple_and: op.AND,
  simple_not: op.NOT,
  zero_or_more: op.ANY_NUMBER,
  one_or_more: op.AT_LEAST_ONE,
};

const BLOCK_PARAMETERS = ["$labels", "$start", "$end"];

/** The labels in scope, the latest first. */
type Labels = readonly string[];

function unwrapped(node: Expression): Expression {
  return node.type === "labeled" || node.type === "group" ? unwrapped(node.expression) : node;
}

/** The code of an expression that gives the `RuleTable`. A rule is reported if it `keepsName`, or has an action. */
export function emitTable(grammar: Grammar, code: CodeBlocks, keepsName: (rule: string) => boolean): string {
  const { rules } = grammar;
  const operands: string[] = [];

  /** A step, whose operand comes after those of the steps inside it. */
  function step(shape: string, operand: string): string {
    operands.push(operand);
    return shape;
  }

  function block(source: string, labels: Labels, prefix = ""): string {
    const values = new Map(labels.map((label, index) => [label, `$labels[${index}]`] as const).reverse());
    const result = code.run(source, { labels: values, start: "$start", end: "$end" });
    const taken = BLOCK_PARAMETERS.findLastIndex((name) => result.includes(name)) + 1;
    return `(${BLOCK_PARAMETERS.slice(0, taken).join(", ")}) => ${prefix}${result}`;
  }

  function bound({ type, value }: Boundary, labels: Labels): string {
    if (type === "constant") return `${value}`;
    return block(type === "variable" ? `return ${value};` : (value as string), labels);
  }

  function repetition(node: Loop, labels: Labels): string {
    const { expression, min, max, delimiter } = asRepeated(node);
    const shape =
      op.REPEAT + shapeOf(expression, labels) + (delimiter ? shapeOf(delimiter, labels) : "") + op.END;
    const bounds = [
      min === max ? "null" : bound(min, labels),
      ...(max.value === null ? [] : [bound(max, labels)]),
    ];
    return step(shape, `[${bounds.join(", ")}]`);
  }

  /** Also gives the labels that an action after the elements can see. */
  function elementsOf(elements: Expression[], outer: Labels): [shape: string, labels: Labels] {
    let labels = outer;
    const shapes = elements.map((element) => {
      const shape = shapeOf(element, labels);
      if (element.type !== "labeled") return shape;
      if (element.label !== null) labels = [element.label, ...labels];
      return (element.pick ? op.PICK : "") + (element.label === null ? "" : op.LABEL) + shape;
    });
    return [shapes.join("") + op.END, labels];
  }

  function shapeOf(node: Expression, labels: Labels): string {
    switch (node.type) {
      case "literal": {
        const variable = variableOf(node);
        const kind = variable !== undefined ? op.VARIABLE : node.ignoreCase ? op.CASELESS : op.LITERAL;
        return step(kind, JSON.stringify(variable ?? node.value));
      }
      case "class": {
        const flags = node.ignoreCase ? [node.inverted, true] : node.inverted ? [true] : [];
        return step(op.CLASS, JSON.stringify([node.parts, ...flags]));
      }
      case "any":
        return op.ANY;
      case "rule_ref": {
        const index = rules.findIndex(({ name }) => name === node.name);
        return op.LATER.repeat(index / op.CALLS) + String.fromCharCode(op.FIRST_CALL + (index % op.CALLS));
      }
      case "sequence":
        return op.SEQUENCE + elementsOf(node.elements, labels)[0];
      case "choice":
        return (
          op.CHOICE + node.alternatives.map((alternative) => shapeOf(alternative, labels)).join("") + op.END
        );
      case "action": {
        const { expression } = node;
        const [shape, visible] = elementsOf(
          expression.type === "sequence" ? expression.elements : [expression],
          labels,
        );
        return step(op.ACTION + shape, block(node.code, visible));
      }
      case "named":
        return step(op.NAMED + shapeOf(node.expression, labels), JSON.stringify(node.name));
      case "repeated":
        return repetition(node, labels);
      case "semantic_and":
      case "semantic_not":
        return step(op.PREDICATE, block(node.code, labels, node.type === "semantic_not" ? "!" : ""));
      case "labeled":
      case "group":
        return shapeOf(node.expression, labels);
      default:
        return WRAPPERS[node.type] + shapeOf(node.expression, labels);
    }
  }

  const shapes = rules.map(({ name, expression }) => {
    const shape = shapeOf(expression, []);
    if (keepsName(name)) return step(op.RULE + shape, JSON.stringify(name));
    // A rule that only calls another needs a step of its own too.
    const needsStep =
      unwrapped(expression).type === "rule_ref" ||
      descendantsOf(expression).some(({ type }) => type === "action");
    return needsStep ? step(op.RULE + shape, '""') : shape;
  });
  return `[${JSON.stringify(shapes.join(""))}, [\n${operands.join(",\n")}\n]]`;
}
