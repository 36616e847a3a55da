// The mistakes that people make in a dialect, each found where it is written.
import type { Fault } from "../base/errors.js";
import { BASE_GRAMMAR, codeBlocksOf, grammarFault } from "./check-grammar.js";
import { allParts, CODE_OFFSET, namesIn, parseCode } from "./code-blocks.js";
import {
  descendantsOf,
  type Expression,
  type Grammar,
  nodesOf,
  type Rule,
  type SourceRange,
  variableOf,
} from "./grammar-tree.js";

/** The closest of `names`, as the end of a message. */
export function suggestion(name: string, names: readonly string[]): string {
  const distance = (other: string): number => {
    let row = Array.from({ length: other.length + 1 }, (_, index) => index);
    for (const letter of name.toLowerCase()) {
      const next = [row[0]! + 1];
      [...other.toLowerCase()].forEach((one, index) =>
        next.push(Math.min(next[index]! + 1, row[index + 1]! + 1, row[index]! + (one === letter ? 0 : 1))),
      );
      row = next;
    }
    return row.at(-1)!;
  };
  const [closest] = names.toSorted((left, right) => distance(left) - distance(right));
  return closest !== undefined && distance(closest) <= Math.ceil(name.length / 3)
    ? `. Did you mean ${closest}?`
    : "";
}

const EXTEND_ADVICE =
  "If the file holds only the rules that differ from the stock grammar, add --extend (extend: true)";

function referencesOf(rule: Rule): string[] {
  return descendantsOf(rule.expression).flatMap((node) => (node.type === "rule_ref" ? [node.name] : []));
}

/** The rules that are not as in the stock grammar. */
export function editedRules(grammar: Grammar, stock: Grammar): Rule[] {
  const spell = (rule: Rule | undefined): string =>
    JSON.stringify(rule?.expression, (key, value: unknown) => (/location$/i.test(key) ? undefined : value));
  return grammar.rules.filter(
    (rule) => spell(rule) !== spell(stock.rules.find(({ name }) => name === rule.name)),
  );
}

function checkNames(grammar: Grammar, stock: Grammar): void {
  const [names, stockNames] = [grammar, stock].map(({ rules }) => rules.map(({ name }) => name)) as [
    string[],
    string[],
  ];
  const isWhole =
    names.includes("Document") || codeBlocksOf(grammar).some(({ code }) => code.includes("document"));
  const [first] = grammar.rules as [Rule];
  if (!isWhole && stockNames.includes(first.name))
    throw grammarFault(
      `this grammar has no rule Document, so it cannot read HCE. ${EXTEND_ADVICE}`,
      first.location,
    );
  for (const node of nodesOf(grammar)) {
    if (node.type !== "rule_ref" || names.includes(node.name)) continue;
    const advice =
      !isWhole && stockNames.includes(node.name) ? `. ${EXTEND_ADVICE}` : suggestion(node.name, names);
    throw grammarFault(
      `Rule "${node.name}" is not defined${advice}`,
      (node as { location?: SourceRange }).location,
    );
  }
}

function checkVariables(grammar: Grammar): void {
  const declared = [grammar.topLevelInitializer, grammar.initializer].flatMap((block) => [
    ...namesIn(block?.code ?? ""),
  ]);
  for (const node of nodesOf(grammar)) {
    const name = variableOf(node);
    if (name === undefined || declared.includes(name)) continue;
    const reason = `the rule ${ruleAround(node, grammar)} uses "\${${name}}", but the initializer declares no ${name}${suggestion(name, declared)}`;
    throw grammarFault(reason, (node as { location?: SourceRange }).location);
  }
}

function ruleAround(node: object, { rules }: Grammar): string | undefined {
  return rules.find((rule) => descendantsOf(rule.expression).includes(node as Expression))?.name;
}

function checkBuilders(grammar: Grammar, builders: readonly string[]): void {
  const blocks = codeBlocksOf(grammar);
  // A grammar may bring a `build` of its own, or add to this one.
  if (blocks.some(({ code }) => /\bbuild(\.\w+)?\s*=[^=]|assign\(build/.test(code))) return;
  for (const block of blocks) {
    for (const node of allParts(parseCode(block.code))) {
      if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression" || node.callee.computed)
        continue;
      const { object, property } = node.callee;
      if (
        object.type !== "Identifier" ||
        object.name !== "build" ||
        property.type !== "Identifier" ||
        builders.includes(property.name)
      )
        continue;
      const rule = ruleAround(block, grammar);
      const reason = `${rule ? `the rule ${rule}` : "the initializer"} calls build.${property.name}, which does not exist${suggestion(property.name, builders)}`;
      throw grammarFault(reason, block.codeLocation, node.start - CODE_OFFSET);
    }
  }
}

/** A rule that nothing calls is usually a stock rule misspelt. If the file then changes nothing, that is an error. */
function checkUsed(grammar: Grammar, stock: Grammar, warn: (problem: Fault) => void): void {
  const stockNames = stock.rules.map(({ name }) => name);
  const used = new Set([grammar.rules[0]!.name, ...stockNames, ...grammar.rules.flatMap(referencesOf)]);
  const changesSomething = grammar.rules.some(
    ({ name, location }) => stockNames.includes(name) && location?.source !== BASE_GRAMMAR,
  );
  for (const { name, location } of grammar.rules.filter((rule) => !used.has(rule.name))) {
    const problem = grammarFault(
      `the rule ${name} is unused: it replaces no rule, and no rule calls it${suggestion(name, stockNames)}`,
      location,
    );
    if (!changesSomething && grammar.rules[0]!.location?.source === BASE_GRAMMAR) throw problem;
    warn(problem);
  }
}

export function checkDialect(
  grammar: Grammar,
  stock: Grammar,
  builders: readonly string[],
  warn: (problem: Fault) => void,
): void {
  checkNames(grammar, stock);
  checkVariables(grammar);
  checkBuilders(grammar, builders);
  if (grammar.rules[0]!.name === "Document") checkUsed(grammar, stock, warn);
}
