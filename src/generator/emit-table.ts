// Grammar → the rule table that the runtime's interpreter walks.
import {
  ACTION,
  AND,
  ANY,
  type Bound,
  CASELESS,
  CHOICE,
  CLASS,
  LABEL,
  NAMED,
  NOT,
  OPTIONAL,
  PREDICATE,
  REPEAT,
  SEQUENCE,
  type Step,
  TEXT,
  VARIABLE,
} from "../parse/runtime/interpreter.js";
import { CodeBlocks } from "./code-blocks.js";
import { asRepeated, type Boundary, type Expression, type Grammar, variableOf } from "./grammar-tree.js";

/** The code of an expression that gives the `RuleTable`. */
export function emitTable(grammar: Grammar, code: CodeBlocks): string {
  const names = grammar.rules.map((rule) => rule.name);
  const blocks = new Map<string, number>();
  let slots = 0;
  type Labels = ReadonlyMap<string, string>;

  function block(expression: string): number {
    if (!blocks.has(expression)) blocks.set(expression, blocks.size);
    return blocks.get(expression)!;
  }

  const run = (source: string, labels: Labels): number =>
    block(code.run(source, { labels, start: "$start", end: "$end" }));

  function bound({ type, value }: Boundary, labels: Labels): Bound {
    if (type === "constant") return value as number | null;
    return [type === "variable" ? block(labels.get(value as string)!) : run(value as string, labels)];
  }

  /** Also returns the labels that an action after the elements can see. */
  function elementsOf(elements: Expression[], outer: Labels): [Step, Labels] {
    const labels = new Map(outer);
    const picks = elements.flatMap((element, index) =>
      element.type === "labeled" && element.pick ? [index] : [],
    );
    const steps = elements.map((element): Step => {
      const step = stepOf(element, labels);
      if (element.type !== "labeled" || element.label === null) return step;
      labels.set(element.label, `$labels[${slots}]`);
      return [LABEL, slots++, step];
    });
    return [steps.length === 1 ? steps[0]! : [SEQUENCE, picks, ...steps], labels];
  }

  function stepOf(node: Expression, labels: Labels): Step {
    switch (node.type) {
      case "literal": {
        const variable = variableOf(node);
        return variable !== undefined
          ? [VARIABLE, variable]
          : node.ignoreCase
            ? [CASELESS, node.value]
            : node.value;
      }
      case "class":
        return [CLASS, node.parts, node.inverted, node.ignoreCase];
      case "any":
        return [ANY];
      case "rule_ref":
        return names.indexOf(node.name);
      case "sequence":
        return elementsOf(node.elements, labels)[0];
      case "choice":
        return [CHOICE, ...node.alternatives.map((alternative) => stepOf(alternative, labels))];
      case "action": {
        const { expression } = node;
        const [step, visible] = elementsOf(
          expression.type === "sequence" ? expression.elements : [expression],
          labels,
        );
        return [ACTION, run(node.code, visible), step];
      }
      case "named":
        return [NAMED, node.name, stepOf(node.expression, labels)];
      case "zero_or_more":
      case "one_or_more":
      case "repeated": {
        const { expression, min, max, delimiter } = asRepeated(node);
        const [item, least, most] = [
          stepOf(expression, labels),
          min === max ? null : bound(min, labels),
          bound(max, labels),
        ];
        return delimiter === null
          ? [REPEAT, item, least, most]
          : [REPEAT, item, least, most, stepOf(delimiter, labels)];
      }
      case "optional":
      case "text":
      case "simple_and":
      case "simple_not":
        return [
          ({ optional: OPTIONAL, text: TEXT, simple_and: AND, simple_not: NOT } as const)[node.type],
          stepOf(node.expression, labels),
        ];
      case "semantic_and":
      case "semantic_not":
        return [PREDICATE, run(node.code, labels), node.type === "semantic_and"];
      case "labeled":
      case "group":
        return stepOf(node.expression, labels);
    }
  }

  const rules = grammar.rules.map(({ expression }) => {
    slots = 0;
    return stepOf(expression, new Map());
  });
  const functions = [...blocks.keys()].map((expression) => `($labels, $start, $end) => ${expression}`);
  // As text, the table costs nothing to load until it is needed.
  const data = `JSON.parse(${JSON.stringify(JSON.stringify(rules))})`;
  return `{\nnames: "${names.join(" ")}".split(" "),\nrules: ${data},\nblocks: [\n${functions.join(",\n")}\n]\n}`;
}
